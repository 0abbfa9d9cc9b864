#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include <slipline/mesh/polygon.hpp>

namespace slipline {

struct Segment {
  Point from;
  Point to;

  [[nodiscard]] Point at(double share) const { return from + share * (to - from); }
  [[nodiscard]] double length() const { return norm(to - from); }
  /// The unit normal on its right, which points out of an anticlockwise outline.
  [[nodiscard]] Point normal() const { return unit(perpendicular(from - to)); }
  /// How far along it the nearest point is, from 0 to 1.
  [[nodiscard]] double share_nearest(Point point) const {
    return std::clamp(dot(point - from, to - from) / dot(to - from, to - from), 0.0, 1.0);
  }
  /// How far along it the point is by x, or by y if it is steep. It may lie beyond either end.
  [[nodiscard]] double share_by_axis(Point point) const {
    const Point along = to - from;
    return std::abs(along.x) >= std::abs(along.y) ? (point.x - from.x) / along.x
                                                  : (point.y - from.y) / along.y;
  }
  [[nodiscard]] double distance(Point point) const {
    return norm(point - at(share_nearest(point)));
  }
  /// Whether the point is within `reach` of it.
  [[nodiscard]] bool passes(Point point, double reach) const {
    return point.x >= std::min(from.x, to.x) - reach && point.x <= std::max(from.x, to.x) + reach &&
           point.y >= std::min(from.y, to.y) - reach && point.y <= std::max(from.y, to.y) + reach &&
           std::abs(cross(to - from, point - from)) <= reach * length();
  }
  [[nodiscard]] bool covers(const Segment& part, double reach) const {
    return passes(part.from, reach) && passes(part.to, reach);
  }
  /// These two are for a segment that is not upright.
  [[nodiscard]] double slope() const { return (to.y - from.y) / (to.x - from.x); }
  [[nodiscard]] double y_at(double x) const {
    return from.y == to.y ? from.y : from.y + (x - from.x) * slope();
  }
};

/// A linear function of position.
struct Linear {
  Point origin;
  double value = 0;
  Point gradient;

  /// With these values at the corners of a triangle.
  static Linear through(const std::array<Point, 3>& corners, const std::array<double, 3>& values) {
    const auto& [a, b, c] = corners;
    return {a, values[0],
            perpendicular((values[2] - values[0]) * (b - a) - (values[1] - values[0]) * (c - a)) /
                cross(b - a, c - a)};
  }

  double operator()(Point point) const { return value + dot(gradient, point - origin); }
};

/// Those of no length are left out.
std::vector<Segment> segments_of(const Polyline& line);
std::vector<Segment> sides_of(Polygon polygon);

/// Where each passes from one side of the other to the other side. It is exactly on a segment that
/// is level or upright.
std::optional<Point> crossing(const Segment& a, const Segment& b);

/// The segment in pieces, through each of the points that is within `reach` of it.
std::vector<Segment> divided_at(const Segment& segment, const std::vector<Point>& points,
                                double reach);

/// The ends and crossings of the segments. Of those within `reach` of each other, the first stands
/// for all.
std::vector<Point> junctions(const std::vector<Segment>& segments, double reach);

/// The segments in pieces that meet only at their ends, each once. Lines closer than `reach` become
/// one.
std::vector<Segment> arrangement(const std::vector<Segment>& segments, double reach);

}  // namespace slipline
