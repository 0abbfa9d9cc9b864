#pragma once

// For studies of convergence, which need more meshes than the two of settle().

#include <slipline/settlement/settlement.hpp>

namespace slipline::settlement {

/// The highest pressure on the coarse mesh with its elements halved so many times; settle() halves
/// them once. Each halving takes five or six times as long. Throws NotReached if there is no peak.
double peak_on_mesh(const Problem& problem, int halvings);

}  // namespace slipline::settlement
