// Plane strain. Stress and velocity are polynomials, so div σ and the strain rate have one degree
// less.
//
// Below the mesh, rays from one apex part sectors of uniform stress, which can turn the stress as a
// fan does. Each sector holds a strip that adds a stress along itself to take up the mesh's
// tractions. Everything below grows by the same stress with the weight.
//
//        side strips │      mesh      │ side strips
//      ──────────────┴──┬───┬───┬───┬─┴─────────────
//        corner     ╱   ╱   │   │   ╲ ╲   corner
//                  ╱   ╱   sectors   ╲ ╲

#include <utility>

#include <slipline/section/geometry.hpp>
#include <slipline/section/surroundings.hpp>

namespace slipline::bounds {
namespace {

void join(const StressPoint& a, const StressPoint& b, Point normal, std::vector<Equation>& group) {
  for (const Point direction : {normal, perpendicular(normal)})
    group.emplace_back()
        .add(a, component(direction, normal))
        .add(b, component(direction, normal), -1);
}

class Plane final : public Geometry {
 public:
  [[nodiscard]] bool has_hoop_stress() const override { return false; }
  [[nodiscard]] double weight(Point /*point*/) const override { return 1; }
  [[nodiscard]] double control_level(const Element& element, const Basis& basis,
                                     int control) const override {
    return at(element.corners, basis.node(control)).y;
  }

  [[nodiscard]] std::vector<Balance> equilibrium(const Element& element,
                                                 const Basis& basis) const override {
    const Basis& lower = Basis::of(basis.degree() - 1);
    std::vector<Balance> rows;
    for (int i = 0; i < lower.size(); ++i) {
      for (const Point axis : axes)
        rows.push_back(divergence(element, basis, lower.powers(i), axis));
    }
    return rows;
  }

  void extend_downward(Surroundings& ground) const override {
    const MeshedDomain& meshed = ground.meshed;
    const bool symmetric = meshed.domain.symmetric();
    const Box& box = meshed.domain.box();
    const double left = symmetric ? -box.high.x : box.low.x;
    const Point apex{(left + box.high.x) / 2, box.low.y + (box.high.x - left) / 2};
    const auto across_ray = [&](Point place) { return unit(perpendicular(place - apex)); };

    // Each sector's equations with the next.
    std::vector<Equation> rays;
    const auto add_sector = [&](int triangle, Point place, Point first_ray) {
      const StressPoint sector = ground.add_deep_point(triangle, place);
      if (!ground.sectors.empty()) join(ground.sectors.back(), sector, across_ray(first_ray), rays);
      if (ground.sectors.empty() && symmetric) rays.emplace_back().add(sector, shear_stress);
      return ground.sectors.emplace_back(sector);
    };
    const auto add_corner = [&](int triangle, Point place) {
      const StressPoint corner = add_sector(triangle, place, place);
      ground.carry_column(corner, triangle, place, ground.deep_shortfall(triangle, place), rays);
    };
    if (!symmetric) add_corner(ground.bottom.front().edge.left, box.low);
    for (const auto& [edge, controls] : ground.bottom) {
      const Point middle = meshed.along(edge, 0.5);
      const StressPoint sector = add_sector(edge.left, middle, meshed.mesh.points[edge.from]);
      add_independent(ground.program, std::exchange(rays, {}));
      for (const auto& [above, place] : controls) {
        const StressPoint strip = ground.add_deep_point(edge.left, place);
        std::vector<Equation> group;
        join(strip, sector, across_ray(middle), group);
        join(above, strip, axes[1], group);
        ground.add_load(group[2], ground.deep_shortfall(edge.left, place));
        add_independent(ground.program, group);
      }
    }
    add_corner(ground.bottom.back().edge.left, {box.high.x, box.low.y});
    add_independent(ground.program, rays);
  }

  [[nodiscard]] int strain_degree(int degree) const override { return degree - 1; }
  [[nodiscard]] double density(Point /*point*/) const override { return 1; }

  [[nodiscard]] std::vector<StrainControl> strain(const Element& element,
                                                  const Basis& basis) const override {
    const Basis& lower = Basis::of(basis.degree() - 1);
    std::vector<StrainControl> controls;
    for (int i = 0; i < lower.size(); ++i) {
      StrainControl& own = controls.emplace_back(StrainControl{
          i, {}, element.area / lower.size(), at(element.corners, lower.centroid(i))});
      for (int j = 0; j < 3; ++j) {
        const Point slope = basis.degree() * element.gradients[j];
        own.parts.push_back({basis.raised(lower.powers(i), j),
                             {component(axes[0], slope), component(axes[1], slope)}});
      }
    }
    return controls;
  }
};

}  // namespace

const Geometry& plane_geometry() {
  static const Plane plane;
  return plane;
}

}  // namespace slipline::bounds
