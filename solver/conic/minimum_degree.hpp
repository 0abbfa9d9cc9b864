#pragma once

#include <vector>

#include <slipline/conic/pattern.hpp>

namespace slipline::conic {

/// Approximate minimum degree, in a postorder of its elimination tree. It needs no CHOLMOD, which
/// WebAssembly lacks.
std::vector<int> minimum_degree_order(const Pattern& pattern);

}  // namespace slipline::conic
