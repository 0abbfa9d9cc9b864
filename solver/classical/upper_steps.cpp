// The steps that are mechanisms of rigid blocks. Speeds are multiples of the footing's, v.

#include <algorithm>

#include <slipline/classical/step_parts.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::classical {
namespace {

using Length = Picture::Length;

Polyline corners_of(const Mechanism& mechanism) {
  Polyline corners;
  for (const Block& block : mechanism.blocks)
    corners.insert(corners.end(), block.outline.begin(), block.outline.end());
  return corners;
}

struct CircleDraft : Draft {
  CircleDraft(std::string id, std::string title, const Setting& given, const SlipCircle& circle)
      : Draft(std::move(id), std::move(title), Kind::upper, circle.assessment, given),
        radius(symbol("R", circle.radius, "m")),
        half_angle(symbol("α", circle.arc / 2, "°")) {
    step.mechanism = circle.mechanism;
    step.pole = circle.centre;
    const auto& [outline, motion] = circle.mechanism.blocks[0];
    const double slip = std::abs(motion.spin) * circle.radius;
    const double length = circle.radius * circle.arc;
    const Point heave = (right + outline.back()) / 2;
    Working& working = picture.working;
    working.lines = {outline};
    working.movers = {{"a", {outline}, motion}};
    working.slips = {{"arc A" + letter(outline.back()), outline, 0, at_rest, length, slip, 0,
                      setting.c * length * slip}};
    working.loads = {{"the footing's load", 0, setting.width}};
    if (setting.surcharge > 0)
      working.loads.push_back({"the surcharge", -setting.surcharge * (outline.back().x - right.x) *
                                                    motion.at(heave).y});
    working.centre = circle.centre;
  }

  Step finished() {
    Polyline subject = picture.working.lines[0];
    subject.push_back(step.pole.value());
    return Draft::finished(subject);
  }

  Formula radius;
  Formula half_angle;
};

}  // namespace

Step slip_circle_step(const Setting& setting) {
  CircleDraft d("slip-circle", "Slip circle about the edge", setting,
                slip_circle(setting, {setting.width / 2, 0}));
  d.board.find("A half disc turns about the edge C, and carries the footing. Its radius is",
               {d.radius, d.width});
  d.board.say("The arc AD slips along itself all the way, under the shear c.");
  d.board.relate(
      "Take moments about C. The load drives, and the surcharge and the shear resist. The weight "
      "has no moment.",
      {0.5 * (d.q_u - d.q) * pow(d.width, 2), pi_constant() * d.c * pow(d.radius, 2)});
  d.board.conclude("So", "≤", {d.q_u, d.q + 2 * pi_constant() * d.c});
  d.picture.lengths = {
      {{d.right, d.right + setting.width * direction(-pi / 4)}, "R", Length::Style::dashed}};
  d.picture.angles = {{d.right, d.left, d.right + Point{1, -1e-3}, "π"}};
  return d.finished();
}

Step best_circle_step(const Setting& setting) {
  const SlipCircle circle = best_circle(setting);
  CircleDraft d("best-circle", "Best slip circle", setting, circle);
  const Formula& alpha = d.half_angle;
  d.board.relate(
      "Every circle gives an upper bound. The best has its centre O above the edge C. If half its "
      "arc subtends α,",
      {d.radius, d.width / sin(alpha)});
  d.board.relate("Take moments about O, with the shear c all along the arc AD:",
                 {0.5 * (d.q_u - d.q) * pow(d.width, 2), 2 * alpha * d.c * pow(d.radius, 2)});
  d.board.relate(
      phrase("The load is least where its derivative by α vanishes. That is at α = {:.4g}°, where",
             degrees(alpha.value)),
      {tan(alpha), 2 * alpha});
  const Formula in_radians = symbol("α", alpha.value);
  d.board.conclude("So, with α in radians,", "≤",
                   {d.q_u, d.q + 4 * in_radians * d.c / pow(sin(in_radians), 2)});
  const Point end = circle.mechanism.blocks[0].outline.back();
  d.picture.lengths = {{{circle.centre, d.left}, "", Length::Style::dashed},
                       {{circle.centre, {circle.centre.x, circle.centre.y - circle.radius}},
                        "",
                        Length::Style::dashed},
                       {{circle.centre, end}, "R", Length::Style::dashed}};
  d.picture.angles = {{circle.centre, d.right, end, "α"}};
  return d.finished();
}

Step three_blocks_step(const Setting& setting) {
  const Mechanism mechanism = three_blocks(setting);
  Draft d("three-blocks", "Three equilateral blocks", Kind::upper, assess(mechanism, setting),
          setting);
  d.show_blocks(mechanism, false);
  const Formula v = symbol("v", 1);
  const Formula slip = symbol("Δv", d.picture.working.slips[0].slip);
  const Formula dissipation = symbol("D", d.picture.working.dissipation());
  d.board.say(
      "Block a carries the footing down AD, block b slides along DE, and block c rises along EF.");
  d.board.relate(
      "Each slip runs along its own line, so the hodograph is made of equilateral triangles too. "
      "If the footing sinks at v, all five lines slip at",
      {slip, v / sin(in_degrees(60)), 2 * v / sqrt(Formula(3))});
  d.board.relate("Each is B long, so together they dissipate",
                 {dissipation, 5 * d.c * d.width * slip});
  d.board.relate("The load supplies that, and lifts the surcharge on block c at the speed v:",
                 {d.q_u * d.width * v, dissipation + d.q * d.width * v});
  d.board.conclude("So", "≤", {d.q_u, d.q + 10 * d.c / sqrt(Formula(3))});
  const Polygon& last = mechanism.blocks.back().outline;
  d.picture.angles = {{d.left, d.right, mechanism.blocks[0].outline[2], "60°"}};
  d.picture.lengths = {{{last[1], last[2]}, "B"}};
  return d.finished(corners_of(mechanism));
}

Step block_fan_step(const Setting& setting, int blocks) {
  int used = blocks;
  while (used < most_steps && !assess(block_fan(setting, used), setting).admissible()) ++used;
  const Mechanism mechanism = block_fan(setting, used);
  Draft d("block-fan", "Fan of " + counted(used, "block", "blocks"), Kind::upper,
          assess(mechanism, setting), setting);
  d.show_blocks(mechanism, true);
  Blackboard& board = d.board;
  const Formula n = symbol("n", used);
  const Formula v = symbol("v", 1);
  const Formula dissipation = symbol("D", 2 * d.picture.working.dissipation());
  const Block& passive = mechanism.blocks[used + 1];
  if (used > blocks) board.say(phrase("At this φ, fewer than {} blocks jam.", used));
  const Formula turn = board.define(
      phrase("The wedge a sinks with the footing at v. To each side it pushes a fan of n = {} and "
             "a passive wedge. Each block of the fan spans",
             counted(used, "block", "blocks")),
      "Δθ", pi_constant() / (2 * n), "°");
  if (setting.phi == 0) {
    const Formula unit = d.c * d.width * v;
    double on_rays = 0;
    for (const Slip& slip : d.picture.working.slips)
      on_rays += slip.right == at_rest ? 0 : slip.work;
    const Formula inner = symbol("D_1", on_rays);
    const Formula outer = symbol("D_2", dissipation.value / 2 - on_rays);
    board.relate(
        "Every slip runs along its line, which fixes the hodograph. The blocks of the fan move at",
        {symbol("v_f", norm(mechanism.blocks[1].motion.velocity)),
         v / (sqrt(Formula(2)) * cos(turn / 2))});
    board.relate(
        "A line of length ℓ dissipates c ℓ times its slip. The rays from C, each B/√2 long, give",
        {inner, unit * (0.5 + n * tan(turn / 2))});
    board.relate("The outer sides, which slip over the ground at rest, give",
                 {outer, unit * (0.5 + n * tan(turn / 2))});
    board.relate(
        "The load supplies that on both sides, and lifts as much surcharge as it displaces:",
        {d.q_u * d.width * v, 2 * (inner + outer) + d.q * d.width * v});
    board.conclude("So", "≤", {d.q_u, d.q + (2 + 4 * n * tan(pi_constant() / (4 * n))) * d.c});
  } else {
    const Formula reach = symbol("L", passive.outline[2].x - d.right.x, "m");
    const Formula rise = symbol("u", passive.motion.velocity.y);
    double lifting = 0;
    for (const Block& block : mechanism.blocks)
      lifting += setting.gamma * signed_area(block.outline) * block.motion.velocity.y;
    const Formula weight = symbol("W", lifting, "kN/m");
    const Formula dissipated = symbol("D", dissipation.value, "kN/m");
    board.say(phrase(
        "Every slip leans from its line by φ, which fixes the hodograph. With v = 1, each passive "
        "wedge rises at u = {:.5g} over the length L = {:.5g}.",
        rise.value, metres(reach.value)));
    board.find(
        "A line dissipates c cot φ times the area that it opens. All together open as much as the "
        "ground heaves, less what the footing displaces:",
        {dissipated, d.c * cot(d.phi) * (2 * reach * rise - d.width * v)});
    if (setting.gamma > 0)
      board.say(phrase("Each block's weight times its rise adds up to W = {:.6g}.",
                       kilonewtons_per_metre(lifting)));
    const Formula resistance = dissipated + 2 * d.q * reach * rise;
    board.conclude("The load supplies all that, and lifts the surcharge:", "≤",
                   {d.q_u, (setting.gamma > 0 ? resistance + weight : resistance) / (d.width * v)});
    d.picture.lengths = {{{d.right, passive.outline[2]}, "L", Length::Style::dimension}};
  }
  board.say(
      weightless_kind(setting) == Kind::exact
          ? "More blocks lower the bound towards the exact value."
          : "More blocks lower the bound, but this shape is the best one only without weight.");
  const Polygon& first = mechanism.blocks[1].outline;
  d.picture.angles = {{d.left, d.right, first[1], d.wedge_angle()}};
  if (used < 8) d.picture.angles.push_back({d.right, first[1], first[2], "Δθ"});
  // With friction the fans are long, and one is enough to see.
  Polyline subject = corners_of(mechanism);
  std::erase_if(subject, [&](Point corner) { return setting.phi > 0 && corner.x < d.left.x; });
  return d.finished(subject);
}

}  // namespace slipline::classical
