#include <slipline/classical/derive.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/reports/derivation_text.hpp>
#include <slipline/viz/scenes/derivation_scene.hpp>

namespace slipline::commands {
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
  return {{"steps", steps}, {"notes", derivation.remarks}};
}

Answer run_derive(const Request& request, const Monitor& monitor) {
  Problem problem = read_problem(request, monitor);
  const int steps = request.integer("steps", 1, classical::most_steps).value_or(4);
  const bool has_stress_scale =
      request.has("case") || request.has("c") || request.has("surcharge") || request.has("gamma");
  if (!has_stress_scale) problem.ground.layers.front().soil.c = 1;
  Derivation derivation = classical::derive(problem, steps);
  if (!has_stress_scale)
    derivation.remarks.push_back(
        phrase("No c, surcharge or weight was given, so c = {:g}: the loads are multiples of c.",
               kilopascals(1)));
  const Units units = request.units();

  return {
      .command = "derive",
      .result = result_json(derivation),
      .input =
          [=] {
            Json input = results::problem_json(problem);
            input["steps"] = steps;
            return input;
          },
      .text = [=] { return viz::derivation_text(problem, derivation, units); },
      .files =
          [=] {
            return viz::Files{{"figure.svg", viz::derivation_figure(problem, derivation, units)}};
          },
      .scenes = [=] { return viz::derivation_scenes(problem, derivation); }};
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

}  // namespace slipline::commands
