#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/document/relevance.hpp>
#include <slipline/document/short_forms.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/display_units.hpp>
#include <slipline/model/zone_survey.hpp>

namespace slipline::document {
namespace {

// A new slope, which most soils can stand at, and a new water table.
constexpr const char* new_slope_angle = "1V:2H";
constexpr double new_slope_height = 3;
constexpr double new_setback = 1;
constexpr double new_water_depth = 1;

Box extent_of(const Polyline& points) {
  Box box;
  box.add(points);
  return box;
}

Polyline lowered_by(Polyline line, double depth) {
  for (Point& point : line) point.y -= depth;
  return line;
}

/// The line from which this layer's thickness counts. One point stands for a level line.
Polyline line_above(const Problem& problem, std::size_t layer) {
  Polyline line{{0, top_of(problem)}};
  for (std::size_t i = 0; i < layer; ++i) {
    const Layer& above = problem.ground.layers[i];
    line = above.bottom.empty() ? lowered_by(line, above.thickness.value_or(0)) : above.bottom;
  }
  return line;
}

/// The least and the greatest height of one line over another.
std::pair<double, double> heights_between(const Polyline& upper, const Polyline& lower,
                                          double size) {
  std::vector<double> heights;
  for (const Polyline* line : {&upper, &lower}) {
    for (const Point point : *line) {
      // On both sides, since a line may have a step.
      for (const double side : {-drawing_tolerance * size, drawing_tolerance * size}) {
        const auto level = [&](const Polyline& one) {
          return piece_over(one, point.x + side).y_at(point.x);
        };
        heights.push_back(level(upper) - level(lower));
      }
    }
  }
  const auto [least, most] = std::ranges::minmax(heights);
  return {least, most};
}

bool has_coordinates(const Document& document) {
  Document rest = document;
  for (const char* path : {"/ground/surface", "/footing"}) rest.erase(path);
  return is_drawn(Reading(rest).problem);
}

/// Moves every coordinate, for a short form that must lie at the origin.
void shift_section(Editor& editor, Point shift) {
  Document& now = editor.now;
  const auto move = [&](const Path& path, double by) {
    if (by == 0 || !now.has(path)) return;
    editor.require_read({path});
    now.set_length(path, now.length(path).value() + by);
  };
  const auto move_point = [&](const Path& path) {
    move(item(path, 0), shift.x);
    move(item(path, 1), shift.y);
  };
  for_each_key(editor.schema, editor.before, [&](const Path& path, const Key& key) {
    if (key.holds == Holds::pair && key.column.dimension == Dimension::length) move_point(path);
    for (std::size_t i = 0; key.is_points() && !key.is_curve() && i < now.count(path); ++i)
      move_point(item(path, i));
    if (key.name() == "from" || key.name() == "to") move(path, shift.x);
  });
  editor.shift = shift;
  if (shift != Point{} && has_coordinates(now))
    editor.tell(
        surface_choice,
        "Every coordinate has shifted alike, since this form of surface starts from the origin.");
}

// Behind a simple slope a surcharge ends at the crest. On a drawn surface it would not.
void write_surcharge_as_pressures(Editor& editor, const Section& section) {
  const double crest = section.surcharge.to.value();
  std::vector<ZoneSurvey::Stretch> loaded;
  for (ZoneSurvey::Stretch stretch : ZoneSurvey(section).uppermost) {
    stretch.to = std::min(stretch.to, crest);
    if (stretch.to - stretch.from <= section.tolerance || section.body_of(stretch.zone) >= 0)
      continue;
    if (!loaded.empty() && stretch.from - loaded.back().to <= section.tolerance) {
      loaded.back().to = stretch.to;
    } else {
      loaded.push_back(stretch);
    }
  }
  Document& now = editor.now;
  for (const ZoneSurvey::Stretch& stretch : loaded) {
    const Path path = item("/pressure", now.count("/pressure"));
    now.set(path, {{"value", now.text("/ground/surcharge")}, {"dead", "true"}});
    if (std::isfinite(stretch.from)) now.set_length(path + "/from", stretch.from);
    now.set_length(path + "/to", stretch.to);
  }
  now.erase("/ground/surcharge");
  editor.tell(surface_choice,
              "The surcharge is now a dead pressure, so that it still ends at the crest.");
}

void draw_surface(Editor& editor) {
  Document& now = editor.now;
  if (!now.has("/ground/slope")) return now.set_points("/ground/surface", level_line(editor, 0));
  editor.require_read({"/ground/slope", "/ground/surcharge", "/footing/width", "/footing/x"});
  const Problem problem = drawable_before(editor);
  if (!problem.ground.slope) throw InputError("give the slope an angle first");
  const Section section(problem);
  now.erase("/ground/slope");
  now.set_points("/ground/surface", section.surface);
  if (problem.ground.surcharge > 0) write_surcharge_as_pressures(editor, section);
}

void add_slope(Editor& editor) {
  Document& now = editor.now;
  now.set("/ground/slope/angle", new_slope_angle);
  now.set_length("/ground/slope/height", now.round_length(new_slope_height));
  if (now.has("/footing")) now.set_length("/ground/slope/setback", now.round_length(new_setback));
}

/// As an angle or a ratio, whichever is shorter. The points were themselves rounded, and 25° must
/// not come back as 24.9999999999°.
std::string gradient_text(double rise, double run) {
  const std::string angle = fmt::format("{:.10g}", degrees(std::atan2(rise, run)));
  const std::string ratio = fmt::format("1V:{:.10g}H", run / rise);
  return ratio.size() < angle.size() ? ratio : angle;
}

void simplify_to_slope(Editor& editor, const Problem& problem) {
  const Polyline surface = Section(problem).surface;
  const Box box = extent_of(surface);
  const Point crest{surface.front().x, box.high.y};
  const Point toe{surface.back().x, box.low.y};
  const double edge = problem.footing ? problem.footing->x + problem.footing->width / 2 : crest.x;
  const bool is_same =
      crest.x >= edge && std::ranges::all_of(surface, [&](Point point) {
        return Segment{crest, toe}.distance(point) <= drawing_tolerance * box.height();
      });
  Document& now = editor.now;
  shift_section(editor, {problem.footing ? 0 : -crest.x, -crest.y});
  now.set("/ground/slope/angle", gradient_text(box.height(), toe.x - crest.x));
  now.set_length("/ground/slope/height", box.height());
  if (problem.footing) now.set_length("/ground/slope/setback", std::max(crest.x - edge, 0.0));
  if (!is_same)
    editor.tell(surface_choice,
                "The section has changed: one slope of the same height and length replaces the "
                "drawn surface.");
  if (problem.ground.surcharge > 0)
    editor.tell("/ground/surcharge",
                "The section has changed: the surcharge now ends at the crest.");
}

}  // namespace

double top_of(const Problem& problem) {
  return problem.ground.surface.empty() ? 0 : extent_of(problem.ground.surface).high.y;
}

Problem drawable_before(const Editor& editor) {
  const std::optional<Problem> problem = editor.reading.drawable();
  if (!problem) throw InputError("mend the section first");
  return *problem;
}

double usual_size(const Editor& editor) {
  const Problem problem = drawable_before(editor);
  const Section section(problem);
  constexpr double of_empty_ground = 2;
  const bool is_empty = !problem.footing && section.extent.width() == 0 && section.relief == 0;
  const double unit = shown("m", editor.now.units()).size;
  return unit *
         std::exp2(std::floor(std::log2((is_empty ? of_empty_ground : section.length) / unit)));
}

Polyline level_line(const Editor& editor, double y) {
  const double size = usual_size(editor);
  const Box extent = Section(drawable_before(editor)).extent;
  return {{size * std::floor((extent.low.x + editor.shift.x) / size - 0.5), y},
          {size * std::ceil((extent.high.x + editor.shift.x) / size + 0.5), y}};
}

void set_surface_form(Editor& editor, const std::string& form) {
  const std::string old = surface_form(editor.now);
  if (form == old) return;
  if (form == "drawn") return draw_surface(editor);
  editor.require_read({"/ground/surface"});
  const Problem problem = drawable_before(editor);
  const bool is_level = Section(problem).relief == 0;
  if (old == "drawn" && form == "slope" && !is_level) {
    editor.require_read({"/footing/width", "/footing/x"});
    simplify_to_slope(editor, problem);
  } else {
    shift_section(editor, {0, -top_of(problem)});
    editor.now.erase("/ground/slope");
    if (form == "slope") add_slope(editor);
    if (!is_level)
      editor.tell(surface_choice,
                  "The section has changed: the ground is level with its highest point.");
  }
  editor.now.erase("/ground/surface");
}

void set_water_form(Editor& editor, const std::string& form) {
  Document& now = editor.now;
  const std::string old = water_form(now);
  if (form == old) return;
  const Problem& problem = editor.reading.problem;
  const double top = top_of(problem);
  now.erase("/ground/water_depth");
  now.erase("/ground/water_table");
  if (form == "dry") return;
  editor.require_read({"/ground/surface", "/ground/water_depth", "/ground/water_table"});
  if (old == "drawn") {
    const Box box = extent_of(problem.ground.water_table);
    now.set_length("/ground/water_depth", std::max(top - box.high.y, 0.0));
    if (box.height() > 0 || box.high.y > top)
      editor.tell(water_choice,
                  "The section has changed: the water is level with its highest point, or with the "
                  "top of the ground.");
    return;
  }
  // New water lies in the ground everywhere.
  const double depth = problem.ground.water_depth.value_or(Section(drawable_before(editor)).relief +
                                                           now.round_length(new_water_depth));
  if (form == "level") return now.set_length("/ground/water_depth", depth);
  now.set_points("/ground/water_table", level_line(editor, top - depth));
}

void set_bottom_form(Editor& editor, const Path& layer, bool is_drawn) {
  Document& now = editor.now;
  const std::size_t index = index_of(layer);
  if (now.has(layer + "/bottom") == is_drawn || index + 1 >= now.count("/layer")) return;
  editor.require_read({"/ground/surface"});
  for (std::size_t i = 0; i <= index; ++i) {
    const Path own = item("/layer", i);
    editor.require_read({own + "/thickness", own + "/bottom"});
    if (!now.has(own + "/thickness") && !now.has(own + "/bottom"))
      throw InputError(fmt::format("give layer {} its thickness first", i + 1));
  }
  const Problem& problem = editor.reading.problem;
  const Polyline bottom = line_above(problem, index + 1);
  now.erase(layer + (is_drawn ? "/thickness" : "/bottom"));
  if (is_drawn)
    return now.set_points(layer + "/bottom",
                          bottom.size() > 1 ? bottom : level_line(editor, bottom[0].y));
  const double size = usual_size(editor);
  const auto [least, most] = heights_between(line_above(problem, index), bottom, size);
  if (most > 0) now.set_length(layer + "/thickness", (std::max(least, 0.0) + most) / 2);
  if (most - least > drawing_tolerance * size || most <= 0)
    editor.tell(layer + "/thickness",
                "The section has changed: this layer now has one thickness everywhere.");
}

void remove_footing(Editor& editor) {
  if (editor.now.has("/ground/slope") && has_coordinates(editor.now)) {
    editor.require_read({"/ground/slope", "/ground/surcharge", "/footing/width", "/footing/x"});
    const Problem bare = drawable_before(editor);
    const Slope slope = bare.ground.slope.value_or(Slope{});
    const Footing footing = bare.footing.value();
    shift_section(editor, {-(footing.x + footing.width / 2 + slope.setback), 0});
  }
  editor.now.erase("/footing");
}

}  // namespace slipline::document
