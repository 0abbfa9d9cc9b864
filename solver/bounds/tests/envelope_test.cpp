#include <cmath>

#include <gmock/gmock.h>

#include <slipline/bounds/envelope/envelope.hpp>
#include <slipline/model/angle.hpp>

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
