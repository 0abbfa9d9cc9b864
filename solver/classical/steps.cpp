#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <slipline/classical/exact.hpp>
#include <slipline/classical/rankine.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::classical {
namespace {

Step with_reasoning(Step step) {
  step.reasoning = in_units(step.remarks, Units::si);
  return step;
}

// With φ = 0 every load has the form q + N c.
Step bound(std::string id, std::string title, Kind kind, const Assessment& assessment,
           const Setting& setting) {
  Step step{std::move(id), std::move(title), kind, assessment.q, {}, assessment.violation};
  if (setting.phi == 0 && setting.c > 0)
    step.factor = (assessment.q - setting.surcharge) / setting.c;
  return step;
}

Step stress_step(std::string id, std::string title, const Setting& setting, int discontinuities) {
  StressField field = stress_fan(setting, discontinuities);
  Step step = bound(std::move(id), std::move(title), Kind::lower, assess(field, setting), setting);
  step.stresses = std::move(field);
  return step;
}

Step block_step(std::string id, std::string title, const Setting& setting, Mechanism mechanism) {
  Step step =
      bound(std::move(id), std::move(title), Kind::upper, assess(mechanism, setting), setting);
  step.mechanism = std::move(mechanism);
  return step;
}

// The load's work, term by term, for a footing at unit speed.
Text work_equation(const Mechanism& mechanism, const Setting& setting) {
  const auto share = [&](double c, double surcharge, double gamma) {
    return Quantity{setting.width * assess(mechanism, {c, setting.phi, gamma, surcharge,
                                                       setting.width, setting.roughness})
                                        .q,
                    "kN/m", Quantity::Label::unless_si};
  };
  const bool lifts = setting.phi > 0 && setting.gamma > 0;
  return phrase("At unit speed, q_u B = {:.6g} dissipated + {:.6g} to lift the surcharge{}{}.",
                share(setting.c, 0, 0), share(0, setting.surcharge, 0),
                lifts ? phrase(" + {:.6g} to lift the soil", share(0, 0, setting.gamma)) : "",
                Quantity{0, "kN/m", Quantity::Label::once});
}

Kind weightless_kind(const Setting& setting) {
  return setting.phi > 0 && setting.gamma > 0 ? Kind::lower : Kind::exact;
}

Step exact_step(std::string id, std::string title, const Setting& setting,
                const ExactSolution& solution) {
  Step step = bound(std::move(id), std::move(title), weightless_kind(setting),
                    {solution.q_static, solution.violation}, setting);
  step.stresses = solution.stresses;
  step.mechanism = solution.mechanism;
  return step;
}

Step circle_step(const Setting& setting, const SlipCircle& circle) {
  Step step = bound("slip-circle", "Slip circle", Kind::upper, circle.assessment, setting);
  step.mechanism = circle.mechanism;
  step.pole = circle.centre;
  step.remarks = {
      phrase("The ground turns about ({:.3f} B, {:.3f} B), on an arc of radius R = {:.4g} and "
             "angle α = {:.4g}°.",
             circle.centre.x / setting.width, circle.centre.y / setting.width,
             metres(circle.radius), degrees(circle.arc)),
      phrase("Moments about that point: (q_u − {:.6g}) × {:.4g} × {:.4g} = c R² α = {:.6g}.",
             unlabelled(kilopascals(setting.surcharge)), unlabelled(metres(setting.width)),
             unlabelled(metres(circle.centre.x)),
             Quantity{setting.c * circle.radius * circle.radius * circle.arc, "kN·m/m"})};
  return step;
}

std::string counted(int count, const char* one, const char* many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

}  // namespace

Step two_zone_step(const Setting& setting) {
  Step step = stress_step("two-zone", "Two zones", setting, 1);
  const Stress& passive = step.stresses[1].stress;
  step.remarks = {
      "A vertical stress discontinuity below each edge parts an active zone from a passive one.",
      phrase("Beside the footing σ_v = {:.6g}, so yield allows σ_h = {:.6g}.",
             kilopascals(setting.surcharge), kilopascals(passive.xx)),
      phrase(
          "σ_h carries across the discontinuity, so under the footing yield allows σ_v = {:.6g}.",
          kilopascals(step.q))};
  return with_reasoning(std::move(step));
}

Step stress_fan_step(const Setting& setting, int discontinuities) {
  Step step = stress_step("stress-fan",
                          "Fan of " + counted(discontinuities, "discontinuity", "discontinuities"),
                          setting, discontinuities);
  double passive = HUGE_VAL;
  for (const StressZone& zone : step.stresses) {
    if (zone.outline.front() == Point{setting.width / 2, 0})
      passive = std::min(passive, zone.stress.mean());
  }
  step.remarks = {
      phrase(
          "Each discontinuity turns the major principal stress by Δθ = {:.4g}°, and raises the "
          "centre of Mohr's circle by {}.",
          90.0 / discontinuities,
          setting.phi == 0 ? "2c sin Δθ" : "2 √(S S′) sin Δθ, where S = c + s tan φ on each side"),
      phrase("The centre rises from {:.6g} beside the footing to {:.6g} under it.",
             kilopascals(passive), kilopascals(step.stresses.front().stress.mean())),
      "More discontinuities raise the bound towards the exact value."};
  return with_reasoning(std::move(step));
}

Step slip_circle_step(const Setting& setting) {
  Step step = circle_step(setting, slip_circle(setting, {setting.width / 2, 0}));
  step.title = "Slip circle about the edge";
  return with_reasoning(std::move(step));
}

Step best_circle_step(const Setting& setting) {
  Step step = circle_step(setting, best_circle(setting));
  step.id = "best-circle";
  step.title = "Best slip circle";
  step.remarks.insert(
      step.remarks.begin(),
      "Every circle gives an upper bound, so the centre is moved until the load is least.");
  return with_reasoning(std::move(step));
}

Step three_blocks_step(const Setting& setting) {
  Step step =
      block_step("three-blocks", "Three equilateral blocks", setting, three_blocks(setting));
  step.remarks = {phrase("The blocks slide on five lines of length B. By the hodograph each "
                         "slips at {:.4f} times the footing's rate of sinking.",
                         norm(step.mechanism.blocks[1].motion.velocity)),
                  work_equation(step.mechanism, setting)};
  return with_reasoning(std::move(step));
}

Step block_fan_step(const Setting& setting, int blocks) {
  int used = blocks;
  while (used < most_steps && !assess(block_fan(setting, used), setting).admissible()) ++used;
  Step step = block_step("block-fan", "Fan of " + counted(used, "block", "blocks"), setting,
                         block_fan(setting, used));
  if (used > blocks) step.remarks.push_back(phrase("At this φ, fewer than {} blocks jam.", used));
  step.remarks.push_back(phrase(
      "A wedge pushes a fan of rigid blocks and a passive wedge to each side. Every slip "
      "{}, which fixes the hodograph: the passive wedge moves at {:.4g} times the footing's speed.",
      setting.phi == 0 ? "runs along its line" : "leans from its line by φ",
      norm(step.mechanism.blocks.back().motion.velocity)));
  step.remarks.push_back(work_equation(step.mechanism, setting));
  step.remarks.emplace_back(
      weightless_kind(setting) == Kind::exact
          ? "More blocks lower the bound towards the exact value."
          : "More blocks lower the bound, but this shape is the best one only without weight.");
  return with_reasoning(std::move(step));
}

Step log_spiral_step(const Setting& setting) {
  const SpiralBalance balance = balance_spiral(setting);
  Step step = bound("log-spiral", "N_q from the log spiral",
                    setting.c > 0 ? Kind::lower : weightless_kind(setting),
                    {setting.surcharge * balance.n_q, balance.violation}, setting);
  step.factor = balance.n_q;
  step.mechanism = prandtl_solution(setting).mechanism;
  step.pole = Point{setting.width / 2, 0};
  step.remarks = {phrase("Without cohesion or weight, slip leans from its surface by φ, so that "
                         "is a log spiral: r grows from {:.4g} to {:.4g}.",
                         metres(balance.active_length), metres(balance.passive_length)),
                  phrase("The reaction on it points at the edge, so moments about the edge give "
                         "p_a r_a² = p_p r_p²: p_p = {:.4f} q and p_a = {:.4f} q.",
                         balance.passive_pressure, balance.active_pressure),
                  phrase("The active wedge then carries N_q q, with N_q = {:.6g}.", balance.n_q)};
  return with_reasoning(std::move(step));
}

Step shifted_origin_step(const Setting& setting) {
  const SpiralBalance balance = balance_spiral(setting);
  const double tan_phi = std::tan(radians(setting.phi));
  // (N_q − 1) cot φ loses its digits as φ → 0, where the fan itself gives the same number.
  const double n_c = tan_phi > 1e-4 ? (balance.n_q - 1) / tan_phi
                                    : prandtl_solution({.phi = setting.phi}).q_static;
  Step step =
      bound("shifted-origin", "N_c from the shifted origin", weightless_kind(setting),
            {setting.c * n_c + setting.surcharge * balance.n_q, balance.violation}, setting);
  step.factor = n_c;
  step.stresses = prandtl_solution(setting).stresses;
  step.remarks = {phrase("Adding c cot φ = {:.6g} to every normal stress turns the soil into "
                         "one without cohesion.",
                         kilopascals(setting.c / tan_phi)),
                  phrase("So q_u + c cot φ = N_q (q + c cot φ), and q_u = c N_c + q N_q with N_c "
                         "= (N_q − 1) cot φ = {:.6g}.",
                         n_c)};
  return with_reasoning(std::move(step));
}

Step prandtl_step(const Setting& setting) {
  const ExactSolution solution = prandtl_solution(setting);
  Step step = exact_step("prandtl", "Prandtl's field", setting, solution);
  step.remarks = {
      phrase("From below: as the discontinuities multiply they become a smooth fan, in which ds = "
             "2 {} dθ. Equilibrium gives {:.9g}.",
             setting.phi == 0 ? "c" : "(c + s tan φ)", kilopascals(solution.q_static)),
      phrase("From above: as the blocks multiply they become the same fan, shearing. {} gives "
             "{:.9g}.",
             step.kind == Kind::exact ? "Work" : "Work without the soil's weight",
             kilopascals(solution.q_kinematic)),
      phrase("The two meet, so that is the collapse pressure{}.{}",
             step.kind == Kind::exact ? "" : " of weightless soil",
             setting.roughness > 0
                 ? " A smooth base can also fail by Hill's mechanism, at the same load."
                 : "")};
  return with_reasoning(std::move(step));
}

Step hill_step(const Setting& setting) {
  const ExactSolution solution = hill_solution(setting);
  Step step = exact_step("hill", "Hill's field", setting, solution);
  step.remarks = {
      "Under a smooth base two wedges can slide outwards, each driving a fan of half the size.",
      phrase("Equilibrium gives {:.9g} and work gives {:.9g}: the load is unique, though "
             "the mechanism is not.",
             kilopascals(solution.q_static), kilopascals(solution.q_kinematic))};
  return with_reasoning(std::move(step));
}

Step rankine_step(const Setting& setting) {
  const RankineWedges wedges = rankine_wedges(setting);
  const double weight_term = setting.gamma * setting.width * wedges.n_gamma / 2;
  Step step{"rankine", "N_γ from two Rankine wedges", Kind::estimate,
            prandtl_solution(setting).q_static + weight_term};
  step.factor = wedges.n_gamma;
  for (const Polygon& outline : {wedges.active, wedges.passive})
    step.stresses.push_back({outline, {}});
  step.remarks = {phrase("Equal thrusts on the vertical below the edge give N_γ = ½ (K_p^2.5 − "
                         "K_p^0.5) = {:.6g}, which adds ½ γ B N_γ = {:.6g}.",
                         wedges.n_gamma, kilopascals(weight_term)),
                  phrase("The thrusts act at depths of {:.3g} and {:.3g}, so the wedges are "
                         "not in equilibrium. This is an estimate, not a bound.",
                         metres(wedges.active_thrust_depth), metres(wedges.passive_thrust_depth))};
  return with_reasoning(std::move(step));
}

}  // namespace slipline::classical
