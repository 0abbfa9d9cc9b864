#include <algorithm>
#include <array>
#include <utility>

#include <slipline/triangulation/overlap.hpp>

namespace slipline {
namespace {

// The sine of an angle that rounding may give two directions that are the same.
constexpr double in_line = 1e-9;

bool has_parting_side(const std::array<Point, 3>& own, const std::array<Point, 3>& beyond) {
  for (int k = 0; k < 3; ++k) {
    const Point side = own[(k + 1) % 3] - own[k];
    const auto is_outside = [&](Point corner) {
      const Point arm = corner - own[k];
      const double turn = cross(side, arm);
      return turn <= 0 || turn * turn <= in_line * in_line * dot(side, side) * dot(arm, arm);
    };
    if (std::ranges::all_of(beyond, is_outside)) return true;
  }
  return false;
}

class Flood {
 public:
  Flood(const Triangulation& mesh, const Triangulation& other)
      : mesh_(mesh), other_(other), across_(neighbours_of(other)), tried_for_(other.size(), -1) {}

  /// Spreads from those of `near` and their neighbours; or, if none of them overlaps, from all.
  std::vector<int> under(int triangle, const std::vector<int>& near) {
    std::vector<int> found;
    const auto corners = mesh_.corners(triangle);
    const auto attempt = [&](int one) {
      if (one >= 0 && std::exchange(tried_for_[one], triangle) != triangle &&
          !has_parting_side(corners, other_.corners(one)) &&
          !has_parting_side(other_.corners(one), corners))
        found.push_back(one);
    };
    for (const int one : near) {
      attempt(one);
      std::ranges::for_each(across_[one], attempt);
    }
    for (int one = 0; found.empty() && one < other_.size(); ++one) attempt(one);
    for (std::size_t next = 0; next < found.size();)
      std::ranges::for_each(across_[found[next++]], attempt);
    return found;
  }

 private:
  const Triangulation& mesh_;
  const Triangulation& other_;
  std::vector<std::array<int, 3>> across_;
  std::vector<int> tried_for_;
};

}  // namespace

std::vector<std::vector<int>> overlaps(const Triangulation& mesh, const Triangulation& other) {
  Flood flood(mesh, other);
  const auto across = neighbours_of(mesh);
  std::vector<std::vector<int>> found(mesh.size());
  std::vector<bool> is_done(mesh.size());
  for (int first = 0; first < mesh.size(); ++first) {
    // Each waits with a neighbour that is done.
    for (std::vector<std::pair<int, int>> waiting{{first, first}}; !waiting.empty();) {
      const auto [triangle, beside] = waiting.back();
      waiting.pop_back();
      if (triangle < 0 || is_done[triangle]) continue;
      is_done[triangle] = true;
      found[triangle] = flood.under(triangle, found[beside]);
      for (const int next : across[triangle]) waiting.emplace_back(next, triangle);
    }
  }
  return found;
}

}  // namespace slipline
