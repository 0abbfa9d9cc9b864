#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/fields.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/unused_keys.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/model/zone_survey.hpp>

namespace slipline {
namespace {

using Kind = Zone::Kind;

/// The fields that differ from their defaults, of which some follow other fields.
std::vector<const Field*> given_fields(Soil soil) {
  if (soil.gamma_sat == soil.gamma) soil.gamma_sat.reset();
  if (soil.dilation == soil.phi) soil.dilation.reset();
  if (soil.phi_residual == soil.phi) soil.phi_residual.reset();
  if (soil.c_residual == soil.c) soil.c_residual.reset();
  if (soil.poisson == usual_poisson) soil.poisson.reset();
  static const Problem plain;
  const Problem problem = on_uniform_ground({}, soil);
  std::vector<const Field*> fields;
  for (const Field& field : problem_fields()) {
    if ((field.part == Part::soil || curve_table(field.part) != nullptr) &&
        field.value(problem) != field.value(plain))
      fields.push_back(&field);
  }
  return fields;
}

/// What a body lies against.
struct Contact {
  bool has_soil = false;
  bool has_soil_beside = false;  ///< On an upright face.
  bool has_tensile_soil = false;
  bool has_hard_ground = false;  ///< Bedrock or another body.
};

class Finder {
 public:
  Finder(const Problem& problem, const Scope& scope) : problem_(problem), scope_(scope) {}

  std::vector<UnusedKey> find() && {
    const std::vector<Contact> contacts = find_contacts();
    for (int zone = 1; zone < std::ssize(section_.zones); ++zone) {
      if (section_.body_of(zone) < 0) on_ground_zone(zone);
    }
    on_water();
    on_inertia();
    on_footing(contacts);
    for (std::size_t body = 0; body < problem_.bodies.size(); ++body)
      on_body(static_cast<int>(body), contacts[body]);
    on_pressures();
    on_line_loads();
    return std::move(found_);
  }

 private:
  void add_if(bool holds, const std::string& owner, const std::string& key, const char* reason) {
    if (holds) found_.push_back({owner, key, reason});
  }

  template <class Test>
  [[nodiscard]] bool any_zone(Test holds) const {
    for (std::size_t i = 0; i < section_.zones.size(); ++i) {
      if (holds(section_.zones[i], survey_.extents[i])) return true;
    }
    return false;
  }

  [[nodiscard]] bool has_weight() const {
    return any_zone([](const Zone& zone, ZoneExtent extent) {
      return (extent.has_dry_part && zone.weight(false) > 0) ||
             (extent.has_wet_part && zone.weight(true) > 0);
    });
  }

  [[nodiscard]] bool is_shaken_sideways() const { return section_.kh != 0 || scope_.seeks_kh; }

  [[nodiscard]] std::vector<Contact> find_contacts() const {
    std::vector<Contact> contacts(section_.bodies.size());
    if (problem_.bodies.empty() && problem_.footing.value_or(Footing{}).wall_roughness == 0)
      return contacts;
    for (const auto& [body, face] : section_.faces()) {
      const Zone& zone =
          section_.zones[section_.zone_at(section_.beyond(face.at(0.5), face.normal()))];
      Contact& contact = contacts[body];
      contact.has_hard_ground |= zone.kind == Kind::rock || zone.kind == Kind::body;
      if (zone.kind != Kind::soil) continue;
      contact.has_soil = true;
      contact.has_soil_beside |= face.from.x == face.to.x;
      contact.has_tensile_soil |= zone.soil.tension && is_cohesive(zone.soil);
    }
    return contacts;
  }

  void on_ground_zone(int index) {
    const Zone& zone = section_.zones[index];
    const ZoneExtent extent = survey_.extents[index];
    if (!extent.has_area()) {
      add_if(true, zone.label, "",
             zone.outline.empty()      ? "it pinches out or is replaced everywhere"
             : zone.kind == Kind::air  ? "it takes no ground away"
             : zone.kind == Kind::rock ? "bedrock, later regions or bodies already fill its outline"
                                       : "later regions or bodies fill its outline");
      return;
    }
    const bool is_alone = problem_.ground.layers.size() == 1 && problem_.ground.regions.empty();
    const std::string owner = is_alone ? "" : zone.label;
    for (const Field* field : given_fields(zone.soil)) {
      const char* reason = why_unused(*field, zone, extent);
      add_if(reason != nullptr, owner, field->key, reason);
    }
    const Soil& soil = zone.soil;
    add_if(soil.permeability && !problem_.ground.seepage, owner, "permeability",
           "the seepage is not solved");
    add_if(scope_.has_stiffness && soil.c_residual && soil.c == 0 && soil.c_gradient > 0, owner,
           "c_residual", "cohesion falls by c_residual / c, and c is 0");
  }

  /// Null if the field of this zone's soil is used.
  [[nodiscard]] const char* why_unused(const Field& field, const Zone& zone,
                                       ZoneExtent extent) const {
    const Soil& soil = zone.soil;
    const std::string& key = field.key;
    const bool is_dry = section_.water_table.empty();
    if (zone.kind == Kind::rock) return "bedrock neither fails nor moves";
    if (zone.kind == Kind::air) return "a void has no soil";
    if (field.of_settlement && !scope_.has_stiffness)
      return worded("only slipline settle models what happens before collapse",
                    "this page finds only collapse");
    if (field.of_design && !scope_.has_code)
      return worded(
          "only --code checks both strengths, and undrained ground may fail first",
          "only a design code checks both strengths, and undrained ground may fail first");
    if (key == "softening_slip" && !softens(soil)) return "the strength does not fall";
    if (key == "gamma_sat" && is_dry) return "the case has no water table";
    if (key == "gamma_sat" && !extent.has_wet_part && !scope_.seeks_size)
      return "that soil lies wholly above the water table";
    if (key == "gamma" && !extent.has_dry_part && !scope_.seeks_size &&
        soil.gamma_sat.value_or(soil.gamma) != soil.gamma)
      return worded("that soil lies wholly below the water table, where gamma_sat counts",
                    "that soil lies wholly below the water table, where γ sat counts");
    if (key == "tension" && !is_cohesive(soil)) return "soil with no cohesion takes no tension";
    if (key == "ru" && soil.ru > 0.0 && is_dry && !has_weight()) return "the ground has no weight";
    return nullptr;
  }

  void on_water() {
    const bool is_wet = any_zone([](const Zone& zone, ZoneExtent extent) {
      return extent.has_wet_part && (zone.kind == Kind::soil || zone.kind == Kind::body);
    });
    add_if(!section_.water_table.empty() && !is_wet && !scope_.seeks_size, "",
           problem_.ground.water_depth ? "water_depth" : worded("water_table", "the water table"),
           "the water lies in bedrock, below all the soil");
  }

  void on_inertia() {
    const bool has_mass =
        has_weight() || section_.surcharge.value > 0 ||
        std::any_of(problem_.bodies.begin(), problem_.bodies.end(),
                    [](const Body& body) { return body.gamma > 0; }) ||
        std::any_of(problem_.pressures.begin(), problem_.pressures.end(),
                    [](const Pressure& pressure) { return pressure.dead && pressure.value > 0; });
    constexpr const char* massless = "no weight, surcharge or dead pressure is there to be shaken";
    add_if(section_.kh != 0 && !has_mass, "", "kh", massless);
    add_if(section_.kv != 0 && !has_mass, "", "kv", massless);
    add_if(section_.kh != 0 && has_mass && scope_.seeks_kh, "", "kh",
           "the critical value is sought, and takes only its sign");
  }

  void on_footing(const std::vector<Contact>& contacts) {
    if (!problem_.footing) {
      add_if(problem_.ground.slope.value_or(Slope{}).setback != 0, "", "setback",
             worded("the case has no [footing]", "there is no footing"));
      return;
    }
    add_if(problem_.footing->wall_roughness > 0 && !contacts.back().has_soil_beside &&
               !scope_.seeks_size,
           "", "walls", "no soil lies against the footing's upright sides");
    add_if(problem_.footing->thickness && !scope_.has_load, "the footing", "thickness",
           "its weight is added only to a load that is checked");
    const double roughness = problem_.footing->roughness;
    add_if(scope_.suits_any_base && roughness > 0 && roughness < 1, "", "base",
           "these bounds hold for any roughness");
    if (problem_.footing->x != 0) {
      Problem centred = problem_;
      centred.footing = Footing{};
      add_if(!is_drawn(centred), "", "x", "nothing else is placed by coordinates");
    }
    const char* swept = worded("the envelope varies it, and there is no --load to mark",
                               "the envelope varies it, and there is no working load to mark");
    add_if(problem_.load.inclination != 0 && scope_.sweeps_inclination, "", "inclination", swept);
    add_if(problem_.load.eccentricity != 0 && scope_.sweeps_eccentricity, "", "eccentricity",
           swept);
  }

  void on_body(int index, const Contact& contact) {
    const Body& body = problem_.bodies[index];
    const std::string& owner = section_.zones[index - section_.body_of(0)].label;
    constexpr const char* apart = "it touches no soil";
    add_if(body.roughness != Body{}.roughness && !contact.has_soil, owner, "roughness", apart);
    add_if(body.bonded && !contact.has_tensile_soil, owner, "bonded",
           contact.has_soil ? "the soil that it touches takes no tension" : apart);

    constexpr const char* held = "the restraints carry that load";
    const Block& block = section_.bodies[index];
    const auto is_held = [&](Point load, Point place) {
      const bool turns =
          std::abs(cross(place - block.centre, load)) > section_.tolerance * norm(load);
      return (load.x == 0 || body.fixed_x) && (load.y == 0 || body.fixed_y) &&
             (!turns || body.fixed_rotation);
    };
    const Point middle = centroid(block.outline);
    add_if(body.gamma > 0 && is_held({0, 1}, middle) &&
               (!is_shaken_sideways() || is_held({1, 0}, middle)),
           owner, "gamma", held);
    const Point at = body.at.value_or(block.centre);
    add_if(body.force.x != 0 && is_held({body.force.x, 0}, at), owner, "force along x", held);
    add_if(body.force.y != 0 && is_held({0, body.force.y}, at), owner, "force along y", held);

    const bool has_force = body.force != Point{};
    const bool has_pivot = (body.fixed_x || body.fixed_y) && !body.fixed_rotation;
    add_if(body.at && !has_force && !has_pivot, owner, "at",
           "it has no force, and no restraint to turn about");
    add_if(body.friction && !contact.has_hard_ground, owner, "friction",
           "it touches no bedrock and no other body");
    add_if(body.dead && !has_force, owner, "dead", "it has no force");
    add_if(body.dead && has_force && scope_.merges_loads, owner, "dead", merged);
  }

  [[nodiscard]] bool can_move(int zone) const {
    const int index = section_.body_of(zone);
    if (index < 0) return section_.zones[zone].kind == Kind::soil;
    const Block& body = section_.bodies[index];
    return !body.fixed_y || !body.fixed_rotation || (!body.fixed_x && is_shaken_sideways());
  }

  void on_line_loads() {
    const std::vector<PointLoad>& placed = section_.supports.loads;
    for (std::size_t i = 0; i < placed.size(); ++i) {
      const LineLoad& load = problem_.line_loads[i];
      const std::string owner = item_label("line load", i, load.name);
      const Party on = placed[i].on;
      add_if(load.width &&
                 !(on.kind == Party::Kind::support && section_.supports.all[on.index].is_plate),
             owner, "width", "it acts on a wall or a body");
      add_if(load.dead && scope_.merges_loads, owner, "dead", merged);
    }
  }

  void on_pressures() {
    const std::vector<int> covered = survey_.zones_under(section_.surcharge);
    add_if(section_.surcharge.value > 0 &&
               std::none_of(covered.begin(), covered.end(),
                            [&](int zone) { return section_.zones[zone].kind == Kind::soil; }),
           "", "surcharge", "no soil lies bare beneath it");
    for (std::size_t i = 0; i < section_.pressures.size(); ++i) {
      const Pressure& pressure = section_.pressures[i];
      const std::string owner = fmt::format("pressure {}", i + 1);
      const std::vector<int> zones = survey_.zones_under(pressure);
      const bool acts =
          std::any_of(zones.begin(), zones.end(), [&](int zone) { return can_move(zone); });
      add_if(pressure.value == 0, owner, "", "its value is 0");
      if (pressure.value == 0) continue;
      add_if(!acts, owner, "", "it lies on nothing that it can move");
      // Only a dead pressure has inertia.
      add_if(
          acts && pressure.dead && scope_.merges_loads && !is_shaken_sideways() && section_.kv == 0,
          owner, "dead", merged);
    }
  }

  const char* const merged =
      worded("only --factor load tells dead loads from others",
             "only a bracket of the load factor tells dead loads from others");

  const Problem& problem_;
  const Scope& scope_;
  Section section_{problem_};
  ZoneSurvey survey_{section_};
  std::vector<UnusedKey> found_;
};

/// "a, b and c". A long list ends with a count.
std::string in_words(std::vector<std::string> names) {
  constexpr std::size_t most_named = 6;
  if (names.size() > most_named) {
    names[most_named - 1] = fmt::format("{} more", names.size() - most_named + 1);
    names.resize(most_named);
  }
  return listed_with_and(names);
}

struct Group {
  std::vector<std::string> owners;
  std::vector<std::string> keys;
  std::string reason;
};

/// Joins the `gathered` lists of the groups that agree in their reason and their `shared` list.
std::vector<Group> joined_groups(const std::vector<Group>& groups,
                                 std::vector<std::string> Group::*shared,
                                 std::vector<std::string> Group::*gathered) {
  std::vector<Group> joined;
  for (const Group& group : groups) {
    const auto like = std::find_if(joined.begin(), joined.end(), [&](const Group& other) {
      return other.reason == group.reason && other.*shared == group.*shared;
    });
    if (like == joined.end()) {
      joined.push_back(group);
    } else {
      ((*like).*gathered).push_back((group.*gathered).front());
    }
  }
  return joined;
}

}  // namespace

std::vector<UnusedKey> unused_keys(const Problem& problem, const Scope& scope) {
  return Finder(problem, scope).find();
}

std::vector<std::string> unused_notes(const std::vector<UnusedKey>& keys) {
  std::vector<Group> groups;
  groups.reserve(keys.size());
  for (const auto& [owner, key, reason] : keys)
    groups.push_back({{owner}, {name_of_key(key)}, reason});
  groups = joined_groups(groups, &Group::owners, &Group::keys);
  groups = joined_groups(groups, &Group::keys, &Group::owners);
  std::vector<std::string> notes;
  for (const Group& group : groups) {
    const std::string what = in_words(group.keys);
    const std::string whose = in_words(group.owners);
    notes.push_back(fmt::format("Not used: {}{}{}, since {}.", what,
                                what.empty() || whose.empty() ? "" : " of ", whose, group.reason));
  }
  return notes;
}

}  // namespace slipline
