#include <algorithm>
#include <cmath>

#include <slipline/bounds/envelope/evidence.hpp>
#include <slipline/domain/domain.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {
namespace {

// In widths. Beyond it a bound's allowance, which is a pressure, could be a large moment.
constexpr double longest_arm = 1e6;

// The footing's motion that does work with (V, H, M).
Point3 motion_of(const VelocityField& field) {
  return {-field.footing_velocity.y, field.footing_velocity.x, -field.footing_spin};
}
Point3 motion_of(const SolidVelocity& field) {
  return {-field.footing_velocity.y, field.footing_velocity.x, -field.footing_spin.z};
}

VelocityField moved_alone(VelocityField field, Point3 motion) {
  for (VelocityElement& element : field.elements) element = {element.corners};
  std::ranges::fill(field.bodies, BodyMotion{});
  field.footing_velocity = {motion.y, -motion.x};
  field.footing_spin = -motion.z;
  return field;
}
SolidVelocity moved_alone(SolidVelocity field, Point3 motion) {
  for (auto& element : field.elements) std::ranges::fill(element.nodes, Point3{});
  field.footing_velocity = {motion.y, -motion.x, 0};
  field.footing_spin = {0, 0, -motion.z};
  return field;
}

LoadPlane plane_of(const Load& load, Plane plane, double vertical) {
  if (plane == Plane::hm) return {{vertical, 0, 0}, {0, 1, 0}, {0, 0, 1}, &Point3::y, &Point3::z};
  if (plane == Plane::vh) return {{}, {1, 0, load.eccentricity}, {0, 1, 0}, &Point3::x, &Point3::y};
  return {{}, {1, std::tan(radians(load.inclination)), 0}, {0, 0, 1}, &Point3::x, &Point3::z};
}

}  // namespace

Evidence::Evidence(const Problem& problem, Plane plane, double vertical)
    : sandwich{plane_of(problem.load, plane, vertical), {}, {{{-1, 0, 0}, 0}}},
      problem_(problem),
      is_symmetric_(bounds::is_symmetric(along({})) && problem.ground.kh == 0) {
  problem_.load = direction_of(plane == Plane::hm ? Point3{1, 0, 0} : sandwich.plane.first);
  // The overburden, as a pressure everywhere, is a stress field of any level ground.
  if (is_solid(problem_))
    add(resultant(along({}),
                  Domain(as_strip(problem_)).overburden(-problem.footing.value().depth)));
}

Problem Evidence::along(const Load& load) const {
  Problem problem = problem_;
  problem.load = load;
  return problem;
}

void Evidence::add(Point3 load) {
  sandwich.carried.push_back(load);
  if (is_symmetric_) sandwich.carried.push_back({load.x, -load.y, -load.z});
}

void Evidence::add(Point3 motion, double resistance) {
  sandwich.limits.push_back({motion, resistance});
  if (is_symmetric_) sandwich.limits.push_back({{motion.x, -motion.y, -motion.z}, resistance});
}

// A footing on the surface can also slide or tip over ground at rest. The verifier turns down
// whatever this footing, or this field's symmetry, does not allow.
template <class Field>
void Evidence::add_mechanism(const Field& field, Point3 load) {
  add(motion_of(field), dot(motion_of(field), load));
  const Footing& footing = problem_.footing.value();
  if (has_rigid_limits_ || footing.depth > 0) return;
  const double friction = footing.roughness * std::tan(radians(soil_under_base(problem_).phi));
  const Problem probe = along({.inclination = 80});
  const auto attempt = [&](Point3 motion) {
    const proof::Work work = work_of(probe, moved_alone(field, motion));
    if (!work.verdict.valid()) return false;
    add(motion, dot(motion, resultant(probe, (work.resistance + work.doubt) / work.unit_work)));
    return has_rigid_limits_ = true;
  };
  for (const double side : {1, -1}) {
    attempt({-friction, side, 0});
    // A circle's polygon reaches beyond it.
    for (const double beyond : {1.0, 1.01, 1.03, 1.1}) {
      if (attempt({-beyond * footing.width / 2, 0, side})) break;
    }
  }
}

// A bound is a little less than its field's load. That must be a small step in the moment too.
void Evidence::add_stress_field(const Ray& ray) {
  const double lower = ray.result->bracket.lower.value_or(0);
  if (lower > 0 && std::abs(ray.load.eccentricity) <= longest_arm * problem_.footing.value().width)
    add(resultant(along(ray.load), lower));
}

void Evidence::take(const Ray& ray) {
  envelope.rays.push_back(ray);
  const Result& result = *ray.result;
  const auto at = [&](double pressure) { return resultant(along(ray.load), pressure); };
  add_stress_field(ray);
  if (result.velocity) add_mechanism(*result.velocity, at(result.bracket.upper.value()));
  if (result.solid_velocity)
    add_mechanism(*result.solid_velocity, at(result.bracket.upper.value()));
}

void Evidence::take_light_load(const Ray& ray) {
  envelope.light_load = ray;
  add_stress_field(ray);
}

void Evidence::draw() {
  envelope.plane = sandwich.plane;
  envelope.inner = sandwich.inner();
  const std::vector<Sandwich::Opening> openings = sandwich.openings();
  if (openings.empty() || !sandwich.is_closed()) return;
  envelope.outer = sandwich.outer();
  envelope.gap = openings.front().gap;
}

}  // namespace slipline::bounds
