#include <algorithm>
#include <chrono>
#include <cmath>

#include <fmt/core.h>

#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/settlement_figure.hpp>
#include <slipline/viz/figures/stages_figure.hpp>
#include <slipline/viz/reports/action_text.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/reports/settlement_text.hpp>
#include <slipline/viz/scenes/settlement_scene.hpp>

namespace slipline::commands {
namespace {

using studies::SettlementStudy;

Json curve_json(const settlement::Curve& curve) {
  Json pairs = Json::array();
  for (const auto [settlement, q] : curve.points) pairs.push_back({settlement, q});
  return pairs;
}

Json size_of(std::optional<double> change) { return change ? Json(std::abs(*change)) : Json(); }

Json settlement_json(const SettlementStudy& study) {
  const settlement::Result& result = study.result;
  const settlement::Curve& curve = result.curve;
  Json json{{"q_peak", curve.peak().q},
            {"settlement_at_peak", curve.peak().settlement},
            {"peak_reached", curve.has_peaked()},
            {"mesh_sensitivity", size_of(result.coarse.change_from(curve))}};
  if (result.narrow) json["band_sensitivity"] = size_of(result.narrow->change_from(result.coarse));
  if (study.working_pressure) {
    json.update({{"settlement", or_null(study.working_settlement())},
                 {"settlement_sensitivity", size_of(study.settlement_change())}});
  }
  json.update({{"is_estimate", true},
               {"elastic_slope", result.elastic_slope},
               {"elements", curve.elements},
               {"collapse", Json::array()}});
  for (const studies::CollapseLoad& load : study.collapse_loads) {
    json["collapse"].push_back({{"strength", load.is_residual ? "residual" : "peak"},
                                {"lower", load.lower},
                                {"upper", load.upper},
                                {"proof", load.proof},
                                {"is_estimate", load.is_davis}});
  }
  results::add_strength_used(json, study.strength_used());
  json.update({{"curve", curve_json(curve)}, {"notes", result.notes}});
  return json;
}

std::string settlement_shortfall(const SettlementStudy& study, std::string_view why_stopped) {
  const settlement::Result& result = study.result;
  const settlement::Curve& curve = result.curve;
  if (curve.was_stopped)
    return fmt::format("{}: the curve ends at {:.3g} mm", why_stopped,
                       1e3 * curve.points.back().settlement);
  if (study.was_stopped) return fmt::format("{}: the curve's checks are not all made", why_stopped);
  if (!curve.is_complete)
    return fmt::format("the step after {:.3g} mm did not converge, so the curve ends there",
                       1e3 * curve.points.back().settlement);
  if (!result.coarse.change_from(curve))
    return "a step on the coarse mesh did not converge, so the mesh's effect is unknown";
  if (!study.working_pressure || study.working_settlement()) return "";
  return curve.has_peaked()
             ? "the load is above the estimated peak, so it has no settlement"
             : fmt::format("the curve ends below the load; raise {}, or leave it out",
                           worded("--to", "the last settlement"));
}

Answer run_settle(const Request& request, const Monitor& monitor) {
  const Problem problem = read_problem(request, monitor, Softening::modelled);
  const std::optional<double> load = vertical_load(problem, request);
  const Units units = request.units();
  const double time_limit = read_time_limit(request, HUGE_VAL);
  const auto is_late = [time_limit, start = std::chrono::steady_clock::now()] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >
           time_limit;
  };
  const settlement::Options options{
      .to = request.quantity("to", Dimension::length),
      .keep_film = true,
      .progress =
          [&](const settlement::CurvePoint& point) {
            const ShownUnit length = shown("mm", units);
            const ShownUnit pressure = shown("kPa", units);
            monitor.progress(fmt::format("{:9.3g} {} {:9.4g} {}",
                                         1e3 * point.settlement / length.size, length.name,
                                         point.q / pressure.size, pressure.name));
          },
      .cancelled = [&] { return is_late() || (monitor.cancelled && monitor.cancelled()); }};
  const auto study =
      std::make_shared<SettlementStudy>(studies::study_settlement(problem, options, load));
  if (load) {
    Problem acted = problem;
    acted.actions = actions_of(problem, request);
    std::ranges::copy(viz::service_load_notes(acted), std::back_inserter(study->result.notes));
  }
  const std::string missing =
      settlement_shortfall(*study, is_late() ? "time limit" : "interrupted");
  if (study->result.curve.points.size() < 3) throw NotReached(missing);
  return {.command = "settle",
          .result = settlement_json(*study),
          .input =
              [=, to = options.to] {
                Json input = results::problem_json(problem);
                input["options"] = {{"load", or_null(load)}, {"to", or_null(to)}};
                return input;
              },
          .text = [=] { return viz::brief_text(viz::settlement_sheet(*study, units)); },
          .files =
              [=] {
                return with_report(viz::settlement_sheet(*study, units),
                                   {{"figure.svg", viz::settlement_figure(*study, units)},
                                    {"stages.svg", viz::stages_figure(*study, units)}});
              },
          .scenes = [=] { return std::vector{viz::settlement_scene(*study)}; },
          .status = missing.empty() ? Status::done : Status::not_reached,
          .shortfall = missing};
}

}  // namespace

Command settle_command() {
  return {
      .name = "settle",
      .summary = "Estimate load against settlement, and progressive failure, by finite elements",
      .example = "slipline settle --width 2 --c 50 --young 20MPa --poisson 0.49 --load 200",
      .positionals = {case_argument()},
      .flags = with_problem_flags(
          {last_settlement_flag(),
           {"load", "V", "Vertical working load, kN or kN/m; its settlement is given",
            Dimension::force, "Footing and load"},
           {"time_limit", "SECONDS", "Then stop and give the curve so far (none)"},
           out_flag()},
          "strip or circle (strip)", Softening::modelled),
      .answer = run_settle,
      .threads = 2,
      .gives_best_so_far = true};
}

}  // namespace slipline::commands
