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

/// Runs both ends until each has sent so many parcels, and gives those and the bracket then.
std::pair<std::vector<std::string>, bounds::Bracket> first_parcels(const Problem& problem,
                                                                   const Options& options,
                                                                   std::size_t meshes) {
  std::array relays{Relay(Bound::lower), Relay(Bound::upper)};
  std::vector<std::string> parcels;
  for (std::size_t turn = 0; turn < 4 * meshes; ++turn) {
    EXPECT_THROW(relays.at(turn % 2).solve(problem, options), Relay::Pause);
    if (std::string parcel = relays.at(turn % 2).take_parcel(); !parcel.empty())
      relays.at(1 - turn % 2).receive(parcels.emplace_back(std::move(parcel)));
  }
  return {parcels, relays[1].best()->bracket};
}

Result followed(const Problem& problem, const Options& options,
                const std::vector<std::string>& parcels) {
  Relay follower(std::nullopt);
  for (const std::string& parcel : parcels) follower.receive(parcel);
  follower.close();
  for (;;) {
    try {
      return follower.solve(problem, options);
    } catch (const Relay::Pause&) {
      continue;
    }
  }
}

TEST(Relay, AThirdReachesTheBracketAtWhichTheOthersWereStopped) {
  const Problem problem = on_uniform_ground({}, {.c = 20, .phi = 20, .gamma = 18});
  const Options options{.gap = 1e-4, .on_progress = [](const bounds::Bracket&) {}};
  const auto [parcels, reached] = first_parcels(problem, options, 2);
  const Result result = followed(problem, options, parcels);
  EXPECT_EQ(result.status, bounds::Status::interrupted);
  EXPECT_EQ(result.bracket.lower.value(), reached.lower.value());
  EXPECT_EQ(result.bracket.upper.value(), reached.upper.value());
  EXPECT_FALSE(followed(problem, options, {}).bracket.lower);
}

TEST(Relay, AFailureOfMemoryIsPassedOn) {
  const Problem problem = on_uniform_ground({.shape = Shape::square}, {.c = 20});
  const Options options{.max_memory = 1e4};
  std::vector<std::string> parcels;
  for (const Bound bound : {Bound::lower, Bound::upper}) {
    Relay relay(bound);
    EXPECT_THROW(relay.solve(problem, options), Relay::Pause);
    parcels.push_back(relay.take_parcel());
  }
  EXPECT_EQ(followed(problem, options, parcels).status, bounds::Status::out_of_memory);
}

}  // namespace
}  // namespace slipline::workbench
