#include <algorithm>

#include <slipline/model/passage.hpp>

namespace slipline {

std::vector<Segment> cut_by(const Segment& line, const std::vector<Segment>& others,
                            double tolerance) {
  Polyline cuts;
  for (const Segment& other : others) {
    const bool has_first = line.passes(other.from, tolerance);
    const bool has_last = line.passes(other.to, tolerance);
    if (has_first) cuts.push_back(other.from);
    if (has_last) cuts.push_back(other.to);
    const bool is_along = other.passes(line.from, tolerance) || other.passes(line.to, tolerance);
    if (const auto point = crossing(line, other); point && !has_first && !has_last && !is_along)
      cuts.push_back(*point);
  }
  std::ranges::sort(cuts, {}, [&](Point point) { return line.share_nearest(point); });
  Polyline points{line.from};
  for (const Point cut : cuts) {
    if (std::min(norm(cut - points.back()), norm(cut - line.to)) > 2 * tolerance)
      points.push_back(cut);
  }
  points.push_back(line.to);
  return segments_of(points);
}

std::vector<Segment> lines_around(const Section& section, const Segment& line) {
  Box box = section.extent;
  box.add({line.from, line.to});
  return section.lines(box.low.x - section.length, box.high.x + section.length);
}

std::vector<Segment> evenly_wet_pieces(const Section& section, const Segment& line) {
  std::vector<Segment> others = lines_around(section, line);
  for (const Point bend : section.water_table)
    others.push_back({{bend.x, std::min(line.from.y, line.to.y) - section.length},
                      {bend.x, std::max(line.from.y, line.to.y) + section.length}});
  return cut_by(line, others, section.tolerance);
}

std::vector<Passage> passages_of(const Section& section, const Segment& line) {
  std::vector<Passage> passages;
  for (const Segment& piece : cut_by(line, lines_around(section, line), section.tolerance)) {
    const auto zone = [&](double side) {
      return section.zone_at(section.beyond(piece.at(0.5), side * line.normal(), 2));
    };
    const Passage next{piece, section.zones[zone(-1)].kind, section.zones[zone(1)].kind,
                       std::max(section.body_of(zone(-1)), -1)};
    if (!passages.empty() && passages.back().left == next.left &&
        passages.back().right == next.right && passages.back().body == next.body) {
      passages.back().line.to = piece.to;
    } else {
      passages.push_back(next);
    }
  }
  return passages;
}

}  // namespace slipline
