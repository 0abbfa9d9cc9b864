#include <random>

#include <gmock/gmock.h>

#include <slipline/design/pile/pile_length.hpp>
#include <slipline/design/pile/pile_sheet.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::design {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr SoilClass clay = SoilClass::cohesive;
constexpr SoilClass sand = SoilClass::sand;
constexpr SoilClass gravel = SoilClass::gravel;

const PileRules& rules(const char* method, const char* installation = "") {
  return *find_pile_rules(method, installation);
}

// The tip pressure in uniform ground, or −1 where there is no formula.
double tip(const PileRules& formula, SoilClass soil, double n, std::optional<double> qu = {}) {
  try {
    return pile_capacity({{0, 30, soil, n, {}, qu}}, {1, 20}, formula).tip.pressure;
  } catch (const NotApplicable&) {
    return -1;
  }
}

double friction(const PileRules& formula, SoilClass soil, double n, std::optional<double> c = {}) {
  return pile_capacity({{0, 9, soil, n, c}, {9, 30, sand, 50}}, {1, 20}, formula)
      .shares[0]
      .friction;
}

struct Expected {
  const char* method;
  const char* installation;
  std::array<double, 6> tips;       // clay with qu = 400, sand, gravel: at N = 20, then at N = 80
  std::array<double, 5> frictions;  // sand at N = 6 and 80, clay at N = 6 and 80, and at c = 50
};

TEST(Pile, EveryFormulaGivesItsSlopeAndItsCap) {
  const char* works = "temporary-works";
  const std::vector<Expected> table{
      {works, "driven", {1200, 4000, 4000, 1200, 8000, 8000}, {12, 100, 60, 150, 50}},
      {works, "vibrated", {1200, 4000, 4000, 1200, 8000, 8000}, {10.8, 90, 54, 135, 45}},
      {works, "pressed", {1200, 4000, 4000, 1200, 8000, 8000}, {12, 100, 60, 150, 50}},
      {works, "sand-filled", {0, 0, 0, 0, 0, 0}, {6, 50, 30, 75, 25}},
      {works, "tip-treated", {1200, 4000, 4000, 1200, 8000, 8000}, {12, 100, 60, 150, 50}},
      {works, "mortar-filled", {1200, 2000, 2000, 1200, 3000, 3000}, {30, 200, 60, 150, 50}},
      {"jra-2012", "driven", {6000, 6000, 6000, 12000, 12000, 12000}, {12, 100, 60, 150, 50}},
      {"jra-2012", "cast-in-place", {1200, -1, -1, 1200, 3000, 5000}, {30, 200, 60, 150, 50}},
      {"jra-2012", "inner-excavation", {-1, 3000, 4000, -1, 7500, 10000}, {12, 100, 48, 100, 40}},
      {"jra-2012", "pre-bored", {-1, 3000, 4000, -1, 7500, 10000}, {30, 150, 60, 100, 50}},
      {"jra-2012", "soil-cement", {-1, 3000, 4000, -1, 7500, 10000}, {60, 200, 60, 200, 50}},
      {"jra-2012", "rotary-1.5", {-1, 2400, 2600, -1, 6000, 6500}, {18, 150, 60, 100, 50}},
      {"jra-2012", "rotary-2.0", {-1, 2000, 2300, -1, 5000, 5750}, {18, 150, 60, 100, 50}},
      {"jra-2017", "driven", {1800, 2600, 2600, 4500, 6500, 6500}, {30, 100, 36, 70, 50}},
      {"jra-2017", "cast-in-place", {2200, 2200, 3200, 3300, 3300, 8000}, {30, 120, 30, 100, 50}},
      {"jra-2017", "inner-excavation", {-1, 4400, 5000, -1, 11000, 12500}, {12, 100, 24, 70, 40}},
      {"jra-2017", "pre-bored", {-1, 4800, 6000, -1, 12000, 15000}, {30, 120, 42, 100, 50}},
      {"jra-2017", "soil-cement", {-1, 3800, 4800, -1, 9500, 12000}, {54, 300, 60, 200, 50}},
      {"jra-2017", "rotary-1.5", {-1, 2400, 2600, -1, 6000, 6500}, {18, 150, 60, 100, 50}},
      {"jra-2017", "rotary-2.0", {-1, 2000, 2300, -1, 5000, 5750}, {18, 150, 60, 100, 50}}};
  for (const Expected& row : table) {
    const PileRules& r = rules(row.method, row.installation);
    SCOPED_TRACE(r.title());
    const std::array tips{tip(r, clay, 20, 400), tip(r, sand, 20), tip(r, gravel, 20),
                          tip(r, clay, 80, 400), tip(r, sand, 80), tip(r, gravel, 80)};
    const std::array frictions{friction(r, sand, 6), friction(r, gravel, 80), friction(r, clay, 6),
                               friction(r, clay, 80), friction(r, clay, 6, 50)};
    EXPECT_THAT(tips, testing::Pointwise(testing::DoubleEq(), row.tips));
    EXPECT_THAT(frictions, testing::Pointwise(testing::DoubleEq(), row.frictions));
  }
  EXPECT_EQ(tip(rules("jra-2012", "cast-in-place"), gravel, 49), 3000);
  EXPECT_EQ(tip(rules(works, "driven"), clay, 10), 2000);
  EXPECT_EQ(tip(rules(works, "mortar-filled"), clay, 10), -1);
}

TEST(Pile, SoftLayersGiveNothingOrNeedAMeasuredStrength) {
  EXPECT_EQ(friction(rules("temporary-works"), clay, 2, 30), 0);
  EXPECT_EQ(friction(rules("temporary-works"), sand, 2), 0);
  EXPECT_EQ(friction(rules("temporary-works"), clay, 3), 30);
  EXPECT_THROW(friction(rules("jra-2012"), clay, 4.9), NotApplicable);
  EXPECT_EQ(friction(rules("jra-2012"), clay, 2, 18), 18);
  EXPECT_EQ(friction(rules("jra-2012"), clay, 5), 50);
}

TEST(Pile, RotaryTipsUseTheBladeAndThe2017ShaftStopsShort) {
  const BoringLog log{{0, 30, sand, 40}};
  const PileCapacity result = pile_capacity(log, {0.8, 10}, rules("jra-2017", "rotary-1.5"));
  EXPECT_NEAR(result.r_tip, 4800 * pi * 0.6 * 0.6, 1e-9);
  EXPECT_NEAR(result.r_shaft, 120 * pi * 0.8 * 9.2, 1e-9);
  const Pile whole{.diameter = 0.8, .length = 10, .shaft_gap = 0};
  EXPECT_NEAR(pile_capacity(log, whole, rules("jra-2017", "rotary-1.5")).r_shaft, 120 * pi * 8,
              1e-9);
}

TEST(Pile, ASquareTerzaghiPileInterpolatesItsFactors) {
  const PileCapacity result =
      pile_capacity({{0, 20, sand, {}, 5, {}, 30, 10, 40}}, {0.5, 10, true}, rules("terzaghi"));
  EXPECT_NEAR(result.r_tip, 0.25 * (1.3 * 5 * 16.15 + 0.4 * 10 * 0.5 * 7.5 + 100 * 10.6), 1e-9);
  EXPECT_NEAR(result.r_shaft, 800, 1e-9);
}

TEST(Pile, ListsEveryCapThatBit) {
  const PileRules& formula = rules("jra-2012");
  EXPECT_THAT(
      in_units(caps_that_bit(pile_capacity({{0, 30, sand, 60}}, {1, 8}, formula), formula),
               Units::si),
      ElementsAre("N = 60 at the tip is capped at 40.", "L_b/D = 8 at the tip is capped at 5.",
                  "f = 120 kPa from 0 to 8 m is capped at 100 kPa."));
}

TEST(Pile, AWindowThatEndsOnABoundaryStaysAboveIt) {
  const BoringLog log{{0, 1.4, sand, 40}, {1.4, 9, clay, 1}};  // 1.1 + 3 × 0.1 > 1.4 in doubles
  EXPECT_EQ(pile_capacity(log, {0.1, 1.1}, rules("meyerhof-spt")).tip.n, 40);
  EXPECT_EQ(pile_capacity(log, {0.1, 1.4}, rules("meyerhof-spt")).tip.layer, 1);
}

TEST(Pile, RockInTheWindowCountsAsDenseSoil) {
  const BoringLog log{{0, 11, sand, 10}, {11, 20, SoilClass::rock, 1500}};
  EXPECT_NEAR(pile_capacity(log, {1, 9}, rules("jra-2017")).tip.pressure, 130 * 70.0 / 3, 1e-9);
}

TEST(Pile, EmbedmentStopsAtAWeakerRowAndBorrowedStrengthIsFlagged) {
  const BoringLog log{{0, 8, sand, 5}, {8, 9, sand, 45}, {9, 20, sand, 50}};
  const PileRules& formula = rules("jra-2012");
  EXPECT_DOUBLE_EQ(pile_capacity(log, {1, 10}, formula).tip.pressure, 60 * 40 * 2);
  EXPECT_EQ(pile_capacity(log, {1, 7}, formula).tip.pressure, 0);
  EXPECT_THAT(
      in_units(pile_notes(log, {1, 7}, formula, pile_capacity(log, {1, 7}, formula)), Units::si),
      testing::Contains(HasSubstr("Caution")));
}

TEST(Pile, SplittingEveryLayerChangesNothing) {
  std::mt19937 random(6);
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
  };
  int compared = 0;
  for (int trial = 0; trial < 40; ++trial) {
    BoringLog whole;
    BoringLog split;
    for (double top = 0; top < 30; top = whole.back().bottom) {
      whole.push_back({top, top + between(0.5, 6), static_cast<SoilClass>(random() % 3),
                       between(5, 60), between(10, 200), 300, between(0, 45), 9, between(5, 90)});
      split.insert(split.end(), 2, whole.back());
      split.back().top = split[split.size() - 2].bottom = between(top + 0.1, top + 0.4);
    }
    const Pile pile{between(0.3, 1.5), between(2, 25)};
    for (const PileRules& formula : all_pile_rules()) {
      double expected = 0;
      try {
        expected = pile_capacity(whole, pile, formula).r_ultimate();
      } catch (const NotApplicable&) {
        continue;
      }
      EXPECT_NEAR(pile_capacity(split, pile, formula).r_ultimate(), expected, 1e-9 * expected);
      ++compared;
    }
  }
  EXPECT_GT(compared, 500);
}

TEST(Pile, FindsAShortPileThatBisectionWouldMiss) {
  const BoringLog log{{0, 8, clay, 0}, {8, 11, sand, 40}, {11, 40, clay, 0}};
  // With x m in the sand, N = (40 + 40 x / 4) / 2 until the clay below enters the window.
  const double x = 1.495;
  const double load = 9.81 * (40 * (20 + 5 * x) * 0.16 + 0.2 * 40 * 1.6 * x) / 3;
  const auto trials = try_lengths(log, {0.4, 0, true}, rules("meyerhof-spt"), load);
  EXPECT_EQ(shortest_length(trials), 9.5);
  const std::vector<LengthRange> ranges = length_ranges(trials);
  ASSERT_EQ(ranges.size(), 4);
  EXPECT_EQ(ranges[1].to, 9.8);
  EXPECT_FALSE(ranges[2].carries);
  EXPECT_THAT(ranges[3].reason.in(Units::si), HasSubstr("inside the averaging window"));
}

}  // namespace
}  // namespace slipline::design
