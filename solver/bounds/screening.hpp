#pragma once

#include <optional>

#include <slipline/bounds/bounds.hpp>

namespace slipline::bounds {

/// Throws an InputError for a problem that is invalid or that limit analysis cannot bound.
void require_supported(const Problem& problem, std::optional<Factor> factor = std::nullopt);

}  // namespace slipline::bounds
