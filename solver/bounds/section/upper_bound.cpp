#include <algorithm>
#include <cmath>

#include <slipline/section/supports/crack.hpp>
#include <slipline/section/upper_bound.hpp>

namespace slipline::bounds {

// As a share of the section's length.
constexpr double short_side = 1e-3;

struct UpperBound::Assembly {
  UpperBound& bound;
  const MeshedDomain& meshed = bound.meshed_;
  const Domain& domain = meshed.domain;
  const Basis& basis = bound.basis_;
  conic::Program& program = bound.program;
  /// What the loads do to each row: fixed, and for each unit of the load's unknown.
  std::vector<Scaled<double>> loads;

  [[nodiscard]] int row_of(int triangle, int control, int axis) const {
    const int first = bound.rows_[triangle * basis.size() + control];
    return first < 0 ? -1 : first + axis;
  }

  void add_term(int row, int block, conic::Coefficients coefficients, Scaled<double> load = {}) {
    if (row < 0) return;
    for (double& value : coefficients) value /= meshed.force_scale;
    program.add_term(row, block, coefficients);
    add_force(row, load);
  }

  /// A force that resists the row's velocity.
  void add_force(int row, Scaled<double> force) {
    if (row < 0) return;
    loads[row].fixed += force.fixed / meshed.force_scale;
    loads[row].unit += force.unit * meshed.load_scale / meshed.force_scale;
  }

  void apply(int triangle, int control, double measure, const Scaled<Point>& force) {
    for (int k = 0; k < 2; ++k)
      add_force(row_of(triangle, control, k),
                {-measure * dot(axes[k], force.fixed), -measure * dot(axes[k], force.unit)});
  }

  void add_rows() {
    for (int triangle = 0; triangle < meshed.mesh.size(); ++triangle) {
      for (int i = 0; i < basis.size(); ++i) {
        bound.rows_.push_back(meshed.weight(triangle, basis, i) > 0 ? program.add_row() : -1);
        if (bound.rows_.back() >= 0) program.add_row();
      }
    }
    for (int body = 0; body < std::ssize(domain.section().bodies); ++body) {
      std::array<int, 3>& rows = bound.bodies_.emplace_back();
      for (int k = 0; k < 3; ++k) rows[k] = domain.freedoms(body)[k] ? program.add_row() : -1;
    }
    const Frame& frame = bound.frame_.emplace(program, meshed, Bound::upper, basis.degree());
    std::vector<int>& rows = bound.frame_rows_;
    for (const std::array<int, 3>& own : bound.bodies_)
      rows.insert(rows.end(), own.begin(), own.end());
    while (rows.size() < frame.equations.size()) rows.push_back(program.add_row());
    loads.resize(program.rhs.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Equation& equation = frame.equations[i];
      for (const auto& [block, coefficients] : equation.parts)
        add_term(rows[i], block, {-coefficients[0]});
      add_force(rows[i], {equation.rhs, -equation.load / meshed.load_scale});
    }
  }

  /// Null unless a wall, a sheet or a nail lies along the edge.
  [[nodiscard]] const Station* station_on(int e, int i) const {
    return meshed.supports[e] < 0 || meshed.has_on(e, Support::Kind::crack)
               ? nullptr
               : &bound.frame_.value().station_on(e, i);
  }

  void add_bodies() {
    for (int body = 0; body < std::ssize(bound.bodies_); ++body) {
      const auto [fixed, unit] =
          domain.scaled([&](const Loading& loading) { return domain.load_on(body, loading); });
      for (int k = 0; k < 3; ++k) add_force(bound.bodies_[body][k], {-fixed[k], -unit[k]});
    }
    add_thrusts(program, meshed, [&](int block, int body, const Wrench& wrench) {
      for (int k = 0; k < 3; ++k) add_term(bound.bodies_[body][k], block, {-wrench[k]});
    });
  }

  // The power of stress, −σ : ε, and of the body force.
  void add_triangle(int triangle) {
    for (const StrainControl& strain : meshed.geometry.strain(meshed.element(triangle), basis)) {
      const StressPoint& point = bound.points_.emplace_back(
          add_stress_point(program, meshed, Bound::upper, triangle, strain.place,
                           meshed.geometry.has_hoop_stress()));
      for (const auto& [control, by_axis] : strain.parts) {
        for (int k = 0; k < 2; ++k) {
          const Component f = -strain.measure * by_axis[k];
          add_term(row_of(triangle, control, k), point.block, point.coefficients(f),
                   {point.constant(f), point.on_load(f)});
        }
      }
    }
    const Scaled<Point> force = domain.scaled(
        [&](const Loading& loading) { return meshed.body_force(triangle, Bound::upper, loading); });
    for (int i = 0; i < basis.size(); ++i)
      apply(triangle, i,
            meshed.weight(triangle, basis, i) * meshed.mesh.area(triangle) / basis.size(), force);
  }

  /// The weighted integral of function i along an edge.
  [[nodiscard]] double measure(const Edge& edge, int i) const {
    return meshed.weight(edge.left, basis, basis.left(edge, i)) * meshed.length(edge) /
           (basis.degree() + 1);
  }
  /// How far along the edge its centroid is.
  [[nodiscard]] double centroid_of(int i) const { return (i + 1.0) / (basis.degree() + 2); }

  /// A jump between two soils lies within one of them: the weaker under a typical pressure.
  [[nodiscard]] int slipping_side(int e) const {
    const Edge& edge = meshed.edges[e];
    if (edge.on_boundary() || meshed.supports[e] >= 0) return edge.left;
    const Point middle = meshed.along(edge, 0.5);
    const auto strength = [&](int triangle, double water) {
      return slip_strength(meshed.soil(triangle, Bound::upper), middle.y,
                           meshed.overburden(edge.left, middle) - water, meshed.stress_scale);
    };
    return strength(edge.right, meshed.water_step(e, 0.5)) < strength(edge.left, 0) ? edge.right
                                                                                    : edge.left;
  }

  // A step in the water's pressure pushes on whatever the slip does not lie in.
  void add_step(int e, int slipping, int i) {
    const Edge& edge = meshed.edges[e];
    const Scaled<Point> step = meshed.traction_step(e, centroid_of(i));
    if (const Station* station = station_on(e, i)) {
      for (const auto& [index, way] : station->shares)
        add_force(bound.frame_rows_[index], {measure(edge, i) * dot(way, step.fixed),
                                             measure(edge, i) * dot(way, step.unit)});
    } else if (const int body = meshed.beyond[e].body; body >= 0) {
      const Point place = meshed.along(edge, 1.0 * i / basis.degree());
      const Wrench fixed = domain.wrench(body, place, measure(edge, i) * step.fixed);
      const Wrench unit = domain.wrench(body, place, measure(edge, i) * step.unit);
      for (int k = 0; k < 3; ++k) add_force(bound.bodies_[body][k], {fixed[k], unit[k]});
    } else if (edge.on_boundary() || slipping == edge.right) {
      apply(edge.left, basis.left(edge, i), -measure(edge, i), step);
    } else {
      apply(edge.right, basis.right(edge, i), -measure(edge, i), step);
    }
  }

  // The power of the traction t = σ n on the jump, −t · w.
  Traction add_slip(const SlipLine& line, int slipping, int i) {
    const int e = line.edge;
    const Edge& edge = line.face;
    const Beyond& beyond = meshed.beyond[e];
    if (measure(edge, i) == 0) return {};
    const Point place = meshed.along(edge, centroid_of(i));
    const Criterion plane = meshed.soil(slipping, Bound::upper)
                                .on_plane(place.y, meshed.roughness(e), meshed.can_open(e));
    Expected expected = meshed.expected(slipping, place);
    // A pressure that no cone holds is damped by its scale, which on a very short side would drown
    // its part in the equations.
    if (plane.lines.back().sin_phi == 0)
      expected.spread *= std::max(short_side * domain.length() / meshed.length(edge), 1.0);
    Traction traction{
        add_traction(program, plane, expected, Shears::line, beyond.kind != Boundary::axis),
        measure(edge, i), place, plane, meshed.cell(slipping).zone};
    const double back_pressure = back_pressure_at(meshed, slipping, place);
    const Point n = traction.measure * meshed.normal(edge);
    const Scaled<double> water = meshed.has_on(e, Support::Kind::crack)
                                     ? crack_pressure(meshed, e, centroid_of(i), Bound::upper)
                                     : Scaled<double>{};
    const auto push = [&](int row, double normal, double along) {
      add_term(row, traction.block, {traction.mean_scale * normal, traction.shear_scale * along},
               {(traction.mean - back_pressure + water.fixed) * normal,
                (back_pressure + water.unit) * normal});
    };
    for (int k = 0; k < 2; ++k) {
      push(row_of(edge.left, basis.left(edge, i), k), dot(axes[k], n), cross(n, axes[k]));
      if (!edge.on_boundary())
        push(row_of(edge.right, basis.right(edge, i), k), -dot(axes[k], n), -cross(n, axes[k]));
    }
    if (const Station* station = station_on(e, line.is_reversed ? basis.degree() - i : i)) {
      for (const auto& [index, way] : station->shares)
        push(bound.frame_rows_[index], -dot(way, n), -cross(n, way));
    }
    for (int k = 0; k < 3 && beyond.body >= 0; ++k) {
      const Point node = meshed.along(edge, 1.0 * i / basis.degree());
      push(bound.bodies_[beyond.body][k], -domain.wrench(beyond.body, node, n)[k],
           -domain.wrench(beyond.body, node, perpendicular(n))[k]);
    }
    return traction;
  }

  void add_slip_line(SlipLine line, int slipping) {
    for (int i = 0; i <= basis.degree(); ++i) line.tractions.push_back(add_slip(line, slipping, i));
    bound.slip_lines_.push_back(std::move(line));
  }

  // Each face of a support slips by itself.
  void add_support_faces(int e) {
    const Edge& edge = meshed.edges[e];
    for (const bool is_reversed : {false, true}) {
      if (is_reversed && edge.on_boundary()) return;
      Edge face = is_reversed ? edge.reversed() : edge;
      face.right = -1;
      add_slip_line({e, face, is_reversed}, face.left);
    }
  }

  void run() {
    const int load = add_load(program, meshed, meshed.load_cap);
    add_rows();
    add_bodies();
    for (int triangle = 0; triangle < meshed.mesh.size(); ++triangle) add_triangle(triangle);
    for (int e = 0; e < std::ssize(meshed.edges); ++e) {
      const int slipping = slipping_side(e);
      for (int i = 0; i <= basis.degree(); ++i) add_step(e, slipping, i);
      if (station_on(e, 0) != nullptr) {
        add_support_faces(e);
      } else if (meshed.beyond[e].kind != Boundary::surface) {
        add_slip_line({e, meshed.edges[e]}, slipping);
      }
    }
    for (int row = 0; row < std::ssize(loads); ++row) {
      program.rhs[row] -= loads[row].fixed;
      if (loads[row].unit != 0) program.add_term(row, load, {loads[row].unit});
    }
  }
};

UpperBound::UpperBound(const MeshedDomain& meshed, int degree)
    : meshed_(meshed), basis_(Basis::of(degree)) {
  Assembly{*this}.run();
}

Kinematics UpperBound::read(const conic::Solution& solution) const {
  const auto value = [&](int row, int axis = 0) { return row < 0 ? 0 : solution.y[row + axis]; };
  Kinematics motion{.basis = &basis_};
  for (const auto& [x, y, spin] : bodies_)
    motion.bodies.push_back(
        {{value(x), value(y)},
         value(spin) / meshed_.domain.section().bodies[motion.bodies.size()].size});
  for (const int row : rows_) motion.velocity.push_back({value(row, 0), value(row, 1)});
  std::vector<double> multipliers;
  multipliers.reserve(frame_rows_.size());
  for (const int row : frame_rows_) multipliers.push_back(value(row));
  motion.supports = frame_.value().motions(multipliers);
  const int flows = Basis::of(meshed_.geometry.strain_degree(basis_.degree())).size();
  motion.strain.resize(meshed_.mesh.size() * flows);
  if (meshed_.domain.has_curves()) motion.demands.resize(meshed_.domain.section().zones.size());
  const StressPoint* point = points_.data();
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) {
    double& dissipation = motion.dissipation.emplace_back();
    double& shear_power = motion.shear_power.emplace_back();
    for (const StrainControl& control :
         meshed_.geometry.strain(meshed_.element(triangle), basis_)) {
      Component& rate = motion.strain[triangle * flows + control.index];
      for (const auto& [index, by_axis] : control.parts) {
        const Point velocity = motion.velocity[triangle * basis_.size() + index];
        rate = rate + velocity.x * by_axis[0] + velocity.y * by_axis[1];
      }
      const double shear = std::hypot(rate.xx - rate.yy, rate.xy);
      const double principal = std::max(shear, std::abs(rate.xx + rate.yy)) + std::abs(rate.zz);
      dissipation += control.measure *
                     meshed_.soil(triangle, Bound::upper)
                         .dissipation(control.place.y, principal, rate.xx + rate.yy + rate.zz);
      const Stress stress = point++->value(solution.x);
      shear_power += control.measure * stress.radius() * (shear + std::abs(rate.zz));
      if (!motion.demands.empty()) {
        motion.demands[meshed_.cell(triangle).zone].add_flow(
            stress.mean(), stress.radius(), control.measure * principal,
            control.measure * (rate.xx + rate.yy + rate.zz));
      }
    }
  }
  for (const SlipLine& line : slip_lines_)
    motion.slips.push_back(read_slip(line, multipliers, motion, solution));
  return motion;
}

Slip UpperBound::read_slip(const SlipLine& line, const std::vector<double>& multipliers,
                           Kinematics& motion, const conic::Solution& solution) const {
  const Edge& edge = line.face;
  const bool is_crack = meshed_.has_on(line.edge, Support::Kind::crack);
  const auto [kind, cell, body] = meshed_.beyond[line.edge];
  const Point n = meshed_.normal(edge);
  Slip slip{edge};
  for (int i = 0; i <= basis_.degree(); ++i) {
    const Point own = motion.velocity[edge.left * basis_.size() + basis_.left(edge, i)];
    Point other;
    if (!edge.on_boundary())
      other = motion.velocity[edge.right * basis_.size() + basis_.right(edge, i)];
    if (kind == Boundary::axis) other = {0, own.y};
    if (meshed_.supports[line.edge] >= 0 && !is_crack)
      other = frame_.value()
                  .station_on(line.edge, line.is_reversed ? basis_.degree() - i : i)
                  .velocity(multipliers);
    if (body >= 0) {
      const Point arm = meshed_.along(edge, 1.0 * i / basis_.degree()) -
                        meshed_.domain.section().bodies[body].centre;
      other = motion.bodies[body].velocity + motion.bodies[body].spin * perpendicular(arm);
    }
    const Point jump = slip.jump.emplace_back(other - own);
    const Traction& traction = line.tractions[i];
    if (traction.block < 0) continue;
    if (is_crack) {
      const auto [fixed, unit] =
          crack_pressure(meshed_, line.edge, (i + 1.0) / (basis_.degree() + 2), Bound::upper);
      slip.dissipation -=
          traction.measure * (fixed + unit * meshed_.load_scale * solution.x[0]) * dot(n, jump);
    }
    const double along = std::abs(cross(n, jump));
    // A plane that takes no tension opens further for nothing.
    const Criterion& plane = traction.plane;
    const double opening = std::min(dot(n, jump), plane.takes_tension(traction.place.y)
                                                      ? HUGE_VAL
                                                      : plane.steepest().tan_phi() * along);
    slip.dissipation +=
        traction.measure * plane.dissipation(traction.place.y, std::hypot(along, opening), opening);
    slip.shear_power += traction.measure * along * traction.shear_scale *
                        std::abs(solution.x[traction.variables.first + 1]);
    if (!motion.demands.empty() && kind != Boundary::axis)
      motion.demands[traction.zone].uses.push_back(
          {traction.mean + traction.mean_scale * solution.x[traction.variables.first],
           traction.measure * along * meshed_.roughness(line.edge)});
  }
  return slip;
}

}  // namespace slipline::bounds
