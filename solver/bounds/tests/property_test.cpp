#include <random>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/characteristics/solve.hpp>

namespace slipline::bounds {
namespace {

class BoundsProperty : public testing::TestWithParam<unsigned> {
 protected:
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_()) / 0x1p32;
  }
  bool sometimes() { return between(0, 1) < 0.5; }

  Soil any_soil() {
    if (sometimes())
      return {.c = between(10, 60), .c_gradient = between(0, 8), .gamma = between(15, 20)};
    return {
        .c = sometimes() ? 0 : between(1, 20), .phi = between(15, 35), .gamma = between(15, 20)};
  }

  Problem any_uniform_ground() {
    const Footing footing{.width = between(0.5, 4), .roughness = sometimes() ? 1.0 : 0.0};
    const Soil soil = any_soil();
    return on_uniform_ground(footing, soil, between(0, 30));
  }

 private:
  std::mt19937 random_{GetParam()};
};

TEST_P(BoundsProperty, TheBracketHoldsTheSlipLineAnswer) {
  const Problem problem = any_uniform_ground();
  const characteristics::Result exact = characteristics::solve(problem);
  ASSERT_EQ(exact.status, characteristics::Status::converged);
  EXPECT_TRUE(Ends(problem, 0.05).holds(exact.q_u));
}

TEST_P(BoundsProperty, ACirclesBracketHoldsTheSlipLineAnswer) {
  Problem problem = any_uniform_ground();
  problem.footing.value().shape = Shape::circle;
  const characteristics::Result lines = characteristics::solve(problem);
  ASSERT_EQ(lines.status, characteristics::Status::converged);
  EXPECT_TRUE(Ends(problem, 0.06, 0).holds(lines.q_u));
}

TEST_P(BoundsProperty, AConesBracketHoldsTheSlipLineAnswer) {
  Problem problem = any_uniform_ground();
  Footing& footing = problem.footing.value();
  footing.shape = Shape::cone;
  footing.apex = between(50, 170);
  footing.roughness = between(0, 1);
  const characteristics::Result lines = characteristics::solve(problem);
  ASSERT_EQ(lines.status, characteristics::Status::converged);
  EXPECT_TRUE(Ends(problem, 0.06, 0).holds(lines.q_u));
}

TEST_P(BoundsProperty, AFlatConeIsACircle) {
  Problem problem = any_uniform_ground();
  Footing& footing = problem.footing.value();
  footing.shape = Shape::circle;
  const Ends circle(problem, 0.2, 3);
  footing.shape = Shape::cone;
  footing.apex = 180;
  EXPECT_EQ(verify(problem, circle.stress).fault, "");
  EXPECT_EQ(verify(problem, circle.velocity).fault, "");
  footing.apex = 179.9;
  EXPECT_TRUE(Ends(problem, 0.2, 3).overlaps(circle));
}

TEST_P(BoundsProperty, BracketsOfDifferentDegreesOverlap) {
  Problem problem = any_uniform_ground();
  Footing& footing = problem.footing.value();
  footing.shape = GetParam() % 2 == 0 ? Shape::circle : Shape::strip;
  footing.depth = between(0, 0.5) * footing.width;
  footing.wall_roughness = between(0, 0.5);
  problem.ground.layers.insert(problem.ground.layers.begin(),
                               {any_soil(), between(0.6, 1) * footing.width});
  EXPECT_TRUE(
      Ends(problem, 0.2, 2).overlaps(Ends(problem, 0.2, 3 + static_cast<int>(GetParam() % 4))));
}

TEST_P(BoundsProperty, SplittingALayerChangesNothing) {
  const Problem whole = any_uniform_ground();
  Problem split = whole;
  const double thickness = between(0.05, 1) * whole.footing.value().width;
  Soil below = whole.ground.layers[0].soil;
  below.c += below.c_gradient * thickness;
  split.ground.layers = {{whole.ground.layers[0].soil, thickness}, {below}};
  EXPECT_TRUE(Ends(whole, 0.1).overlaps(Ends(split, 0.1)));
}

TEST_P(BoundsProperty, MirroringTheLoadChangesNothing) {
  Problem problem = any_uniform_ground();
  Footing& footing = problem.footing.value();
  footing.roughness = 1;
  footing.depth = sometimes() ? between(0.1, 1) : 0;
  problem.load = {between(-10, 10), between(-0.2, 0.2) * footing.width};
  const Ends ends(problem, 0.15);
  problem.load = {-problem.load.inclination, -problem.load.eccentricity};
  EXPECT_TRUE(ends.overlaps(Ends(problem, 0.15)));
}

TEST_P(BoundsProperty, AVeryThinStrongSeamChangesLittle) {
  const Problem plain = on_uniform_ground({}, {.c = between(1, 50), .gamma = 18});
  const Soil clay = plain.ground.layers[0].soil;
  Problem seamed = plain;
  seamed.ground.layers = {
      {clay, between(0.05, 0.6)}, {{.c = 3 * clay.c}, std::pow(10, between(-6, -3))}, {clay}};
  EXPECT_TRUE(Ends(seamed, 0.08).overlaps(Ends(plain, 0.08)));
}

TEST_P(BoundsProperty, AContrastOfAThousandLiesBetweenItsSoils) {
  const double weak = between(1, 10);
  Problem problem;
  problem.ground.layers = {{{.c = weak, .gamma = 18}, between(0.1, 0.4)},
                           {{.c = 1000 * weak, .gamma = 18}}};
  if (GetParam() % 2 == 0) std::swap(problem.ground.layers[0].soil, problem.ground.layers[1].soil);
  const Ends ends(problem, 0.25);
  EXPECT_GT(ends.upper, 5.15 * weak);
  EXPECT_LT(ends.upper, 5140 * weak);
}

INSTANTIATE_TEST_SUITE_P(Seeded, BoundsProperty, testing::Range(1U, 5U));

}  // namespace
}  // namespace slipline::bounds
