#include <algorithm>
#include <cmath>

#include <slipline/commands/command.hpp>
#include <slipline/commands/earth/wall_flags.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/solve/proof_flags.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/earth_figure.hpp>
#include <slipline/viz/reports/earth_text.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/scenes/earth_scene.hpp>

namespace slipline::commands {
namespace {

using characteristics::EarthPressure;
using studies::EarthStudy;

EarthStudy earth_study(const Problem& ground, const Request& request, const Monitor& monitor) {
  const Soil& fill = ground.ground.layers.front().soil;
  const RetainingWall wall = read_wall(request, curve_key(fill).empty() ? fill.phi : NAN);
  return studies::study_earth(behind_wall(wall, ground),
                              {request.integer("digits", 1, characteristics::most_digits),
                               !request.has("no_prove"), request.has("out")},
                              monitor.cancelled);
}

Json state_json(const EarthPressure& result) {
  if (!result.is_answer()) return nullptr;
  Json json{{"force", result.force},
            {"K", or_null(result.coefficient)},
            {"height", or_null(result.height)},
            {"pressure", Json::array()},
            {"proof", name(result.proof)},
            {"error_estimate", result.error_estimate},
            {"digits", result.digits},
            {"horizontal", result.push.x},
            {"vertical", result.push.y},
            {"tension_depth", result.tension_depth},
            {"reach", result.reach},
            {"discontinuity", result.has_discontinuity},
            {"is_estimate", result.is_estimate},
            {"notes", result.remarks}};
  results::add_strength_used(json, result.strength_used);
  for (const auto& [depth, normal, shear] : result.stresses) {
    json["pressure"].push_back({depth, std::hypot(normal, shear)});
    json["normal_pressure"].push_back({depth, normal});
    json["shear"].push_back({depth, shear});
  }
  return json;
}

Json method_json(const studies::FormulaForces& forces) {
  Json json{{"name", forces.formula->name}};
  for (std::size_t i = 0; i < earth_states.size(); ++i) {
    const studies::FormulaForce& one = forces.states.at(i);
    const std::string state(name(earth_states.at(i)));
    json[state] = or_null(one.force);
    json[i == 0 ? "K_a" : "K_p"] = or_null(one.coefficient);
    json[state + "_error"] = or_null(one.error);
    json[state + "_verdict"] = one.verdict ? Json(name(*one.verdict)) : Json();
    json[state + "_obstacle"] = one.force ? Json() : Json(one.obstacle);
  }
  return json;
}

std::vector<Text> all_notes(const EarthStudy& study) {
  std::vector<Text> notes;
  for (const EarthPressure& result : study.states) {
    if (!result.is_answer()) notes.push_back(viz::why_no_force(result));
  }
  notes.insert(notes.end(), study.notes.begin(), study.notes.end());
  return notes;
}

// Empty if every state that exists has converged.
std::string earth_shortfall(const EarthStudy& study) {
  for (const EarthPressure& result : study.states) {
    if (!result.is_answer() && !result.impossible) return viz::why_no_force(result).in(Units::si);
  }
  return "";
}

Json earth_input(const Problem& ground, const EarthStudy& study) {
  Json input = results::problem_json(ground);
  input.erase("footing");
  input.erase("load");
  const RetainingWall& wall = study.problem.wall;
  input.update({{"height", wall.height},
                {"delta", wall.delta},
                {"adhesion", wall.adhesion},
                {"batter", wall.batter},
                {"backfill", wall.backfill},
                {"digits", or_null(study.options.digits)},
                {"prove", study.options.prove}});
  return input;
}

Answer run_earth(const Request& request, const Monitor& monitor) {
  const Problem ground = read_problem(request, monitor);
  const EarthStudy study = earth_study(ground, request, monitor);
  Json result{{"active", state_json(study.states[0])},
              {"passive", state_json(study.states[1])},
              {"water_force", study.problem.water_force()}};
  for (const studies::FormulaForces& forces : study.formulas)
    result["methods"].push_back(method_json(forces));
  result["notes"] = all_notes(study);
  // The fields cost time, so they are found only for whoever draws them.
  const auto with_fields = [=] {
    const auto [digits, prove, has_fields] = study.options;
    return has_fields ? study : studies::study_earth(study.problem, {digits, prove, true});
  };
  const std::string missing = earth_shortfall(study);
  const Units units = request.units();
  return {.command = "earth-pressure",
          .result = result,
          .input = [=] { return earth_input(ground, study); },
          .text = [=] { return viz::brief_text(viz::earth_sheet(study, units)); },
          .files =
              [=] {
                return with_report(viz::earth_sheet(study, units),
                                   {{"figure.svg", viz::earth_figure(with_fields(), units)}});
              },
          .scenes = [=] { return viz::earth_scenes(with_fields()); },
          .status = missing.empty() ? Status::done : Status::not_reached,
          .shortfall = missing,
          .has_gaps = true};
}

// A batch's columns: each key of a state, and of a formula, after its name.
Json earth_row(const Problem& ground, const Request& request, const Monitor& monitor) {
  const EarthStudy study = earth_study(ground, request, monitor);
  Json row{{"water_force", study.problem.water_force()}};
  std::vector<Text> notes = all_notes(study);
  for (const EarthPressure& result : study.states) {
    const Json values = state_json(result);
    for (const auto& [key, value] : values.items())
      row[std::string(name(result.state)) + "_" + key] = value;
    if (!result.is_answer()) continue;
    row[result.state == EarthState::active ? "K_a" : "K_p"] = or_null(result.coefficient);
    if (result.proof != characteristics::Proof::exact)
      notes.insert(notes.end(), result.remarks.begin(), result.remarks.end());
  }
  for (const studies::FormulaForces& forces : study.formulas) {
    const Json values = method_json(forces);
    for (const auto& [key, value] : values.items()) row[forces.formula->name + "_" + key] = value;
  }
  row["notes"] = notes;
  if (const std::string missing = earth_shortfall(study); !missing.empty()) row["error"] = missing;
  return row;
}

std::vector<std::string> earth_columns(const std::function<bool(const std::string&)>& gives) {
  std::vector<std::string> keys{"K_a", "K_p"};
  for (const EarthState state : earth_states) {
    for (const char* key : {"_force", "_height", "_error_estimate", "_proof"})
      keys.push_back(std::string(name(state)) + key);
  }
  if (gives("water_depth")) keys.emplace_back("water_force");
  for (const design::EarthFormula& formula : design::earth_formulas()) {
    for (const char* key : {"_active_error", "_passive_error"}) keys.push_back(formula.name + key);
  }
  return keys;
}

std::vector<Flag> earth_flags() {
  std::vector<Flag> flags{
      digits_flag("6, or as many as are soon found"),
      {"prove", "", "Check that each force is a bound both ways, as is done for a single wall"},
      {"no_prove", "", "Leave those checks out"},
      out_flag(),
      batch_flag()};
  const std::vector<Flag> of_wall = wall_flags();
  flags.insert(flags.end(), of_wall.begin(), of_wall.end());
  for (Flag flag : with_problem_flags({}, "")) {
    if (flag.key == "kh")
      flag.help = "Seismic inertia over weight, in the way that is worse for each state (0)";
    if (flag.key == "surcharge") flag.help = "Vertical pressure on the fill, kPa (0)";
    if (flag.key == "water_depth")
      flag.help = "Depth of the water table below the wall's top, m (dry)";
    if (flag.group == "Ground" && flag.key != "ru" && flag.key != "tension") flags.push_back(flag);
  }
  return flags;
}

}  // namespace

Command earth_pressure_command() {
  return {
      .name = "earth-pressure",
      .summary = "Active and passive pressure on a wall by slip lines, and each formula's error",
      .example = "slipline earth-pressure --height 6 --phi 30 --delta 20 --gamma 18",
      .positionals = {case_argument()},
      .flags = earth_flags(),
      .answer = run_earth,
      .rows = Rows{earth_row, earth_columns},
      .prepare = prepare_proofs,
      .has_own_case = true};
}

}  // namespace slipline::commands
