#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/document/editor.hpp>
#include <slipline/document/load_form.hpp>
#include <slipline/document/new_items.hpp>
#include <slipline/document/opening.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/document/short_forms.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/code_file.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/number.hpp>
#include <slipline/model/actions.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/section.hpp>
#include <slipline/model/strength_curve.hpp>

namespace slipline::document {
namespace {

// A spudcan's, in degrees.
constexpr const char* usual_apex = "120";

bool is_blank(const std::string& text) { return input::plain(text).empty(); }

[[noreturn]] void refuse_until_mended(const Key& schema, const Path& path) {
  throw InputError(
      fmt::format("mend “{}” first, since this depends on it", label_of(schema, path)));
}

bool is_on_or_in(const Polygon& outline, Point point) {
  return norm(nearest_in(outline, point) - point) <=
         drawing_tolerance * norm(outline[0] - outline.back());
}

/// Straight up or down if it can be, which keeps the lever of a weight.
Point brought_onto(const Polygon& outline, Point point) {
  Polyline places;
  for (const Segment& side : sides_of(outline)) {
    if ((side.from.x <= point.x) != (side.to.x <= point.x))
      places.push_back({point.x, side.y_at(point.x)});
  }
  if (places.empty()) return nearest_in(outline, point);
  return std::ranges::min(places, {}, [&](Point place) { return norm(place - point); });
}

bool has_same_shape(const Polygon& from, const Polygon& to) {
  const double size = norm(from[0] - from.back());
  return std::equal(from.begin(), from.end(), to.begin(), to.end(), [&](Point one, Point other) {
    return norm((other - one) - (to[0] - from[0])) <= drawing_tolerance * size;
  });
}

}  // namespace

Editor::Editor(const Document& start, const Key& given_schema)
    : schema(given_schema), before(start), now(start) {}

void Editor::require_read(const std::vector<Path>& paths) const {
  for (const Path& path : paths) {
    if (reading.has_bad_value(path) ||
        (schema.find(path)->is_points() && reading.is_misdrawn(path)))
      refuse_until_mended(schema, path);
  }
}

void Editor::tell(const Path& path, const std::string& text) { notices_.push_back({path, text}); }

void Editor::set(const Path& path, const std::string& text) {
  if (path == surface_choice) return set_surface_form(*this, text);
  if (path == water_choice) return set_water_form(*this, text);
  if (path == load_choice) return set_load_form(*this, text);
  if (path == "/footing/shape") return set_shape(text);
  if (path == "/options/code") return set_code(text);
  if (last_key(path) == strength_choice) return set_strength(parent(path), text);
  if (last_key(path) == drawn_tick) return set_bottom_form(*this, parent(path), text == "true");
  const Key* key = schema.find(path);
  if (key == nullptr || key->is_table()) throw InputError("there is no such field");
  // Among values in feet, and beside axes in feet, nobody means metres.
  const bool keeps_feet =
      now.units() == Units::us && before.text(path).ends_with(" ft") && input::decimal_in(text);
  if (keeps_feet) tell(path, text + " is taken in feet, like the value that it replaces.");
  set_value(path, *key, keeps_feet ? text + " ft" : text);
}

void Editor::set_value(const Path& path, const Key& key, const std::string& text) {
  const Path holder = parent(path);
  if (key.holds == Holds::words) {
    Json words = Json::array();
    const Json old = now.at(holder);
    for (const Look::Choice& choice : key.look.choices) {
      const bool was_on =
          old.is_array() && std::find(old.begin(), old.end(), choice.word) != old.end();
      if (choice.word == last_key(path) ? text == "true" : was_on) words.push_back(choice.word);
    }
    now.set(holder, words);
  } else if (key.holds == Holds::pair) {
    // Half of a force is whole with a zero. Half of a point is not.
    const std::string unsaid = key.column.dimension == Dimension::length ? "" : "0";
    if (!now.has(holder)) now.set(holder, Json::array({unsaid, unsaid}));
    now.set(path, is_blank(text) ? unsaid : text);
    if (now.at(holder) == Json::array({"", ""})) now.erase(holder);
  } else if (key.holds == Holds::tick) {
    if ((text == "true") == key.is_on_by_default()) return now.erase(path);
    now.set(path, text);
    if (key.name() == "void" || key.name() == "rigid")
      now.erase(holder + (key.name() == "void" ? "/rigid" : "/void"));
  } else if (is_blank(text) && (path == "/options/horizontal" || path == "/options/moment")) {
    now.set(path, "0");  // by being there, these two say which form the load has
  } else if (is_blank(text) && !key.is_points() && path != "/ground/water_depth" &&
             path != "/audit/formula") {
    now.erase(path);
  } else {
    now.set(path, text);
  }
}

void Editor::set_shape(const std::string& shape) {
  const std::string old = shape_of(before);
  if (shape == old) return;
  if (shape == "none") return remove_footing(*this);
  if (old == "none") add_footing(*this);
  now.set("/footing/shape", shape);
  if (shape == "rectangle")
    now.set_length("/footing/length",
                   (old == "square" ? 1 : 2) * before.length("/footing/width").value_or(1));
  if (shape == "cone") now.set("/footing/apex", usual_apex);
  if (now.has("/options/load") && (old == "strip") != (shape == "strip")) {
    tell("/options/load",
         fmt::format("Give the working load again. The {} was {}, and a {} takes {}.",
                     input::excerpt(now.text("/options/load")),
                     old == "strip" ? "for each metre of a strip" : "on the whole footing", shape,
                     old == "strip" ? "its whole load, in kN" : "a load in kN/m"));
    for (const ForcePart& part : force_parts) now.erase(Path("/options/") + part.key);
    if (has_forces(before)) set_load_form(*this, "forces");
  }
  if (now.count("/action") > 0 && (old == "strip") != (shape == "strip")) {
    for (std::size_t i = 0; i < now.count("/action"); ++i) {
      for (const ForcePart& part : force_parts) now.erase(item("/action", i) + '/' + part.key);
    }
    tell("/action/0/load",
         fmt::format("Give the actions again, {}.",
                     old == "strip" ? "for the whole footing" : "for each metre"));
  }
}

// Factors of the case's own start as those of the code that was chosen before.
void Editor::set_code(const std::string& name) {
  now.erase("/options/code");
  if (name != own_code) {
    now.erase("/code");
    if (!name.empty()) now.set("/options/code", name);
  } else if (!now.has("/code")) {
    const std::vector<input::ShippedCode>& codes = input::shipped_codes();
    const auto chosen =
        std::ranges::find(codes, before.text("/options/code"), &input::ShippedCode::name);
    const input::ShippedCode& start = chosen != codes.end() ? *chosen : codes.front();
    now.set("/code",
            opened(input::parse_case_tree(start.text, start.name), *schema.find("/code")).tree());
    now.erase("/code/source");
    now.set("/code/name", "factors of the case's own");
  }
}

// Points start as the soil's own line. The other curves start empty, and ask for their values.
void Editor::set_strength(const Path& soil, const std::string& curve) {
  for (const Key& key : schema.find(soil)->keys) {
    if (key.is_curve()) now.erase(soil + '/' + key.name());
  }
  const Key* key = schema.find(soil + '/' + curve);
  if (curve.empty() || key == nullptr || !key->is_curve())
    return tell(soil + "/c", "Give this soil its c and φ.");
  if (key->is_table()) return now.set(soil + '/' + curve, Json::object());
  constexpr double usual_normal = 200;
  Soil old = soil_at(reading.problem, soil);
  // A curve in a faulty case may not be sound.
  if (!reading.faults.empty()) old = straightened(old, old.c, old.phi);
  const auto shear_at = shear_strength(old);
  const std::string points = soil + '/' + curve;
  for (const double normal : {0.0, usual_normal}) {
    now.insert(item(points, now.count(points)),
               Json::array({number_text(normal), fmt::format("{:.4g}", shear_at(normal))}));
  }
}

void Editor::add(const std::string& kind) { add_item(*this, kind); }

void Editor::remove(const Path& path) {
  if (path == "/crack") return now.erase(path);
  const Key* key = schema.find(path);
  if (key == nullptr || !now.has(path) || schema.find(parent(path)) != key ||
      now.at(path).is_string() || now.count(parent(path)) <= key->fewest())
    throw InputError("that cannot be removed");
  now.erase(path);
}

void Editor::add_point_after(const Path& point) {
  const Path points = parent(point);
  if (schema.find(points)->is_curve()) return add_curve_point_after(point);
  const std::size_t next = index_of(point) + 1;
  const bool is_end = next == now.count(points);
  const bool is_closed = schema.find(points)->holds == Holds::outline;
  const Path other = item(points, !is_end     ? next
                                  : is_closed ? 0
                                              : std::max<std::size_t>(next, 2) - 2);
  require_read_point(point);
  const Point from = now.point(point).value();
  Point place;
  if (is_end && !is_closed) {
    // A line goes on level, so this leaves it as it was. A drain grows.
    const double last_step = from.x - now.point(other).value_or(from).x;
    place = from + Point{last_step > 0 ? last_step : usual_size(*this), 0};
  } else {
    require_read_point(other);
    place = (from + now.point(other).value()) / 2;
  }
  now.insert(item(points, next), Json::array());
  now.set_point(item(points, next), place);
}

void Editor::add_curve_point_after(const Path& point) {
  require_read({parent(point)});
  const Polyline& points = soil_at(reading.problem, parent(parent(point))).strength_curve;
  const std::size_t next = std::min(index_of(point) + 1, points.size() - 1);
  // Beyond the last point, the curve goes on as it ends.
  const Point place = Segment{points[next - 1], points[next]}.at(index_of(point) == next ? 2 : 0.5);
  now.insert(item(parent(point), index_of(point) + 1),
             Json::array({number_text(place.x), number_text(place.y)}));
}

void Editor::require_read_point(const Path& point) const {
  if (!now.point(point)) refuse_until_mended(schema, point);
}

void Editor::add_point_near(const Path& points, Point place) {
  if (const Key* key = schema.find(points); key != nullptr && key->holds == Holds::segment)
    throw InputError("a support is straight; add another for a bend");
  if (points == "/ground/surface") set_surface_form(*this, "drawn");
  if (points == "/ground/water_table") set_water_form(*this, "drawn");
  if (last_key(points) == "bottom") set_bottom_form(*this, parent(points), true);
  Polyline line;
  for (std::size_t i = 0; i < now.count(points); ++i) {
    require_read_point(item(points, i));
    line.push_back(now.point(item(points, i)).value());
  }
  if (line.empty()) throw InputError("there is no such line");
  const bool is_closed = schema.find(points)->holds == Holds::outline;
  // Each piece then ends at the point before which a new one goes.
  line.insert(line.begin(),
              is_closed ? line.back() : Point{std::min(place.x, line[0].x), line[0].y});
  if (!is_closed) line.push_back({std::max(place.x, line.back().x), line.back().y});
  std::size_t best = 0;
  double least = HUGE_VAL;
  for (std::size_t i = 0; i + 1 < line.size(); ++i) {
    if (line[i] == line[i + 1]) continue;
    if (const double away = Segment{line[i], line[i + 1]}.distance(place); away < least) {
      least = away;
      best = i;
    }
  }
  const Segment piece{line[best], line[best + 1]};
  // Its x, or on a steep piece its y, is kept, since that may lie on the grid.
  const double share = piece.share_by_axis(place);
  const Point added = least == HUGE_VAL ? line[0] : piece.at(std::clamp(share, 0.0, 1.0));
  if (std::ranges::any_of(line.begin() + 1, line.end() - (is_closed ? 0 : 1), [&](Point one) {
        return norm(one - added) <= drawing_tolerance * piece.length();
      }))
    return;
  const std::size_t index = is_closed && best == 0 ? now.count(points) : best;
  now.insert(item(points, index), Json::array());
  now.set_point(item(points, index), added);
}

// A depth and a thickness count from the highest point of the surface.
void Editor::keep_levels() {
  const double rise = top_of(Reading(now).problem) - top_of(reading.problem) - shift.y;
  if (rise == 0) return;
  const double old_top = top_of(reading.problem) + shift.y;
  const auto keep = [&](const Path& depth, const Path& line, bool may_be_zero) {
    const std::optional<double> old = before.length(depth);
    if (!old || now.at(depth) != before.at(depth)) return;
    if (*old + rise > 0 || (*old + rise == 0 && may_be_zero))
      return now.set_length(depth, *old + rise);
    now.erase(depth);
    now.set_points(line, level_line(*this, old_top - *old));
  };
  keep("/ground/water_depth", "/ground/water_table", true);
  keep("/layer/0/thickness", "/layer/0/bottom", false);
}

void Editor::carry_forces() {
  const Reading after(now);
  const std::vector<Body>& bodies = after.problem.bodies;
  if (bodies.size() != reading.problem.bodies.size()) return;
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    const Path at = item("/body", i) + "/at";
    const Body& old = reading.problem.bodies[i];
    const Polygon& outline = bodies[i].outline;
    if (!old.at || outline == old.outline || now.at(at) != before.at(at)) continue;
    if (has_same_shape(old.outline, outline)) {
      now.set_point(at, *old.at + (outline[0] - old.outline[0]));
    } else if (is_on_or_in(old.outline, *old.at) && !is_on_or_in(outline, *old.at)) {
      now.set_point(at, brought_onto(outline, *old.at));
      tell(at, "This point has moved, to stay on its body.");
    }
  }
}

void Editor::drop_meaningless() {
  std::vector<Path> dropped;
  std::vector<std::string> labels;
  for_each_key(schema, now, [&](const Path& path, const Key& key) {
    if (!now.has(path) || use_of(now, path, key) != Use::meaningless) return;
    // One that a file brought is shown, until its reader takes it out.
    if (before.has(path) && use_of(before, path, key) == Use::meaningless) return;
    dropped.push_back(path);
    if (now.text(path) != "0") labels.push_back(key.label());
  });
  for (const Path& path : dropped) now.erase(path);
  if (!labels.empty())
    tell("", fmt::format("Taken out, having no meaning now: {}.", listed_with_and(labels)));
}

Edited Editor::finish() && {
  if (own_table_of(now).empty()) {
    if (!now.has("/footing") && !now.has("/ground/slope") && !now.has("/ground/surface"))
      now.set("/ground/surface", level_mark());
    keep_load_form(*this);
    keep_levels();
    carry_forces();
    drop_meaningless();
  }
  return {completed(std::move(now), schema), std::move(notices_)};
}

Document completed(Document document, const Key& schema) {
  if (!own_table_of(document).empty()) return tidied(document, schema);
  if (!document.has("/layer")) document.set("/layer/0", Json::object());
  const Problem problem = Reading(document).problem;
  if (problem.footing && !document.has("/footing"))
    document.set("/footing/width", number_text(problem.footing->width));
  if (!problem.footing && !document.has("/ground/slope") && !document.has("/ground/surface"))
    document.set("/ground/surface", level_mark());
  // The program's own default there is the factor on weight, which an engineer would misread.
  if (!document.has("/options/factor") && needs_named_factor(problem))
    document.set("/options/factor", "strength");
  return tidied(document, schema);
}

bool needs_named_factor(const Problem& problem) {
  return bounds::usual_factor(problem) == bounds::Factor::weight;
}

}  // namespace slipline::document
