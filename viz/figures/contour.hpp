#pragma once

#include <array>
#include <vector>

#include <slipline/mesh/clip.hpp>

namespace slipline::viz {

/// A corner of a flat triangle that can be drawn. Everything is linear across the triangle.
struct Spot {
  Point place;
  Point velocity;
  double value = 0;  ///< What it is coloured by.
};

inline Spot between(const Spot& a, const Spot& b, double share) {
  return {a.place + share * (b.place - a.place), a.velocity + share * (b.velocity - a.velocity),
          a.value + share * (b.value - a.value)};
}

/// Anticlockwise.
using Piece = std::array<Spot, 3>;

/// The outlines of where the value is at least `level`. Those of holes run clockwise.
std::vector<Polygon> region_above(const std::vector<Piece>& pieces, double level);

}  // namespace slipline::viz
