#pragma once

#include <array>
#include <vector>

#include <slipline/mesh/space.hpp>

namespace slipline {

using Corners = std::array<Point3, 4>;

/// Positive if corners 0, 1 and 2 run anticlockwise as seen from corner 3.
double volume(const Corners& corners);
/// The gradients of the four barycentric coordinates.
std::array<Point3, 4> gradients(const Corners& corners);

/// Tetrahedra of positive volume that meet face to face. Side k is opposite corner k.
struct Tetrahedra {
  std::vector<Point3> points;
  std::vector<std::array<int, 4>> cells;

  [[nodiscard]] int size() const { return static_cast<int>(cells.size()); }
  [[nodiscard]] Corners corners(const std::array<int, 4>& cell) const {
    return {points[cell[0]], points[cell[1]], points[cell[2]], points[cell[3]]};
  }
  [[nodiscard]] Corners corners(int cell) const { return corners(cells[cell]); }
  [[nodiscard]] Point3 centre(int cell) const;
};

/// For each cell of `mesh`, the cell of `other` that holds its centre, or comes nearest to that.
std::vector<int> holders(const Tetrahedra& mesh, const Tetrahedra& other);

struct Face {
  std::array<int, 3> points{};  ///< Anticlockwise as seen from outside the inner cell.
  int inner = 0;
  int outer = -1;  ///< −1 on the boundary.

  [[nodiscard]] bool on_boundary() const { return outer < 0; }
};

std::vector<Face> faces_of(const Tetrahedra& mesh);

}  // namespace slipline
