#include <algorithm>

#include <slipline/marking/adjust.hpp>
#include <slipline/marking/drawing.hpp>
#include <slipline/marking/field_working.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::marking {
namespace {

// Of the load that was expected. A field that carries less proves nothing.
constexpr double least_load = 1e-6;
// Of the problem's stress. Less is rounding.
constexpr double least_tension = 1e-3;

std::vector<Given> located(const Pattern& pattern, const std::vector<GivenStress>& zones) {
  const Triangulation& mesh = pattern.meshed.mesh;
  std::vector<Given> givens;
  for (const GivenStress& typed : zones) {
    const auto refuse = [&](const char* why) {
      throw InputError(phrase("the zone at {} {}", place_text(typed.at), why).in(Units::si));
    };
    std::optional<int> found;
    for (int t = 0; t < mesh.size(); ++t) {
      const auto corners = mesh.corners(t);
      const auto is_beyond = [&](const Segment& side) {
        return dot(typed.at - side.from, side.normal()) > pattern.site().section().tolerance;
      };
      if (std::ranges::any_of(sides_of(Polygon(corners.begin(), corners.end())), is_beyond))
        continue;
      if (found && pattern.piece_of[*found] != pattern.piece_of[t])
        refuse("is on a line between two zones; give a point within one");
      found = t;
    }
    if (!found) refuse("is not in the soil");
    givens.push_back({typed, found.value()});
  }
  return givens;
}

/// Marks the reader's stresses, and gives the best field that has them.
Optimum with_givens(const Pattern& pattern, const std::vector<Given>& givens, Mark& mark) {
  const bool on_strength = pattern.site().rule().divides_strength;
  const Aim aim{Goal::factor, on_strength ? bounds::least_safety : 1};
  const Stresses stresses(pattern, aim, givens);
  Optimum nearest{aim, solve(stresses.conditions)};
  if (!nearest.solution.is_found()) {
    mark.faults = {unverified("no field near the given stresses could be found")};
    return {};
  }
  mark.working = working_of(pattern, stresses, {}, nearest.solution.x, givens);
  mark.faults = mark_givens(pattern, stresses, nearest.solution.x, givens, mark.working);
  if (!on_strength || !mark.faults.empty()) return nearest;
  return optimum_of(pattern, {bounds::Bound::lower, [&](const Pattern& same, const Aim& trial) {
                                return Stresses(same, trial, givens).conditions;
                              }});
}

/// Books differ in the sign of τ, so the other is tried before any stress is called wrong.
Optimum with_either_sign(const Pattern& pattern, std::vector<Given>& givens, Mark& mark) {
  Optimum best = with_givens(pattern, givens, mark);
  if (mark.faults.empty()) return best;
  std::vector<Given> reversed = givens;
  for (Given& given : reversed) given.typed.stress = mirrored(given.typed.stress);
  Mark other = mark;
  Optimum second = with_givens(pattern, reversed, other);
  if (!other.faults.empty()) return best;
  mark = std::move(other);
  mark.notes.emplace_back(
      "Your τ has the other sign than ours, in which compression is positive and y is up. It was "
      "reversed in every zone.");
  givens = std::move(reversed);
  return second;
}

void note_tension(const Pattern& pattern, const proof::StressField& field, Mark& mark) {
  double greatest = least_tension * pattern.meshed.stress_scale;
  std::optional<int> zone;
  for (std::size_t t = 0; t < field.elements.size(); ++t) {
    for (const Stress& stress : field.elements[t].stress) {
      if (stress.radius() - stress.mean() <= greatest) continue;
      greatest = stress.radius() - stress.mean();
      zone = pattern.piece_of[t];
    }
  }
  if (!zone) return;
  mark.notes.push_back(
      phrase("Zone {} is in tension, of up to {:.3g}. Real soil may crack: to rule that out, give "
             "it tension = false.",
             *zone + 1, kilopascals(greatest)));
}

Mark mark_zones(const bounds::Domain& site, const HandField& field, bool snaps) {
  Mark mark;
  const Drawing drawing(site, field.lines, Pieces::zones, stressed_zones, snaps, mark);
  const Pattern& pattern = *drawing.pattern;
  std::vector<Given> givens = located(pattern, field.zones);
  Optimum best = drawing.best;
  if (best.solution.status == Solution::Status::unbounded) {
    mark.working = working_of(pattern, Stresses(pattern, {}), {}, {});
    mark.faults = {{"no factor", "the drawing", "These zones carry the loads at any factor."}};
    return mark;
  }
  const auto carries = [&](double factor) {
    return site.rule().is_reversible(site.problem()) ||
           factor > least_load * pattern.meshed.load_scale;
  };
  if (!best.solution.is_found() || !carries(best.factor)) {
    mark.faults = faults_of(pattern, mark.working);
    return mark;
  }
  if (!givens.empty()) best = with_either_sign(pattern, givens, mark);
  if (!mark.faults.empty() || !best.solution.is_found()) {
    if (mark.faults.empty()) mark.faults = {unverified("no factor suits the given stresses")};
    mark.notes.emplace_back("The lines are sound: without the stresses, the best ones are found.");
    return mark;
  }
  const Stresses stresses(pattern, best.aim, givens);
  mark.working = working_of(pattern, stresses, best.aim, best.solution.x, givens);
  mark_givens(pattern, stresses, best.solution.x, givens, mark.working);
  proof::StressField found = stresses.field(best.solution.x);
  const proof::Verdict verdict = proof::verify(site.problem(), found);
  if (!carries(found.load)) {
    mark.faults = {{"no field", "the drawing", "These stresses carry none of the load."}};
  } else if (!verdict.valid()) {
    mark.faults = {unverified(verdict.fault)};
  } else {
    if (drawing.best.factor > found.load + 0.01 * std::abs(found.load))
      mark.notes.emplace_back("Other stresses in the same zones would prove more.");
    note_tension(pattern, found, mark);
    mark.bound = verdict.bound;
    mark.stress = std::move(found);
  }
  return mark;
}

}  // namespace

Mark mark(const Problem& problem, proof::Factor factor, const HandField& field) {
  Box box = box_of(field.lines);
  for (const GivenStress& zone : field.zones) box.add(zone.at);
  return mark_zones(site_of(problem, factor, box), field, true);
}

Mark improved_field(const Problem& problem, proof::Factor factor, const Mark& marked) {
  const bounds::Domain site = site_of(problem, factor, box_of(marked.lines));
  const Mark better =
      mark_zones(site, {improved(site, marked.lines, Pieces::zones, stressed_zones)}, false);
  return better.bound > marked.bound ? better : marked;
}

}  // namespace slipline::marking
