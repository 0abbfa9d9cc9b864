#include <algorithm>
#include <limits>

#include <slipline/classical/blocks.hpp>
#include <slipline/classical/exact.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::classical {
namespace {

constexpr int sectors = 24;

// The derivative by the ray's angle, from its two neighbours on each side, to fourth order.
template <class Value>
auto rate_at(std::size_t i, double step, const Value& value) {
  return (8 * (value(i + 1) - value(i - 1)) - (value(i + 2) - value(i - 2))) / (12 * step);
}

// Measured on the finished geometry, apart from the equations that made it.
struct FanCheck {
  double equilibrium = 0;  // stress depends on the angle alone, so dσ/dθ · n must vanish
  double spiral = 0;       // the velocity must lean from the slip surface by φ
};

FanCheck check_fan(const Setting& setting) {
  constexpr int steps = 2000;
  const Spiral spiral = integrate_spiral(setting, setting.width, 1, steps);
  const std::vector<double> means = integrate_mean_stress(setting, spiral);
  const double step = pi / 2 / steps;
  FanCheck found;
  for (std::size_t i = 2; i + 2 <= steps; i += 20) {
    const Point normal = perpendicular(spiral.rays[i].heading);
    const Point force = rate_at(i, step, [&](std::size_t k) {
      return stress_on_ray(setting, means[k], spiral.rays[k].heading).traction(normal);
    });
    found.equilibrium =
        std::max(found.equilibrium, norm(force) / (means[i] + std::numeric_limits<double>::min()));
    const Point tangent =
        rate_at(i, step, [&](std::size_t k) { return spiral.end(spiral.rays[k]); });
    found.spiral = std::max(
        found.spiral,
        std::abs(std::atan2(cross(tangent, normal), dot(tangent, normal)) - radians(setting.phi)));
  }
  return found;
}

// From the fan outwards, with `wedge_work` for c = 1 dissipated round one side's active wedge.
ExactSolution with_fan(const Setting& setting, const Spiral& spiral, const Block& wedge,
                       double wedge_work) {
  const std::vector<double> means = integrate_mean_stress(setting, spiral);
  const Polyline surface = slip_surface(spiral);
  ExactSolution solution{.spiral = spiral, .wedge_slip = wedge_work};
  solution.mechanism.blocks = {wedge};
  solution.stresses = {
      {wedge.outline, stress_on_ray(setting, means.front(), spiral.rays.front().heading)}};
  for (std::size_t i = 0; i < spiral.rays.size(); ++i) {
    const std::size_t next = std::min(i + 1, spiral.rays.size() - 1);
    const Point heading = unit(spiral.rays[i].heading + spiral.rays[next].heading);
    const Polygon outline{spiral.edge, surface[i], surface[i + 1]};
    solution.mechanism.blocks.push_back(
        {outline, {(spiral.rays[i].speed + spiral.rays[next].speed) / 2 * perpendicular(heading)}});
    solution.stresses.push_back(
        {outline, stress_on_ray(setting, (means[i] + means[next]) / 2, heading)});
  }

  const Point passive = solution.mechanism.blocks.back().motion.velocity;
  const double passive_work = dot(passive, spiral.outcrop - spiral.end(spiral.rays.back()));
  const double heave = passive.y * (spiral.outcrop.x - spiral.edge.x);
  solution.q_kinematic = (setting.c * (wedge_work + spiral.rays.back().dissipation + passive_work) +
                          setting.surcharge * heave) /
                         spiral.edge.x;
  solution.q_static = solution.stresses.front().stress.yy;
  const FanCheck fan = check_fan(setting);
  const double gap = std::abs(solution.q_kinematic - solution.q_static) /
                     (solution.q_static + std::numeric_limits<double>::min());
  solution.violation = std::max({fan.equilibrium, fan.spiral, gap});

  add_mirror_images(solution.mechanism.blocks, 0);
  for (std::size_t i = 0, half = solution.stresses.size(); i < half; ++i) {
    solution.stresses.push_back(
        {solution.mechanism.blocks[half + i].outline, mirrored(solution.stresses[i].stress)});
  }
  return solution;
}

// The ray's direction does not depend on the fan's size or speed.
Point first_heading(const Setting& setting) {
  return integrate_spiral(setting, setting.width, 1, 1).rays.front().heading;
}

}  // namespace

ExactSolution prandtl_solution(const Setting& setting) {
  const Point down{0, -1};
  const Point ray = first_heading(setting);
  // The hodograph: the fan moves across its first ray, and the jump from the wedge leans from it by
  // φ.
  const double phi = radians(setting.phi);
  const Point jump_heading = std::sin(phi) * perpendicular(ray) - std::cos(phi) * ray;
  const Point fan = intersection({}, perpendicular(ray), down, jump_heading);
  const Spiral spiral = integrate_spiral(setting, setting.width, norm(fan), sectors);
  ExactSolution solution = with_fan(setting, spiral, {{spiral.edge, {}, spiral.tip}, {down}},
                                    dot(fan - down, spiral.edge - spiral.tip));
  // The two half wedges are one.
  const std::size_t half = solution.stresses.size() / 2;
  solution.stresses.erase(solution.stresses.begin() + half);
  solution.mechanism.blocks.erase(solution.mechanism.blocks.begin() + half);
  solution.stresses[0].outline[1] = solution.mechanism.blocks[0].outline[1] = mirrored(spiral.edge);
  return solution;
}

ExactSolution hill_solution(const Setting& setting) {
  // The wedge moves with the fan's first ray, and sinks as fast as the footing.
  const Point across = perpendicular(first_heading(setting));
  const Point velocity = across / -across.y;
  const Spiral spiral = integrate_spiral(setting, setting.width / 2, norm(velocity), sectors);
  return with_fan(setting, spiral, {{spiral.edge, {}, spiral.tip}, {velocity}},
                  dot(velocity, spiral.tip));
}

SpiralBalance balance_spiral(const Setting& setting) {
  const Setting sand{.c = 0, .phi = setting.phi, .surcharge = 1, .width = setting.width};
  const Spiral spiral = integrate_spiral(sand, sand.width, 1, 1);
  const Ray& active = spiral.rays.front();
  const Ray& passive = spiral.rays.back();
  // The normal stress on a ray for each unit of vertical stress in the wedge beside it.
  const auto normal_share = [&](const Ray& ray) {
    const Stress stress = stress_on_ray(sand, 1, ray.heading);
    return dot(stress.traction(perpendicular(ray.heading)), perpendicular(ray.heading)) / stress.yy;
  };
  SpiralBalance balance{active.length, passive.length, 0, normal_share(passive)};
  balance.active_pressure = balance.passive_pressure * std::pow(passive.length / active.length, 2);
  balance.n_q = balance.active_pressure / normal_share(active);
  balance.violation = check_fan(sand).spiral;
  return balance;
}

}  // namespace slipline::classical
