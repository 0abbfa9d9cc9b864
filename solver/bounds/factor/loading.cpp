#include <algorithm>
#include <cmath>

#include <slipline/factor/loading.hpp>

namespace slipline::bounds {

Loads::Loads(const Section& section) : dead(section.surcharge.value) {
  const Point gravity{section.kh, -1 - section.kv};
  fixed = {gravity, 1, gravity, 1, 1};
  for (const Zone& zone : section.zones)
    weight =
        std::max({weight, zone.weight(false), section.water_table.empty() ? 0 : zone.weight(true)});
  weight *= section.length;
  const auto add = [&](bool is_dead, double pressure) {
    (is_dead ? dead : live) = std::max(is_dead ? dead : live, pressure);
  };
  for (const Pressure& pressure : section.pressures) add(pressure.dead, pressure.value);
  for (const Block& body : section.bodies) {
    weight = std::max(weight, body.gamma * body.size);
    add(body.dead, norm(body.force) / body.size);
  }
  for (const PointLoad& load : section.supports.loads)
    add(load.dead, norm(load.force) / section.length);
  steady_pressure = unit_pressure = weight + dead + live;
}

Loading Loads::at(double factor) const {
  return {fixed.weight + factor * unit.weight, fixed.water + factor * unit.water,
          fixed.surcharge + factor * unit.surcharge, fixed.dead + factor * unit.dead,
          fixed.live + factor * unit.live};
}

bool has_live_pressure(const Problem& problem) {
  return std::ranges::any_of(problem.pressures,
                             [](const Pressure& one) { return !one.dead && one.value > 0; });
}

bool has_live_load(const Problem& problem) {
  const auto is_live = [](const auto& one) { return !one.dead && one.force != Point{}; };
  return has_live_pressure(problem) || std::ranges::any_of(problem.bodies, is_live) ||
         std::ranges::any_of(problem.line_loads, is_live);
}

bool has_body_force(const Problem& problem) {
  const auto has_force = [](const auto& one) { return one.force != Point{}; };
  return std::ranges::any_of(problem.bodies, has_force) ||
         std::ranges::any_of(problem.line_loads, has_force);
}

bool has_applied_load(const Problem& problem) {
  return problem.ground.surcharge > 0 || has_body_force(problem) ||
         std::ranges::any_of(problem.pressures, [](const Pressure& one) { return one.value > 0; });
}

double open_water_depth(const Problem& problem) {
  const Ground& ground = problem.ground;
  if (!ground.slope || !ground.water_depth || is_drawn(problem)) return 0;
  return std::max(0.0, ground.slope->height - *ground.water_depth);
}

}  // namespace slipline::bounds
