#include <slipline/bounds/screening.hpp>
#include <slipline/commands/bounds/field_files.hpp>
#include <slipline/commands/check/saved_marks.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/results/problem_json.hpp>

namespace slipline::commands {
namespace {

using studies::Attempt;
using studies::MarkingStudy;

Json point_json(Point point) { return {point.x + 0.0, point.y + 0.0}; }

Json range_json(const bounds::Bracket& bracket) {
  return {{"lower", or_null(bracket.lower)}, {"upper", or_null(bracket.upper)}};
}

/// As a case would give it.
Json drawing_json(const marking::Mark& mark) {
  if (const auto& arc = mark.arc)
    return {{"arc", {{"centre", point_json(arc->centre)}, {"through", point_json(arc->through)}}}};
  Json lines = Json::array();
  for (const Polyline& line : mark.lines) {
    lines.push_back(Json::array());
    for (const Point point : line) lines.back().push_back(point_json(point));
  }
  return {{"lines", lines}};
}

Json working_json(const marking::Mark& mark) {
  using Marked = classical::StressedZone::Mark;
  const classical::Working& working = mark.working;
  Json json = drawing_json(mark);
  json["points"] = Json::object();
  for (const auto& [place, name] : working.letters) json["points"][name] = point_json(place);
  for (const classical::StressedZone& zone : working.zones) {
    const bool is_known = mark.bound || zone.mark != Marked::not_given;
    json["zones"].push_back(
        {{"name", zone.name},
         {"at", point_json(zone.place)},
         {"stress", is_known ? Json{zone.stress.xx, zone.stress.yy, zone.stress.xy} : Json()},
         {"right", zone.mark == Marked::not_given ? Json() : Json(zone.mark == Marked::right)}});
  }
  if (!mark.bound) return json;
  for (const classical::Mover& mover : working.movers) {
    json["blocks"].push_back(
        {{"name", mover.name},
         {"velocity", point_json(mover.motion.at(centroid(mover.outlines[0])))},
         {"spin", mover.motion.spin}});
  }
  for (const classical::Slip& slip : working.slips) {
    json["slips"].push_back(
        {{"name", slip.name}, {"length", slip.length}, {"slip", slip.slip}, {"work", slip.work}});
  }
  return json;
}

/// The fields as a bracket has them.
bounds::Result as_result(const MarkingStudy& study, bool as_drawn) {
  bounds::Result result{.bracket = study.proved(as_drawn), .factor = study.factor};
  for (const Attempt& attempt : study.attempts) {
    const marking::Mark& mark = as_drawn ? attempt.drawn : attempt.best();
    if (mark.stress) result.stress = mark.stress;
    if (mark.velocity) result.velocity = mark.velocity;
  }
  return result;
}

bool is_improved(const MarkingStudy& study) {
  return std::ranges::any_of(study.attempts,
                             [](const Attempt& one) { return one.improved.has_value(); });
}

/// The brackets beside the answer, by the key that holds their ends.
std::map<std::string, bounds::Result> side_results(const MarkingStudy& study) {
  std::map<std::string, bounds::Result> results;
  if (is_improved(study)) results["drawn"] = as_result(study, true);
  if (study.truth.search) results["truth"] = *study.truth.search;
  return results;
}

}  // namespace

Json marks_json(const MarkingStudy& study) {
  Json json = range_json(study.proved());
  json.update({{"quantity", study.problem.footing ? "q_u" : bounds::rule_of(study.factor).quantity},
               {"truth", range_json(study.truth.range)},
               {"passed", study.passes()},
               {"faults", Json::array()},
               {"snapped", Json::array()},
               {"drawn", range_json(study.proved(true))},
               {"improved", nullptr},
               {"stress_field", nullptr},
               {"mechanism", nullptr}});
  for (const Attempt& attempt : study.attempts) {
    for (const marking::Fault& fault : attempt.drawn.faults)
      json["faults"].push_back(
          {{"rule", fault.rule}, {"where", fault.where}, {"message", fault.message}});
    for (const Text& snap : attempt.drawn.snaps) json["snapped"].push_back(snap);
    json[attempt.is_mechanism ? "mechanism" : "stress_field"] = working_json(attempt.drawn);
    if (!attempt.improved) continue;
    // Beside a mechanism, a stress field's lines are under its own name.
    if (!json["improved"].is_null()) json["improved"] = {{"stress_field", json["improved"]}};
    json["improved"].update(drawing_json(*attempt.improved));
  }
  if (is_improved(study)) json["improved"].update(range_json(study.proved()));
  return json;
}

Json marks_proof(const MarkingStudy& study) {
  Json json{{"format", 5},
            {"fields", results::fields_json(study.problem, as_result(study, false))}};
  for (const auto& [key, result] : side_results(study))
    json[key + "_fields"] = results::fields_json(study.problem, result);
  return json;
}

void add_marked_fields(const MarkingStudy& study, viz::Files& files) {
  add_fields(as_result(study, false), "", files);
  for (const auto& [key, result] : side_results(study)) {
    add_fields(result, key + "_", files);
    add_variant_fields(result, key + "_", files);
  }
}

std::pair<Problem, bounds::Bracket> audit_marks(results::SavedFiles& files, const Json& saved,
                                                Findings& findings) {
  if (saved.contains("marks"))
    throw InputError(
        "the marks of a folder are saved without their fields; check one file with --out");
  const Problem problem = results::problem_from_json(saved.at("input"));
  const bounds::Factor factor = results::factor_of(problem, saved.at("quantity"));
  studies::require_drawable(problem, factor);
  if (saved.at("lower").is_null() && saved.at("upper").is_null())
    throw InputError(files.path_of("result.json") + ": holds no bound");
  const Audit audit(files, results::claim_of(problem, saved, saved.at("fields"), factor));
  findings.add("", audit);
  for (const std::string key : {"drawn", "truth"}) {
    if (!saved.contains(key + "_fields")) continue;
    findings.add(
        key,
        Audit(files, results::claim_of(problem, saved.at(key), saved.at(key + "_fields"), factor),
              key + "_"));
  }
  if (!saved.contains("drawn_fields"))
    findings.compare(saved, "drawn", range_json(audit.result.bracket), bound_tolerance);
  if (!saved.contains("truth_fields")) {
    const studies::Truth truth = studies::truth_of(problem, [] { return bounds::Result{}; });
    findings.compare(saved, "truth", range_json(truth.range), bound_tolerance);
  }
  return {problem, audit.result.bracket};
}

}  // namespace slipline::commands
