#include <algorithm>

#include <slipline/bounds/screening.hpp>
#include <slipline/bracket/rounding.hpp>
#include <slipline/characteristics/solve.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/section.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/studies/marking_study.hpp>

namespace slipline::studies {
namespace {

// Slip lines take the ground above a base, and its water, more simply than a cross-section does.
std::optional<double> by_slip_lines(const Problem& problem) {
  const Ground& ground = problem.ground;
  if (!problem.footing || problem.footing->depth != 0 || ground.layers.size() > 1 ||
      ground.water_depth || problem.load.inclination != 0 || problem.load.eccentricity != 0)
    return std::nullopt;
  try {
    const characteristics::Result result = characteristics::solve(problem, {.prove = true});
    if (result.status == characteristics::Status::converged &&
        result.proof == characteristics::Proof::exact && !result.no_strength &&
        result.load_eccentricity.value_or(0) == 0)
      return result.q_u;
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

Truth truth_of(const Problem& problem, const std::function<bounds::Result()>& bracket) {
  if (const std::optional<double> exact = by_slip_lines(problem)) return {{exact, exact}};
  const auto search = std::make_shared<const bounds::Result>(bracket());
  return {search->bracket, search};
}

std::optional<double> Attempt::bound_of(const marking::Mark& mark) const {
  if (!mark.bound) return std::nullopt;
  return is_mechanism ? bounds::rounded_up(*mark.bound) : bounds::rounded_down(*mark.bound);
}

bounds::Bracket MarkingStudy::proved(bool as_drawn) const {
  bounds::Bracket bracket;
  for (const Attempt& attempt : attempts) {
    (attempt.is_mechanism ? bracket.upper : bracket.lower) =
        attempt.bound_of(as_drawn ? attempt.drawn : attempt.best());
  }
  return bracket;
}

bool MarkingStudy::meets_target(const Attempt& attempt) const {
  constexpr double last_digit = 5e-7;
  const std::optional<double> bound = attempt.best().bound;
  return bound && target &&
         (attempt.is_mechanism ? 1 : -1) * (*bound - *target) <= last_digit * std::abs(*target);
}

// A target lies on one side of the truth, so only the bound on that side can meet it.
bool MarkingStudy::passes() const {
  const auto has_bound = [](const Attempt& attempt) { return attempt.drawn.bound.has_value(); };
  const auto meets = [&](const Attempt& attempt) { return meets_target(attempt); };
  return std::ranges::all_of(attempts, has_bound) &&
         (!target || std::ranges::any_of(attempts, meets));
}

void require_drawable(const Problem& problem, std::optional<bounds::Factor> factor) {
  if (problem.footing && problem.footing->shape != Shape::strip) {
    throw InputError(
        "shape", name(problem.footing->shape),
        "a drawing is a cross-section, so it needs a strip; slipline bounds takes any shape");
  }
  refuse_curves(problem, "a drawing is marked against");
  if (dilates_less(problem)) {
    throw InputError(
        "dilation: the bound theorems need dilation = phi; leave it out, or use slipline bounds "
        "for "
        "an estimate");
  }
  if (const char* key = first_bracket_key(problem))
    throw InputError::of(key, "a drawing is not marked with it; slipline bounds takes this case");
  bounds::require_supported(problem, factor);
}

MarkingStudy mark_drawing(const Problem& problem, std::optional<bounds::Factor> factor,
                          const HandDrawing& drawing, bool improves) {
  require_drawable(problem, factor);
  MarkingStudy study{problem, factor.value_or(bounds::usual_factor(problem))};
  if (drawing.field)
    study.attempts.push_back({false, marking::mark(problem, study.factor, *drawing.field)});
  if (drawing.mechanism)
    study.attempts.push_back({true, marking::mark(problem, study.factor, *drawing.mechanism)});
  for (Attempt& attempt : study.attempts) {
    if (!improves || !attempt.drawn.bound) continue;
    attempt.improved =
        (attempt.is_mechanism ? marking::improved_mechanism : marking::improved_field)(
            problem, study.factor, attempt.drawn);
  }
  return study;
}

}  // namespace slipline::studies
