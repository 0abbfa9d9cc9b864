#include <slipline/triangulation/bisect.hpp>

namespace slipline {
namespace {

/// middles holds the new point on each side, or −1.
void divide(Triangulation& mesh, std::array<int, 3> corners, std::array<int, 3> middles) {
  int side = -1;
  double longest = 0;
  for (int k = 0; k < 3; ++k) {
    if (middles[k] < 0) continue;
    const double length = norm(mesh.points[corners[(k + 1) % 3]] - mesh.points[corners[k]]);
    if (length > longest) {
      longest = length;
      side = k;
    }
  }
  if (side < 0) {
    mesh.triangles.push_back(corners);
    return;
  }
  const int next = (side + 1) % 3;
  const int last = (side + 2) % 3;
  divide(mesh, {corners[side], middles[side], corners[last]}, {-1, -1, middles[last]});
  divide(mesh, {middles[side], corners[next], corners[last]}, {-1, middles[next], -1});
}

}  // namespace

Triangulation bisect(const Triangulation& mesh, const std::vector<Edge>& edges,
                     const std::vector<bool>& marked) {
  Triangulation finer{.points = mesh.points};
  std::vector<int> middle(edges.size(), -1);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!marked[i]) continue;
    middle[i] = static_cast<int>(finer.points.size());
    const Point from = mesh.points[edges[i].from];
    finer.points.push_back(from + 0.5 * (mesh.points[edges[i].to] - from));
  }
  const auto sides = sides_of(mesh, edges);
  for (int triangle = 0; triangle < mesh.size(); ++triangle) {
    const auto& [a, b, c] = sides[triangle];
    divide(finer, mesh.triangles[triangle], {middle[a], middle[b], middle[c]});
  }
  return finer;
}

}  // namespace slipline
