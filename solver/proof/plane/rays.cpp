// A field whose zones go on beneath the mesh, parted by rays. Each zone is convex and its stress is
// linear, so a condition holds throughout it if it holds at both ends of its two rays.

#include <algorithm>
#include <cmath>

#include <slipline/proof/plane/extension.hpp>

namespace slipline::proof {
namespace {

// Where a ray is taken to end, in lengths of the problem. The stress there is its growth alone, to
// within 1e-12.
constexpr double far_end = 1e12;

Stress stress_at(const BottomSide& side, Point place) {
  const auto [x, y] = place - side.line.from;
  const auto part = [&, x = x, y = y](double Stress::*member) {
    return side.hull.front().*member + x * side.by_x.*member + y * side.by_y.*member;
  };
  return {part(&Stress::xx), part(&Stress::yy), part(&Stress::xy)};
}

/// They must cover the ground beneath the mesh once, with one kind of ground between any two.
bool are_in_order(const Layout& layout, const std::vector<BottomSide>& bottom,
                  const std::vector<Point>& rays) {
  const auto falls = [](Point ray) { return ray.y < 0 && std::abs(norm(ray) - 1) < 1e-9; };
  if (rays.size() != bottom.size() + 1 || rays.size() < 3 || rays.front() != Point{-1, 0} ||
      rays.back() != Point{1, 0} || !std::all_of(rays.begin() + 1, rays.end() - 1, falls) ||
      !std::ranges::is_sorted(rays, {}, [](Point ray) { return std::atan2(ray.x, -ray.y); }))
    return false;
  return std::ranges::all_of(layout.terrain.changes, [&](const Segment& change) {
    if (std::min(change.from.y, change.to.y) > layout.box.low.y) return true;
    for (std::size_t k = 0; k < bottom.size(); ++k) {
      if (change.from.x == change.to.x && rays[k].x == 0 &&
          std::abs(bottom[k].line.from.x - change.from.x) <= layout.section.tolerance)
        return true;
    }
    return false;
  });
}

}  // namespace

void check_rays(const Layout& layout, const Actions& loading, const std::vector<BottomSide>& bottom,
                const std::vector<Point>& rays, StressErrors& errors, Findings& findings) {
  const Box& box = layout.box;
  if (layout.section.heads || !are_in_order(layout, bottom, rays))
    return findings.reject("the rays do not part the ground beneath the mesh", box.low);
  const double length = layout.remoteness.length;
  const double remote = layout.remoteness.least(std::array{box.low, Point{box.high.x, box.low.y}});
  // A ray goes on for ever, but a mechanism that reaches it is about as large as the mesh.
  const auto balance = [&](Point place, double error) {
    errors.imbalance("the extension downward", place, error, remote, remote * length);
  };
  const auto whole_traction = [&](const BottomSide& side, Point place, Point normal) {
    return stress_at(side, place).traction(normal) +
           loading.water * side.soil->pore_at(place) * normal;
  };
  for (std::size_t k = 0; k < bottom.size(); ++k) {
    const BottomSide& side = bottom[k];
    const auto& [line, soil, hull, by_x, by_y] = side;
    balance(line.from,
            remote * length *
                norm(by_x.traction({1, 0}) + by_y.traction({0, 1}) - soil->body_force(loading)));
    for (std::size_t i = 0; i < hull.size(); ++i) {
      const Point place = line.at(static_cast<double>(i) / static_cast<double>(hull.size() - 1));
      balance(place, norm(hull[i].traction({0, 1}) - stress_at(side, place).traction({0, 1})));
    }
    for (const auto& [start, ray] : {std::pair{line.from, k}, {line.to, k + 1}}) {
      for (const double distance : {0.0, far_end}) {
        const Point place = start + distance * length * rays[ray];
        const Stress stress = stress_at(side, place);
        const double remoteness = std::max(remote, distance);
        errors.rounding(start, std::abs(stress.mean()) + stress.radius(), remoteness);
        errors.excess("yield in the extension downward", start,
                      beyond_yield(stress, *soil->soil, place.y), remoteness);
        Point error;
        if (ray == 0 || ray == bottom.size()) {
          Spot far = *soil;
          far.place.x = start.x;
          far.pore = soil->pore_at(far.place);
          error = stress.traction({0, 1}) -
                  layout.terrain.column_stress(far, start.y, loading).traction({0, 1});
        } else if (ray == k) {
          const Point normal = perpendicular(rays[ray]);
          error =
              whole_traction(side, place, normal) - whole_traction(bottom[k - 1], place, normal);
        }
        balance(start, norm(error) * remote / remoteness);
      }
    }
  }
}

}  // namespace slipline::proof
