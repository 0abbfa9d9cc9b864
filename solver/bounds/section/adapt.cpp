// How large a triangle should be follows from its error, and its shape from the error's cause. Much
// of the gap is lost where the stress turns, since a polynomial that is held within the yield
// surface cuts across its curve. The rest is taken to lie across the mechanism's shear.

#include <algorithm>
#include <cmath>
#include <numeric>

#include <slipline/section/adapt.hpp>
#include <slipline/section/whole_field.hpp>
#include <slipline/triangulation/refine.hpp>

namespace slipline::bounds {
namespace {

// Beside the mean over the mesh.
constexpr double negligible_motion = 1e-4;
// The most that shear draws a triangle out.
constexpr double most_stretch = 12;
// A field of degree n that turns by θ along a side loses about θ² / 24 n of its power there. Jumps
// take this share of the turning for nothing.
constexpr double free_turning = 0.5;
// Turning gives a shape in one direction only, so it is never the whole cause.
constexpr double most_of_turning = 0.8;
// A triangle on a slip line may have no gap, and still must not grow. So its share of the shear
// power counts this much beside its share of the error.
constexpr double weight_of_power = 0.15;

/// ∇vᵀ∇v around each point, with its stretch limited. It is large across a shear band and across
/// the spokes of a fan, and the same in all directions in a rigid block.
std::vector<Metric> shear_shapes(const MeshedDomain& meshed, const Kinematics& motion) {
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
  std::vector<Metric> shapes(mesh.points.size());
  double total = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto gradients = mesh.gradients(t);
    for (double Point::*part : {&Point::x, &Point::y}) {
      Point g;
      for (int k = 0; k < 3; ++k) g = g + velocity[mesh.triangles[t][k]].*part * gradients[k];
      total += mesh.area(t) * dot(g, g);
      for (const int point : mesh.triangles[t]) shapes[point] += mesh.area(t) * Metric::along(g);
    }
  }
  for (Metric& shape : shapes) {
    shape += Metric::isotropic(shape.trace() / (most_stretch * most_stretch) +
                               negligible_motion * total / mesh.size());
    const double size = std::sqrt(shape.determinant());
    shape = size > 0 && std::isfinite(size) ? 1 / size * shape : Metric::isotropic(1);
  }
  return shapes;
}

/// In each triangle, the gradient of the stress's angle on Mohr's circle. It is found from the
/// middles of the sides, halfway across each jump, and so counts the jumps too.
std::vector<Point> turning_of(const MeshedDomain& meshed, const Statics& statics) {
  const auto heading = [&](int triangle, int side) {
    Shares middle{};
    middle[side] = middle[(side + 1) % 3] = 0.5;
    const Stress stress = stress_at(meshed, statics, triangle, middle);
    return Point{(stress.xx - stress.yy) / 2, stress.xy};
  };
  std::vector<std::array<Point, 3>> headings(meshed.mesh.size());
  for (const Edge& edge : meshed.edges) {
    Point both = heading(edge.left, edge.left_side);
    if (!edge.on_boundary()) both = both + heading(edge.right, edge.right_side);
    if (norm(both) > 0) both = unit(both);
    headings[edge.left][edge.left_side] = both;
    if (!edge.on_boundary()) headings[edge.right][edge.right_side] = both;
  }
  std::vector<Point> turning(meshed.mesh.size());
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    const auto gradients = meshed.mesh.gradients(t);
    const Point mean = headings[t][0] + headings[t][1] + headings[t][2];
    for (int side = 0; side < 3; ++side) {
      const Point own = headings[t][side];
      if (own == Point{}) continue;
      turning[t] =
          turning[t] - 2 * std::atan2(cross(mean, own), dot(mean, own)) * gradients[(side + 2) % 3];
    }
  }
  return turning;
}

std::vector<Metric> shaped_errors(const MeshedDomain& meshed, const Solved& found) {
  const Triangulation& mesh = meshed.mesh;
  const std::vector<Metric> shears = shear_shapes(meshed, found.motion);
  const double power = std::accumulate(found.shear_power.begin(), found.shear_power.end(), 0.0);
  std::vector<Point> turning(mesh.size());
  double loss = 0;
  if (!found.gaps.empty()) {
    turning = turning_of(meshed, found.statics);
    for (const int degree : {found.statics.basis->degree(), found.motion.basis->degree() - 1})
      loss += (1 - free_turning) / 24 / std::max(degree - 1, 1);
  }
  std::vector<Metric> errors(mesh.size());
  for (int t = 0; t < mesh.size(); ++t) {
    const auto add = [&](double error, Metric shape) {
      const double scale = error / shape.squared_sides(mesh.corners(t));
      if (scale > 0 && std::isfinite(scale)) errors[t] += scale * shape;
    };
    const Metric turn = Metric::along(turning[t]);
    const double lost = loss * found.shear_power[t] * turn.squared_sides(mesh.corners(t));
    const double share =
        lost > 0 && found.gaps[t] > 0 ? std::min(lost / found.gaps[t], most_of_turning) : 0;
    const auto& [a, b, c] = mesh.triangles[t];
    const Metric shear = shears[a] + shears[b] + shears[c];
    add(share * found.errors[t], turn);
    add((1 - share) * found.errors[t], shear);
    add(weight_of_power * found.shear_power[t] / power, shear);
  }
  return errors;
}

}  // namespace

Triangulation refined(const MeshedDomain& meshed, const Solved& found, int size) {
  Refinement refinement{shaped_errors(meshed, found), size,
                        meshed.domain.lines_followed(meshed.mesh)};
  for (const Fan& fan : meshed.domain.sketch().fans) refinement.hubs.push_back(fan.centre);
  return refine(meshed.mesh, refinement);
}

}  // namespace slipline::bounds
