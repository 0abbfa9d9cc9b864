// The gradient has no limit at a sharp corner, so it is taken as a mean over the last stretch of
// the water's path.

#include <algorithm>

#include <slipline/model/strength_curve.hpp>
#include <slipline/seepage/readings.hpp>

namespace slipline::bounds {
namespace {

// Of the whole fall of the head. Beside a sheet pile the mean is then within 1% of the limit.
constexpr double exit_share = 0.05;
constexpr int weight_samples = 8;
// A lesser gradient is rounding.
constexpr double least_gradient = 1e-6;

class Exits {
 public:
  Exits(const Domain& domain, Heads& heads) : domain_(domain), heads_(heads) {}

  void read(const Segment& side, double share, double head, const Trapezoid& outside) {
    const Point place = side.at(share);
    if (const double gradient = gradient_to(place, head, side.normal());
        gradient > summary_.exit_gradient) {
      summary_.exit_gradient = gradient;
      summary_.exit = place;
    }
    const double rising = side.normal().y > 0 ? gradient_to(place, head, {0, 1}) : 0;
    if (rising == 0) return;
    const double depth = summary_.exit_depth;
    double weight = outside.load().surcharge + outside.load().dead;
    bool is_loose = true;
    for (int i = 0; i < weight_samples; ++i) {
      const Zone& zone = zone_at(place - Point{0, (i + 0.5) / weight_samples * depth});
      weight += zone.soil.buoyant_weight() * depth / weight_samples;
      is_loose = is_loose && !(zone.soil.tension && is_cohesive(zone.soil));
    }
    const double factor = weight / (water_unit_weight * rising * depth);
    if (factor >= summary_.boiling_factor.value_or(HUGE_VAL)) return;
    summary_.boiling_factor = factor;
    summary_.boil = place;
    summary_.is_boil_loose = is_loose;
  }

 private:
  [[nodiscard]] const Zone& zone_at(Point point) const {
    return domain_.section().zones[domain_.slabs().at(point).zone];
  }

  /// Zero unless water comes that way through the soil.
  [[nodiscard]] double gradient_to(Point place, double head, Point heading) const {
    const Segment path{place - summary_.exit_depth * heading, place};
    if (zone_at(path.from).kind != Zone::Kind::soil ||
        std::ranges::any_of(domain_.section().supports.all, [&](const Support& wall) {
          return crossing(wall.whole, path).has_value();
        }))
      return 0;
    const double pressure = heads_.pressure_at(path.from);
    const double gradient = (pressure / water_unit_weight + path.from.y - head) / path.length();
    return pressure > 0 && gradient > least_gradient ? gradient : 0;
  }

  const Domain& domain_;
  Heads& heads_;
  Seepage& summary_ = heads_.summary;
};

}  // namespace

void read_flow(const Network& flow, Heads& heads) {
  Seepage& summary = heads.summary;
  Box range;
  for (int point = 0; point < std::ssize(flow.mesh.points); ++point) {
    if (flow.pressure_head(point) > 0) range.add({0, flow.head(point)});
  }
  // Still water differs from level by the rounding of its equations.
  if (!(range.height() > drawing_tolerance * flow.domain.length())) return;
  summary.fall = range.height();
  std::tie(summary.flow, summary.outflow) = flow.flows();
  summary.exit_depth = exit_share * summary.fall;
  Exits exits(flow.domain, heads);
  for (std::size_t e = 0; e < flow.edges.size(); ++e) {
    const Edge& edge = flow.edges[e];
    if (flow.beyond[e].kind != Boundary::surface || !flow.is_wet(edge.from) ||
        !flow.is_wet(edge.to))
      continue;
    for (const double share : {0.01, 0.5, 0.99})
      exits.read({flow.mesh.points[edge.from], flow.mesh.points[edge.to]}, share,
                 (1 - share) * flow.head(edge.from) + share * flow.head(edge.to),
                 *flow.beyond[e].cell);
  }
}

}  // namespace slipline::bounds
