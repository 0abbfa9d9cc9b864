#pragma once

#include <limits>
#include <vector>

#include <slipline/mesh/point.hpp>

namespace slipline {

using Polyline = std::vector<Point>;
/// Closed by the edge from the last vertex back to the first.
using Polygon = std::vector<Point>;

/// An axis-aligned box; empty until a point is added.
struct Box {
  Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point high = -low;

  void add(Point point);
  void add(const Polyline& points);
  [[nodiscard]] double width() const { return high.x - low.x; }
  [[nodiscard]] double height() const { return high.y - low.y; }
  [[nodiscard]] bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
};

/// Positive for anticlockwise vertices.
double signed_area(const Polygon& polygon);
Point centroid(const Polygon& polygon);
/// A point on the outline may count either way.
bool contains(const Polygon& polygon, Point point);
/// The point itself if it is inside, or else the nearest on the outline.
Point nearest_in(const Polygon& polygon, Point point);
/// Douglas and Peucker's: no point that is left out lies further from it than `reach`.
Polyline simplified(const Polyline& line, double reach);

/// The image in the vertical axis, vertex by vertex.
Polyline mirrored(Polyline points);

}  // namespace slipline
