#pragma once

// A crack is a smooth contact between two faces of soil. Its water presses on both, and no less
// than the water in the soil beside it.

#include <slipline/element/equation.hpp>
#include <slipline/section/stress_point.hpp>

namespace slipline::bounds {

/// What that adds to the pore pressure on the left of an edge, at a share of the way along it.
Scaled<double> crack_pressure(const MeshedDomain& meshed, int edge, double share, Bound bound);

/// For the lower bound: the stress on the left face has no shear, and at least that pressure.
void add_crack_face(conic::Program& program, const MeshedDomain& meshed, int edge, double share,
                    const StressPoint& stress, std::vector<Equation>& group);

}  // namespace slipline::bounds
