#include <algorithm>

#include <fmt/core.h>

#include <slipline/characteristics/extension.hpp>
#include <slipline/characteristics/extrapolation.hpp>
#include <slipline/characteristics/proof.hpp>
#include <slipline/characteristics/row.hpp>
#include <slipline/characteristics/velocity.hpp>
#include <slipline/characteristics/wedge.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::characteristics {
namespace {

constexpr double agreement = 1e-4;
// What a discrete field may be off by: negative work as a share of all work, stress as a share of
// the strength, and angles in radians.
constexpr double slack = 1e-6;
constexpr double balance = 5e-3;  // on one net, before any extrapolation
constexpr int most_rows = 1400;

bool is_affordable(const Level& level, int divisions) {
  if (level.spec.core) return divisions <= 128;
  NetSpec spec = level.spec;
  spec.divisions = divisions;
  return divisions <= (spec.medium.axisymmetric ? 256 : 1024) && spec.rows() <= most_rows;
}

// The work equation. In reduced units the footing's work is p v_z + (p + q) tan i v_x.
double kinematic_pressure(const Reduced& reduced, Point footing, double dissipated) {
  const double sideways = std::tan(std::abs(reduced.inclination)) * footing.x;
  return reduced.q_u((dissipated - reduced.offset() * sideways) / (footing.y + sideways));
}

bool any_row_folds(const Medium& medium, const StressNet& net) {
  return std::any_of(net.rows.begin(), net.rows.end(), [&](const StressNet::Row& row) {
    return runs_backwards(medium, row.nodes, Family::alpha, -1);
  });
}

struct ExtensionVerdict : Verdict {
  double depth = 0;  // of the rim, in metres
};

ExtensionVerdict failure(const Text& why) {
  return {{false, "Lower bound not shown: " + why + "."}};
}

ExtensionVerdict check_extension_on(const Reduced& reduced, const WholeNet& whole,
                                    double pressure) {
  const Medium& medium = whole.spec.medium;
  if (any_row_folds(medium, whole.net)) return failure("slip lines cross in the failure zone");
  if (const std::string fault = wedge_fault(whole, reduced.roughness); !fault.empty())
    return failure(fault);
  const std::optional<Extension> extension = extend(whole);
  if (!extension) return failure("the net could not be carried on below the failure zone");
  const ExtensionCheck found = check(medium, *extension);
  if (found.folds) return failure("slip lines cross below the failure zone");
  if (!(found.convergence <= slack))
    return failure(
        fmt::format("the spokes of the extension converge by {:.1e} rad", found.convergence));
  if (!(found.utilisation <= 1 + slack))
    return failure(
        fmt::format("the extension needs {:.7g} of the soil's strength", found.utilisation));
  // The axis is singular, so a field could lose its equilibrium there and pass every other check.
  if (medium.axisymmetric && !(std::abs(found.load / pressure - 1) <= balance))
    return failure(
        fmt::format("the spokes carry {:.4g} of the footing's load", found.load / pressure));
  return {{true, fmt::format("Lower bound: the stress field extends through the half-space and "
                             "needs at most {:.6f} of the strength.",
                             found.utilisation)},
          found.depth * reduced.length_unit};
}

}  // namespace

std::string wedge_fault(const WholeNet& whole, double roughness) {
  if (whole.layout.regime == Regime::slipping) return "";
  const std::optional<StressNet> wedge = wedge_field(whole);
  if (!wedge) return "the net could not be carried into the wedge";
  if (any_row_folds(whole.spec.medium, *wedge)) return "slip lines cross inside the wedge";
  // The fan may pass the base's limit by what the error estimate allows for.
  const Medium& medium = whole.spec.medium;
  const double steepest =
      medium.tilt - std::min(whole.spec.base_theta, wedge->rows.back().nodes.front().theta);
  const bool slips =
      std::any_of(wedge->rows.begin(), wedge->rows.end(), [&](const StressNet::Row& row) {
        const Node& end = row.nodes.back();
        return !medium.is_below_base(end) && std::abs(end.theta - medium.tilt) > slack + steepest;
      });
  return slips && roughness < 1 ? "the wedge needs more shear than the base can carry" : "";
}

KinematicVerdict check_mechanism(const Reduced& reduced, const Refined& refined) {
  const Level& finest = refined.finest();
  const double q_u = reduced.q_u(refined.pressure);
  KinematicVerdict verdict{{false, "Upper bound not shown: the work equation did not converge."}};
  Extrapolation pressures(reduced.medium.axisymmetric ? Series::near_axis : Series::even);
  for (int divisions = 8; is_affordable(finest, divisions); divisions = finer(divisions)) {
    const std::optional<WholeNet> whole = whole_net(finest, divisions);
    if (!whole) continue;
    const VelocityField velocity = velocity_field(*whole, reduced.roughness);
    const Dissipation work = dissipation(*whole, velocity, reduced.roughness);
    pressures.add(divisions, kinematic_pressure(reduced, velocity.footing, work.total));
    const double negative = work.against_stress / work.total;
    if (!(pressures.error() <= agreement * pressures.limit())) {
      // Beside a discontinuity the nets converge too slowly to wait for.
      if (!refined.cut || divisions < 64 || negative < 1e-3) continue;
      verdict.report =
          fmt::format("Upper bound not shown: {:.1e} of the plastic work is negative.", negative);
      break;
    }

    verdict.pressure = pressures.limit();
    const double difference = std::abs(pressures.limit() / q_u - 1);
    verdict.passed = difference <= agreement && negative <= slack;
    if (verdict.passed) {
      verdict.report = fmt::format(
          "Upper bound: plastic work is nowhere negative, and the work equation agrees with q_u to "
          "{:.0e}.",
          difference);
    } else {
      verdict.report = fmt::format(
          "Upper bound not shown: {:.1e} of the plastic work is negative, and the work equation "
          "differs from q_u by {:.1e}.",
          negative, difference);
    }
    // A finer net could still remove negative work, but not a settled difference.
    if (negative <= slack && pressures.error() <= agreement / 10 * pressures.limit()) break;
  }
  return verdict;
}

Verdict check_extension(const Reduced& reduced, const Refined& refined) {
  const Level& finest = refined.finest();
  if (reduced.medium.tip > 0 && finest.spec.base_theta > 0) {
    return {
        false,
        failure(
            "the stress is singular at so sharp a tip, and the net cannot be carried on below it")
            .report};
  }
  if (refined.cut)
    return {false,
            failure("the stress discontinuity is not carried on below the failure zone").report};
  ExtensionVerdict verdict = failure("no net of the whole field could be fitted");
  // A fault that comes from the net's coarseness goes away on a finer one; a real one stays.
  int divisions = finest.spec.core ? 32 : 128;
  while (divisions > 8 && !is_affordable(finest, divisions)) divisions /= 2;
  for (; !verdict.passed && is_affordable(finest, divisions); divisions *= 2) {
    if (const std::optional<WholeNet> whole = whole_net(finest, divisions))
      verdict = check_extension_on(reduced, *whole, refined.pressure);
  }
  if (reduced.water_below_base.value_or(HUGE_VAL) < verdict.depth) {
    verdict = failure(phrase("the extension reaches {:.3g} below the base, past the water table",
                             metres(verdict.depth)));
  }
  return {verdict.passed, verdict.report};
}

}  // namespace slipline::characteristics
