#pragma once

#include <functional>

#include <slipline/marking/conditions.hpp>

namespace slipline::marking {

/// Nelder and Mead's search for the least of a function of a few unknowns, which may be infinite.
/// It starts from zero with steps of `step`, and ends when they are below `last_step`.
Values least_place(const std::function<double(const Values&)>& function, int unknowns, double step,
                   double last_step);

}  // namespace slipline::marking
