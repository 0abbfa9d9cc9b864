#include <gtest/gtest.h>

#include <slipline/workbench/relay.hpp>

namespace slipline::workbench {
namespace {

using bounds::Bound, bounds::Options, bounds::Result;

TEST(Relay, TwoThatShareOnlyParcelsFindWhatTwoThreadsFind) {
  Problem problem = on_uniform_ground({}, {.c = 20, .gamma = 18});
  problem.ground.slope = {30, 2, 1};
  const Options options{.gap = 0.06, .slope_safety = true};
  std::array relays{Relay(Bound::lower), Relay(Bound::upper)};
  std::array<std::optional<Result>, 2> results;
  int parcels = 0;
  for (int turn = 0; turn < 500 && !(results[0] && results[1]); ++turn) {
    const int side = turn / 2 % 2;
    try {
      if (!results[side]) results[side] = relays[side].solve(problem, options);
    } catch (const Relay::Pause&) {
      std::string parcel = relays[side].take_parcel();
      parcels += parcel.empty() ? 0 : 1;
      if (!parcel.empty()) relays[1 - side].receive(std::move(parcel));
    }
  }
  const Result threaded = bounds::solve(problem, options);
  EXPECT_GE(parcels, 4);
  for (const std::optional<Result>& result : results) {
    EXPECT_EQ(result.value().bracket.lower, threaded.bracket.lower);
    EXPECT_EQ(result.value().bracket.upper, threaded.bracket.upper);
    EXPECT_EQ(result.value().slope->bracket.lower, threaded.slope->bracket.lower);
  }
}

}  // namespace
}  // namespace slipline::workbench
