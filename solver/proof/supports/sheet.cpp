// A sheet takes no load across it. Along it dT/ds = −the soil's drag, and 0 ≤ T ≤ its strength.

#include <algorithm>

#include <slipline/proof/supports/kinematics.hpp>
#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {

// Each coefficient of the drag takes T from one of its own coefficients to the next.
SupportForces check_sheet(const LoadedSupport& sheet) {
  const Point axis = sheet.support.axis();
  const double length = sheet.pieces.back().to;
  sheet.check_unloaded("the balance across a support", perpendicular(axis));
  double tension = 0;
  double at_tail = 0;
  for (const auto& [distance, force] : sheet.forces)
    (distance < length / 2 ? tension : at_tail) -= dot(force, axis);
  SupportForces found{{{point_at(sheet.support, 0), tension}}};
  std::pair<double, double> worst;
  for (std::size_t k = 0; k < sheet.pieces.size(); ++k) {
    const Piece& piece = sheet.pieces[k];
    for (const Point load : sheet.loads[k]) {
      tension -= dot(load, axis) * piece.length() / (sheet.degree + 1);
      worst = std::max(worst, {std::max(-tension, tension - sheet.support.strength), piece.to});
    }
    found.along.push_back({point_at(sheet.support, piece.to), tension});
  }
  sheet.misfit("the limits of a support's tension", worst.second, worst.first);
  sheet.misfit("the balance along a support", length, std::abs(tension + at_tail));
  return found;
}

// It shortens for nothing. Its stretching is no more than that of its coefficients.
void add_stretch(const MovingSupport& tie, SupportWork& work, SupportYield& yield) {
  double stretch = 0;
  for (std::size_t i = 1; i < tie.axial.size(); ++i)
    stretch += std::max(tie.axial[i] - tie.axial[i - 1], 0.0);
  work.dissipation += tie.support.strength * stretch;
  yield[SupportLimit::strength] += stretch;
}

// It pulls out where it slips the same way along both faces.
void add_sheet(const MovingSupport& sheet, SupportWork& work, SupportYield& yield) {
  add_stretch(sheet, work, yield);
  for (const std::vector<double>& slips : sheet.slips) {
    if (slips.size() == 2 && slips[0] * slips[1] > 0)
      yield[SupportLimit::pullout] =
          std::max(yield[SupportLimit::pullout], std::min(std::abs(slips[0]), std::abs(slips[1])));
  }
}

}  // namespace slipline::proof
