#include <algorithm>
#include <array>

#include <slipline/model/slabs.hpp>
#include <slipline/model/supports.hpp>

namespace slipline {
namespace {

// Bumps below this share of the relief make no crest.
constexpr double least_crest = 0.02;

}  // namespace

std::vector<Segment> Supports::spans_of(int support) const {
  const Support& own = all[support];
  if (!own.line) return {};
  const Segment& line = *own.line;
  const Party party{Party::Kind::support, support};
  Polyline cuts;
  for (const Link& link : links) {
    for (const Link::End& end : link.ends()) {
      if (end.party == party) cuts.push_back(end.at);
    }
  }
  for (const PointLoad& load : loads) {
    if (load.on == party) cuts.push_back(load.at);
  }
  if (own.kind == Support::Kind::crack) cuts.push_back({line.from.x, own.water_level});
  const double reach = 1e-10 * line.length() + 1e-14 * norm(line.from);
  std::ranges::sort(cuts, {}, [&](Point point) { return line.share_nearest(point); });
  Polyline points{line.from};
  for (const Point cut : cuts) {
    if (line.passes(cut, reach) && std::min(norm(cut - points.back()), norm(cut - line.to)) > reach)
      points.push_back(cut);
  }
  points.push_back(line.to);
  return segments_of(points);
}

std::pair<double, double> crack_range(const Crack& crack, const Section& section) {
  Polyline top = Slabs(section).soil_top(section);
  Box box;
  box.add(top);
  const double bump = std::max(least_crest * box.height(), section.tolerance);
  top = simplified(top, bump);
  std::vector<double> crests;
  for (std::size_t i = 0; i < top.size(); ++i) {
    const Point before = i > 0 ? top[i] - top[i - 1] : Point{1, 0};
    const Point after = i + 1 < top.size() ? top[i + 1] - top[i] : Point{1, 0};
    if (cross(before, after) < 0) crests.push_back(top[i].x);
  }
  const auto is_low = [&](Point end) { return !crests.empty() && end.y < box.high.y - bump; };
  const double from = is_low(top.front()) ? crests.front() : -HUGE_VAL;
  const double to = is_low(top.back()) ? crests.back() : HUGE_VAL;
  // An end that is given may lie beyond the other's crest.
  return {crack.from.value_or(from <= crack.to.value_or(from) ? from : -HUGE_VAL),
          crack.to.value_or(to >= crack.from.value_or(to) ? to : HUGE_VAL)};
}

const char* name(Support::Kind kind) {
  return std::array{"wall", "sheet", "nail", "prop", "crack"}.at(static_cast<std::size_t>(kind));
}

const char* name(SupportLimit limit) {
  return std::array{"none", "strength", "pullout", "head", "moment"}.at(
      static_cast<std::size_t>(limit));
}

}  // namespace slipline
