#include <fmt/core.h>

#include <slipline/viz/problem_text.hpp>

namespace slipline::viz {

std::string describe(const Problem& problem) {
  const Footing& footing = *problem.footing;
  const Soil& soil = problem.ground.layers.back().soil;
  const char* base = footing.roughness == 1   ? "Rough"
                     : footing.roughness == 0 ? "Smooth"
                                              : "Partly rough";
  std::string text = fmt::format("{} {}, B = {:g} m", base, name(footing.shape), footing.width);
  const auto add = [&](const char* label, double value, const char* unit) {
    if (value != 0) text += fmt::format(", {} {:g}{}", label, value, unit);
  };
  add("roughness", footing.roughness == 1 ? 0 : footing.roughness, "");
  add("depth", footing.depth, " m");
  add("load inclined", problem.load.inclination, "°");
  text += fmt::format("; c = {:g} kPa", soil.c);
  if (soil.c_gradient != 0) text += fmt::format(" + {:g} kPa/m", soil.c_gradient);
  text += fmt::format(", φ = {:g}°, γ = {:g} kN/m³", soil.phi, soil.gamma);
  add("surcharge", problem.ground.surcharge, " kPa");
  if (problem.ground.water_depth)
    text += fmt::format(", water at {:g} m", *problem.ground.water_depth);
  return text;
}

}  // namespace slipline::viz
