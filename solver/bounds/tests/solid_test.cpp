#include <numbers>
#include <random>

#include <gmock/gmock.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/section/guide.hpp>
#include <slipline/solid/lower_bound.hpp>
#include <slipline/solid/mixed_estimate.hpp>
#include <slipline/solid/solid_stage.hpp>
#include <slipline/solid/upper_bound.hpp>

namespace slipline::bounds {
namespace {

using testing::HasSubstr;

Problem pad(const Soil& soil, double width = 1, double length = 1) {
  return on_uniform_ground({.shape = Shape::rectangle, .width = width, .length = length}, soil);
}

double load_of(conic::Program program, const solid::MeshedRegion& meshed) {
  const conic::Solution solution =
      conic::solve(std::move(program),
                   {.gap = 1e-3, .primal = 1e-5, .dual = 1e-5, .factoring = {.is_solid = true}});
  EXPECT_EQ(solution.status, conic::Status::optimal);
  return -solution.primal_objective * meshed.load_scale;
}

/// Whether or not the problem needs three dimensions.
Result in_space(const Task& task, int most_mirrors) {
  return Search(first_solid_stage(task.problem, task.options, guide_mesh, most_mirrors))
      .finish(task)
      .result;
}

/// The verified bracket of the first mesh, or of as many as a gap needs.
struct SolidEnds {
  explicit SolidEnds(const Problem& problem, int most_mirrors = 2, double gap = 0)
      : result(in_space(
            {problem,
             {.gap = gap > 0 ? gap : 0.7, .max_elements = gap > 0 ? 5000 : 1, .degree = 0}},
            most_mirrors)) {
    EXPECT_EQ(verify(problem, stress).fault, "");
    EXPECT_EQ(verify(problem, velocity).fault, "");
    EXPECT_LE(lower, upper);
  }

  [[nodiscard]] bool overlaps(double low, double high) const {
    return lower <= high && upper >= low;
  }

  Result result;
  double lower = result.bracket.lower.value();
  double upper = result.bracket.upper.value();
  SolidStress stress = result.solid_stress.value();
  SolidVelocity velocity = result.solid_velocity.value();
};

TEST(SolidProperty, ASquareOnClayClosesRoundTheKnownValues) {
  const SolidEnds rough(pad({.c = 1}), 2, 0.06);
  EXPECT_EQ(rough.result.status, Status::converged);
  EXPECT_TRUE(rough.overlaps(5.60, 5.91));
  EXPECT_EQ(rough.stress.mirrors.size(), 2);
  Problem smooth = pad({.c = 1});
  smooth.footing.value().roughness = 0;
  const SolidEnds ends(smooth, 2, 0.06);
  EXPECT_GT(ends.lower, 2 + std::numbers::pi);
  EXPECT_LT(ends.upper, 5.71);
}

TEST(SolidProperty, ACircleOverlapsItsAxisymmetricBracket) {
  for (const auto& [depth, walls, phi, gap] : {std::array{0.0, 0.0, 0.0, 0.08},
                                               {0.0, 0.0, 25, 0.3},
                                               {0.4, 0, 0, 0.7},
                                               {0.4, 0, 20, 0.7},
                                               {0.4, 0.5, 10, 0.7}}) {
    const Problem circle =
        on_uniform_ground({.shape = Shape::circle, .depth = depth, .wall_roughness = walls},
                          {.c = 5, .phi = phi, .gamma = 18}, 3);
    const SolidEnds ends(circle, 2, depth > 0 ? 0 : gap);
    EXPECT_TRUE(Ends(circle, 0.03, 0).holds(ends.lower, ends.upper)) << depth << " " << phi;
    if (depth == 0) {
      EXPECT_EQ(ends.result.status, Status::converged);
    }
  }
}

TEST(SolidProperty, ALongRectangleApproachesTheStripFromAbove) {
  const double strip = 2 + std::numbers::pi;
  const SolidEnds short_one(pad({.c = 1}, 1, 2), 2, 0.05);
  const SolidEnds long_one(pad({.c = 1}, 1, 40), 2, 0.05);
  EXPECT_GT(short_one.lower, strip);
  EXPECT_GT(long_one.upper, strip);
  EXPECT_LT(long_one.upper, short_one.lower);
}

TEST(SolidProperty, SwappingTheSidesChangesNothing) {
  Problem wide = pad({.c = 10, .c_gradient = 2}, 3, 2);
  Problem deep = pad({.c = 10, .c_gradient = 2}, 2, 3);
  const SolidEnds one(wide);
  const SolidEnds other(deep);
  EXPECT_NEAR(one.lower, other.lower, 2e-3 * one.lower);
  EXPECT_NEAR(one.upper, other.upper, 2e-3 * one.upper);
  wide.load.eccentricity = deep.load.eccentricity_length = 0.4;
  EXPECT_NEAR(SolidEnds(wide).upper, SolidEnds(deep).upper, 2e-3 * one.upper);
}

TEST(SolidProperty, ASolveWithoutSymmetryAgreesWithOneWithIt) {
  const Problem problem = pad({.c = 1});
  const solid::Region eighth(problem, solid::Plan(problem, {}), 0.7);
  const solid::Region whole(problem, solid::Plan(problem, {}, 0), 0.7);
  const Triangulation section = guide_mesh(eighth.guiding_section(), 36, [] { return false; });
  const auto ends = [&](const solid::Region& region) {
    const solid::MeshedRegion meshed(region, region.filled(section), 5, Bound::lower);
    return std::pair{load_of(solid::LowerBound(meshed, 2).program, meshed),
                     load_of(solid::UpperBound(meshed, 2).program, meshed)};
  };
  const auto [lower, upper] = ends(eighth);
  const auto [whole_lower, whole_upper] = ends(whole);
  EXPECT_NEAR(whole_lower, lower, 0.02 * lower);
  EXPECT_NEAR(whole_upper, upper, 0.02 * upper);
  const SolidEnds verified(problem, 0);
  EXPECT_TRUE(verified.stress.mirrors.empty());
  EXPECT_TRUE(verified.overlaps(lower, upper));
}

// Adhesion alone would let the base slide at a pressure of c / tan 30°.
TEST(SolidProperty, TheWallOfAnEmbeddedCircleCarriesALeaningLoad) {
  Problem circle = on_uniform_ground({.shape = Shape::circle, .depth = 0.5}, {.c = 1});
  circle.load.inclination = 30;
  EXPECT_GT(SolidEnds(circle).lower, 1.5 * std::numbers::sqrt3);
}

// A stress field of the same degree balances in the mean too, and a mechanism keeps the mean flow
// rule.
TEST(Solid, MixedElementsLieBetweenTheBoundsOfTheirMesh) {
  const Problem problem = pad({.c = 2, .phi = 20, .gamma = 18});
  const solid::Fresh fresh = solid::Mesher(problem, {}, guide_mesh, 2).first();
  const solid::MeshedRegion meshed(fresh.region, fresh.mesh, 100, Bound::upper);
  const double mixed =
      load_of(solid::UpperBound(meshed, 3, solid::FlowRule::in_the_mean).program, meshed);
  EXPECT_GT(mixed, 1.02 * load_of(solid::LowerBound(meshed, 2).program, meshed));
  EXPECT_LT(mixed, 0.98 * load_of(solid::UpperBound(meshed, 3).program, meshed));
}

TEST(SolidProperty, TheEstimateOfACircleIsNearItsAxisymmetricBracket) {
  const Problem circle =
      on_uniform_ground({.shape = Shape::circle}, {.c = 4, .phi = 27, .gamma = 18}, 5);
  const Estimate found = mixed_estimate(circle, {}, mechanism_guide_mesh).value();
  EXPECT_LT(found.error, 0.05);
  EXPECT_TRUE(Ends(circle, 0.01, 0)
                  .holds((1 - found.error) * found.value, (1 + found.error) * found.value));
  EXPECT_FALSE(mixed_estimate(circle, {.max_memory = 1e5}, mechanism_guide_mesh));
  EXPECT_FALSE(mixed_estimate(circle, {.interrupted = [] { return true; }}, mechanism_guide_mesh));
}

TEST(SolidProperty, RandomGroundGivesVerifiedBrackets) {
  std::mt19937 random(5);
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
  };
  for (int trial = 0; trial < 3; ++trial) {
    Problem problem = pad({.c = between(0, 30), .phi = between(0, 30), .gamma = 19}, between(1, 3),
                          trial == 0 ? 2 : between(1, 3));
    problem.footing.value().depth = trial * between(0, 0.5);
    problem.footing.value().roughness = between(0.3, 1);
    problem.footing.value().wall_roughness = between(0, 1);
    problem.ground.layers[0].thickness = between(1.2, 2);
    problem.ground.layers.push_back(
        {.soil = {.c = between(10, 50), .c_gradient = 2, .gamma = 18}, .rigid = trial == 1});
    problem.ground.water_depth = trial == 2 ? 0 : 50;
    problem.ground.surcharge = between(0, 10);
    problem.load.inclination = trial == 0 ? 10 : 0;
    EXPECT_GT(SolidEnds(problem).lower, 0) << trial;
  }
}

// Clay does not dilate, so weight and surcharge add exactly their pressure at the base's level.
TEST(SolidProperty, WeightAndSurchargeOnClayAddTheOverburden) {
  Problem problem = pad({.c = 10});
  const SolidEnds bare(problem);
  problem.ground.surcharge = 7;
  problem.ground.layers[0].soil.gamma = 20;
  const SolidEnds loaded(problem);
  EXPECT_NEAR(loaded.lower, bare.lower + 7, 0.2);
  EXPECT_NEAR(loaded.upper, bare.upper + 7, 0.2);
}

TEST(Solid, UsesWhatSymmetryThereIs) {
  const auto eighths = [](Shape shape, const Load& load) {
    Problem problem = on_uniform_ground({.shape = shape}, {.c = 1});
    problem.load = load;
    return 8 * solid::Plan(problem, {}).share;
  };
  EXPECT_EQ(eighths(Shape::square, {}), 1);
  EXPECT_EQ(eighths(Shape::square, {5, 0.1, 0}), 4);
  EXPECT_EQ(eighths(Shape::square, {0, 0, -0.1}), 4);
  EXPECT_EQ(eighths(Shape::square, {0, 0.1, -0.1}), 4);
  EXPECT_EQ(eighths(Shape::square, {5, 0, 0.1}), 8);
  EXPECT_EQ(eighths(Shape::circle, {0, 0.2, 0.1}), 4);
  EXPECT_EQ(eighths(Shape::circle, {5, 0.2, 0.1}), 8);
}

TEST(Solid, TheFirstMeshIsSmallWithoutAnySymmetry) {
  Problem problem = pad({.phi = 38, .gamma = 18}, 1, 5);
  problem.footing.value().depth = 0.5;
  problem.ground.water_depth = 1;
  problem.load = {5, 0.1, 0.3};
  EXPECT_LT(first_solid_stage(problem, {}, guide_mesh)->elements(), 1300);
}

TEST(Solid, AMeshThatWouldNotFitIsNotAttempted) {
  const Result result = solve(pad({.c = 1}), {.max_memory = 1e6});
  EXPECT_EQ(result.status, Status::out_of_memory);
  EXPECT_FALSE(result.bracket.lower || result.bracket.upper);
  EXPECT_EQ(solve(pad({.c = 1}), {.interrupted = [] { return true; }}).status, Status::interrupted);
}

TEST(Solid, ASmoothBaseSlidesAndASlopeIsRefused) {
  Problem problem = pad({.c = 1});
  problem.footing.value().roughness = 0;
  problem.load.inclination = 5;
  EXPECT_EQ(solve(problem).status, Status::slides);
  problem.ground.slope = {30, 1, 1};
  EXPECT_THROW(solve(problem), InputError);
}

TEST(Solid, VerificationRejectsEachKindOfFault) {
  const Problem problem = pad({.c = 10, .phi = 10, .gamma = 18});
  const Result result = solve(problem, {.max_elements = 1});
  const SolidStress stress = result.solid_stress.value();
  const SolidVelocity velocity = result.solid_velocity.value();
  const auto of_stress = [&](auto change) { return fault_after(problem, stress, change); };
  const auto of_velocity = [&](auto change) { return fault_after(problem, velocity, change); };
  const auto soil = [](Problem& p) -> Soil& { return p.ground.layers[0].soil; };
  EXPECT_EQ(of_stress([](auto&, auto&) {}), "");
  EXPECT_EQ(of_velocity([](auto&, auto&) {}), "");

  EXPECT_THAT(of_stress([](auto&, auto& f) { f.load *= 1.001; }), HasSubstr("balance of the load"));
  EXPECT_THAT(of_stress([&](auto& p, auto&) { soil(p).c = 9.8; }), HasSubstr("yield"));
  EXPECT_NE(of_stress([&](auto& p, auto&) { soil(p).gamma = 18.01; }), "");
  EXPECT_THAT(of_stress([](auto& p, auto&) { p.footing->roughness = 0.01; }),
              HasSubstr("friction"));
  EXPECT_THAT(of_stress([](auto&, auto& f) {
                for (Tensor& node : f.elements[40].nodes) node += Tensor::isotropic(0.01);
              }),
              HasSubstr("traction"));
  EXPECT_THAT(of_stress([](auto& p, auto&) {
                p.ground.layers[0].thickness = 100;
                p.ground.layers.push_back({{.c = 1e-3}});
              }),
              HasSubstr("extension"));
  EXPECT_THAT(of_stress([](auto&, auto& f) { f.elements.pop_back(); }), HasSubstr("ends away"));
  EXPECT_THAT(of_stress([](auto&, auto& f) { f.elements.push_back(f.elements[0]); }),
              HasSubstr("overlap"));
  EXPECT_THAT(of_stress([](auto&, auto& f) { f.elements[3].nodes.pop_back(); }),
              HasSubstr("number of nodes"));
  EXPECT_NE(of_stress([](auto&, auto& f) { f.elements.clear(); }), "");
  EXPECT_NE(of_stress([](auto&, auto& f) { f.elements[3].nodes[2].yz = NAN; }), "");
  EXPECT_NE(of_stress([](auto&, auto& f) { f.mirrors.pop_back(); }), "");
  EXPECT_THAT(of_stress([](auto& p, auto&) { p.load.eccentricity = 0.01; }),
              HasSubstr("no symmetry"));
  EXPECT_THAT(of_stress([](auto& p, auto&) { p.footing->length = 1.01; }),
              HasSubstr("no symmetry"));
  EXPECT_NE(of_stress([](auto& p, auto&) { p.footing->depth = 0.1; }), "");

  EXPECT_THAT(of_velocity([](auto&, auto& f) { f.load *= 0.999; }), HasSubstr("work equation"));
  EXPECT_THAT(of_velocity([&](auto& p, auto&) { soil(p).phi = 11; }), HasSubstr("fails by"));
  EXPECT_THAT(of_velocity([](auto&, auto& f) { f.footing_velocity.y *= 1.1; }),
              HasSubstr("boundary condition"));
  EXPECT_NE(of_velocity([](auto&, auto& f) { f.footing_spin.y = 1e-3; }), "");
  EXPECT_NE(of_velocity([](auto&, auto& f) { f.elements[9].nodes[5].z += 0.05; }), "");
  EXPECT_NE(of_velocity([](auto& p, auto&) { p.footing->width = 1.05, p.footing->length = 1.05; }),
            "");
}

}  // namespace
}  // namespace slipline::bounds
