// All the data here are synthetic.

#include <cmath>
#include <random>

#include <gtest/gtest.h>

#include <slipline/design/calibration/load_curve.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {
namespace {

double true_load(double settlement, double exponent) {
  return 5000 * (1 - std::exp(-std::pow(settlement / 0.015, exponent)));
}

std::vector<LoadReading> readings_to(double last, double exponent, double scatter = 0,
                                     unsigned seed = 1) {
  std::mt19937 random(seed);
  std::normal_distribution<double> noise;
  std::vector<LoadReading> readings{{0, 0}};
  for (int i = 1; i <= 12; ++i)
    readings.push_back(
        {true_load(last * i / 12, exponent) + scatter * noise(random), last * i / 12});
  return readings;
}

TEST(LoadCurve, RecoversExactParameters) {
  for (const double exponent : {0.5, 1.0, 1.7, 3.0}) {
    const LoadTestFit fit = fit_load_test(readings_to(0.04, exponent), 0.6);
    EXPECT_NEAR(fit.curve.asymptote, 5000, 0.02);
    EXPECT_NEAR(fit.curve.yield_settlement, 0.015, 1e-7);
    EXPECT_NEAR(fit.curve.exponent, exponent, 1e-5);
    EXPECT_NEAR(fit.ultimate.value_or(0), true_load(0.06, exponent), 0.02);
    EXPECT_FALSE(fit.stopped_early);
  }
}

TEST(LoadCurve, TheIntervalCoversTheTruthNineteenTimesInTwenty) {
  for (const std::optional<double> fixed : {std::optional<double>(), std::optional(0.9)}) {
    int covered = 0;
    for (unsigned seed = 0; seed < 500; ++seed) {
      const LoadTestFit fit = fit_load_test(readings_to(0.03, 0.9, 30, seed), 0.6, fixed);
      const double error = std::log(fit.ultimate.value_or(1) / true_load(0.06, 0.9));
      covered += std::abs(error) <= std::log(fit.spread) ? 1 : 0;
    }
    EXPECT_NEAR(covered, 475, 15);  // three standard deviations
  }
}

TEST(LoadCurve, SaysWhenTheTestStoppedEarly) {
  EXPECT_TRUE(fit_load_test(readings_to(0.008, 1), 0.6).stopped_early);
  const std::vector<LoadReading> straight{{100, 0.001}, {200, 0.002}, {300, 0.003}, {400, 0.004}};
  EXPECT_EQ(fit_load_test(straight, 0.6).ultimate, std::nullopt);
  const LoadTestFit reached = fit_load_test(straight, 0.03);
  EXPECT_NEAR(reached.ultimate.value_or(0), 300, 0.1);
  EXPECT_FALSE(reached.stopped_early);
}

TEST(LoadCurve, GivesNoValueForANearlyStraightTestAndOneForAPlunge) {
  const std::vector<LoadReading> nearly_straight{
      {500, 0.0011}, {1000, 0.0023}, {1500, 0.0034}, {2000, 0.0049}, {2500, 0.0061}};
  EXPECT_EQ(fit_load_test(nearly_straight, 0.5).ultimate, std::nullopt);
  const LoadTestFit plunge =
      fit_load_test({{100, 0.001}, {100, 0.002}, {100, 0.004}, {100, 0.009}}, 0.5);
  EXPECT_NEAR(plunge.ultimate.value_or(0), 100, 1e-3);
  EXPECT_NEAR(plunge.spread, 1, 1e-3);
  EXPECT_FALSE(plunge.stopped_early);
}

TEST(LoadCurve, LeavesOutCycles) {
  std::vector<LoadReading> readings = readings_to(0.036, 1);
  readings.insert(readings.begin() + 5, {{1000, 0.010}, {0, 0.006}, {1500, 0.009}});
  const LoadTestFit fit = fit_load_test(readings, 0.6);
  EXPECT_EQ(fit.cycled.size(), 3);
  EXPECT_NEAR(fit.curve.asymptote, 5000, 0.02);
  EXPECT_THROW(fit_load_test({{1, 0.001}, {2, 0.002}, {3, 0.004}}, 0.6), InputError);
}

}  // namespace
}  // namespace slipline::design
