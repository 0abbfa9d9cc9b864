#pragma once

// What the steps of the cut and of the wall share.

#include <functional>

#include <slipline/classical/blackboard.hpp>
#include <slipline/marking/mark.hpp>

namespace slipline::studies {

/// Ground that steps down by this height at x = 0, to y = 0.
Problem stepped_ground(const classical::Setting& setting, double height);

/// A plane through the foot of that step, at this angle in radians from the level.
HandMechanism plane_through_foot(double height, double angle);

/// Where between the limits the bound of a mechanism is least.
double best_angle(const std::function<marking::Mark(double)>& marked, double low, double high);

/// These throw NotReached unless the mark has a bound. The picture has the height as a dimension.
double bound_of(const marking::Mark& mark);
classical::Picture picture_of(const Problem& problem, const marking::Mark& mark, double height);

}  // namespace slipline::studies
