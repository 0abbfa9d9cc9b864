#include <slipline/section/geometry.hpp>

namespace slipline::bounds {

Balance Geometry::divergence(const Element& element, const Basis& basis, const Basis::Powers& lower,
                             Point axis) const {
  Balance balance;
  for (int j = 0; j < 3; ++j) {
    const int control = basis.raised(lower, j);
    const double share = basis.degree() * weight(at(element.corners, basis.node(control)));
    balance.parts.emplace_back(control, share * component(axis, element.gradients[j]));
    balance.volume =
        balance.volume + lower[j] * weight(element.corners[j]) / (basis.degree() - 1) * axis;
  }
  return balance;
}

}  // namespace slipline::bounds
