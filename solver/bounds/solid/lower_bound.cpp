#include <algorithm>
#include <cmath>

#include <slipline/element/equation.hpp>
#include <slipline/solid/lower_bound.hpp>

namespace slipline::bounds::solid {

struct LowerBound::Assembly {
  LowerBound& bound;
  const MeshedRegion& meshed = bound.meshed_;
  const Region& region = meshed.region;
  const Basis& basis = bound.basis_;
  conic::Program& program = bound.program;
  int load = program.add_block(1, {-1});
  std::vector<Equation> footing{region.plan.modes.size()};

  [[nodiscard]] const StressPoint& point(int cell, int control) const {
    return bound.points_[cell * basis.size() + control];
  }
  [[nodiscard]] const StressPoint& point(int cell, const Face& face,
                                         const FacePowers& powers) const {
    return point(cell, basis.control(meshed.mesh.cells[cell], face, powers));
  }
  void require_zero(const StressPoint& own, const Tensor& f) {
    add_equation(program, Equation{}.add(own, f));
  }

  // A plane without traction puts cohesionless soil at the apex of its cone, in every cell that
  // shares the point.
  void add_points(int cell) {
    const Criterion& soil = meshed.soil(cell);
    for (int i = 0; i < basis.size(); ++i) {
      const Point3 place = place_of(meshed.mesh.corners(cell), basis.powers(i));
      const bool unstressed = place.y == 0 && soil.radius(0, region.overburden(0)) == 0 &&
                              region.beyond_outline(place) > -1e-10 * region.plan.breadth;
      bound.points_.push_back(unstressed ? StressPoint{}
                                         : add_stress_point(program, meshed, cell, place.y));
    }
  }

  void add_equilibrium(int cell) {
    const auto slopes = gradients(meshed.mesh.corners(cell));
    const Basis& lower = Basis::of(basis.degree() - 1);
    for (int i = 0; i < lower.size(); ++i) {
      for (const Point3 axis : axes) {
        Equation equation;
        for (int k = 0; k < 4; ++k)
          equation.add(point(cell, basis.raised(lower.powers(i), k)),
                       Tensor::dyad(axis, slopes[k]));
        add_equation(program, equation);
      }
    }
  }

  void touch(const StressPoint& own, int cell, double y, const Tensor& pressure,
             const std::array<Tensor, 2>& shears, double roughness) {
    add_contact(program, own, meshed.soil(cell), y,
                std::array{own.coefficients(pressure), own.coefficients(shears[0]),
                           own.coefficients(shears[1])},
                roughness, true);
    for (const Tensor& shear : shears) {
      if (roughness == 0) require_zero(own, shear);
    }
  }

  // The real wall runs through the cell. A stress that is the same in all level directions acts on
  // it alike, whichever way it faces.
  void add_curved_wall(int cell) {
    const Corners corners = meshed.mesh.corners(cell);
    const bool reaches_base = std::ranges::min(corners, {}, &Point3::y).y <= region.base_centre().y;
    const std::array shears{Tensor::dyad(axes[1], axes[0]), Tensor::dyad(axes[1], axes[2])};
    for (int i = 0; i < basis.size(); ++i) {
      const StressPoint& own = point(cell, i);
      const double y = place_of(corners, basis.powers(i)).y;
      require_zero(own, {1, 0, -1});
      require_zero(own, Tensor::dyad(axes[0], axes[2]));
      touch(own, cell, y, {1}, shears, region.roughness(Boundary::wall));
      if (reaches_base) touch(own, cell, y, {0, 1}, shears, region.roughness(Boundary::base));
    }
  }

  // Out there the principal stresses are the overburden, twice, and that plus the excess. A growing
  // overburden never brings yield within a stratum, so only the top of each deeper one counts.
  void add_extension(const Facet& facet, const StressPoint& own, double y) {
    if (own.block < 0) return;
    const Tensor pressure = Tensor::dyad(facet.normal, facet.normal);
    double most = HUGE_VAL;
    double least = HUGE_VAL;
    const auto limit = [&](const Criterion& soil, double level) {
      most = std::min(most, soil.compression(level, region.overburden(level)));
      least = std::min(least, soil.extension(level, region.overburden(level)));
    };
    limit(meshed.soil(facet.inner), y);
    for (const Stratum& deeper : region.section.strata()) {
      if (facet.kind == Boundary::far_bottom && deeper.top < y)
        limit(meshed.soil(deeper), deeper.top);
    }
    if (most == 0) return require_zero(own, pressure);
    for (const double extreme : {most, -least}) {
      bound.far_limits_.emplace_back(program.h.size(), facet.inner);
      const double scale = std::min(std::abs(extreme), 10 * own.mean_scale) / std::abs(extreme);
      program.add_cone(own.block, {{own.coefficients(-scale / extreme * pressure), scale}});
    }
  }

  void add_facet_control(const Facet& facet, const FacePowers& powers) {
    const StressPoint& own = point(facet.inner, facet, powers);
    const double y = place_of(facet.corners, powers).y;
    const Tensor pressure = Tensor::dyad(facet.normal, facet.normal);
    const auto [first, second] = facet.tangents();
    const std::array shears{Tensor::dyad(first, facet.normal), Tensor::dyad(second, facet.normal)};
    switch (facet.kind) {
      case Boundary::none:
        for (const Tensor& f : {pressure, shears[0], shears[1]})
          add_equation(program,
                       Equation{}.add(own, f).add(point(facet.outer, facet, powers), f, -1));
        return;
      case Boundary::base:
      case Boundary::wall:
        if (facet.kind == Boundary::base || !meshed.is_round())
          touch(own, facet.inner, y, pressure, shears, region.roughness(facet.kind));
        return add_to_footing(facet, own, powers);
      case Boundary::bedrock:
        return;
      case Boundary::far_side:
      case Boundary::far_bottom:
        add_extension(facet, own, y);
        break;
      case Boundary::axis:
        break;
      default:
        require_zero(own, pressure);
    }
    for (const Tensor& shear : shears) require_zero(own, shear);
  }

  void add_to_footing(const Facet& facet, const StressPoint& own, const FacePowers& powers) {
    const Point3 arm = place_of(facet.corners, powers, 1) - region.base_centre();
    const double share = facet.area / static_cast<double>(basis.on_a_face().size());
    for (std::size_t k = 0; k < footing.size(); ++k)
      footing[k].add(own, Tensor::dyad(region.plan.modes[k].at(arm), facet.normal), share);
  }

  // The overburden itself presses the base upward.
  void balance_footing() {
    footing[0].rhs = -region.overburden(region.base_centre().y) * region.plan.area;
    for (std::size_t k = 0; k < footing.size(); ++k) {
      footing[k].parts.push_back(
          {load, {meshed.load_scale * region.unit_power(region.plan.modes[k])}});
      add_equation(program, footing[k]);
    }
  }

  void run() {
    for (int cell = 0; cell < meshed.mesh.size(); ++cell) {
      add_points(cell);
      add_equilibrium(cell);
      if (meshed.enters_footing(cell)) add_curved_wall(cell);
    }
    for (const Facet& facet : meshed.facets) {
      for (const FacePowers& powers : basis.on_a_face()) add_facet_control(facet, powers);
    }
    balance_footing();
  }
};

LowerBound::LowerBound(const MeshedRegion& meshed, int degree)
    : meshed_(meshed), basis_(Basis::of(degree)) {
  Assembly{*this}.run();
}

Statics LowerBound::read(const conic::Solution& solution, Indicators& found) const {
  Statics statics{.load = meshed_.load_scale * solution.x[0], .basis = &basis_};
  found.activity.assign(meshed_.mesh.size(), 0);
  for (std::size_t i = 0; i < points_.size(); ++i) {
    statics.excess.push_back(points_[i].value(solution.x));
    found.activity[i / basis_.size()] += points_[i].activity(solution.x, solution.z);
  }
  // The multipliers of two opposite limits cancel where neither is reached.
  for (std::size_t i = 0; i < far_limits_.size(); i += 2) {
    const auto [first, cell] = far_limits_[i];
    found.add_beyond(cell, std::abs(solution.z[first] - solution.z[first + 1]));
  }
  return statics;
}

SolidStress stress_field(const MeshedRegion& meshed, const Statics& statics) {
  const Basis& basis = *statics.basis;
  SolidStress field{statics.load, meshed.region.plan.mirrors};
  for (int cell = 0; cell < meshed.mesh.size(); ++cell) {
    const Corners corners = meshed.mesh.corners(cell);
    std::vector<Tensor> nodes = at_nodes(basis, &statics.excess[cell * basis.size()]);
    for (int i = 0; i < basis.size(); ++i)
      nodes[i] += Tensor::isotropic(meshed.region.overburden(place_of(corners, basis.powers(i)).y));
    field.elements.push_back({corners, std::move(nodes)});
  }
  return field;
}

}  // namespace slipline::bounds::solid
