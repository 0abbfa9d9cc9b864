#include <numbers>

#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

TEST(BoundsEstimate, OfASectionIsTheMiddleOfAQuickBracket) {
  const Outcome outcome = run("bounds --c 1 --estimate --json");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const Json estimate = outcome.json().at("estimate");
  const double value = estimate.at("value");
  EXPECT_EQ(estimate.at("proof"), "no bound");
  EXPECT_LE(estimate.at("error"), 0.02);
  EXPECT_NEAR(value, 2 + std::numbers::pi, estimate.at("error").get<double>() * value);
  EXPECT_THAT(run("bounds --c 1 --estimate").out, HasSubstr("NO BOUND: the middle of the bracket"));
  EXPECT_FALSE(run("bounds --c 1 --json").json().contains("estimate"));
}

TEST(BoundsEstimate, AGapThatIsAskedForMustStillBeReached) {
  const Outcome quick = run("bounds --phi 30 --gamma 2 --max-elements 1 --estimate --json");
  EXPECT_EQ(quick.status, 0);
  EXPECT_EQ(quick.json().at("status"), "estimated");
  const Outcome asked =
      run("bounds --phi 30 --gamma 2 --max-elements 1 --estimate --gap 1% --json");
  EXPECT_EQ(asked.status, 3);
  EXPECT_EQ(asked.json().at("status"), "element limit");
  EXPECT_EQ(asked.json().at("estimate").at("method"), "middle of the bracket");
}

TEST(BoundsEstimate, IsNotGivenWhereThereIsNoCollapseLoad) {
  const Outcome outcome =
      run("bounds --shape square --c 1 --base smooth --inclination 5 --estimate");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("slides"));
}

TEST(BoundsEstimateProperty, OfASquareOnSandComesFromMixedElements) {
  const Outcome outcome = run("bounds --shape square --phi 30 --gamma 2 --estimate --json");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const Json result = outcome.json();
  const Json& estimate = result.at("estimate");
  EXPECT_EQ(estimate.at("method"), "mixed elements");
  EXPECT_LT(estimate.at("error"), 0.05);
  // The tightest bracket that has been verified.
  EXPECT_GT(estimate.at("value"), 13.7);
  EXPECT_LT(estimate.at("value"), 14.9);
}

}  // namespace
}  // namespace slipline::cli
