#pragma once

// The bounds take pore pressure from the height of the water table over each point. Where the table
// is not level the water flows, and its real pressures differ. To estimate what that is worth, this
// solves the steady flow beneath the same table, through ground of one permeability.

#include <optional>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

struct Flow {
  double fall = 0;  ///< Of the table, m.
  /// The shares of the mechanism's plastic work that are done in submerged soil with friction, and
  /// that the flow's pressures would take away. Both are absent without a mechanism.
  std::optional<double> wet_share;
  std::optional<double> loss;
  /// Where the flow comes nearest to lifting the ground: what it adds to the pore pressure, and the
  /// effective weight above, kPa.
  Point place;
  double excess = 0;
  double overburden = 1;
};

/// Absent if the table is level, or the case has seepage.
std::optional<Flow> flow_in(const Problem& problem, const Result& result);

}  // namespace slipline::bounds
