#pragma once

// A mechanism of any degree as flat triangles that can be drawn.

#include <map>
#include <vector>

#include <slipline/model/section.hpp>
#include <slipline/viz/figures/bounds_frame.hpp>
#include <slipline/viz/figures/contour.hpp>

namespace slipline::viz {

/// The elements, divided at their nodes and cut off at the edges of the view. The value is the
/// dissipation, which varies within an element as its rate of shear does, slip included.
std::vector<Piece> pieces_of(const bounds::VelocityField& field, const BoundsFrame& frame);

/// The same, with both sides of the axis if the field is revolved.
std::vector<Piece> whole_mechanism(const bounds::VelocityField& field, const BoundsFrame& frame);

/// At the centres of the squares of a grid that lie in the box and in a piece, by column and row.
std::map<std::pair<int, int>, Point> grid_velocities(const std::vector<Piece>& pieces,
                                                     const Box& box, double spacing);

/// The piece on the other side of the axis.
Piece mirrored(Piece piece);

}  // namespace slipline::viz
