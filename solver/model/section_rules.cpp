#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/fields.hpp>
#include <slipline/model/section_rules.hpp>
#include <slipline/model/slabs.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/wording.hpp>

namespace slipline {
namespace {

using Kind = Zone::Kind;

// Over the section's length. Beyond these, rounding would hide one part beside another.
constexpr double widest = 1e5;
constexpr double most_remote = 1e7;

[[noreturn]] void refuse(const std::string& item, const std::string& fault) {
  throw InputError::of(item, fault);
}

[[noreturn]] void refuse(const std::string& item, const std::string& fault, Point place) {
  throw InputError::of(item, fault).near(place);
}

[[noreturn]] void refuse(const Zone& zone, const std::string& fault, Point place) {
  throw InputError::of(zone.label, fault).near(place).at(zone.path);
}

void require_line(const std::string& what, Polyline line) {
  require_places(what, line);
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (line[i].x < line[i - 1].x) {
      refuse(what,
             fmt::format("point {}, {}, is out of order: it lies left of {}, and a line runs "
                         "from left to right",
                         i + 1, coordinates(line[i]), coordinates(line[i - 1])),
             line[i]);
    }
  }
  line.erase(std::unique(line.begin(), line.end()), line.end());
  for (std::size_t i = 2; i < line.size(); ++i) {
    if (line[i].x == line[i - 2].x &&
        (line[i].y > line[i - 1].y) != (line[i - 1].y > line[i - 2].y))
      refuse(what, fmt::format("it turns back on itself at {}", coordinates(line[i - 1])),
             line[i - 1]);
  }
}

void require_outline(const std::string& what, const Polygon& outline) {
  require_places(what, outline);
  const std::vector<Segment> sides = sides_of(outline);
  if (sides.size() < 3) refuse(what, "its outline needs at least three different points");
  Box box;
  box.add(outline);
  const double extent = norm(box.high - box.low);
  for (std::size_t i = 0; i < sides.size(); ++i) {
    for (std::size_t j = 0; j < sides.size(); ++j) {
      if (const auto point = crossing(sides[i], sides[j]))
        refuse(what, fmt::format("its outline crosses itself at {}", coordinates(*point)), *point);
    }
  }
  for (std::size_t i = 0; i < sides.size(); ++i) {
    for (std::size_t j = 0; j < sides.size(); ++j) {
      if (j != i && (j + 1) % sides.size() != i && sides[j].distance(sides[i].from) == 0)
        refuse(
            what,
            fmt::format("its outline crosses or touches itself at {}", coordinates(sides[i].from)),
            sides[i].from);
    }
  }
  if (!(std::abs(signed_area(outline)) > 1e-12 * extent * extent))
    refuse(what, fmt::format("its outline from {} has no area", coordinates(outline[0])),
           outline[0]);
}

void require_at_most(std::size_t count, const char* things, std::size_t limit) {
  if (count > limit)
    throw InputError(fmt::format("the case has {} {}; the limit is {}", count, things, limit));
}

void require_limits(const Problem& problem) {
  const Ground& ground = problem.ground;
  require_at_most(ground.regions.size(), "regions", most_regions);
  require_at_most(problem.bodies.size(), "bodies", most_bodies);
  require_at_most(problem.pressures.size(), "pressures", most_pressures);
  require_at_most(problem.sheets.size() + problem.nails.size() + problem.walls.size() +
                      problem.props.size() + problem.line_loads.size(),
                  "supports and line loads", most_supports);
  std::size_t points = ground.surface.size() + ground.water_table.size();
  std::size_t above = 0;
  for (const Layer& layer : ground.layers) {
    if (!layer.thickness) above = layer.bottom.size();
    points += above;
  }
  for (const Region& region : ground.regions) points += region.outline.size();
  for (const Body& body : problem.bodies) points += body.outline.size();
  for (const Drain& drain : ground.drains) points += drain.line.size();
  require_at_most(points, "points", most_points);
}

void require_one_filling(const std::string& what, const Region& region) {
  const Soil& soil = region.soil;
  const bool has_soil =
      soil.c + soil.c_gradient + soil.phi + soil.gamma + soil.gamma_sat.value_or(0) > 0 ||
      soil.ru || !soil.tension || !curve_key(soil).empty();
  if (region.is_dry && !region.is_void)
    refuse(what, "only a void can be dry; a drain takes the water out of soil");
  if ((has_soil ? 1 : 0) + (region.is_void ? 1 : 0) + (region.rigid ? 1 : 0) != 1)
    refuse(what, worded("give it one of: the keys of a soil, void = true, or rigid = true",
                        "give it a soil, or make it void, or rigid, but only one of these"));
}

void require_one_form(const Ground& ground) {
  if (ground.slope && !ground.surface.empty())
    throw InputError("surface and slope both give the ground's shape; leave one out");
  if (ground.water_depth && !ground.water_table.empty())
    throw InputError(
        fmt::format("{} both give the water; leave one out",
                    worded("water_table and water_depth", "the points and the depth")));
}

void require_order(const std::string& what, const Pressure& pressure) {
  if (!pressure.from || !pressure.to || *pressure.to > *pressure.from) return;
  throw InputError::of(what, fmt::format("to = {:g} must lie to the right of from = {:g}",
                                         *pressure.to, *pressure.from))
      .at("to");
}

void check_items(const Problem& problem, Faults& faults) {
  const Ground& ground = problem.ground;
  faults.check(path_of(Part::ground), "", [&] { require_one_form(ground); });
  faults.check("/ground/surface", "", [&] { require_line("surface", ground.surface); });
  faults.check("/ground/water_table", "", [&] { require_line("water_table", ground.water_table); });
  for (std::size_t i = 0; i < ground.layers.size(); ++i) {
    const Layer& layer = ground.layers[i];
    faults.check(path_of(Part::layer, i) + "/bottom", "the bottom of ",
                 [&] { require_line(item_label("layer", i, layer.name), layer.bottom); });
  }
  for (std::size_t i = 0; i < ground.regions.size(); ++i) {
    const Region& region = ground.regions[i];
    const std::string what = item_label("region", i, region.name);
    faults.check(fmt::format("/region/{}/outline", i), "",
                 [&] { require_outline(what, region.outline); });
    faults.check(fmt::format("/region/{}", i), "", [&] { require_one_filling(what, region); });
  }
  for (std::size_t i = 0; i < problem.bodies.size(); ++i) {
    const Body& body = problem.bodies[i];
    const std::string what = item_label("body", i, body.name);
    const std::string path = fmt::format("/body/{}", i);
    faults.check(path + "/outline", "", [&] { require_outline(what, body.outline); });
    faults.check(path + "/at", "", [&] { require_places(what, {body.at.value_or(Point{})}); });
    faults.check(path, what + ' ', [&] {
      require_within("gamma", body.gamma, 0, 1e30);
      require_within("roughness", body.roughness, 0, 1);
      require_within("friction", body.friction.value_or(0), 0, 60, "°");
      for (const double part : {body.force.x, body.force.y})
        require_within("force", part, -1e30, 1e30);
    });
  }
  for (std::size_t i = 0; i < problem.pressures.size(); ++i) {
    const Pressure& pressure = problem.pressures[i];
    const std::string what = item_label("pressure", i, "");
    const std::string path = fmt::format("/pressure/{}", i);
    faults.check(path, what + ' ', [&] {
      require_within("from", pressure.from.value_or(0), -farthest_coordinate, farthest_coordinate,
                     " m");
      require_within("to", pressure.to.value_or(0), -farthest_coordinate, farthest_coordinate,
                     " m");
      require_within("value", pressure.value, 0, 1e30);
    });
    faults.check(path, "", [&] { require_order(what, pressure); });
  }
}

void require_scale(const Section& section) {
  const Box& box = section.extent;
  if (!(section.length >= 1e-30 && norm(box.high - box.low) <= widest * section.length)) {
    throw InputError(
        fmt::format("the section reaches from {} to {}, over 1e5 times the {:g} m of what may "
                    "fail; leave out what is far away",
                    coordinates(box.low), coordinates(box.high), section.length));
  }
  if (norm(box.low) > most_remote * section.length)
    throw InputError(
        fmt::format("the section at {} is over 1e7 times its size from the origin; move it nearer",
                    coordinates(box.low)));
  const double least = 10 * drawing_tolerance * section.length;
  for (const Zone& zone : section.zones) {
    Box own;
    own.add(zone.outline);
    if (zone.kind == Kind::body &&
        !(signed_area(zone.outline) > least * norm(own.high - own.low) / 2))
      refuse(zone,
             fmt::format("it is too thin to mesh, at {}; make it at least {:.2g} m thick",
                         coordinates(own.low), least),
             own.low);
  }
}

void require_level_ground(const Section& section, const Footing& footing) {
  if (section.unevenness <= levelling_tolerance * footing.width) return;
  const Box under = section.ground_under(footing);
  const Point centre{footing.x, height_at(section.surface, footing.x)};
  refuse(
      section.zones.back(),
      fmt::format("it must stand on a level part of the surface, which is at {} under its centre "
                  "and runs from y = {:.6g} to y = {:.6g} under its base; move it{}. Only "
                  "bumps of up to {:g}% of its width are levelled for it",
                  coordinates(centre), under.low.y, under.high.y, worded(" with its key x", ""),
                  100 * levelling_tolerance),
      centre);
}

void require_sound_cell(const Section& section, const Trapezoid& cell, Point centre) {
  const Zone& zone = section.zones[cell.zone];
  if (zone.kind == Kind::soil && cell.submerged && !zone.soil.ru &&
      zone.soil.buoyant_weight() < 0) {
    refuse(zone,
           fmt::format("it is below the water table at {}, so it must weigh at least "
                       "9.81 kN/m³; set {}",
                       coordinates(centre), name_of_key("gamma_sat")),
           centre);
  }
  for (int other = cell.zone - 1; section.body_of(other) >= 0; --other) {
    if (contains(section.zones[other].outline, centre))
      throw InputError(fmt::format("{} and {} overlap at {}", section.zones[other].label,
                                   zone.label, coordinates(centre)))
          .near(centre)
          .at(zone.path);
  }
}

void require_sound_cells(const Section& section) {
  require_at_most(section.stations().size(), "places where lines bend or cross", most_crossings);
  const Slabs slabs(section);
  const std::vector<double>& stations = slabs.stations;
  bool has_soil = false;
  for (std::size_t i = 0; i < slabs.stacks.size(); ++i) {
    const double from = i == 0 ? stations[0] - section.length : stations[i - 1];
    const double to = i == stations.size() ? from + section.length : stations[i];
    const double x = (from + to) / 2;
    const Slabs::Stack& stack = slabs.stacks[i];
    for (std::size_t k = 1; k < stack.size() && to - from > section.tolerance; ++k) {
      const double top = stack[k].top_at(x);
      const double height = k + 1 < stack.size() ? top - stack[k + 1].top_at(x) : section.length;
      if (height <= section.tolerance * std::hypot(1, stack[k].slope)) continue;
      require_sound_cell(section, stack[k], {x, top - height / 2});
      has_soil = has_soil || section.zones[stack[k].zone].kind == Kind::soil;
    }
  }
  if (!has_soil)
    throw InputError("the section has no soil: bedrock or bodies take its place everywhere");
}

void require_support(const Section& section) {
  std::vector<bool> is_held;
  for (const Zone& zone : section.zones)
    is_held.push_back(zone.kind == Kind::soil || zone.kind == Kind::rock);
  const auto faces = section.faces();
  for (std::size_t pass = 0; pass < section.bodies.size(); ++pass) {
    for (const auto& [body, face] : faces) {
      if (is_held[section.zone_at(section.beyond(face.at(0.5), face.normal()))])
        is_held[body - section.body_of(0)] = true;
    }
  }
  for (int zone = 0; zone < std::ssize(section.zones); ++zone) {
    if (section.body_of(zone) < 0 || is_held[zone]) continue;
    const Polygon& outline = section.zones[zone].outline;
    const Point lowest = *std::min_element(outline.begin(), outline.end(),
                                           [](Point a, Point b) { return a.y < b.y; });
    refuse(section.zones[zone],
           fmt::format("it floats: none of its sides lies against the ground. Its lowest corner is "
                       "at {}, and the surface there at y = {:.8g}",
                       coordinates(lowest), height_at(section.surface, lowest.x)),
           lowest);
  }
}

}  // namespace

void require_places(const std::string& what, const Polyline& points) {
  for (const Point point : points) {
    if (!(norm(point) <= farthest_coordinate))
      refuse(what, fmt::format("{} is not within 1e8 m of the origin", coordinates(point)));
  }
}

std::string coordinates(Point point) {
  return fmt::format("({:.8g}, {:.8g})", point.x + 0.0, point.y + 0.0);
}

void check_section(const Problem& problem, Faults& faults) {
  if (!is_drawn(problem)) return;
  try {
    require_limits(problem);
    check_items(problem, faults);
    check_supports(problem, faults);
    if (!faults.found.empty()) return;
    const Section section(problem);
    require_scale(section);
    if (problem.footing) require_level_ground(section, *problem.footing);
    require_sound_cells(section);
    require_support(section);
    check_placed_supports(problem, section, faults);
  } catch (const InputError& error) {
    faults.found.push_back(error);
  }
}

}  // namespace slipline
