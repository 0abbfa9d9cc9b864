#include <gtest/gtest.h>

#include <slipline/bracket/estimate.hpp>

namespace slipline::bounds {
namespace {

TEST(Estimate, TheMiddleReachesBothEndsWithItsError) {
  const Estimate middle = middle_of({90, 110}).value();
  EXPECT_EQ(middle.value, 100);
  EXPECT_NEAR(middle.error, 0.1, 1e-12);
  EXPECT_FALSE(middle.is_mixed);
  EXPECT_NEAR(middle_of({-110, -90}).value().error, 0.1, 1e-12);
  EXPECT_FALSE(middle_of({-1, 1}));
  EXPECT_FALSE(middle_of({1}));
}

TEST(Estimate, MixedElementsServeOnlyWhereTheyHaveLessError) {
  const Estimate mixed{104, 0.03, true};
  EXPECT_EQ(best_estimate({90, 110}, mixed).value().value, 104);
  EXPECT_FALSE(best_estimate({101, 105}, mixed).value().is_mixed);
  EXPECT_EQ(best_estimate({90, 110}, std::nullopt).value().value, 100);
}

TEST(Estimate, AFigureOutsideTheBracketIsHeldWithinItAndTrustedLess) {
  const Estimate held = best_estimate({50, 100}, Estimate{104, 0.03, true}).value();
  EXPECT_EQ(held.value, 100);
  EXPECT_NEAR(held.error, 0.07, 1e-12);
}

}  // namespace
}  // namespace slipline::bounds
