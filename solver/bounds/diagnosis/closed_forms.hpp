#pragma once

// Failures that need no search: Prandtl's fan at an edge, the infinite slope, and sliding on a
// level plane. They are vanishingly thin or endlessly long, so a mesh would find them slowly.

#include <optional>

#include <slipline/bracket/outcome.hpp>

namespace slipline::bounds {

/// Absent unless one of them leaves no factor.
std::optional<Outcome> closed_form_outcome(const Problem& problem, Factor factor);

struct FaceSkin {
  Failure failure;
  double safety = 0;
};

/// The weakest skin that runs along a whole face, by the formula for an infinite slope.
std::optional<FaceSkin> weakest_long_skin(const Problem& problem);

}  // namespace slipline::bounds
