#include <cmath>
#include <vector>

#include <slipline/model/angle.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline {
namespace {

std::vector<Soil*> less_dilatant_soils(Problem& problem) {
  std::vector<Soil*> soils;
  const auto add = [&](Soil& soil) {
    if (soil.dilation.value_or(soil.phi) < soil.phi) soils.push_back(&soil);
  };
  for (Layer& layer : problem.ground.layers) {
    if (!layer.rigid) add(layer.soil);
  }
  for (Region& region : problem.ground.regions) {
    if (!region.rigid && !region.is_void) add(region.soil);
  }
  return soils;
}

void weaken(Soil& soil) {
  const double factor = davis_factor(soil);
  soil.c *= factor;
  soil.c_gradient *= factor;
  const auto reduced = [&](double phi) {
    return degrees(std::atan(factor * std::tan(radians(phi))));
  };
  soil.phi = reduced(soil.phi);
  if (soil.phi_residual) soil.phi_residual = reduced(*soil.phi_residual);
  if (soil.c_residual) *soil.c_residual *= factor;
  soil.dilation.reset();
}

}  // namespace

double davis_factor(const Soil& soil) {
  if (soil.dilation.value_or(soil.phi) == soil.phi) return 1;
  const double phi = radians(soil.phi);
  const double psi = radians(*soil.dilation);
  return std::cos(psi) * std::cos(phi) / (1 - std::sin(psi) * std::sin(phi));
}

bool dilates_less(const Problem& problem) {
  Problem copy = problem;
  return !less_dilatant_soils(copy).empty();
}

Problem with_davis_strength(Problem problem) {
  for (Soil* soil : less_dilatant_soils(problem)) weaken(*soil);
  return problem;
}

Text davis_note(const Problem& problem) {
  Problem copy = problem;
  std::vector<Text> strengths;
  for (Soil* soil : less_dilatant_soils(copy)) {
    weaken(*soil);
    strengths.push_back(phrase("c* = {:.4g}, φ* = {:.4g}°", kilopascals(soil->c), soil->phi));
  }
  return phrase(
      "Dilation is below φ, so the bound theorems do not apply. This is an estimate, by Davis's "
      "reduced strength: {}.",
      joined(strengths, "; "));
}

}  // namespace slipline
