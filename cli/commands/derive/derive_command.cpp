#include <fmt/core.h>

#include <slipline/classical/derive.hpp>
#include <slipline/cli/answer.hpp>
#include <slipline/cli/problem_arguments.hpp>
#include <slipline/cli/problem_json.hpp>
#include <slipline/viz/derivation_figure.hpp>
#include <slipline/viz/derivation_scene.hpp>
#include <slipline/viz/number_text.hpp>
#include <slipline/viz/plain_text.hpp>
#include <slipline/viz/problem_text.hpp>

namespace slipline::cli {
namespace {

using classical::Derivation;
using classical::Step;

Json result_json(const Derivation& derivation) {
  Json steps = Json::array();
  for (const Step& step : derivation.steps) {
    steps.push_back({{"id", step.id},
                     {"kind", name(step.kind)},
                     {"q", step.q},
                     {"factor", or_null(step.factor)},
                     {"violation", or_null(step.violation)},
                     {"reasoning", step.reasoning}});
  }
  return {{"steps", steps}, {"notes", derivation.notes}};
}

std::string result_text(const Problem& problem, const Derivation& derivation) {
  std::string text = viz::joined(viz::describe_whole(problem), "\n") + '\n';
  for (const std::string& note : derivation.notes) text += viz::paragraph(note, 0);
  double violation = 0;
  for (const Step& step : derivation.steps) {
    const bool as_multiple = derivation.setting.phi == 0 && step.factor;
    text += fmt::format("\n{}: {} kPa{} ({}){}\n", step.id, viz::significant(step.q, 6),
                        as_multiple ? fmt::format(" = q + {:.4f} c", *step.factor) : "",
                        viz::kind_in_words(step.kind),
                        step.factor && !as_multiple
                            ? fmt::format("; {} = {:.6g}", viz::factor_symbol(step), *step.factor)
                            : "");
    for (const std::string& sentence : step.reasoning) text += viz::paragraph(sentence);
    violation = std::max(violation, step.violation.value_or(0));
  }
  return text +
         fmt::format(
             "\nEvery bound's field or mechanism was checked, and is admissible to {:.0e}.\n",
             violation);
}

ExitStatus run_derive(const Arguments& arguments, const Console& console) {
  Problem problem = read_problem(arguments, console);
  const int steps = arguments.integer("steps", 1, classical::most_steps).value_or(4);
  check_out(arguments);
  const bool has_stress_scale = arguments.has("case") || arguments.has("c") ||
                                arguments.has("surcharge") || arguments.has("gamma");
  if (!has_stress_scale) problem.ground.layers.front().soil.c = 1;
  Derivation derivation = classical::derive(problem, steps);
  if (!has_stress_scale)
    derivation.notes.emplace_back(
        "No c, surcharge or weight was given, so c = 1 kPa: the loads are multiples of c.");

  const auto files = [&] {
    viz::Files written = viz::scene_files(viz::derivation_scene(derivation));
    written["figure.svg"] = viz::derivation_figure(problem, derivation);
    return written;
  };
  Json input = problem_json(problem);
  input["steps"] = steps;
  deliver({"derive", input, result_json(derivation), result_text(problem, derivation), files},
          arguments, console);
  return ExitStatus::done;
}

}  // namespace

Command derive_command() {
  return {"derive",
          "The hand bounds on a strip, step by step",
          "slipline derive --c 20 --surcharge 10 --steps 8",
          {case_argument()},
          with_problem_flags(
              {{"steps", "N",
                "Discontinuities in the stress fan and blocks in the block fan, 1 to 1000 (4)"},
               out_flag()},
              "Only strip"),
          run_derive};
}

}  // namespace slipline::cli
