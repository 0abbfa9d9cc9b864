#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/workbench/handles.hpp>

namespace slipline::workbench {
namespace {

using document::item;

// In degrees.
constexpr double inclination_step = 1;
constexpr double slope_step = 0.25;
// As a share of the view's width: the height of a pressure's arrows.
constexpr double arrows_height = 0.028;

std::string angle_text(double angle, double step) {
  return document::number_text(step * std::round(degrees(angle) / step));
}

class Handles {
 public:
  Handles(const Problem& as_drawn, const Problem& problem, const Box& view)
      : as_drawn_(as_drawn), problem_(problem), section_(problem), view_(view) {}

  void add_footing(const Segment& load) {
    const Footing footing = problem_.footing.value();
    const double base = load.to.y;
    const Point corner{footing.x + footing.width / 2, base};
    all.push_back({"Footing: width and depth", corner,
                   [=](Point to, const Snapping& snapping, Document& now) {
                     if (std::abs(to.x - corner.x) >= snapping.step / 2)
                       now.set_length(
                           "/footing/width",
                           std::max(snapping.rounded(2 * (to.x - footing.x)), 2 * snapping.step));
                     if (std::abs(to.y - base) >= snapping.step / 2)
                       now.set_length("/footing/depth",
                                      std::max(snapping.rounded(base + footing.depth - to.y), 0.0));
                   }});
    if (is_drawn(problem_) && !problem_.ground.slope && footing.shape == Shape::strip) {
      add_length("Footing: position", {footing.x - footing.width / 2, base}, "/footing/x",
                 footing.x, {1, 0}, -HUGE_VAL);
    }
    add_length("Load: eccentricity", load.to, "/load/eccentricity", problem_.load.eccentricity,
               {1, 0}, -HUGE_VAL);
    all.push_back({"Load: inclination", load.from, [=](Point to, const Snapping&, Document& now) {
                     now.set(
                         "/load/inclination",
                         angle_text(std::atan2(load.to.x - to.x, to.y - base), inclination_step));
                   }});
  }

  void add_slope() {
    const Point crest = section_.surface.front();
    if (problem_.footing)
      add_length("Slope: crest", crest, "/ground/slope/setback",
                 problem_.ground.slope.value().setback, {1, 0}, 0);
    const Point toe = section_.surface.back();
    all.push_back(
        {"Slope: toe", toe, [=](Point to, const Snapping& snapping, Document& now) {
           const double height =
               std::max(crest.y - snapping.moved(toe, to, "/ground/surface").y, snapping.step);
           now.set_length("/ground/slope/height", height);
           now.set("/ground/slope/angle",
                   angle_text(std::atan2(height, std::max(to.x - crest.x, 0.0)), slope_step));
         }});
  }

  void add_ground() {
    const Ground& ground = as_drawn_.ground;
    add_points(ground.surface, "/ground/surface", true);
    add_points(ground.water_table, "/ground/water_table", true);
    if (ground.water_depth) {
      add_length("Water depth", place_on(section_.water_table, {0.88, 0.36, 0.58}),
                 "/ground/water_depth", *ground.water_depth, {0, -1}, 0);
    }
    for (std::size_t i = 0; i + 1 < ground.layers.size(); ++i) {
      const Layer& layer = ground.layers[i];
      add_points(layer.bottom, item("/layer", i) + "/bottom", true);
      if (!layer.thickness || !layer.bottom.empty()) continue;
      add_length(fmt::format("Thickness of layer {}", i + 1),
                 place_on(section_.zones[i + 1].bottom, {0.95, 0.29, 0.51}),
                 item("/layer", i) + "/thickness", *layer.thickness, {0, -1}, std::nullopt);
    }
    for (std::size_t i = 0; i < ground.regions.size(); ++i)
      add_outline(ground.regions[i].outline, item("/region", i));
  }

  void add_bodies() {
    for (std::size_t i = 0; i < as_drawn_.bodies.size(); ++i) {
      const Body& body = as_drawn_.bodies[i];
      const Path path = item("/body", i);
      add_outline(body.outline, path);
      if ((body.force == Point{} && !body.at) || signed_area(body.outline) == 0) continue;
      const Point at = body.at.value_or(centroid(body.outline));
      all.push_back({fmt::format("Force on body {}", i + 1), at,
                     [=](Point to, const Snapping& snapping, Document& now) {
                       now.set_point(path + "/at",
                                     nearest_in(body.outline, snapping.moved(at, to, "")));
                     }});
    }
  }

  void add_supports() {
    const auto add_lines = [&](const auto& items, const char* list) {
      for (std::size_t i = 0; i < items.size(); ++i)
        add_points(items[i].line, item(list, i) + "/line", false);
    };
    add_lines(as_drawn_.walls, "/wall");
    add_lines(as_drawn_.sheets, "/sheet");
    add_lines(as_drawn_.nails, "/nail");
    add_lines(as_drawn_.ground.drains, "/drain");
    const auto add_places = [&](const auto& items, const char* list) {
      for (std::size_t i = 0; i < items.size(); ++i) {
        const Path path = item(list, i);
        all.push_back({document::label_of(schema(), path), items[i].at,
                       [path, at = items[i].at](Point to, const Snapping& snapping, Document& now) {
                         now.set_point(path + "/at", snapping.moved(at, to, ""));
                       },
                       path});
      }
    };
    add_places(as_drawn_.props, "/prop");
    add_places(as_drawn_.line_loads, "/line_load");
    const Crack crack = as_drawn_.crack.value_or(Crack{});
    for (const auto& [key, x] : {std::pair("from", crack.from), {"to", crack.to}}) {
      if (x)
        add_length(fmt::format("Crack: {}", key),
                   {*x, height_at(section_.surface, *x) - crack.depth}, Path("/crack/") + key, *x,
                   {1, 0}, -HUGE_VAL);
    }
  }

  void add_pressures() {
    const double height = arrows_height * view_.width();
    const auto on_surface = [&](double x, double lift) {
      return Point{x, height_at(section_.surface, x) + lift};
    };
    for (std::size_t i = 0; i < as_drawn_.pressures.size(); ++i) {
      const Pressure& pressure = as_drawn_.pressures[i];
      const Path path = item("/pressure", i);
      for (const auto& [key, x] : {std::pair("from", pressure.from), {"to", pressure.to}}) {
        if (x)
          add_length(fmt::format("Pressure {}: {}", i + 1, key), on_surface(*x, height / 2),
                     path + '/' + key, *x, {1, 0}, -HUGE_VAL);
      }
      if (!pressure.from || !pressure.to) continue;
      const double from = *pressure.from;
      const double to = *pressure.to;
      all.push_back({document::label_of(schema(), path),
                     {from, 0},
                     [=](Point place, const Snapping& snapping, Document& now) {
                       const double shift = snapping.rounded(place.x - from);
                       now.set_length(path + "/from", from + shift);
                       now.set_length(path + "/to", to + shift);
                     },
                     path,
                     {on_surface(from, 0), on_surface(to, 0), on_surface(to, height),
                      on_surface(from, height)}});
    }
  }

  std::vector<Handle> all;

 private:
  /// At the first of these shares of the view's width at which the line is in the ground.
  [[nodiscard]] Point place_on(const Polyline& line, const std::vector<double>& shares) const {
    Polyline places;
    for (const double share : shares) {
      const double x = view_.low.x + share * view_.width();
      places.push_back({x, height_at(line, x)});
    }
    const auto found = std::ranges::find_if(
        places, [&](Point place) { return place.y <= height_at(section_.surface, place.x); });
    return found == places.end() ? places[0] : *found;
  }

  /// A length that grows as the handle goes one way. With no `least` it is at least one step.
  void add_length(const std::string& label, Point place, const Path& path, double value, Point way,
                  std::optional<double> least) {
    all.push_back({label, place, [=](Point to, const Snapping& snapping, Document& now) {
                     const double change = dot(to - place, way);
                     if (std::abs(change) >= snapping.step / 2)
                       now.set_length(path, std::max(snapping.rounded(value + change),
                                                     least.value_or(snapping.step)));
                   }});
  }

  // The points of a line cannot pass each other.
  void add_points(const Polyline& points, const Path& path, bool is_line) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Point from = points[i];
      const double left = is_line && i > 0 ? std::min(points[i - 1].x, from.x) : -HUGE_VAL;
      const double right =
          is_line && i + 1 < points.size() ? std::max(points[i + 1].x, from.x) : HUGE_VAL;
      all.push_back({document::label_of(schema(), item(path, i)), from,
                     [=](Point to, const Snapping& snapping, Document& now) {
                       const Point place = snapping.moved(from, to, path);
                       now.set_point(item(path, i), {std::clamp(place.x, left, right), place.y});
                     },
                     item(path, i)});
    }
  }

  void add_outline(const Polygon& outline, const Path& table) {
    const Path path = table + "/outline";
    all.push_back({document::label_of(schema(), table), outline[0],
                   [=](Point to, const Snapping& snapping, Document& now) {
                     const Point shift = snapping.shifted(outline, to - outline[0], path);
                     for (std::size_t i = 0; i < outline.size(); ++i)
                       now.set_point(item(path, i), outline[i] + shift);
                   },
                   table, outline});
    add_points(outline, path, false);
  }

  const Problem& as_drawn_;
  const Problem& problem_;
  Section section_;
  Box view_;
};

}  // namespace

std::vector<Handle> handles_of(const Problem& as_drawn, const Problem& problem, const Box& view,
                               const Segment& load) {
  Handles handles(as_drawn, problem, view);
  if (problem.footing) handles.add_footing(load);
  if (problem.ground.slope) handles.add_slope();
  handles.add_ground();
  handles.add_bodies();
  handles.add_pressures();
  handles.add_supports();
  return handles.all;
}

}  // namespace slipline::workbench
