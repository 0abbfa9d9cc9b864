#include <cmath>

#include <gtest/gtest.h>

#include <slipline/conic/solve.hpp>
#include <slipline/element/equation.hpp>
#include <slipline/element/yield.hpp>

namespace slipline::bounds {
namespace {

/// The greatest σ_yy, times `sign`, that the cones allow while the other stresses are `confining`.
double strength_in(const Criterion& soil, Shears shears, double confining, double sign) {
  conic::Program program;
  program.add_block(1, {-sign});
  const StressBlock stress = add_stress(program, soil, Expected(soil, 0, confining, 50), shears);
  const double p = stress.mean_scale;
  const double s = stress.shear_scale;
  const bool is_solid = shears == Shears::solid;
  const auto require = [&](const conic::Coefficients& excess, double load) {
    add_equation(program, {{{stress.block, excess}}, 0, load});
  };
  require(is_solid ? conic::Coefficients{p, 0, s} : conic::Coefficients{p, -s}, -1);
  require({p, s}, 0);
  if (shears != Shears::plane) require({p, 0, 0, s}, 0);
  const conic::Solution solution = conic::solve(program);
  EXPECT_EQ(solution.status, conic::Status::optimal);
  return sign * solution.x[0];
}

// The parabola τ² = 40 (σ + 5), by its tangents or its chords.
Criterion parabola(Bound bound) {
  const auto tau = [](double sigma) { return std::sqrt(40 * (sigma + 5)); };
  Criterion soil;
  for (double sigma = 160; sigma > 1; sigma /= 2) {
    const double slope =
        bound == Bound::upper ? 20 / tau(sigma) : (tau(2 * sigma) - tau(sigma)) / sigma;
    soil.lines.push_back(
        {tau(sigma) - slope * sigma, 0, std::sin(std::atan(slope)), std::cos(std::atan(slope))});
  }
  return soil;
}

TEST(Criterion, TheConesOfEachGeometryKeepEveryLine) {
  const Criterion cut_off({.c = 10, .phi = 30, .tension = false}, 0, Bound::lower);
  for (const Shears shears : {Shears::plane, Shears::ring, Shears::solid}) {
    EXPECT_NEAR(strength_in(cut_off, shears, 2, 1), 4 + 20 * std::sqrt(3.0), 1e-4);
    EXPECT_NEAR(strength_in(cut_off, shears, 2, -1), 2, 1e-4);
    EXPECT_NEAR(strength_in(cut_off, shears, 100, -1), (100 + 10 * std::sqrt(3.0)) * 2 / 3, 1e-4);
  }
}

// A circle about p touches the parabola if R² = 40 (p + 5) − 400.
TEST(Criterion, ChordsAndTangentsBracketACurve) {
  const double exact = 2 * (20 + std::sqrt(40 * (30 + 5.0)));
  for (const Shears shears : {Shears::plane, Shears::ring, Shears::solid}) {
    const double lower = strength_in(parabola(Bound::lower), shears, 30, 1);
    const double upper = strength_in(parabola(Bound::upper), shears, 30, 1);
    EXPECT_LE(lower, exact);
    EXPECT_GE(upper, exact);
    EXPECT_LT(upper / lower, 1.06);
    EXPECT_NEAR(lower, parabola(Bound::lower).compression(0, 30), 1e-3);
  }
}

TEST(Criterion, DissipationIsTheGreatestPowerOfAnyStress) {
  const Criterion cut_off({.c = 10, .phi = 30, .tension = false}, 0, Bound::upper);
  for (const Criterion& soil : {cut_off, parabola(Bound::upper)}) {
    for (const double swelling : {0.5, 0.6, 0.8, 1.0}) {
      double greatest = 0;
      for (double p = -20; p < 400; p += 0.01) {
        double radius = HUGE_VAL;
        for (const Line& line : soil.lines) radius = std::min(radius, line.radius(0, p));
        if (radius >= 0) greatest = std::max(greatest, radius - p * swelling);
      }
      EXPECT_NEAR(soil.dissipation(0, 1, swelling), greatest, 0.02);
    }
  }
}

}  // namespace
}  // namespace slipline::bounds
