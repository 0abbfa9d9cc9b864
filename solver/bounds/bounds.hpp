#pragma once

// Rigorous bounds on the collapse load of a footing, or on a factor of safety of any cross-section,
// by adaptive finite-element limit analysis.

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// Throws an InputError for an invalid problem or option, a footing that reaches bedrock, a slope
/// beside any footing but a strip, soil whose dilation is less than its friction, and sizes too far
/// apart to mesh. Uses two threads. Meanwhile OpenBLAS, and OpenMP on the calling thread, keep to
/// one thread.
Result solve(const Problem& problem, const Options& options = {});

}  // namespace slipline::bounds
