#include <algorithm>
#include <map>

#include <slipline/marking/drawing.hpp>
#include <slipline/marking/mechanism_working.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::marking {
namespace {

using classical::at_rest;
using classical::Slip;
using classical::Working;

// Of the reference speed. The solver leaves less than this where there is none.
constexpr double least_speed = 1e-6;

/// Among the movers: the blocks from left to right, and then the bodies.
std::vector<int> movers_by_piece(const Pattern& pattern, const Motions& motions, const Values& x,
                                 bool turns) {
  const auto spin = [&](int piece) {
    return piece < 0 ? 0 : std::abs(motions.of_piece(piece, x).spin);
  };
  double fastest = 0;
  for (const int piece : motions.bend_pieces) fastest = std::max(fastest, spin(piece));
  std::vector<int> movers;
  int count = 0;
  for (int piece = 0; piece < std::ssize(pattern.reaches_far); ++piece) {
    const bool is_block = turns ? spin(piece) > least_speed * fastest : !pattern.reaches_far[piece];
    movers.push_back(is_block ? count++ : at_rest);
  }
  return movers;
}

std::string body_name(const Section& section, int body) {
  const Block& block = section.bodies[body];
  if (block.is_footing()) return "footing";
  return block.name.empty() ? fmt::format("body {}", body + 1) : block.name;
}

/// The footing's rate of sinking if it sinks, and otherwise the greatest speed of the soil, if that
/// moves.
double reference_speed(const Working& working, const Section& section) {
  double fastest = 0;
  double fastest_of_all = 0;
  for (const classical::Mover& mover : working.movers) {
    for (const Point corner : mover.outlines.front()) {
      fastest = std::max(fastest, mover.is_body ? 0 : norm(mover.motion.at(corner)));
      fastest_of_all = std::max(fastest_of_all, norm(mover.motion.at(corner)));
    }
  }
  if (fastest < 1e-3 * fastest_of_all) fastest = fastest_of_all;
  for (const Block& body : section.bodies) {
    const double sinking = -working.movers.back().motion.at(body.centre).y;
    if (body.is_footing() && sinking > 1e-3 * fastest) return sinking;
  }
  return fastest > 0 ? fastest : 1;
}

struct Shower {
  const Pattern& pattern;
  const Motions& motions;
  const Aim& aim;
  const Turning* turning;
  Values x;
  const Section& section = pattern.site().section();
  std::vector<int> mover_of = movers_by_piece(pattern, motions, x, turning != nullptr);
  Lettering lettering{pattern, turning == nullptr};
  Working working;

  void add_movers() {
    working.movers.clear();
    for (int piece = 0; piece < std::ssize(mover_of); ++piece) {
      if (mover_of[piece] == at_rest) continue;
      working.movers.push_back({classical::block_name(mover_of[piece]), pattern.outlines_of(piece),
                                motions.of_piece(piece, x)});
    }
    for (int body = 0; body < std::ssize(section.bodies); ++body) {
      working.movers.push_back({body_name(section, body),
                                {section.bodies[body].outline},
                                motions.of_body(body, x),
                                true});
    }
  }

  [[nodiscard]] int mover_of_body(int body) const {
    return static_cast<int>(working.movers.size() - section.bodies.size()) + body;
  }

  void add_slip(int e) {
    const bounds::MeshedDomain& meshed = pattern.meshed;
    const Edge& edge = meshed.edges[e];
    const int body = meshed.beyond[e].body;
    const int left = mover_of[pattern.left_of(e)];
    const int right = body >= 0            ? mover_of_body(body)
                      : edge.on_boundary() ? at_rest
                                           : mover_of[pattern.right_of(e)];
    const auto jump_at = [&](Point place) {
      const auto velocity = [&](int mover) {
        return mover == at_rest ? Point{} : working.movers[mover].motion.at(place);
      };
      return velocity(right) - velocity(left);
    };
    const Segment line = meshed.line(edge);
    if (pattern.stroke_of[e] < 0 && norm(jump_at(line.from)) + norm(jump_at(line.to)) < least_speed)
      return;
    const auto in = [&](int triangle) {
      const Zone& zone = section.zones[meshed.cell(triangle).zone];
      return classical::slip_on(line, jump_at(line.at(0.5)),
                                *proof::strength_of({zone.soil, zone.top, aim.divisor}),
                                {meshed.roughness(e), meshed.can_open(e)});
    };
    Slip slip = in(edge.left);
    if (!edge.on_boundary()) {  // it lies in the soil that it suits, or else in the weaker
      const auto rank = [](const Slip& one) {
        return std::pair{one.closing() > least_speed, one.work};
      };
      if (const Slip beyond = in(edge.right); rank(beyond) < rank(slip)) slip = beyond;
    }
    lettering.add(edge.from);
    lettering.add(edge.to);
    slip.name = lettering.name_of(e);
    slip.left = left;
    slip.right = right;
    working.slips.push_back(slip);
  }

  // One slip for each stretch in one soil.
  void add_arc() {
    const auto letter = [&](Point place) {
      const Polyline& points = pattern.meshed.mesh.points;
      return lettering.add(static_cast<int>(
          std::ranges::min_element(points, {}, [&](Point p) { return norm(p - place); }) -
          points.begin()));
    };
    std::pair last{-1, -1};
    for (std::size_t i = 0; i < turning->bends.size(); ++i) {
      const auto& [from, apex, to, soil] = turning->bends[i];
      const int piece = motions.bend_pieces[i];
      if (piece < 0 || mover_of[piece] == at_rest) continue;
      const Point velocity = working.movers[mover_of[piece]].motion.at(apex);

      if (std::exchange(last, {piece, soil->zone}) != std::pair{piece, soil->zone})
        working.slips.push_back({letter(from), {from}, mover_of[piece]});
      Slip& slip = working.slips.back();
      slip.line.push_back(to);
      slip.length += norm(to - from);
      slip.slip += std::abs(dot(to - from, velocity));
      slip.opening += cross(to - from, velocity);
      slip.work += motions.bend_works[i](x);
    }
    for (Slip& slip : working.slips) {
      slip.name = "arc " + slip.name + letter(slip.line.back());
      slip.slip /= slip.length;
      slip.opening /= slip.length;
      working.lines.push_back(slip.line);
    }
    working.centre = turning->centre;
  }

  void add_load(const std::string& name, const bounds::Scaled<Sum>& work) {
    classical::LoadWork load{name, work.fixed(x), work.unit(x)};
    const bounds::Loads& loads = pattern.site().loads();
    if (std::abs(load.fixed) > least_speed * pattern.meshed.stress_scale * section.length ||
        std::abs(load.unit) > least_speed * loads.unit_pressure * section.length) {
      if (pattern.site().rule().divides_strength) std::swap(load.fixed, load.unit);
      working.loads.push_back(load);
    }
  }

  Working run() {
    add_movers();
    const double speed = reference_speed(working, section);
    for (double& value : x) value /= speed;
    add_movers();
    if (turning != nullptr) add_arc();
    for (int edge = 0; edge < std::ssize(pattern.meshed.edges); ++edge) {
      if (motions.may_slip(edge)) add_slip(edge);
    }
    if (turning == nullptr) {
      std::ranges::sort(working.slips, {}, &Slip::name);
      working.lines = pattern.drawn_lines();
    }
    for (int body = 0; body < std::ssize(section.bodies); ++body)
      add_load("loads on " + body_name(section, body), motions.on_bodies[body]);
    add_load("pressures on the soil", motions.on_surface);
    for (int piece = 0; piece < std::ssize(mover_of); ++piece) {
      if (mover_of[piece] != at_rest)
        add_load("weight of " + working.movers[mover_of[piece]].name, motions.weights[piece]);
    }
    working.letters = lettering.letters;
    Box box = box_of(working.lines);
    if (working.centre) box.add(*working.centre);
    working.view = view_round(section, box);
    return working;
  }
};

double lean_of(const Slip& slip) { return degrees(std::atan2(slip.opening, slip.slip)); }

/// Drawn edges with the same piece on both sides.
std::vector<Fault> loose_lines(const Pattern& pattern) {
  const Lettering lettering(pattern);
  std::vector<Fault> faults;
  for (int e = 0; e < std::ssize(pattern.meshed.edges); ++e) {
    if (pattern.stroke_of[e] < 0 || pattern.left_of(e) != pattern.right_of(e)) continue;
    const Segment line = pattern.meshed.line(pattern.meshed.edges[e]);
    const std::string name = "line " + lettering.name_of(e);
    faults.push_back({"loose line",
                      name,
                      phrase("No block is cut out by {}, from {} to {}, so it cannot slip. Slip "
                             "lines must lead to the surface, a body or each other at both ends.",
                             name, place_text(line.from), place_text(line.to)),
                      {line.from, line.to}});
  }
  return faults;
}

Fault broken_flow_rule(const Slip& slip) {
  const Text motion = slip.opening < -least_speed
                          ? Text("press into each other")
                          : phrase("part at {:.3g}° to it", std::max(lean_of(slip), 0.0));
  return {
      "flow rule", "line " + slip.name,
      phrase(
          "For the load to do work, the two sides of line {} would have to {}. The flow rule {}.",
          slip.name, motion,
          slip.dilatancy > 0
              ? phrase("asks that they part at φ = {:.3g}°", degrees(std::atan(slip.dilatancy)))
              : Text("lets them only slide along it")),
      slip.line};
}

}  // namespace

Working working_of(const Pattern& pattern, const Motions& motions, const Aim& aim, const Values& x,
                   const Turning* turning) {
  return Shower{pattern, motions, aim, turning, x.empty() ? Values(motions.conditions.unknowns) : x}
      .run();
}

std::vector<Text> notes_on(const Pattern& pattern, const Working& working) {
  std::vector<std::string> idle;
  std::vector<Text> notes;
  for (const Slip& slip : working.slips) {
    const bool is_contact = slip.right != at_rest && working.movers[slip.right].is_body;
    if (std::hypot(slip.slip, slip.opening) < least_speed) {
      if (!is_contact) idle.push_back(slip.name);
    } else if (slip.closing() < -1e3 * least_speed && !is_contact && !working.centre) {
      notes.push_back(phrase(
          "Line {} opens at {:.3g}°, where the flow rule asks for {:.3g}°. The theorem allows "
          "more, and its work is counted.",
          slip.name, lean_of(slip), degrees(std::atan(slip.dilatancy))));
    }
  }
  if (!idle.empty())
    notes.push_back(phrase("In the best motion, nothing slips on {}.", listed_with_and(idle)));
  if (working.centre) return notes;
  for (const Fault& loose : loose_lines(pattern)) notes.push_back(loose.message);
  return notes;
}

std::vector<Fault> faults_of(const Pattern& pattern) {
  std::vector<Fault> faults = loose_lines(pattern);
  const Aim aim{Goal::misfit};
  const Motions motions(pattern, aim);
  const Solution nearest = solve(motions.conditions);
  const Working working = working_of(pattern, motions, aim, nearest.x);
  std::vector<Fault> broken;
  std::map<int, std::vector<std::string>> jammed;
  for (int e = 0; nearest.is_found() && e < std::ssize(motions.misfits); ++e) {
    if (std::abs(motions.misfits[e](nearest.x)) < 1e3 * least_speed * nearest.cost) continue;
    const Segment line = pattern.meshed.line(pattern.meshed.edges[e]);
    const auto slip = std::ranges::find(working.slips, Polyline{line.from, line.to}, &Slip::line);
    if (nearest.cost < least_speed || slip == working.slips.end()) continue;
    broken.push_back(broken_flow_rule(*slip));
    jammed[std::max(slip->left, slip->right)];
  }
  for (auto& [block, sides] : jammed) {
    for (const Slip& slip : working.slips) {
      const bool is_contact = slip.right != at_rest && working.movers[slip.right].is_body;
      if (!is_contact && (slip.left == block || slip.right == block)) sides.push_back(slip.name);
    }
    if (sides.size() < 2) continue;
    const classical::Mover& mover = working.movers[block];
    faults.push_back(
        {"jam", "block " + mover.name,
         phrase("Block {} jams: it has one velocity, and none that lets the load do work "
                "keeps the flow rule on {} at once. A further slip line would let its "
                "parts move differently.",
                mover.name, listed_with_and(sides)),
         mover.outlines.front(), true});
  }
  faults.insert(faults.end(), broken.begin(), broken.end());
  if (!faults.empty()) return faults;
  if (!pattern.site().problem().footing) {
    return {{"no work", "the drawing",
             "No sliding of these blocks lets the loads do more work than is dissipated, "
             "at any factor. Blocks slide without turning, and so do the bodies."}};
  }
  const Polygon& footing = pattern.site().section().bodies.back().outline;
  const Box box = box_of({footing});
  return {{"no work", "the footing",
           phrase("The footing cannot sink, because some of the ground that it rests on is in no "
                  "block. A slip line must start at each edge of its base, or beyond. Those are at "
                  "{} and {}.",
                  place_text(box.low), place_text({box.high.x, box.low.y})),
           footing, true}};
}

}  // namespace slipline::marking
