#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/heads.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/slabs.hpp>
#include <slipline/viz/figures/contour.hpp>
#include <slipline/viz/figures/section_parts.hpp>

namespace slipline::viz {
namespace {

using Kind = Zone::Kind;

// As shares of the view's width.
constexpr double arrow_length = 0.028;
constexpr double text_height = 0.016;
constexpr double letter_width = 0.008;

Problem with_ground_under_footing(Problem problem) {
  const Section section(problem);
  problem.ground.surface = section.surface;
  problem.ground.slope.reset();
  problem.footing.reset();
  return problem;
}

Polygon in_view(const std::vector<Spot>& corners, const Box& view) {
  auto part = clipped(corners, [&](const Spot& spot) { return spot.place.y - view.low.y; });
  part = clipped(part, [&](const Spot& spot) { return view.high.y - spot.place.y; });
  Polygon polygon;
  // ParaView draws nothing of a polygon that repeats a corner.
  for (std::size_t i = 0; i < part.size(); ++i) {
    if (norm(part[i].place - part[(i + 1) % part.size()].place) > 1e-9 * view.width())
      polygon.push_back(part[i].place);
  }
  return polygon;
}

void add_areas(const Slabs& slabs, const Box& view, SectionParts& parts) {
  for (std::size_t i = 0; i < slabs.stacks.size(); ++i) {
    const double left = std::max(i == 0 ? view.low.x : slabs.stations[i - 1], view.low.x);
    const double right =
        std::min(i == slabs.stations.size() ? view.high.x : slabs.stations[i], view.high.x);
    const Slabs::Stack& stack = slabs.stacks[i];
    for (std::size_t k = 1; k < stack.size() && left < right; ++k) {
      const auto floor = [&](double x) {
        return k + 1 < stack.size() ? stack[k + 1].top_at(x)
                                    : std::min(view.low.y, stack[k].top_at(x));
      };
      const Polygon piece = in_view({{{left, floor(left)}},
                                     {{right, floor(right)}},
                                     {{right, stack[k].top_at(right)}},
                                     {{left, stack[k].top_at(left)}}},
                                    view);
      if (piece.size() < 3) continue;
      parts.areas[stack[k].zone].push_back(piece);
      if (stack[k].submerged && parts.section.zones[stack[k].zone].kind == Kind::air)
        parts.open_water.push_back(piece);
    }
  }
}

void add_borders(const Section& section, const Box& view, SectionParts& parts) {
  for (const Segment& piece :
       arrangement(section.lines(view.low.x, view.high.x), section.tolerance / 8)) {
    const int left = section.zone_at(section.beyond(piece.at(0.5), -piece.normal()));
    const int right = section.zone_at(section.beyond(piece.at(0.5), piece.normal()));
    if (left == right ||
        (section.zones[left].kind == Kind::air && section.zones[right].kind == Kind::air))
      continue;
    auto line = clipped(std::vector<Spot>{{piece.from}, {piece.to}},
                        [&](const Spot& spot) { return spot.place.y - view.low.y; });
    line = clipped(line, [&](const Spot& spot) { return spot.place.x - view.low.x; });
    line = clipped(line, [&](const Spot& spot) { return view.high.x - spot.place.x; });
    Polyline points;
    for (const Spot& spot : line) points.push_back(spot.place);
    if (points.size() > 1) parts.borders.push_back(points);
  }
}

/// Each name goes where its zone is thickest along the whole of it.
void add_names(const Slabs& slabs, const Box& view, SectionParts& parts) {
  constexpr int columns = 120;
  constexpr int rows = 90;
  const Point step{view.width() / columns, view.height() / rows};
  const auto place = [&](int i, int j) {
    return view.low + Point{(i + 0.5) * step.x, (j + 0.5) * step.y};
  };
  std::vector<int> grid(std::size_t{columns} * rows);
  for (int i = 0; i < columns * rows; ++i) grid[i] = slabs.at(place(i % columns, i / columns)).zone;
  for (int zone = 1; zone < std::ssize(parts.areas); ++zone) {
    const Zone& named = parts.section.zones[zone];
    const int reach =
        static_cast<int>(letter_width * columns * static_cast<double>(named.name.size()) / 2) + 1;
    const int least = static_cast<int>(text_height * view.width() / step.y / 2);
    int best = least - 1;
    for (int at = 0; at < columns * rows; ++at) {
      const int i = at % columns;
      const int j = rows - 1 - at / columns;
      const auto is_clear = [&](int row) {
        return row >= 0 && row < rows &&
               std::all_of(&grid[row * columns + i - reach], &grid[row * columns + i + reach] + 1,
                           [&](int other) { return other == zone; });
      };
      int room = -1;
      while (grid[j * columns + i] == zone && i > reach && i + reach < columns - 1 &&
             room < least + 4 && is_clear(j - room - 1) && is_clear(j + room + 1))
        ++room;
      if (room <= best) continue;
      if (best >= least) parts.names.pop_back();
      const bool is_central =
          !named.outline.empty() && slabs.at(centroid(named.outline)).zone == zone;
      parts.names.push_back({is_central ? centroid(named.outline) : place(i, j), named.name});
      best = room;
    }
    if (best < least && !named.outline.empty() && !parts.areas[zone].empty())
      parts.names.push_back(
          {{centroid(named.outline).x,
            std::ranges::max(named.outline, {}, &Point::y).y + text_height * view.width()},
           named.name});
  }
}

void add_pressure(const Slabs& slabs, const Pressure& pressure, bool spares_bodies, const Box& view,
                  double lift, Units units, SectionParts& parts) {
  const double from = std::max(pressure.from.value_or(view.low.x), view.low.x);
  const double to = std::min(pressure.to.value_or(view.high.x), view.high.x);
  if (pressure.value == 0 || from >= to) return;
  const double length = arrow_length * view.width();
  const int count = static_cast<int>(std::ceil(1.4 * (to - from) / length));
  std::vector<Point> tails;
  for (int i = 0; i <= count; ++i) {
    const double x = std::clamp(from + (to - from) * i / count, from + 1e-3 * (to - from),
                                to - 1e-3 * (to - from));
    const Slabs::Stack& stack = slabs.stack_at(x);
    const Point head{x, std::ranges::find(stack, false, &Trapezoid::is_open)->top_at(x)};
    const auto is_body = [&](double side) {
      return parts.section.body_of(
                 parts.section.zone_at(head + Point{0, side * parts.section.tolerance})) >= 0;
    };
    if (spares_bodies && (is_body(-1) || is_body(1))) continue;
    parts.arrows.push_back(
        {tails.emplace_back(head + Point{0, (lift + 1) * length}), head + Point{0, lift * length}});
  }
  if (!tails.empty())
    parts.values.push_back({tails[tails.size() / (spares_bodies ? 6 : 2)] + Point{0, 0.4 * length},
                            phrase("{:g}{}", kilopascals(pressure.value),
                                   pressure.dead || spares_bodies ? "" : ", live")
                                .in(units)});
}

void add_loads(const Slabs& slabs, const Box& view, Units units, SectionParts& parts) {
  const Section& section = parts.section;
  const double length = arrow_length * view.width();
  add_pressure(slabs, section.surcharge, true, view, 0, units, parts);
  for (const Pressure& pressure : section.pressures)
    add_pressure(slabs, pressure, false, view, section.surcharge.value > 0 ? 1.1 : 0, units, parts);
  const auto add_force = [&](Point at, Point force, bool is_dead) {
    if (force == Point{}) return;
    const Point tail = at - 2.5 * length * unit(force);
    parts.arrows.push_back({tail, at});
    parts.values.push_back(
        {tail + Point{0, (force.y > 0 ? -0.5 : 0.5) * length},
         phrase("{:.4g}{}", kilonewtons_per_metre(norm(force)), is_dead ? "" : ", live")
             .in(units)});
  };
  for (const Block& body : section.bodies) {
    if (!body.is_footing()) add_force(body.at.value(), body.force, body.dead);
  }
  for (const PointLoad& load : section.supports.loads) add_force(load.at, load.force, load.dead);
  if (section.kh == 0 && section.kv == 0) return;
  const Point middle{view.high.x - 4 * length, view.high.y - 1.5 * length};
  const Point half = 0.8 * length * unit({section.kh, -section.kv});
  parts.arrows.push_back({middle - half, middle + half});
  parts.values.push_back(
      {middle + Point{0, length}, fmt::format("kh = {:g}, kv = {:g}", section.kh, section.kv)});
}

}  // namespace

SectionParts::SectionParts(const Problem& problem, const Box& view, Units units)
    : section(problem) {
  const Section ground(with_ground_under_footing(problem));
  const Slabs slabs(ground);
  areas.resize(ground.zones.size());
  add_areas(slabs, view, *this);
  add_borders(ground, view, *this);
  if (ground.zones.size() > 2 || !problem.ground.layers[0].name.empty())
    add_names(slabs, view, *this);
  add_loads(slabs, view, units, *this);
  supports = support_strokes(problem, section, view);
  if (section.water_table.empty()) return;
  const bool has_free_surface = section.heads && !section.heads->summary.free_surface.empty();
  const Polyline& table =
      has_free_surface ? section.heads->summary.free_surface : section.water_table;
  std::ranges::copy_if(table, std::back_inserter(water_table),
                       [&](Point point) { return point.x > view.low.x && point.x < view.high.x; });
  water_table.insert(water_table.begin(), {view.low.x, height_at(table, view.low.x)});
  water_table.push_back({view.high.x, height_at(table, view.high.x)});
}

Box subject_of(const Problem& problem) {
  const Section section(problem);
  Box box;
  for (const Block& body : section.bodies) {
    for (const Point corner : body.outline)
      box.add({corner - body.size / 2 * Point{1, 1}, corner + Point{body.size / 2, 0}});
  }
  if (!problem.footing)
    box.add({section.extent.low - Point{section.length / 2, section.length / 5},
             section.extent.high + Point{section.length / 5, 0}});
  return box;
}

}  // namespace slipline::viz
