#include <fmt/core.h>

#include <slipline/cli/commands/design_report.hpp>
#include <slipline/cli/program.hpp>
#include <slipline/viz/report.hpp>

namespace slipline::cli {

design::Sheet::Verdict verdict_of_all(std::size_t passed, std::size_t count,
                                      const std::string& action) {
  if (passed == count) return {true, fmt::format("{0} of {0} methods {1}.", count, action)};
  return {false, fmt::format("{} of {} methods do not {}.", count - passed, count, action)};
}

std::string report_page(design::Sheet sheet, const std::vector<std::string>& figures) {
  sheet.subtitle += fmt::format(" Calculated by slipline {}.", version());
  return viz::report_html(sheet, figures);
}

}  // namespace slipline::cli
