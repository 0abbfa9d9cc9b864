// A row of nails is a sheet that the soil passes through, and whose drag is limited by its bond.

#include <algorithm>

#include <slipline/proof/supports/kinematics.hpp>
#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {

SupportForces check_nail(const LoadedSupport& nail) {
  for (std::size_t k = 0; k < nail.pieces.size(); ++k) {
    for (const Point load : nail.loads[k])
      nail.errors.excess("a nail's bond", point_at(nail.support, nail.pieces[k].from),
                         std::abs(dot(load, nail.support.axis())) - nail.support.bond, 1);
  }
  return check_sheet(nail);
}

void add_nail(const MovingSupport& nail, SupportWork& work, SupportYield& yield) {
  add_stretch(nail, work, yield);
  const double* bar = nail.axial.data();
  double slip = 0;
  for (std::size_t k = 0; k < nail.pieces.size(); ++k) {
    for (const Point soil : nail.velocities[k])
      slip += std::abs(*bar++ - dot(soil, nail.support.axis())) * nail.pieces[k].length() /
              (nail.degree + 1);
  }
  work.dissipation += nail.support.bond * slip;
  yield[SupportLimit::pullout] += slip / nail.pieces.back().to;
}

}  // namespace slipline::proof
