#include <algorithm>
#include <cmath>

#include <slipline/bracket/estimate.hpp>

namespace slipline::bounds {

std::optional<Estimate> middle_of(const Bracket& bracket) {
  if (!bracket.gap()) return std::nullopt;
  const double middle = (bracket.lower.value() + bracket.upper.value()) / 2;
  return Estimate{middle, std::abs(bracket.upper.value() / middle - 1)};
}

std::optional<Estimate> best_estimate(const Bracket& bracket, std::optional<Estimate> mixed) {
  const std::optional<Estimate> middle = middle_of(bracket);
  if (!mixed) return middle;
  const double held =
      std::clamp(mixed->value, bracket.lower.value_or(0), bracket.upper.value_or(HUGE_VAL));
  const double error = mixed->error + std::abs(mixed->value / held - 1);
  return middle && middle->error <= error ? middle : Estimate{held, error, true};
}

}  // namespace slipline::bounds
