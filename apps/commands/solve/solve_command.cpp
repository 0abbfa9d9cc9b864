#include <cmath>

#include <fmt/core.h>

#include <slipline/characteristics/cancellable.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/solve/proof_flags.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/slip_line_figure.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/reports/slip_line_text.hpp>
#include <slipline/viz/scenes/slip_line_scene.hpp>

namespace slipline::commands {
namespace {

using characteristics::Options;
using characteristics::Result;

Options read_options(const Problem& problem, const Request& request) {
  const Shape shape = problem.footing.value_or(Footing{}).shape;
  const int usual = characteristics::usual_digits(problem);
  return {request.integer("digits", 1, characteristics::most_digits).value_or(usual),
          request.has("prove") || (shape == Shape::strip && !request.has("no_prove")),
          request.has("out")};
}

std::string why_unconverged(const Options& options, const Result& result) {
  const double reached = std::floor(-std::log10(2 * result.error_estimate));
  return fmt::format("the slip-line net did not converge to {} digits; {}", *options.digits,
                     reached >= 1
                         ? fmt::format("its error estimate is {:.1e}, so ask for {} {}",
                                       result.error_estimate, worded("--digits", "Digits"), reached)
                         : bounds_tool("can bracket it"));
}

Json result_json(const Problem& problem, const Options& options, const Result& result) {
  Json json{{"q_u", result.q_u},
            {"error_estimate", result.no_strength ? Json() : Json(result.error_estimate)},
            {"proof", name(result.proof)}};
  if (options.prove) json["q_kinematic"] = or_null(result.q_kinematic);
  json.update({{"load", result.q_u * base_area(*problem.footing)},
               {"load_eccentricity", or_null(result.load_eccentricity)},
               {"zone_depth", result.depth},
               {"zone_reach", result.reach},
               {"water_pressure", result.water_pressure},
               {"is_estimate", result.is_estimate},
               {"slides", result.slides},
               {"lines_cross", result.lines_cross}});
  results::add_strength_used(json, result.strength_used);
  json["notes"] = result.notes;
  return json;
}

Answer answer_of(const Problem& problem, const Options& options, const Result& result,
                 Units units) {
  const auto sheet = [=] { return viz::slip_line_sheet(problem, options, result, units); };
  // The field costs time, so it is found only for whoever draws it.
  const auto with_field = [=] {
    if (options.keep_field) return result;
    return characteristics::solve(problem, {options.digits, options.prove, true});
  };
  return {.command = "solve",
          .result = result_json(problem, options, result),
          .input =
              [=] {
                Json input = results::problem_json(problem);
                input.update({{"digits", *options.digits}, {"prove", options.prove}});
                return input;
              },
          .text = [=] { return viz::brief_text(sheet()); },
          .files =
              [=] {
                return with_report(sheet(),
                                   {{"figure.svg", viz::slip_line_figure(problem, with_field(),
                                                                         *options.digits, units)}});
              },
          .scenes = [=]() -> std::vector<viz::Scene> {
            const Result whole = with_field();
            if (!whole.field) return {};
            return {viz::slip_line_scene(problem, whole, *options.digits)};
          }};
}

Result converged_result(const Problem& problem, const Options& options, const Monitor& monitor) {
  Result result = characteristics::solve_unless(monitor.cancelled, problem, options);
  if (result.status == characteristics::Status::converged) return result;
  const std::string message = why_unconverged(options, result);
  throw Unfinished(message,
                   {.command = "solve",
                    .result = {{"q_u", result.q_u}, {"error_estimate", result.error_estimate}},
                    .input = [=] { return results::problem_json(problem); },
                    .text = [=] { return "No answer: " + message + '\n'; },
                    .status = Status::not_reached});
}

Answer run_solve(const Request& request, const Monitor& monitor) {
  const Problem problem = read_problem(request, monitor);
  const Options options = read_options(problem, request);
  return answer_of(problem, options, converged_result(problem, options, monitor), request.units());
}

Rows solve_rows() {
  return {[](const Problem& problem, const Request& row, const Monitor& monitor) {
            const Options options = read_options(problem, row);
            stop_if(monitor.cancelled);
            return result_json(problem, options, converged_result(problem, options, monitor));
          },
          [](const auto& gives) {
            std::vector<std::string> keys{"q_u", "error_estimate", "proof"};
            if (gives("prove")) keys.emplace_back("q_kinematic");
            keys.insert(keys.end(), {"zone_depth", "zone_reach", "water_pressure", "is_estimate",
                                     "slides", "lines_cross"});
            if (gives("inclination") || gives("kh") || gives("angle"))
              keys.emplace_back("load_eccentricity");
            return keys;
          }};
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Collapse pressure of a strip, circle or cone by slip lines",
          "slipline solve --width 2 --c 10 --phi 30 --gamma 18 --surcharge 10",
          {case_argument()},
          with_problem_flags({digits_flag("6; 5 for a circle or cone; 3 or 4 on most curves"),
                              prove_flag("Check that the load is both a lower and an upper bound, "
                                         "as is done for a single strip"),
                              {"no_prove", "", "Leave those checks out"},
                              out_flag(),
                              batch_flag()},
                             "strip, circle or cone (strip)"),
          run_solve,
          solve_rows(),
          prepare_proofs};
}

}  // namespace slipline::commands
