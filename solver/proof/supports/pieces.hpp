#pragma once

// A support's line as the proof reads it from a mesh.

#include <vector>

#include <slipline/proof/plane/layout.hpp>

namespace slipline::proof {

/// Bernstein coefficients along a side or a piece; times x if the ground is round.
using Hull = std::vector<Point>;

Point value_along(Hull hull, double share);

/// One side of the mesh, or a part of a wall that touches no soil.
struct Piece {
  double from = 0;  ///< Along the support, m.
  double to = 0;
  bool is_bare = false;

  [[nodiscard]] double length() const { return to - from; }
};

/// In order, from end to end. A bare one has the same water on each side throughout.
std::vector<Piece> pieces_of(const Layout& layout, int support, Findings& findings);

/// The place among `pieces` of the one that a side lies on, and whether the side runs against it.
std::pair<std::size_t, bool> place_among(const std::vector<Piece>& pieces, const Support& support,
                                         const Segment& side);

inline Point point_at(const Support& support, double distance) {
  return support.line.value().at(distance / support.line.value().length());
}

/// For each metre of a wall: its weight, and on a bare piece the open water.
Point load_on_wall(const Layout& layout, const Support& wall, const Piece& piece, double share,
                   const Actions& loading);

/// Of the water in a crack. It is negative above the water.
double crack_pressure(const Support& crack, Point place);

}  // namespace slipline::proof
