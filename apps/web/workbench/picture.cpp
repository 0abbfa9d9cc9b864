#include <algorithm>
#include <functional>

#include <slipline/diagnosis/failure.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/bounds_panel.hpp>
#include <slipline/viz/figures/bounds_pieces.hpp>
#include <slipline/viz/figures/overlays.hpp>
#include <slipline/viz/figures/solid_mechanism.hpp>
#include <slipline/workbench/picture.hpp>

namespace slipline::workbench {
namespace {

// Pixels beside and below the panel, for its coordinates.
constexpr Point axes_room{44, 22};
// In pixels too: the most between the lines of the grid, the reach of a snap, and the least between
// two handles at which a finger can tell them apart.
constexpr double widest_step = 7;
constexpr double snap_reach = 8;
constexpr double handle_spacing = 20;
// A surveyed line has more than can be set apart, and is told apart by zooming.
constexpr std::size_t most_handles_spread = 80;

bool holds(const Box& outer, const Box& inner) {
  return outer.low.x <= inner.low.x && outer.low.y <= inner.low.y && outer.high.x >= inner.high.x &&
         outer.high.y >= inner.high.y;
}

// `needed` holds the mechanism only if there is one, so only then may the view close in.
Box view_for(const Problem& problem, Box needed, bool has_mechanism, const Screen& screen) {
  const Point room = screen.size - axes_room;
  if (screen.view && screen.is_held) {
    const Point middle = (screen.view->low + screen.view->high) / 2;
    const Point half = screen.view->width() / 2 * Point{1, room.y / room.x};
    return {middle - half, middle + half};
  }
  needed.add({viz::BoundsFrame(problem, {}).view.low, viz::BoundsFrame(problem, {}).view.high});
  const Section section(problem);
  if (problem.ground.water_depth && *problem.ground.water_depth < 5 * section.length)
    needed.add(Point{needed.low.x, section.water_table.front().y - section.length / 5});
  const double width =
      std::max(needed.width(), (needed.height() + needed.width() / 20) * room.x / room.y);
  if (const auto& last = screen.view) {
    const bool fits = std::abs(last->width() * room.y / (last->height() * room.x) - 1) < 1e-3;
    if (fits && holds(*last, needed) && width > (has_mechanism ? 0.65 : 0.1) * last->width())
      return *last;
  }
  const Point size = 1.08 * width * Point{1, room.y / room.x};
  const Point high{needed.high.x + (size.x - needed.width()) / 2,
                   needed.high.y + 0.4 * (size.y - needed.height())};
  return {high - size, high};
}

std::vector<Handle> handles_in(const document::Reading& reading, const Problem& problem,
                               const viz::Panel& panel, const viz::BoundsFrame& frame) {
  return handles_of(reading.problem, problem, panel.box,
                    problem.footing ? panel.load_arrow(problem, frame.footing) : Segment{});
}

Json pixels_json(const viz::Panel& panel, const Polyline& points) {
  Json pixels = Json::array();
  for (const Point point : panel.view(points)) pixels.push_back({axes_room.x + point.x, point.y});
  return pixels;
}

/// The nearest place to its own that is clear of the others, and on the panel.
Point clear_place(Point own, const Polyline& taken, const svg::Canvas& panel) {
  constexpr int ways = 8;
  const auto is_clear = [&](Point place) {
    return holds({{0, 0}, {panel.width(), panel.height()}}, {place, place}) &&
           std::ranges::none_of(taken,
                                [&](Point other) { return norm(other - place) < handle_spacing; });
  };
  for (int i = -1; i < 3 * ways; ++i) {
    const int ring = (i + ways) / ways;
    const Point place = own + 1.1 * handle_spacing * ring * direction(2 * pi * (i - 1) / ways);
    if (is_clear(place)) return place;
  }
  return own;
}

/// One that would lie on another is set beside it, with a line to its own place.
Json place_handles(const std::vector<Handle>& handles, viz::Panel& panel) {
  const auto is_dot_in_view = [&](const Handle& one) {
    return one.area.empty() && holds(panel.box, {one.place, one.place});
  };
  const bool spreads = static_cast<std::size_t>(std::ranges::count_if(handles, is_dot_in_view)) <=
                       most_handles_spread;
  Json placed = Json::array();
  Polyline taken;
  for (const Handle& handle : handles) {
    Json json{{"label", handle.label}, {"path", handle.path}};
    if (!handle.area.empty()) {
      json["area"] = pixels_json(panel, handle.area);
    } else if (is_dot_in_view(handle)) {
      const Point own = panel.view(handle.place);
      const Point at = taken.emplace_back(spreads ? clear_place(own, taken, panel.canvas) : own);
      if (at != own) panel.canvas.line({own, at}, {.stroke = svg::colour::blue});
      json["at"] = {axes_room.x + at.x, at.y};
      json["place"] = {handle.place.x, handle.place.y};
    } else {
      continue;
    }
    placed.push_back(json);
  }
  return placed;
}

void mark_faults(const document::Reading& reading, const std::vector<Stroke>& strokes,
                 viz::Panel& panel) {
  constexpr double ring_radius = 15;
  const svg::Style marked{.stroke = svg::colour::red, .width = 2.5};
  for (const InputError& fault : reading.faults) {
    const Path path(fault.path());
    for (const Stroke& stroke : strokes) {
      if (document::is_within(path, stroke.path) ||
          (fault.place() && document::parent(stroke.path) == path))
        panel.canvas.line(panel.view(stroke.line), marked);
    }
    if (const std::optional<Point> place = fault.place())
      panel.canvas.circle(panel.view(*place), ring_radius, marked);
  }
}

/// A round length in the screen's units, of at most so many pixels.
double grid_step(const Screen& screen, double pixels) {
  const double unit = shown("m", screen.units).size;
  const double metres_a_pixel = screen.view.value().width() / (screen.size.x - axes_room.x);
  return unit * viz::round_length(pixels * metres_a_pixel / unit);
}

// A grid that is drawn on the soil and carried along with it, as in a model test behind glass.
void add_motion(viz::Panel& panel, const std::function<Point(std::size_t, Point)>& body_velocity,
                const std::vector<viz::Piece>& pieces, const viz::BoundsFrame& frame,
                const Section& section) {
  constexpr int samples_a_square = 3;
  const double spacing = 6 / panel.view.scale();
  const auto moved = [&](Point place, Point velocity) {
    return panel.view(place +
                      2 * spacing / std::max(frame.typical_speed, norm(velocity) / 2.5) * velocity);
  };
  const auto grid = viz::grid_velocities(pieces, panel.box, spacing);
  const auto is_moving = [&](int i, int j) {
    return grid.contains({i, j}) && norm(grid.at({i, j})) > 0.03 * frame.typical_speed;
  };
  std::vector<Polyline> from;
  std::vector<Polyline> to;
  for (const auto& [cell, velocity] : grid) {
    for (const int across : {0, 1}) {
      const int up = 1 - across;
      auto [i, j] = cell;
      if ((across == 1 ? j : i) % samples_a_square != 0 || !is_moving(i, j) ||
          is_moving(i - across, j - up))
        continue;
      from.emplace_back();
      to.emplace_back();
      for (; is_moving(i, j); i += across, j += up) {
        const Point place = spacing * Point{i + 0.5, j + 0.5};
        from.back().push_back(panel.view(place));
        to.back().push_back(moved(place, grid.at({i, j})));
      }
    }
  }
  panel.canvas.gliding(from, to, {.stroke = "#3a2a14", .width = 0.7, .opacity = 0.7});
  for (std::size_t index = 0; index < section.bodies.size(); ++index) {
    const Block& body = section.bodies[index];
    Polygon outline = body.is_footing() ? frame.footing : body.outline;
    outline.push_back(outline.front());
    Polygon ends;
    for (const Point corner : outline) ends.push_back(moved(corner, body_velocity(index, corner)));
    panel.canvas.gliding({panel.view(outline)}, {ends}, {.fill = "#6b7280", .opacity = 0.75});
  }
}

/// A mechanism in three dimensions is shown where the section cuts it.
void take_in(const viz::SolidMechanism& mechanism, viz::BoundsFrame& frame) {
  frame.view.add({{mechanism.low.x, mechanism.low.y}, {mechanism.high.x, 0}});
  frame.typical_speed = mechanism.typical_speed;
  frame.high_dissipation = mechanism.high_dissipation;
}

}  // namespace

Json picture_of(const document::Reading& reading, const bounds::Result& whole,
                const Screen& screen) {
  const std::optional<Problem> drawable = reading.drawable();
  if (!drawable) return {};
  const bounds::Result& result = whole.deepest();
  const Problem problem =
      in_setting(*drawable, result.velocity ? result.velocity->setting : whole.setting);
  viz::BoundsFrame frame(problem, result);
  for (const Stroke& stroke : strokes_of(reading.problem, Section(problem), frame.view)) {
    if (reading.is_misdrawn(stroke.path)) frame.view.add(stroke.corners);
  }
  std::optional<viz::SolidMechanism> solid;
  if (result.solid_velocity)
    take_in(solid.emplace(problem.footing.value(), *result.solid_velocity), frame);
  const bool has_mechanism = result.velocity || solid;
  frame.view = view_for(problem, frame.view, has_mechanism, screen);
  const Box& view = frame.view;
  const viz::SectionParts parts(problem, view, screen.units);
  viz::Panel still(view, screen.size.x - axes_room.x);
  viz::Panel motion = still;
  still.add_soils(parts);
  if (const auto& field = result.velocity) {
    const std::vector<viz::Piece> pieces = viz::whole_mechanism(*field, frame);
    still.add_dissipation(pieces, frame.high_dissipation, 3);
    if (screen.shows_mesh)
      still.canvas.paths(still.view(frame.in_view(field->elements)),
                         {.stroke = svg::colour::muted, .width = 0.35}, true);
    const auto of_body = [&](std::size_t index, Point corner) {
      return bounds::body_velocity(*field, parts.section.bodies[index], index, corner);
    };
    add_motion(motion, of_body, pieces, frame, parts.section);
  } else if (const auto& whole_field = result.solid_velocity; solid && whole_field) {
    const std::vector<viz::Piece> pieces =
        viz::upright_cut(*solid, {1, 0, 0}, {{solid->low.x, solid->low.y}, {solid->high.x, 0}});
    still.add_dissipation(pieces, frame.high_dissipation, 3);
    const auto of_footing = [&](std::size_t, Point corner) {
      const Point3 velocity = whole_field->footing_velocity +
                              cross(whole_field->footing_spin,
                                    Point3{corner.x, corner.y + problem.footing.value().depth, 0});
      return Point{velocity.x, velocity.y};
    };
    add_motion(motion, of_footing, pieces, frame, parts.section);
  }
  motion.add_labels(parts.names);  // or a moving body would hide its own
  still.add_ground(parts);
  for (const viz::Overlay& net : viz::overlays_of(parts.section, {}, view, screen.units))
    still.add_strokes(net.strokes);
  still.add_footing(problem, frame.footing);
  still.add_labels(parts.names);
  still.add_skin(frame.skin_mark(whole, parts.section));

  const std::vector<Stroke> strokes = strokes_of(reading.problem, parts.section, view);
  mark_faults(reading, strokes, still);
  const Json handles = place_handles(handles_in(reading, problem, still, frame), still);
  Json lines = Json::array();
  for (const Stroke& stroke : strokes) {
    if (problem.footing.value_or(Footing{}).shape == Shape::strip)
      lines.push_back({{"path", stroke.path}, {"points", pixels_json(still, stroke.line)}});
  }

  const ShownUnit unit = shown("m", screen.units);
  const Point corner{axes_room.x, 0};
  svg::Canvas below(screen.size.x, screen.size.y);
  svg::Canvas above = below;
  still.place_with_axes(below, corner, unit);
  above.place(corner, motion.canvas);
  return {
      {"still", below.document(has_mechanism ? "The section, with the mechanism of the upper bound"
                                             : "The section")},
      {"motion", has_mechanism ? above.document("The mechanism in motion") : ""},
      {"view", {view.low.x, view.low.y, view.high.x, view.high.y}},
      {"unit", {{"name", unit.name}, {"size", unit.size}}},
      {"frame", {corner.x, corner.y, still.canvas.width(), still.canvas.height()}},
      {"handles", handles},
      {"lines", lines}};
}

void drag(const document::Reading& reading, const Screen& screen, const Drag& move, Document& now) {
  const Problem problem = reading.drawable().value();
  const viz::Panel panel(screen.view.value(), screen.size.x - axes_room.x);
  const double scale = panel.view.scale();
  const bool is_by_keys = move.steps != Point{};
  const Snapping snapping{grid_step(screen, move.snaps ? widest_step : 1),
                          move.snaps && !is_by_keys ? snap_reach / scale : 0,
                          strokes_of(reading.problem, Section(problem), panel.box)};
  const Point shift = move.pixels / scale + snapping.step * move.steps;
  for (const Handle& handle : handles_in(reading, problem, panel, {problem, {}})) {
    if (handle.label == move.label)
      handle.move(handle.place + Point{shift.x, -shift.y}, snapping, now);
  }
}

Point place_at(const Screen& screen, Point pixel) {
  const Box view = screen.view.value();
  const double metres_a_pixel = view.width() / (screen.size.x - axes_room.x);
  const Snapping grid{grid_step(screen, widest_step)};
  return {grid.rounded(view.low.x + metres_a_pixel * (pixel.x - axes_room.x)),
          grid.rounded(view.high.y - metres_a_pixel * pixel.y)};
}

}  // namespace slipline::workbench
