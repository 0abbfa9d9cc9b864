#pragma once

// For tests and benchmarks: random cross-sections, and what must hold for each.

#include <algorithm>
#include <cmath>
#include <random>
#include <string>

#include <fmt/core.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {

/// The same case after x becomes scale × x + shift.x and y becomes |scale| × y + shift.y. Every
/// factor but a footing's q_u stays as it was.
inline Problem transformed(Problem problem, double scale, Point shift) {
  const double size = std::abs(scale);
  const auto move = [&](Point point) { return Point{scale * point.x, size * point.y} + shift; };
  const auto move_all = [&](Polyline& line) {
    std::ranges::transform(line, line.begin(), move);
    if (scale < 0) std::ranges::reverse(line);
  };
  Ground& ground = problem.ground;
  move_all(ground.surface);
  move_all(ground.water_table);
  ground.surcharge *= size;
  ground.kh *= scale / size;
  for (Layer& layer : ground.layers) {
    move_all(layer.bottom);
    layer.soil.c *= size;
    if (layer.thickness) *layer.thickness *= size;
  }
  for (Region& region : ground.regions) {
    move_all(region.outline);
    region.soil.c *= size;
  }
  for (Body& body : problem.bodies) {
    move_all(body.outline);
    body.force = size * Point{scale * body.force.x, size * body.force.y};
  }
  for (Pressure& pressure : problem.pressures) {
    const auto [from, to] =
        std::minmax({move({pressure.from.value(), 0}).x, move({pressure.to.value(), 0}).x});
    pressure = {from, to, size * pressure.value, pressure.dead};
  }
  if (auto& footing = problem.footing) {
    footing->x = move({footing->x, 0}).x;
    footing->width *= size;
    footing->depth *= size;
    problem.load.inclination *= scale / size;
  }
  return problem;
}

inline Problem weakened(Problem problem, double divisor) {
  const auto weaken = [&](Soil& soil) {
    soil.c /= divisor;
    soil.c_gradient /= divisor;
    soil.phi = degrees(std::atan(std::tan(radians(soil.phi)) / divisor));
  };
  for (Layer& layer : problem.ground.layers) weaken(layer.soil);
  for (Region& region : problem.ground.regions) weaken(region.soil);
  return problem;
}

class RandomSection {
 public:
  explicit RandomSection(unsigned seed) : random_(seed) {
    add_surface();
    add_layers();
    Ground& ground = problem.ground;
    if (chance(0.4)) {
      const double depth = chance(0.3) ? sliver() : between(-1, 4);
      for (const Point point : ground.surface)
        ground.water_table.push_back(point - Point{0, depth});
      if (chance(0.6))
        ground.water_table = {{between(-5, 0), between(0, height_)},
                              {between(1, 25), between(-2, 2)}};
    }
    if (chance(0.25)) ground.kh = between(0, 0.15);
    if (chance(0.1)) ground.kv = between(-0.1, 0.1);
    if (chance(0.15)) ground.surcharge = between(1, 20);
    if (chance(0.35)) add_region();
    if (chance(0.45)) add_body();
    if (chance(0.3))
      problem.pressures.push_back(
          {between(-9, -4), between(-3, 0), between(5, 40), chance(0.6) || problem.footing});
    factor = usual_factor(problem);
    if (!problem.footing && chance(0.4))
      factor = chance(0.5) ? Factor::strength : chance(0.6) ? Factor::kh : Factor::weight;
  }

  /// Empty if the case gets a verified bracket or a reason, and an image of it gets the same.
  /// Otherwise what is wrong.
  std::string fault(const Options& given) {
    Options options = given;
    options.factor = factor;
    result = solve(problem, options);
    const double scale = (chance(0.5) ? -1 : 1) * std::pow(10, between(-1, 1));
    const Problem image = transformed(
        problem, scale, std::pow(10, between(0, 4)) * Point{between(-1, 1), between(0, 0.1)});
    const Result other = solve(image, options);
    for (const auto& [solved, found] :
         {std::pair<const Problem*, const Result*>{&problem, &result}, {&image, &other}}) {
      if (std::string why = fault_of(*solved, *found); !why.empty())
        return fmt::format("at scale {}: {}", found == &other ? scale : 1, why);
    }
    if (!result.stress || !other.stress)
      return result.bracket.lower > 0.2 || other.bracket.lower > 0.2
                 ? "only one image has a lower bound"
                 : fault_of_reason(options);
    const double unit = problem.footing ? std::abs(scale) : 1;
    if (unit * result.bracket.lower.value() > other.bracket.upper ||
        unit * result.bracket.upper.value() < other.bracket.lower)
      return "its image's bracket does not overlap it";
    return factor == Factor::strength ? fault_at_safety(options) : "";
  }

  Problem problem{std::nullopt};
  Factor factor = Factor::strength;
  Result result;

 private:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_()) / 0x1p32;
  }
  bool chance(double share) { return between(0, 1) < share; }
  /// As a drawing misses by.
  double sliver() { return (chance(0.5) ? -1 : 1) * std::pow(10, between(-10, -2)); }

  Soil any_soil() {
    Soil soil{.c = between(3, 25), .phi = between(15, 38), .gamma = between(16, 21)};
    if (chance(0.25))
      soil = {
          .c = between(25, 70), .c_gradient = chance(0.3) ? between(0, 3) : 0, .gamma = soil.gamma};
    if (soil.phi > 28 && chance(0.3)) soil.c = 0;
    if (chance(0.3)) soil.gamma_sat = soil.gamma + 2;
    if (chance(0.1)) soil.ru = between(0, 0.4);
    soil.tension = !chance(0.1);
    return soil;
  }

  void add_surface() {
    Polyline& surface = problem.ground.surface = {{0, height_}};
    const int pieces = 1 + static_cast<int>(between(0, 4));
    for (int i = 1; i <= pieces; ++i) {
      const double y = i == pieces ? 0 : height_ * (1 - (i + between(-1.2, 0.8)) / pieces);
      const bool is_step = chance(0.15) && (i == 1 || surface.back().x != surface[i - 2].x);
      surface.push_back({surface.back().x + (is_step ? 0 : between(1, 3) * height_ / pieces), y});
    }
  }

  void add_layers() {
    Ground& ground = problem.ground;
    ground.layers = {{any_soil()}};
    for (int more = static_cast<int>(between(0, 4)); more > 0; --more) {
      Layer& above = ground.layers.back();
      const double level = height_ - between(2, 4) * static_cast<double>(ground.layers.size());
      if (chance(0.3)) {
        above.thickness = chance(0.2) ? std::abs(sliver()) : between(1, 5);
      } else {
        above.bottom = {{between(-8, 0), level + between(-2, 2)},
                        {between(1, 25), level + between(-3, 2)}};
        if (chance(0.3))
          above.bottom.back() = ground.surface.back() + Point{std::abs(sliver()), sliver()};
      }
      ground.layers.push_back({any_soil()});
    }
    if (chance(0.5)) return;
    ground.layers.back().bottom = {{-5, between(-9, -3)}, {20, between(-9, -3)}};
    ground.layers.push_back({.rigid = true});
  }

  void add_region() {
    const Point centre{between(-4, 12), between(-3, height_ - 2)};
    Region& region = problem.ground.regions.emplace_back(Region{.is_void = chance(0.3)});
    if (!region.is_void) region.soil = any_soil();
    const int corners = 3 + static_cast<int>(between(0, 5));
    for (int i = 0; i < corners; ++i)
      region.outline.push_back(centre + between(0.7, 2) *
                                            direction((i + between(0, 0.4)) * 2 * pi / corners));
  }

  void add_body() {
    const double width = between(0.8, 3);
    const double x = between(-5, 0) - width / 2;
    if (chance(0.35)) {
      problem.footing = Footing{.width = width, .depth = chance(0.5) ? between(0, 1) : 0, .x = x};
      problem.load.inclination = chance(0.3) ? between(0, 10) : 0;
      return;
    }
    const bool is_wall = chance(0.6);
    const Point toe = problem.ground.surface.back();
    const Point low = is_wall
                          ? toe - Point{width, between(0.2, 1.5)}
                          : Point{x, height_ - (chance(0.5) ? std::abs(sliver()) : between(0, 3))};
    const double high = between(1, 4);
    Body body{.outline = {low, low + Point{width, 0}, low + Point{between(0.5, 1) * width, high},
                          low + Point{0, high}},
              .gamma = 24,
              .roughness = chance(0.2) ? 0 : std::min(between(0.3, 1.5), 1.0),
              .bonded = chance(0.15),
              .fixed_x = chance(0.15),
              .fixed_rotation = chance(0.3)};
    if (chance(0.6))
      body.force =
          is_wall && !body.fixed_x ? Point{between(-30, 30), 0} : Point{0, -between(10, 100)};
    body.dead = chance(0.3);
    problem.bodies.push_back(body);
  }

  static std::string fault_of(const Problem& solved, const Result& found) {
    if (has_no_collapse_load(found.status)) return found.reason.empty() ? "it has no reason" : "";
    const bool is_failing = found.factor == Factor::strength ? found.bracket.upper.value_or(1) < 0.5
                                                             : !found.reason.empty();
    if (!found.stress && is_failing) return "";
    if (!found.stress || !found.velocity)
      return fmt::format("it has no {} bound", found.stress ? "upper" : "lower");
    if (found.bracket.lower > found.bracket.upper) return "its bounds cross";
    return verify(solved, *found.stress).fault + verify(solved, *found.velocity).fault;
  }

  /// Ground that is said to fail must have no verified stress field, and ground that is only
  /// suspected no more than a slim margin.
  [[nodiscard]] std::string fault_of_reason(Options options) const {
    if (result.status == Status::never_fails || result.status == Status::no_strength ||
        result.status == Status::slides || factor == Factor::strength ||
        result.reason.find("any earthquake") != std::string::npos)
      return "";
    Problem unloaded = problem;
    if (factor == Factor::kh) unloaded.ground.kh = 0;
    if (factor == Factor::load) {
      unloaded.footing.reset();
      unloaded.load = {};
      std::erase_if(unloaded.pressures, [](const Pressure& pressure) { return !pressure.dead; });
      for (Body& body : unloaded.bodies) body.force = body.dead ? body.force : Point{};
    }
    options.factor = Factor::strength;
    return problem.footing.value_or(Footing{}).depth == 0 &&
                   solve(unloaded, options).bracket.lower >
                       (result.status == Status::fails_unloaded ? 1 : 1.05)
               ? "it stands, but " + result.reason
               : "";
  }

  /// With no load but weight, the factor on weight is at least 1 where the ground is proved to
  /// stand, and at most 1 where it is proved to fail.
  [[nodiscard]] std::string fault_at_safety(Options options) const {
    const auto [lower, upper, elements] = result.bracket;
    if (problem.ground.surcharge > 0 || !problem.pressures.empty() || !problem.bodies.empty() ||
        lower < 0.6)
      return "";
    options.factor = Factor::weight;
    options.max_elements = 1;
    const Result standing = solve(weakened(problem, lower.value()), options);
    const Result failing = solve(weakened(problem, upper.value()), options);
    if (standing.bracket.upper.value_or(1) < 1 || standing.status == Status::fails_unloaded)
      return "its weight fails it at the lower bound";
    return failing.bracket.lower > 1.0 || failing.status == Status::never_fails
               ? "it carries its weight at the upper bound"
               : "";
  }

  std::mt19937 random_;
  double height_ = between(3, 10);
};

}  // namespace slipline::bounds
