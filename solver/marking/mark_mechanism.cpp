#include <algorithm>

#include <slipline/marking/adjust.hpp>
#include <slipline/marking/drawing.hpp>
#include <slipline/marking/mechanism_working.hpp>
#include <slipline/marking/simplex.hpp>
#include <slipline/marking/snap.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::marking {
namespace {

using bounds::Bound;

// The angles of an arc's bends. The first adds 3e-6 to its work, and the second 2e-4.
constexpr double proved_turn = pi / 512;
constexpr double searched_turn = pi / 64;

void prove(const Pattern& pattern, const Optimum& best, const Turning* turning, Mark& mark) {
  const Motions motions(pattern, best.aim, turning);
  mark.working = working_of(pattern, motions, best.aim, best.solution.x, turning);
  if (!best.solution.is_found()) return;
  proof::VelocityField field = motions.field(best.solution.x);
  field.load = best.factor;
  const proof::Work work = proof::work_of(pattern.site().problem(), field);
  if (!pattern.site().rule().divides_strength) field.load = work.resistance / work.unit_work;
  const proof::Verdict verdict = proof::verify(field.load, work, field.factor);
  if (!verdict.valid()) return mark.faults.push_back(unverified(verdict.fault));
  mark.bound = verdict.bound;
  mark.velocity = std::move(field);
  std::ranges::copy(notes_on(pattern, mark.working), std::back_inserter(mark.notes));
}

Fault fails_unloaded(const bounds::Domain& site) {
  return {"no factor", "the drawing",
          phrase("Part of this mechanism moves without the loads that are factored, so {}.",
                 site.rule().no_factor(site.problem()))};
}

Mark mark_blocks(const bounds::Domain& site, const std::vector<Polyline>& lines, bool snaps) {
  Mark mark;
  Drawing drawing(site, lines, Pieces::blocks, sliding_blocks, snaps, mark);
  if (const std::optional<Point> place = trespass(*drawing.pattern)) {
    drawing.best = {};
    mark.faults.push_back(
        {"rigid",
         place_text(*place),
         phrase("A slip line runs through {} at {}. Only soil can shear: lead the line along the "
                "boundary, or round it.",
                site.section().zones[site.slabs().at(*place).zone].label, place_text(*place)),
         {*place}});
  }
  prove(*drawing.pattern, drawing.best, nullptr, mark);
  if (drawing.best.solution.status == Solution::Status::unbounded)
    mark.faults.push_back(fails_unloaded(site));
  if (!mark.bound && mark.faults.empty()) mark.faults = faults_of(*drawing.pattern);
  return mark;
}

Solution turned(const bounds::Domain& site, const Arc& arc, double sense, const Aim& aim,
                double turn) {
  const Turning turning = trace(site, arc, sense, aim.divisor, turn);
  if (turning.fault != Turning::Fault::none) return {};
  return solve(Motions(turning.laid_on(site), aim, &turning).conditions);
}

Optimum best_turning(const bounds::Domain& site, const Arc& arc, double sense, double turn,
                     double guess = 1) {
  return optimum_of(
      site, Bound::upper, [&](const Aim& aim) { return turned(site, arc, sense, aim, turn); },
      guess);
}

/// The way of turning that gives the better bound, and that bound roughly.
std::pair<double, Optimum> best_sense(const bounds::Domain& site, const Arc& arc) {
  const Optimum one = best_turning(site, arc, 1, searched_turn);
  const Optimum other = best_turning(site, arc, -1, searched_turn);
  return other.rank(Bound::upper) < one.rank(Bound::upper) ? std::pair{-1.0, other}
                                                           : std::pair{1.0, one};
}

Fault fault_of(const Turning& turning, bool has_footing) {
  const Text place = place_text(turning.place);
  switch (turning.fault) {
    case Turning::Fault::outside:
      return {"loose line",
              "the arc",
              phrase("The arc does not enter the soil at {}. Its point must be in the ground, or "
                     "where it leaves the surface.",
                     place),
              {turning.place}};
    case Turning::Fault::bedrock:
      return {
          "rigid",
          "the arc",
          phrase("The arc runs into bedrock at {}. Only soil can shear: raise its centre.", place),
          {turning.place}};
    case Turning::Fault::turned_back:
      return {
          "flow rule",
          "the arc",
          phrase("At {} the arc meets soil with friction at too flat an angle. To lean by φ there, "
                 "it would have to turn back into the clay, which cannot open.",
                 place),
          {turning.place}};
    case Turning::Fault::endless:
      return {"loose line",
              "the arc",
              "The arc does not come back to the surface, so it cuts out no block.",
              {turning.centre}};
    default:
      return {"no work",
              "the arc",
              has_footing
                  ? "The footing's load does no work, whichever way the block turns. The "
                    "block must carry the base, and its centre must not lie on the load's line."
                  : "The loads do no more work than is dissipated at any factor, whichever "
                    "way the block turns.",
              {turning.centre}};
  }
}

// The proof allows for the rounding of its many thin triangles, which a factor on strength must
// exceed.
Mark proved_arc(const bounds::Domain& site, double sense, const Optimum& found,
                const Mark& unproved) {
  Mark mark;
  for (const double more : {0.0, 1e-6, 1e-5, 1e-4, 1e-3}) {
    Optimum best = found;
    best.aim.divisor *= 1 + more;
    const Turning turning = trace(site, unproved.arc.value(), sense, best.aim.divisor, proved_turn);
    if (turning.fault != Turning::Fault::none) break;
    const Pattern pattern = turning.laid_on(site);
    if (more > 0)
      best = {best.aim, solve(Motions(pattern, best.aim, &turning).conditions), best.aim.divisor};
    if (!best.solution.is_found()) break;
    prove(pattern, best, &turning, mark = unproved);
    if (mark.bound || !site.rule().divides_strength) break;
  }
  return mark;
}

Mark mark_arc(const bounds::Domain& site, Arc arc, bool snaps) {
  Mark mark;
  const double radius = norm(arc.through - arc.centre);
  if (snaps) {
    Snapper snapper(site, 2 * radius, radius);
    arc.through = snapper.snapped(arc.through);
    // An arc that was meant to touch the bedrock.
    for (const double share : {0.01, 0.1, 1.0}) {
      const Arc raised{arc.centre + Point{0, share * snapper.reach}, arc.through};
      const auto is_blocked = [&](const Arc& trial) {
        return trace(site, trial, 1, 1, proved_turn).fault == Turning::Fault::bedrock;
      };
      if (!is_blocked(arc) || is_blocked(raised)) continue;
      snapper.say(arc.centre, raised.centre, "so that the arc clears the bedrock");
      arc = raised;
    }
    mark.snaps = snapper.moves;
  }
  mark.arc = arc;
  const auto [rough_sense, rough] = best_sense(site, arc);
  double sense = rough_sense;
  Optimum best = best_turning(site, arc, sense, proved_turn, rough.aim.divisor);
  // Coarse bends may touch bedrock where fine ones do not.
  if (!rough.solution.is_found() && !best.solution.is_found())
    best = best_turning(site, arc, sense = -sense, proved_turn);
  if (best.solution.is_found()) return proved_arc(site, sense, best, mark);
  const Turning turning = trace(site, arc, sense, best.aim.divisor, proved_turn);
  mark.faults.push_back(best.solution.status == Solution::Status::unbounded
                            ? fails_unloaded(site)
                            : fault_of(turning, site.problem().footing.has_value()));
  Polyline& line = mark.working.lines.emplace_back();
  for (const Bend& bend : turning.bends) line.insert(line.end(), {bend.from, bend.to});
  mark.working.centre = arc.centre;
  mark.working.view = view_round(site.section(), box_of({line, {arc.centre, arc.through}}));
  return mark;
}

/// A point on a corner stays there, and one on a boundary stays on it.
Polyline ways_of(const bounds::Domain& site, const Arc& arc) {
  Polyline ways{unit(arc.through - arc.centre)};
  const double tolerance = site.section().tolerance;
  for (const bounds::Border& border : site.outline()) {
    const Segment& line = border.line;
    if (norm(line.from - arc.through) <= tolerance) return {};
    if (line.distance(arc.through) <= tolerance) ways = {unit(line.to - line.from)};
  }
  return ways;
}

Arc improved_arc(const bounds::Domain& site, Arc arc) {
  constexpr int most_rounds = 5;
  constexpr double first_step = 0.15;  // of the radius
  constexpr double last_step = 2e-4;
  auto [first_sense, first] = best_sense(site, arc);
  const double sense = first_sense;
  Optimum best = first;
  for (int round = 0; round < most_rounds && best.solution.is_found(); ++round) {
    const Polyline ways = ways_of(site, arc);
    const double radius = norm(arc.through - arc.centre);
    const auto moved = [&](const Values& x) {
      return Arc{arc.centre + radius * Point{x[0], x[1]},
                 ways.empty() ? arc.through : arc.through + radius * x[2] * ways[0]};
    };
    const Arc next = moved(least_place(
        [&](const Values& x) {
          const Solution found = turned(site, moved(x), sense, best.aim, searched_turn);
          return found.is_found() ? found.cost : HUGE_VAL;
        },
        ways.empty() ? 2 : 3, first_step, last_step));
    const Optimum found = best_turning(site, next, sense, searched_turn, best.aim.divisor);
    const double gain = best.rank(Bound::upper) - found.rank(Bound::upper);
    if (gain > 0) arc = next;
    if (!(gain > 1e-5 * std::abs(best.factor))) break;
    best = found;
  }
  return arc;
}

bounds::Domain site_of(const Problem& problem, proof::Factor factor, const Arc& arc) {
  const double radius = norm(arc.through - arc.centre);
  if (!(radius > drawing_tolerance * Section(problem).length))
    throw InputError("the arc's centre and its point must be apart");
  // A spiral grows to many times its first radius.
  const Point reach{4 * radius, 4 * radius};
  return marking::site_of(problem, factor, Box{arc.centre - reach, arc.centre + reach});
}

}  // namespace

Mark mark(const Problem& problem, proof::Factor factor, const HandMechanism& mechanism) {
  if (mechanism.arc)
    return mark_arc(site_of(problem, factor, *mechanism.arc), *mechanism.arc, true);
  return mark_blocks(site_of(problem, factor, box_of(mechanism.lines)), mechanism.lines, true);
}

Mark improved_mechanism(const Problem& problem, proof::Factor factor, const Mark& marked) {
  const bounds::Domain site = marked.arc ? site_of(problem, factor, *marked.arc)
                                         : site_of(problem, factor, box_of(marked.lines));
  const Mark better =
      marked.arc
          ? mark_arc(site, improved_arc(site, *marked.arc), false)
          : mark_blocks(site, improved(site, marked.lines, Pieces::blocks, sliding_blocks), false);
  return better.bound && better.bound < marked.bound ? better : marked;
}

}  // namespace slipline::marking
