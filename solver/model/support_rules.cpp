// The rules of supports, line loads, the crack and seepage.

#include <algorithm>

#include <fmt/format.h>

#include <slipline/model/passage.hpp>
#include <slipline/model/section_rules.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/model/zone_survey.hpp>

namespace slipline {
namespace {

constexpr double vast = 1e30;

void require_amount(const char* key, std::optional<double> value) {
  require_non_negative(key, value.value_or(0));
  require_within(key, value.value_or(0), 0, vast);
}

void require_size(const char* key, double value) {
  require_positive(key, value);
  require_within(key, value, 0, farthest_coordinate, " m");
}

void require_straight(const std::string& what, const Polyline& line) {
  require_places(what, line);
  if (line.size() != 2 || line[0] == line[1])
    throw InputError::of(what, "its line needs two different points; draw a bent one as several");
}

void require_sound(const Geosynthetic& sheet) {
  require_amount("strength", sheet.strength);
  require_within("roughness", sheet.roughness, 0, 1);
}

void require_sound(const Nail& nail) {
  require_amount("strength", nail.strength);
  require_amount("pullout", nail.pullout);
  require_amount("head", nail.head);
  require_size("spacing", nail.spacing);
  require_non_negative("free_length", nail.free_length);
  const double length = norm(nail.line.back() - nail.line.front());
  if (nail.free_length > (1 + support_reach) * length)
    throw InputError("free_length", nail.free_length,
                     fmt::format("is more than its whole length of {:.4g} m", length));
}

void require_sound(const ThinWall& wall) {
  require_amount("moment", wall.moment);
  require_amount("weight", wall.weight);
  require_within("roughness", wall.roughness, 0, 1);
}

void require_sound(const Prop& prop) {
  require_amount("strength", prop.strength);
  require_within("angle", prop.angle, -360, 360, "°");
}

void require_sound(const LineLoad& load) {
  for (const double part : {load.force.x, load.force.y}) require_within("force", part, -vast, vast);
  if (load.width) require_size("width", *load.width);
}

void require_sound(const Crack& crack) {
  require_size("depth", crack.depth);
  require_within("water", crack.water, 0, 1);
  for (const auto& [key, x] : {std::pair{"from", crack.from}, {"to", crack.to}, {"at", crack.at}})
    require_within(key, x.value_or(0), -farthest_coordinate, farthest_coordinate, " m");
  if (crack.from && crack.to && *crack.to < *crack.from)
    throw InputError("to", *crack.to, fmt::format("must not lie left of from = {:g}", *crack.from));
}

template <class Item>
void check_each(const std::vector<Item>& items, const char* sort, const char* table,
                Faults& faults) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Item& item = items[i];
    const std::string what = item_label(sort, i, item.name);
    const std::string path = fmt::format("/{}/{}", table, i);
    bool is_placed = false;
    if constexpr (requires { item.line; }) {
      is_placed = faults.check(path + "/line", "", [&] { require_straight(what, item.line); });
    } else {
      is_placed = faults.check(path + "/at", "", [&] { require_places(what, {item.at}); });
    }
    if (is_placed) faults.check(path, what + ' ', [&] { require_sound(item); });
  }
}

void require_sound(const std::string& what, const Drain& drain, const Ground& ground) {
  require_places(what, drain.line);
  if (segments_of(drain.line).empty())
    throw InputError::of(what, "its line needs at least two different points");
  if (!ground.seepage)
    throw InputError::of(
        what, fmt::format("it does nothing unless the flow is solved; {}",
                          worded("set seepage = true in [ground]", "tick “Solve the seepage”")));
}

void require_in_soil(const std::string& what, const Drain& drain, const Section& section) {
  for (const Segment& piece : segments_of(drain.line)) {
    for (const Passage& passage : passages_of(section, piece)) {
      if (passage.touches(Zone::Kind::soil)) return;
    }
  }
  throw InputError::of(what, "it lies outside the ground: no soil touches it").near(drain.line[0]);
}

}  // namespace

void check_supports(const Problem& problem, Faults& faults) {
  check_each(problem.walls, "wall", "wall", faults);
  check_each(problem.sheets, "sheet", "sheet", faults);
  check_each(problem.nails, "nail", "nail", faults);
  check_each(problem.props, "prop", "prop", faults);
  check_each(problem.line_loads, "line load", "line_load", faults);
  if (problem.crack) faults.check("/crack", "crack ", [&] { require_sound(*problem.crack); });
  const Ground& ground = problem.ground;
  for (std::size_t i = 0; i < ground.drains.size(); ++i) {
    const Drain& drain = ground.drains[i];
    faults.check(fmt::format("/drain/{}/line", i), "",
                 [&] { require_sound(item_label("drain", i, drain.name), drain, ground); });
  }
  if (ground.seepage && ground.water_table.empty() && !ground.water_depth)
    faults.found.push_back(
        InputError::of("seepage", fmt::format("it needs the water's levels; give a {}",
                                              worded("water_table", "water table")))
            .at("/ground/seepage"));
}

void check_placed_supports(const Problem& problem, const Section& section, Faults& faults) {
  std::ranges::copy(section.supports.faults, std::back_inserter(faults.found));
  if (problem.crack && problem.crack->depth < 4 * support_reach * section.length)
    faults.found.push_back(
        InputError("crack depth", problem.crack->depth,
                   fmt::format("is too small to mesh; make it at least {:.2g} m, or leave it out",
                               4 * support_reach * section.length))
            .at("/crack/depth"));
  if (!problem.ground.seepage) return;
  for (std::size_t i = 0; i < section.drains.size(); ++i) {
    const Drain& drain = section.drains[i];
    faults.check(fmt::format("/drain/{}/line", i), "",
                 [&] { require_in_soil(item_label("drain", i, drain.name), drain, section); });
  }
  const ZoneSurvey survey(section);
  for (std::size_t i = 0; i < section.zones.size(); ++i) {
    const Zone& zone = section.zones[i];
    if (zone.kind != Zone::Kind::soil || !survey.extents[i].has_area()) continue;
    if (!zone.soil.permeability) {
      faults.found.push_back(
          InputError::of(zone.label,
                         "seepage needs its permeability, in m/s; if the ground is "
                         "uniform, any value gives the same heads")
              .at(zone.path + "/permeability"));
    }
  }
}

}  // namespace slipline
