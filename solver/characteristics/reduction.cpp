#include <algorithm>

#include <fmt/core.h>

#include <slipline/characteristics/reduction.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/uniform_ground.hpp>

namespace slipline::characteristics {
namespace {

void refuse_unmodelled(const Problem& problem) {
  const Footing& footing = *problem.footing;
  if (footing.shape == Shape::square || footing.shape == Shape::rectangle) {
    throw InputError("shape", name(footing.shape),
                     "slip lines solve a strip or a circle; slipline footing has formulas for this "
                     "shape, and slipline bounds brackets it");
  }
  const bool circle = footing.shape != Shape::strip;
  const char* other = circle
                          ? "slipline footing has formulas for it, and slipline bounds can model it"
                          : "slipline bounds can model it";
  const Load& load = problem.load;
  if (load.eccentricity != 0 || load.eccentricity_length != 0) {
    throw InputError(load.eccentricity != 0 ? "eccentricity" : "eccentricity_length",
                     load.eccentricity != 0 ? load.eccentricity : load.eccentricity_length,
                     fmt::format("slip lines need a central load; {}", other));
  }
  if (circle && load.inclination != 0) {
    throw InputError("inclination", load.inclination,
                     fmt::format("a circle needs a vertical load; {}", other));
  }
}

double displaced_weight(const UniformGround& ground, double tip) {
  const double submerged = std::max(0.0, tip - ground.water_below_base.value_or(tip));
  const double lightening = submerged > 0 ? (ground.soil.gamma - ground.soil.buoyant_weight()) *
                                                std::pow(submerged / tip, 3)
                                          : 0;
  return (ground.soil.gamma - lightening) * tip / 3;
}

}  // namespace

Reduced reduce(const Problem& problem) {
  const UniformGround ground = uniform_ground(problem);
  refuse_unmodelled(problem);
  const Footing& footing = *problem.footing;
  const Soil& soil = ground.soil;
  const double davis = davis_factor(soil);
  const double tan_phi = davis * std::tan(radians(soil.phi));
  const double length = problem.load.inclination == 0 ? footing.width / 2 : footing.width;
  const double cohesion = davis * soil.c + ground.surcharge * tan_phi;
  const double gradient = (davis * soil.c_gradient + soil.gamma * tan_phi) * length;
  if (problem.load.inclination != 0 && gradient > 0) {
    throw InputError(
        "inclination", problem.load.inclination,
        "slip lines solve it only where strength does not rise with depth (no c_gradient, "
        "and phi or gamma 0); slipline bounds can model it");
  }

  const double unit = cohesion + gradient;
  Reduced reduced{
      .medium = {std::atan(tan_phi), unit > 0 ? cohesion / unit : 1, unit > 0 ? gradient / unit : 0,
                 footing.shape != Shape::strip, tip_height(footing) / length},
      .stress_unit = unit,
      .length_unit = length,
      .surcharge = ground.surcharge,
      .unit_weight = soil.gamma,
      .roughness = footing.roughness,
      .inclination = radians(problem.load.inclination),
      .width = footing.width,
      .base_depth = footing.depth,
      .water_pressure = ground.water_pressure,
      .buoyancy = displaced_weight(ground, tip_height(footing)),
      .is_estimate = soil.dilation.value_or(soil.phi) < soil.phi};
  if (tan_phi > 0) reduced.water_below_base = ground.water_below_base;
  if (reduced.medium.tip > 0)
    reduced.notes.emplace_back(
        "The cone is taken to be in place, in level ground that its entry has not disturbed.");
  if (ground.note) reduced.notes.push_back(*ground.note);
  if (reduced.is_estimate) reduced.notes.push_back(davis_note(on_uniform_ground(footing, soil)));
  return reduced;
}

}  // namespace slipline::characteristics
