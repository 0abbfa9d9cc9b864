// A prop is a force at a point, between two limits. So are a nail's head, the fixed end of a sheet,
// and what holds the end of a wall.

#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {

Force add_link(Frame& frame, const Link& link) {
  // One such force holds about this share of the loads.
  constexpr double usual_share = 0.1;
  const Force force =
      frame.add_force(link.least, link.most, usual_share * frame.meshed.force_scale);
  for (const auto& [party, at, sign] : link.ends()) {
    for (const auto& [equation, direction] : frame.station_at(party, at).shares) {
      if (const double part = dot(direction, link.direction); std::abs(part) > 1e-14)
        frame.add(equation, force, sign * part);
    }
  }
  return force;
}

}  // namespace slipline::bounds
