#pragma once

// For tests.

#include <gtest/gtest.h>

#include <slipline/bounds/bounds.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {

/// Layers, water, embedment, a slope, a surcharge and an inclined, eccentric load together.
inline Problem everything() {
  return {Footing{.width = 2, .depth = 0.5, .roughness = 0.6},
          {.inclination = 8, .eccentricity = -0.2},
          {{{{.c = 40, .c_gradient = 3, .gamma = 18}, 1.5},
            {{.c = 8, .phi = 20, .gamma = 19, .gamma_sat = 20}}},
           5,
           1.0,
           Slope{25, 2, 1}}};
}

inline Problem bare_slope(const Soil& soil, double angle, double height = 1) {
  Problem problem = on_uniform_ground({}, soil);
  problem.footing.reset();
  problem.ground.slope = {angle, height};
  return problem;
}

/// The fault found once the problem or the field has been changed.
template <class Field, class Change>
std::string fault_after(Problem problem, Field field, Change change) {
  change(problem, field);
  return verify(problem, field).fault;
}

/// The ends of a bracket that must close to the gap, with fields that pass verification.
struct Ends {
  Ends(const Problem& problem, double gap, int degree = 2)
      : Ends(problem, Options{.gap = gap, .degree = degree}) {}
  Ends(const Problem& problem, const Options& options) : result(solve(problem, options)) {
    EXPECT_EQ(result.status, Status::converged);
    EXPECT_LE(lower, upper);
    EXPECT_LE(upper - lower, options.gap * std::min(std::abs(lower), std::abs(upper)));
    EXPECT_EQ(verify(problem, stress).fault, "");
    EXPECT_EQ(verify(problem, velocity).fault, "");
  }

  [[nodiscard]] testing::AssertionResult holds(double low, double high) const {
    if (lower <= high && upper >= low) return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << lower << " to " << upper << " misses " << low << " to " << high;
  }
  [[nodiscard]] testing::AssertionResult holds(double value) const { return holds(value, value); }
  [[nodiscard]] testing::AssertionResult overlaps(const Ends& other) const {
    return holds(other.lower, other.upper);
  }

  Result result;
  double lower = result.bracket.lower.value();
  double upper = result.bracket.upper.value();
  StressField stress = result.stress.value();
  VelocityField velocity = result.velocity.value();
};

}  // namespace slipline::bounds
