#include <cmath>
#include <optional>

#include <slipline/workbench/snapping.hpp>

namespace slipline::workbench {
namespace {

using document::item;

struct Nearest {
  void offer(Point candidate, Point to) {
    if (norm(candidate - to) >= distance) return;
    distance = norm(candidate - to);
    shift = candidate - to;
  }

  double distance = 0;
  std::optional<Point> shift;
};

/// Of points that lie on the grid, the least shift that sets one on a corner, or else on a line.
std::optional<Point> shift_to_rest(const Snapping& snapping, const Polyline& points,
                                   const Path& own) {
  Nearest corner{snapping.reach};
  Nearest line{snapping.reach};
  for (const Stroke& stroke : snapping.strokes) {
    if (stroke.path == own) continue;
    for (const Point point : points) {
      for (const Point other : stroke.corners) corner.offer(other, point);
      for (const Segment& piece : segments_of(stroke.line)) {
        // Along one axis only, so that the other coordinate stays round.
        const double share = piece.share_by_axis(point);
        if (share >= 0 && share <= 1) line.offer(piece.at(share), point);
      }
    }
  }
  return corner.shift ? corner.shift : line.shift;
}

}  // namespace

std::vector<Stroke> strokes_of(const Problem& as_drawn, const Section& section, const Box& view) {
  std::vector<Stroke> strokes;
  const auto add_line = [&](const Path& path, const Polyline& drawn, const Polyline& written_out) {
    Polyline line = drawn.empty() ? written_out : drawn;
    if (line.empty()) return;
    const Polyline corners = drawn.empty() && line.size() == 1 ? Polyline() : line;
    line.insert(line.begin(), {std::min(view.low.x, line.front().x), line.front().y});
    line.push_back({std::max(view.high.x, line.back().x), line.back().y});
    strokes.push_back({path, corners, line});
  };
  const auto add_outline = [&](const Path& table, const Polygon& outline) {
    strokes.push_back({table + "/outline", outline, outline});
    strokes.back().line.push_back(outline.front());
  };
  const Ground& ground = as_drawn.ground;
  add_line("/ground/water_table", ground.water_table, section.water_table);
  for (std::size_t i = 0; i + 1 < ground.layers.size(); ++i)
    add_line(item("/layer", i) + "/bottom", ground.layers[i].bottom, section.zones[i + 1].bottom);
  add_line("/ground/surface", ground.surface, section.surface);
  for (std::size_t i = 0; i < ground.regions.size(); ++i)
    add_outline(item("/region", i), ground.regions[i].outline);
  for (std::size_t i = 0; i < as_drawn.bodies.size(); ++i)
    add_outline(item("/body", i), as_drawn.bodies[i].outline);
  const auto add_paths = [&](const auto& items, const char* list) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].line.size() > 1)
        strokes.push_back({item(list, i) + "/line", items[i].line, items[i].line});
    }
  };
  add_paths(as_drawn.walls, "/wall");
  add_paths(as_drawn.sheets, "/sheet");
  add_paths(as_drawn.nails, "/nail");
  add_paths(ground.drains, "/drain");
  return strokes;
}

double Snapping::rounded(double length) const { return std::round(length / step) * step; }

Point Snapping::moved(Point from, Point to, const Path& own) const {
  const auto on_grid = [&](double old, double now) {
    return std::abs(now - old) < step / 2 ? old : rounded(now);
  };
  const Point place{on_grid(from.x, to.x), on_grid(from.y, to.y)};
  return place + shift_to_rest(*this, {place}, own).value_or(Point{});
}

Point Snapping::shifted(const Polygon& outline, Point shift, const Path& own) const {
  const Point whole{rounded(shift.x), rounded(shift.y)};
  Polygon corners = outline;
  for (Point& corner : corners) corner = corner + whole;
  return whole + shift_to_rest(*this, corners, own).value_or(Point{});
}

}  // namespace slipline::workbench
