#include <cmath>
#include <numbers>
#include <random>
#include <stdexcept>

#include <gtest/gtest.h>

#include <slipline/conic/cbf.hpp>
#include <slipline/conic/cone.hpp>
#include <slipline/conic/solve.hpp>

namespace slipline::conic {
namespace {

constexpr Mat3 whole{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
/// With h = (r, 0, 0), a disc of radius r for the second and third variable.
constexpr Mat3 disc{{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

TEST(ConicSolve, FindsTheLowestPointOfADisc) {
  Program program;
  program.add_cone(program.add_block({0, 3, 4}), disc, {2, 0, 0});
  const Solution solution = solve(program);
  ASSERT_EQ(solution.status, Status::optimal);
  EXPECT_NEAR(solution.primal_objective, -10, 1e-6);
  EXPECT_LT(largest(solution.x[0] - Vec3{0, -1.2, -1.6}), 1e-4);
}

TEST(ConicSolve, SolvesALinearProgramWithItsMultipliers) {
  // Maximise x + 2y with x + y = 1, x ≥ 0 and y ≤ 0.75.
  Program program;
  const int block = program.add_block({-1, -2, 0});
  program.add_term(program.add_row(1), block, {1, 1, 0});
  program.add_cone(block, {{{1, 0, 0}}}, {});
  program.add_cone(block, {{{0, -1, 0}}}, {0.75, 0, 0});
  const Solution solution = solve(program);
  ASSERT_EQ(solution.status, Status::optimal);
  EXPECT_LT(largest(solution.x[0] - Vec3{0.25, 0.75, 0}), 1e-6);
  EXPECT_NEAR(solution.y[0], -1, 1e-6);
  EXPECT_NEAR(solution.z[0].a, 0, 1e-6);
  EXPECT_NEAR(solution.z[1].a, 1, 1e-6);
}

/// The point with the least sum of distances to the corners of a regular polygon about (3, −2).
/// With many corners that point is a dense block.
Program weber(int corners) {
  Program program;
  const int centre = program.add_block();
  for (int i = 0; i < corners; ++i) {
    const double angle = 2 * std::numbers::pi * i / corners;
    const int offset = program.add_block({1.0 / corners, 0, 0});
    program.add_cone(offset, whole, {});
    for (const Vec3 axis : {Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
      const int row = program.add_row(dot(axis, {0, 3 + std::cos(angle), -2 + std::sin(angle)}));
      program.add_term(row, centre, axis);
      program.add_term(row, offset, axis);
    }
  }
  return program;
}

TEST(ConicSolve, FindsFreeVariablesSparseOrDense) {
  for (const int corners : {3, 200}) {
    const Solution solution = solve(weber(corners));
    ASSERT_EQ(solution.status, Status::optimal);
    EXPECT_NEAR(solution.primal_objective, 1, 1e-6);
    EXPECT_LT(largest(solution.x[0] - Vec3{0, 3, -2}), 1e-4);
  }
}

/// A program built around a random point that meets the conditions of optimality.
Program with_known_optimum(unsigned seed, double& optimum) {
  std::mt19937 random(seed);
  const auto number = [&] { return std::uniform_real_distribution(-1.0, 1.0)(random); };
  const auto vector = [&] { return Vec3{number(), number(), number()}; };
  Program program;
  program.rhs.resize(80);
  std::vector<double> y(program.rhs.size());
  for (double& value : y) value = number();
  optimum = 0;
  for (int block = 0; block < 60; ++block) {
    const Vec3 x = vector();
    const Vec3 ray{1, std::cos(block), std::sin(block)};
    const Vec3 s = block % 3 == 0 ? identity : ray;
    const Vec3 z = block % 3 == 0 ? Vec3{} : Vec3{ray.a, -ray.b, -ray.c};
    const Mat3 g{whole[0] + 0.3 * vector(), whole[1] + 0.3 * vector(), whole[2] + 0.3 * vector()};
    program.add_cone(program.add_block(transposed_times(g, z)), g, s - times(g, x));
    for (int k = 0; k < 6; ++k) {
      const int row = static_cast<int>(random() % y.size());
      const Vec3 coefficients = vector();
      program.add_term(row, block, coefficients);
      program.rhs[row] += dot(coefficients, x);
      program.cost[block] += y[row] * coefficients;
    }
    optimum += dot(program.cost[block], x);
  }
  return program;
}

TEST(ConicSolve, ReachesTheKnownOptimumOfRandomPrograms) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    double optimum = 0;
    const Solution solution = solve(with_known_optimum(seed, optimum));
    ASSERT_EQ(solution.status, Status::optimal) << seed;
    EXPECT_NEAR(solution.primal_objective, optimum, 1e-6 * (1 + std::abs(optimum))) << seed;
    EXPECT_LT(solution.iterations, 25) << seed;
  }
}

TEST(ConicSolve, ALooseGapStillEndsOnAFeasiblePoint) {
  const Program program = weber(7);
  const Solution solution = solve(program, {.gap = 0.05, .primal = 1e-13, .dual = 0.1});
  ASSERT_EQ(solution.status, Status::optimal);
  EXPECT_GT(solution.primal_objective, 1 + 1e-5);
  std::vector<double> residual = program.rhs;
  for (const Term& term : program.terms)
    residual[term.row] -= dot(term.coefficients, solution.x[term.block]);
  for (const double value : residual) EXPECT_NEAR(value, 0, 1e-12);
  for (const Cone& cone : program.cones) EXPECT_GT(determinant(solution.x[cone.block]), 0);
}

TEST(ConicSolve, ToleratesRepeatedAndEmptyRows) {
  Program program;
  const int block = program.add_block({1, 0, 0});
  program.add_cone(block, whole, {});
  for (const double factor : {1.0, 2.0, 0.0}) {
    program.add_term(program.add_row(2 * factor), block, {0, factor, factor});
  }
  const Solution solution = solve(program);
  ASSERT_EQ(solution.status, Status::optimal);
  EXPECT_NEAR(solution.primal_objective, std::numbers::sqrt2, 1e-6);
}

TEST(ConicSolve, ProvesThatALineMissesADisc) {
  Program program;
  const int block = program.add_block({0, 1, 0});
  program.add_cone(block, disc, {1, 0, 0});
  program.add_term(program.add_row(1.5), block, {0, 1, 1});
  const Solution solution = solve(program);
  ASSERT_EQ(solution.status, Status::infeasible);
  const Vec3 z = (1 / solution.y[0]) * solution.z[0];
  EXPECT_NEAR(z.b, -1, 1e-6);
  EXPECT_NEAR(z.c, -1, 1e-6);
  EXPECT_GE(z.a, radius(z));
  EXPECT_LT(z.a, 1.5);

  program.rhs[0] = 1.4;
  EXPECT_EQ(solve(program).status, Status::optimal);
}

TEST(ConicSolve, FindsARayOfDescent) {
  Program program;
  const int block = program.add_block({1, -2, 0});
  program.add_cone(block, whole, {});
  program.add_term(program.add_row(1), block, {0, 0, 1});
  const Solution solution = solve(program);
  ASSERT_EQ(solution.status, Status::unbounded);
  const Vec3 ray = (1 / solution.x[0].a) * solution.x[0];
  EXPECT_LT(dot(program.cost[0], ray), 0);
  EXPECT_LE(radius(ray), 1 + 1e-9);
  EXPECT_NEAR(ray.c, 0, 1e-6);
}

TEST(ConicSolve, StopsWhenAskedOrOutOfIterations) {
  EXPECT_EQ(solve(weber(5), {.should_stop = [] { return true; }}).status, Status::stopped);
  EXPECT_EQ(solve(weber(5), {.max_iterations = 1}).status, Status::stalled);
}

TEST(ConicSolve, RefusesAMalformedProgram) {
  Program program = weber(3);
  program.terms[0].row = 99;
  EXPECT_THROW(solve(program), std::invalid_argument);
  program = weber(3);
  program.rhs[0] = NAN;
  EXPECT_THROW(solve(program), std::invalid_argument);
}

TEST(Cbf, ListsOnlyWhatIsUsedAndMergesRepeats) {
  Program program;
  const int block = program.add_block({0, -1, 0});
  const int row = program.add_row(0.5);
  program.add_term(row, block, {0, 0, 1});
  program.add_term(row, block, {0, 0, 2});
  program.add_cone(block, disc, {4, 0, 0});
  program.add_cone(block, {{{0, 1, 0}}}, {});
  EXPECT_EQ(
      to_cbf(program, "note", -2),
      "# note\nVER\n1\n\nOBJSENSE\nMAX\n\nVAR\n2 1\nF 2\n\nCON\n5 3\nL= 1\nQ 3\nL+ 1\n\n"
      "OBJACOORD\n1\n0 2\n\nACOORD\n4\n0 1 3\n2 0 1\n3 1 1\n4 0 1\n\nBCOORD\n2\n0 -0.5\n1 4\n");
}

}  // namespace
}  // namespace slipline::conic
