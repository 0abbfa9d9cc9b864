#pragma once

namespace slipline {

enum class Dimension {
  text,         ///< Not a number.
  number,       ///< No unit, or a percentage.
  length,       ///< m
  force,        ///< kN
  line_load,    ///< kN/m
  stress,       ///< kPa
  unit_weight,  ///< kN/m³, which is also kPa/m
  angle,        ///< degrees
  time,         ///< s
  moment,       ///< kNm
  line_moment,  ///< kNm/m
  speed,        ///< m/s
};

}  // namespace slipline
