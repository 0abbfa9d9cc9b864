#pragma once

// Everything is computed in SI. People may read it in feet, kips and ksf, which are as consistent a
// set: a formula holds in either.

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

}  // namespace slipline
