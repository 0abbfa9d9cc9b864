#pragma once

#include <slipline/mesh/polygon.hpp>
#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// The mesh follows the sides of an upright band, and has nothing on top of it. The band is filled
/// anew, with triangles that reach from one side to the other. Points level with each other are
/// joined.
Triangulation with_ladder(const Triangulation& mesh, const Box& band, double tolerance);

}  // namespace slipline
