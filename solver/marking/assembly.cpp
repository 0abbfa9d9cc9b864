#include <algorithm>
#include <cmath>

#include <boost/math/tools/toms748_solve.hpp>

#include <slipline/marking/assembly.hpp>

namespace slipline::marking {
namespace {

// A margin must be so far below zero for the proof to see it.
constexpr double least_margin = 3e-8;
// The factor on strength is found to this share, which is beyond the digits that are printed.
constexpr double factor_tolerance = 1e-7;
constexpr std::uintmax_t most_trials = 60;

Optimum on_strength(bounds::Bound bound, const std::function<Solution(const Aim&)>& solved,
                    double guess) {
  const double towards_proof = bound == bounds::Bound::upper ? 1 : -1;
  Optimum best;
  double weakest_equation = HUGE_VAL;
  const auto margin = [&](double logarithm) {
    Optimum trial{{Goal::margin, std::exp(logarithm)}, {}, std::exp(logarithm)};
    trial.solution = solved(trial.aim);
    weakest_equation = std::min(weakest_equation, trial.solution.weakest_equation);
    const double value = std::clamp(trial.solution.cost + least_margin, -1.0, 1.0);
    if (value < 0 && trial.rank(bound) < best.rank(bound)) best = std::move(trial);
    return value;
  };
  double from = std::log(guess);
  double first = margin(from);
  // A guess is near the root, and each trial may be slow.
  double step = (guess == 1 ? 0.2 : 1e-3) * (first < 0 ? -towards_proof : towards_proof);
  for (;; step *= 2) {
    const double to =
        std::clamp(from + step, std::log(bounds::least_safety), std::log(bounds::greatest_safety));
    if (to == from) break;
    const double last = margin(to);
    if ((last < 0) != (first < 0)) {
      std::uintmax_t trials = most_trials;
      boost::math::tools::toms748_solve(
          margin, std::min(from, to), std::max(from, to), from < to ? first : last,
          from < to ? last : first,
          [](double a, double b) { return std::abs(a - b) <= factor_tolerance; }, trials);
      break;
    }
    from = to;
    first = last;
  }
  best.solution.weakest_equation = weakest_equation;
  return best;
}

}  // namespace

double Optimum::rank(bounds::Bound bound) const {
  if (!solution.is_found()) return HUGE_VAL;
  return bound == bounds::Bound::upper ? factor : -factor;
}

Optimum optimum_of(const bounds::Domain& site, bounds::Bound bound,
                   const std::function<Solution(const Aim&)>& solved, double guess) {
  if (site.rule().divides_strength) return on_strength(bound, solved, guess);
  Optimum best{{}, solved({})};
  best.factor = (bound == bounds::Bound::upper ? 1 : -1) * best.solution.cost * site.rough_load();
  return best;
}

Optimum optimum_of(const Pattern& pattern, const Method& method, double repetition) {
  return optimum_of(pattern.site(), method.bound, [&](const Aim& aim) {
    return solve(method.assemble(pattern, aim), repetition);
  });
}

}  // namespace slipline::marking
