#include <algorithm>

#include <slipline/model/slabs.hpp>
#include <slipline/viz/figures/support_parts.hpp>

namespace slipline::viz {
namespace {

using Kind = Support::Kind;
namespace colour = svg::colour;

constexpr const char* tie_colour = "#8e3a6b";
// As shares of the view's width.
constexpr double prop_length = 0.05;
constexpr double mark_size = 0.006;
constexpr int range_marks = 12;

/// A strut from the side that is open, with a foot on what it bears against.
std::vector<Polyline> prop_lines(const Section& section, const Link& link, const Box& view) {
  Point away = prop_length * view.width() * link.direction;
  if (section.zones[section.zone_at(link.at + away / 2)].kind != Zone::Kind::air) away = -away;
  const Point foot = link.at + away;
  const Point across = 2 * mark_size / prop_length * perpendicular(away);
  return {{link.at, foot}, {foot - across, foot + across}};
}

std::vector<Polyline> crack_range_lines(const Crack& crack, const Section& section,
                                        const Box& view) {
  const auto [first, last] = crack_range(crack, section);
  const double from = std::max(first, view.low.x);
  const double to = std::min(last, view.high.x);
  const Polyline top = Slabs(section).soil_top(section);
  std::vector<Polyline> lines;
  for (int i = 0; i < range_marks && from < to; ++i) {
    const double x = from + (to - from) * (i + 0.5) / range_marks;
    lines.push_back({{x, height_at(top, x)}, {x, height_at(top, x) - crack.depth}});
  }
  return lines;
}

}  // namespace

std::vector<Strokes> support_strokes(const Problem& problem, const Section& section,
                                     const Box& view) {
  Strokes drains{"drains", {.stroke = "#56b4e9", .width = 3.5}};
  Strokes sheets{"sheets", {.stroke = colour::green, .width = 1.8}, {}, Kind::sheet};
  Strokes tendons{"free lengths", {.stroke = tie_colour, .width = 0.9}};
  Strokes nails{"nails", {.stroke = tie_colour, .width = 2.2}, {}, Kind::nail};
  Strokes props{"props", {.width = 2.2}};
  Strokes walls{"walls", {.width = 3.5}, {}, Kind::wall};
  Strokes crack{"crack", {.stroke = colour::red, .width = 2.5}};
  Strokes water{"water in the crack", {.stroke = colour::blue, .width = 1.2}};
  Strokes range{"range of the crack", {.stroke = colour::red, .dash = "3 3"}};
  for (const Drain& drain : section.drains) drains.lines.push_back(drain.line);
  for (const Support& support : section.supports.all) {
    const Polyline whole{support.whole.from, support.whole.to};
    if (support.kind == Kind::wall) walls.lines.push_back(whole);
    if (support.kind == Kind::sheet) sheets.lines.push_back(whole);
    if (support.kind == Kind::nail) tendons.lines.push_back(whole);
    if (support.kind == Kind::nail && support.line)
      nails.lines.push_back({support.line->from, support.line->to});
    if (support.kind != Kind::crack) continue;
    crack.lines.push_back(whole);
    if (support.water_level > whole[1].y)
      water.lines.push_back({{whole[1].x, support.water_level}, whole[1]});
  }
  for (const Link& link : section.supports.links) {
    if (section.supports.all[link.owner].kind == Kind::prop)
      std::ranges::copy(prop_lines(section, link, view), std::back_inserter(props.lines));
  }
  if (problem.crack && crack.lines.empty())
    range.lines = crack_range_lines(*problem.crack, section, view);
  std::vector<Strokes> all{drains, sheets, tendons, nails, props, walls, crack, water, range};
  std::erase_if(all, [](const Strokes& strokes) { return strokes.lines.empty(); });
  return all;
}

}  // namespace slipline::viz
