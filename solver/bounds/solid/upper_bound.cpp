#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include <slipline/solid/upper_bound.hpp>

namespace slipline::bounds::solid {

struct UpperBound::Assembly {
  UpperBound& bound;
  const MeshedRegion& meshed = bound.meshed_;
  const Region& region = meshed.region;
  const Tetrahedra& mesh = meshed.mesh;
  const Basis& basis = bound.basis_;
  conic::Program& program = bound.program;
  /// Forces are divided by this.
  double force = meshed.load_scale * region.plan.area;
  int load = program.add_block(1, {-1});
  int& spread = bound.spread_;

  [[nodiscard]] int row_of(int cell, int control) const {
    return bound.rows_[cell * basis.size() + control];
  }
  [[nodiscard]] int row_of(int cell, const Face& face, const FacePowers& powers) const {
    return row_of(cell, basis.control(mesh.cells[cell], face, powers));
  }

  [[nodiscard]] std::vector<bool> on_edge_of_base() const {
    std::vector<bool> under(mesh.points.size());
    std::vector<bool> beside(mesh.points.size());
    for (const Facet& facet : meshed.facets) {
      for (const int point : facet.points) {
        if (facet.kind == Boundary::base) under[point] = true;
        if (facet.kind == Boundary::wall || facet.kind == Boundary::surface) beside[point] = true;
      }
    }
    for (std::size_t point = 0; point < under.size(); ++point)
      under[point] = under[point] && beside[point];
    return under;
  }

  // Cells share their controls, which keeps the factor small, except where slip pays most: between
  // strata, and on the spokes of the fan, at whose centre the velocity has many values.
  void add_rows() {
    const std::vector<bool> on_edge = on_edge_of_base();
    using PointsAndPowers = std::array<std::pair<int, int>, 4>;
    std::map<std::pair<const Stratum*, PointsAndPowers>, int> shared;
    for (int cell = 0; cell < mesh.size(); ++cell) {
      for (int i = 0; i < basis.size(); ++i) {
        PointsAndPowers key{};
        bool on_spoke = false;
        for (int k = 0; k < 4; ++k) {
          if (basis.powers(i)[k] == 0) continue;
          key[k] = {mesh.cells[cell][k], basis.powers(i)[k]};
          on_spoke = on_spoke || on_edge[key[k].first];
        }
        std::ranges::sort(key);
        const int next = static_cast<int>(program.rhs.size());
        const int row =
            on_spoke ? next : shared.try_emplace({&meshed.stratum(cell), key}, next).first->second;
        for (int k = 0; k < 3 && row == next; ++k) program.add_row();
        bound.rows_.push_back(row);
      }
    }
  }

  // The overburden presses the base upward.
  void add_footing() {
    bound.footing_ = static_cast<int>(program.rhs.size());
    for (const Mode& mode : region.plan.modes) {
      const double uplift =
          region.overburden(region.base_centre().y) * region.plan.area * mode.velocity.y;
      program.add_term(program.add_row(uplift / force), load,
                       {-meshed.load_scale * region.unit_power(mode) / force});
    }
  }

  // The power of the excess stress, −σ : ε.
  void add_cell(int cell) {
    const Corners corners = mesh.corners(cell);
    const auto slopes = gradients(corners);
    const Basis& strains = Basis::of(basis.degree() - 1);
    const double scale = -volume(corners) / strains.size() / force;
    // A mixed element's stress keeps within yield at its nodes, and so everywhere.
    const int towards_centre = bound.rule_ == FlowRule::everywhere ? 1 : 0;
    for (int i = 0; i < strains.size(); ++i) {
      const StressPoint& point = bound.points_.emplace_back(add_stress_point(
          program, meshed, cell, place_of(corners, strains.powers(i), towards_centre).y));
      const std::vector<Point3> parts = bound.gradient_parts(slopes, i);
      for (int j = 0; j < basis.size(); ++j) {
        for (int k = 0; k < 3 && parts[j] != Point3{}; ++k)
          program.add_term(row_of(cell, j) + k, point.block,
                           point.coefficients(scale * Tensor::dyad(axes[k], parts[j])));
      }
    }
  }

  /// A jump between two layers lies within one of them: the weaker under a typical pressure.
  [[nodiscard]] const Criterion& slipping_soil(const Facet& facet) const {
    const Criterion& inner = meshed.soil(facet.inner);
    if (facet.on_boundary()) return inner;
    const Criterion& outer = meshed.soil(facet.outer);
    const auto strength = [&, y = facet.corners[0].y](const Criterion& soil) {
      return slip_strength(soil, y, region.overburden(y), meshed.load_scale);
    };
    return strength(outer) < strength(inner) ? outer : inner;
  }

  /// Whether the face borders on the slivers of soil that lie between an embedded circle and its
  /// pit.
  [[nodiscard]] bool meets_sliver(const Facet& facet) const {
    return facet.touches_footing() && meshed.is_round() && region.base_centre().y < 0 &&
           std::ranges::any_of(facet.corners, [&](Point3 corner) {
             return std::hypot(corner.x, corner.z) > (1 + 1e-12) * region.plan.breadth / 2;
           });
  }
  [[nodiscard]] const Criterion& sliver_soil() const {
    return meshed.soil(region.section.stratum_at(std::nextafter(region.base_centre().y, 0)));
  }

  // The slivers sink with the footing. Clay above them cannot part from them, so they slide outward
  // beneath it, all at one speed that is not negative.
  void add_spread() {
    if (region.taper == 0 || sliver_soil().lines.back().sin_phi > 0) return;
    spread = program.add_row();
    const int block = program.add_block(1);
    program.add_cone(block, {{{1}}});
    program.add_term(spread, block, {-1});
  }

  // The power of the excess traction on the jump, −t · w.
  void add_slip(int index, const FacePowers& powers, bool is_contact) {
    const Facet& facet = meshed.facets[index];
    const int inner = row_of(facet.inner, facet, powers);
    const int outer = facet.on_boundary() ? -1 : row_of(facet.outer, facet, powers);
    if (inner == outer) return;
    const Criterion& soil =
        facet.kind == Boundary::base && !is_contact ? sliver_soil() : slipping_soil(facet);
    const double y = place_of(facet.corners, powers, 1).y;
    const Traction& traction = bound.tractions_.emplace_back(Traction{
        add_traction(
            program, soil.on_plane(y, is_contact ? region.roughness(facet.kind) : 1, is_contact),
            meshed.expected(soil, facet.inner, y), Shears::plane, facet.kind != Boundary::axis),
        index, powers});
    const double scale = facet.area / static_cast<double>(basis.on_a_face().size()) / force;
    const auto tangents = facet.tangents();
    const auto push = [&](int row, Point3 direction) {
      program.add_term(row, traction.block,
                       {scale * traction.mean_scale * dot(direction, facet.normal),
                        scale * traction.shear_scale * dot(direction, tangents[0]),
                        scale * traction.shear_scale * dot(direction, tangents[1])});
    };
    for (int k = 0; k < 3; ++k) {
      push(inner + k, axes[k]);
      if (outer >= 0) push(outer + k, -axes[k]);
    }
    if (facet.touches_footing()) push_footing(place_of(facet.corners, powers), push);
    if (facet.kind == Boundary::wall && !is_contact && spread >= 0)
      push(spread, unit(Point3{facet.normal.x, 0, facet.normal.z}));
  }

  template <class Push>
  void push_footing(Point3 place, const Push& push) const {
    int row = bound.footing_;
    for (const Mode& mode : region.plan.modes) push(row++, -mode.at(place - region.base_centre()));
  }

  // The real wall runs through the cell. Soil that keeps clear of it where it faces furthest to
  // either side keeps clear in between.
  void add_curved_wall(int cell) {
    const Corners corners = mesh.corners(cell);
    const auto [first, last] =
        std::ranges::minmax(corners, [](Point3 a, Point3 b) { return cross(a, b).y < 0; });
    const double scale = std::pow(volume(corners), 2.0 / 3) / basis.size() / region.plan.area;
    for (const Point3 corner : {first, last}) {
      const Point3 normal = -unit(Point3{corner.x, 0, corner.z});
      for (int i = 0; i < basis.size(); ++i) {
        const int block = program.add_block(1);
        program.add_cone(block, {{{1}}});
        const auto push = [&](int row, Point3 direction) {
          program.add_term(row, block, {scale * dot(direction, normal)});
        };
        for (int k = 0; k < 3; ++k) push(row_of(cell, i) + k, axes[k]);
        push_footing(place_of(corners, basis.powers(i)), push);
      }
    }
  }

  void run() {
    add_rows();
    add_footing();
    add_spread();
    for (int cell = 0; cell < mesh.size(); ++cell) {
      add_cell(cell);
      if (meshed.enters_footing(cell)) add_curved_wall(cell);
    }
    for (int index = 0; index < std::ssize(meshed.facets); ++index) {
      const Facet& facet = meshed.facets[index];
      if (facet.kind == Boundary::surface) continue;
      const bool is_contact =
          facet.kind == Boundary::base || (facet.kind == Boundary::wall && !meets_sliver(facet));
      for (const FacePowers& powers : basis.on_a_face()) {
        if (is_contact) add_slip(index, powers, true);
        if (!is_contact || meets_sliver(facet)) add_slip(index, powers, false);
      }
    }
  }
};

UpperBound::UpperBound(const MeshedRegion& meshed, int degree, FlowRule rule)
    : meshed_(meshed), basis_(Basis::of(degree)), rule_(rule) {
  Assembly{*this}.run();
}

std::vector<Point3> UpperBound::gradient_parts(const std::array<Point3, 4>& slopes,
                                               int control) const {
  const Basis& strains = Basis::of(basis_.degree() - 1);
  std::vector<Point3> parts(basis_.size());
  for (int i = 0; i < strains.size(); ++i) {
    if (rule_ == FlowRule::everywhere && i != control) continue;
    const double weight =
        rule_ == FlowRule::everywhere
            ? 1
            : strains.size() * mean_product(strains.powers(i), strains.powers(control));
    for (int k = 0; k < 4; ++k)
      parts[basis_.raised(strains.powers(i), k)] += basis_.degree() * weight * slopes[k];
  }
  return parts;
}

// At the optimum the program's own stresses do the most work that they can, which is the
// resistance.
Kinematics UpperBound::read(const conic::Solution& solution) const {
  const Tetrahedra& mesh = meshed_.mesh;
  Kinematics motion{.basis = &basis_};
  const double* y = &solution.y[footing_];
  for (const Mode& mode : meshed_.region.plan.modes) {
    motion.footing.velocity += *y * mode.velocity;
    motion.footing.spin += *y++ * mode.spin;
  }
  if (spread_ >= 0) motion.spread = std::max(solution.y[spread_], 0.0);
  for (const int row : rows_)
    motion.velocity.push_back({solution.y[row], solution.y[row + 1], solution.y[row + 2]});

  const Basis& strains = Basis::of(basis_.degree() - 1);
  const StressPoint* point = points_.data();
  const Domain& section = meshed_.region.section;
  if (section.has_curves()) motion.demands.resize(section.section().zones.size());
  for (int cell = 0; cell < mesh.size(); ++cell) {
    const auto slopes = gradients(mesh.corners(cell));
    const double measure = volume(mesh.corners(cell)) / strains.size();
    for (int i = 0; i < strains.size(); ++i) {
      Tensor rate;
      const std::vector<Point3> parts = gradient_parts(slopes, i);
      for (int j = 0; j < basis_.size(); ++j)
        rate += Tensor::dyad(motion.velocity[cell * basis_.size() + j], parts[j]);
      const Tensor stress = point++->value(solution.x);
      const double power = -measure * dot(stress, rate);
      motion.strains.push_back(
          {rate, power, std::max(power + measure * stress.trace() / 3 * rate.trace(), 0.0)});
      if (motion.demands.empty()) continue;
      // Roughly, as if the strain were plane.
      const double mean = stress.trace() / 3;
      motion.demands[meshed_.stratum(cell).zone].add_flow(
          mean, norm(stress - Tensor::isotropic(mean)) / std::numbers::sqrt2,
          measure * std::numbers::sqrt2 * norm(rate), measure * rate.trace());
    }
  }
  for (const Traction& traction : tractions_) {
    const Facet& facet = meshed_.facets[traction.facet];
    const auto in = [&](int cell) {
      return motion.velocity[cell * basis_.size() +
                             basis_.control(mesh.cells[cell], facet, traction.powers)];
    };
    Point3 jump = -in(facet.inner);
    if (!facet.on_boundary()) jump += in(facet.outer);
    if (facet.touches_footing())
      jump += motion.footing.at(place_of(facet.corners, traction.powers) -
                                meshed_.region.base_centre());
    if (facet.kind == Boundary::axis) jump = dot(jump, facet.normal) * facet.normal;
    const double* x = &solution.x[traction.variables.first];
    const auto [first, second] = facet.tangents();
    const double measure = facet.area / static_cast<double>(basis_.on_a_face().size());
    const double shear_power =
        -measure * traction.shear_scale * dot(x[1] * first + x[2] * second, jump);
    const double opening = -measure * traction.mean_scale * x[0] * dot(facet.normal, jump);
    motion.slips.push_back({{jump, shear_power + opening, std::max(shear_power, 0.0)},
                            traction.facet,
                            traction.powers});
  }
  return motion;
}

std::vector<double> shear_power_by_cell(const MeshedRegion& meshed, const Kinematics& motion) {
  std::vector<double> power(meshed.mesh.size());
  for (std::size_t i = 0; i < motion.strains.size(); ++i)
    power[i * power.size() / motion.strains.size()] += motion.strains[i].shear_power;
  for (const Kinematics::Slip& slip : motion.slips) {
    const Facet& facet = meshed.facets[slip.facet];
    for (const int cell : {facet.inner, facet.on_boundary() ? facet.inner : facet.outer})
      power[cell] += slip.shear_power / 2;
  }
  return power;
}

SolidVelocity velocity_field(const MeshedRegion& meshed, const Kinematics& motion) {
  SolidVelocity field{{0, meshed.region.plan.mirrors},
                      motion.footing.velocity,
                      motion.footing.spin,
                      shear_power_by_cell(meshed, motion),
                      motion.spread};
  for (int cell = 0; cell < meshed.mesh.size(); ++cell) {
    const Corners corners = meshed.mesh.corners(cell);
    field.elements.push_back(
        {corners, at_nodes(*motion.basis, &motion.velocity[cell * motion.basis->size()])});
    field.dissipation[cell] /= volume(corners);
  }
  return field;
}

}  // namespace slipline::bounds::solid
