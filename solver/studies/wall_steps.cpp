#include <algorithm>
#include <utility>

#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/studies/earth_drawing.hpp>
#include <slipline/studies/earth_steps.hpp>

namespace slipline::studies {
namespace {

using classical::Formula;

using classical::Kind;
using classical::Picture;
using classical::symbol;

/// The wall yields to the soil, or is driven into it.
struct WallCase : classical::SoilSymbols {
  WallCase(const classical::Setting& given_setting, double given_height, bool given_is_passive)
      : SoilSymbols(given_setting),
        setting(given_setting),
        is_passive(given_is_passive),
        height(symbol("H", given_height, "m")),
        problem(stepped_ground(setting, given_height)) {
    const double thickness = given_height / 12;
    // The factor on this force is the thrust over the scale; a reversed force has a negative one.
    scale = (setting.gamma * given_height + setting.c + setting.surcharge) * given_height;
    problem.ground.layers[0].thickness = given_height;
    problem.ground.layers.push_back({.rigid = true});
    problem.bodies = {
        {.name = "wall",
         .outline = {{0, 0}, {thickness, 0}, {thickness, given_height}, {0, given_height}},
         .roughness = setting.roughness,
         .bonded = true,
         .fixed_y = true,
         .fixed_rotation = true,
         .force = {is_passive ? -scale : scale, 0}}};
  }

  [[nodiscard]] marking::Mark marked(const auto& drawing) const {
    return marking::mark(problem, proof::Factor::load, drawing);
  }
  [[nodiscard]] Formula thrust(const marking::Mark& mark) const {
    return symbol(is_passive ? "P_p" : "P_a", (is_passive ? scale : -scale) * bound_of(mark),
                  "kN/m");
  }
  /// The first for the passive case, and the second for the active.
  [[nodiscard]] Formula plus(const Formula& a, const Formula& b) const {
    return is_passive ? a + b : a - b;
  }
  [[nodiscard]] Formula minus(const Formula& a, const Formula& b) const {
    return is_passive ? a - b : a + b;
  }
  [[nodiscard]] const char* name() const { return is_passive ? "Passive" : "Active"; }
  [[nodiscard]] Formula loads() const { return 0.5 * gamma * pow(height, 2) + q * height; }

  [[nodiscard]] Formula rankine_ratio(classical::Blackboard& board, const char* words) const {
    return board.define(words, is_passive ? "K_p" : "K_a", plus(1, sin(phi)) / minus(1, sin(phi)));
  }
  [[nodiscard]] Formula rankine_thrust(const Formula& ratio) const {
    if (setting.phi == 0) return plus(loads(), 2 * c * height);
    return setting.c == 0 ? ratio * loads() : plus(ratio * loads(), 2 * c * height * sqrt(ratio));
  }

  [[nodiscard]] Picture picture(const marking::Mark& mark) const {
    Picture shown = picture_of(problem, mark, height.value);
    shown.problem.bodies[0].force = {};
    shown.forces = {{{height.value / 12, height.value / 3}, {-1, 0}, is_passive ? "P_p" : "P_a"}};
    shown.caption = name();
    for (classical::LoadWork& load : shown.working.loads) {
      load.fixed += std::exchange(load.unit, 0) * bound_of(mark);
    }
    return shown;
  }

  classical::Setting setting;
  bool is_passive;
  Formula height;
  Problem problem;
  double scale = 1;
};

double add_rankine(const WallCase& wall, classical::Blackboard& board) {
  const marking::Mark mark = wall.marked(HandField{});
  Picture& picture = board.pictures.emplace_back(wall.picture(mark));
  classical::StressedZone& zone = picture.working.zones.at(0);
  const double phi = wall.phi.value;
  const double slope = pi / 4 + (wall.is_passive ? -phi : phi) / 2;
  picture.planes = {{0, direction(pi - slope)}};
  picture.caption += ": Mohr's circle at half the height.";
  const Formula depth = symbol("z", wall.height.value - zone.place.y);
  const Formula upright = wall.q + wall.gamma * depth;
  Formula ratio = 1;
  if (wall.setting.phi > 0) {
    ratio = wall.rankine_ratio(
        board,
        wall.is_passive
            ? "Passive. If the wall is driven in, σ_h rises until the circle touches them again. "
              "Let"
            : "Active. If the wall yields, σ_h falls until Mohr's circle touches the strength "
              "lines. Let");
    board.relate("Then", {symbol("σ_h", zone.stress.xx),
                          wall.plus(ratio * upright, 2 * wall.c * sqrt(ratio))});
  } else {
    board.relate(wall.is_passive
                     ? "Passive. If the wall is driven in, σ_h rises as far:"
                     : "Active. If the wall yields, σ_h falls until Mohr's circle has the "
                       "diameter 2c:",
                 {symbol("σ_h", zone.stress.xx), wall.plus(upright, 2 * wall.c)});
  }
  const Formula thrust = wall.thrust(mark);
  board.conclude("Over the height, that adds up to",
                 wall.setting.roughness == 0 ? "="
                 : wall.is_passive           ? "≥"
                                             : "≤",
                 {thrust, wall.rankine_thrust(ratio)});
  return thrust.value;
}

std::optional<double> add_coulomb(const WallCase& wall, classical::Blackboard& board) {
  // Steeper than this, a passive wedge would have to rise into the wall.
  constexpr double least_range = 0.02;
  const double height = wall.height.value;
  const Formula& phi = wall.phi;
  const bool is_rough = wall.setting.roughness > 0;
  const Formula delta = symbol("δ", std::atan(wall.setting.roughness * std::tan(phi.value)), "°");
  const double steepest = wall.is_passive ? pi / 2 - phi.value - delta.value : pi / 2;
  if (steepest < least_range) {
    board.say(
        "Passive. With φ + δ so near 90° or beyond it, no plane wedge can move, so it gives no "
        "bound.");
    return std::nullopt;
  }
  const auto marked = [&](double angle) { return wall.marked(plane_through_foot(height, angle)); };
  const Formula theta =
      symbol("θ", best_angle(marked, wall.is_passive ? 0 : phi.value, steepest), "°");
  const marking::Mark mark = marked(theta.value);
  Picture& picture = board.pictures.emplace_back(wall.picture(mark));
  picture.angles = {{{}, {-1, 0}, mark.lines[0].back(), "θ"}};
  const classical::Working& working = picture.working;
  const Formula v = symbol("v", norm(working.movers[0].motion.velocity));
  const Formula u = symbol("u", norm(working.movers[1].motion.velocity));
  const Formula weight = symbol("W", (wall.loads() * cot(theta)).value, "kN/m");
  const Formula lean = wall.setting.phi == 0 ? theta : wall.plus(theta, phi);
  const Formula rise = v * sin(lean);
  const Formula thrust = wall.thrust(mark);
  if (!wall.is_passive) {
    board.relate(
        "A wedge slides on the plane AC, which rises from the heel at θ. With its surcharge it "
        "weighs",
        {weight, wall.loads() * cot(theta)});
  }
  board.relate(
      phrase("{}. The wall {} at u, and the wedge {} at v.{}{}", wall.name(),
             wall.is_passive ? "is driven in" : "yields", wall.is_passive ? "rises" : "sinks",
             wall.setting.phi > 0 ? " That leans from the plane by φ." : "",
             delta.value > 0 ? " The slip on the wall leans by δ, so" : " By the hodograph,"),
      {u, delta.value > 0 ? wall.minus(v * cos(lean), rise * tan(delta)) : v * cos(lean)});
  Formula dissipation = wall.c * (wall.height / sin(theta)) * v;
  if (wall.setting.phi > 0) dissipation = dissipation * cos(phi);
  if (is_rough)
    dissipation =
        dissipation + symbol("c_w", wall.setting.roughness * wall.setting.c) * wall.height * rise;
  if (wall.setting.c > 0) {
    board.relate(is_rough ? "The plane, and the wall with its adhesion c_w, dissipate"
                          : "The plane dissipates",
                 {symbol("D", working.dissipation(), "kN/m"), dissipation});
    dissipation = board.lines.back().sides.front();
  }
  board.relate(
      "The work equation is",
      {thrust * u, wall.setting.c == 0 ? weight * rise : wall.plus(weight * rise, dissipation)});
  const Text best = phrase("The thrust is {} at θ = {:.4g}°",
                           wall.is_passive ? "least" : "greatest", degrees(theta.value));
  const char* relation = !is_rough ? "=" : wall.is_passive ? "≤" : "≥";
  if (!is_rough) {
    const Formula ratio = symbol(wall.is_passive ? "K_p" : "K_a",
                                 (wall.plus(1, sin(phi)) / wall.minus(1, sin(phi))).value);
    board.conclude(best + ", where it is Rankine's:", relation,
                   {thrust, wall.rankine_thrust(ratio)});
  } else if (wall.setting.c == 0) {
    const Formula ratio = board.define(
        best + ", which gives Coulomb's coefficient of the level thrust,", "K",
        pow(cos(phi), 2) / pow(wall.minus(1, sqrt(sin(phi + delta) * sin(phi) / cos(delta))), 2));
    board.conclude("and", relation, {thrust, ratio * wall.loads()});
  } else {
    board.conclude(best + ", where", relation, {thrust, wall.plus(weight * rise, dissipation) / u});
  }
  return thrust.value;
}

}  // namespace

std::vector<EarthStep> wall_steps(const classical::Setting& setting, double height) {
  const WallCase active(setting, height, false);
  const WallCase passive(setting, height, true);
  EarthStep rankine{"rankine", "Rankine's stress field", Kind::lower};
  rankine.board.say(
      "One zone fills the ground behind the wall. It has no shear on a level or an upright plane, "
      "so "
      "at the depth z it has σ_v = q + γz.");
  rankine.active = add_rankine(active, rankine.board);
  rankine.passive = add_rankine(passive, rankine.board);
  EarthStep coulomb{"coulomb", "Coulomb's wedge", Kind::upper};
  coulomb.active = add_coulomb(active, coulomb.board);
  coulomb.passive = add_coulomb(passive, coulomb.board);

  const auto meet = [&](std::optional<double> one, std::optional<double> other) {
    return one && other && std::abs(*one - *other) <= 1e-7 * (active.scale + std::abs(*one));
  };
  if (meet(rankine.active, coulomb.active) && meet(rankine.passive, coulomb.passive)) {
    rankine.kind = coulomb.kind = Kind::exact;
    coulomb.board.say("The stress field and the mechanism meet, so both thrusts are exact.");
  } else {
    coulomb.board.say(
        "Rankine's field makes no use of the wall's roughness, and the true slip surface curves. "
        "So "
        "each thrust lies between the two steps.");
  }
  for (EarthStep* step : {&rankine, &coulomb}) step->board.symbolic = step->board.statement();
  return {rankine, coulomb};
}

}  // namespace slipline::studies
