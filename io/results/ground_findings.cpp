#include <cmath>

#include <slipline/model/section.hpp>
#include <slipline/results/ground_findings.hpp>

namespace slipline::results {
namespace {

/// Without what the cone solver leaves in a support that carries nothing.
double without_noise(double force) { return std::round(1e6 * force) / 1e6 + 0.0; }

Json force_json(std::optional<double> force) {
  return force ? Json(without_noise(*force)) : Json();
}

Json support_json(const bounds::SupportResult& support) {
  const bool is_wall = support.kind == name(Support::Kind::wall);
  Json json{{"name", support.name},
            {"kind", support.kind},
            {"force", force_json(support.force)},
            {"limit", support.limit ? Json(*support.limit) : Json()}};
  if (is_wall) json["moment"] = force_json(support.moment);
  json["along"] = Json::array();
  for (const auto& [place, force, moment] : support.along) {
    Json cut{{"x", place.x},
             {"y", place.y},
             {is_wall                                     ? "shear"
              : support.kind == name(Support::Kind::prop) ? "force"
                                                          : "tension",
              without_noise(force)}};
    if (is_wall) cut["moment"] = without_noise(moment);
    json["along"].push_back(cut);
  }
  return json;
}

}  // namespace

Json points_json(const Polyline& points) {
  Json json = Json::array();
  for (const Point point : points) json.push_back({point.x, point.y});
  return json;
}

Polyline points_from(const Json& json) {
  Polyline points;
  for (const Json& pair : json) points.push_back({pair.at(0), pair.at(1)});
  return points;
}

Json seepage_json(const Seepage& flow) {
  return {{"flow", flow.flow},
          {"outflow", flow.outflow},
          {"exit_gradient", flow.exit_gradient},
          {"boiling_factor", or_null(flow.boiling_factor)},
          {"exit_depth", flow.exit_depth},
          {"flow_error", flow.flow_error},
          {"gradient_error", flow.gradient_error},
          {"head_error", flow.head_error},
          {"proof", "no bound"},
          {"free_surface", points_json(flow.free_surface)}};
}

void add_ground_findings(Json& json, const Problem& problem, const bounds::Result& result) {
  if (result.seepage) json["seepage"] = seepage_json(*result.seepage);
  if (problem.crack) {
    const Section section(problem);
    if (const Support* crack = section.supports.crack())
      json["crack"] = {
          {"x", crack->whole.from.x}, {"top", crack->whole.from.y}, {"bottom", crack->whole.to.y}};
  }
  for (const bounds::SupportResult& support : result.deepest().supports)
    json["supports"].push_back(support_json(support));
}

}  // namespace slipline::results
