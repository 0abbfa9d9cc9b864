#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

double Triangulation::area(int triangle) const {
  const auto [a, b, c] = corners(triangle);
  return cross(b - a, c - a) / 2;
}

Point Triangulation::centre(int triangle) const {
  const auto [a, b, c] = corners(triangle);
  return (a + b + c) / 3;
}

std::array<Point, 3> Triangulation::gradients(int triangle) const {
  const auto [a, b, c] = corners(triangle);
  const double twice_area = cross(b - a, c - a);
  return {perpendicular(c - b) / twice_area, perpendicular(a - c) / twice_area,
          perpendicular(b - a) / twice_area};
}

std::vector<Edge> edges_of(const Triangulation& mesh) {
  std::vector<Edge> edges;
  // A linked list of the edges that leave each point.
  std::vector<int> latest(mesh.points.size(), -1);
  std::vector<int> earlier;
  for (int triangle = 0; triangle < mesh.size(); ++triangle) {
    for (int side = 0; side < 3; ++side) {
      const int from = mesh.triangles[triangle][side];
      const int to = mesh.triangles[triangle][(side + 1) % 3];
      int twin = latest[to];
      while (twin >= 0 && edges[twin].to != from) twin = earlier[twin];
      if (twin >= 0) {
        edges[twin].right = triangle;
        edges[twin].right_side = side;
      } else {
        earlier.push_back(latest[from]);
        latest[from] = static_cast<int>(edges.size());
        edges.push_back({from, to, triangle, side});
      }
    }
  }
  return edges;
}

std::vector<std::array<int, 3>> sides_of(const Triangulation& mesh,
                                         const std::vector<Edge>& edges) {
  std::vector<std::array<int, 3>> sides(mesh.size());
  for (int i = 0; i < std::ssize(edges); ++i) {
    sides[edges[i].left][edges[i].left_side] = i;
    if (!edges[i].on_boundary()) sides[edges[i].right][edges[i].right_side] = i;
  }
  return sides;
}

std::vector<std::array<int, 3>> neighbours_of(const Triangulation& mesh) {
  std::vector<std::array<int, 3>> across(mesh.size());
  for (const Edge& edge : edges_of(mesh)) {
    across[edge.left][edge.left_side] = edge.right;
    if (!edge.on_boundary()) across[edge.right][edge.right_side] = edge.left;
  }
  return across;
}

}  // namespace slipline
