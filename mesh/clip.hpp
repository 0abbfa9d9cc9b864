#pragma once

#include <cstddef>
#include <vector>

#include <slipline/mesh/polygon.hpp>

namespace slipline {

inline Point between(Point a, Point b, double share) { return a + share * (b - a); }

/// The part of a convex polygon where a linear function is not negative. The corners are blended by
/// between(from, to, share), always from the one that is kept, so that neighbours are cut alike.
template <class Corners, class Function>
auto clipped(const Corners& corners, const Function& f) {
  std::vector<typename Corners::value_type> kept;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const auto& a = corners[i];
    const auto& b = corners[(i + 1) % corners.size()];
    if (f(a) >= 0) kept.push_back(a);
    if (f(a) > 0 && f(b) < 0) kept.push_back(between(a, b, f(a) / (f(a) - f(b))));
    if (f(a) < 0 && f(b) > 0) kept.push_back(between(b, a, f(b) / (f(b) - f(a))));
  }
  return kept;
}

/// A polygon that is not convex may come back with parts joined along the box's sides.
inline Polygon within(Polygon polygon, const Box& box) {
  polygon = clipped(polygon, [&](Point point) { return point.x - box.low.x; });
  polygon = clipped(polygon, [&](Point point) { return box.high.x - point.x; });
  polygon = clipped(polygon, [&](Point point) { return point.y - box.low.y; });
  return clipped(polygon, [&](Point point) { return box.high.y - point.y; });
}

}  // namespace slipline
