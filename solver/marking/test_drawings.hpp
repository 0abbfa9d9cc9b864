#pragma once

// For tests and benchmarks: problems and drawings.

#include <random>

#include <slipline/marking/mark.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/section.hpp>

namespace slipline::marking {

/// Its edges are at x = ±1.
inline Problem strip_on(const Soil& soil, double surcharge = 0) {
  return on_uniform_ground({.width = 2}, soil, surcharge);
}

/// Its toe is at the origin, and it rises to the left.
inline Problem slope_in(const Soil& soil, double height, double run) {
  Problem problem = on_uniform_ground({}, soil);
  problem.footing.reset();
  problem.ground.surface = {{-run, height}, {0, 0}};
  return problem;
}

/// A wedge under that strip, and a fan of blocks out to the surface on its right.
inline HandMechanism fan_of_blocks(int blocks, double depth = 1, double growth = 1) {
  HandMechanism mechanism{{{{-1, 0}}}};
  const double first = std::atan2(depth, 1);
  for (int i = 1; i < blocks; ++i) {
    const double share = blocks == 2 ? 0 : (i - 1.0) / (blocks - 2);
    const Point corner = Point{1, 0} + std::hypot(1, depth) * std::pow(growth, share) *
                                           direction(pi + first + share * pi / 2);
    mechanism.lines[0].push_back(corner);
    mechanism.lines.push_back({{1, 0}, corner});
  }
  mechanism.lines[0].push_back({std::max(2 * mechanism.lines[0].back().x - 1, 2.0), 0});
  return mechanism;
}

/// Cases with layers, water, slopes and walls, and drawings on them that may or may not work.
class RandomDrawings {
 public:
  explicit RandomDrawings(unsigned seed) : engine_(seed) {
    problem = seed % 3 == 0 ? strip_on(soil(), chance(0.6) ? within(1, 30) : 0)
                            : slope_in(soil(), 2, seed % 3 == 1 ? within(0.5, 4) : 0);
    Ground& ground = problem.ground;
    if (chance(0.5)) {
      ground.layers[0].thickness = within(0.4, 3);
      ground.layers.push_back({soil()});
    }
    if (chance(0.3)) {
      ground.layers.back().thickness = within(2.5, 4);
      ground.layers.push_back({.rigid = true});
    }
    if (chance(0.3)) ground.water_depth = within(0, 2.5);
    if (problem.footing) {
      problem.footing->roughness = chance(0.5) ? 1 : chance(0.5) ? 0 : 0.5;
      return;
    }
    if (!ground.water_depth && chance(0.2)) ground.water_table = {{-5, 1.2}, {0, 0}};
    if (chance(0.3)) problem.pressures = {{-6, {}, within(2, 10), true}};
    factor = chance(0.6)   ? proof::Factor::strength
             : chance(0.7) ? proof::Factor::weight
                           : proof::Factor::kh;
    if (seed % 3 == 1 || chance(0.4)) return;
    factor = proof::Factor::load;
    problem.pressures.clear();
    problem.bodies = {{.outline = {{0, 0}, {0.3, 0}, {0.3, 2}, {0, 2}},
                       .roughness = chance(0.5) ? 0 : within(0.2, 1),
                       .fixed_y = true,
                       .fixed_rotation = true,
                       .force = {chance(0.5) ? 10.0 : -10.0, 0}}};
  }

  HandMechanism mechanism() {
    const Point start = problem.footing ? Point{-1, 0} : Point{};
    if (chance(0.3)) {
      return {{},
              Arc{problem.footing ? Point{within(0.5, 2), within(0, 1.5)}
                                  : Point{within(-2, 1), within(2, 5)},
                  start}};
    }
    if (problem.footing)
      return typed(fan_of_blocks(static_cast<int>(within(2, 7)), within(0.7, 1.8), within(1, 2)));
    const double crest = problem.ground.surface.front().x;
    const Point top{crest - within(0.5, 3), 2};
    if (chance(0.4)) return typed({{{start, top}}});
    const Point bend{within(0.3, 0.7) * top.x, within(-0.4, 0.6)};
    return typed({{{start, bend, top}, {bend, {crest, 2}}}});
  }

  HandField field() {
    const Point corner = problem.footing ? Point{1, 0} : Point{};
    HandField drawn{{{corner, corner + Point{0, -2}}}};
    for (int i = static_cast<int>(within(0, 3)); i > 0; --i)
      drawn.lines.push_back({corner, corner + Point{within(-2, 2), -2}});
    if (problem.footing) {
      for (std::size_t i = drawn.lines.size(); i-- > 0;)
        drawn.lines.push_back(mirrored(drawn.lines[i]));
    } else {
      const Point crest = problem.ground.surface.front();
      drawn.lines.push_back({corner, {-3, 0}});
      drawn.lines.push_back({crest, crest + Point{chance(0.5) ? 0 : within(-1, 0), -1}});
    }
    for (const Pressure& pressure : problem.pressures)
      drawn.lines.push_back({{pressure.from.value_or(0), 2}, {pressure.from.value_or(0), 1}});
    if (!problem.bodies.empty()) drawn.lines.push_back({{0.3, 0}, {0.3, -1}});
    return drawn;
  }

  Problem problem;
  proof::Factor factor = proof::Factor::load;

 private:
  double within(double low, double high) { return low + (high - low) * (engine_() % 10'000) / 1e4; }
  bool chance(double share) { return within(0, 1) < share; }
  Soil soil() {
    const double phi = chance(0.5) ? 0 : within(5, 30);
    return {.c = phi > 20 && chance(0.3) ? 0 : within(15, 40),
            .c_gradient = chance(0.15) ? within(1, 5) : 0,
            .phi = phi,
            .gamma = within(16, 20),
            .tension = !chance(0.15)};
  }
  /// With each point off by what three digits may be.
  HandMechanism typed(HandMechanism mechanism) {
    for (Polyline& line : mechanism.lines) {
      for (Point& point : line) point = point + Point{within(-0.003, 0.003), within(-0.003, 0.003)};
    }
    return mechanism;
  }

  std::mt19937 engine_;
};

}  // namespace slipline::marking
