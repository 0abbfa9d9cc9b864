#pragma once

// Everything is computed in SI. These restate what people read in feet, kips and ksf, which are as
// consistent a set: a formula holds in either.

#include <string>
#include <string_view>

#include <slipline/model/text.hpp>

namespace slipline {

struct ShownUnit {
  std::string name;
  double size = 1;  ///< In the SI unit that it stands for.
};

/// What stands for "kPa", "m²" and the like. Any other name stands for itself.
ShownUnit shown(std::string_view unit, Units units);

/// The text with its quantities restated: a number with a unit, a range or a pair with one, and
/// coordinates. What follows "at least" is rounded down. Doing it twice changes nothing.
std::string restated(std::string_view text, Units units);

}  // namespace slipline
