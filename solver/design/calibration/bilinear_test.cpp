// All the data here are synthetic.

#include <algorithm>
#include <cmath>
#include <random>

#include <gtest/gtest.h>

#include <slipline/design/calibration/bilinear.hpp>

namespace slipline::design {
namespace {

std::vector<Point> exact(double slope, double plateau) {
  std::vector<Point> tests;
  for (int n = 10; n <= 80; n += 10) tests.push_back({1.0 * n, std::min(slope * n, plateau)});
  return tests;
}

TEST(Bilinear, FindsABreakBetweenTestsOrOnOne) {
  for (const double n : {15.0, 24.0, 50.0, 75.0}) {
    const BilinearFit fit = fit_bilinear(exact(220.1, 220.1 * n));
    ASSERT_EQ(fit.crossings.size(), 1);
    EXPECT_NEAR(fit.crossings[0].at_break.n, n, 1e-9);
    EXPECT_NEAR(fit.crossings[0].at_break.slope, 220.1, 1e-9);
  }
}

TEST(Bilinear, TakesTheMeanOfTheSlopesAndNotALeastSquaresOne) {
  const BilinearFit fit = fit_bilinear({{5, 20}, {10, 60}, {40, 110}, {50, 130}});
  ASSERT_EQ(fit.crossings.size(), 1);
  EXPECT_DOUBLE_EQ(fit.crossings[0].at_break.slope, 5);
  EXPECT_DOUBLE_EQ(fit.crossings[0].at_break.n, 24);
}

TEST(Bilinear, ReportsNoCrossingAndWhichWay) {
  const BilinearFit rising = fit_bilinear(exact(3.3, 1e9));
  EXPECT_TRUE(rising.crossings.empty());
  EXPECT_TRUE(rising.still_rising);
  const BilinearFit level = fit_bilinear(exact(1e9, 70));
  EXPECT_TRUE(level.crossings.empty());
  EXPECT_FALSE(level.still_rising);
}

TEST(Bilinear, ListsSeveralCrossingsBestFirst) {
  // Slope 10 meets the mean 188 at N = 18.8; slope 6.5 meets 252 at 38.8; the means jump at N = 20.
  const BilinearFit fit = fit_bilinear({{10, 100}, {20, 60}, {40, 250}, {50, 254}});
  ASSERT_EQ(fit.crossings.size(), 3);
  EXPECT_NEAR(fit.crossings[0].at_break.n, 252 / 6.5, 1e-9);
  EXPECT_NEAR(fit.crossings[1].at_break.n, 18.8, 1e-9);
  EXPECT_NEAR(fit.crossings[2].at_break.n, 20, 1e-9);
  EXPECT_LT(fit.crossings[0].misfit, fit.crossings[1].misfit);
}

TEST(Bilinear, RecoversAScatteredLineInAnyOrder) {
  std::mt19937 random(4);
  std::normal_distribution<double> noise(1, 0.15);
  std::vector<Point> tests;
  for (int i = 0; i < 920; ++i) {
    const double n = 5 + i % 46;
    tests.push_back({n, std::min(5 * n, 120.0) * noise(random)});
  }
  const BilinearLine line = fit_bilinear(tests).crossings.at(0);
  EXPECT_NEAR(line.at_break.slope, 5, 0.12);  // three standard errors
  EXPECT_NEAR(line.at_break.plateau, 120, 2.4);
  EXPECT_NEAR(line.accuracy.variation, 0.15, 0.012);
  std::shuffle(tests.begin(), tests.end(), random);
  EXPECT_EQ(fit_bilinear(tests).crossings.at(0).at_break.n, line.at_break.n);
}

TEST(Accuracy, GivesTheSampleStatistics) {
  const Accuracy result = accuracy({{10, 5}, {30, 30}, {2, 4}});
  EXPECT_NEAR(result.geometric_mean, 1, 1e-15);
  EXPECT_NEAR(result.mean, 7.0 / 6, 1e-15);
  EXPECT_NEAR(result.variation, std::sqrt(3.0 / 7), 1e-15);
}

}  // namespace
}  // namespace slipline::design
