#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/bounds/screening.hpp>
#include <slipline/bounds/site.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::bounds {
namespace {

bool cohesionless(const Stratum& soil) { return soil.c_top == 0 && soil.c_gradient == 0; }

// Cohesionless soil ravels from a face steeper than φ, and its crest cannot carry a surcharge.
bool face_ravels(const Site& site, const Slope& slope) {
  const Problem& problem = site.problem();
  const bool footing_at_crest = problem.footing && slope.setback == 0;
  if (site.strata().front().c_top == 0 && problem.ground.surcharge > 0 && !footing_at_crest)
    return true;
  const double face_top = footing_at_crest && slope.angle == 90 ? site.base_centre().y : 0;
  const double face_bottom = std::max(-slope.height, site.box().low.y);
  const std::vector<Stratum>& strata = site.strata();
  for (std::size_t i = 0; i < strata.size(); ++i) {
    const double bottom =
        i + 1 < strata.size() ? std::max(strata[i + 1].top, face_bottom) : face_bottom;
    const bool exposed = std::min(strata[i].top, face_top) > bottom + 1e-9 * site.length();
    if (exposed && cohesionless(strata[i]) && strata[i].weight > 0 &&
        strata[i].sin_phi < std::sin(radians(slope.angle))) {
      return true;
    }
  }
  return false;
}

bool base_slides(const Site& site, const Footing& footing) {
  const double inclination = std::abs(site.problem().load.inclination);
  const Stratum& soil = site.strata().front();
  return inclination > 0 && footing.depth == 0 && footing.roughness * soil.c_top == 0 &&
         std::tan(radians(inclination)) >= footing.roughness * soil.tan_phi() * (1 - 1e-12);
}

// Beyond these ratios, rounding would hide one part of the geometry beside another.
void require_meshable(const Problem& problem) {
  const auto& slope = problem.ground.slope;
  const double length = problem.footing ? problem.footing->width : slope.value().height;
  const char* reference = problem.footing ? "the footing's width" : "the slope's height";
  const auto check = [&](std::string_view field, double size, bool may_be_large = false) {
    if (size > 0 && size < 1e-8 * length) {
      throw InputError(field, size,
                       fmt::format("is too small to mesh: below 1e-8 of {}", reference));
    }
    if (size > 1e5 * length && !may_be_large) {
      throw InputError(field, size,
                       fmt::format("is too large to mesh: above 1e5 times {}", reference));
    }
  };
  const std::vector<Layer>& layers = problem.ground.layers;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    check(fmt::format("layer {} thickness", i + 1), layers[i].thickness.value_or(0), true);
  }
  if (problem.footing) check("depth", problem.footing->depth);
  if (!slope) return;
  check("slope height", slope->height);
  if (problem.footing) check("slope setback", slope->setback);
  if (slope->height > 1e5 * length * std::tan(radians(slope->angle))) {
    throw InputError("slope angle", slope->angle, "is too gentle to mesh; leave the slope out");
  }
}

}  // namespace

void require_supported(const Problem& problem) {
  validate(problem);
  require_meshable(problem);
  if (problem.footing && problem.footing->shape != Shape::strip) {
    const Shape shape = problem.footing->shape;
    throw InputError("shape", name(shape),
                     fmt::format("bounds takes only a strip; slipline {} can model this shape, but "
                                 "only on level, uniform ground",
                                 shape == Shape::circle ? "solve" : "footing"));
  }
  const std::vector<Layer>& layers = problem.ground.layers;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const Soil& soil = layers[i].soil;
    if (!layers[i].rigid && soil.dilation && *soil.dilation != soil.phi) {
      throw InputError(
          layers.size() > 1 ? fmt::format("layer {} dilation", i + 1) : "dilation", *soil.dilation,
          "the bound theorems need dilation = phi; slipline solve estimates other cases");
    }
  }
}

std::optional<Status> evident_outcome(const Site& site) {
  const Problem& problem = site.problem();
  if (problem.ground.slope && face_ravels(site, *problem.ground.slope))
    return Status::fails_unloaded;
  if (problem.footing) {
    const Stratum& soil = site.stratum_at(site.base_centre().y);
    const bool unconfined = problem.ground.surcharge + site.weight_above(site.base_centre()) == 0;
    if (cohesionless(soil) && unconfined && soil.weight * soil.sin_phi == 0)
      return Status::no_strength;
    if (base_slides(site, *problem.footing)) return Status::slides;
    return std::nullopt;
  }
  const bool uniform = site.strata().size() == 1 && problem.ground.surcharge == 0;
  if (site.stress_scale(1) == 0 ||
      (uniform && problem.ground.layers.front().soil.phi >= problem.ground.slope.value().angle)) {
    return Status::never_fails;
  }
  return std::nullopt;
}

}  // namespace slipline::bounds
