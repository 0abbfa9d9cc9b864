#pragma once

// The two halves that make a stress field a bound.

#include <optional>
#include <string>

#include <slipline/characteristics/reduction.hpp>
#include <slipline/characteristics/whole_net.hpp>
#include <slipline/model/text.hpp>

namespace slipline::characteristics {

struct Verdict {
  bool passed = false;
  Text report;  ///< What was measured, or why the check failed.
};

struct KinematicVerdict : Verdict {
  std::optional<double> pressure;  ///< In kPa, if it converged.
};

/// Passes if no work is negative and the work equation gives the stress field's load to 1e-4.
KinematicVerdict check_mechanism(const Reduced& reduced, const Refined& refined);

/// Empty if the wedge's field is single-valued and a base of this roughness can hold its shear.
std::string wedge_fault(const WholeNet& whole, double roughness);

/// Passes if the stress extends through the wedge and the half-space within yield.
Verdict check_extension(const Reduced& reduced, const Refined& refined);

}  // namespace slipline::characteristics
