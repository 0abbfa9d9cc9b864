#include <random>

#include <gmock/gmock.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/model/section.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {
namespace {

using testing::HasSubstr;

Result on_its_strength(const Problem& problem, double gap = 0.06) {
  Result result = solve(problem, {.gap = gap, .degree = 0, .factor = Factor::strength});
  EXPECT_EQ(result.status, Status::converged) << result.reason;
  return result;
}

void expect_overlap(const Result& one, const Result& other) {
  EXPECT_LE(one.bracket.lower, other.bracket.upper);
  EXPECT_LE(other.bracket.lower, one.bracket.upper);
}

Problem cut_on_rock(const Soil& soil, double run, double height, double depth) {
  Problem problem{.footing = std::nullopt};
  problem.ground.surface = {{0, 0}, {run, height}};
  problem.ground.layers = {{.soil = soil, .thickness = height + depth}, {.rigid = true}};
  return problem;
}

// Rankine's force on it is 27 kN/m, a third of the way up.
Problem rankine_wall(double toe = 0) {
  Problem problem = cut_on_rock({.phi = 30, .gamma = 18}, 0, 3, 0);
  problem.walls = {{.line = {{0, 3}, {0, toe}}, .roughness = 0}};
  return problem;
}

/// Its stress field must not pass with half of a strength, nor its mechanism with twice it.
void expect_governed_by(const Problem& problem, const char* limit, const char* fault,
                        const std::function<void(Problem&, double)>& scale) {
  const Result result = on_its_strength(problem, 0.02);
  EXPECT_LE(result.bracket.lower, 1);
  EXPECT_GE(result.bracket.upper, 1);
  EXPECT_EQ(result.supports.back().limit, limit);
  const auto scaled = [&](double factor) {
    Problem changed = problem;
    scale(changed, factor);
    return changed;
  };
  EXPECT_THAT(verify(scaled(0.5), result.stress.value()).fault, HasSubstr(fault));
  EXPECT_THAT(verify(scaled(2), result.velocity.value()).fault, HasSubstr("no more work"));
}

TEST(Supports, AClampedWallHingesAtRankinesMoment) {
  Problem problem = rankine_wall(-1);
  problem.walls[0].moment = 27;
  expect_governed_by(problem, "moment", "plastic moment",
                     [](Problem& one, double factor) { one.walls[0].moment = 27 * factor; });
  const SupportResult wall = on_its_strength(problem, 0.02).supports.at(0);
  EXPECT_NEAR(wall.moment.value(), 27, 0.6);
}

TEST(Supports, APropYieldsAtRankinesForce) {
  Problem problem = rankine_wall();
  problem.props = {{.at = {0, 1}, .strength = 27}};
  expect_governed_by(problem, "strength", "limits of a prop",
                     [](Problem& one, double factor) { one.props[0].strength = 27 * factor; });
}

TEST(Supports, AnAnchorIsLimitedByItsBondItsTendonOrItsHead) {
  Problem strong = rankine_wall();
  strong.nails = {
      {.line = {{0, 1}, {9, 1}}, .strength = 500, .pullout = 40, .spacing = 2, .free_length = 5}};
  const auto check = [&](const char* limit, const char* fault, auto Nail::*key, double value) {
    Problem problem = strong;
    problem.nails[0].*key = value;
    expect_governed_by(problem, limit, fault,
                       [&](Problem& one, double factor) { one.nails[0].*key = value * factor; });
    EXPECT_NEAR(on_its_strength(problem, 0.02).supports.back().force.value(), 54, 1.2) << limit;
  };
  check("pullout", "bond", &Nail::pullout, 13.5);
  check("strength", "limits of a", &Nail::strength, 54);
  check("head", "limits of a prop or a head", &Nail::head, 54);
}

TEST(Supports, ASheetBreaksAtItsStrength) {
  Problem problem = cut_on_rock({.c = 8, .phi = 25, .gamma = 19}, 3, 6, 2);
  for (const double y : {1, 3}) problem.sheets.push_back({"", {{y / 2, y}, {12, y}}, 25});
  const Result result = on_its_strength(problem, 0.03);
  EXPECT_EQ(result.supports[1].limit, "strength");
  Problem weaker = problem;
  weaker.sheets[0].strength = 12;
  EXPECT_THAT(verify(weaker, result.stress.value()).fault, HasSubstr("a support's tension"));
  weaker = problem;
  weaker.sheets[0].roughness = 0.01;
  EXPECT_THAT(verify(weaker, result.stress.value()).fault, HasSubstr("friction"));
  Problem stronger = problem;
  for (Geosynthetic& sheet : stronger.sheets) sheet.strength *= 2;
  EXPECT_FALSE(verify(stronger, result.velocity.value()).valid());
  VelocityField without = result.velocity.value();
  without.supports.pop_back();
  EXPECT_THAT(verify(problem, without).fault, HasSubstr("lacks the motion"));
}

TEST(Supports, FieldsOfGroundWithoutAWallProveNothingWithOne) {
  Problem problem = cut_on_rock({.c = 25, .gamma = 19}, 6, 6, 3);
  const Result bare = on_its_strength(problem);
  problem.walls = {{.line = {{3.3, 3.3}, {3.3, -2}}}};
  EXPECT_FALSE(verify(problem, bare.velocity.value()).valid());
  EXPECT_FALSE(verify(problem, bare.stress.value()).valid());
}

TEST(CrackProperty, TheWorstPlaceIsNoBetterThanAnyOther) {
  Problem problem = cut_on_rock({.c = 32, .phi = 10, .gamma = 20}, 20, 10, 5);
  const Result whole = on_its_strength(problem, 0.02);
  problem.crack = {.depth = 3.8, .water = 1};
  const Result worst = on_its_strength(problem, 0.02);
  EXPECT_LT(worst.bracket.upper, whole.bracket.lower);
  EXPECT_TRUE(verify(problem, worst.stress.value()).valid());
  for (const double x : {20.5, 23.0, 26.0, 30.0}) {
    Problem fixed = problem;
    fixed.crack->from = fixed.crack->to = x;
    EXPECT_GE(on_its_strength(fixed, 0.02).bracket.upper, worst.bracket.lower) << x;
  }
  problem.crack->water = 0;
  EXPECT_FALSE(verify(problem, worst.velocity.value()).valid());
  const Result dry = on_its_strength(problem, 0.02);
  problem.crack->water = 1;
  EXPECT_THAT(verify(problem, dry.stress.value()).fault, HasSubstr("in the crack"));
  problem.crack->from = 40;
  EXPECT_THAT(verify(problem, worst.velocity.value()).fault, HasSubstr("outside its range"));
}

Problem seeping_cut() {
  Problem problem =
      cut_on_rock({.c = 11, .phi = 28, .gamma = 20, .permeability = Point{1, 1}}, 20, 10, 5);
  problem.ground.water_table = {{0, 1}, {2, 1}, {35, 7}};
  problem.ground.seepage = true;
  return problem;
}

TEST(Seepage, AFieldMustTakeThePorePressuresOnItsSafeSide) {
  const Problem problem = seeping_cut();
  const Result result = on_its_strength(problem);
  EXPECT_TRUE(verify(problem, result.stress.value()).valid());
  const auto shifted = [](auto field, double by) {
    for (auto& element : field.elements) {
      for (double& pressure : element.pore.value()) pressure += by;
    }
    return field;
  };
  EXPECT_THAT(verify(problem, shifted(result.stress.value(), -0.01)).fault,
              HasSubstr("wrong side"));
  EXPECT_THAT(verify(problem, shifted(result.velocity.value(), 0.01)).fault,
              HasSubstr("wrong side"));
  EXPECT_THAT(verify(problem, shifted(result.velocity.value(), -1e13)).fault,
              HasSubstr("far from the flow's"));
  StressField without = result.stress.value();
  without.setting = {};
  EXPECT_THAT(verify(problem, without).fault, HasSubstr("lacks its flow"));
}

TEST(Seepage, HeadsThatAgreeOnlyInTheMiddleOfEachCellDiffer) {
  const Heads::Cell cell{{{{0, 0}, {1, 0}, {0, 1}}}, {50, 50, 50}};
  const Polyline level{{0, 5}};
  EXPECT_GT(head_difference({{{cell.corners, {70, 70, 10}}}, level}, {{cell}, level}).greatest, 2);
}

TEST(Seepage, ADrainLowersTheWaterAndRaisesTheFactor) {
  Problem problem = seeping_cut();
  const Result wet = on_its_strength(problem, 0.02);
  problem.ground.drains = {{"", {{3, 1.2}, {15, 1.2}}}};
  const Result drained = on_its_strength(problem, 0.02);
  EXPECT_GT(drained.seepage.value().flow, 1.2 * wet.seepage.value().flow);
  EXPECT_LT(height_at(drained.seepage->free_surface, 10), 1.4);
  EXPECT_GT(drained.bracket.lower, wet.bracket.upper);
}

class RandomCut {
 public:
  explicit RandomCut(int seed) : random_(seed) {
    problem = cut_on_rock({.c = between(8, 25), .phi = between(0, 32), .gamma = 19},
                          run_ = between(1, 10), height_ = between(4, 8), between(2, 6));
  }

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(random_()) / 4294967296.0;
  }
  Point on_face() { return between(0.1, 0.8) * Point{run_, height_}; }

  Problem with_support(int kind, double strength) {
    Problem held = problem;
    const Point head = on_face();
    if (kind == 0) held.sheets = {{"", {head, head + Point{between(4, 12), 0}}, strength}};
    if (kind == 1)
      held.nails = {{.line = {head, head + between(4, 8) * Point{1, -0.2}},
                     .strength = strength,
                     .pullout = between(5, 40)}};
    if (kind == 2)
      held.walls = {{.line = {head, {head.x, -1}}, .moment = strength, .bonded = true}};
    return held;
  }

  Problem problem;

 private:
  std::mt19937 random_;
  double run_ = 0;
  double height_ = 0;
};

TEST(SupportProperty, ASupportNeverLowersAFactorAndOneOfNoStrengthChangesNothing) {
  for (int seed = 0; seed < 9; ++seed) {
    SCOPED_TRACE(seed);
    RandomCut cut(seed);
    const Result bare = on_its_strength(cut.problem, 0.03);
    EXPECT_GE(on_its_strength(cut.with_support(seed % 3, cut.between(10, 150)), 0.03).bracket.upper,
              bare.bracket.lower);
    expect_overlap(on_its_strength(cut.with_support(seed % 2, 0), 0.03), bare);
  }
}

TEST(SeepageProperty, LevelWaterGivesTheSameWithAsWithout) {
  for (int seed = 0; seed < 4; ++seed) {
    SCOPED_TRACE(seed);
    RandomCut cut(seed);
    Ground& ground = cut.problem.ground;
    ground.water_table = {{0, cut.between(-1, 6)}};
    ground.layers[0].soil.gamma_sat = 21;
    const Result still = on_its_strength(cut.problem, 0.02);
    ground.seepage = true;
    ground.layers[0].soil.permeability = {1e-5, cut.between(1e-6, 1e-5)};
    const Result solved = on_its_strength(cut.problem, 0.02);
    expect_overlap(solved, still);
    EXPECT_EQ(solved.seepage.value().flow, 0);
  }
}

TEST(SeepageProperty, InflowEqualsOutflowAndNoHeadIsAboveTheHighestWater) {
  for (int seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    RandomCut cut(seed);
    Ground& ground = cut.problem.ground;
    const auto [run, height] = ground.surface.back();
    const double highest = cut.between(0.5, 0.95) * height;
    ground.water_table = {{0, 0}, {run + cut.between(5, 20), highest}};
    ground.seepage = true;
    ground.layers.insert(ground.layers.begin(), ground.layers[0]);
    ground.layers[0].thickness = cut.between(0.3, 1.2) * height;
    for (const int layer : {0, 1}) {
      const double level = std::pow(10, cut.between(-8, -4));
      ground.layers[layer].soil.permeability = {level, level * cut.between(0.1, 1)};
    }
    const auto heads = with_flow(cut.problem).ground.heads;
    EXPECT_GT(heads->summary.flow, 0);
    EXPECT_NEAR(heads->summary.outflow / heads->summary.flow, 1, 1e-4);
    EXPECT_LT(heads->summary.fall, 1.01 * highest);
  }
}

}  // namespace
}  // namespace slipline::bounds
