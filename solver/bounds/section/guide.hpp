#pragma once

#include <functional>

#include <slipline/domain/domain.hpp>

namespace slipline::bounds {

/// A mesh of about `size` triangles that is adapted to a footing's section, for another solver to
/// start from. No bound comes of it.
Triangulation guide_mesh(const Domain& domain, int size, const std::function<bool()>& should_stop);
/// The same, where the errors of the mechanism count for most.
Triangulation mechanism_guide_mesh(const Domain& domain, int size,
                                   const std::function<bool()>& should_stop);

}  // namespace slipline::bounds
