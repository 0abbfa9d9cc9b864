#pragma once

// A flow has a mesh of its own. On a mesh of the bounds its pore pressure is replaced by two that
// are linear in each triangle: one that is nowhere below it, for the stress, and one that is
// nowhere above it, for the mechanism. Both bounds then hold for the flow itself, and close in on
// it.

#include <slipline/section/meshed_domain.hpp>

namespace slipline::bounds {

/// By triangle: for the lower bound, and for the upper.
std::vector<std::array<Linear, 2>> rounded_pore_pressures(const MeshedDomain& meshed);

/// For an element of a field that lies in this triangle.
proof::PorePressures pore_at_corners(const MeshedDomain& meshed, int triangle,
                                     const std::array<Point, 3>& corners, Bound bound);

/// Adds to the errors of triangles whose two pressures are far apart. They may hold back the stress
/// on the next mesh, even where nothing moves on this one.
void add_doubts(const MeshedDomain& meshed, std::vector<double>& errors);

/// The first less the second, at about the load of collapse.
double doubt_in_pore_pressure(const MeshedDomain& meshed, int triangle, Point place);

}  // namespace slipline::bounds
