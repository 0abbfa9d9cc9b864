#include <algorithm>

#include <slipline/marking/drawing.hpp>
#include <slipline/marking/field_working.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::marking {
namespace {

using bounds::Boundary;
using classical::StressedZone;
using classical::Working;

// Of the problem's stress. The solver leaves less than this where there is none.
constexpr double least_stress = 1e-6;

proof::Strength strength_in(const Pattern& pattern, int triangle, double divisor) {
  const Zone& zone = pattern.site().section().zones[pattern.meshed.cell(triangle).zone];
  return proof::strength_of({zone.soil, zone.top, divisor});
}

int triangle_in(const Pattern& pattern, int zone) {
  return static_cast<int>(std::ranges::find(pattern.piece_of, zone) - pattern.piece_of.begin());
}

Stress difference(const Stress& a, const Stress& b) {
  return {a.xx - b.xx, a.yy - b.yy, a.xy - b.xy};
}
double size_of(const Stress& stress) { return std::hypot(stress.xx, stress.yy, stress.xy); }

Fault zone_fault(const char* rule, const StressedZone& zone, const Text& message) {
  return {rule, "zone " + zone.name, message, zone.outlines.front(), true};
}

/// What lies along an edge, for a sentence.
std::string boundary_name(const Pattern& pattern, int edge) {
  switch (pattern.meshed.beyond[edge].kind) {
    case Boundary::surface:
    case Boundary::far_side:  // which carries the surface's load
      return "the surface";
    case Boundary::body:
      return pattern.site().section().zones[pattern.meshed.beyond[edge].cell->zone].label;
    default:
      return pattern.stroke_of[edge] < 0 ? "a boundary within the ground"
                                         : "line " + Lettering(pattern).name_of(edge);
  }
}

Fault edge_fault(const char* rule, const Pattern& pattern, int edge, const Text& message) {
  // The far side is out of sight, so the zone's own stretch of surface is marked.
  const bool is_far = pattern.meshed.beyond[edge].kind == Boundary::far_side;
  const int zone = pattern.left_of(edge);
  for (int e = 0; is_far && e < std::ssize(pattern.meshed.edges); ++e) {
    if (pattern.left_of(e) == zone && pattern.meshed.beyond[e].kind == Boundary::surface) edge = e;
  }
  const Segment line = pattern.meshed.line(pattern.meshed.edges[edge]);
  return {rule, boundary_name(pattern, edge), message, {line.from, line.to}};
}

Fault fault_of(const Pattern& pattern, const Stresses::Breach& breach, const Quantity& size,
               const Working& working) {
  using Rule = Stresses::Breach::Rule;
  const int index = breach.index;
  if (breach.rule == Rule::balance) {
    const Block& body = pattern.site().section().bodies[index];
    const std::string name = body.is_footing() ? "the footing" : fmt::format("body {}", index + 1);
    return {"equilibrium", name,
            phrase("No stresses in the zones that touch {} balance its loads.", name), body.outline,
            true};
  }
  if (breach.rule == Rule::yield) {
    const StressedZone& zone = working.zones[index];
    return zone_fault(
        "yield", zone,
        phrase("Zone {} is past yield: at best its Mohr circle is {:.3g} too large.{}", zone.name,
               size,
               zone.c > 0
                   ? ""
                   : " With no cohesion, soil has no strength at a surface that bears no load."));
  }
  if (breach.rule == Rule::yield_far_away) {
    return zone_fault("yield", working.zones[index],
                      phrase("Zone {} goes on for ever, and its Mohr circle grows faster than its "
                             "strength, so it is past yield far away.",
                             working.zones[index].name));
  }
  const std::string& own = working.zones[pattern.left_of(index)].name;
  const std::string name = boundary_name(pattern, index);
  if (breach.rule == Rule::contact) {
    return edge_fault("contact", pattern, index,
                      phrase("Zone {} needs {:.3g} more shear or tension than its contact with {} "
                             "can carry.",
                             own, size, name));
  }
  return edge_fault(
      "equilibrium", pattern, index,
      pattern.right_of(index) < 0
          ? phrase(
                "Zone {} cannot match the stress on {} and all else that it touches. A "
                "discontinuity must start wherever the load or the slope of the surface changes.",
                own, name)
          : phrase("Zones {} and {} cannot have the same normal and shear stress on {}, which "
                   "parts them, and match all else that they touch.",
                   own, working.zones[pattern.right_of(index)].name, name));
}

/// A reader's stresses, each with the slope that the nearest field has in its zone.
struct Marker {
  const Pattern& pattern;
  const Stresses& stresses;
  const Values& x;
  const std::vector<Given>& givens;
  Working& working;
  double allowance = allowance_for(givens) + least_stress * pattern.meshed.stress_scale;
  std::vector<Fault> faults;

  [[nodiscard]] int zone_of(const Given& given) const { return pattern.piece_of[given.triangle]; }
  [[nodiscard]] Stress error_of(const Given& given) const {
    return difference(given.typed.stress, stresses.at(zone_of(given), given.typed.at, x));
  }

  void blame(const Given& given, Fault fault) {
    working.zones[zone_of(given)].mark = StressedZone::Mark::wrong;
    const auto same = [&](const Fault& other) { return other.message == fault.message; };
    if (std::ranges::none_of(faults, same)) faults.push_back(std::move(fault));
  }

  void check_yield(const Given& given) {
    StressedZone& zone = working.zones[zone_of(given)];
    const Stress& stress = given.typed.stress;
    const double divisor = pattern.site().rule().divides_strength ? bounds::least_safety : 1;
    const double excess = classical::past_yield(
        stress, *strength_in(pattern, given.triangle, divisor), given.typed.at.y);
    zone.spare = -excess;
    if (excess <= allowance) return;
    blame(given, zone_fault("yield", zone,
                            phrase("Zone {} is past yield by {:.3g}: its Mohr circle has a radius "
                                   "of {:.4g}, where the soil allows {:.4g}.",
                                   zone.name, kilopascals(excess), kilopascals(stress.radius()),
                                   kilopascals(stress.radius() - excess))));
  }

  // The nearest field balances on every edge, so only the errors can fail to.
  void check_edge(const Given& given, int edge) {
    const int zone = zone_of(given);
    const int other = pattern.right_of(edge);
    const Boundary beyond = pattern.meshed.beyond[edge].kind;
    const auto neighbour = std::ranges::find_if(
        givens, [&](const Given& another) { return zone_of(another) == other; });
    if (pattern.left_of(edge) != zone || other == zone ||
        (beyond != Boundary::surface && neighbour == givens.end()))
      return;
    const Point normal = pattern.meshed.normal(pattern.meshed.edges[edge]);
    const Stress jump =
        other < 0 ? error_of(given) : difference(error_of(given), error_of(*neighbour));
    const Point traction = jump.traction(normal);
    if (norm(traction) <= (other < 0 ? 1 : 2) * allowance) return;
    const Text amounts = phrase("{:.3g} in normal stress and {:.3g} in shear",
                                kilopascals(std::abs(dot(traction, normal))),
                                kilopascals(std::abs(cross(traction, normal))));
    const std::string& name = working.zones[zone].name;
    const Fault fault = edge_fault(
        "equilibrium", pattern, edge,
        other < 0 ? phrase("On the surface, zone {} differs from the load by {}.", name, amounts)
                  : phrase("On {}, zones {} and {} differ by {}. Both must be the same on the two "
                           "sides of a discontinuity.",
                           boundary_name(pattern, edge), name, working.zones[other].name, amounts));
    const bool is_own = other < 0 || size_of(error_of(given)) >= size_of(error_of(*neighbour));
    blame(is_own ? given : *neighbour, fault);
  }

  void run() {
    const auto is_off = [&](const Given& given) { return size_of(error_of(given)) > allowance; };
    for (const Given& given : givens)
      working.zones[zone_of(given)].mark = StressedZone::Mark::right;
    if (std::ranges::none_of(givens, is_off)) return;
    for (const Given& given : givens) {
      working.zones[zone_of(given)].stress = given.typed.stress;
      check_yield(given);
      for (int edge = 0; edge < std::ssize(pattern.meshed.edges); ++edge) check_edge(given, edge);
    }
    if (!faults.empty()) return;
    for (const Given& given : givens) {
      if (!is_off(given)) continue;
      const StressedZone& zone = working.zones[zone_of(given)];
      const Stress nearest = stresses.at(zone_of(given), given.typed.at, x);
      const auto part = [&](double value) {
        return unlabelled(kilopascals(std::abs(value) < allowance / 100 ? 0 : value));
      };
      blame(given, zone_fault("no field", zone,
                              phrase("With the stress of zone {}, the rest of the ground cannot be "
                                     "in equilibrium and within yield. The nearest that fits is "
                                     "[{:.4g}, {:.4g}, {:.4g}] {}.",
                                     zone.name, part(nearest.xx), part(nearest.yy),
                                     part(nearest.xy), unit_name("kPa"))));
    }
  }
};

}  // namespace

Working working_of(const Pattern& pattern, const Stresses& stresses, const Aim& aim,
                   const Values& given_x, const std::vector<Given>& givens) {
  const Values x = given_x.empty() ? Values(stresses.conditions.unknowns) : given_x;
  const bounds::MeshedDomain& meshed = pattern.meshed;
  Working working{.letters = Lettering(pattern).letters};
  // Lines that cross far away would make the rest too small to see.
  Box box = box_of(pattern.drawn_lines());
  for (const Given& given : givens) box.add(given.typed.at);
  working.view = view_round(pattern.site().section(), box);
  if (working.view.width() < 1.5 * working.view.height()) {
    const Point wider{(1.5 * working.view.height() - working.view.width()) / 2, 0};
    working.view = {working.view.low - wider, working.view.high + wider};
  }
  for (std::size_t e = 0; e < meshed.edges.size(); ++e) {
    const Segment line = meshed.line(meshed.edges[e]);
    if (pattern.stroke_of[e] >= 0) working.lines.push_back({line.from, line.to});
  }
  for (int zone = 0; zone < std::ssize(pattern.reaches_far); ++zone) {
    StressedZone shown{std::to_string(zone + 1), pattern.outlines_of(zone)};
    shown.place = classical::middle_of(shown.outlines, working.view);
    const proof::Strength soil = strength_in(pattern, triangle_in(pattern, zone), aim.divisor);
    for (const Given& given : givens) {
      if (pattern.piece_of[given.triangle] == zone) shown.place = given.typed.at;
    }
    shown.stress = stresses.at(zone, shown.place, x);
    shown.c = soil->shear_strength(0, shown.place.y);
    shown.phi = degrees(std::atan(soil->tan_phi()));
    shown.spare = HUGE_VAL;
    const double noise = least_stress * meshed.stress_scale;
    for (const Point corner : shown.outlines.front()) {
      const Stress there = stresses.at(zone, corner, x);
      shown.spare = std::min(shown.spare, -classical::past_yield(there, *soil, corner.y));
      if (size_of(difference(there, shown.stress)) > noise) shown.is_uniform = false;
    }
    for (double* value : {&shown.stress.xx, &shown.stress.yy, &shown.stress.xy, &shown.spare})
      *value = std::abs(*value) < noise ? 0 : *value;
    working.zones.push_back(std::move(shown));
  }
  return working;
}

std::vector<Fault> faults_of(const Pattern& pattern, Working& working) {
  const bounds::Domain& site = pattern.site();
  const Aim aim{Goal::misfit};
  // With no load on it, the ground may stand. The fault then shows under a small one.
  for (const std::optional<double> load :
       {std::optional<double>(), std::optional(pattern.meshed.load_scale / 10)}) {
    const Stresses stresses(pattern, aim, {}, load);
    const Solution nearest = solve(stresses.conditions);
    working = working_of(pattern, stresses, aim, nearest.x);
    std::vector<Fault> faults;
    for (const Stresses::Breach& breach : stresses.breaches) {
      const double size = nearest.is_found() ? breach.size(nearest.x) : 0;
      if (size < least_stress) continue;
      Fault& fault = faults.emplace_back(
          fault_of(pattern, breach, kilopascals(size * pattern.meshed.stress_scale), working));
      if (load && fault.rule != "equilibrium") {
        fault.message +=
            site.problem().footing
                ? phrase(" That is under a trial pressure of {:.3g}.", kilopascals(*load))
                : phrase(" That is at a trial factor of {:.3g}.", *load);
      }
    }
    const auto is_imbalance = [](const Fault& fault) { return fault.rule == "equilibrium"; };
    if (std::ranges::any_of(faults, is_imbalance))
      std::erase_if(faults, [&](const Fault& fault) { return !is_imbalance(fault); });
    if (!faults.empty()) return faults;
  }
  return {{"no field", "the drawing", "No stresses in these zones carry any of the load."}};
}

std::vector<Fault> mark_givens(const Pattern& pattern, const Stresses& stresses, const Values& x,
                               const std::vector<Given>& givens, Working& working) {
  Marker marker{pattern, stresses, x, givens, working};
  marker.run();
  return marker.faults;
}

}  // namespace slipline::marking
