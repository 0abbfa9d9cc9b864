#pragma once

// A plane without traction leaves cohesionless soil no stress at all, and soil that cracks
// only a compression along that plane. Their cones then have no inside, which would stall
// the solver, so these stresses are found beforehand.

#include <optional>
#include <vector>

#include <slipline/section/meshed_domain.hpp>

namespace slipline::bounds {

struct BareStress {
  bool is_zero = false;
  std::optional<Point> along;  ///< The one direction in which it may be compressed.
};

/// By triangle and control.
std::vector<BareStress> bare_stresses(const MeshedDomain& meshed, const Basis& basis);

}  // namespace slipline::bounds
