#include <gtest/gtest.h>

#include <slipline/bounds/bounds.hpp>
#include <slipline/marking/test_drawings.hpp>

namespace slipline::marking {
namespace {

// Improving a drawing presses it as hard against the truth as its pattern allows.
TEST(MarkingProperty, NoDrawingThatPassesContradictsTheBracket) {
  int passed = 0;
  for (unsigned seed = 1000; seed < 1018; ++seed) {
    RandomDrawings random(seed);
    const Problem& problem = random.problem;
    const bounds::Bracket truth =
        bounds::solve(problem, {.gap = 0.15, .max_elements = 1500, .factor = random.factor})
            .bracket;
    const Mark mechanism = mark(problem, random.factor, random.mechanism());
    const Mark field = mark(problem, random.factor, random.field());
    for (const Mark* found : {&mechanism, &field}) {
      EXPECT_EQ(found->bound.has_value(), found->faults.empty()) << seed;
      passed += found->bound ? 1 : 0;
    }
    const double upper = mechanism.bound
                             ? improved_mechanism(problem, random.factor, mechanism).bound.value()
                             : HUGE_VAL;
    const double lower = field.bound.value_or(-HUGE_VAL);
    EXPECT_GE(upper, truth.lower.value_or(-HUGE_VAL)) << seed;
    EXPECT_LE(lower, truth.upper.value_or(HUGE_VAL)) << seed;
    EXPECT_LE(lower, upper) << seed;
  }
  EXPECT_GE(passed, 20);
}

TEST(MarkingProperty, TheTableOfWorkAddsUpToTheBound) {
  int checked = 0;
  for (unsigned seed = 2000; seed < 2040; ++seed) {
    RandomDrawings random(seed);
    const Mark found = mark(random.problem, random.factor, random.mechanism());
    if (!found.bound) continue;
    double work = 0;
    double size = 1e-3;
    for (const auto& [name, fixed, unit] : found.working.loads) {
      work += fixed + *found.bound * unit;
      size += std::abs(fixed) + std::abs(*found.bound * unit);
    }
    EXPECT_NEAR(work, found.working.dissipation(), 1e-4 * size) << seed;
    ++checked;
  }
  EXPECT_GE(checked, 25);
}

}  // namespace
}  // namespace slipline::marking
