#pragma once

// The fan of Prandtl's and Hill's fields, at the footing's right edge.

#include <vector>

#include <slipline/classical/setting.hpp>
#include <slipline/mesh/polygon.hpp>
#include <slipline/model/stress.hpp>

namespace slipline::classical {

/// What holds on one ray of the fan.
struct Ray {
  Point heading;      ///< From the footing's edge.
  double length = 0;  ///< To the slip surface, which leans from the circle by φ: dr = r tan φ dθ.
  double speed = 0;   ///< At right angles to the ray, for a footing at unit speed.
  /// Up to this ray, in the fan and on its slip surface, for c = 1.
  double dissipation = 0;
};

struct Spiral {
  Point edge;
  Point tip;              ///< Of the active wedge.
  Point outcrop;          ///< Where the passive wedge's base meets the surface.
  std::vector<Ray> rays;  ///< From the active wedge to the passive wedge, at equal angles.

  [[nodiscard]] Point end(const Ray& ray) const { return edge + ray.length * ray.heading; }
};

/// The active wedge is `wedge_width` wide and ends at the edge; `first_speed` is the first ray's.
Spiral integrate_spiral(const Setting& setting, double wedge_width, double first_speed, int steps);

/// The mean stress on each of the rays, integrated from the passive wedge inwards by Hencky's
/// relation ds = 2 (c + s tan φ) dθ.
std::vector<double> integrate_mean_stress(const Setting& setting, const Spiral& spiral);

/// The stress at yield with this mean and a slip plane along the heading.
Stress stress_on_ray(const Setting& setting, double mean, Point heading);

}  // namespace slipline::classical
