#include <algorithm>
#include <cmath>

#include <slipline/model/slabs.hpp>

namespace slipline {
namespace {

/// `above`, continued through the trapezoid's top into ground of this unit weight.
Linear continued(const Linear& above, const Trapezoid& cell, double gamma) {
  const double along_top = dot(above.gradient, {1, cell.slope});
  return {cell.corner, above(cell.corner), {along_top + gamma * cell.slope, -gamma}};
}

/// The stack over x, with its corners at `edge`.
Slabs::Stack stack_over(const Section& section, const std::vector<Segment>& lines, double x,
                        double edge) {
  std::vector<Segment> over;
  for (const Segment& line : lines) {
    if ((line.from.x > x) != (line.to.x > x)) over.push_back(line);
  }
  std::sort(over.begin(), over.end(),
            [x](const Segment& a, const Segment& b) { return a.y_at(x) > b.y_at(x); });
  Slabs::Stack stack{{.is_open = true, .burden = section.burden_at(x)}};
  for (std::size_t i = 0; i < over.size(); ++i) {
    const double top = over[i].y_at(x);
    const double bottom =
        i + 1 < over.size() ? over[i + 1].y_at(x) : top - section.length - std::abs(top);
    if (top - bottom < section.tolerance / 8) continue;
    const Point middle{x, (top + bottom) / 2};
    const Trapezoid& above = stack.back();
    Trapezoid cell{{edge, over[i].y_at(edge)}, over[i].slope(), section.zone_at(middle)};
    const Zone& zone = section.zones[cell.zone];
    cell.submerged = section.is_submerged(middle, zone);
    const Zone& ground = section.zones[section.ground_at(middle)];
    cell.is_open = above.is_open && zone.kind == Zone::Kind::air;
    cell.gamma = zone.weight(cell.submerged);
    cell.ground_above =
        continued(above.ground_above, cell, ground.weight(section.is_submerged(middle, ground)));
    cell.water_above = continued(
        above.water_above, cell,
        ground.kind == Zone::Kind::air && section.is_submerged(middle, ground) ? water_unit_weight
                                                                               : 0);
    cell.burden = above.burden;
    if (cell.submerged) {
      const Segment table = piece_over(section.table_in(zone), x);
      cell.water = {{edge, table.y_at(edge)}, 0, water_unit_weight * Point{table.slope(), -1}};
    }
    cell.pore = cell.water;
    if (const auto& ru = zone.soil.ru; ru && zone.kind == Zone::Kind::soil)
      cell.pore = {cell.corner, *ru * cell.ground_above.value, *ru * cell.ground_above.gradient};
    stack.push_back(cell);
  }
  return stack;
}

}  // namespace

Slabs::Slabs(const Section& section) : stations(section.stations()) {
  const double left = stations.front() - section.length;
  const double right = stations.back() + section.length;
  const std::vector<Segment> lines = section.lines(left, right);
  for (std::size_t i = 0; i <= stations.size(); ++i) {
    const double from = i == 0 ? left : stations[i - 1];
    const double to = i == stations.size() ? right : stations[i];
    const double middle = (from + to) / 2;
    stacks.push_back(stack_over(section, lines, middle < to ? middle : from, i == 0 ? to : from));
  }
}

const Slabs::Stack& Slabs::stack_at(double x) const {
  return stacks[std::upper_bound(stations.begin(), stations.end(), x) - stations.begin()];
}

Polyline Slabs::soil_top(const Section& section) const {
  Polyline top;
  for (std::size_t i = 0; i < stacks.size(); ++i) {
    const auto soil = std::find_if(stacks[i].begin(), stacks[i].end(), [&](const Trapezoid& cell) {
      return section.zones[cell.zone].kind == Zone::Kind::soil;
    });
    if (soil == stacks[i].end()) continue;
    for (const double x :
         {stations[i > 0 ? i - 1 : 0], stations[std::min(i, stations.size() - 1)]}) {
      if (top.empty() || norm(top.back() - Point{x, soil->top_at(x)}) > section.tolerance)
        top.push_back({x, soil->top_at(x)});
    }
  }
  return top;
}

const Trapezoid& Slabs::at(Point point) const {
  const Stack& stack = stack_at(point.x);
  return *(
      std::partition_point(stack.begin() + 1, stack.end(),
                           [&](const Trapezoid& cell) { return cell.top_at(point.x) >= point.y; }) -
      1);
}

}  // namespace slipline
