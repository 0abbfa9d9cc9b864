#include <cmath>

#include <gtest/gtest.h>

#include <slipline/diagnosis/flow.hpp>

namespace slipline::bounds {
namespace {

// By symmetry, half of the fall is lost at the tip of a thin cutoff and on the line beneath it. The
// worst place is found at a triangle's centre beside that tip, where a little more is lost.
TEST(Flow, HalfOfTheFallIsLeftAtTheTipOfACutoff) {
  for (const auto& [fall, depth] : {std::pair{8.0, 2.0}, {3.0, 5.0}}) {
    Problem problem = on_uniform_ground({}, {.phi = 35, .gamma = 20});
    problem.footing.reset();
    problem.ground.water_table = {{0, fall}, {0.01, 0}};
    problem.bodies = {{.outline = {{0, -depth}, {0.01, -depth}, {0.01, 9}, {0, 9}}}};
    const Flow flow = flow_in(problem, {.factor = Factor::strength}).value();
    const double at_tip = water_unit_weight * fall / 2 / ((20 - water_unit_weight) * depth);
    EXPECT_LE(flow.excess / flow.overburden, at_tip);
    EXPECT_GE(flow.excess / flow.overburden, 0.85 * at_tip);
    EXPECT_LT(norm(flow.place - Point{0, -depth}), depth / 10);
  }
}

}  // namespace
}  // namespace slipline::bounds
