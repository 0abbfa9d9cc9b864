#pragma once

#include <memory>

#include <slipline/model/heads.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::bounds {

/// The flow between the water's levels, on a series of meshes that adapt to it. Throws NotReached
/// if its free surface does not settle.
std::shared_ptr<const Heads> steady_flow(const Problem& problem);

}  // namespace slipline::bounds
