#pragma once

#include <algorithm>

#include <slipline/mesh/point.hpp>

namespace slipline {

struct Segment {
  Point from;
  Point to;

  [[nodiscard]] double distance(Point point) const {
    const Point along = to - from;
    const double share = std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0);
    return norm(point - (from + share * along));
  }
};

}  // namespace slipline
