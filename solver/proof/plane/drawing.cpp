#include <algorithm>
#include <cmath>

#include <slipline/model/heads.hpp>
#include <slipline/proof/plane/drawing.hpp>

namespace slipline::proof {
namespace {

/// The piece over x of a line that goes on level beyond its ends.
Segment course_of(const Polyline& line, double x) {
  const auto next = std::ranges::upper_bound(line, x, {}, &Point::x);
  if (next == line.begin() || next == line.end()) {
    const double y = next == line.end() ? line.back().y : next->y;
    return {{0, y}, {1, y}};
  }
  return {*(next - 1), *next};
}

/// Whether an odd number of its sides pass over the point.
bool encloses(const Polygon& outline, Point point) {
  bool is_inside = false;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Segment side{outline[i], outline[(i + 1) % outline.size()]};
    if ((side.from.x > point.x) != (side.to.x > point.x) && side.y_at(point.x) >= point.y)
      is_inside = !is_inside;
  }
  return is_inside;
}

}  // namespace

Drawing::Drawing(const Section& given_section, const Box& box)
    : section(given_section), stations{section.extent.low.x, section.extent.high.x} {
  add_endless(section.surface, box);
  add_endless(section.water_table, box);
  add_endless(section.free_surface, box);
  if (section.heads)
    stations.insert(stations.end(), {section.heads->box().low.x, section.heads->box().high.x});
  for (const Zone& zone : section.zones) {
    add_endless(zone.bottom, box);
    for (const auto& [a, b] : sides_of(zone.outline)) {
      stations.push_back(a.x);
      if (a.x != b.x) lines.push_back(a.x < b.x ? Segment{a, b} : Segment{b, a});
    }
  }
  for (const Pressure& pressure : section.pressures)
    stations.insert(stations.end(),
                    {pressure.from.value_or(stations[0]), pressure.to.value_or(stations[0])});
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double left = std::max(lines[i].from.x, lines[j].from.x);
      const double right = std::min(lines[i].to.x, lines[j].to.x);
      if (left >= right) continue;
      const double first = lines[i].y_at(left) - lines[j].y_at(left);
      const double last = lines[i].y_at(right) - lines[j].y_at(right);
      if (first * last < 0 && std::min(std::abs(first), std::abs(last)) > section.tolerance / 8)
        stations.push_back(left + (right - left) * first / (first - last));
    }
  }
  std::ranges::sort(stations);
  stations.erase(std::unique(stations.begin(), stations.end()), stations.end());
}

void Drawing::add_endless(const Polyline& line, const Box& box) {
  if (line.empty()) return;
  const double left = std::min(box.low.x, section.extent.low.x) - 2 * section.length;
  const double right = std::max(box.high.x, section.extent.high.x) + 2 * section.length;
  Point last{left, line.front().y};
  for (const Point point : line.size() > 1 ? line : Polyline{}) {
    stations.push_back(point.x);
    if (point.x > last.x) lines.push_back({last, point});
    last = point;
  }
  lines.push_back({last, {right, last.y}});
}

// Bodies lie over regions, and those over the layers. Of each kind, the later lies over the
// earlier.
int Drawing::zone_of(Point point, bool counts_bodies) const {
  const auto& zones = section.zones;
  int zone = static_cast<int>(zones.size() - (counts_bodies ? 0 : section.bodies.size()));
  while (!zones[--zone].outline.empty()) {
    if (encloses(zones[zone].outline, point)) return zone;
  }
  for (int layer = 0; layer < zone; ++layer) {
    const Polyline& bottom = layer == 0 ? section.surface : zones[layer].bottom;
    if (point.y > course_of(bottom, point.x).y_at(point.x)) return layer;
  }
  return zone;
}

Segment Drawing::table_over(double x, const Zone& zone) const {
  if (section.water_table.empty() || zone.is_dry) return {{0, -HUGE_VAL}, {1, -HUGE_VAL}};
  const bool flows = section.heads && zone.kind == Zone::Kind::soil;
  return course_of(flows ? section.free_surface : section.water_table, x);
}

Burden Drawing::pressures_over(double x) const {
  const auto covers = [x](const Pressure& one) {
    return one.from.value_or(-HUGE_VAL) <= x && x < one.to.value_or(HUGE_VAL);
  };
  Burden burden{covers(section.surcharge) ? section.surcharge.value : 0};
  for (const Pressure& one : section.pressures) {
    if (covers(one)) (one.dead ? burden.dead : burden.live) += one.value;
  }
  return burden;
}

Point Drawing::beside(Point point, Point normal, double share) const {
  const double rounding = 1e-15 * (std::abs(point.x * normal.x) + std::abs(point.y * normal.y));
  return point + (share * section.tolerance / 2 + rounding) * normal;
}

std::vector<Segment> Drawing::pieces_of(const Segment& line) const {
  const Point from = line.from;
  const Point to = line.to;
  Polyline cuts;
  for (const Segment& other : lines) {
    if (from.x == to.x && other.from.x <= from.x && from.x <= other.to.x)
      cuts.push_back({from.x, other.y_at(from.x)});
  }
  for (const double x : stations) {
    if ((x > from.x) != (x > to.x)) cuts.push_back({x, line.y_at(x)});
  }
  const Point way = unit(to - from);
  std::ranges::sort(cuts, [&](Point a, Point b) { return dot(b - a, way) > 0; });
  std::vector<Segment> pieces{line};
  for (const Point cut : cuts) {
    if (std::min(dot(cut - pieces.back().from, way), dot(to - cut, way)) < section.tolerance)
      continue;
    pieces.back().to = cut;
    pieces.push_back({cut, to});
  }
  return pieces;
}

}  // namespace slipline::proof
