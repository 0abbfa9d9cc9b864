#include <algorithm>
#include <array>

#include <slipline/section/bare_stresses.hpp>
#include <slipline/section/lower_bound.hpp>
#include <slipline/section/supports/crack.hpp>

namespace slipline::bounds {
struct LowerBound::Assembly {
  LowerBound& bound;
  const MeshedDomain& meshed = bound.meshed_;
  const Domain& domain = meshed.domain;
  const Basis& basis = bound.basis_;
  conic::Program& program = bound.program;
  Surroundings& ground = bound.ground_;
  std::vector<std::vector<Equation>> at_vertex{meshed.mesh.points.size()};

  [[nodiscard]] StressPoint& point(int triangle, int control) const {
    return bound.points_[triangle * basis.size() + control];
  }

  [[nodiscard]] Frame& frame() const { return bound.frame_.value(); }

  void add_points() {
    const std::vector<BareStress> bare = bare_stresses(meshed, basis);
    bound.points_.resize(bare.size());
    for (int triangle = 0; triangle < meshed.mesh.size(); ++triangle) {
      for (int i = 0; i < basis.size(); ++i) {
        const auto& [is_zero, along] = bare[triangle * basis.size() + i];
        if (is_zero || meshed.weight(triangle, basis, i) == 0) continue;
        const Point place = meshed.place(triangle, basis, i);
        point(triangle, i) = along ? add_uniaxial_point(program, meshed, triangle, place, *along)
                                   : add_stress_point(program, meshed, Bound::lower, triangle,
                                                      place, meshed.geometry.has_hoop_stress());
      }
    }
  }

  void add_equilibrium(int triangle) {
    const auto [fixed, unit] = domain.scaled(
        [&](const Loading& loading) { return meshed.body_force(triangle, Bound::lower, loading); });
    std::vector<Equation> group;
    for (const Balance& balance : meshed.geometry.equilibrium(meshed.element(triangle), basis)) {
      Equation& equation = group.emplace_back();
      for (const auto& [control, f] : balance.parts) equation.add(point(triangle, control), f);
      ground.add_load(equation, {dot(balance.volume, fixed), dot(balance.volume, unit)});
    }
    // They can repeat each other only where some stresses are missing.
    const StressPoint* first = &point(triangle, 0);
    if (std::any_of(first, first + basis.size(),
                    [](const StressPoint& p) { return p.variables.size < 3; }))
      return add_independent(program, group);
    for (const Equation& equation : group) add_equation(program, equation);
  }

  /// Keeps the stress on one face of an edge within what the contact there takes.
  void limit_contact(int e, const Edge& face, int i, std::vector<Equation>& group) {
    const Point n = meshed.normal(face);
    const Component shear = component(perpendicular(n), n);
    const int control = basis.left(face, i);
    const StressPoint& own = point(face.left, control);
    if (meshed.roughness(e) == 0) group.emplace_back().add(own, shear);
    add_contact(program, own, meshed.soil(face.left, Bound::lower),
                meshed.place(face.left, basis, control).y,
                std::array{own.coefficients(component(n, n)), own.coefficients(shear)},
                meshed.roughness(e), meshed.can_open(e));
  }

  // What the two tractions lack of balance, the support takes.
  void load_support(int e, int i, std::vector<Equation>& group) {
    const Edge& edge = meshed.edges[e];
    const Point n = meshed.normal(edge);
    limit_contact(e, edge, i, group);
    if (!edge.on_boundary()) limit_contact(e, edge.reversed(), basis.degree() - i, group);
    const auto [fixed, unit] = meshed.traction_step(e, 1.0 * i / basis.degree(), Bound::lower);
    const double measure = meshed.length(edge) / (basis.degree() + 1);
    const Station& station = frame().station_on(e, i);
    for (const auto& [index, direction] : station.shares) {
      Equation& equation = frame().equations[index];
      const Point way = measure * (meshed.roughness(e) > 0 ? direction : dot(direction, n) * n);
      if (norm(way) > same_direction * measure) {
        equation.add(point(edge.left, basis.left(edge, i)), component(way, n));
        if (!edge.on_boundary())
          equation.add(point(edge.right, basis.right(edge, i)), component(way, n), -1);
      }
      ground.add_load(equation, {measure * dot(direction, fixed), measure * dot(direction, unit)});
    }
    for (const int index : station.own)
      group.push_back(std::exchange(frame().equations[index], {}));
  }

  void add_edge_control(int e, int i, std::vector<Equation>& group) {
    const bool is_crack = meshed.has_on(e, Support::Kind::crack);
    if (meshed.supports[e] >= 0 && !is_crack) return load_support(e, i, group);
    const Edge& edge = meshed.edges[e];
    const Point n = meshed.normal(edge);
    const Component shear = component(perpendicular(n), n);
    const StressPoint& own = point(edge.left, basis.left(edge, i));
    const auto place = [&] { return meshed.place(edge.left, basis, basis.left(edge, i)); };
    if (is_crack) add_crack_face(program, meshed, e, 1.0 * i / basis.degree(), own, group);
    switch (meshed.beyond[e].kind) {
      case Boundary::none:
      case Boundary::surface: {
        const auto [fixed, unit] = meshed.traction_step(e, 1.0 * i / basis.degree(), Bound::lower);
        for (const Point direction : {n, perpendicular(n)}) {
          Equation& equation = group.emplace_back().add(own, component(direction, n));
          if (!edge.on_boundary())
            equation.add(point(edge.right, basis.right(edge, i)), component(direction, n), -1);
          ground.add_load(equation, {dot(direction, fixed), dot(direction, unit)});
        }
        break;
      }
      case Boundary::body:
        limit_contact(e, edge, i, group);
        add_to_body(own, e, i);
        break;
      case Boundary::axis:
        group.emplace_back().add(own, shear);
        break;
      case Boundary::far_side:
        ground.add_side_strip(edge.left, own, place(), group);
        break;
      case Boundary::far_bottom:
        ground.bottom.back().controls.emplace_back(own, place());
        break;
      case Boundary::bedrock:
        break;
    }
  }

  void add_edge(int e) {
    const Edge& edge = meshed.edges[e];
    if (meshed.beyond[e].kind == Boundary::far_bottom) ground.bottom.push_back({edge});
    for (int i = 0; i <= basis.degree(); ++i) {
      if (meshed.weight(edge.left, basis, basis.left(edge, i)) == 0) continue;
      if (i == 0 || i == basis.degree()) {
        add_edge_control(e, i, at_vertex[i == 0 ? edge.from : edge.to]);
        continue;
      }
      std::vector<Equation> group;
      add_edge_control(e, i, group);
      add_independent(program, group);
    }
  }

  // Function i of an edge has an equal share of its length, centred (i + 1) / (degree + 2) along
  // it.
  void add_to_body(const StressPoint& own, int e, int i) {
    const Edge& edge = meshed.edges[e];
    const int body = meshed.beyond[e].body;
    const Point n = meshed.normal(edge);
    const Point place = meshed.along(edge, (i + 1.0) / (basis.degree() + 2));
    const double share = meshed.weight(edge.left, basis, basis.left(edge, i)) *
                         meshed.length(edge) / (basis.degree() + 1);
    const Wrench pushed = domain.wrench(body, place, share * n);
    const Wrench dragged =
        domain.wrench(body, place, meshed.roughness(e) > 0 ? share * perpendicular(n) : Point{});
    const auto [fixed, unit] = meshed.traction_step(e, 1.0 * i / basis.degree(), Bound::lower);
    for (int k = 0; k < 3; ++k) {
      Equation& equation = frame().of_body(body, k);
      if (pushed[k] != 0 || dragged[k] != 0)
        equation.add(own,
                     pushed[k] * component(n, n) + dragged[k] * component(perpendicular(n), n));
      ground.add_load(equation, {pushed[k] * dot(fixed, n), pushed[k] * dot(unit, n)});
    }
  }

  void balance_bodies() {
    bound.thrusts_ = add_thrusts(program, meshed, [&](int block, int body, const Wrench& wrench) {
      for (int k = 0; k < 3; ++k) frame().of_body(body, k).parts.push_back({block, {wrench[k]}});
    });
    for (int body = 0; body < std::ssize(domain.section().bodies); ++body) {
      const auto [fixed, unit] =
          domain.scaled([&](const Loading& loading) { return domain.load_on(body, loading); });
      std::vector<Equation> group;
      for (int k = 0; k < 3; ++k) {
        ground.add_load(frame().of_body(body, k), {-fixed[k], -unit[k]});
        if (domain.freedoms(body)[k]) group.push_back(frame().of_body(body, k));
      }
      add_independent(program, group);
    }
  }

  void run() {
    const std::optional<double> endless =
        domain.rule().divides_strength ? std::nullopt : domain.endless_limit();
    add_load(program, meshed,
             endless ? std::min(*endless, meshed.load_cap.value_or(*endless)) : meshed.load_cap);
    add_points();
    bound.frame_.emplace(program, meshed, Bound::lower, basis.degree(), [&](int e, int i) {
      const Edge& edge = meshed.edges[e];
      return point(edge.left, basis.left(edge, i)).block >= 0 ||
             point(edge.right, basis.right(edge, i)).block >= 0;
    });
    for (int triangle = 0; triangle < meshed.mesh.size(); ++triangle) add_equilibrium(triangle);
    for (int e = 0; e < std::ssize(meshed.edges); ++e) add_edge(e);
    for (const std::vector<Equation>& group : at_vertex) add_independent(program, group);
    std::ranges::sort(ground.bottom, {}, [&](const Surroundings::BottomSide& side) {
      return meshed.mesh.points[side.edge.from].x;
    });
    if (!ground.bottom.empty()) meshed.geometry.extend_downward(ground);
    balance_bodies();
    for (const Equation& equation : frame().of_supports()) add_equation(program, equation);
  }
};

LowerBound::LowerBound(const MeshedDomain& meshed, int degree)
    : meshed_(meshed), basis_(Basis::of(degree)) {
  Assembly{*this}.run();
}

Statics LowerBound::read(const conic::Solution& solution, Indicators& found) const {
  Statics statics{.load = meshed_.load_scale * solution.x[0], .basis = &basis_};
  found.activity.assign(meshed_.mesh.size(), 0);
  for (std::size_t i = 0; i < points_.size(); ++i) {
    const StressPoint& point = points_[i];
    const Stress& stress = statics.stress.emplace_back(point.value(solution.x));
    if (point.strength == 0) continue;
    // A mesh that carries nothing has no stresses to weigh it by.
    found.activity[i / basis_.size()] +=
        point.yield.activity(solution.z) *
        (std::abs(solution.x[0]) < 1e-4 ? 1 : stress.radius() / point.strength);
  }
  for (const StressPoint& sector : ground_.sectors)
    statics.sectors.push_back(sector.value(solution.x));
  for (std::size_t i = 0; i < thrusts_.size(); ++i) {
    const Contact& contact = meshed_.domain.contacts()[i];
    if (thrusts_[i] >= 0)
      statics.thrusts.push_back({contact.body, contact.at,
                                 -solution.x[thrusts_[i]] * meshed_.force_scale * contact.normal});
  }
  statics.links = frame_.value().link_forces(solution.x);
  for (const auto& [yield, triangle] : ground_.yields)
    found.add_beyond(triangle, yield.activity(solution.z));
  return statics;
}

}  // namespace slipline::bounds
