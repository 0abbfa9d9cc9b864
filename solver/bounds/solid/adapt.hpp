#pragma once

#include <vector>

#include <slipline/solid/lower_bound.hpp>
#include <slipline/solid/upper_bound.hpp>

namespace slipline::bounds::solid {

/// By virtual work, the gap is the sum over the cells of the mechanism's resistance less the power
/// of the lower bound's stress on it.
std::vector<double> gap_by_cell(const MeshedRegion& meshed, const Statics& statics,
                                const Kinematics& motion);

/// For each cell, large in the directions in which the fields change. Either may be missing.
std::vector<Tensor> metrics_by_cell(const MeshedRegion& meshed, const Statics& statics,
                                    const Kinematics& motion);

/// For each cell of another mesh, the mean stress that the field has there.
std::vector<double> pressures_on(const Tetrahedra& mesh, const MeshedRegion& meshed,
                                 const Statics& statics);

}  // namespace slipline::bounds::solid
