#include <algorithm>
#include <limits>

#include <slipline/characteristics/field_builder.hpp>
#include <slipline/characteristics/flank_guess.hpp>
#include <slipline/characteristics/flank_proof.hpp>
#include <slipline/characteristics/flank_solve.hpp>
#include <slipline/characteristics/grading.hpp>
#include <slipline/characteristics/rankine.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/uniform_ground.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::characteristics {
namespace {

constexpr double thinnest_layer = 0.004;  // below it, even the coarsest net has too many lines
constexpr double deepest_zone = 3;        // in widths, at any friction that leaves a slope sliding
constexpr double trial_accuracy = 0.01;   // of the loads in flank_guesses()

// Below the base, in metres.
double least_sliding_depth(const Reduced& reduced) {
  return reduced.length_unit * std::min(sliding_depth(reduced.flanks.front().medium),
                                        sliding_depth(reduced.flanks.back().medium));
}

const char* what_slides(const Reduced& reduced) {
  return reduced.slope ? "a slope as steep as this, without end," : "in this earthquake the ground";
}

void refuse_failed_ground(const Reduced& reduced) {
  const Medium& face = reduced.flanks.front().medium;
  if (face.cohesion == 0 && face.gradient == 0) {
    throw InputError(
        "the slope has no strength, since the surcharge lies only behind its crest; give it c, or "
        "phi with gamma");
  }
  if (least_sliding_depth(reduced) > 0) return;
  throw InputError(fmt::format("{} slides by itself, so the footing has no collapse load",
                               reduced.slope ? "the slope" : "in this earthquake the ground"));
}

// Where no field fits, because the ground fails in some other way.
void refuse_other_failure(const Reduced& reduced) {
  if (const double depth = least_sliding_depth(reduced); depth < deepest_zone * reduced.width) {
    const Text why = phrase(
        "{} slides by itself {:.3g} below the surface, so the failure is not "
        "one near the footing",
        what_slides(reduced), metres(reduced.base_depth + depth));
    throw NotUniform(
        InputError(why.in(Units::si) + "; " + bounds_tool("can model the real section")), why);
  }
  if (reduced.roughness > 0 && reduced.roughness < 1) {
    throw InputError(
        "base", reduced.roughness,
        "no slip-line field fits. Where the back of a partly rough base slides over the soil while "
        "its front does not, there is none; " +
            bounds_tool());
  }
}

void refuse_short_slope(const Reduced& reduced, const RefinedFlanks& refined) {
  if (!reduced.slope || refined.levels.back().pairing.side != 0) return;
  const double fall = reduced.length_unit * refined.reach * std::sin(radians(reduced.slope->angle));
  if (fall <= reduced.slope->height) return;
  throw InputError("slope height", reduced.slope->height,
                   fmt::format("the failure zone comes out {:.3g} m below the crest, and so passes "
                               "the toe; {}",
                               fall, bounds_tool()));
}

void add_remarks(const Reduced& reduced, Result& result) {
  if (const double eccentricity = result.load_eccentricity.value_or(0); eccentricity != 0) {
    const bool is_greatest = result.proof == Proof::exact || result.proof == Proof::upper_bound;
    result.remarks.push_back(phrase(
        "The field decides where this load acts: {:.3g} from the centre, towards {}x. {}A central "
        "load carries less, and {}.",
        metres(std::abs(eccentricity)), eccentricity > 0 ? "+" : "−",
        is_greatest ? "No other place carries more. " : "", bounds_tool("brackets it")));
  }
  if (const double depth = least_sliding_depth(reduced); depth < HUGE_VAL) {
    result.remarks.push_back(phrase(
        "With no footing at all, {} slides {:.3g} below the surface. This failure is only the one "
        "near the footing; {}.",
        what_slides(reduced), metres(reduced.base_depth + depth),
        bounds_tool("finds any deeper one")));
  }
}

void take_values(const Reduced& reduced, const RefinedFlanks& refined, Result& result) {
  const auto q_u = [&](double vertical) { return reduced.stress_unit * vertical / -far_edge.x; };
  result.q_u = q_u(refined.vertical);
  result.error_estimate = refined.error;
  result.depth = reduced.length_unit * refined.depth;
  result.reach = reduced.length_unit * refined.reach;
  for (const FittedPairing& level : refined.levels) {
    result.nets.push_back({level.pairing.front.spec.divisions, q_u(level.closure.vertical)});
    result.lines_cross = level.front.lines_cross || (level.back && level.back->lines_cross);
  }
  const Pairing& pairing = refined.levels.back().pairing;
  result.mechanism = pairing.back ? "the ground fails to one side, and a little to the other"
                                  : "the ground fails to one side";
  const bool is_central = std::abs(refined.eccentricity) < 1e-9;
  result.load_eccentricity =
      is_central ? 0 : sign_of(pairing.side) * reduced.length_unit * refined.eccentricity;
}

}  // namespace

bool solve_flanks(const Reduced& reduced, const Options& options, double tolerance,
                  Result& result) {
  refuse_failed_ground(reduced);
  const double unheld =
      unheld_shear(degrees(reduced.inclination), reduced.roughness, reduced.medium.tan_phi);
  const bool may_slide = reduced.inclination != 0 && unheld >= 0;
  const double sliding = may_slide && unheld > 0 ? sliding_pressure(reduced) : HUGE_VAL;
  if (may_slide && (reduced.roughness == 0 || !(sliding_pressure(reduced) > 0))) return false;
  result.q_u = std::numeric_limits<double>::quiet_NaN();
  result.error_estimate = HUGE_VAL;
  if (std::min(boundary_layer(reduced.flanks.front().medium),
               boundary_layer(reduced.flanks.back().medium)) < thinnest_layer)
    return true;

  const FlankGuesses guesses = flank_guesses(reduced);
  if (sliding < guesses.sliding_limit * (1 - trial_accuracy)) return false;
  const RefinedFlanks refined = refine_flanks(reduced, guesses.pairings, tolerance);
  if (refined.levels.empty()) {
    if (sliding <= guesses.sliding_limit) return false;
    refuse_other_failure(reduced);
    return true;
  }
  if (sliding < reduced.stress_unit * refined.vertical / -far_edge.x * (1 - tolerance))
    return false;
  take_values(reduced, refined, result);
  if (!(refined.error <= tolerance)) return true;
  refuse_short_slope(reduced, refined);
  result.status = Status::converged;

  if (options.prove && !reduced.is_estimate)
    take_verdicts(check_extension(reduced, refined), check_mechanism(reduced, refined), result);
  add_remarks(reduced, result);
  if (options.keep_field) {
    const bool extends = result.proof == Proof::exact || result.proof == Proof::lower_bound;
    result.field = build_field(reduced, refined.levels.back(), extends);
  }
  return true;
}

}  // namespace slipline::characteristics
