#include <atomic>
#include <cmath>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/bracket/rounding.hpp>
#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::bounds {
namespace {

Problem undrained() { return on_uniform_ground({}, {.c = 1}); }

double half_width_of(const VelocityField& field) {
  double reach = 0;
  for (const VelocityElement& element : field.elements)
    reach = std::max(reach, element.corners[0].x);
  return reach;
}

TEST(Bounds, ClosesOnPrandtlAndReportsEachStep) {
  std::vector<Bracket> steps;
  const Result result = solve(
      undrained(),
      {.gap = 0.015, .on_progress = [&](const Bracket& bracket) { steps.push_back(bracket); }});
  ASSERT_EQ(result.status, Status::converged);
  ASSERT_GT(steps.size(), 2U);
  for (std::size_t i = 0; i < steps.size(); ++i) {
    EXPECT_LT(steps[i].lower.value(), 2 + pi);
    EXPECT_GT(steps[i].upper.value(), 2 + pi);
    EXPECT_LT(steps[i].gap().value(), i == 0 ? 1 : steps[i - 1].gap().value());
  }
  EXPECT_EQ(steps.back().gap(), result.bracket.gap());
}

TEST(Bounds, HoldsTheClosedFormAtACrest) {
  for (const double angle : {30.0, 90.0}) {
    Problem problem = undrained();
    problem.ground.slope = {angle, 4, 0};
    EXPECT_TRUE(Ends(problem, 0.03).holds(2 + pi - 2 * radians(angle)));
  }
}

TEST(Bounds, HoldsTheVerticalCutAtAnyScale) {
  EXPECT_TRUE(Ends(bare_slope({.c = 1, .gamma = 1}, 90), 0.03).holds(3.7752, 3.7776));
  EXPECT_TRUE(Ends(bare_slope({.c = 2e4, .gamma = 20}, 90, 1e3), 0.03).holds(3.7752, 3.7776));
}

// Seen from far away the slope is a step in the surface load, which clay carries up to (2 + π) c.
TEST(Bounds, ASlopeInDeepClayFailsAtInfiniteDepth) {
  EXPECT_TRUE(Ends(bare_slope({.c = 1, .gamma = 1}, 30), 0.05).holds(2 + pi));
}

// The crest's own fan limits the stress field here, at every scale, until it gains spokes.
TEST(Bounds, ClosesOnASlopeWithoutStrengthAtItsCrest) {
  EXPECT_GT(Ends(bare_slope({.c_gradient = 5, .gamma = 18}, 20, 5), 0.03).lower, 1);
}

TEST(Bounds, GibsonSoilCarriesAQuarterOfItsGradient) {
  EXPECT_TRUE(Ends(on_uniform_ground({.roughness = 0}, {.c_gradient = 4}), 0.5).holds(1));
}

TEST(Bounds, AHeavyLiquidCarriesItsOwnPressure) {
  EXPECT_TRUE(Ends(on_uniform_ground({.depth = 2}, {.gamma = 12}, 5), 0.01).holds(29));
}

TEST(Bounds, SubmergedSoilActsWithItsBuoyantWeight) {
  Problem wet = on_uniform_ground({}, {.c = 1, .phi = 15, .gamma = 17, .gamma_sat = 19.81});
  wet.ground.water_depth = 0;
  const Ends ends(wet, 0.1);
  EXPECT_TRUE(ends.overlaps(Ends(on_uniform_ground({}, {.c = 1, .phi = 15, .gamma = 10}), 0.1)));
  wet.ground.water_depth.reset();
  EXPECT_GT(Ends(wet, 0.1).lower, ends.upper);
}

TEST(Bounds, EmbedmentAddsMoreThanItsSurcharge) {
  EXPECT_GT(Ends(on_uniform_ground({.depth = 1}, {.c = 1, .gamma = 2}), 0.05).lower,
            1.1 * (4 + pi));
}

TEST(Bounds, ClaySqueezedOnBedrockCarriesMore) {
  Problem problem = undrained();
  problem.ground.layers = {{{.c = 1}, 0.1}, {.rigid = true}};
  EXPECT_GT(Ends(problem, 0.05).lower, 1.6 * (2 + pi));
}

TEST(Bounds, AnEccentricLoadLiftsTheBase) {
  Problem problem = undrained();
  problem.load.eccentricity = 0.25;
  const Ends ends(problem, 0.1);
  // Meyerhof's effective width is a lower bound, and close.
  EXPECT_TRUE(ends.holds(0.5 * (2 + pi), 0.53 * (2 + pi)));
  EXPECT_GT(ends.velocity.footing_velocity.y - 0.5 * ends.velocity.footing_spin, 0);
}

TEST(Bounds, TheRegionGrowsWithTheMechanism) {
  Problem crust = undrained();
  crust.ground.layers = {{{.c = 1000}, 0.5}, {{.c = 1}}};
  EXPECT_GT(half_width_of(Ends(crust, 0.3).velocity),
            3 * half_width_of(Ends(undrained(), 0.3).velocity));
}

TEST(Bounds, SlidingOnAdhesionIsBracketedAndNamed) {
  Problem problem = on_uniform_ground({.roughness = 0.5}, {.c = 10});
  problem.load.inclination = -45;
  const Ends ends(problem, 0.01);
  EXPECT_TRUE(ends.holds(5));
  EXPECT_TRUE(ends.result.sliding);
  problem.load.inclination = 1;
  EXPECT_FALSE(Ends(problem, 0.2).result.sliding);
}

TEST(Bounds, SaysWhyThereIsNoCollapseLoad) {
  const Soil sand{.phi = 30, .gamma = 18};
  const auto outcome = [](const Problem& problem) {
    const Result result = solve(problem);
    EXPECT_FALSE(result.bracket.lower || result.bracket.upper);
    return result.status;
  };
  Problem problem = on_uniform_ground({}, sand);
  problem.load.inclination = 31;
  EXPECT_EQ(outcome(problem), Status::slides);
  problem = on_uniform_ground({}, {.c = 10, .gamma = 18});
  problem.ground.slope = {80, 5, 20};
  EXPECT_EQ(outcome(problem), Status::fails_unloaded);
  problem.footing = {.width = 1.5, .depth = 2.5, .roughness = 0.4};
  problem.ground.slope = {39.5, 7, 0.8};
  problem.ground.layers = {{{.c = 47, .gamma = 18}, 0.04}, {{.c = 2.7, .phi = 7, .gamma = 18}}};
  EXPECT_EQ(outcome(problem), Status::fails_unloaded);
  EXPECT_EQ(outcome(on_uniform_ground({}, {.phi = 30})), Status::no_strength);
  EXPECT_EQ(outcome(bare_slope(sand, 31)), Status::fails_unloaded);
  EXPECT_EQ(outcome(bare_slope(sand, 29)), Status::never_fails);
  problem = bare_slope(sand, 15);
  problem.ground.layers = {{{.c = 5, .phi = 25, .gamma = 18}, 0.5}, {sand}};
  EXPECT_EQ(outcome(problem), Status::never_fails);
}

// The closed form that screens a crest, against a strip that loads the same crest.
TEST(Bounds, TheCrestFailsJustAboveAVerifiedBracket) {
  Problem strip = on_uniform_ground({.roughness = 0}, {.c = 1, .phi = 25});
  strip.ground.slope = {40, 8, 0};
  const Ends ends(strip, 0.05);
  Problem slope = bare_slope({.c = 1, .phi = 25, .gamma = 1}, 40);
  slope.ground.surcharge = ends.upper;
  EXPECT_EQ(closed_form_outcome(slope, Factor::weight).value().result.status,
            Status::fails_unloaded);
  slope.ground.surcharge = ends.lower;
  EXPECT_FALSE(closed_form_outcome(slope, Factor::weight));
}

TEST(Bounds, EveryLimitLeavesAVerifiedBracket) {
  std::atomic<bool> interrupted = false;
  const std::vector<std::pair<Options, Status>> limits{
      {{.gap = 1e-6, .max_elements = 300}, Status::element_limit},
      {{.gap = 1e-6, .time_limit = 0.3}, Status::time_limit},
      {{.gap = 1e-6,
        .on_progress = [&](const Bracket&) { interrupted = true; },
        .interrupted = [&] { return interrupted.load(); }},
       Status::interrupted}};
  for (const auto& [options, status] : limits) {
    const Result result = solve(undrained(), options);
    EXPECT_EQ(result.status, status);
    EXPECT_LE(result.bracket.elements, options.max_elements);
    EXPECT_TRUE(verify(undrained(), result.stress.value()).valid());
    EXPECT_TRUE(verify(undrained(), result.velocity.value()).valid());
  }
}

TEST(Bounds, RefusesWhatItCannotBound) {
  EXPECT_THROW(solve(undrained(), {.degree = 1}), InputError);
  EXPECT_THROW(solve(on_uniform_ground({}, {.c = 1, .phi = 30, .dilation = 10})), InputError);
  EXPECT_THROW(solve(undrained(), {.gap = 0}), InputError);
  EXPECT_THROW(solve(on_uniform_ground({.depth = 1e20}, {.c = 1})), InputError);
  EXPECT_THROW(solve(bare_slope({.c = 1, .gamma = 1}, 1e-9)), InputError);
  Problem on_rock = on_uniform_ground({.depth = 0.3}, {});
  on_rock.ground.layers = {{{.c = 1}, 0.1}, {{.c = 2}, 0.2}, {.rigid = true}};
  EXPECT_THROW(solve(on_rock), InputError);
}

TEST(Rounding, GoesOutward) {
  EXPECT_EQ(rounded_down(5.1415999), 5.14159);
  EXPECT_EQ(rounded_up(5.1415901), 5.1416);
  EXPECT_EQ(rounded_down(2), 1.99999);
  EXPECT_EQ(rounded_up(12345601), 12345700);
  EXPECT_EQ(rounded_up(0.012301, 3), 0.0124);
}

}  // namespace
}  // namespace slipline::bounds
