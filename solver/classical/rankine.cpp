#include <algorithm>

#include <slipline/classical/rankine.hpp>
#include <slipline/classical/spiral.hpp>

namespace slipline::classical {

RankineWedges rankine_wedges(const Setting& setting) {
  const Setting sand{.c = 0, .phi = setting.phi, .width = setting.width};
  const Spiral slopes = integrate_spiral(sand, sand.width, 1, 1);
  const Point edge = slopes.edge;
  const double height = -slopes.tip.y;
  const Point toe{edge.x, -height};
  const Point passive_plane = slopes.rays.back().heading;
  RankineWedges wedges{{edge, {}, toe},
                       {edge, toe, intersection(toe, mirrored(passive_plane), edge, {1, 0})}};

  const auto lateral_ratio = [&](const Ray& ray) {
    const Stress stress = stress_on_ray(sand, 1, ray.heading);
    return stress.xx / stress.yy;
  };
  // For γ = 1: K_a (p H + H²/2) = K_p H²/2.
  const double weight_thrust = height * height / 2;
  const double pressure =
      std::max(0.0, lateral_ratio(slopes.rays.back()) / lateral_ratio(slopes.rays.front()) - 1) *
      weight_thrust / height;
  wedges.n_gamma = pressure / (sand.width / 2);
  wedges.passive_thrust_depth = 2 * height / 3;
  wedges.active_thrust_depth = height * (pressure * height / 2 + 2 * weight_thrust / 3) /
                               (pressure * height + weight_thrust);
  return wedges;
}

}  // namespace slipline::classical
