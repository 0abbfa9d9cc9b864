#include <algorithm>

#include <slipline/marking/motion.hpp>

namespace slipline::marking {
namespace {

using bounds::Boundary;
using bounds::Loading;

// A misfit is dearer on each later edge by this share, so that it gathers on few of them.
constexpr double misfit_bias = 1e-3;

void add_work(bounds::Scaled<Sum>& work, bounds::Scaled<Point> force, const SumVector& velocity) {
  work.fixed += dot(force.fixed, velocity);
  work.unit += dot(force.unit, velocity);
}

}  // namespace

SumVector Motions::Rigid::at(Point place) const {
  return {velocity.x + (centre.y - place.y) * spin, velocity.y + (place.x - centre.x) * spin};
}

classical::Motion Motions::Rigid::operator()(const Values& x) const { return {at({})(x), spin(x)}; }

Motions::Motions(const Pattern& pattern, const Aim& aim, const Turning* turning)
    : weights(pattern.reaches_far.size()),
      misfits(pattern.meshed.edges.size()),
      pattern_(pattern),
      meshed_(pattern.meshed),
      aim_(aim),
      turning_(turning),
      bend_of_(turning != nullptr ? turning->bends_in(meshed_.mesh)
                                  : std::vector<const Bend*>(meshed_.mesh.size())),
      pieces_(pattern.reaches_far.size()) {
  turning != nullptr ? add_bends() : add_pieces();
  add_bodies();
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) add_weight(triangle);
  for (int edge = 0; edge < std::ssize(meshed_.edges); ++edge) add_edge(edge);
  add_goal();
}

classical::Motion Motions::of_piece(int piece, const Values& x) const { return pieces_[piece](x); }
classical::Motion Motions::of_body(int body, const Values& x) const { return bodies_[body](x); }

bounds::Criterion Motions::strength(int triangle) const {
  return meshed_.soil(triangle, bounds::Bound::upper).times(1 / aim_.divisor);
}

void Motions::add_pieces() {
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    if (!pattern_.reaches_far[piece])
      pieces_[piece] = {{conditions.unknown(), conditions.unknown()}, {}, {}, true};
  }
}

// An arc through a toe bounds a block on each side of it, and each has its own spin.
void Motions::add_bends() {
  const Point centre = turning_->centre;
  const double radius = norm(turning_->bends.front().from - centre);
  bend_works.resize(turning_->bends.size());
  bend_pieces.resize(turning_->bends.size(), -1);
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) {
    const int piece = pattern_.piece_of[triangle];
    if (bend_of_[triangle] == nullptr || pattern_.reaches_far[piece]) continue;
    bend_pieces[bend_of_[triangle] - turning_->bends.data()] = piece;
    if (!pieces_[piece].moves)
      pieces_[piece] = {{}, turning_->sense / radius * conditions.non_negative(), centre, true};
  }
  for (std::size_t i = 0; i < bend_works.size(); ++i) {
    if (bend_pieces[i] < 0) continue;
    const auto& [from, apex, to, soil] = turning_->bends[i];
    // On each tangent the slip falls to nothing, and the band slips as the apex would move.
    const Sum swept = turning_->sense / 2 *
                      (norm(apex - from) * (norm(from - centre) + norm(to - centre)) +
                       norm(to - from) * norm(apex - centre)) *
                      pieces_[bend_pieces[i]].spin;
    bend_works[i] = pattern_.site()
                        .soil_of(*soil)
                        .times(1 / aim_.divisor)
                        .flattest()
                        .radius((from.y + to.y) / 2, 0) *
                    swept;
    dissipation_ += bend_works[i];
    sweep_ += swept;
  }
}

void Motions::add_bodies() {
  const bounds::Domain& site = pattern_.site();
  for (int body = 0; body < std::ssize(site.section().bodies); ++body) {
    const Block& block = site.section().bodies[body];
    const auto unknown_if = [&](bool is_free) { return is_free ? conditions.unknown() : Sum(); };
    const std::array is_free = site.freedoms(body);
    const SumVector velocity{unknown_if(is_free[0]), unknown_if(is_free[1])};
    const Sum turn = unknown_if(is_free[2] && turning_ != nullptr);
    bodies_.push_back({velocity, 1 / block.size * turn, block.centre, true});
    on_bodies.push_back(site.scaled([&](const Loading& loading) {
      const bounds::Wrench load = site.load_on(body, loading);
      return dot({load[0], load[1]}, velocity) + load[2] * turn;
    }));
  }
  for (const auto& [body, other, place, normal] : site.contacts()) {
    const SumVector beyond = other < 0 ? SumVector{} : bodies_[other].at(place);
    conditions.cones.push_back({dot(normal, beyond - bodies_[body].at(place))});
  }
}

SumVector Motions::velocity(int triangle, Point place) const {
  const Rigid& block = pieces_[pattern_.piece_of[triangle]];
  const Bend* bend = bend_of_[triangle];
  if (bend == nullptr) return block.at(place);
  const Point chord = bend->to - bend->from;
  const double share = cross(chord, place - bend->from) / cross(chord, bend->apex - bend->from);
  return block.at(place - share * (bend->apex - block.centre));
}

SumVector Motions::velocity_beyond(int edge, Point place) const {
  if (!meshed_.edges[edge].on_boundary()) return velocity(meshed_.edges[edge].right, place);
  const int body = meshed_.beyond[edge].body;
  return body < 0 ? SumVector{} : bodies_[body].at(place);
}

void Motions::add_weight(int triangle) {
  const int piece = pattern_.piece_of[triangle];
  if (!pieces_[piece].moves) return;
  add_work(weights[piece], pattern_.site().scaled([&](const Loading& loading) {
    return meshed_.mesh.area(triangle) *
           bounds::Domain::body_force(meshed_.cell(triangle), loading);
  }),
           velocity(triangle, meshed_.mesh.centre(triangle)));
}

bool Motions::may_slip(int edge) const {
  const int left = pattern_.left_of(edge);
  const int right = pattern_.right_of(edge);
  switch (meshed_.beyond[edge].kind) {
    case Boundary::body:
      return true;
    case Boundary::bedrock:
      return pieces_[left].moves && bend_of_[meshed_.edges[edge].left] == nullptr;
    case Boundary::none:
      return turning_ == nullptr && left != right && (pieces_[left].moves || pieces_[right].moves);
    default:
      return false;
  }
}

void Motions::add_edge(int e) {
  const Edge& edge = meshed_.edges[e];
  const Segment line = meshed_.line(edge);
  const bool slips = may_slip(e);
  if (!slips && !pieces_[pattern_.left_of(e)].moves) return;
  // Between two soils the slip lies in the weaker, and the water presses on the other side.
  const Point middle = line.at(0.5);
  const auto shear_strength = [&](int triangle) {
    const bounds::Line& soil = meshed_.soil(triangle, bounds::Bound::upper).flattest();
    return soil.cohesion(middle.y) + meshed_.overburden(edge.left, middle) * soil.tan_phi();
  };
  const bool lies_beyond = slips && !edge.on_boundary() &&
                           meshed_.cell(edge.left).zone != meshed_.cell(edge.right).zone &&
                           shear_strength(edge.right) < shear_strength(edge.left);
  const bool pushes_own = lies_beyond || meshed_.beyond[e].kind == Boundary::surface;
  for (const double offset : {-1, 1}) {
    const double share = 0.5 + offset * std::sqrt(1.0 / 12);  // Gauss's points
    const auto [fixed, unit] = meshed_.traction_step(e, share);
    if (fixed == Point{} && unit == Point{}) continue;
    add_work(on_surface, {-line.length() / 2 * fixed, -line.length() / 2 * unit},
             pushes_own ? velocity(edge.left, line.at(share)) : velocity_beyond(e, line.at(share)));
  }
  if (!slips) return;
  const bounds::Criterion whole = strength(lies_beyond ? edge.right : edge.left);
  if (whole.cracks() && meshed_.beyond[e].kind != Boundary::body && turning_ == nullptr &&
      aim_.goal != Goal::misfit)
    return add_crack(e, whole.flattest());
  const bounds::Criterion soil =
      whole.on_plane(middle.y, meshed_.roughness(e), meshed_.can_open(e));
  if (turning_ == nullptr) return add_slip(e, middle, line.length(), soil);
  for (const Point end : {line.from, line.to}) add_slip(e, end, line.length() / 2, soil);
}

void Motions::add_slip(int e, Point place, double length, const bounds::Criterion& soil) {
  const Edge& edge = meshed_.edges[e];
  const Point normal = meshed_.normal(edge);
  const SumVector jump = velocity_beyond(e, place) - velocity(edge.left, place);
  Sum opening = dot(normal, jump);
  Sum slip;  // the most that the steps allow
  bool is_smooth = false;
  for (const bounds::Line& line : soil.lines) {
    if (!line.is_upright() && line.is_cohesionless() && line.sin_phi == 0) {
      is_smooth = true;
      continue;
    }
    const bool is_only_slip =
        !line.is_upright() && (soil.lines.size() == 1 || soil.lines[1].is_upright());
    const Sum step = is_only_slip ? conditions.unknown() : conditions.non_negative();
    opening += -line.sin_phi * step;
    steps_ += step;
    if (line.is_upright()) continue;
    slip += line.cos_phi * step;
    dissipation_ += length * line.radius(meshed_.along(edge, 0.5).y, 0) * step;
    sweep_ += length * step;
  }
  if (aim_.goal == Goal::misfit && meshed_.beyond[e].kind != Boundary::body) {
    const Sum size = conditions.unknown();
    misfits[e] = conditions.unknown();
    conditions.cones.push_back({size, misfits[e]});
    conditions.cost += length / pattern_.site().length() * (1 + misfit_bias * e) * size;
    opening += misfits[e];
  }
  if (!is_smooth) conditions.cones.push_back({slip, dot(perpendicular(normal), jump)});
  conditions.zeros.push_back(opening);
}

// With no tension, the envelope ends in a circle. What opens beyond the soil's own flow costs
// nothing.
void Motions::add_crack(int e, const bounds::Line& soil) {
  const Edge& edge = meshed_.edges[e];
  const Segment line = meshed_.line(edge);
  const Point middle = line.at(0.5);
  const SumVector jump = velocity_beyond(e, middle) - velocity(edge.left, middle);
  const Sum speed = conditions.unknown();
  const Sum opening = dot(line.normal(), jump);
  conditions.cones.push_back({speed, jump.x, jump.y});
  conditions.cones.push_back({opening - soil.sin_phi * speed});
  dissipation_ += line.length() * soil.radius(middle.y, 0) / (1 - soil.sin_phi) * (speed - opening);
  sweep_ += line.length() * speed;
}

void Motions::add_goal() {
  const bounds::Domain& site = pattern_.site();
  bounds::Scaled<Sum> work = on_surface;
  for (const auto* part : {&weights, &on_bodies}) {
    for (const auto& [fixed, unit] : *part) {
      work.fixed += fixed;
      work.unit += unit;
    }
  }
  const double unit_force = site.loads().unit_pressure * site.length();
  conditions.cost += idle_cost * steps_;
  if (aim_.goal == Goal::margin) {
    conditions.zeros.push_back(1 / site.length() * sweep_ - 1);
    conditions.cost += 1 / unit_force * (dissipation_ - work.unit);
    return;
  }
  conditions.zeros.push_back(1 / unit_force * work.unit - 1);
  if (aim_.goal == Goal::factor)
    conditions.cost += 1 / (unit_force * meshed_.load_scale) * (dissipation_ - work.fixed);
}

proof::VelocityField Motions::field(const Values& x) const {
  proof::VelocityField field{.factor = pattern_.site().rule().factor};
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) {
    proof::VelocityElement& element = field.elements.emplace_back();
    element.corners = meshed_.mesh.corners(triangle);
    for (int k = 0; k < 3; ++k) element.velocity[k] = velocity(triangle, element.corners[k])(x);
    for (int k = 0; k < 3; ++k)
      element.velocity[3 + k] = (element.velocity[k] + element.velocity[(k + 1) % 3]) / 2;
  }
  for (const Rigid& body : bodies_) field.bodies.push_back({body.velocity(x), body.spin(x)});
  if (pattern_.site().problem().footing) {
    field.footing_velocity = field.bodies.back().velocity;
    field.footing_spin = field.bodies.back().spin;
    field.bodies.pop_back();
  }
  return field;
}

}  // namespace slipline::marking
