#include <algorithm>

#include <slipline/marking/site.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::marking {
namespace {

// In lengths of the problem. Further out, rounding would move a line by the proof's tolerance.
constexpr double farthest_reach = 1e5;

}  // namespace

bounds::Domain site_round(const Problem& problem, bounds::Factor factor, Box points,
                          double margin) {
  const Section section(problem);
  points.add({section.extent.low, section.extent.high});
  if (!(norm(points.high - points.low) <=
        farthest_reach * section.length + norm(section.extent.high - section.extent.low)))
    throw InputError("the drawing reaches too far from the ground of the case; check its units");
  margin = std::max(margin, section.length);
  return {problem, factor,
          Box{points.low - Point{margin, margin}, {points.high.x + margin, section.extent.high.y}}};
}

bool is_far(const bounds::Domain& site, Point point) {
  const Box& box = site.box();
  return point.x == box.low.x || point.x == box.high.x || point.y == box.low.y;
}

std::vector<Segment> ground_lines(const bounds::Domain& site) {
  std::vector<Segment> lines = site.inner_lines();
  for (const bounds::Border& border : site.outline()) {
    if (!is_far(site, border.line.at(0.5))) lines.push_back(border.line);
  }
  return lines;
}

Zone::Kind kind_at(const bounds::Domain& site, Point point) {
  return site.kind_of(site.slabs().at(point));
}

Box box_of(const std::vector<Polyline>& lines) {
  Box box;
  for (const Polyline& line : lines) box.add(line);
  return box;
}

std::vector<Segment> strokes_of(const std::vector<Polyline>& lines) {
  std::vector<Segment> strokes;
  for (const Polyline& line : lines)
    std::ranges::copy(segments_of(line), std::back_inserter(strokes));
  return strokes;
}

std::vector<FreeEnd> free_ends(const bounds::Domain& site, const std::vector<Polyline>& lines) {
  std::vector<Segment> obstacles = strokes_of(lines);
  for (const bounds::Border& border : site.outline()) obstacles.push_back(border.line);
  std::vector<FreeEnd> ends;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::size_t last = lines[i].size() - 1;
    for (const FreeEnd end : {FreeEnd{i, 0, 1}, {i, last, last - 1}}) {
      const Point place = lines[i][end.end];
      const auto meets = [&](const Segment& line) {
        return line.distance(place) <= site.section().tolerance;
      };
      if (kind_at(site, place) == Zone::Kind::soil && std::ranges::count_if(obstacles, meets) == 1)
        ends.push_back(end);
    }
  }
  return ends;
}

bounds::Domain site_for_rays(const bounds::Domain& near, const std::vector<Segment>& rays) {
  Box box = near.box();
  box.add({box.low.x, near.slabs().stacks.front().back().corner.y});
  // Under a bend of the water table, the ground changes along an upright ray.
  std::vector<Segment> all = rays;
  for (const Segment& line : near.inner_lines()) {
    if (line.from.x == line.to.x && std::min(line.from.y, line.to.y) == near.box().low.y)
      all.push_back({{line.from.x, box.high.y}, {line.from.x, box.low.y}});
  }
  const bool is_endless = near.kind_of(near.slabs().stacks.front().back()) == Zone::Kind::soil;
  for (std::size_t i = 0; is_endless && i < all.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Point first = unit(all[i].to - all[i].from);
      const Point second = unit(all[j].to - all[j].from);
      if (std::abs(cross(first, second)) < parallel_sine) continue;
      const Point meeting = intersection(all[i].to, first, all[j].to, second);
      if (dot(meeting - all[i].to, first) > 0 && dot(meeting - all[j].to, second) > 0 &&
          meeting.y < box.high.y)
        box.add(meeting);
    }
  }
  const double margin = std::max(box.height() / 4, near.length());
  for (const Segment& ray : rays) {
    const double y = ray.to.y < ray.from.y ? box.low.y - margin : box.high.y;
    if (ray.to.y != ray.from.y)
      box.add({intersection(ray.to, ray.to - ray.from, {0, y}, {1, 0}).x, box.low.y});
  }
  return site_round(near.problem(), near.rule().factor, box, margin);
}

}  // namespace slipline::marking
