#include <algorithm>
#include <cmath>
#include <numeric>

#include <slipline/proof/plane/layout.hpp>
#include <slipline/proof/plane/ring_integral.hpp>
#include <slipline/proof/supports/kinematics.hpp>

namespace slipline::proof {
namespace {

// Of what a footing displaces. So little may be spent to let a slip lie in the weaker of two soils.
constexpr double negligible_volume = 1e-10;

struct Jump {
  double dissipation = 0;
  double error = 0;
};

// Dissipation is convex in the jump, so the hull's values, each with the mean depth under its
// term, give no less than the exact integral.
Jump assess(const Hull& jump, Point a, Point b, const Criterion& soil, Interface face) {
  const Point n = unit({b.y - a.y, a.x - b.x});
  const auto count = static_cast<double>(jump.size());
  Jump total;
  for (int i = 0; i < std::ssize(jump); ++i) {
    const Flow flow = soil.slip(std::abs(cross(n, jump[i])), dot(n, jump[i]),
                                a.y + (i + 1) / (count + 1) * (b.y - a.y), face);
    total.dissipation += norm(b - a) / count * flow.power;
    total.error = std::max(total.error, flow.error);
  }
  return total;
}

Point mean_of(const Hull& hull) {
  return std::accumulate(hull.begin(), hull.end(), Point{}) / static_cast<double>(hull.size());
}

class VelocityCheck {
 public:
  VelocityCheck(const Problem& problem, const VelocityField& field)
      : problem_(problem),
        field_(field),
        round_(is_round(problem)),
        degree_(common_degree(field.elements, findings_)),
        layout_(in_setting(problem, field.setting), divisor_at(field.factor, field.load),
                triangles_of(field.elements), findings_),
        fixed_(actions_at(layout_.section, field.factor, 0)),
        unit_(unit_actions(layout_.section, field.factor)),
        motions_(field.bodies) {
    if (problem.footing) motions_.push_back({field.footing_velocity, field.footing_spin});
  }

  Work run() {
    for (const VelocityElement& element : field_.elements) {
      for (const Point velocity : element.values()) note_speed(velocity, element.corners[0]);
    }
    if (motions_.size() != layout_.section.bodies.size())
      return {{"the mechanism lacks a motion for each body", HUGE_VAL}};
    for (int body = 0; body < std::ssize(motions_); ++body) check_body(body);
    if (findings_.verdict().valid())
      layout_.take_pore_pressures(pores_of(field_.elements), -1, findings_);
    if (findings_.verdict().valid()) supports_.emplace(layout_, field_, degree_, findings_);
    if (findings_.verdict().valid()) {
      hulls_.resize(field_.elements.size());
      for (int t = 0; t < std::ssize(field_.elements); ++t) {
        check_triangle(t);
        for (int side = 0; side < 3; ++side) check_side(t, side);
      }
      for (const Terrain::Face& face : layout_.terrain.faces) check_face(face);
      add_supports();
    }
    const Point velocity = field_.footing_velocity;
    work_.sliding = problem_.footing && problem_.load.inclination != 0 &&
                    std::abs(velocity.x) > -10 * velocity.y &&
                    slipped_ / (velocity.x * problem_.footing->width) > 0.9;
    price_lost_volume(layout_.section, field_.factor, lost_volume_, work_);
    work_.verdict = findings_.verdict();
    return work_;
  }

  std::vector<SupportYield> yields;  ///< After the run.

 private:
  void add_supports() {
    const SupportWork found =
        supports_->work([&](int body, Point place) { return body_velocity(body, place); });
    work_.resistance += found.dissipation;
    add_work([&](const Actions& loading) { return found.of(loading); });
    findings_.check("a support's motion", found.worst, found.error, speed_);
    lost_volume_ += (found.all_errors + rounding_share * found.speed) * layout_.section.length;
    yields = found.yields;
  }

  // The water in a crack presses no less than that in the soil on either side.
  void check_crack(int t, int side, const Hull& other, const Hull& jump) {
    const Segment line = layout_.line(t, side);
    add_work([&](const Actions& loading) { return work_on(t, side, other, loading); });
    for (int i = 0; i <= degree_; ++i) {
      const Point place = line.at((i + 1.0) / (degree_ + 2));
      const double pore = layout_.spots[t].pore_at(place);
      const double water =
          std::max({crack_pressure(*layout_.support_at(t, side), place), pore,
                    layout_.spots[layout_.neighbours[t][side].triangle].pore_at(place)});
      const double opening = dot(jump[i], line.normal());
      const double share = line.length() / (degree_ + 1);
      add_work(
          [&](const Actions& loading) { return loading.water * (water - pore) * opening * share; });
      findings_.check("the crack's closing", place, -opening, speed_);
      lost_volume_ += std::max(-opening, 0.0) * share;
    }
  }

  // Each face of a support slips by itself, and a step in the water's pressure works on the
  // support.
  void check_support_face(int t, int side, const Support& support) {
    const Hull own = supports_->velocity_at(t, side);
    Hull jump;
    for (int i = 0; i <= degree_; ++i) jump.push_back(own[i] - hulls_[t][side][i]);
    supports_->note_slip(t, side, jump);
    const auto [a, b] = layout_.line(t, side);
    const Jump found =
        assess(jump, a, b, *layout_.spots[t].soil, {support.roughness, !support.bonded});
    findings_.check("the flow rule on a support", (a + b) / 2, found.error, speed_);
    lost_volume_ += found.error * norm(b - a);
    work_.resistance += found.dissipation;
    if (layout_.neighbours[t][side].triangle < t)
      add_work([&](const Actions& loading) { return work_on(t, side, own, loading); });
  }

  void note_speed(Point velocity, Point place) {
    if (!std::isfinite(norm(velocity))) findings_.reject("a velocity is not finite", place);
    speed_ = std::max(speed_, norm(velocity));
  }

  /// Adds the work that is this function of the loads.
  template <class Function>
  void add_work(const Function& of) {
    work_.resistance -= of(fixed_);
    work_.unit_work += of(unit_);
  }

  [[nodiscard]] Point body_velocity(int body, Point place) const {
    if (body < 0) return {};
    return motions_[body].velocity +
           motions_[body].spin * perpendicular(place - layout_.section.bodies[body].centre);
  }

  void check_body(int body) {
    const Block& block = layout_.section.bodies[body];
    const auto [velocity, spin] = motions_[body];
    note_speed(body_velocity(body, block.at.value()), block.centre);
    lost_volume_ += rounding_share * (norm(velocity) + std::abs(spin) * block.size) * block.size *
                    weight_at({block.size, 0});
    if (((block.fixed_x || round_) && velocity.x != 0) || (block.fixed_y && velocity.y != 0) ||
        ((block.fixed_rotation || round_) && spin != 0))
      findings_.reject(round_ ? "the footing leaves its axis" : "a body moves as it is not free to",
                       block.centre);
    add_work([&](const Actions& loading) {
      const Resultant load = layout_.terrain.load_on(body, loading);
      return (round_ ? block.size / 8 : 1) *
             (dot(load.force, motions_[body].velocity) + load.moment * motions_[body].spin);
    });
  }

  void check_face(const Terrain::Face& face) {
    if (face.outside.kind != Zone::Kind::rock && face.outside.kind != Zone::Kind::body) return;
    for (const Point end : {face.line.from, face.line.to}) {
      const Point closing = body_velocity(face.body, end) -
                            body_velocity(layout_.section.body_of(face.outside.zone), end);
      const double error = std::max(
          dot(closing, face.line.normal()) +
              layout_.terrain.friction_on(face) * std::abs(cross(face.line.normal(), closing)),
          0.0);
      findings_.check("a body's contact", end, error, speed_);
      lost_volume_ += error * face.line.length() / 2;
    }
  }

  [[nodiscard]] double weight_at(Point place) const { return round_ ? place.x : 1; }

  // The flow rule is convex, so the coefficients of the strain rate decide for the triangle. If the
  // ground is round they are those of x² ε, from U = x u.
  void check_triangle(int t) {
    const VelocityElement& element = field_.elements[t];
    const Triangle& corners = element.corners;
    const Criterion& soil = *layout_.spots[t].soil;
    const auto nodes = element.values();
    const Polynomial u = polynomial_of(corners, nodes, &Point::x, round_, findings_, speed_);
    const Polynomial v = polynomial_of(corners, nodes, &Point::y, round_, findings_, speed_);
    for (int side = 0; side < 3; ++side) {
      for (int i = 0; i <= degree_; ++i) {
        const Polynomial::Powers p = side_term(degree_, side, i);
        hulls_[t][side].push_back({u[p], v[p]});
      }
    }
    const auto slope = [&](const Polynomial& f, Point direction) {
      const Polynomial rate = f.derivative(rates_along(corners, direction));
      return round_ ? rate.times({corners[0].x, corners[1].x, corners[2].x}) : rate;
    };
    const std::array gradient{slope(u, {1, 0}), slope(u, {0, 1}), slope(v, {1, 0}),
                              slope(v, {0, 1})};
    const double widest =
        std::max({weight_at(corners[0]), weight_at(corners[1]), weight_at(corners[2])});
    const double allowed = speed_ * widest * widest / least_height(corners);
    Polynomial power(gradient[0].degree());
    Polynomial growth = power;
    double error = 0;
    for (const Polynomial::Powers& p : terms(power.degree())) {
      const Point place = node_place(corners, p);
      if (weight_at(place) == 0) continue;  // U is zero on the axis, and so is x² ε
      const double hoop = round_ ? u[p] : 0;
      const double xx = gradient[0][p] - hoop;
      const double yy = gradient[3][p];
      const double xy = gradient[1][p] + gradient[2][p] - (round_ ? v[p] : 0);
      const double shear = std::max(std::hypot(xx - yy, xy), std::abs(xx + yy)) + std::abs(hoop);
      const Flow flow = soil.flow(shear, xx + yy + hoop, corners[0].y);
      findings_.check("the flow rule", place, flow.error, allowed);
      power[p] = flow.power;
      growth[p] = flow.growth;
      error += flow.error / weight_at(place);
    }
    const double area = proof::area(corners);
    double fastest = 0;
    for (const Point velocity : nodes) fastest = std::max(fastest, norm(velocity));
    lost_volume_ += layout_.remoteness.greatest(corners) *
                    (error * area / static_cast<double>(terms(power.degree()).size()) +
                     rounding_share * fastest * widest * area / least_height(corners));
    const auto dissipate = [&](const Polynomial& f, const std::array<double, 3>& times) {
      if (f.mean() != 0)
        work_.resistance +=
            round_ ? integral_over_x(corners, f, times) : area * f.times(times).mean();
    };
    dissipate(power, {1, 1, 1});
    dissipate(growth, {0, corners[0].y - corners[1].y, corners[0].y - corners[2].y});
    add_work([&](const Actions& loading) {
      return area * dot(layout_.spots[t].body_force(loading), {u.mean(), v.mean()});
    });
  }

  /// The work of what is pushed into a side, on a velocity along it.
  [[nodiscard]] double work_on(int t, int side, const Hull& velocity,
                               const Actions& loading) const {
    double work = 0;
    for (int i = 0; i <= degree_; ++i)
      work -= dot(layout_.push_on(t, side, (i + 1.0) / (degree_ + 2), loading), velocity[i]);
    return work * layout_.line(t, side).length() / (degree_ + 1);
  }

  // A step in the water's pressure works on the side that the slip does not lie in.
  void check_side(int t, int side) {
    const Neighbour& neighbour = layout_.neighbours[t][side];
    const Support* support = layout_.support_at(t, side);
    if (support != nullptr && support->kind != Support::Kind::crack)
      return check_support_face(t, side, *support);
    if (neighbour.side == Side::axis || neighbour.triangle > t) return;
    const Hull& own = hulls_[t][side];
    if (neighbour.side == Side::surface)
      return add_work([&](const Actions& loading) { return work_on(t, side, own, loading); });
    const Segment line = layout_.line(t, side);
    const auto [a, b] = line;
    const int body = layout_.body_at(t, side);
    Hull other;
    Hull jump;
    for (int i = 0; i <= degree_; ++i) {
      const Point place = line.at(1.0 * i / degree_);
      other.push_back(neighbour.side == Side::inner
                          ? hulls_[neighbour.triangle][neighbour.index][degree_ - i]
                          : weight_at(place) * body_velocity(body, place));
      jump.push_back(other[i] - own[i]);
    }
    if (support != nullptr) return check_crack(t, side, other, jump);
    const Block* block = body >= 0 ? &layout_.section.bodies[body] : nullptr;
    const double roughness = block != nullptr ? block->roughness_towards(line.normal()) : 1;
    const Criterion& soil = *layout_.spots[t].soil;
    if (block != nullptr && block->is_footing() && line.normal().y > 0.5 && !round_)
      follow_base(jump, a, b, soil, roughness);
    const double scale = speed_ * std::max(weight_at(a), weight_at(b));
    const double swept = norm(b - a) * layout_.remoteness.greatest(std::array{a, b});
    Jump best = assess(jump, a, b, soil, {roughness, block != nullptr && !block->bonded});
    const Hull* pushed = &other;
    if (neighbour.side == Side::inner) {
      // The slip may lie in the soil on either side.
      const Jump beyond = assess(jump, a, b, *layout_.spots[neighbour.triangle].soil, {});
      // Far from the axis a side sweeps so much volume that the errors allowed would add up.
      const double affordable = round_ ? negligible_volume * work_.unit_work / swept : HUGE_VAL;
      const bool as_good = std::abs(beyond.error - best.error) <=
                           std::min(1e-3 * field_tolerance * scale, affordable);
      if (as_good ? beyond.dissipation + work_on(t, side, jump, fixed_) +
                            work_on(t, side, jump, unit_) <
                        best.dissipation
                  : beyond.error < best.error) {
        best = beyond;
        pushed = &own;
      }
    }
    findings_.check(
        neighbour.side == Side::inner ? "the flow rule on a jump" : "a boundary condition",
        (a + b) / 2, best.error, scale);
    lost_volume_ += best.error * swept;
    work_.resistance += best.dissipation;
    add_work([&](const Actions& loading) { return work_on(t, side, *pushed, loading); });
  }

  void follow_base(const Hull& jump, Point a, Point b, const Criterion& soil, double roughness) {
    constexpr int samples = 32;
    slipped_ += mean_of(jump).x * norm(b - a);
    if (roughness * soil.shear_strength(0, a.y) == 0) return;
    const double edge_speed =
        norm(field_.footing_velocity) + std::abs(field_.footing_spin) * problem_.footing->width / 2;
    for (int i = 0; i < samples; ++i) {
      const Point w = value_along(jump, (i + 0.5) / samples);
      if (w.y - roughness * soil.tan_phi() * std::abs(w.x) > least_lift * edge_speed)
        work_.lifted_length += norm(b - a) / samples;
    }
  }

  const Problem& problem_;
  const VelocityField& field_;
  Findings findings_;
  bool round_;
  int degree_;
  Layout layout_;
  Actions fixed_;
  Actions unit_;
  std::vector<BodyMotion> motions_;
  std::vector<std::array<Hull, 3>> hulls_;  ///< Of the triangles so far.
  double speed_ = 0;
  double lost_volume_ = 0;
  double slipped_ = 0;  ///< The base's sideways slip, integrated along it.
  Work work_;
  std::optional<SupportKinematics> supports_;
};

}  // namespace

std::vector<SupportYield> support_yields(const Problem& problem, const VelocityField& field) {
  VelocityCheck check(problem, field);
  check.run();
  return std::move(check.yields);
}

Work work_of(const Problem& problem, const VelocityField& field) {
  if (meaning_of(field.factor).divides_strength && !(field.load > 0 && std::isfinite(field.load)))
    return {{"the factor is not positive", HUGE_VAL}};
  return VelocityCheck(problem, field).run();
}

Verdict verify(const Problem& problem, const VelocityField& field) {
  return verify(field.load, work_of(problem, field), field.factor);
}

}  // namespace slipline::proof
