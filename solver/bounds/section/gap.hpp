#pragma once

#include <vector>

#include <slipline/section/lower_bound.hpp>
#include <slipline/section/upper_bound.hpp>

namespace slipline::bounds {

/// The mechanism's dissipation in each triangle less the power of the lower bound's stress on it.
/// No term is negative, and by virtual work they add up to (upper − lower) × the unit load's work.
std::vector<double> gap_by_triangle(const MeshedDomain& meshed, const Statics& statics,
                                    const Kinematics& motion);

}  // namespace slipline::bounds
