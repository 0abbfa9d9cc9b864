#pragma once

#include <vector>

#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// For each triangle of `mesh`, those of another mesh of the same region with which it shares more
/// than a side or a corner.
std::vector<std::vector<int>> overlaps(const Triangulation& mesh, const Triangulation& other);

}  // namespace slipline
