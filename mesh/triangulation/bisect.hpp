#pragma once

#include <vector>

#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// Halves the marked edges. Each triangle is first divided across its longest marked side. The new
/// mesh is nested in the old, and its new points are in the order of the edges.
Triangulation bisect(const Triangulation& mesh, const std::vector<Edge>& edges,
                     const std::vector<bool>& marked);

}  // namespace slipline
