#include <cmath>

#include <gmock/gmock.h>

#include <slipline/footing/capacity.hpp>
#include <slipline/footing/sizing.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::footing {
namespace {

constexpr Soil soil{.c = 10, .phi = 30, .gamma = 18};

Problem rectangle(double width, double length, Load load = {}) {
  Problem problem = on_uniform_ground({Shape::rectangle, width, length, 1}, soil);
  problem.load = load;
  return problem;
}

Problem inclined(const Soil& ground, double angle, double surcharge = 0) {
  Problem problem = on_uniform_ground({}, ground, surcharge);
  problem.load.inclination = angle;
  return problem;
}

double q_u(const char* method, const Problem& problem) {
  return capacity(method_named(method), problem).q_u;
}

constexpr std::array with_inclination{"meyerhof", "hansen", "vesic", "eurocode7", "mlit-1113"};

TEST(Capacity, MatchesSeparateCalculationsOfAnEmbeddedRectangle) {
  const Problem problem = rectangle(2, 3);
  EXPECT_NEAR(q_u("terzaghi", problem), 1148.56, 0.01);
  EXPECT_NEAR(q_u("meyerhof", problem), 1294.66, 0.01);
  EXPECT_NEAR(q_u("hansen", problem), 1213.18, 0.01);
  EXPECT_NEAR(q_u("vesic", problem), 1309.43, 0.01);
  EXPECT_NEAR(q_u("eurocode7", problem), 1138.60, 0.01);
  EXPECT_NEAR(q_u("mlit-1113", problem), 907.59, 0.01);
}

TEST(Capacity, DoesNotDependOnWhichSideIsCalledTheWidth) {
  for (const Method& method : methods()) {
    if (method.is_embedded_strip) continue;
    EXPECT_EQ(capacity(method, rectangle(2, 5)).q_u, capacity(method, rectangle(5, 2)).q_u);
    EXPECT_EQ(capacity(method, rectangle(2, 5, {0, 0.2, 0.7})).q_u,
              capacity(method, rectangle(5, 2, {0, 0.7, 0.2})).q_u);
  }
}

TEST(Capacity, EccentricityShortensTheSideItRunsAlong) {
  const auto givens = [](Load load) {
    return capacity(methods()[0], rectangle(2, 5, load)).givens;
  };
  EXPECT_DOUBLE_EQ(givens({0, -0.25, 0}).effective_area, 1.5 * 5);
  EXPECT_DOUBLE_EQ(givens({0, 0, 0.25}).effective_area, 2 * 4.5);
  EXPECT_DOUBLE_EQ(givens({0, 0, 0.25}).effective_width, 2);
  // So far along the length that the length becomes the effective width.
  EXPECT_DOUBLE_EQ(givens({0, 0, 2}).effective_width, 1);
  EXPECT_DOUBLE_EQ(givens({0, 0, 2}).aspect, 0.5);
}

TEST(Capacity, AnEccentricCircleIsTheRectangleOfItsLens) {
  Problem problem = on_uniform_ground({Shape::circle, 4}, {.phi = 35, .gamma = 10});
  problem.load.eccentricity = 1;
  const Capacity api = capacity(method_named("hansen"), problem);
  EXPECT_NEAR(api.givens.effective_width, 1.684, 5e-4);
  EXPECT_NEAR(api.ultimate_load(), 1079.4, 0.06);

  problem = on_uniform_ground({Shape::circle, 2}, soil);
  const double central = q_u("terzaghi", problem);
  problem.load.eccentricity = 1e-9;
  EXPECT_LT(q_u("terzaghi", problem), central);
  problem.load = {0, 0.3, 0.4};
  EXPECT_NEAR(capacity(methods()[0], problem).givens.effective_area, 2 * pi / 3 - std::sqrt(0.75),
              1e-14);
  problem.load = {0, 0.8, 0.8};
  EXPECT_THROW(q_u("terzaghi", problem), InputError);
}

TEST(Capacity, ShapeFactorsUnderAnInclinedLoad) {
  Problem problem = on_uniform_ground({Shape::square, 2}, {.phi = 35, .gamma = 10}, 40);
  problem.load.inclination = 20;
  EXPECT_NEAR(q_u("hansen", problem), 661.1, 0.05);
  const std::optional<double> lower = capacity(method_named("meyerhof"), problem).q_u_without_shape;
  problem.footing = {.width = 2};
  EXPECT_NEAR(lower.value_or(0), q_u("meyerhof", problem), 1e-9);

  // p = N_c c (1 + 0.2 (1 − 2i) − i), with i = ½ − ½ √(1 − H / A c).
  problem = on_uniform_ground({Shape::square, 2}, {.c = 30});
  problem.load.inclination = 10;
  const double p = q_u("hansen", problem);
  const double i = 0.5 - 0.5 * std::sqrt(1 - p * std::tan(radians(10)) / 30);
  EXPECT_NEAR(p, (2 + pi) * 30 * (1 + 0.2 * (1 - 2 * i) - i), 1e-9);
}

TEST(Capacity, NeverRecoversAsTheLoadLeansFurther) {
  for (const char* method : with_inclination) {
    for (const Soil& ground : {soil, Soil{.phi = 20, .gamma = 18}, Soil{.c = 30},
                               Soil{.c = 1, .phi = 55, .gamma = 18}}) {
      double previous = HUGE_VAL;
      for (int angle = 0; angle < 90; ++angle) {
        const double now = q_u(method, inclined(ground, angle, 10));
        EXPECT_LE(now, previous * (1 + 1e-12)) << method << " at " << angle;
        EXPECT_EQ(now, q_u(method, inclined(ground, -angle, 10)));
        previous = now;
      }
    }
    // (1 − θ/φ)² would be 1 again here.
    const Capacity past =
        capacity(method_named(method), inclined({.phi = 20, .gamma = 18}, 40, 10));
    EXPECT_TRUE(past.slides);
    EXPECT_EQ(past.q_u, 0);
    EXPECT_NEAR(q_u(method, inclined({.c = 30}, 45)), 30, 1e-9);
  }
}

TEST(Capacity, TakesInclinationFactorsAtFailure) {
  const double p = q_u("eurocode7", inclined({.c = 30}, 10));
  EXPECT_NEAR(p, (2 + pi) * 15 * (1 + std::sqrt(1 - p * std::tan(radians(10)) / 30)), 1e-9);
}

TEST(Capacity, UsesTheExponentForTheLoadsDirection) {
  const auto i_q = [](double width, double length) {
    Problem problem =
        on_uniform_ground({Shape::rectangle, width, length, 1}, {.phi = 30, .gamma = 18});
    problem.load.inclination = degrees(std::atan(0.2));
    return capacity(method_named("eurocode7"), problem).inclination.q;
  };
  EXPECT_NEAR(i_q(2, 4), std::pow(0.8, 5.0 / 3), 1e-14);
  EXPECT_NEAR(i_q(4, 2), std::pow(0.8, 4.0 / 3), 1e-14);
}

TEST(Capacity, TakesNoFrictionAndNoDepth) {
  for (const Method& method : methods()) {
    const double undrained = capacity(method, on_uniform_ground({}, {.c = 1, .gamma = 18})).q_u;
    EXPECT_EQ(undrained, bearing_factors(method, 0).value_or(Terms{}).c);
    EXPECT_NEAR(capacity(method, on_uniform_ground({}, {.c = 1, .phi = 1e-9, .gamma = 18})).q_u,
                undrained, 1e-8);
    EXPECT_EQ(capacity(method, {}).q_u, 0);
  }
  Problem problem = inclined({.c = 30}, 5);
  const double undrained = q_u("vesic", problem);
  problem.ground.layers[0].soil.phi = 1e-9;
  EXPECT_NEAR(q_u("vesic", problem), undrained, 1e-6);
}

TEST(Capacity, FallsSteadilyAsTheWaterRises) {
  Problem problem =
      on_uniform_ground({.width = 2, .depth = 1}, {.phi = 30, .gamma = 18, .gamma_sat = 20});
  const double dry = q_u("vesic", problem);
  double previous = dry;
  for (int step = 300; step >= 0; --step) {
    problem.ground.water_depth = step / 100.0;
    const double now = q_u("vesic", problem);
    EXPECT_LE(now, previous);
    EXPECT_GT(now, 0.995 * previous);
    previous = now;
  }
  EXPECT_NEAR(previous / dry, (20 - water_unit_weight) / 18, 1e-14);
}

TEST(Capacity, ExtrapolatesNoTable) {
  const Method& table = method_named("aij-practical");
  EXPECT_TRUE(bearing_factors(table, 50));
  EXPECT_FALSE(bearing_factors(table, 50.1));
  EXPECT_THROW(capacity(table, on_uniform_ground({}, {.phi = 51})), NotApplicable);
  design::Sheet sheet;
  Working working(sheet);
  capacity(method_named("mlit-1113"), on_uniform_ground({}, {.phi = 45}), {}, working);
  EXPECT_THAT(in_units(working.notes(), Units::si),
              testing::Contains(testing::HasSubstr("φ = 40°")));
}

TEST(Sizing, FindsTheLeastWidthAndDepth) {
  const Problem clay = on_uniform_ground({}, {.c = 10, .gamma = 20});
  const auto carries = [](double load) {
    return [load](const Problem& trial) {
      return capacity(method_named("eurocode7"), trial).ultimate_load() >= load;
    };
  };
  EXPECT_NEAR(find_size(clay, Unknown::width, carries(100)).least.value_or(0), 10 / (2 + pi), 1e-8);
  EXPECT_NEAR(find_size(clay, Unknown::depth, carries(100)).least.value_or(0), 4 - pi / 2, 1e-8);
  EXPECT_EQ(find_size(clay, Unknown::depth, carries(50)).least, 0);
  EXPECT_FALSE(find_size(clay, Unknown::depth, carries(1e4)).least);
}

TEST(Sizing, SeesTheDropInHansensDepthFactor) {
  const Sizing sizing =
      find_size(on_uniform_ground({}, {.c = 1}), Unknown::depth,
                [](const Problem& trial) { return q_u("hansen", trial) >= (2 + pi) * 1.38; });
  EXPECT_NEAR(sizing.least.value_or(0), 0.95, 1e-9);
  EXPECT_NEAR(sizing.most.value_or(0), 1, 1e-9);
}

}  // namespace
}  // namespace slipline::footing
