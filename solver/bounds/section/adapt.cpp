#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include <slipline/section/adapt.hpp>
#include <slipline/section/whole_field.hpp>
#include <slipline/triangulation/refine.hpp>

namespace slipline::bounds {

std::vector<double> gap_by_triangle(const MeshedDomain& meshed, const Statics& statics,
                                    const Kinematics& motion) {
  std::vector<double> gap = motion.dissipation;
  const Basis& flows = Basis::of(meshed.geometry.strain_degree(motion.basis->degree()));
  const Basis& stresses = *statics.basis;
  std::vector<std::pair<Basis::Values, Basis::Values>> values;
  for (const Sample& sample : triangle_samples())
    values.emplace_back(flows.values(sample.shares), stresses.values(sample.shares));
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    Basis::Values weights{};
    for (int i = 0; i < stresses.size(); ++i) weights[i] = meshed.weight(t, stresses, i);
    for (std::size_t k = 0; k < values.size(); ++k) {
      const Sample& sample = triangle_samples()[k];
      const Point point = at(meshed.mesh.corners(t), sample.shares);
      Component strain;
      for (int i = 0; i < flows.size(); ++i)
        strain = strain + values[k].first[i] * motion.strain[t * flows.size() + i];
      double power = 0;
      for (int i = 0; i < stresses.size(); ++i)
        power +=
            values[k].second[i] * weights[i] * strain.of(statics.stress[t * stresses.size() + i]);
      gap[t] += sample.weight * meshed.mesh.area(t) * meshed.geometry.density(point) * power /
                meshed.geometry.weight(point);
    }
  }
  for (const Slip& slip : motion.slips) {
    const Edge& edge = meshed.edges[slip.edge];
    const Basis& basis = *motion.basis;
    double excess = slip.dissipation;
    for (const Sample& sample : side_samples()) {
      Shares shares{};
      for (int k = 0; k < 2; ++k) shares[(edge.left_side + k) % 3] = sample.shares[k];
      const Basis::Values parts = basis.values(shares);
      Point jump;
      for (int i = 0; i <= basis.degree(); ++i) {
        const int control = basis.left(edge, i);
        jump = jump + parts[control] * meshed.weight(edge.left, basis, control) * slip.jump[i];
      }
      excess +=
          sample.weight * meshed.length(edge) *
          dot(stress_at(meshed, statics, edge.left, shares).traction(meshed.normal(edge)), jump);
    }
    gap[edge.left] += excess / 2;
    gap[edge.on_boundary() ? edge.left : edge.right] += excess / 2;
  }
  return gap;
}

namespace {

constexpr double negligible_motion = 1e-4;
// The most that a triangle is drawn out, in a fan and along a narrow band.
constexpr double fan_stretch = 12;
constexpr double band_stretch = 100;

/// ∇vᵀ∇v around each point, with its stretch limited. It is large across a shear band and across
/// the spokes of a fan, and the same in all directions in a rigid block.
std::vector<Metric> shear_metrics(const MeshedDomain& meshed, const Kinematics& motion,
                                  double most_stretch) {
  const Triangulation& mesh = meshed.mesh;
  // Averaging at the points spreads each jump over the triangles beside it.
  std::vector<Point> velocity(mesh.points.size());
  std::vector<int> count(mesh.points.size());
  for (int t = 0; t < mesh.size(); ++t) {
    for (int k = 0; k < 3; ++k) {
      const int point = mesh.triangles[t][k];
      velocity[point] =
          velocity[point] +
          (velocity_at(meshed, motion, t, Basis::of(1).node(k)) - velocity[point]) / ++count[point];
    }
  }
  std::vector<Metric> metrics(mesh.points.size(), {0, 0, 0});
  double total = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto gradients = mesh.gradients(t);
    for (double Point::*part : {&Point::x, &Point::y}) {
      Point g;
      for (int k = 0; k < 3; ++k) g = g + velocity[mesh.triangles[t][k]].*part * gradients[k];
      total += mesh.area(t) * dot(g, g);
      for (const int point : mesh.triangles[t]) {
        metrics[point] = metrics[point] + mesh.area(t) * Metric{g.x * g.x, g.y * g.y, g.x * g.y};
      }
    }
  }
  for (Metric& metric : metrics) {
    const double floor = (metric.xx + metric.yy) / (most_stretch * most_stretch) +
                         negligible_motion * total / mesh.size();
    metric = metric + floor * Metric{};
    const double size = std::sqrt(metric.xx * metric.yy - metric.xy * metric.xy);
    metric = size > 0 && std::isfinite(size) ? 1 / size * metric : Metric{};
  }
  return metrics;
}

/// Where half of the slip along an edge has happened. Points placed so line up in the middle of a
/// shear band, and the edges between them let it become a slip line.
double middle_of_slip(const MeshedDomain& meshed, const Kinematics& motion, const Edge& edge) {
  constexpr int steps = 16;

  if (edge.on_boundary()) return 0.5;
  const auto velocity = [&](double share) {
    Shares left{};
    Shares right{};
    left[edge.left_side] = right[(edge.right_side + 1) % 3] = 1 - share;
    left[(edge.left_side + 1) % 3] = right[edge.right_side] = share;
    return velocity_at(meshed, motion, edge.left, left) +
           velocity_at(meshed, motion, edge.right, right);
  };

  std::array<double, steps + 1> slip{};
  Point last = velocity(0);
  for (int i = 1; i <= steps; ++i) {
    const Point next = velocity(1.0 * i / steps);
    slip[i] = slip[i - 1] + norm(next - std::exchange(last, next));
  }
  if (!(slip.back() > 0 && std::isfinite(slip.back()))) return 0.5;
  const auto after = std::lower_bound(slip.begin(), slip.end(), slip.back() / 2);
  const double share = (static_cast<double>(after - slip.begin()) -
                        (*after - slip.back() / 2) / (*after - *(after - 1))) /
                       steps;
  return std::clamp(share, 0.35, 0.65);
}

}  // namespace

Triangulation refined(const MeshedDomain& meshed, const std::vector<double>& errors,
                      const Kinematics& motion, int size) {
  const Domain& domain = meshed.domain;
  const double reach = domain.section().tolerance / 4;
  const auto is_fixed = [&](Point a, Point b) {
    return std::ranges::any_of(domain.inner_lines(), [&](const Segment& line) {
      return line.passes(a, reach) && line.passes(b, reach);
    });
  };
  // The stress can be singular wherever the boundary turns or the soil on it changes.
  std::vector<Point> hubs;
  for (const Border& border : domain.outline()) hubs.push_back(border.line.from);
  for (const Fan& fan : domain.sketch().fans) hubs.push_back(fan.centre);
  if (domain.rule().is_local)
    return refine(meshed.mesh,
                  {errors, shear_metrics(meshed, motion, fan_stretch), size, hubs, is_fixed});
  return refine(meshed.mesh,
                {errors, shear_metrics(meshed, motion, band_stretch), size, hubs, is_fixed,
                 [&](const Edge& edge) { return middle_of_slip(meshed, motion, edge); }, 0.5});
}

}  // namespace slipline::bounds
