#pragma once

// What a mechanism and a stress field have in common: a program on a pattern, and its best factor.

#include <functional>

#include <slipline/marking/conditions.hpp>
#include <slipline/marking/pattern.hpp>

namespace slipline::marking {

/// The cost of every program is less for a better bound.
enum class Goal {
  factor,  ///< The best factor on the loads.
  margin,  ///< Under the real loads, a cost below zero proves the trial factor on strength.
  misfit,  ///< The least breach of the rules, which shows what is wrong with a drawing.
};

/// The cost of a slip or a thrust that would cost nothing, so that it does not grow without end.
inline constexpr double idle_cost = 1e-9;

struct Aim {
  Goal goal = Goal::factor;
  double divisor = 1;  ///< Of the strength.
};

struct Method {
  bounds::Bound bound;
  std::function<Conditions(const Pattern&, const Aim&)> assemble;
};

struct Optimum {
  Aim aim;
  Solution solution;
  double factor = 0;  ///< Not yet verified.

  /// Less for a better bound; infinite for none.
  [[nodiscard]] double rank(bounds::Bound bound) const;
};

/// The best that the pattern gives.
Optimum optimum_of(const Pattern& pattern, const Method& method,
                   double repetition = exact_repetition);

/// The same for a program whose shape may follow the strength. A factor on that is sought from
/// `guess`.
Optimum optimum_of(const bounds::Domain& site, bounds::Bound bound,
                   const std::function<Solution(const Aim&)>& solved, double guess = 1);

}  // namespace slipline::marking
