#include <algorithm>
#include <map>

#include <slipline/tetrahedra/tetrahedra.hpp>

namespace slipline {
namespace {

constexpr std::array<std::array<int, 3>, 4> sides{{{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}};

}  // namespace

double volume(const Corners& corners) {
  const auto& [a, b, c, d] = corners;
  return dot(cross(b - a, c - a), d - a) / 6;
}

std::array<Point3, 4> gradients(const Corners& corners) {
  const double scale = -1 / (6 * volume(corners));
  std::array<Point3, 4> found;
  for (int k = 0; k < 4; ++k) {
    const auto [a, b, c] = sides[k];
    found[k] = scale * cross(corners[b] - corners[a], corners[c] - corners[a]);
  }
  return found;
}

Point3 Tetrahedra::centre(int cell) const {
  const auto [a, b, c, d] = corners(cell);
  return (a + b + c + d) / 4;
}

std::vector<int> holders(const Tetrahedra& mesh, const Tetrahedra& other) {
  std::vector<std::pair<Point3, std::array<Point3, 4>>> frames;
  frames.reserve(other.size());
  for (int cell = 0; cell < other.size(); ++cell)
    frames.emplace_back(other.centre(cell), gradients(other.corners(cell)));
  constexpr double on_face = -0.25;  // a barycentric coordinate, less that of the centre
  std::vector<int> found(mesh.size());
  for (int cell = 0; cell < mesh.size(); ++cell) {
    const Point3 place = mesh.centre(cell);
    double deepest = -HUGE_VAL;
    for (int holder = 0; holder < other.size() && deepest < on_face; ++holder) {
      const auto& [centre, slopes] = frames[holder];
      const Point3 away = place - centre;
      const double depth = std::min(
          {dot(slopes[0], away), dot(slopes[1], away), dot(slopes[2], away), dot(slopes[3], away)});
      if (depth <= deepest) continue;
      deepest = depth;
      found[cell] = holder;
    }
  }
  return found;
}

std::vector<Face> faces_of(const Tetrahedra& mesh) {
  std::vector<Face> faces;
  std::map<std::array<int, 3>, std::size_t> known;
  for (int cell = 0; cell < mesh.size(); ++cell) {
    for (const auto& [a, b, c] : sides) {
      const Face face{{mesh.cells[cell][a], mesh.cells[cell][b], mesh.cells[cell][c]}, cell};
      std::array<int, 3> key = face.points;
      std::ranges::sort(key);
      const auto [entry, is_new] = known.emplace(key, faces.size());
      if (is_new) faces.push_back(face);
      if (!is_new) faces[entry->second].outer = cell;
    }
  }
  return faces;
}

}  // namespace slipline
