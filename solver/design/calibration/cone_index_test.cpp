// All the data here are synthetic.

#include <gtest/gtest.h>

#include <slipline/design/calibration/cone_index.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {
namespace {

TEST(ConeIndex, RecoversTheConstantsFromReadings) {
  std::vector<ConeReading> readings;
  for (const double diameter : {0.012, 0.02, 0.036}) {
    for (const double depth : {0.15, 0.03, 0.09})
      readings.push_back({depth, diameter, 1500 * depth + (60 - 300 * depth) * depth / diameter});
  }
  const ConeFit fit = fit_cone(cone_lines(readings));
  EXPECT_NEAR(fit.a, 1500, 1e-8);
  EXPECT_NEAR(fit.b, 60, 1e-9);
  EXPECT_NEAR(fit.c, 300, 1e-8);
  EXPECT_LT(norm(fit.common_point.value_or(Point{}) - Point{5, 300}), 1e-8);
}

TEST(ConeIndex, ParallelLinesHaveNoCommonPoint) {
  const ConeFit fit = fit_cone({{0.1, 10, 0.3}, {0.2, 20, 0.3}, {0.3, 30, 0.3}});
  EXPECT_EQ(fit.common_point, std::nullopt);
  EXPECT_EQ(fit.correlation, std::nullopt);
}

TEST(ConeIndex, NeedsTwoDiametersAndTwoDepths) {
  EXPECT_THROW(cone_lines({{0.1, 0.02, 100}, {0.1, 0.02, 110}}), InputError);
  EXPECT_THROW(fit_cone({{0.1, 10, 5}}), InputError);
}

}  // namespace
}  // namespace slipline::design
