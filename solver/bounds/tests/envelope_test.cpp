#include <cmath>

#include <gmock/gmock.h>

#include <slipline/bounds/envelope/evidence.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::bounds {
namespace {

Options to_within(double gap) {
  Options options;
  options.gap = gap;
  return options;
}

/// Green's V / (B c) for H = h B c.
double greens_load(double h) { return 1 + pi / 2 + std::acos(h) + std::sqrt(1 - h * h); }

TEST(Sandwich, CutsBlendsOfLoadsAndLimitsWithItsPlane) {
  const LoadPlane at_unit_v{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, &Point3::y, &Point3::z};
  Sandwich sandwich{at_unit_v, {{0, 0, 0}, {2, 2, 0}, {2, -2, 0}, {2, 0, 4}, {2, 0, -4}}, {}};
  EXPECT_DOUBLE_EQ(signed_area(sandwich.inner()), 4);
  EXPECT_FALSE(sandwich.is_closed());
  for (const double side : {1, -1})
    sandwich.limits.insert(sandwich.limits.end(), {{{-1, side, 0}, 0}, {{0, 0, side}, 2}});
  EXPECT_TRUE(sandwich.is_closed());
  EXPECT_NEAR(signed_area(sandwich.outer()), 8, 1e-9);
  EXPECT_NEAR(sandwich.openings().front().gap, std::sqrt(0.5), 1e-9);
}

TEST(Sandwich, KnowsWhenALimitRulesOutACarriedLoad) {
  EXPECT_FALSE((Sandwich{{}, {{1, 2, 0}}, {{{0, 1, 0}, 2}}}.is_crossed()));
  EXPECT_TRUE((Sandwich{{}, {{1, 2.001, 0}}, {{{0, 1, 0}, 2}}}.is_crossed()));
}

TEST(Envelope, CountsNoLoadFromABoundThatItsAllowanceSwamps) {
  Evidence evidence(on_uniform_ground({}, {.c = 10}), Plane::vm, 0);
  for (const double lower : {-3e-11, 3e-11})
    evidence.take_light_load(
        {{0, 1e12}, std::make_shared<const Result>(Result{.bracket = {lower}})});
  EXPECT_TRUE(evidence.sandwich.carried.empty());
}

TEST(Envelope, RefusesOtherLoadsThatWouldGrowWithTheFootings) {
  Problem problem = on_uniform_ground({}, {.c = 10});
  problem.pressures = {{.from = 0.5, .to = 1.5, .value = 2}};
  EXPECT_THROW(require_envelope(problem), InputError);
  problem.pressures.front().dead = true;
  EXPECT_NO_THROW(require_envelope(problem));
}

TEST(EnvelopeProperty, HoldsGreensCurveBetweenItsPolygons) {
  const Envelope found = envelope(on_uniform_ground({}, {.c = 1}), Plane::vh, 0, to_within(0.05));
  ASSERT_EQ(found.status, Status::converged);
  for (const Point corner : found.inner) {
    ASSERT_LE(std::abs(corner.y), 1 + 1e-7);
    EXPECT_LE(corner.x, greens_load(std::min(std::abs(corner.y), 1.0)) + 1e-7);
  }
  for (int i = -50; i <= 50; ++i) {
    const double h = i / 50.0;
    const Point on_curve{greens_load(std::abs(h)), h};
    EXPECT_TRUE(contains(found.outer, (1 - 1e-6) * on_curve)) << h;
    EXPECT_TRUE(contains(found.inner, 0.9 * on_curve)) << h;
  }
}

TEST(EnvelopeProperty, AgreesWithOneLoadSolvedAlone) {
  Problem problem = on_uniform_ground({}, {.c = 5, .phi = 20, .gamma = 18});
  const double vertical = 40;
  const Envelope found = envelope(problem, Plane::hm, vertical, to_within(0.2));
  ASSERT_EQ(found.status, Status::converged);
  // H and M of like and unlike sign differ, so both are tried.
  for (const double side : {1, -1}) {
    const auto furthest = [&](const Polygon& polygon, double scale) {
      const Point corner = scale * std::ranges::max(polygon, {}, [&](Point point) {
                             return point.x / 10 + side * point.y / 5;
                           });
      problem.load = direction_of({vertical, corner.x, corner.y});
      return solve(problem, to_within(0.03)).bracket;
    };
    EXPECT_GE(furthest(found.inner, 1).upper, vertical);
    EXPECT_LT(furthest(found.outer, 1.001).lower.value_or(0), vertical);
  }
}

}  // namespace
}  // namespace slipline::bounds
