#pragma once

// A collapse pressure from mixed elements, which is no bound. Their errors partly cancel, and they
// cost a quarter of a bound on the same mesh.

#include <optional>

#include <slipline/solid/mesher.hpp>

namespace slipline::bounds {

/// For a square, a rectangle or a circle. Nothing, unless two meshes were solved within the limits
/// of time and memory.
std::optional<Estimate> mixed_estimate(const Problem& problem, const Options& options,
                                       const solid::Guide& guide);

}  // namespace slipline::bounds
