#pragma once

// From control values on the meshed part to nodal values on the whole ground.

#include <slipline/section/lower_bound.hpp>
#include <slipline/section/upper_bound.hpp>

namespace slipline::bounds {

/// In a triangle. On the axis, the limit from its centroid.
Stress stress_at(const MeshedDomain& meshed, const Statics& statics, int triangle,
                 const Shares& shares);
Point velocity_at(const MeshedDomain& meshed, const Kinematics& motion, int triangle,
                  const Shares& shares);

StressField whole_field(const MeshedDomain& meshed, const Statics& statics);

/// Its load is left for the work equation.
VelocityField whole_field(const MeshedDomain& meshed, const Kinematics& motion);

/// Of degree two, on a mesh that is not mirrored.
VelocityField field_at_rest(const MeshedDomain& meshed);

/// Each triangle's shear power with its share of that on its sides.
std::vector<double> shear_power_by_triangle(const Kinematics& motion);

}  // namespace slipline::bounds
