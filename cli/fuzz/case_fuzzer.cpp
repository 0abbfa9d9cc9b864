#include <slipline/cli/fuzz/fuzz.hpp>
#include <slipline/cli/problem_json.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/input/text_file.hpp>

namespace slipline::cli {

void fuzz(std::string_view bytes) {
  const Problem problem = input::parse_case(input::decode_text(bytes, ""), "");
  validate(problem);
  input::likely_slips(problem);
  const Json saved = problem_json(problem);
  try {
    require(problem_json(problem_from_json(saved)) == saved, "a saved case reads back whole");
  } catch (const std::exception& error) {
    require(false, error.what());
  }
}

}  // namespace slipline::cli
