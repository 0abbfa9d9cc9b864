#pragma once

#include <cmath>

#include <slipline/mesh/point.hpp>

namespace slipline {

/// Anticlockwise, by an angle in radians.
inline Point rotated(Point vector, double angle) {
  return std::cos(angle) * vector + std::sin(angle) * perpendicular(vector);
}

}  // namespace slipline
