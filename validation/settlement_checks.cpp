#include <algorithm>
#include <numbers>
#include <stdexcept>

#include <slipline/bounds/bounds.hpp>
#include <slipline/characteristics/solve.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/settlement/refinement.hpp>
#include <slipline/settlement/settlement.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::validation {
namespace {

using settlement::peak_on_mesh;
using settlement::settle;

constexpr Soil stiff_clay{.c = 50, .young = 20'000};
constexpr Soil silty_sand{.c = 10, .phi = 30, .gamma = 18, .young = 30'000};
constexpr Soil dense_sand{.phi = 45,
                          .gamma = 15.6,
                          .dilation = 15,
                          .young = 30'000,
                          .phi_residual = 35,
                          .softening_slip = 0.004};

double peak_of(const settlement::Curve& curve) {
  if (!curve.is_complete) throw std::runtime_error("a step did not converge");
  return curve.peak().q;
}

double by_slip_lines(const Problem& problem) { return characteristics::solve(problem).q_u; }

Reference beside(const std::string& source, const std::string& name, double value,
                 double tolerance = 0) {
  return {name, "cross-check", source, value, tolerance};
}

/// `side` is −1 if the value must be below the reference, and 1 if above.
Check ordered(const Reference& reference, double side, const std::function<double()>& compute) {
  Check check = compare(reference, compute);
  check.passed = side * (check.computed - reference.value) > 0;
  if (check.passed) check.error = 0;
  return check;
}

void add_plateaus(std::vector<Check>& checks) {
  for (const Shape shape : {Shape::strip, Shape::circle}) {
    for (const auto& [label, soil] :
         {std::pair(" on clay", stiff_clay), {" on c-φ-γ soil", silty_sand}}) {
      const Problem problem = on_uniform_ground({.shape = shape, .width = 2}, soil);
      checks.push_back(
          compare(beside("slip lines", "plateau of a " + std::string(name(shape)) + label,
                         by_slip_lines(problem), 0.02),
                  [&] { return peak_of(settle(problem).curve); }));
    }
  }
  Problem layered = on_uniform_ground({.width = 2}, {.c = 20, .gamma = 17, .young = 8'000});
  layered.ground.layers.insert(layered.ground.layers.begin(),
                               {.soil = silty_sand, .thickness = 1.5});
  checks.push_back(compare(
      beside("the verified lower bound", "plateau on c-φ-γ soil over clay",
             bounds::solve(layered, {.gap = 0.005, .degree = 0}).bracket.lower.value_or(NAN), 0.02),
      [&] { return peak_of(settle(layered).curve); }));
}

// s = π B q (1 − ν²) / 4E, under a smooth base.
Check first_slope() {
  const Problem problem =
      on_uniform_ground({.shape = Shape::circle, .width = 2, .roughness = 0}, stiff_clay);
  const double slope =
      4 * stiff_clay.young.value() / (2 * std::numbers::pi * (1 - usual_poisson * usual_poisson));
  return compare(
      {"first slope of a rigid circle", "closed form", "Boussinesq's rigid punch", slope, 0.02},
      [&] {
        const settlement::CurvePoint first = settle(problem, {.to = 1e-4}).curve.points.at(1);
        return first.q / first.settlement;
      });
}

void add_dilation(std::vector<Check>& checks) {
  const Problem associated = on_uniform_ground({.width = 2}, silty_sand);
  Problem problem = associated;
  problem.ground.layers[0].soil.dilation = 0;
  const settlement::Curve curve = settle(problem).curve;
  const auto peak = [&] { return peak_of(curve); };
  checks.push_back(ordered(beside("slip lines", "with no dilation, below the associated load",
                                  by_slip_lines(associated)),
                           -1, peak));
  checks.push_back(ordered(
      beside("slip lines", "with no dilation, above Davis's estimate", by_slip_lines(problem)), 1,
      peak));
}

void add_softening(std::vector<Check>& checks) {
  const auto in_box = [](double width, double depth) {
    Problem problem = on_uniform_ground({.width = width}, dense_sand);
    problem.ground.layers[0].thickness = depth;
    problem.ground.layers.push_back({.rigid = true});
    return problem;
  };
  // The sizes of the lecture's two tests. The boxes are deeper than any mechanism.
  const Problem narrow = in_box(0.1, 0.49);
  const Problem boxed = in_box(0.5, 4);
  const settlement::Result result = settle(boxed);
  Problem wide = on_uniform_ground({.width = 0.5}, dense_sand);
  const auto peak = [&] { return peak_of(result.curve); };
  const auto n_gamma = [](double q, double width) { return 2 * q / (dense_sand.gamma * width); };
  wide.ground.layers[0].soil.dilation.reset();
  checks.push_back(ordered(beside("slip lines", "softening sand, above the residual load",
                                  by_slip_lines(with_residual_strength(wide))),
                           1, peak));
  checks.push_back(ordered(
      beside("slip lines", "softening sand, below the peak load", by_slip_lines(wide)), -1, peak));
  // If the mesh sets the width of the bands, each halving lowers the peak by 6% or more.
  constexpr double most_change = 0.03;
  checks.push_back(compare(beside("the same solver", "its peak when the elements are halved",
                                  result.coarse.peak().q, most_change),
                           peak));
  checks.push_back(compare(beside("the same solver", "its peak when they are halved again",
                                  result.curve.peak().q, most_change),
                           [&] { return peak_on_mesh(boxed, 2); }));
  checks.push_back(ordered(beside("the same solver", "its N_γ for B = 0.1 m, above that for 0.5 m",
                                  n_gamma(result.curve.peak().q, 0.5)),
                           1, [&] { return n_gamma(peak_on_mesh(narrow, 1), 0.1); }));
}

}  // namespace

Suite settlement_checks() {
  return {"settlement", [] {
            std::vector<Check> checks{first_slope()};
            add_plateaus(checks);
            add_dilation(checks);
            add_softening(checks);
            return checks;
          }};
}

}  // namespace slipline::validation
