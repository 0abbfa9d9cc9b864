// Each symbol of a blackboard holds a solver's number, so its algebra is right if the sides agree.

#include <gtest/gtest.h>

#include <slipline/model/angle.hpp>
#include <slipline/studies/earth_steps.hpp>

namespace slipline::studies {
namespace {

using classical::Blackboard;

/// Gives the number of its result.
double expect_true_algebra(const Blackboard& board, const std::string& id, double tolerance) {
  double result = NAN;
  for (const classical::Chalk& line : board.lines) {
    for (const classical::Formula& side : line.sides) {
      const double first = line.sides.front().value;
      EXPECT_NEAR(side.value, first, tolerance * (1 + std::abs(first)))
          << id << ": " << line.sentence().in(Units::si);
    }
    if (line.is_result) result = line.sides.back().value;
  }
  return result;
}

TEST(Blackboard, EveryEquationOfAFootingHoldsForTheSolversNumbers) {
  for (const double phi : {0.0, 5.0, 30.0, 45.0}) {
    for (const int pieces : {1, 4, 15}) {
      const Problem problem =
          on_uniform_ground({.width = 3, .roughness = 0}, {.c = 7, .phi = phi, .gamma = 18}, 11);
      for (const classical::Step& step : classical::derive(problem, pieces).steps) {
        // The best circle is placed to half of a double's digits.
        const double result =
            expect_true_algebra(*step.board, step.id, step.id == "best-circle" ? 1e-6 : 1e-9);
        EXPECT_NEAR(result / (step.id == "log-spiral" ? step.factor.value() : step.q), 1, 1e-9)
            << step.id;
        const classical::Picture& picture = step.board->pictures.at(0);
        if (picture.working.slips.empty() || (phi > 0 && step.id != "block-fan")) continue;
        double work = 0;
        for (const auto& [name, fixed, unit] : picture.working.loads) work += fixed + step.q * unit;
        EXPECT_NEAR((picture.lists_one_side ? 2 : 1) * picture.working.dissipation() / work, 1,
                    1e-9)
            << step.id;
      }
    }
  }
}

// An angle that is searched for is good to 1e-5, and an arc is made of short bends.
constexpr double searched = 5e-5;

TEST(Blackboard, TheCutHasItsThreeNumbers) {
  for (const auto& [phi, spiral] : {std::pair{0.0, 3.83}, {10.0, 4.58}, {30.0, 6.69}}) {
    const std::vector<EarthStep> steps = cut_steps({.c = 12, .phi = phi, .gamma = 19});
    const double root = std::tan(radians(45 + phi / 2));
    EXPECT_NEAR(steps.at(0).stability_number.value(), 2 * root, 1e-6);
    EXPECT_NEAR(steps.at(1).stability_number.value(), 4 * root, 1e-6);
    EXPECT_NEAR(steps.at(2).stability_number.value(), spiral, 0.005);
    for (const EarthStep& step : steps)
      EXPECT_NEAR(
          expect_true_algebra(step.board, step.id, searched) / step.stability_number.value(), 1,
          searched);
  }
}

TEST(Blackboard, RankineAndCoulombMeetOnlyOnASmoothWall) {
  for (const classical::Setting& soil :
       {classical::Setting{0, 30, 18, 0}, {10, 20, 18, 15}, {20, 0, 18, 10}, {0, 35, 0, 10}}) {
    for (const double roughness : {0.0, 0.6}) {
      classical::Setting setting = soil;
      setting.roughness = roughness;
      const std::vector<EarthStep> steps = wall_steps(setting, 5);
      for (const EarthStep& step : steps) {
        expect_true_algebra(step.board, step.id, searched);
        EXPECT_EQ(step.kind == classical::Kind::exact, roughness == 0)
            << step.id << " at " << soil.phi;
      }
      EXPECT_LE(steps.at(1).active, steps.at(0).active);
      EXPECT_GE(steps.at(1).passive, steps.at(0).passive);
    }
  }
  const EarthStep smooth = wall_steps({0, 30, 18, 0, 1, 0}, 5).at(1);
  EXPECT_NEAR(smooth.active.value(), 75, 1e-5);
  EXPECT_NEAR(smooth.passive.value(), 675, 1e-4);
  EXPECT_FALSE(wall_steps({0, 46, 18, 0, 1, 1}, 5).at(1).passive);
}

}  // namespace
}  // namespace slipline::studies
