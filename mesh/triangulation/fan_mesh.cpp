#include <algorithm>
#include <cmath>
#include <numbers>

#include <slipline/mesh/segment.hpp>
#include <slipline/triangulation/bisect.hpp>
#include <slipline/triangulation/delaunay.hpp>
#include <slipline/triangulation/fan_mesh.hpp>

namespace slipline {
namespace {

constexpr double ring_ratio = 2;

std::vector<Segment> segments_of(const std::vector<Polyline>& lines) {
  std::vector<Segment> segments;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) segments.push_back({line[i - 1], line[i]});
  }
  return segments;
}

/// Shrinks each fan's innermost ring until it meets only the lines through its centre.
std::vector<Fan> fitted(std::vector<Fan> fans, const std::vector<Segment>& segments) {
  for (Fan& fan : fans) {
    for (const Segment& segment : segments) {
      const bool spoke = segment.from == fan.centre || segment.to == fan.centre;
      const double room = spoke ? norm(segment.to - segment.from) : segment.distance(fan.centre);
      while (fan.radius > 0.6 * room && room > 0) fan.radius /= ring_ratio;
    }
  }
  return fans;
}

/// Appends the points after the segment's start. Halving gives close parallel lines points that
/// face each other, and gives a fan's own lines a point on each ring.
void divide(Segment segment, const std::vector<Fan>& fans, Polyline& points) {
  const double length = norm(segment.to - segment.from);
  const bool too_long = std::any_of(fans.begin(), fans.end(), [&](const Fan& fan) {
    return length > std::max(1.4 * fan.radius, 1.01 * segment.distance(fan.centre));
  });
  if (!too_long) {
    points.push_back(segment.to);
    return;
  }
  const Point middle = (segment.from + segment.to) / 2;
  divide({segment.from, middle}, fans, points);
  divide({middle, segment.to}, fans, points);
}

Polyline divided(const Polyline& line, const std::vector<Fan>& fans) {
  Polyline points{line.front()};
  for (const Segment& segment : segments_of({line})) divide(segment, fans, points);
  return points;
}

/// The points of each fan's polar grid that are nearest to that fan and clear of everything else.
std::vector<Point> ring_points(const std::vector<Fan>& fans, const std::vector<Segment>& segments,
                               double extent) {
  std::vector<Point> points;
  for (const Fan& fan : fans) {
    const std::size_t earlier = points.size();
    const int spokes = 8 * static_cast<int>(std::ceil(std::numbers::pi / 4 / fan.angle - 1e-9));
    const double angle = 2 * std::numbers::pi / spokes;
    for (double radius = fan.radius; radius < extent; radius *= ring_ratio) {
      const int stride = radius > fan.reach ? 2 : 1;
      const double clearance = 0.45 * stride * angle * radius;
      for (int spoke = 0; spoke < spokes; spoke += stride) {
        const Point point = fan.centre + radius * direction(spoke * angle);
        const auto nearer = [&](const Fan& other) {
          return norm(point - other.centre) < radius * (1 - 1e-9);
        };
        const auto crowds = [&](Point other) { return norm(point - other) < 2 * clearance; };
        const auto grazes = [&](const Segment& line) { return line.distance(point) < clearance; };
        if (std::none_of(fans.begin(), fans.end(), nearer) &&
            std::none_of(segments.begin(), segments.end(), grazes) &&
            std::none_of(points.begin(), points.begin() + earlier, crowds)) {
          points.push_back(point);
        }
      }
    }
  }
  return points;
}

/// The edges that face a fan's centre across more than its angle, or a corner of the outline that
/// one triangle fills alone: two boundary conditions would lock that triangle.
std::vector<bool> edges_to_open(const Triangulation& mesh, const std::vector<Edge>& edges,
                                const std::vector<Fan>& fans) {
  const auto sides = sides_of(mesh, edges);
  std::vector<bool> marked(edges.size());
  for (int triangle = 0; triangle < mesh.size(); ++triangle) {
    const auto corners = mesh.corners(triangle);
    const auto& side = sides[triangle];
    for (int k = 0; k < 3; ++k) {
      const Point u = corners[(k + 1) % 3] - corners[k];
      const Point v = corners[(k + 2) % 3] - corners[k];
      const double angle = std::atan2(cross(u, v), dot(u, v));
      bool open = edges[side[k]].on_boundary() && edges[side[(k + 2) % 3]].on_boundary();
      for (const Fan& fan : fans) open |= fan.centre == corners[k] && angle > 1.6 * fan.angle;
      if (open) marked[side[(k + 1) % 3]] = true;
    }
  }
  return marked;
}

}  // namespace

Triangulation fan_mesh(const Sketch& sketch) {
  std::vector<Polyline> lines = sketch.lines;
  lines.push_back(sketch.outline);
  lines.back().push_back(sketch.outline.front());
  const std::vector<Segment> segments = segments_of(lines);
  const std::vector<Fan> fans = fitted(sketch.fans, segments);
  for (Polyline& line : lines) line = divided(line, fans);
  Polygon outline = lines.back();
  outline.pop_back();
  lines.pop_back();

  Box box;
  box.add(outline);
  Triangulation mesh =
      delaunay(outline, lines, ring_points(fans, segments, norm(box.high - box.low)));
  for (int pass = 0; pass < 4; ++pass) {
    const std::vector<Edge> edges = edges_of(mesh);
    mesh = bisect(mesh, edges, edges_to_open(mesh, edges, fans));
  }
  return mesh;
}

}  // namespace slipline
