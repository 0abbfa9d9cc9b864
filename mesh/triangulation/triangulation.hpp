#pragma once

#include <array>
#include <vector>

#include <slipline/mesh/point.hpp>

namespace slipline {

/// Anticlockwise triangles that meet edge to edge. Side k runs from corner k to corner k + 1.
struct Triangulation {
  std::vector<Point> points;
  std::vector<std::array<int, 3>> triangles;

  [[nodiscard]] int size() const { return static_cast<int>(triangles.size()); }
  [[nodiscard]] std::array<Point, 3> corners(int triangle) const {
    const auto& [a, b, c] = triangles[triangle];
    return {points[a], points[b], points[c]};
  }
  [[nodiscard]] double area(int triangle) const;
  [[nodiscard]] Point centre(int triangle) const;
  /// The gradients of the three barycentric coordinates.
  [[nodiscard]] std::array<Point, 3> gradients(int triangle) const;
};

struct Edge {
  int from = 0;
  int to = 0;
  int left = 0;  ///< The triangle on the left, of which this is side left_side.
  int left_side = 0;
  int right = -1;  ///< −1 on the boundary.
  int right_side = 0;

  [[nodiscard]] bool on_boundary() const { return right < 0; }
  /// From the other side, of one that is not on the boundary.
  [[nodiscard]] Edge reversed() const { return {to, from, right, right_side, left, left_side}; }
};

std::vector<Edge> edges_of(const Triangulation& mesh);

/// For each triangle, the indices of its three sides among the edges.
std::vector<std::array<int, 3>> sides_of(const Triangulation& mesh, const std::vector<Edge>& edges);

/// For each triangle, the one across each of its sides, or −1.
std::vector<std::array<int, 3>> neighbours_of(const Triangulation& mesh);

}  // namespace slipline
