#include <functional>

#include <gmock/gmock.h>

#include <slipline/bounds/tests/random_section.hpp>
#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/diagnosis/closed_forms.hpp>

namespace slipline::bounds {
namespace {

using testing::HasSubstr;

Polygon block(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

Problem drawn_slope(const Soil& soil, double run, double height = 10) {
  Problem problem{std::nullopt};
  problem.ground.layers[0].soil = soil;
  problem.ground.surface = {{0, height}, {run, 0}};
  return problem;
}

/// A smooth wall on rock, with 3 m of soil to its right.
Problem smooth_wall(const Soil& soil, double force) {
  Problem problem{std::nullopt};
  problem.ground.surface = {{0, 0}, {0, 3}};
  problem.ground.layers = {{soil, 3}, {.rigid = true}};
  problem.bodies = {{.outline = block(-0.5, 0, 0, 3),
                     .roughness = 0,
                     .fixed_y = true,
                     .fixed_rotation = true,
                     .force = {force, 0}}};
  return problem;
}

Ends on(Factor factor, const Problem& problem, double gap) {
  return {problem, {.gap = gap, .max_elements = 5000, .degree = 0, .factor = factor}};
}

TEST(CrossSectionProperty, TheShortFormsGiveTheSameAnswers) {
  const Problem brief = everything();
  Problem drawn = brief;
  drawn.footing.value().x = 7;
  drawn.ground = {.layers = brief.ground.layers,
                  .surface = {{9, 100}, {9 + 2 / std::tan(radians(25)), 98}},
                  .water_table = {{0, 99}}};
  drawn.ground.layers[0].thickness.reset();
  drawn.ground.layers[0].bottom = {{0, 98.5}};
  drawn.pressures = {{std::nullopt, 6, 5, true}, {8, 9, 5, true}};
  EXPECT_TRUE(Ends(drawn, 0.04).overlaps(Ends(brief, 0.04)));

  Problem as_body{std::nullopt};
  as_body.ground.layers[0].soil.c = 1;
  as_body.bodies = {{.outline = block(0, 0, 2, 0.3), .force = {0, -2}}};
  EXPECT_TRUE(Ends(as_body, 0.02).holds(2 + pi));
  as_body.bodies.clear();
  as_body.pressures = {{0, 2, 1}};
  EXPECT_TRUE(Ends(as_body, 0.02).holds(2 + pi));
}

TEST(CrossSectionProperty, AWallHoldsWaterSurchargeAndEarthquake) {
  const Soil sand{.phi = 30, .gamma = 20};
  Problem wet = smooth_wall(sand, -1);
  wet.ground.water_table = {{0, 0}, {0, 3}};
  EXPECT_TRUE(Ends(wet, 0.01, 0).holds(-4.5 * (9.81 + (20 - 9.81) / 3)));
  wet.ground.water_table = {{0, 3}};
  EXPECT_TRUE(Ends(wet, 0.02, 0).holds(-4.5 * (20 - 9.81) / 3));
  Problem by_ratio = smooth_wall(sand, -1);
  by_ratio.ground.layers[0].soil.ru = 0.4;
  EXPECT_TRUE(Ends(by_ratio, 0.01, 0).holds(-4.5 * (8 + 12.0 / 3)));
  Problem loaded = smooth_wall(sand, 1);
  loaded.ground.surcharge = 10;
  loaded.ground.kv = 0.1;
  EXPECT_TRUE(Ends(loaded, 0.02, 0).holds(1.1 * 3 * (90 + 30)));

  // Mononobe and Okabe's wedge is one mechanism, so the wall needs at least its force.
  Problem shaken = smooth_wall(sand, -1);
  shaken.ground.kh = -0.2;
  shaken.bodies[0].gamma = 24;
  const double psi = std::atan(0.2);
  const double phi = radians(30);
  const double wedge =
      std::pow(std::cos(phi - psi) / std::cos(psi) /
                   (1 + std::sqrt(std::sin(phi) * std::sin(phi - psi) / std::cos(psi))),
               2);
  const double force = 90 * wedge + 0.2 * 24 * 1.5;
  EXPECT_TRUE(Ends(shaken, 0.02, 0).holds(-1.03 * force, -force));
}

// Without tension the wall carries the triangle of pressure below the cracks; a bonded wall is held
// back above them.
TEST(CrossSectionProperty, ClayPullsOnlyOnABondedWall) {
  Problem problem = smooth_wall({.c = 10, .gamma = 20}, -1);
  problem.bodies[0].bonded = true;
  EXPECT_TRUE(Ends(problem, 0.02, 0).holds(-(90 - 60)));
  problem.ground.layers[0].soil.tension = false;
  const Ends cracked(problem, 0.1, 0);
  EXPECT_TRUE(cracked.holds(-40));
  EXPECT_LT(cracked.upper, -33);
}

TEST(CrossSectionProperty, ABondedCylinderMovesThroughClayAsRandolphAndHoulsbyFound) {
  Problem problem{std::nullopt};
  problem.ground.layers[0].soil.c = 1;
  problem.bodies = {{.bonded = true, .force = {1, 0}}};
  for (int i = 0; i < 32; ++i)
    problem.bodies[0].outline.push_back(Point{0, -6} + 0.5 * direction(i * pi / 16));
  EXPECT_TRUE(Ends(problem, 0.05, 0).holds(11.94 * std::cos(pi / 32), 11.94));
}

TEST(CrossSectionProperty, AtItsCriticalAccelerationTheFactorOfSafetyIsOne) {
  Problem problem = drawn_slope({.c = 8, .phi = 30, .gamma = 19, .ru = 0.2}, 25);
  const Ends critical = on(Factor::kh, problem, 0.04);
  EXPECT_TRUE(on(Factor::kh, transformed(problem, -1, {}), 0.04).overlaps(critical));
  problem.ground.kh = critical.lower;
  EXPECT_GE(on(Factor::strength, problem, 0.02).upper, 1);
  problem.ground.kh = critical.upper;
  EXPECT_LE(on(Factor::strength, problem, 0.02).lower, 1);
}

TEST(CrossSectionProperty, AtItsFactorOfSafetyTheFactorOnWeightIsOne) {
  const Problem problem = drawn_slope({.c = 10, .phi = 20, .gamma = 20}, 20);
  const Ends safety = on(Factor::strength, problem, 0.01);
  EXPECT_TRUE(safety.holds(1.359, 1.368));
  EXPECT_GE(on(Factor::weight, weakened(problem, safety.lower), 0.05).upper, 1);
  EXPECT_LE(on(Factor::weight, weakened(problem, safety.upper), 0.05).lower, 1);
}

TEST(CrossSectionProperty, LinesThatNearlyTouchChangeLittle) {
  const Soil soil{.c = 10, .phi = 20, .gamma = 20};
  for (const double miss : {1e-3, -2e-4, 1e-4, -1e-5, 1e-11}) {
    Problem problem = drawn_slope(soil, 20);
    problem.ground.layers = {{.soil = soil, .bottom = {{0, 10 - miss}, {20 + miss, miss}}},
                             {.soil = soil, .bottom = {{-3, 4}, {20, -miss}}},
                             {soil}};
    problem.ground.regions = {{{{4, 8 - miss}, {8, 2}, {12, 4 - miss}}, soil}};
    EXPECT_TRUE(on(Factor::strength, transformed(problem, 1, {512'345.678, 1234.5}), 0.05)
                    .holds(1.359, 1.368))
        << miss;
  }
}

TEST(CrossSectionProperty, RandomSectionsGetABracketOrATrueReason) {
  for (unsigned seed = 0; seed < 12; ++seed)
    EXPECT_EQ(RandomSection(seed).fault({.gap = 0.25, .degree = 0}), "") << seed;
}

TEST(CrossSection, ASandSlopeFailsInItsSkin) {
  const Ends ends = on(Factor::strength, drawn_slope({.phi = 35, .gamma = 20}, 20), 0.1);
  EXPECT_TRUE(ends.holds(2 * std::tan(radians(35))));
  EXPECT_LT(ends.upper, 1.01 * 2 * std::tan(radians(35)));
}

TEST(CrossSection, SaysWhyThereIsNoFactor) {
  const auto reason = [](const Problem& problem, Factor factor) {
    const Result result = solve(problem, {.factor = factor});
    EXPECT_TRUE(has_no_collapse_load(result.status));
    return result.reason;
  };
  const Soil sand{.phi = 35, .gamma = 20};
  const Soil clay{.c = 30, .gamma = 20};
  EXPECT_THAT(reason(drawn_slope(sand, 0), Factor::strength), HasSubstr("face at 90°"));
  EXPECT_THAT(reason(drawn_slope(sand, 10), Factor::kh), HasSubstr("no earthquake"));
  EXPECT_THAT(reason(drawn_slope(clay, 30), Factor::kh), HasSubstr("any earthquake"));
  Problem problem = drawn_slope(sand, 30);
  problem.pressures = {{-6, -1, 20}};
  EXPECT_THAT(reason(problem, Factor::load), HasSubstr("load factor is 0"));
  EXPECT_THAT(reason(problem, Factor::strength), HasSubstr("beside bare ground"));
  problem = drawn_slope({.c = 30, .gamma = 20, .tension = false}, 30, 2);
  problem.ground.regions = {{.outline = block(-8, -3, -6, -1), .is_void = true}};
  EXPECT_THAT(reason(problem, Factor::strength), HasSubstr("flakes"));
  problem = drawn_slope({.c = 5, .phi = 30, .gamma = 20, .ru = 0.5}, 0, 3);
  EXPECT_THAT(reason(problem, Factor::strength), HasSubstr("more tension than it takes"));
  problem = drawn_slope(clay, 30, 2);
  problem.ground.layers = {{clay, 12}, {.rigid = true}};
  problem.ground.kh = 0.2;
  problem.footing = Footing{.x = -5};
  EXPECT_THAT(reason(problem, Factor::load), HasSubstr("slides on layer 1 at y = -10"));
}

TEST(CrossSection, AnEarthquakeThatPushesUphillHidesNoFailure) {
  Problem problem = drawn_slope({.c = 3, .phi = 30, .gamma = 20}, 10);
  problem.ground.kh = -0.1;
  EXPECT_EQ(solve(problem, {.gap = 0.9, .factor = Factor::kh}).status, Status::fails_unloaded);
}

TEST(CrossSection, CohesionGrowsFromTheLayersOwnTop) {
  Problem problem = drawn_slope({}, 20);
  problem.ground.layers = {{.soil = {.c = 9}, .bottom = {{0, 2}, {20, 8}}},
                           {{.c = 5, .c_gradient = 5}}};
  EXPECT_NEAR(Section(problem).zones[2].top, 5, 1e-12);
}

TEST(CrossSection, NoClosedFormIsAppliedWhereSomethingElseHoldsTheGround) {
  Problem problem{std::nullopt};
  problem.ground.layers[0].soil = {.phi = 30, .gamma = 20};
  problem.pressures = {{0, std::nullopt, 1, true}};
  EXPECT_TRUE(closed_form_outcome(problem, Factor::strength));
  Problem wedged = problem;
  wedged.ground.regions = {{.outline = {{0, 0}, {-1, -2}, {1, -2}}, .rigid = true}};
  EXPECT_FALSE(closed_form_outcome(wedged, Factor::strength));
  problem.ground.water_table = {{0, 5}};
  problem.ground.layers[0].soil.ru = 0.2;
  EXPECT_FALSE(closed_form_outcome(problem, Factor::strength));
  problem.ground = {.layers = {{{.c = 5, .phi = 20, .gamma = 20}, 5}, {.rigid = true}}, .kh = 0.5};
  problem.pressures = {{.value = 100}};
  EXPECT_FALSE(closed_form_outcome(problem, Factor::load));
}

TEST(CrossSection, VerificationRejectsEveryChangeOfTheSection) {
  Problem problem = smooth_wall({.c = 4, .phi = 25, .gamma = 19}, 1);
  problem.bodies[0].fixed_y = false;
  problem.bodies[0].gamma = 24;
  problem.ground.water_table = {{1, 0.5}, {4, 2}};
  problem.ground.kh = 0.05;
  problem.pressures = {{1, 2, 10, true}};
  const Result result = solve(problem, {.max_elements = 1});
  const StressField stress = result.stress.value();
  const VelocityField velocity = result.velocity.value();
  const std::vector<std::function<void(Problem&)>> changes{
      [](Problem& p) { p.ground.kh = 0.051; },
      [](Problem& p) { p.ground.kv = 0.001; },
      [](Problem& p) { p.ground.water_table[1].y += 0.01; },
      [](Problem& p) { p.ground.layers[0].soil.ru = 0.1; },
      [](Problem& p) { p.pressures[0].value += 0.1; },
      [](Problem& p) { p.pressures[0].to = 2.01; },
      [](Problem& p) { p.bodies[0].gamma += 1; },
      [](Problem& p) { p.bodies[0].force.x *= 1.001; },
      [](Problem& p) { p.bodies[0].outline[2].y = 2.9; },
      [](Problem& p) {
        p.ground.regions = {{.outline = block(2.2, 1, 2.21, 1.01), .is_void = true}};
      },
      [](Problem& p) {
        p.ground.regions = {{block(50, -9, 51, -8), {.c = 1, .gamma = 20}}};
      }};
  for (std::size_t i = 0; i < changes.size(); ++i) {
    const auto change = [&](Problem& changed, auto&) { changes[i](changed); };
    EXPECT_NE(fault_after(problem, stress, change), "") << i;
    EXPECT_NE(fault_after(problem, velocity, change), "") << i;
  }
  EXPECT_THAT(
      fault_after(problem, stress, [](auto& p, auto&) { p.ground.layers[0].soil.tension = false; }),
      HasSubstr("yield"));
  EXPECT_THAT(fault_after(problem, stress, [](auto&, auto& f) { f.thrusts.clear(); }),
              HasSubstr("balance"));
  EXPECT_THAT(fault_after(problem, stress, [](auto&, auto& f) { f.thrusts[0].force.x = 1; }),
              HasSubstr("thrust"));
  EXPECT_THAT(
      fault_after(problem, velocity, [](auto&, auto& f) { f.bodies[0].velocity.y -= 0.01; }),
      HasSubstr("contact"));
  EXPECT_THAT(fault_after(problem, velocity, [](auto&, auto& f) { f.bodies[0].spin = 1e-9; }),
              HasSubstr("not free"));
  EXPECT_THAT(fault_after(problem, velocity, [](auto&, auto& f) { f.bodies.clear(); }),
              HasSubstr("each body"));
}

TEST(CrossSection, VerificationRejectsAFalseFactorOfSafety) {
  Problem problem = drawn_slope({.c = 10, .phi = 20, .gamma = 20}, 20);
  problem.ground.kh = 0.05;
  const Ends ends = on(Factor::strength, problem, 0.5);
  EXPECT_THAT(fault_after(problem, ends.stress, [&](auto&, auto& f) { f.load = ends.upper; }),
              HasSubstr("yield"));
  EXPECT_NE(fault_after(problem, ends.velocity, [&](auto&, auto& f) { f.load = ends.lower; }), "");
  EXPECT_THAT(
      fault_after(problem, ends.velocity, [&](auto& p, auto&) { p.ground.layers[0].soil.c = 30; }),
      HasSubstr("no more work"));
  EXPECT_THAT(
      fault_after(problem, ends.stress,
                  [&](auto& p, auto&) {
                    p.ground.layers = {{p.ground.layers[0].soil, 1e4}, {{.c = 1e9, .gamma = 20}}};
                  }),
      HasSubstr("last layer"));
}

}  // namespace
}  // namespace slipline::bounds
