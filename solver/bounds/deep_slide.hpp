#pragma once

// The search for the slide that a skin hides: for a crust just thick and strong enough.

#include <slipline/bounds/variants.hpp>

namespace slipline::bounds {

/// Whether a bracket is so wide, on so many elements, that something too small to mesh holds it
/// open.
bool is_hopeless(const Result& result, const Spent& spent);

/// The solver's result on strength, with its deep variant if its failure calls for one.
Result with_deep_slide(const Problem& problem, const Options& options, const Solver& solver,
                       const Enough& enough);

/// For any factor: the result of the deep slide if there is one, or else the solver's.
Result deepest_of(const Problem& problem, const Options& options, const Solver& solver,
                  const Enough& enough = {});

}  // namespace slipline::bounds
