#include <algorithm>

#include <slipline/diagnosis/failure.hpp>
#include <slipline/viz/figures/bounds_panel.hpp>
#include <slipline/viz/figures/bounds_pieces.hpp>
#include <slipline/workbench/picture.hpp>

namespace slipline::workbench {
namespace {

// Pixels beside and below the panel, for its coordinates.
constexpr Point axes_room{40, 22};

bool holds(const Box& outer, const Box& inner) {
  return outer.low.x <= inner.low.x && outer.low.y <= inner.low.y && outer.high.x >= inner.high.x &&
         outer.high.y >= inner.high.y;
}

// `needed` holds the mechanism only if there is one, so only then may the view close in.
Box view_for(const Problem& problem, Box needed, bool has_mechanism, const Screen& screen) {
  const Point room = screen.size - axes_room;
  needed.add({viz::BoundsFrame(problem, {}).view.low, viz::BoundsFrame(problem, {}).view.high});
  const Section section(problem);
  if (problem.ground.water_depth && *problem.ground.water_depth < 5 * section.length)
    needed.add(Point{needed.low.x, section.water_table.front().y - section.length / 5});
  const double width =
      std::max(needed.width(), (needed.height() + needed.width() / 20) * room.x / room.y);
  if (const auto& last = screen.view) {
    const bool fits = std::abs(last->width() * room.y / (last->height() * room.x) - 1) < 1e-3;
    if (fits && (screen.is_held ||
                 (holds(*last, needed) && width > (has_mechanism ? 0.65 : 0.1) * last->width())))
      return *last;
  }
  const Point size = 1.08 * width * Point{1, room.y / room.x};
  const Point high{needed.high.x + (size.x - needed.width()) / 2,
                   needed.high.y + 0.4 * (size.y - needed.height())};
  return {high - size, high};
}

std::vector<Handle> handles_in(const Problem& problem, const viz::Panel& panel,
                               const viz::BoundsFrame& frame) {
  return handles_of(problem, panel.box,
                    problem.footing ? panel.load_arrow(problem, frame.footing) : Segment{});
}

// A grid that is drawn on the soil and carried along with it, as in a model test behind glass.
void add_motion(viz::Panel& panel, const bounds::VelocityField& field,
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
    for (const Point corner : outline)
      ends.push_back(moved(corner, bounds::body_velocity(field, body, index, corner)));
    panel.canvas.gliding({panel.view(outline)}, {ends}, {.fill = "#6b7280", .opacity = 0.75});
  }
}

}  // namespace

Json picture_of(const Problem& problem, const bounds::Result& whole, const Screen& screen) {
  const bounds::Result& result = whole.deepest();
  viz::BoundsFrame frame(problem, result);
  frame.view = view_for(problem, frame.view, result.velocity.has_value(), screen);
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
    add_motion(motion, *field, pieces, frame, parts.section);
  }
  still.add_ground(parts);
  still.add_footing(problem, frame.footing);
  still.add_labels(parts.names);
  still.add_skin(frame.skin_mark(whole, parts.section));

  const Point corner{axes_room.x, 0};
  svg::Canvas below(screen.size.x, screen.size.y);
  svg::Canvas above = below;
  still.place_with_axes(below, corner, shown("m", screen.units));
  above.place(corner, motion.canvas);
  Json handles = Json::array();
  for (const Handle& handle : handles_in(problem, still, frame)) {
    const Point at = corner + still.view(handle.place);
    if (holds(view, {handle.place, handle.place}))
      handles.push_back({{"label", handle.label}, {"x", at.x}, {"y", at.y}});
  }
  return {{"still",
           below.document(result.velocity ? "The section, with the mechanism of the upper bound"
                                          : "The section")},
          {"motion", result.velocity ? above.document("The mechanism in motion") : ""},
          {"view", {view.low.x, view.low.y, view.high.x, view.high.y}},
          {"handles", handles}};
}

void drag(const Problem& problem, const Screen& screen, const std::string& label, Point pixels,
          Point steps, Json& typed) {
  const viz::Panel panel(screen.view.value(), screen.size.x - axes_room.x);
  const double step = viz::round_length(7 / panel.view.scale());
  const Point shift = pixels / panel.view.scale() + step * steps;
  for (const Handle& handle : handles_in(problem, panel, {problem, {}})) {
    if (handle.label == label) handle.move(handle.place + Point{shift.x, -shift.y}, step, typed);
  }
}

}  // namespace slipline::workbench
