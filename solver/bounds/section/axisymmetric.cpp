// Axisymmetry, with x as the radius r. The polynomials are S = r σ and U = r u, so that
//
//   equilibrium   ∂S_ry/∂r + ∂S_yy/∂y = −γ r        r (∂S_rr/∂r + ∂S_ry/∂y) = S_θ
//   strain rate   r² ε = r sym ∇U − sym (e_r ⊗ U) + U_r e_θ ⊗ e_θ
//
// are polynomial too. The unknowns are their control values over those of r: σ and u are then
// weighted means of the unknowns, and the conditions of yield and flow keep their plane form.
//
// Below the mesh, each ring of its bottom stands on a column that keeps its σ_yy. One σ_rr = σ_θ
// holds in all columns and beyond them, and everything grows by the same pressure with the weight.

#include <algorithm>
#include <utility>

#include <slipline/section/geometry.hpp>
#include <slipline/section/surroundings.hpp>

namespace slipline::bounds {
namespace {

double radius_at(const Element& element, const Basis& basis, int control) {
  return at(element.corners, basis.node(control)).x;
}

/// Control α of r × f, for f of one degree less, is Σ_i (α_i / degree) r_i f[α − e_i]. This calls
/// visit(α − e_i, that factor).
template <class Visit>
void times_radius(const Element& element, const Basis& basis, int control, const Visit& visit) {
  for (int i = 0; i < 3; ++i) {
    Basis::Powers lower = basis.powers(control);
    const double factor = lower[i]-- * element.corners[i].x / basis.degree();
    if (factor > 0) visit(lower, factor);
  }
}

/// Sets each control's measure and place. The samples crowd towards the corner nearest the axis.
void integrate(const Element& element, const Basis& basis, std::vector<StrainControl>& controls) {
  const auto nearest =
      std::ranges::min_element(element.corners, {}, &Point::x) - element.corners.begin();
  for (const Sample& sample : triangle_samples()) {
    Shares shares;
    for (int k = 0; k < 3; ++k) shares[(nearest + k) % 3] = sample.shares[k];
    const Point point = at(element.corners, shares);
    const Basis::Values values = basis.values(shares);
    for (StrainControl& own : controls) {
      const double share = sample.weight * element.area / point.x * values[own.index];
      own.measure += share;
      own.place = own.place + share * point;
    }
  }
  for (StrainControl& own : controls) own.place = own.place / own.measure;
}

class Axisymmetric final : public Geometry {
 public:
  [[nodiscard]] bool has_hoop_stress() const override { return true; }
  [[nodiscard]] double weight(Point point) const override { return point.x; }

  // The control value of r y, over that of r.
  [[nodiscard]] double control_level(const Element& element, const Basis& basis,
                                     int control) const override {
    double moment = 0;
    times_radius(element, basis, control, [&](const Basis::Powers& lower, double factor) {
      for (int j = 0; j < 3; ++j) moment += factor * lower[j] * element.corners[j].y;
    });
    return moment / (basis.degree() - 1) / radius_at(element, basis, control);
  }

  [[nodiscard]] std::vector<Balance> equilibrium(const Element& element,
                                                 const Basis& basis) const override {
    const Basis& lower = Basis::of(basis.degree() - 1);
    std::vector<Balance> rows;
    rows.reserve(lower.size() + basis.size());
    for (int i = 0; i < lower.size(); ++i)
      rows.push_back(divergence(element, basis, lower.powers(i), axes[1]));
    for (int control = 0; control < basis.size(); ++control) {
      Balance& radial = rows.emplace_back();
      radial.parts.emplace_back(control, -radius_at(element, basis, control) * hoop);
      times_radius(element, basis, control, [&](const Basis::Powers& powers, double factor) {
        for (const auto& [other, f] : divergence(element, basis, powers, axes[0]).parts)
          radial.parts.emplace_back(other, factor * f);
      });
    }
    return rows;
  }

  void extend_downward(Surroundings& ground) const override {
    const Box& box = ground.meshed.domain.box();
    const Point corner{box.high.x, box.low.y};
    const StressPoint outside = ground.add_deep_point(ground.bottom.back().edge.left, corner);
    ground.sectors.push_back(outside);
    std::vector<Equation> group;
    ground.carry_column(outside, ground.bottom.back().edge.left, corner, {}, group);
    add_independent(ground.program, group);
    // Each column takes σ_rr from the last, so that no unknown is shared by all.
    StressPoint last = outside;
    for (const auto& [edge, controls] : ground.bottom) {
      for (const auto& [above, place] : controls) {
        const StressPoint column = ground.add_deep_point(edge.left, place);
        group.assign(4, {});
        group[0].add(column, horizontal).add(std::exchange(last, column), horizontal, -1);
        group[1].add(column, vertical).add(above, vertical, -1);
        group[2].add(column, shear_stress);
        group[3].add(above, shear_stress);
        add_independent(ground.program, group);
      }
    }
  }

  [[nodiscard]] int strain_degree(int degree) const override { return degree; }
  [[nodiscard]] double density(Point point) const override { return 1 / point.x; }

  [[nodiscard]] std::vector<StrainControl> strain(const Element& element,
                                                  const Basis& basis) const override {
    std::vector<StrainControl> controls;
    for (int control = 0; control < basis.size(); ++control) {
      const double r = radius_at(element, basis, control);
      if (r == 0) continue;
      StrainControl& own = controls.emplace_back(StrainControl{control});
      own.parts.push_back({control, {r * Component{-1, 0, 0, 1}, -r * shear_stress}});
      times_radius(element, basis, control, [&](const Basis::Powers& lower, double factor) {
        for (int j = 0; j < 3; ++j) {
          const int other = basis.raised(lower, j);
          const Point slope =
              factor * basis.degree() * radius_at(element, basis, other) * element.gradients[j];
          own.parts.push_back({other, {component(axes[0], slope), component(axes[1], slope)}});
        }
      });
    }
    integrate(element, basis, controls);
    return controls;
  }
};

}  // namespace

const Geometry& axisymmetric_geometry() {
  static const Axisymmetric axisymmetric;
  return axisymmetric;
}

}  // namespace slipline::bounds
