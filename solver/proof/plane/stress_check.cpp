#include <algorithm>
#include <cmath>

#include <slipline/proof/plane/extension.hpp>
#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {
namespace {

/// One triangle's stress and depth below its first corner, times x if the ground is round.
struct Weighted {
  Polynomial xx;
  Polynomial yy;
  Polynomial xy;
  Polynomial zz;
  Polynomial depth;
  double weight;  ///< The largest, or the distance from the axis at which errors count.

  [[nodiscard]] Stress operator[](const Polynomial::Powers& p) const {
    return {xx[p], yy[p], xy[p], zz[p]};
  }
  [[nodiscard]] Stress slope(const std::array<double, 3>& rates) const {
    return {xx.derivative(rates).mean(), yy.derivative(rates).mean(), xy.derivative(rates).mean()};
  }
};

Stress over(const Stress& s, double weight) {
  return {s.xx / weight, s.yy / weight, s.xy / weight, s.zz / weight};
}

class StressCheck {
 public:
  StressCheck(const Problem& problem, const StressField& field)
      : field_(field),
        round_(is_round(problem)),
        degree_(common_degree(field.elements, findings_)),
        layout_(in_setting(problem, field.setting), divisor_at(field.factor, field.load),
                triangles_of(field.elements), findings_),
        loading_(carried_at(layout_.section, field.factor, field.load)),
        errors_(layout_.section, field.factor, field.load, length_, findings_),
        on_bodies_(layout_.section.bodies.size()) {}

  Verdict run() {
    if (findings_.verdict().valid())
      layout_.take_pore_pressures(pores_of(field_.elements), 1, findings_);
    if (!findings_.verdict().valid()) return findings_.verdict();
    supports_.emplace(layout_, loading_, degree_, errors_, findings_, on_bodies_);
    if (!findings_.verdict().valid()) return findings_.verdict();
    for (int t = 0; t < std::ssize(field_.elements); ++t) {
      const Triangle& corners = field_.elements[t].corners;
      remote_ = layout_.remoteness.least(corners);
      for (const Stress& s : nodes(t))
        errors_.rounding(corners[0],
                         std::max({std::abs(s.xx), std::abs(s.yy), std::abs(s.xy), std::abs(s.zz)}),
                         remote_);
      const Weighted stress = weighted(t);
      check_yield(t, stress);
      check_equilibrium(t, stress);
      for (int side = 0; side < 3; ++side) check_side(t, side, stress);
    }
    for (const Thrust& thrust : field_.thrusts) add_thrust(thrust);
    forces = supports_->check(field_.links);
    for (int body = 0; body < std::ssize(on_bodies_); ++body) check_body(body);
    std::ranges::sort(bottom_, {}, [](const BottomSide& side) { return side.line.from.x; });
    if (bottom_.empty()) return errors_.verdict();
    if (round_ || field_.rays.empty()) {
      check_beneath(layout_, loading_, bottom_, field_.sectors, round_, errors_, findings_);
    } else {
      check_rays(layout_, loading_, bottom_, field_.rays, errors_, findings_);
    }
    return errors_.verdict();
  }

  std::vector<SupportForces> forces;  ///< After the run.

 private:
  [[nodiscard]] std::span<const Stress> nodes(int t) const { return field_.elements[t].values(); }
  [[nodiscard]] double weight_at(Point place) const { return round_ ? place.x : 1; }

  Weighted weighted(int t) {
    const Triangle& corners = field_.elements[t].corners;
    const auto part = [&](double Stress::*member) {
      return polynomial_of(corners, nodes(t), member, round_, findings_, errors_.scale * remote_);
    };
    std::vector<double> depths;
    for (const Polynomial::Powers& powers : terms(degree_)) {
      const Point place = node_place(corners, powers);
      depths.push_back((corners[0].y - place.y) * weight_at(place));
    }
    return {part(&Stress::xx),
            part(&Stress::yy),
            part(&Stress::xy),
            part(&Stress::zz),
            Polynomial::through(degree_, depths),
            round_
                ? std::min(std::max({corners[0].x, corners[1].x, corners[2].x}), remote_ * length_)
                : 1};
  }

  /// Where a coefficient has its strength.
  [[nodiscard]] double level_of(int t, const Weighted& stress, const Polynomial::Powers& p) const {
    const Triangle& corners = field_.elements[t].corners;
    return corners[0].y - stress.depth[p] / weight_at(node_place(corners, p));
  }

  // The condition is convex in the stress and the level, so the coefficients decide. In plane
  // strain σ_zz is the in-plane mean, and so the middle principal stress everywhere.
  void check_yield(int t, const Weighted& stress) {
    for (const Polynomial::Powers& p : terms(degree_)) {
      const Point place = node_place(field_.elements[t].corners, p);
      if (!round_)
        errors_.excess("plane strain", place, std::abs(stress.zz[p] - stress[p].mean()), remote_);
      const double weight = weight_at(place);
      if (weight == 0) continue;  // x σ is zero on the axis
      const double excess = beyond_yield(over(stress[p], weight), *layout_.spots[t].soil,
                                         level_of(t, stress, p), round_);
      errors_.excess("yield", place, excess * weight / stress.weight, remote_);
    }
  }

  void check_equilibrium(int t, const Weighted& stress) {
    const Triangle& corners = field_.elements[t].corners;
    const auto by_x = rates_along(corners, {1, 0});
    const auto by_y = rates_along(corners, {0, 1});
    // A force on the area is as a traction on the longest side.
    const double height = least_height(corners);
    const auto check = [&](const Polynomial::Powers& p, double error, std::size_t count) {
      errors_.imbalance("equilibrium", node_place(corners, p), error * height / stress.weight,
                        remote_, area(corners) / height / static_cast<double>(count));
    };
    const Point force = layout_.spots[t].body_force(loading_);
    Polynomial sideways = stress.xx.derivative(by_x);
    const Polynomial xy_by_y = stress.xy.derivative(by_y);
    const Polynomial xy_by_x = stress.xy.derivative(by_x);
    const Polynomial yy_by_y = stress.yy.derivative(by_y);
    for (const Polynomial::Powers& p : terms(degree_ - 1)) {
      const Point place = node_place(corners, p);
      sideways[p] += xy_by_y[p] - force.x;
      const double upward = xy_by_x[p] + yy_by_y[p] - force.y * weight_at(place);
      check(p, std::hypot(round_ ? 0 : sideways[p], upward), terms(degree_ - 1).size());
    }
    if (!round_) return;
    const Polynomial hoop = sideways.times({corners[0].x, corners[1].x, corners[2].x});
    for (const Polynomial::Powers& p : terms(degree_))
      check(p, std::abs(hoop[p] - stress.zz[p]) / stress.weight, terms(degree_).size());
  }

  void check_side(int t, int side, const Weighted& stress) {
    const StressElement& element = field_.elements[t];
    const Criterion& soil = *layout_.spots[t].soil;
    const Neighbour& neighbour = layout_.neighbours[t][side];
    const Point a = element.corners[side];
    const Point b = element.corners[(side + 1) % 3];
    const Point n = unit({b.y - a.y, a.x - b.x});
    if (neighbour.side == Side::bottom) {
      const auto slope = [&](Point way) { return stress.slope(rates_along(element.corners, way)); };
      bottom_.push_back({{a, b}, &layout_.spots[t], {}, slope({1, 0}), slope({0, 1})});
    }
    for (int i = 0; i <= degree_; ++i) {
      const Polynomial::Powers p = side_term(degree_, side, i);
      const Point place = node_place(element.corners, p);
      const double weight = weight_at(place);
      if (weight == 0) continue;
      const auto check = [&](std::string_view condition, double error) {
        errors_.excess(condition, place, error * weight / stress.weight, remote_);
      };
      const auto balance = [&](std::string_view condition, double error) {
        errors_.imbalance(condition, place, error * weight / stress.weight, remote_,
                          norm(b - a) / (degree_ + 1));
      };
      const Stress hull = over(stress[p], weight);
      const Point traction = hull.traction(n);
      const double pressure = dot(traction, n);
      const Point push = layout_.push_on(t, side, 1.0 * i / degree_, loading_);
      const auto check_contact = [&](bool is_bonded, double roughness) {
        if (!is_bonded) check("contact without tension", -pressure);
        check("the friction on a body or a support",
              std::abs(cross(n, traction)) -
                  roughness * soil.shear_strength(pressure, level_of(t, stress, p)));
      };
      if (const Support* support = layout_.support_at(t, side)) {
        check_contact(support->bonded, support->roughness);
        supports_->press(t, side, i, traction, neighbour.triangle < t ? push : Point{});
        continue;
      }
      switch (neighbour.side) {
        case Side::inner: {  // Polynomials that agree at the nodes agree everywhere.
          const Stress& own = nodes(t)[side_node(degree_, side, i)];
          const Stress& other =
              nodes(neighbour.triangle)[side_node(degree_, neighbour.index, degree_ - i)];
          if (neighbour.triangle < t)
            balance("traction continuity", norm(own.traction(n) - other.traction(n) - push));
          break;
        }
        case Side::surface:
          balance("the surface traction", norm(traction - push));
          break;
        case Side::body: {
          const int body = layout_.body_at(t, side);
          const Block& block = layout_.section.bodies[body];
          check_contact(block.bonded, block.roughness_towards(n));
          // Each term has an equal share of the side, centred (i + 1) / (degree + 2) along it.
          add_force(body, a + (i + 1.0) / (degree_ + 2) * (b - a),
                    weight * norm(b - a) / (degree_ + 1) * (traction - push));
          break;
        }
        case Side::left:
        case Side::right: {  // If the ground is round, the hoop stress out there equals this
                             // pressure.
          const Spot far = layout_.terrain.at({a.x, (a.y + b.y) / 2});
          Stress strip = layout_.terrain.column_stress(far, place.y, loading_);
          strip.xx = pressure;
          if (far.flows)
            balance("the pore pressure at the far side",
                    loading_.water * std::abs(layout_.section.without_noise(
                                         far.pore_at(place) - layout_.spots[t].pore_at(place))));
          balance("the extension sideways", std::abs(hull.xy - strip.xy));
          check("yield in the extension sideways", beyond_yield(strip, soil, place.y));
          break;
        }
        case Side::bottom:
          bottom_.back().hull.push_back(hull);
          break;
        default:
          break;
      }
    }
  }

  void add_force(int body, Point place, Point force) {
    on_bodies_[body].add(place - layout_.section.bodies[body].centre, force);
  }

  void add_thrust(const Thrust& thrust) {
    const Section& section = layout_.section;
    const double size = norm(thrust.force);
    const auto within_friction = [&](const Terrain::Face& face) {
      const Point n = face.line.normal();
      const double pressure = std::max(-dot(thrust.force, n), 0.0);
      const double most = pressure * layout_.terrain.friction_on(face);
      return std::clamp(cross(n, thrust.force), -most, most) * perpendicular(n) - pressure * n;
    };
    const auto carries = [&](const Terrain::Face& face) {
      const Zone::Kind kind = face.outside.kind;
      return face.body == thrust.body && (kind == Zone::Kind::rock || kind == Zone::Kind::body) &&
             face.line.distance(thrust.at) <= section.tolerance &&
             norm(thrust.force - within_friction(face)) <=
                 field_tolerance * errors_.scale * length_;
    };
    const auto face = std::ranges::find_if(layout_.terrain.faces, carries);
    if (face == layout_.terrain.faces.end())
      return findings_.reject("a thrust is not a push across a contact", thrust.at);
    errors_.rounding(thrust.at, size / length_, 1);
    const Point push = within_friction(*face);
    add_force(thrust.body, thrust.at, push);
    if (const int other = section.body_of(face->outside.zone); other >= 0)
      add_force(other, thrust.at, -push);
  }

  void check_body(int body) {
    const Block& block = layout_.section.bodies[body];
    const Resultant load = layout_.terrain.load_on(body, loading_);
    const Resultant& held = on_bodies_[body];
    const auto balance = [&](std::string_view condition, double force) {
      errors_.imbalance(condition, block.centre, std::abs(force) / length_, 1, length_);
    };
    if (round_) {  // for each radian; the rest cancels round the axis
      return balance("the balance of the load", held.force.y * 8 / block.size + load.force.y);
    }
    const Point rest = held.force + load.force;
    balance("the balance of the load",
            std::hypot(block.fixed_x ? 0 : rest.x, block.fixed_y ? 0 : rest.y));
    Box box;
    box.add(block.outline);
    balance("the balance of the load's moment",
            block.fixed_rotation ? 0 : (held.moment + load.moment) / (box.width() + box.height()));
  }

  const StressField& field_;
  Findings findings_;
  bool round_;
  int degree_;
  Layout layout_;
  double length_ = layout_.remoteness.length;
  Actions loading_;
  StressErrors errors_;
  double remote_ = 1;  ///< Of the triangle in hand.
  std::vector<Resultant> on_bodies_;
  std::vector<BottomSide> bottom_;
  std::optional<SupportStatics> supports_;
};

}  // namespace

std::vector<SupportForces> support_forces(const Problem& problem, const StressField& field) {
  StressCheck check(problem, field);
  check.run();
  return std::move(check.forces);
}

Verdict verify(const Problem& problem, const StressField& field) {
  const bool is_allowed = meaning_of(field.factor).divides_strength
                              ? field.load > 0
                              : field.load >= 0 || may_be_negative(Section(problem), field.factor);
  if (!(is_allowed && std::isfinite(field.load))) return {"the load is not positive", HUGE_VAL};
  return StressCheck(problem, field).run();
}

}  // namespace slipline::proof
