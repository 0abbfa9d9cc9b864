#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/bounds/envelope/evidence.hpp>
#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/bounds/field_files.hpp>
#include <slipline/commands/bounds/saved_envelope.hpp>
#include <slipline/mesh/segment.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/results/ground_findings.hpp>
#include <slipline/results/problem_json.hpp>

namespace slipline::commands {
namespace {

constexpr const char* light_prefix = "light_";
// Of a polygon's extent. Its corners move further than the bounds that they follow from.
constexpr double corner_tolerance = 10 * bound_tolerance;

std::string ray_prefix(std::size_t index) { return fmt::format("ray_{}_", index + 1); }

Json ray_json(const bounds::Ray& ray) {
  return {{"inclination", ray.load.inclination},
          {"eccentricity", ray.load.eccentricity},
          {"lower", or_null(ray.result->bracket.lower)},
          {"upper", or_null(ray.result->bracket.upper)}};
}

/// Whether the points lie behind every side of an anticlockwise polygon, with each axis measured in
/// `unit`.
bool lies_within(const Polygon& points, Polygon polygon, Point unit) {
  const auto scaled = [&](Point point) { return Point{point.x / unit.x, point.y / unit.y}; };
  std::ranges::transform(polygon, polygon.begin(), scaled);
  const std::vector<Segment> sides = sides_of(polygon);
  return std::ranges::all_of(points, [&](Point point) {
    return sides.size() > 2 && std::ranges::all_of(sides, [&](const Segment& side) {
             return dot(scaled(point) - side.from, side.normal()) <= corner_tolerance;
           });
  });
}

void check_polygons(const Json& saved, const bounds::Evidence& evidence, Findings& findings) {
  const bounds::Envelope& proved = evidence.envelope;
  const Point unit = evidence.sandwich.extent();
  if (!lies_within(results::points_from(saved.at("inner")), proved.inner, unit))
    findings.faults.emplace_back("the inner polygon reaches beyond what its stress fields prove");
  if (!saved.at("outer").is_null() &&
      (proved.outer.empty() ||
       !lies_within(proved.outer, results::points_from(saved.at("outer")), unit)))
    findings.faults.emplace_back("the outer polygon leaves out loads that no mechanism rules out");
  if (evidence.sandwich.is_crossed())
    findings.faults.emplace_back("the inner polygon crosses the outer one");
  if (!saved.at("gap").is_null() &&
      !(saved.at("gap").get<double>() >= proved.gap.value_or(HUGE_VAL) - corner_tolerance))
    findings.faults.emplace_back("the gap in result.json is less than that of its polygons");
}

bool is_same(const Json& saved, const Polygon& found, Point unit) {
  const Polyline claimed = results::points_from(saved);
  return std::equal(
      claimed.begin(), claimed.end(), found.begin(), found.end(), [&](Point a, Point b) {
        return std::hypot((a.x - b.x) / unit.x, (a.y - b.y) / unit.y) <= corner_tolerance || a == b;
      });
}

void check_verdicts(const Json& saved, const studies::EnvelopeStudy& study, Point unit,
                    Findings& findings) {
  const Json found = envelope_json(study);
  for (const char* key : {"is_estimate", "load_lies"})
    findings.compare(saved, key, found.value(key, Json()), 0);
  if (saved.contains("load") &&
      !(study.load && is_same(Json::array({saved.at("load")}), {*study.load}, unit)))
    findings.faults.emplace_back("the load in result.json is not that of its case");
  for (const Json& formula : saved.at("formulas")) {
    const auto same = std::ranges::find(study.formulas, formula.at("method").get<std::string>(),
                                        &studies::FormulaEnvelope::method);
    if (same == study.formulas.end() ||
        !(std::abs(same->overshoot - formula.at("overshoot").get<double>()) <= corner_tolerance))
      findings.faults.emplace_back("a formula's overshoot is not that of the outer polygon");
    else if (!is_same(formula.at("outline"), same->outline, unit))
      findings.faults.emplace_back("a formula's outline is not that of its case");
  }
}

}  // namespace

Problem as_solved(const Problem& given, bounds::Plane plane) {
  Problem solved = with_davis_strength(given);
  if (plane != bounds::Plane::vh) solved.load.eccentricity = 0;
  return solved;
}

Json polygons_json(const bounds::Envelope& envelope) {
  return {{"inner", results::points_json(envelope.inner)},
          {"outer", envelope.outer.empty() ? Json() : results::points_json(envelope.outer)},
          {"gap", or_null(envelope.gap)}};
}

Json envelope_json(const studies::EnvelopeStudy& study) {
  const bounds::Envelope& envelope = study.envelope;
  Json json{{"plane", plane_names.at(static_cast<std::size_t>(study.plane))}};
  json.update(polygons_json(envelope));
  json.update({{"status", status_name(envelope.status)},
               {"is_estimate", dilates_less(study.problem)},
               {"rays", Json::array()},
               {"formulas", Json::array()}});
  for (const bounds::Ray& ray : envelope.rays) json["rays"].push_back(ray_json(ray));
  for (const auto& [method, outline, overshoot] : study.formulas)
    json["formulas"].push_back(
        {{"method", method}, {"overshoot", overshoot}, {"outline", results::points_json(outline)}});
  if (study.load)
    json.update({{"load", {study.load->x, study.load->y}}, {"load_lies", study.place_of_load()}});
  json["notes"] = envelope.notes;
  return json;
}

Json envelope_proof(const studies::EnvelopeStudy& study) {
  const auto fields_of = [&](const bounds::Ray& ray) {
    Problem problem = study.problem;
    problem.load = ray.load;
    return results::fields_json(problem, *ray.result);
  };
  Json json{{"ray_fields", Json::array()}};
  for (const bounds::Ray& ray : study.envelope.rays) json["ray_fields"].push_back(fields_of(ray));
  if (const auto& light = study.envelope.light_load) {
    json["light_load"] = ray_json(*light);
    json["light_load"].update(fields_of(*light));
  }
  return json;
}

viz::Files envelope_fields(const bounds::Envelope& envelope) {
  viz::Files files;
  for (std::size_t i = 0; i < envelope.rays.size(); ++i) {
    add_fields(*envelope.rays[i].result, ray_prefix(i), files);
    add_variant_fields(*envelope.rays[i].result, ray_prefix(i), files);
  }
  if (envelope.light_load) add_fields(*envelope.light_load->result, light_prefix, files);
  return files;
}

bool has_fields(const Json& saved) { return saved.contains("ray_fields"); }

studies::EnvelopeStudy audit_envelope(results::SavedFiles& files, const Json& saved,
                                      Findings& findings) {
  Json input = saved.at("input");
  const Json load = input.at("options").at("load");
  input.erase("options");
  const Problem given = results::problem_from_json(input);
  const auto plane =
      static_cast<bounds::Plane>(input::Entry{saved.at("plane"), "plane"}.choice(plane_names));
  const auto vertical = load.is_null() ? std::nullopt : std::optional(load.get<double>());
  if (vertical) require_positive("load", *vertical);
  bounds::require_envelope(as_solved(given, plane));
  bounds::Evidence evidence(as_solved(given, plane), plane, vertical.value_or(0));

  const auto checked = [&](const Json& ray, const Json& fields, const std::string& prefix) {
    const Load direction{ray.at("inclination"), ray.at("eccentricity")};
    require_within("inclination", direction.inclination, -90, 90, "°");
    require_finite("eccentricity", direction.eccentricity);
    bounds::Result result;
    if (!ray.at("lower").is_null() || !ray.at("upper").is_null()) {
      Audit audit(files,
                  results::claim_of(evidence.along(direction), ray, fields, bounds::Factor::load),
                  prefix);
      findings.add(prefix.substr(0, prefix.size() - 1), audit);
      result = std::move(audit.result);
    }
    return bounds::Ray{direction, std::make_shared<const bounds::Result>(std::move(result))};
  };
  for (std::size_t i = 0; i < saved.at("rays").size(); ++i)
    evidence.take(checked(saved.at("rays").at(i), saved.at("ray_fields").at(i), ray_prefix(i)));
  if (saved.contains("light_load"))
    evidence.take_light_load(checked(saved.at("light_load"), saved.at("light_load"), light_prefix));
  evidence.draw();
  check_polygons(saved, evidence, findings);

  evidence.envelope.status = bounds::Status::converged;
  evidence.envelope.notes = bounds::envelope_notes(evidence.problem(), evidence.envelope);
  studies::EnvelopeStudy study =
      studies::study_envelope(given, plane, std::move(evidence.envelope), vertical);
  if (findings.faults.empty()) check_verdicts(saved, study, evidence.sandwich.extent(), findings);
  return study;
}

}  // namespace slipline::commands
