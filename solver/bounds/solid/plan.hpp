#pragma once

// A footing and its load as seen from above: what they have of symmetry, and the outline along
// which a cross-section is carried to fill the ground.

#include <vector>

#include <slipline/mesh/space.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::bounds::solid {

inline constexpr Point3 up{0, 1, 0};

/// A cross-section stands on the line from `spine` to `edge`, and goes on along `outward`.
struct Station {
  Point3 spine;
  Point3 edge;
  Point3 outward;
};

/// A motion of the footing that keeps the symmetry.
struct Mode {
  Point3 velocity;  ///< At the centre of the base.
  Point3 spin;

  [[nodiscard]] Point3 at(Point3 arm) const { return velocity + cross(spin, arm); }
};

/// How close the stations are.
struct Spacing {
  int sides = 8;  ///< Of the polygon that is inscribed in a circle; a multiple of 8.
  /// From a rectangle's corner to the first station along each side, in half breadths, and from
  /// each such distance to the next.
  double first = 1;
  double ratio = 8;
  /// The polygon has the circle's area, and is taken for the footing itself. That gives no bound.
  bool replaces_circle = false;
  int turns = 2;  ///< Steps round a corner. A mirror through it needs an even number.
};

struct Plan {
  /// No more than `most_mirrors` are used.
  Plan(const Problem& problem, Spacing spacing, int most_mirrors = 2);

  std::vector<Point3> mirrors;    ///< As in SolidField.
  std::vector<Station> stations;  ///< From mirror to mirror; without one the last is the first.
  std::vector<Mode> modes;        ///< The first is upward.
  double breadth = 0;             ///< The shorter side, or the diameter.
  double area = 0;                ///< The wedge's share of the real base.
  double share = 1;               ///< Of the whole plan.
  double circumscribed = 1;       ///< Stretched by this, the outline holds the real one.
};

}  // namespace slipline::bounds::solid
