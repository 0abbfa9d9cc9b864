#include <algorithm>

#include <fmt/core.h>

#include <slipline/characteristics/reduction.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/uniform_ground.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::characteristics {
namespace {

void refuse_slope(const Problem& problem, const Slope& slope) {
  const std::string other = bounds_tool();
  if (slope.setback > 0) {
    throw InputError("slope setback", slope.setback,
                     fmt::format("slip lines need the footing at the crest; {}", other));
  }
  if (problem.footing->depth > 0) {
    throw InputError(
        "depth", problem.footing->depth,
        fmt::format("at a slope, slip lines need the footing on the surface; {}", other));
  }
}

void refuse_unmodelled(const Problem& problem) {
  const Footing& footing = *problem.footing;
  if (footing.shape == Shape::square || footing.shape == Shape::rectangle) {
    throw InputError("shape", name(footing.shape),
                     fmt::format("slip lines solve a strip or a circle; {}{}",
                                 worded("slipline footing has formulas for this shape, and ", ""),
                                 bounds_tool("brackets it")));
  }
  const bool circle = footing.shape != Shape::strip;
  const std::string other =
      worded(circle ? "slipline footing has formulas for it, and " : "", "") + bounds_tool();
  const Load& load = problem.load;
  if (load.eccentricity != 0 || load.eccentricity_length != 0) {
    throw InputError(load.eccentricity != 0 ? "eccentricity" : "eccentricity_length",
                     load.eccentricity != 0 ? load.eccentricity : load.eccentricity_length,
                     fmt::format("slip lines cannot be told where the load acts; {}", other));
  }
  if (circle && load.leans()) {
    throw InputError("inclination", std::copysign(whole_inclination(load), load.inclination),
                     fmt::format("a circle needs a vertical load; {}", other));
  }
  const std::string as_strip = fmt::format("slip lines model it only beside a strip{}",
                                           worded(", and so does slipline bounds", ""));
  if (circle && problem.ground.kh != 0) throw InputError("kh", problem.ground.kh, as_strip);
  if (const auto& slope = problem.ground.slope) {
    if (circle) throw InputError("slope angle", slope->angle, as_strip);
    refuse_slope(problem, *slope);
  }
}

// `strength` is 0 if the soil at the surface has none, and gains none with depth.
void refuse_beside_curve(const Problem& problem, const StrengthCurve& curve, double strength) {
  const std::string why =
      "on a curved envelope, slip lines need a vertical load and level ground at rest; " +
      bounds_tool();
  if (problem.load.inclination != 0) throw InputError("inclination", problem.load.inclination, why);
  if (problem.ground.kh != 0) throw InputError("kh", problem.ground.kh, why);
  if (const auto& slope = problem.ground.slope) throw InputError("slope angle", slope->angle, why);
  if (strength == 0 && std::isinf(curve.steepest())) {
    throw InputError(
        "with no weight or surcharge, the failure zone on this curve has no end; give it gamma or "
        "a "
        "surcharge");
  }
}

// The ground as uniform_ground() sees it, but for a slope and an earthquake.
struct ShakenGround : UniformGround {
  double inertia = 0;  // of the soil below the base, towards +x, kN/m³
  double drag = 0;     // of the surcharge, kPa
};

ShakenGround shaken_ground(const Problem& problem) {
  validate(problem);
  ShakenGround ground{uniform_ground(level_and_still(problem))};
  ground.soil = as_solved(ground.soil, problem.footing->shape == Shape::strip);
  const double kv = problem.ground.kv;
  const bool is_submerged = problem.ground.water_depth && !ground.water_below_base;
  const double weight = ground.soil.gamma + (is_submerged ? water_unit_weight : 0);
  const double overburden = ground.surcharge + ground.water_pressure;
  ground.inertia = problem.ground.kh * weight;
  ground.drag = problem.ground.kh * overburden;
  ground.soil.gamma += kv * weight;
  ground.surcharge += kv * overburden;
  if (ground.soil.gamma < 0 || ground.surcharge < 0)
    throw InputError("kv", kv, "lifts the soil below the water table, which then floats");
  return ground;
}

// `sign` is that of x. The surcharge lies on level ground alone.
Flank flank_of(const Reduced& reduced, const ShakenGround& ground, double davis, double sign) {
  const double slope = sign > 0 && reduced.slope ? radians(reduced.slope->angle) : 0;
  const double unit = reduced.stress_unit;
  Flank flank{reduced.medium, slope > 0 ? 0 : ground.surcharge / unit};
  if (slope == 0 && ground.inertia == 0 && ground.drag == 0) return flank;
  Medium& medium = flank.medium;
  medium.cohesion = davis * ground.soil.c / unit + flank.surcharge * medium.tan_phi;
  const Point weight = reduced.length_unit / unit * Point{sign * ground.inertia, ground.soil.gamma};
  Loading loading{.weight = {weight.x, 0},
                  .submerged_weight = {weight.x, 0},
                  .subtracted_weight = weight.y,
                  .own_gradient = davis * ground.soil.c_gradient * reduced.length_unit / unit,
                  .outwards = direction(slope),
                  .traction = {slope > 0 ? 0 : sign * ground.drag / unit, 0}};
  const bool is_uniform = loading.own_gradient == 0;
  const bool leans_alike = std::abs(cross(weight, {loading.traction.x, flank.surcharge})) <=
                           1e-14 * weight.y * flank.surcharge;
  const bool grows_alike = is_uniform || (slope == 0 && flank.surcharge == 0);
  loading.covered = ground.soil.c == 0 && medium.gradient > 0 && leans_alike && grows_alike;
  loading.straight = loading.covered || (is_uniform && weight == Point{});
  if (loading.covered) {
    const Point normal = loading.inwards();
    const double pressure = dot(weight, normal);
    loading.traction =
        (weight - pressure * normal) / (pressure * medium.tan_phi + loading.own_gradient);
  }
  medium.loading = loading;
  return flank;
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
  const ShakenGround ground = shaken_ground(problem);
  refuse_unmodelled(problem);
  const Footing& footing = *problem.footing;
  Soil soil = ground.soil;
  const std::optional<StrengthCurve> curve = curve_of(soil);
  if (curve) soil = scale_of(soil, *curve);
  const double davis = davis_factor(soil);
  const double tan_phi = davis * std::tan(radians(soil.phi));
  const double length = footing.width / 2;
  const double cohesion = davis * soil.c + ground.surcharge * tan_phi;
  const double gradient = (davis * soil.c_gradient + soil.gamma * tan_phi) * length;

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
  if (curve) {
    refuse_beside_curve(problem, *curve, unit);
    if (unit > 0)
      reduced.medium.bend = std::make_shared<const Bend>(Bend{*curve, unit, footing.roughness});
  }
  reduced.slope = problem.ground.slope;
  reduced.soil = ground.soil;
  const bool is_tilted = reduced.slope || ground.inertia != 0 || ground.drag != 0;
  if (tan_phi > 0 || is_tilted) reduced.water_below_base = ground.water_below_base;
  if (unit > 0 && (is_tilted || reduced.inclination != 0))
    reduced.flanks = {flank_of(reduced, ground, davis, 1), flank_of(reduced, ground, davis, -1)};
  if (unit == 0 && is_tilted && (soil.gamma > 0 || ground.surcharge > 0))
    throw InputError("the ground has no strength, so it flows with no load on the footing");
  if (reduced.medium.tip > 0)
    reduced.notes.emplace_back(
        "The cone is taken to be in place, in level ground that its entry has not disturbed.");
  if (ground.note) reduced.notes.push_back(*ground.note);
  if (reduced.is_estimate) reduced.notes.push_back(davis_note(on_uniform_ground(footing, soil)));
  return reduced;
}

double sliding_pressure(const Reduced& reduced) {
  // V tan i = r (c + V tan φ), with the soil's own cohesion c.
  const double tan_phi = reduced.medium.tan_phi;
  const double cohesion =
      reduced.stress_unit * reduced.medium.cohesion - reduced.surcharge * tan_phi;
  if (cohesion <= 1e-14 * reduced.stress_unit) return 0;
  return reduced.roughness * cohesion /
         (std::tan(std::abs(reduced.inclination)) - reduced.roughness * tan_phi);
}

}  // namespace slipline::characteristics
