#include <cmath>
#include <functional>

#include <gmock/gmock.h>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::bounds {
namespace {

using testing::HasSubstr;

Problem circle_on(const Soil& soil, double surcharge = 0) {
  return on_uniform_ground({.shape = Shape::circle}, soil, surcharge);
}

/// Layers, water, embedment, a surcharge, a partly rough base and partly rough walls together.
Problem buried_cone() {
  Problem problem = everything();
  problem.load = {};
  problem.ground.slope.reset();
  Footing& footing = problem.footing.value();
  footing.shape = Shape::cone;
  footing.apex = 120;
  footing.wall_roughness = 0.5;
  return problem;
}

TEST(Axisymmetry, GibsonSoilCarriesASixthOfItsGradient) {
  EXPECT_TRUE(Ends(circle_on({.c_gradient = 6, .gamma = 5}), 0.05, 0).holds(1));
}

TEST(Axisymmetry, WeightAddsItsBuoyancyToAConeInClay) {
  Problem cone = on_uniform_ground({.shape = Shape::cone, .apex = 90}, {.c = 1});
  const Ends weightless(cone, 0.02, 3);
  cone.ground.layers[0].soil.gamma = 12;
  const double buoyancy = 12 * 0.5 / 3;
  EXPECT_TRUE(Ends(cone, 0.02, 3).holds(weightless.lower + buoyancy, weightless.upper + buoyancy));
}

TEST(Axisymmetry, RoughWallsAddNoMoreThanTheirAdhesionAndTheBonding) {
  for (const Shape shape : {Shape::strip, Shape::circle}) {
    Problem problem = on_uniform_ground({.shape = shape, .depth = 1}, {.c = 1}, 20);
    const Ends smooth(problem, 0.03, 3);
    problem.footing.value().wall_roughness = 1;
    const Ends rough(problem, 0.03, 3);
    const double adhesion = shape == Shape::strip ? 2 : 4;
    EXPECT_GT(rough.lower, smooth.upper + adhesion / 2);
    EXPECT_LT(rough.upper, smooth.lower + 2 * adhesion);
  }
}

TEST(Axisymmetry, ADeepBaseIsSaidToBeNoPile) {
  const Ends ends(on_uniform_ground({.shape = Shape::circle, .depth = 3}, {.c = 1}), 0.5);
  EXPECT_THAT(ends.result.notes, testing::Contains(HasSubstr("no pile capacity")));
}

TEST(Axisymmetry, BedrockSqueezesClay) {
  Problem problem = circle_on({.c = 1});
  problem.ground.layers = {{{.c = 1}, 0.1}, {.rigid = true}};
  EXPECT_GT(Ends(problem, 0.05, 3).lower, 7);
}

TEST(Axisymmetry, RefusesWhatIsNotSymmetric) {
  const auto refused = [](const std::function<void(Problem&)>& change) {
    Problem problem = circle_on({.c = 1});
    change(problem);
    EXPECT_THROW(solve(problem), InputError);
  };
  refused([](Problem& p) {
    p.footing = {.shape = Shape::cone, .apex = 90};
    p.load.inclination = 5;
  });
  refused([](Problem& p) { p.load = {0, 0.4, 0.4}; });
  refused([](Problem& p) { p.ground.slope = Slope{30, 1, 1}; });
}

TEST(Axisymmetry, RejectsEveryChangeThatBreaksAField) {
  const Ends ends(buried_cone(), 0.5, 3);
  const auto stress_fault = [&](const std::function<void(Problem&, StressField&)>& change) {
    return fault_after(buried_cone(), ends.stress, change);
  };
  EXPECT_THAT(stress_fault([](auto&, auto& f) { f.load *= 1 + 1e-6; }), HasSubstr("balance"));
  EXPECT_THAT(stress_fault([](auto& p, auto&) { p.ground.layers[0].soil.c = 39; }),
              HasSubstr("yield"));
  EXPECT_THAT(stress_fault([](auto& p, auto&) { p.footing.value().wall_roughness = 0.3; }),
              HasSubstr("friction"));
  EXPECT_NE(stress_fault([](auto& p, auto&) { p.footing.value().apex = 121; }), "");
  EXPECT_NE(stress_fault([](auto&, auto& f) { f.sectors[0].yy += 0.1; }), "");
  EXPECT_NE(stress_fault([](auto&, auto& f) { f.elements[3].nodes.pop_back(); }), "");
  EXPECT_THAT(stress_fault([](auto& p, auto&) {
                p.ground.layers[1].thickness = 1e4;
                p.ground.layers.push_back({{.c = 1e-3, .gamma = 20}});
              }),
              HasSubstr("yield"));
  const auto motion_fault = [&](const std::function<void(Problem&, VelocityField&)>& change) {
    return fault_after(buried_cone(), ends.velocity, change);
  };
  EXPECT_THAT(motion_fault([](auto&, auto& f) { f.load *= 1 - 1e-6; }), HasSubstr("work equation"));
  EXPECT_THAT(motion_fault([](auto& p, auto&) { p.footing.value().wall_roughness = 1; }),
              HasSubstr("work equation"));
  EXPECT_NE(motion_fault([](auto& p, auto&) { p.ground.layers[1].soil.phi = 21; }), "");
  EXPECT_NE(motion_fault([](auto&, auto& f) { f.footing_spin = 0.01; }), "");

  for (std::size_t t = 0; t < ends.stress.elements.size(); t += 7) {
    for (double Stress::*part : {&Stress::xx, &Stress::yy, &Stress::xy, &Stress::zz})
      EXPECT_NE(stress_fault([&](auto&, auto& f) { f.elements[t].nodes[t % 10].*part += 1; }), "")
          << t;
  }
  for (std::size_t t = 0; t < ends.velocity.elements.size(); t += 7)
    EXPECT_NE(motion_fault([&](auto&, auto& f) { f.elements[t].nodes[t % 10].x += 0.01; }), "")
        << t;
}

}  // namespace
}  // namespace slipline::bounds
