#include <new>

#include <gtest/gtest.h>

#include <slipline/search/search.hpp>

namespace slipline::bounds {
namespace {

using Script = std::function<Attempt(Bound, int elements)>;

/// Its bounds are what a script says.
class ScriptedStage final : public Stage {
 public:
  ScriptedStage(Script script, int elements) : script_(std::move(script)), elements_(elements) {}

  [[nodiscard]] int elements() const override { return elements_; }
  [[nodiscard]] double load_scale() const override { return 1; }
  Attempt attempt(Bound bound, const Effort& /*effort*/) override {
    return script_(bound, elements_);
  }
  int hand_over(Bound /*bound*/, Result& /*result*/) override { return elements_; }
  [[nodiscard]] std::string program_text(Bound /*bound*/) const override { return ""; }
  [[nodiscard]] std::unique_ptr<Stage> enlarged(std::optional<double> /*gap*/,
                                                double /*scale*/) const override {
    return nullptr;
  }
  [[nodiscard]] std::unique_ptr<Stage> refined(std::optional<double> /*gap*/, double growth,
                                               double /*scale*/) const override {
    return std::make_unique<ScriptedStage>(script_, static_cast<int>(growth * elements_));
  }

 private:
  Script script_;
  int elements_;
};

const Problem any_problem;
const Task to_one_percent{any_problem, {.gap = 0.01}};

Search search_of(const Script& script) {
  return Search(std::make_unique<ScriptedStage>(script, 100));
}

Attempt narrowing(Bound bound, int elements) {
  return {5 + (bound == Bound::lower ? -100.0 : 100.0) / elements};
}

TEST(Search, EachStepIsOneMesh) {
  Search search = search_of(narrowing);
  int steps = 0;
  for (double gap = HUGE_VAL; !search.is_finished(); ++steps) {
    search.step(to_one_percent);
    EXPECT_LT(search.best().bracket.gap().value(), gap);
    gap = search.best().bracket.gap().value();
  }
  EXPECT_GT(steps, 3);
  const Result at_one_go = search_of(narrowing).finish(to_one_percent).result;
  EXPECT_EQ(at_one_go.status, Status::converged);
  EXPECT_EQ(at_one_go.bracket.lower, search.best().bracket.lower);
}

TEST(Search, BoundsThatCrossAreNoAnswer) {
  const auto [result, diagnosis] =
      search_of([](Bound bound, int elements) {
        return bound == Bound::lower && elements > 100 ? Attempt{7} : narrowing(bound, elements);
      }).finish(to_one_percent);
  EXPECT_EQ(result.status, Status::solver_error);
  EXPECT_TRUE(std::holds_alternative<cause::CrossedBounds>(diagnosis));
  EXPECT_FALSE(result.bracket.lower || result.bracket.upper);
}

TEST(Search, KeepsItsBracketWhenMemoryRunsOut) {
  const auto [result, diagnosis] = search_of([](Bound bound, int elements) {
                                     if (elements > 100) throw std::bad_alloc();
                                     return narrowing(bound, elements);
                                   }).finish(to_one_percent);
  EXPECT_EQ(result.status, Status::out_of_memory);
  EXPECT_NEAR(result.bracket.upper.value(), 6, 1e-4);
}

TEST(Search, SaysWhatHeldBackAMissingBound) {
  const auto [result, diagnosis] =
      search_of([](Bound bound, int /*elements*/) {
        return bound == Bound::upper ? Attempt{6} : Attempt{.obstacle = cause::HeldBack{{"sand"}}};
      }).finish(to_one_percent);
  EXPECT_EQ(result.status, Status::stalled);
  EXPECT_EQ(std::get<cause::HeldBack>(diagnosis).soil, "sand");
}

}  // namespace
}  // namespace slipline::bounds
