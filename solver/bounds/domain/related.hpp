#pragma once

// What kind a problem is, and the simpler ones that stand beside it.

#include <slipline/model/problem.hpp>

namespace slipline::bounds {

/// Whether it needs three dimensions: a square, a rectangle, or a circle whose load is off its
/// axis.
bool is_solid(const Problem& problem);
/// Whether its ground, and its load but for an earthquake, are their own mirror images.
bool is_symmetric(const Problem& problem);

/// The same ground under a strip as wide as the footing's shorter side.
Problem as_strip(Problem problem);
/// That, if the problem has three dimensions.
inline Problem in_section(const Problem& problem) {
  return is_solid(problem) ? as_strip(problem) : problem;
}

/// Whether the factor of safety of the ground alone stands beside the answer.
bool reports_slope_safety(const Problem& problem);
Problem without_footing(Problem problem);

/// The part of a footing's base that is centred on its load. An envelope's loads may pass outside
/// an embedded base.
double effective_width(const Problem& problem);
/// The same problem with only that part.
Problem on_effective_width(Problem problem);
/// A lower bound of that problem as a pressure on the whole base.
double over_whole_base(const Problem& problem, double lower);

/// With no cohesion, and no load but weight.
Problem on_friction_alone(Problem problem);

}  // namespace slipline::bounds
