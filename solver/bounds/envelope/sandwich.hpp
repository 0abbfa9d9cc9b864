#pragma once

// The loads (V, H, M) that a footing carries form a convex set, since a blend of two admissible
// stress fields is admissible. So the hull of proved loads lies inside it, and each mechanism's
// work equation is a plane that it lies behind.

#include <vector>

#include <slipline/mesh/polygon.hpp>
#include <slipline/mesh/space.hpp>

namespace slipline::bounds {

/// origin + a × first + b × second, where a and b are themselves two of V, H and M.
struct LoadPlane {
  Point3 origin;
  Point3 first;
  Point3 second;
  double Point3::*a;
  double Point3::*b;

  [[nodiscard]] Point3 at(Point point) const { return origin + point.x * first + point.y * second; }
  [[nodiscard]] Point seen(Point3 load) const { return {load.*a, load.*b}; }
  /// To one side; 0 where only rounding parts the load from the plane.
  [[nodiscard]] double offset(Point3 load) const;
};

/// No load with dot(motion, load) > resistance is carried.
struct Limit {
  Point3 motion;
  double resistance = 0;
};

struct Sandwich {
  /// Where the outer polygon stands off from the inner one.
  struct Opening {
    double gap = 0;  ///< The distance, with each axis measured against its greatest inner value.
    Point3 target;   ///< A load between the two.
    /// How far the outline there moves, in the same measure, as the load grows by its own size.
    double leverage = 0;
  };

  LoadPlane plane;
  std::vector<Point3> carried;
  std::vector<Limit> limits;

  /// Both are convex and anticlockwise. The outer one is cut off far away if no limit closes it.
  [[nodiscard]] Polygon inner() const;
  [[nodiscard]] Polygon outer() const;
  [[nodiscard]] bool is_closed() const;
  /// Whether a limit rules out a load that is carried, by more than rounding.
  [[nodiscard]] bool is_crossed() const;
  /// The greatest size of each coordinate in the inner polygon.
  [[nodiscard]] Point extent() const;
  /// One for each corner of the outer polygon, the widest first; none if the inner has no area.
  [[nodiscard]] std::vector<Opening> openings() const;
};

}  // namespace slipline::bounds
