#include <algorithm>

#include <gmock/gmock.h>

#include <slipline/classical/closed_forms.hpp>
#include <slipline/marking/test_drawings.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::marking {
namespace {

using proof::Factor;
using testing::HasSubstr;

const Problem clay_strip = strip_on({.c = 1});
const Problem clay_cut = slope_in({.c = 1, .gamma = 1}, 1, 0);
const std::vector<Polyline> two_blocks{{{-1, 0}, {1, -2}, {3, 0}}, {{1, 0}, {1, -2}}};

Mark slid(const Problem& problem, std::vector<Polyline> lines, Factor factor = Factor::load) {
  return mark(problem, factor, HandMechanism{std::move(lines)});
}

Mark turned(const Problem& problem, Arc arc, Factor factor = Factor::load) {
  return mark(problem, factor, HandMechanism{{}, arc});
}

double upper(const Mark& found) { return found.bound.value_or(NAN); }

std::string faults_in(const Mark& found) {
  std::string text;
  for (const Fault& fault : found.faults)
    text += fault.rule + ": " + fault.where.in(Units::si) + "; ";
  return text;
}

TEST(Blocks, GiveTheTextbooksBounds) {
  EXPECT_NEAR(upper(slid(clay_strip, two_blocks)), 6, 1e-8);
  EXPECT_NEAR(upper(slid(strip_on({.c = 20, .gamma = 18}, 7), two_blocks)), 127, 1e-6);
  EXPECT_NEAR(upper(slid(clay_cut, {{{0, 0}, {-1, 1}}}, Factor::weight)), 4, 1e-8);
  EXPECT_NEAR(upper(slid(clay_cut, {{{0, 0}, {-1, 1}}}, Factor::strength)), 4, 1e-5);
}

TEST(Blocks, MayBeTypedInAnyOrderAndEitherWayRound) {
  EXPECT_NEAR(upper(slid(clay_strip, {{{1, -2}, {1, 0}}, {{3, 0}, {1, -2}}, {{1, -2}, {-1, 0}}})),
              6, 1e-8);
  EXPECT_NEAR(upper(slid(clay_strip, {mirrored(two_blocks[0]), mirrored(two_blocks[1])})), 6, 1e-8);
  // A line may be drawn twice, or run on into the air.
  EXPECT_NEAR(upper(slid(clay_strip, {{{-1, 0}, {1, -2}, {4, 1}}, two_blocks[1], two_blocks[1]})),
              6, 1e-8);
}

TEST(Blocks, TakeEachLayersStrengthAndTheWatersPressure) {
  // Half of each line is in each clay.
  Problem layered = clay_strip;
  layered.ground.layers = {{{.c = 1}, 1}, {{.c = 3}}};
  EXPECT_NEAR(upper(slid(layered, two_blocks)), 12, 1e-8);
  // Under water, sand has its buoyant weight.
  Problem flooded = strip_on({.phi = 10, .gamma = 20});
  flooded.ground.water_depth = 0;
  EXPECT_NEAR(upper(slid(flooded, two_blocks)) /
                  upper(slid(strip_on({.phi = 10, .gamma = 20}), two_blocks)),
              (20 - water_unit_weight) / 20, 1e-8);
}

TEST(Blocks, ThatMissByTypedDigitsAreSnappedAndSaySo) {
  const Mark found =
      slid(clay_strip, {{{-1.004, 0.003}, {1, -2}, {3, -0.002}}, {{0.998, 0}, {1.003, -2.001}}});
  EXPECT_NEAR(upper(found), 6, 1e-8);
  ASSERT_EQ(found.snaps.size(), 4U);
  EXPECT_THAT(found.snaps[0].in(Units::si), HasSubstr("(-1.004, 0.003) was moved by 0.005 m"));
  EXPECT_EQ(found.lines, two_blocks);
  EXPECT_TRUE(slid(clay_strip, two_blocks).snaps.empty());
}

TEST(Blocks, AreNotBentToWhereALayerPassesUnderABendOfTheWaterTable) {
  Problem cut = slope_in({.c = 30, .gamma = 18}, 4, 0);
  cut.ground.layers = {{{.c = 30, .gamma = 18}, 2}, {{.c = 40, .gamma = 18}}};
  cut.ground.water_table = {{-8, 1}, {-2.01, 0.5}, {0, 0}};
  const Mark found = slid(cut, {{{0, 0}, {-4, 4}}}, Factor::weight);
  EXPECT_TRUE(found.bound);
  EXPECT_THAT(found.snaps, testing::IsEmpty());
}

TEST(Blocks, ThatMustBeExactlyInLineAreMadeSo) {
  // The middle point is on the line but for its third digit. As typed, the wedge would jam.
  const Mark found = slid(clay_cut, {{{0, 0}, {-0.433, 0.25}, {-1.73, 1}}}, Factor::weight);
  EXPECT_NEAR(upper(found), 8 / std::sqrt(3), 0.01);
  ASSERT_FALSE(found.snaps.empty());
  EXPECT_THAT(found.snaps[0].in(Units::si), HasSubstr("so that the hodograph closes"));
  // A real bend is no slip of the pen.
  EXPECT_THAT(faults_in(slid(clay_cut, {{{0, 0}, {-0.5, 0.25}, {-1.73, 1}}}, Factor::weight)),
              HasSubstr("jam: block a"));
}

TEST(Blocks, ThatProveNothingHaveTheirFaultNamed) {
  const Mark jammed = slid(clay_strip, {two_blocks[0]});
  EXPECT_FALSE(jammed.bound);
  EXPECT_THAT(faults_in(jammed), testing::MatchesRegex("jam: block a; flow rule: line (AC|CD); "));
  EXPECT_THAT(faults_in(slid(clay_strip, {{{-1, 0}, {1, -2}, {2.5, -0.5}}})),
              HasSubstr("loose line: line AC"));
  EXPECT_EQ(faults_in(slid(clay_strip, {{{0, 0}, {1, -1}, {2, 0}}, {{1, 0}, {1, -1}}})),
            "no work: the footing; ");
  // A plane that is flatter than φ would lift its wedge.
  const Mark flat =
      slid(slope_in({.c = 1, .phi = 40, .gamma = 1}, 1, 0), {{{0, 0}, {-2, 1}}}, Factor::weight);
  EXPECT_EQ(faults_in(flat), "flow rule: line AC; ");
  EXPECT_THAT(flat.faults.at(0).message.in(Units::si), HasSubstr("φ = 40°"));
  Problem shallow = clay_strip;
  shallow.ground.layers = {{{.c = 1}, 1}, {.rigid = true}};
  EXPECT_THAT(faults_in(slid(shallow, two_blocks)), HasSubstr("rigid"));
}

TEST(Blocks, DrawnInOtherAxesAreToldOfOurs) {
  const Mark from_edge = slid(clay_strip, {{{0, 0}, {2, -2}, {4, 0}}, {{2, 0}, {2, -2}}});
  EXPECT_THAT(from_edge.faults.at(0).message.in(Units::si), HasSubstr("at (-1, 0) and (1, 0)"));
  const Mark downward = slid(clay_strip, {{{-1, 0}, {1, 2}, {3, 0}}, {{1, 0}, {1, 2}}});
  EXPECT_THAT(downward.notes.at(0).in(Units::si), HasSubstr("y points up"));
  EXPECT_TRUE(slid(clay_strip, two_blocks).notes.empty());
}

TEST(Blocks, AreImprovedToTheBestOfTheirPattern) {
  const auto best = [](const Problem& problem, const HandMechanism& drawn,
                       Factor factor = Factor::load) {
    return upper(improved_mechanism(problem, factor, mark(problem, factor, drawn)));
  };
  EXPECT_NEAR(best(clay_strip, {two_blocks}), 4 * std::sqrt(2), 1e-5);
  EXPECT_NEAR(best(slope_in({.c = 1, .phi = 20, .gamma = 1}, 1, 0), {{{{0, 0}, {-1.5, 1}}}},
                   Factor::weight),
              4 * std::tan(radians(55)), 1e-5);
  const double fan = best(strip_on({.phi = 20}, 1), fan_of_blocks(8, 1.3, 1.5));
  EXPECT_GT(fan, classical::prandtl_n_q(20));
  EXPECT_LT(fan, 1.02 * classical::prandtl_n_q(20));
}

TEST(Blocks, BeyondTheLimitsAreRefused) {
  EXPECT_THROW(slid(clay_strip, fan_of_blocks(120).lines), InputError);
  EXPECT_THROW(slid(clay_strip, {{{0, 0}, {0, 0}}}), InputError);
  EXPECT_THROW(slid(clay_strip, {{{0, 0}, {1e9, -1}}}), InputError);
}

TEST(Arcs, GiveTheTextbooksBounds) {
  const Mark half_disc = turned(clay_strip, {{1, 0}, {-1, 0}});
  EXPECT_NEAR(upper(half_disc), 2 * pi, 3e-5);
  EXPECT_GT(upper(half_disc), 2 * pi);
  EXPECT_NEAR(upper(turned(clay_strip, {{-1, 0}, {1, 0}})), 2 * pi, 3e-5);
  EXPECT_NEAR(upper(improved_mechanism(clay_strip, Factor::load, half_disc)), 5.5202, 1e-4);
  const Mark toe_circle = turned(clay_cut, {{0, 1}, {0, 0}}, Factor::weight);
  EXPECT_NEAR(upper(toe_circle), 1.5 * pi, 3e-5);
  EXPECT_NEAR(upper(improved_mechanism(clay_cut, Factor::weight, toe_circle)), 3.8313, 1e-4);
}

TEST(Arcs, AreLogSpiralsWhereThereIsFriction) {
  // Moments about the edge: the surface beside the footing is e^(π tan φ) times as long.
  EXPECT_NEAR(upper(turned(strip_on({.phi = 20}, 1), {{1, 0}, {-1, 0}})) /
                  std::exp(2 * pi * std::tan(radians(20))),
              1, 2e-5);
}

TEST(Arcs, WithFrictionAreNotSaidToOpenTooFar) {
  const Mark found = turned(slope_in({.c = 10, .phi = 20, .gamma = 18}, 5, 7.5), {{-2, 9}, {0, 0}},
                            Factor::strength);
  EXPECT_TRUE(found.bound);
  for (const Text& note : found.notes)
    EXPECT_THAT(note.in(Units::si), testing::Not(HasSubstr("opens at")));
}

TEST(Arcs, MayTouchBedrockButNotEnterIt) {
  Problem shallow = clay_strip;
  shallow.ground.layers = {{{.c = 1}, 2}, {.rigid = true}};
  EXPECT_NEAR(upper(turned(shallow, {{1, 0}, {-1, 0}})), 2 * pi, 2e-3);
  shallow.ground.layers[0].thickness = 1.5;
  EXPECT_EQ(faults_in(turned(shallow, {{1, 0}, {-1, 0}})), "rigid: the arc; ");
  // Beyond the toe this circle dips into the rock, but its block ends at the toe.
  Problem on_rock = clay_cut;
  on_rock.ground.layers = {{{.c = 1, .gamma = 1}, 1.05}, {.rigid = true}};
  EXPECT_NEAR(upper(turned(on_rock, {{1.409, 2.207}, {0, 0}}, Factor::weight)), 3.8313, 1e-4);
  EXPECT_EQ(faults_in(turned(clay_strip, {{0, 1}, {-1, 0}})), "no work: the arc; ");
}

}  // namespace
}  // namespace slipline::marking
