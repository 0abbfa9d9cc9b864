// A prop is a force at a point, between two limits. So are a nail's head, the fixed end of a sheet,
// and what holds the end of a wall.

#include <slipline/proof/supports/kinematics.hpp>
#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {

void check_link(const Link& link, double force, double length, StressErrors& errors) {
  errors.rounding(link.at, std::abs(force) / length, 1);
  errors.imbalance("the limits of a prop or a head", link.at,
                   std::max({force - link.most, link.least - force, 0.0}) / length, 1, length);
}

// Its force is the one that resists most.
void add_link(const Link& link, double advance, SupportWork& work) {
  const double force = advance < 0 ? link.most : link.least;
  if (std::isinf(force)) return work.add_error(link.at, std::abs(advance));
  work.dissipation -= force * advance;
  if (force != 0) work.yields[link.owner][link.limit] += std::abs(advance);
}

}  // namespace slipline::proof
