#include <algorithm>

#include <slipline/mesh/polygon.hpp>
#include <slipline/mesh/segment.hpp>

namespace slipline {

void Box::add(Point point) {
  low = {std::min(low.x, point.x), std::min(low.y, point.y)};
  high = {std::max(high.x, point.x), std::max(high.y, point.y)};
}

void Box::add(const Polyline& points) {
  for (const Point point : points) add(point);
}

double signed_area(const Polygon& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  }
  return twice / 2;
}

Point centroid(const Polygon& polygon) {
  Point moment;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Point a = polygon[i - 1] - polygon[0];
    const Point b = polygon[i] - polygon[0];
    moment = moment + (cross(a, b) / 6) * (a + b);
  }
  return polygon[0] + moment / signed_area(polygon);
}

bool contains(const Polygon& polygon, Point point) {
  bool inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i];
    const Point b = polygon[(i + 1) % polygon.size()];
    if ((a.x > point.x) != (b.x > point.x) &&
        point.y < a.y + (point.x - a.x) / (b.x - a.x) * (b.y - a.y))
      inside = !inside;
  }
  return inside;
}

Point nearest_in(const Polygon& polygon, Point point) {
  if (contains(polygon, point)) return point;
  Point nearest = polygon.front();
  for (const Segment& side : sides_of(polygon)) {
    const Point foot = side.at(side.share_nearest(point));
    if (norm(foot - point) < norm(nearest - point)) nearest = foot;
  }
  return nearest;
}

Polyline simplified(const Polyline& line, double reach) {
  Polyline kept{line.front()};
  std::size_t from = 0;
  for (std::vector<std::size_t> ends{line.size() - 1}; !ends.empty();) {
    const Segment chord{line[from], line[ends.back()]};
    std::pair farthest{reach, from};
    for (std::size_t i = from + 1; i < ends.back(); ++i) {
      if (const double distance = chord.distance(line[i]); distance > farthest.first)
        farthest = {distance, i};
    }
    if (farthest.second != from) {
      ends.push_back(farthest.second);
      continue;
    }
    from = ends.back();
    ends.pop_back();
    if (line[from] != kept.back()) kept.push_back(line[from]);
  }
  return kept;
}

Polyline mirrored(Polyline points) {
  for (Point& point : points) point = mirrored(point);
  return points;
}

}  // namespace slipline
