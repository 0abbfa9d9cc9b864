// The steps that are exact for weightless soil, and Rankine's estimate of what weight adds.

#include <slipline/classical/exact.hpp>
#include <slipline/classical/rankine.hpp>
#include <slipline/classical/step_parts.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/mesh/clip.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::classical {
namespace {

using Length = Picture::Length;

/// The right half of a field with a fan: the wedge, the fan from D to E, and the wedge CEF.
struct SpiralDraft : Draft {
  SpiralDraft(std::string id, std::string title, Kind kind, const Assessment& assessment,
              const Setting& given, ExactSolution given_solution)
      : Draft(std::move(id), std::move(title), kind, assessment, given),
        solution(std::move(given_solution)),
        spiral(solution.spiral),
        wedge(solution.stresses.front()),
        passive(solution.stresses[spiral.rays.size()]),
        heel(spiral.end(spiral.rays.back())) {
    for (const Point corner : {spiral.tip, heel, spiral.outcrop}) letter(corner);
    for (const Ray& ray : spiral.rays) arc.push_back(spiral.end(ray));
    Polyline outer = arc;
    outer.push_back(spiral.outcrop);
    picture.working.lines = {{wedge.outline[1], spiral.tip, right, heel}, outer};
    picture.angles = {{wedge.outline[1], right, spiral.tip, wedge_angle()},
                      {right, spiral.tip, heel, "π/2"},
                      {spiral.outcrop, right, heel, setting.phi == 0 ? "45°" : "45° − φ/2"}};
  }

  /// The passive wedge is 1, the middle of the fan 2, and the active wedge 3.
  void show_stresses() {
    show_zones(solution.stresses);
    std::vector<StressedZone>& zones = picture.working.zones;
    const std::size_t last = spiral.rays.size();
    zones[last].name = "1";
    zones[last / 2].name = "2";
    zones[0].name = "3";
    picture.planes = {{last, heel - right}, {0, spiral.tip - right}};
  }

  // The fan is drawn as thin sectors, but its work is that of the smooth one.
  void show_motion() {
    show_blocks(solution.mechanism, true);
    Working& working = picture.working;
    std::erase_if(working.slips, [](const Slip& slip) { return slip.right == at_rest; });
    for (Slip& slip : working.slips) {
      slip.name.clear();
      slip.work = 0;
    }
    const double cos_phi = std::cos(phi.value);
    const double in_fan = spiral.rays.back().dissipation / 2;
    const double first = spiral.rays.front().length;
    const double last = spiral.rays.back().length;
    const double length =
        setting.phi > 1e-3 ? (last - first) / std::sin(phi.value) : first * pi / 2;
    const auto add = [&](const std::string& name, double span, double swept) {
      working.slips.push_back(
          {name, {}, at_rest, at_rest, span, span > 0 ? swept / span : 0, 0, setting.c * swept});
    };
    const bool slides = wedge.outline[1] != left;
    add(slides ? "D" + letter(wedge.outline[1]) : "CD", first, solution.wedge_slip);
    add("arc DE", length, in_fan);
    add("within CDE", 0, in_fan);
    add("EF", last, last * spiral.rays.back().speed * cos_phi);
    const Point velocity = solution.mechanism.blocks[spiral.rays.size()].motion.velocity;
    working.loads = {{"the footing's load", 0, setting.width}};
    if (setting.surcharge > 0)
      working.loads.push_back(
          {"the surcharge", -2 * setting.surcharge * velocity.y * (spiral.outcrop.x - right.x)});
  }

  Step finished(bool is_whole) {
    Polyline subject = arc;
    subject.insert(subject.end(), {spiral.outcrop, is_whole ? mirrored(spiral.outcrop) : left});
    return Draft::finished(subject);
  }

  ExactSolution solution;
  const Spiral& spiral;
  const StressZone& wedge;
  const StressZone& passive;
  Point heel;
  Polyline arc;
};

/// Gives the load as a formula.
Formula derive_from_below(SpiralDraft& d) {
  const Formula outer = symbol("s_1", d.passive.stress.mean(), "kPa");
  const Formula inner = symbol("s_3", d.wedge.stress.mean(), "kPa");
  const char* start = "From below. In the passive wedge, zone 1, Mohr's circle has its centre at";
  if (d.setting.phi == 0) {
    d.board.find(start, {outer, d.q + d.c});
    d.board.find(
        "As the discontinuities multiply they become a smooth fan, and 2c sin Δθ becomes 2c dθ. "
        "The fan turns the stress through a right angle, so",
        {inner, outer + 2 * d.c * (pi_constant() / 2)});
    Formula load = d.q + (2 + pi_constant()) * d.c;
    d.board.relate("The circle of the active wedge, zone 3, reaches c further:",
                   {d.q_u, inner + d.c, load});
    return load;
  }
  const Formula shift = d.c * cot(d.phi);
  const Formula growth = exp(pi_constant() * tan(d.phi));
  d.board.find(start, {outer, (d.q + d.c * cos(d.phi)) / (1 - sin(d.phi))});
  d.board.relate(
      "As the discontinuities multiply they become a smooth fan, in which ds = 2(c + s tan φ) dθ. "
      "The fan turns the stress through a right angle, so",
      {inner + shift, (outer + shift) * growth});
  Formula load = (d.q + shift) * d.passive_ratio(d.board) * growth - shift;
  d.board.relate("The circle of the active wedge, zone 3, then reaches",
                 {d.q_u, inner * (1 + sin(d.phi)) + d.c * cos(d.phi), load});
  return load;
}

void derive_from_above(SpiralDraft& d, const Formula& radius, const Formula& speed) {
  const Formula v = symbol("v", 1);
  const Formula r = symbol("r", d.spiral.rays.front().length, "m");
  const Formula v_f = symbol("v_f", d.spiral.rays.front().speed);
  const Formula dissipation = symbol("D", d.picture.working.dissipation());
  const Formula q_k = symbol("q_u", d.solution.q_kinematic, "kPa");
  d.board.find("From above. The blocks become the same fan, shearing. Its first radius is",
               {r, radius});
  d.board.relate("By the hodograph, if the footing sinks at v, the fan starts to move at",
                 {v_f, speed});
  if (d.setting.phi == 0) {
    d.board.relate(
        "Each wedge's base dissipates c r v_f. The arc DE dissipates π/2 times that, and the shear "
        "within the fan as much again:",
        {dissipation, (2 + pi_constant()) * d.c * r * v_f});
    d.board.relate("The load supplies that on both sides, and lifts the surcharge:",
                   {q_k * d.width * v, 2 * dissipation + d.q * d.width * v});
  } else {
    const Formula heave =
        symbol("V", 2 * d.solution.mechanism.blocks[d.spiral.rays.size()].motion.velocity.y *
                        (d.spiral.outcrop.x - d.right.x));
    d.board.relate(
        "Radius and speed both grow as e^(θ tan φ), so the two passive wedges heave by",
        {heave, d.width * v *
                    symbol("K_p", (1 + std::sin(d.phi.value)) / (1 - std::sin(d.phi.value))) *
                    exp(pi_constant() * tan(d.phi))});
    d.board.relate(
        phrase("The soil dissipates c cot φ times its swelling.{} The load supplies the rest:",
               d.setting.gamma > 0 ? " Its weight is left out." : ""),
        {q_k * d.width * v, d.c * cot(d.phi) * (heave - d.width * v) + d.q * heave});
  }
  d.picture.lengths = {{{d.right, d.spiral.tip}, "r"}};
}

Step exact_step(std::string id, std::string title, const Setting& setting, bool is_hill) {
  const ExactSolution solution = is_hill ? hill_solution(setting) : prandtl_solution(setting);
  SpiralDraft d(std::move(id), std::move(title), weightless_kind(setting),
                {solution.q_static, solution.violation}, setting, solution);
  d.show_stresses();
  d.show_motion();
  if (is_hill)
    d.board.say(
        "Under a smooth base two wedges can slide outwards. Each drives a fan of half the size.");
  const Formula load = derive_from_below(d);
  const Formula slope = setting.phi == 0 ? in_degrees(45) : in_degrees(45) + d.phi / 2;
  const Formula v = symbol("v", 1);
  derive_from_above(d, d.width / ((is_hill ? 4 : 2) * cos(slope)),
                    is_hill ? v / cos(slope) : v / (2 * cos(slope)));
  const bool is_exact = d.step.kind == Kind::exact;
  d.board.conclude(is_exact ? "That is the same load. The bounds meet, so it is exact:"
                            : "That is the same load, so it is exact for weightless soil. Weight "
                              "only adds to it:",
                   is_exact ? "=" : "≥", {d.q_u, load});
  if (is_hill) d.board.say("The load is unique, though the mechanism is not.");
  if (!is_hill && setting.roughness > 0)
    d.board.say("A smooth base can also fail by Hill's mechanism, at the same load.");
  return d.finished(setting.phi == 0);
}

}  // namespace

Step prandtl_step(const Setting& setting) {
  return exact_step("prandtl", "Prandtl's field", setting, false);
}

Step hill_step(const Setting& setting) { return exact_step("hill", "Hill's field", setting, true); }

Step log_spiral_step(const Setting& setting) {
  const SpiralBalance balance = balance_spiral(setting);
  SpiralDraft d("log-spiral", "N_q from the log spiral",
                setting.c > 0 ? Kind::lower : weightless_kind(setting),
                {setting.surcharge * balance.n_q, balance.violation}, setting,
                prandtl_solution(setting));
  d.step.factor = balance.n_q;
  d.step.mechanism = d.solution.mechanism;
  d.step.pole = d.right;
  Blackboard& board = d.board;
  const Formula r_a = symbol("r_a", balance.active_length, "m");
  const Formula r_p = symbol("r_p", balance.passive_length, "m");
  // For each unit of surcharge.
  const Formula q = symbol("q", 1);
  const Formula p_a = symbol("p_a", balance.active_pressure);
  const Formula p_p = symbol("p_p", balance.passive_pressure);
  const Formula n_q = symbol("N_q", balance.n_q);
  board.find(
      "Leave out cohesion and weight. Slip leans from its surface by φ, so dr = r tan φ dθ, and "
      "the "
      "arc DE is a log spiral about C. Over a right angle it grows from r_a to",
      {r_p, r_a * exp(0.5 * pi_constant() * tan(d.phi))});
  board.relate(
      "In the passive wedge σ_3 = q. Its Mohr circle touches the strength line at the normal "
      "stress "
      "on CE, which is",
      {p_p, q * (1 + sin(d.phi))});
  board.relate(
      "The reaction on the spiral leans by φ too, so it points at C. Moments about C leave only "
      "the "
      "two rays:",
      {0.5 * p_a * pow(r_a, 2), 0.5 * p_p * pow(r_p, 2)});
  board.relate("In the active wedge σ_1 = N_q q, and likewise", {p_a, n_q * q * (1 - sin(d.phi))});
  const Formula k_p = board.define("With", "K_p", (1 + sin(d.phi)) / (1 - sin(d.phi)));
  board.conclude("the three equations give", "=", {n_q, k_p * exp(pi_constant() * tan(d.phi))});
  board.symbolic = "N_q = " + board.symbolic;

  Polygon fan = d.arc;
  fan.push_back(d.right);
  Picture& picture = d.picture;
  picture.areas = {d.wedge.outline, fan, d.passive.outline};
  picture.lengths = {{{between(d.right, d.spiral.tip, 0.7), d.spiral.tip}, "r_a"},
                     {{between(d.right, d.heel, 0.6), d.heel}, "r_p"}};
  picture.angles.erase(picture.angles.begin());
  picture.forces = {{(d.right + d.spiral.tip) / 2, perpendicular(d.spiral.tip - d.right), "p_a"},
                    {(d.right + d.heel) / 2, perpendicular(d.right - d.heel), "p_p"}};
  for (std::size_t i = 4; i < d.arc.size(); i += 8) {
    picture.forces.push_back({d.arc[i], d.right - d.arc[i]});
    picture.lengths.push_back({{d.right, d.arc[i]}, "", Length::Style::dashed});
  }
  const ExactSolution sand = prandtl_solution({.c = 0, .phi = setting.phi, .surcharge = 1});
  picture.working.zones = {
      {"1", {d.passive.outline}, {}, sand.stresses[d.spiral.rays.size()].stress, 0, setting.phi},
      {"3", {d.wedge.outline}, {}, sand.stresses[0].stress, 0, setting.phi}};
  picture.planes = {{0, d.heel - d.right}, {1, d.spiral.tip - d.right}};
  picture.caption = "The circles are for a surcharge of 1, with no cohesion.";
  return d.finished(false);
}

Step shifted_origin_step(const Setting& setting) {
  const SpiralBalance balance = balance_spiral(setting);
  const double tan_phi = std::tan(radians(setting.phi));
  // (N_q − 1) cot φ loses its digits as φ → 0, where the fan itself gives the same number.
  const Formula n_c =
      symbol("N_c", tan_phi > 1e-4 ? (balance.n_q - 1) / tan_phi
                                   : prandtl_solution({.phi = setting.phi}).q_static);
  const Formula n_q = symbol("N_q", balance.n_q);
  SpiralDraft d("shifted-origin", "N_c from the shifted origin", weightless_kind(setting),
                {setting.c * n_c.value + setting.surcharge * n_q.value, balance.violation}, setting,
                prandtl_solution(setting));
  d.step.factor = n_c.value;
  d.show_stresses();
  d.picture.working.zones[d.spiral.rays.size() / 2].name.clear();
  d.picture.shifts_origin = true;
  const Formula shift = d.c * cot(d.phi);
  d.board.define("The strength lines meet at O′, to the left of the origin by", "h", shift, "kPa");
  d.board.relate(
      "Measured from O′, the soil has no cohesion. A pressure on all sides disturbs no "
      "equilibrium, "
      "so the solution for sand holds:",
      {symbol("q_u", d.wedge.stress.yy) + shift, n_q * (d.q + shift)});
  d.board.conclude("The terms in c give", "=", {n_c, (n_q - 1) * cot(d.phi)});
  d.board.symbolic = "N_c = " + d.board.symbolic;
  d.board.conclude("and so", d.step.kind == Kind::exact ? "=" : "≥",
                   {d.q_u, d.c * n_c + d.q * n_q});
  return d.finished(false);
}

Step rankine_step(const Setting& setting) {
  const RankineWedges wedges = rankine_wedges(setting);
  const Formula weightless = symbol("q_0", prandtl_solution(setting).q_static, "kPa");
  Draft d("rankine", "N_γ from two Rankine wedges", Kind::estimate,
          {weightless.value + setting.gamma * setting.width * wedges.n_gamma / 2}, setting);
  d.step.violation.reset();
  d.step.factor = wedges.n_gamma;
  for (const Polygon& outline : {wedges.active, wedges.passive})
    d.step.stresses.push_back({outline, {}});
  const Point toe = wedges.active.back();
  const Point outcrop = wedges.passive.back();
  for (const Point corner : {toe, outcrop, Point{}}) d.letter(corner);

  Blackboard& board = d.board;
  const Formula k_p = d.passive_ratio(board);
  const Formula height = symbol("H", -toe.y, "m");
  const Formula n_gamma = symbol("N_γ", wedges.n_gamma);
  // For a unit weight of 1.
  const Formula gamma = symbol("γ", 1);
  const Formula p = symbol("p", setting.width * wedges.n_gamma / 2);
  const Formula weight_thrust = 0.5 * gamma * pow(height, 2);
  const Formula thrust = symbol("P_p", (k_p * weight_thrust).value);
  board.find(
      "Take the weight alone. An active wedge FCD lies under half the base, and a passive wedge "
      "CDE "
      "beside it. They meet on the smooth upright CD, of height",
      {height, 0.5 * d.width * sqrt(k_p)});
  board.relate("The passive wedge has σ_h = K_p γz, so it can resist",
               {thrust, k_p * weight_thrust});
  board.relate("Under the pressure p, the active wedge has σ_h = (p + γz)/K_p, so it pushes with",
               {symbol("P_a", thrust.value), (p * height + weight_thrust) / k_p});
  board.conclude("Equal thrusts give p = ½γB N_γ, with", "≈",
                 {n_gamma, 0.5 * (pow(k_p, 2.5) - pow(k_p, {Formula::Kind::number, "0.5", 0.5}))});
  board.symbolic = "N_γ ≈ " + board.symbolic;
  board.conclude("Added to Prandtl's q_0 for weightless soil, that gives", "≈",
                 {d.q_u, weightless + 0.5 * d.gamma * d.width * n_gamma});
  board.say(
      phrase("The thrusts act at depths of {:.3g} and {:.3g}, so the wedges are not in "
             "equilibrium. This is an estimate, not a bound.",
             metres(wedges.active_thrust_depth), metres(wedges.passive_thrust_depth)));

  Picture& picture = d.picture;
  picture.areas = {wedges.active, wedges.passive};
  picture.working.lines = {{{}, toe, outcrop}, {d.right, toe}};
  // A reaction leans by φ from the normal, against the slip.
  const Point under_active = direction(pi / 4 + d.phi.value / 2);
  const Point under_passive = direction(3 * pi / 4 + d.phi.value / 2);
  const Point down{0, -1};
  picture.forces = {{{d.right.x, -wedges.active_thrust_depth}, {-1, 0}, "P_a"},
                    {{d.right.x, -wedges.passive_thrust_depth}, {1, 0}, "P_p"},
                    {centroid(wedges.passive), down, "W_p"},
                    {centroid(wedges.active), down, "W_a"},
                    {toe / 2, under_active, "R_a"},
                    {between(toe, outcrop, 1.0 / 3), under_passive, "R_p"}};
  picture.angles = {{outcrop, d.right, toe, "45° − φ/2"}};
  picture.lengths = {{{{d.left.x, 0}, {d.left.x, toe.y}}, "H", Length::Style::dimension}};
  picture.caption = "P_a holds the active wedge, and P_p pushes the passive one.";
  return d.finished({toe, outcrop});
}

}  // namespace slipline::classical
