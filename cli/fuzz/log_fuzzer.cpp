#include <cmath>
#include <sstream>

#include <slipline/cli/commands/pile/boring_log_file.hpp>
#include <slipline/cli/commands/pile/pile_study.hpp>
#include <slipline/cli/fuzz/fuzz.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/viz/report.hpp>

namespace slipline::cli {

void fuzz(std::string_view bytes) {
  static const std::vector<input::Column> columns = log_columns();
  std::ostringstream warnings;
  const PileRequest request{
      .log = read_boring_log({input::decode_text(bytes, ""), "", columns}, {warnings, warnings}),
      .pile = {0.4, 6},
      .methods = {"terzaghi", "meyerhof-spt", "temporary-works", "jra-2012", "jra-2017"}};
  const PileStudy study = study_pile(request);
  for (const PileAnswer& one : study.answers) {
    const double load = one.capacity.value().r_ultimate();
    require(std::isfinite(load) && load >= 0, "a capacity is finite and not negative");
  }
  viz::report_text(pile_report(study));
}

}  // namespace slipline::cli
