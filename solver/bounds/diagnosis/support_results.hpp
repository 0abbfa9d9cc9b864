#pragma once

#include <vector>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// What the result's fields say of each wall, sheet, nail and prop.
std::vector<SupportResult> supports_in(const Problem& problem, const Result& result);

}  // namespace slipline::bounds
