#include <slipline/cli/fuzz/fuzz.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/studies/marking_study.hpp>

namespace slipline::cli {

void fuzz(std::string_view bytes) {
  HandDrawing drawing;
  const Problem problem = input::parse_case(input::decode_text(bytes, ""), "", &drawing);
  validate(problem);
  input::likely_slips(problem);
  const Json saved = results::problem_json(problem);
  try {
    require(results::problem_json(results::problem_from_json(saved)) == saved,
            "a saved case reads back whole");
  } catch (const std::exception& error) {
    require(false, error.what());
  }
  if (!drawing.mechanism && !drawing.field) return;
  require(!studies::mark_drawing(problem, std::nullopt, drawing, false).proved().is_crossed(),
          "a drawing's lower bound is not above its upper bound");
}

}  // namespace slipline::cli
