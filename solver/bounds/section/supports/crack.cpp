#include <algorithm>

#include <slipline/section/supports/crack.hpp>

namespace slipline::bounds {

Scaled<double> crack_pressure(const MeshedDomain& meshed, int edge, double share, Bound bound) {
  const Edge& side = meshed.edges[edge];
  const Point place = meshed.along(side, share);
  const double own = meshed.pore(side.left, bound)(place);
  const double water = water_unit_weight * (meshed.support_on(edge)->water_level - place.y);
  const double excess = meshed.domain.section().without_noise(
      std::max({water, own, meshed.pore(side.right, bound)(place)}) - own);
  return meshed.domain.scaled([&](const Loading& loading) { return loading.water * excess; });
}

void add_crack_face(conic::Program& program, const MeshedDomain& meshed, int edge, double share,
                    const StressPoint& stress, std::vector<Equation>& group) {
  group.emplace_back().add(stress, shear_stress);
  const Edge& side = meshed.edges[edge];
  const auto [fixed, unit] = crack_pressure(meshed, edge, share, Bound::lower);
  if (fixed == 0 && unit == 0 &&
      !meshed.soil(side.left, Bound::lower).takes_tension(meshed.along(side, share).y))
    return;
  const int surplus = program.add_block(1);
  program.add_cone(surplus, {{{1}}});
  Equation& equation = group.emplace_back().add(stress, horizontal);
  equation.parts.push_back({surplus, {-std::max(stress.mean_scale, 1e-3 * meshed.stress_scale)}});
  equation.rhs += fixed;
  equation.load -= unit * meshed.load_scale;
}

}  // namespace slipline::bounds
