#pragma once

#include <slipline/classical/setting.hpp>
#include <slipline/mesh/polygon.hpp>

namespace slipline::classical {

/// An active wedge under the half base and a passive wedge beside it, with equal thrusts on the
/// vertical between them, for weight alone.
struct RankineWedges {
  Polygon active;
  Polygon passive;
  double n_gamma = 0;
  /// The depths of the two thrusts. They differ, so moments do not balance.
  double active_thrust_depth = 0;
  double passive_thrust_depth = 0;
};

RankineWedges rankine_wedges(const Setting& setting);

}  // namespace slipline::classical
