#pragma once

namespace slipline::bounds {

/// The digits to which a bracket is given.
inline constexpr int bracket_digits = 6;

/// A bound moved outward by ten times the verifier's tolerance and then to so many digits.
double rounded_down(double value, int digits = bracket_digits);
double rounded_up(double value, int digits = bracket_digits);

}  // namespace slipline::bounds
