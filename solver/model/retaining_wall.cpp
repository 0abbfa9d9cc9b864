#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/model/fields.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/retaining_wall.hpp>
#include <slipline/model/section.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/uniform_ground.hpp>
#include <slipline/model/wording.hpp>

namespace slipline {
namespace {

constexpr double steepest_lean = 89;  // a wall that lies flat has no height

// On a curve, the limits are its steepest slope and its strength under no pressure.
Soil steepest_line(const Soil& soil) {
  const std::optional<StrengthCurve> curve = curve_of(soil);
  if (!curve) return soil;
  return straightened(soil, std::max(curve->shear_at(0), 0.0),
                      std::min(degrees(std::atan(curve->steepest())), steepest_lean));
}

void validate_contact(const RetainingWall& wall, const Soil& soil) {
  require_finite("delta", wall.delta);
  if (std::abs(wall.delta) > soil.phi) {
    throw InputError("delta", wall.delta,
                     fmt::format("must be at most phi, {:g}°, in size: the soil beside a rougher "
                                 "wall shears first",
                                 soil.phi));
  }
  require_non_negative("adhesion", wall.adhesion);
  if (wall.adhesion > soil.c) {
    throw InputError("adhesion", wall.adhesion,
                     fmt::format("must be at most c, {:g} kPa: the soil beside a stickier wall "
                                 "shears first",
                                 soil.c));
  }
  if (wall.delta < 0 && wall.adhesion > 0)
    throw InputError("adhesion", wall.adhesion, "cannot be used with a negative delta");
}

}  // namespace

double RetainingWall::length() const { return height / std::cos(radians(batter)); }

Point RetainingWall::foot() const { return {height * std::tan(radians(batter)), -height}; }

Point EarthProblem::body_force(bool submerged) const {
  const double whole = submerged ? soil.gamma_sat.value_or(soil.gamma) : soil.gamma;
  return {kh * whole, (1 + kv) * whole - (submerged ? water_unit_weight : 0)};
}

std::optional<double> EarthProblem::coefficient(double force) const {
  if (is_cohesive(soil) || surcharge > 0 || !curve_key(soil).empty()) return std::nullopt;
  if (water_depth && !is_submerged()) return std::nullopt;
  const double weight = is_submerged() ? soil.buoyant_weight() : soil.gamma;
  if (weight <= 0) return std::nullopt;
  return 2 * force / (weight * wall.height * wall.height);
}

double EarthProblem::water_force() const {
  const double head = std::max(0.0, wall.height - water_depth.value_or(wall.height));
  return water_unit_weight * head * head / 2 * wall.length() / wall.height;
}

Problem ground_of(const EarthProblem& problem) {
  Problem ground = on_uniform_ground({}, problem.soil, problem.surcharge);
  ground.ground.water_depth = problem.water_depth;
  ground.ground.kh = problem.kh;
  ground.ground.kv = problem.kv;
  return ground;
}

std::string_view name(EarthState state) {
  return state == EarthState::active ? "active" : "passive";
}

void validate(const EarthProblem& problem) {
  validate(ground_of(problem));
  const RetainingWall& wall = problem.wall;
  require_positive("height", wall.height);
  require_within("height", wall.height, 1e-30, 1e30, " m");
  validate_contact(wall, steepest_line(problem.soil));
  require_within("batter", wall.batter, -steepest_lean, steepest_lean, "°");
  require_within("backfill", wall.backfill, -steepest_lean, steepest_lean, "°");
  if (wall.batter - wall.backfill >= 90) {
    throw InputError("backfill", wall.backfill,
                     "falls as steeply as the wall's back, so the wall has no fill on it");
  }
  if (wall.backfill - wall.batter > 90) {
    throw InputError("backfill", wall.backfill,
                     "rises more steeply than the wall's back, so the wall lies in a hollow");
  }
  if (problem.soil.c_gradient > 0 && wall.backfill > 0) {
    throw InputError("c_gradient", problem.soil.c_gradient,
                     "counts from the soil's highest point, and a fill that rises has none; " +
                         bounds_tool("can model a drawn section"));
  }
  if (problem.water_depth && problem.body_force(true).y < 0)
    throw InputError("kv", problem.kv, "lifts the soil below the water table, which then floats");
}

EarthProblem behind_wall(const RetainingWall& wall, const Problem& problem) {
  const Ground& ground = problem.ground;
  const auto refuse = [](const std::string& key, const char* instead) {
    throw InputError(
        fmt::format("{}: earth pressure by slip lines cannot model it; {}", key, instead));
  };
  const char* drawn = "slipline bounds can, with the wall drawn as a [[body]]";

  if (const std::string key = first_section_key(level_and_still(problem)); !key.empty())
    refuse(key, drawn);
  if (ground.layers.size() > 1) refuse("layer 2", drawn);
  if (ground.slope) refuse("slope", "give the slope of the fill as backfill");
  for (const Field& field : problem_fields()) {
    const bool of_footing = field.part == Part::footing || field.part == Part::load;
    if (of_footing && problem.footing && field.value(problem) != field.value({}))
      refuse(field.key, "it belongs to a footing, which slipline solve takes");
  }
  EarthProblem result{
      wall, ground.layers.at(0).soil, ground.surcharge, ground.water_depth, ground.kh, ground.kv};
  validate(result);
  return result;
}

}  // namespace slipline
