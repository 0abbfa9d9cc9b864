#pragma once

// The place of a crack is found by trial: coarse brackets along its range, and then near the least.

#include <slipline/bounds/variants.hpp>

namespace slipline::bounds {

/// With its crack at the worst place that was tried, unless it has none or that has a place.
Problem with_worst_crack(const Problem& problem, const Options& options, const Solver& solver);

}  // namespace slipline::bounds
