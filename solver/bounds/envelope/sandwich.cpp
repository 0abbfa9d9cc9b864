#include <algorithm>
#include <cmath>

#include <slipline/bounds/envelope/sandwich.hpp>
#include <slipline/mesh/segment.hpp>

namespace slipline::bounds {
namespace {

// Times the largest load that is carried.
constexpr double far_away = 100;

// Andrew's monotone chain.
Polygon convex_hull(std::vector<Point> points) {
  if (points.size() < 3) return points;
  std::ranges::sort(points, {}, [](Point p) { return std::pair{p.x, p.y}; });
  Polygon hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Point point : points) {
      while (hull.size() >= start + 2 &&
             cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

/// The part of a convex polygon where a linear function is not positive.
template <class Linear>
Polygon clipped(const Polygon& polygon, const Linear& excess) {
  Polygon kept;
  for (const Segment& side : sides_of(polygon)) {
    const double from = excess(side.from);
    const double to = excess(side.to);
    if (from <= 0) kept.push_back(side.from);
    if (from * to < 0) kept.push_back(side.at(from / (from - to)));
  }
  return kept;
}

double reach_of(const std::vector<Point3>& carried) {
  double largest = 0;
  for (const Point3 load : carried) largest = std::max(largest, norm(load));
  return far_away * largest;
}

}  // namespace

double LoadPlane::offset(Point3 load) const {
  const Point3 rest = load - at(seen(load));
  return norm(rest) <= 1e-13 * norm(load) ? 0 : rest.x + rest.y + rest.z;
}

Polygon Sandwich::inner() const {
  std::vector<Point> points;
  for (const Point3 one : carried) {
    const double above = plane.offset(one);
    if (above == 0) points.push_back(plane.seen(one));
    for (const Point3 other : carried) {
      const double below = plane.offset(other);
      if (above > 0 && below < 0)
        points.push_back(plane.seen(one + above / (above - below) * (other - one)));
    }
  }
  return convex_hull(points);
}

Polygon Sandwich::outer() const {
  const double far = reach_of(carried);
  Polygon polygon{{-far, -far}, {far, -far}, {far, far}, {-far, far}};
  for (const Limit& limit : limits) {
    if (polygon.empty()) break;
    polygon = clipped(polygon, [&](Point point) {
      return dot(limit.motion, plane.at(point)) - limit.resistance;
    });
  }
  return polygon;
}

bool Sandwich::is_crossed() const {
  constexpr double rounding = 1e-6;
  return std::ranges::any_of(limits, [&](const Limit& limit) {
    return std::ranges::any_of(carried, [&](Point3 load) {
      return dot(limit.motion, load) - limit.resistance >
             rounding * norm(limit.motion) * norm(load);
    });
  });
}

bool Sandwich::is_closed() const {
  const double far = reach_of(carried);
  return std::ranges::all_of(outer(), [&](Point point) { return norm(point) < 0.99 * far; });
}

Point Sandwich::extent() const {
  Point most;
  for (const Point point : inner())
    most = {std::max(most.x, std::abs(point.x)), std::max(most.y, std::abs(point.y))};
  return most;
}

std::vector<Sandwich::Opening> Sandwich::openings() const {
  Polygon core = inner();
  if (core.size() < 3 || !(signed_area(core) > 0)) return {};
  const Point unit = extent();
  const auto scaled = [&](Point point) { return Point{point.x / unit.x, point.y / unit.y}; };
  for (Point& point : core) point = scaled(point);
  const std::vector<Segment> sides = sides_of(core);
  std::vector<Opening> all;
  for (const Point real_corner : outer()) {
    const Point corner = scaled(real_corner);
    const Segment side =
        std::ranges::min(sides, {}, [&](const Segment& one) { return one.distance(corner); });
    const double gap = side.distance(corner);
    const Point nearest = side.at(side.share_nearest(corner));
    // Rays cross a plane of fixed V. Aimed far out, some end before it, and blends then cut it
    // closely.
    const double aim = plane.origin.x > 0 ? 0.9 : 0.5;
    Point target = nearest + std::min(aim, 0.4 / gap) * (corner - nearest);
    // Drawn in a little, since a load on an edge such as V = 0 has no direction to solve along.

    const Point inwards = centroid(core) - target;
    target = target + std::min(0.1 * gap, 0.02) / norm(inwards) * inwards;
    Opening opening{gap, plane.at({target.x * unit.x, target.y * unit.y}), 0.25 * norm(target)};
    for (const Limit& limit : limits) {
      const double slope = std::hypot(dot(limit.motion, plane.first) * unit.x,
                                      dot(limit.motion, plane.second) * unit.y);
      const double slack = limit.resistance - dot(limit.motion, plane.at(real_corner));
      if (slack < 1e-6 * slope)
        opening.leverage = std::max(opening.leverage, limit.resistance / slope);
    }
    all.push_back(opening);
  }
  std::ranges::stable_sort(all, std::greater{}, &Opening::gap);
  return all;
}

}  // namespace slipline::bounds
