#pragma once

#include <optional>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// Nothing, unless the bracket has a gap.
std::optional<Estimate> middle_of(const Bracket& bracket);

/// What mixed elements gave, held within the bracket; or its middle, if that has less error.
std::optional<Estimate> best_estimate(const Bracket& bracket, std::optional<Estimate> mixed);

}  // namespace slipline::bounds
