#include <cmath>

#include <slipline/bracket/rounding.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {

double rounded_up(double value, int digits) {
  if (value == 0) return 0;
  value += 10 * proof::field_tolerance * std::abs(value);
  const double places = digits - 1 - std::floor(std::log10(std::abs(value)));
  // Whole powers of ten are exact, so the result is the double nearest to its decimal digits.
  const double power = std::pow(10, std::abs(places));
  return places >= 0 ? std::ceil(value * power) / power : std::ceil(value / power) * power;
}

double rounded_down(double value, int digits) {
  return value == 0 ? 0 : -rounded_up(-value, digits);
}

}  // namespace slipline::bounds
