#include <algorithm>
#include <cmath>

#include <slipline/mesh/healer.hpp>

namespace slipline {
namespace {

bool is_sloping(const Segment& segment) {
  return segment.from.x != segment.to.x && segment.from.y != segment.to.y;
}

}  // namespace

double Healer::nearest(std::set<double>& known, double value) const {
  const auto found = known.lower_bound(value - reach_);
  return found != known.end() && *found <= value + reach_ ? *found : *known.insert(value).first;
}

Point Healer::healed(Point point) {
  for (const Point earlier : points_) {
    if (norm(earlier - point) <= 2 * reach_) return earlier;
  }
  point = {x(point.x), y(point.y)};
  for (const Segment& segment : sloping_) {
    if (!segment.passes(point, reach_)) continue;
    if (std::abs(segment.slope()) <= 1) return {point.x, *ys_.insert(segment.y_at(point.x)).first};
    return {*xs_.insert(segment.from.x + (point.y - segment.from.y) / segment.slope()).first,
            point.y};
  }
  return point;
}

Polyline Healer::bent(const std::vector<Segment>& segments) const {
  Polyline line;
  for (const Segment& segment : segments) {
    line.push_back(segment.from);
    if (!is_sloping(segment)) continue;
    for (const Segment& piece : divided_at(segment, points_, reach_)) {
      if ((piece.from.x - line.back().x) * (segment.to.x - piece.from.x) > 0)
        line.push_back(piece.from);
    }
  }
  return line;
}

void Healer::remember(const std::vector<Segment>& segments) {
  for (const Segment& segment : segments) {
    points_.insert(points_.end(), {segment.from, segment.to});
    if (is_sloping(segment)) sloping_.push_back(segment);
  }
}

void Healer::heal_line(Polyline& line) {
  if (line.size() == 1) line[0].y = y(line[0].y);
  if (line.size() <= 1) return;
  for (std::size_t i = 0; i < line.size(); ++i) {
    line[i] = healed(line[i]);
    if (i > 0) line[i].x = std::max(line[i].x, line[i - 1].x);
  }
  const Point last = line.back();
  line = bent(segments_of(line));
  line.push_back(last);
  remember(segments_of(line));
}

Segment Healer::healed(const Segment& segment) {
  const Segment moved{healed(segment.from), healed(segment.to)};
  remember({moved});
  return moved;
}

void Healer::heal_outline(Polygon& outline) {
  for (Point& point : outline) point = healed(point);
  if (const std::vector<Segment> sides = sides_of(outline); !sides.empty()) outline = bent(sides);
  remember(sides_of(outline));
}

}  // namespace slipline
