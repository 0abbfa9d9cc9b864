#pragma once

// The slip surface of a block that turns, as a chain of short bends.
//
// A bend is a triangle of two equal tangents and their chord. Its velocity is linear: the block's
// at the chord's ends, and none at the apex. The slip on each tangent then leans from it by φ, and
// the triangle shears as a band along its chord that leans by φ too. So the mechanism is admissible
// as it stands, and its work differs from that of the true curve by a third of the square of half a
// bend.

#include <optional>
#include <vector>

#include <slipline/marking/pattern.hpp>
#include <slipline/model/hand_drawing.hpp>

namespace slipline::marking {

struct Bend {
  Point from;
  Point apex;
  Point to;
  const Trapezoid* soil = nullptr;
};

struct Turning {
  enum class Fault { none, outside, bedrock, endless, turned_back };

  Point centre;
  double sense = 1;         ///< Of the block's spin: 1 is anticlockwise.
  std::vector<Bend> bends;  ///< Anticlockwise.
  Fault fault = Fault::none;
  Point place;  ///< Of the fault.

  [[nodiscard]] Pattern laid_on(const bounds::Domain& site) const;
  /// The bend that holds each triangle, or null.
  [[nodiscard]] std::vector<const Bend*> bends_in(const Triangulation& mesh) const;
};

/// Follows the arc both ways from its point until it leaves the soil, in bends of about `turn`
/// radians. Its radius grows the way that the block turns, as φ of the divided strength asks.
Turning trace(const bounds::Domain& site, const Arc& arc, double sense, double divisor,
              double turn);

}  // namespace slipline::marking
