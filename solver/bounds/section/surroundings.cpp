#include <algorithm>

#include <slipline/section/surroundings.hpp>

namespace slipline::bounds {

void Surroundings::add_load(Equation& equation, Scaled<double> load) const {
  equation.rhs += load.fixed;
  equation.load -= load.unit * meshed.load_scale;
}

StressPoint Surroundings::add_point(int triangle, Point place) {
  if (meshed.soil(triangle, Bound::lower).radius(place.y, 0) == 0 &&
      meshed.overburden(triangle, place) <= 1e-13 * meshed.stress_scale)
    return {};
  const StressPoint point = add_stress_point(program, meshed, Bound::lower, triangle, place, false);
  yields.emplace_back(point.yield, triangle);
  return point;
}

void Surroundings::carry_column(const StressPoint& point, int triangle, Point place,
                                Scaled<double> added, std::vector<Equation>& group) const {
  const Domain& domain = meshed.domain;
  const Trapezoid& cell =
      domain.slabs().at({place.x, place.y + 1e-3 * (meshed.mesh.centre(triangle).y - place.y)});
  const auto [fixed, unit] = domain.scaled(
      [&](const Loading& loading) { return Domain::column_stress(cell, place, loading); });
  add_load(group.emplace_back().add(point, vertical),
           {fixed.yy - added.fixed, unit.yy - added.unit});
  add_load(group.emplace_back().add(point, shear_stress), {fixed.xy, unit.xy});
}

// A stress with no traction on a level plane is already the strip's.
void Surroundings::add_side_strip(int triangle, const StressPoint& inner, Point place,
                                  std::vector<Equation>& group) {
  if (inner.block < 0 || inner.along) return;
  const StressPoint strip = add_point(triangle, place);
  carry_column(strip, triangle, place, {}, group);
  for (const Component f : {horizontal, shear_stress})
    group.emplace_back().add(inner, f).add(strip, f, -1);
}

Scaled<double> Surroundings::deep_shortfall(int triangle, Point place) const {
  double most = 0;
  for (const BottomSide& side : bottom) {
    for (const double end : {0, 1})
      most =
          std::max(most, meshed.pore(side.edge.left, Bound::lower)(meshed.along(side.edge, end)));
  }
  const double excess = most - meshed.pore(triangle, Bound::lower)(place);
  return meshed.domain.scaled([&](const Loading& loading) { return loading.water * excess; });
}

// A growing pressure never reaches yield within a stratum, so only the top of each deeper one needs
// a condition. Leaving out the weight that is factored there errs on the safe side.
StressPoint Surroundings::add_deep_point(int triangle, Point place) {
  const Domain& domain = meshed.domain;
  const StressPoint point = add_point(triangle, place);
  for (const Stratum& deeper : domain.strata()) {
    if (point.block < 0 || deeper.top >= place.y) continue;
    const double added = domain.overburden(deeper.top) - domain.overburden(domain.box().low.y);
    yields.emplace_back(
        add_yield(program, point, domain.soil_of(deeper, Bound::lower), deeper.top, added),
        triangle);
  }
  return point;
}

}  // namespace slipline::bounds
