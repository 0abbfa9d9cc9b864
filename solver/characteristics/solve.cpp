#include <algorithm>
#include <limits>

#include <fmt/core.h>

#include <slipline/characteristics/cancellable.hpp>
#include <slipline/characteristics/contact.hpp>
#include <slipline/characteristics/curve_use.hpp>
#include <slipline/characteristics/fan.hpp>
#include <slipline/characteristics/field_builder.hpp>
#include <slipline/characteristics/flank_solve.hpp>
#include <slipline/characteristics/grading.hpp>
#include <slipline/characteristics/proof.hpp>
#include <slipline/characteristics/rankine.hpp>
#include <slipline/characteristics/self_similar.hpp>
#include <slipline/characteristics/solve.hpp>
#include <slipline/characteristics/thin_layer.hpp>
#include <slipline/characteristics/trial_line.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/uniform_ground.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::characteristics {
namespace {

// In half widths: soil this deep stands for that at the very edge, which may have no strength.
constexpr double corner_length = 1e-12;

// Of the load by the fan alone, and of the nets that then give only the failure zone's size.
constexpr double fan_error = 1e-11;
constexpr double shape_tolerance = 1e-2;
// Below this share of the strength half a width down, the surface's may be too little for a net.
constexpr double bare_surface = 1e-3;
// A curve's corners, and the discontinuity under a circle, leave the nets' errors no series.
constexpr int digits_beside_corners = 4;
constexpr int fewest_digits = 3;

// Without weight, the stress under a strip is that at the end of the fan.
Refined by_prandtls_fan(const Medium& medium, double base_theta) {
  Refined refined = refine(medium, base_theta, shape_tolerance, 0);
  if (refined.levels.empty()) return refined;
  const Node under = centred_fan(medium, on_surface(medium, 0), {0}).back();
  refined.pressure = under.sigma + medium.radius(under);
  refined.error = fan_error * refined.pressure;
  return refined;
}

Refined best_refinement(const Reduced& reduced, double base_theta, double tolerance) {
  const Medium& medium = reduced.medium;
  if (boundary_layer(medium) == 0) return {.pressure = film_pressure(medium), .error = 0};
  if (medium.bend && medium.gradient == 0 && !medium.axisymmetric)
    return by_prandtls_fan(medium, base_theta);
  if (medium.bend && std::isinf(medium.bend->curve.steepest()) && medium.cohesion < bare_surface) {
    Refined found =
        medium.cohesion > 0 ? refine(medium, base_theta, tolerance, reduced.offset()) : Refined{};
    if (found.error <= tolerance * (found.pressure + reduced.offset())) return found;
    return refine_under_covers(medium, tolerance, reduced.offset());
  }
  // A net gives four digits soon enough, and saved comparisons of formulas rest on its values.
  if (is_self_similar(medium) && (tolerance < 1e-5 || is_thin(medium))) {
    Refined found = solve_self_similar(medium, base_theta, tolerance);
    if (found.error <= tolerance * (found.pressure + reduced.offset())) return found;
  }
  return refine(medium, base_theta, tolerance, reduced.offset());
}

Result sliding(const Reduced& reduced, double unheld, Result result) {
  result.status = Status::converged;
  result.q_u = sliding_pressure(reduced);
  result.slides = true;
  result.mechanism = "the base slides";
  // At the very limit of friction the load does no work on that mechanism.
  const bool marginal = result.q_u == 0 && unheld <= 0;
  if (!reduced.is_estimate) result.proof = marginal ? Proof::lower_bound : Proof::upper_bound;
  result.remarks.emplace_back(
      result.q_u > 0
          ? "The base slides before the ground fails; q_u is the vertical pressure at which it "
            "does."
      : marginal
          ? "The load is inclined at exactly the base's friction angle, so the footing is on the "
            "point of sliding under any load; 0 is on the safe side."
          : "The load is inclined past the base's friction, so the footing slides under any load.");
  if (reduced.base_depth > 0)
    result.remarks.emplace_back("Only the base resists sliding here, not the soil beside it.");
  return result;
}

// The stress is a pressure, q + γz, which any soil bears.
Result without_strength(const Reduced& reduced, const Options& options, Result result) {
  result.status = Status::converged;
  result.q_u = reduced.q_u(0);
  result.no_strength = true;
  if (options.prove && !reduced.is_estimate) result.proof = Proof::lower_bound;
  result.remarks.emplace_back(
      "The ground has no strength, so it carries only the surcharge; give it c, or phi with "
      "gamma or a surcharge.");
  return result;
}

bool omits_wedge(const Refined& refined) {
  const NetSpec& spec = refined.levels.back().spec;
  return spec.layer && spec.layer->omits_wedge();
}

std::string describe(const Reduced& reduced, const Refined& refined) {
  constexpr const char* slipping = "soil slips along the whole base";
  constexpr const char* mixed = "soil slips along the outer base, round a rigid wedge";
  if (refined.levels.empty() && is_self_similar(reduced.medium))
    return reduced.roughness == 0 ? slipping : mixed;
  if (refined.levels.empty())
    return refined.pressure > 0 ? "a film of soil is squeezed out along the base" : "";
  if (omits_wedge(refined)) return mixed;
  switch (refined.levels.back().net.layout.regime) {
    case Regime::slipping:
      return slipping;
    case Regime::wedge:
      return "a rigid wedge spans the base";
    case Regime::mixed:
      return mixed;
  }
  return "";
}

void prove(const Reduced& reduced, const Refined& refined, Result& result) {
  if (reduced.is_estimate) return;
  const char* obstacle =
      refined.levels.empty() || is_too_thin_for_a_net(reduced.medium)
          ? "the failure zone is too thin for a net"
      : refined.is_covered
          ? "the load is extrapolated from thin covers on the ground, whose surface has no strength"
      : omits_wedge(refined) ? "the rigid wedge is too small to resolve"
                             : nullptr;
  if (obstacle != nullptr) {
    result.remarks.push_back(phrase("No proof was tried: {}.", obstacle));
    return;
  }
  take_verdicts(check_extension(reduced, refined), check_mechanism(reduced, refined), result);
}

void take_values(const Reduced& reduced, const Refined& refined, Result& result) {
  const bool found = refined.pressure > 0;
  result.q_u = found ? reduced.q_u(refined.pressure) : std::numeric_limits<double>::quiet_NaN();
  result.error_estimate = found ? refined.error / (refined.pressure + reduced.offset()) : HUGE_VAL;
  result.depth = reduced.length_unit * refined.depth;
  result.reach = reduced.length_unit * refined.reach;
  result.mechanism = describe(reduced, refined);
  for (const Level& level : refined.levels) {
    result.nets.push_back({level.spec.divisions, reduced.q_u(level.net.marched.pressure)});
    result.lines_cross = level.net.marched.lines_cross;
  }
  if (refined.cut && !refined.cut->net.marched.lines_cross) {
    result.remarks.emplace_back(
        "Slip lines of one family converge, and end on a stress discontinuity.");
  } else if (result.lines_cross) {
    result.remarks.emplace_back(
        "Slip lines of one family cross, so the field has two stresses in places, which one "
        "stress discontinuity does not mend. q_u is no bound, and "
        "the error estimate does not cover the overlap.");
  }
}

void solve_symmetric(const Reduced& reduced, const Options& options, double tolerance,
                     Result& result) {
  const Medium& medium = reduced.medium;
  const double base_theta =
      widest_fan(trial_medium(medium, corner_length), medium.base_theta(reduced.roughness));
  Refined refined = best_refinement(reduced, base_theta, tolerance);
  take_values(reduced, refined, result);
  if (!(result.error_estimate <= tolerance)) return;
  result.status = Status::converged;
  if (reduced.water_below_base.value_or(HUGE_VAL) < result.depth) return;
  // The self-similar field needs no net for its load, but the proofs and drawings are made on one.
  if ((options.prove || options.keep_field) && refined.levels.empty() &&
      !is_too_thin_for_a_net(medium) && is_self_similar(medium))
    refined.levels = refine(medium, base_theta, 1e-4, 0).levels;
  if (medium.bend) {
    const Marched& finest = refined.finest().net.marched;
    result.strength_used = {strength_along(finest.medium, finest.outermost)};
  }
  if (options.prove) prove(reduced, refined, result);
  if (options.keep_field && !refined.levels.empty() && !is_too_thin_for_a_net(medium)) {
    const bool extends = result.proof == Proof::exact || result.proof == Proof::lower_bound;
    result.field = build_field(reduced, refined.finest(), extends);
  }
}

void add_single_phi(const Cancelled& cancelled, Problem problem, const Soil& soil, Result& result) {
  // A straight line's zone may be deeper, but it is to stand for the same dry ground.
  if (problem.ground.water_depth > problem.footing->depth) problem.ground.water_depth.reset();
  find_single_phi(result.strength_used, {result.q_u, result.error_estimate},
                  [&](double phi) -> std::optional<Approximate> {
                    const Result straight = solve_unless(cancelled, with_single_phi(problem, phi),
                                                         {.digits = fewest_digits});
                    if (straight.status != Status::converged) return std::nullopt;
                    return Approximate{straight.q_u, straight.error_estimate};
                  });
  for (const Text& remark : curve_remarks(soil, result.strength_used.front()))
    result.remarks.push_back(remark);
}

Result solved(const Cancelled& cancelled, const Problem& problem, const Options& options) {
  Reduced reduced = reduce(problem);
  reduced.medium.cancelled = &cancelled;
  for (Flank& flank : reduced.flanks) flank.medium.cancelled = &cancelled;
  const int digits = options.digits.value_or(usual_digits(problem));
  require_within("digits", digits, 1, most_digits);
  const double tolerance = 0.5 * std::pow(10.0, -digits);
  const Result begun{.water_pressure = reduced.water_pressure,
                     .is_estimate = reduced.is_estimate,
                     .remarks = reduced.notes};

  const double unheld =
      unheld_shear(problem.load.inclination, reduced.roughness, reduced.medium.tan_phi);
  if (reduced.stress_unit == 0) {
    return unheld <= 0 || reduced.surcharge == 0 ? without_strength(reduced, options, begun)
                                                 : sliding(reduced, unheld, begun);
  }
  Result result = begun;
  if (reduced.flanks.empty()) {
    solve_symmetric(reduced, options, tolerance, result);
  } else if (!solve_flanks(reduced, options, tolerance, result)) {
    return sliding(reduced, unheld, begun);
  }
  if (result.status != Status::converged) return result;
  if (reduced.water_below_base.value_or(HUGE_VAL) < result.depth) {
    const Text why = phrase("lies inside the failure zone, which reaches {:.3g} below the surface",
                            metres(reduced.base_depth + result.depth));
    throw NotUniform(
        {"water_depth", *problem.ground.water_depth, why.in(Units::si) + "; " + bounds_tool()},
        "water_depth: " + why);
  }
  if (reduced.medium.bend) add_single_phi(cancelled, problem, reduced.soil, result);
  if (options.prove && reduced.is_estimate) result.remarks.emplace_back(needs_dilation);
  return result;
}

}  // namespace

int usual_digits(const Problem& problem) {
  const Shape shape = problem.footing.value_or(Footing{}).shape;
  const Soil soil =
      as_solved(problem.ground.layers.at(problem.ground.layers.size() - 1).soil, true);
  if (curve_key(soil).empty()) return default_digits(shape);
  const bool is_bare = soil.power_law && !is_cohesive(soil) && problem.ground.surcharge == 0 &&
                       problem.footing.value_or(Footing{}).depth == 0;
  if (is_bare || (shape != Shape::strip && !soil.strength_curve.empty())) return fewest_digits;
  const bool is_smooth = soil.hoek_brown || soil.gamma == 0;
  return shape == Shape::strip && is_smooth ? default_digits(shape) : digits_beside_corners;
}

Result solve(const Problem& problem, const Options& options) {
  return solve_unless({}, problem, options);
}

Result solve_unless(const Cancelled& cancelled, const Problem& problem, const Options& options) {
  Result result = solved(cancelled, problem, options);
  result.notes = in_units(result.remarks, Units::si);
  return result;
}

std::string_view name(Proof proof) {
  switch (proof) {
    case Proof::stress_field_only:
      return "stress field only";
    case Proof::lower_bound:
      return "lower bound";
    case Proof::upper_bound:
      return "upper bound";
    case Proof::exact:
      return "exact";
  }
  return "";
}

}  // namespace slipline::characteristics
