#include <algorithm>

#include <slipline/triangulation/draft.hpp>

namespace slipline {
namespace {

bool has(const Draft::Corners& corners, int point) {
  return corners[0] == point || corners[1] == point || corners[2] == point;
}

}  // namespace

Draft::Draft(const Triangulation& mesh) : points(mesh.points), around_(mesh.points.size()) {
  replace({}, mesh.triangles);
}

std::vector<int> Draft::beside(int a, int b) const {
  if (around_[a].size() > around_[b].size()) std::swap(a, b);
  std::vector<int> found = around_[a];
  std::erase_if(found, [&](int index) { return !has(triangles_[index], b); });
  return found;
}

std::vector<int> Draft::neighbours(int point) const {
  std::vector<int> found;
  found.reserve(2 * around_[point].size());
  for (const int index : around_[point]) {
    for (const int other : triangles_[index]) {
      if (other != point) found.push_back(other);
    }
  }
  std::sort(found.begin(), found.end());
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

std::vector<std::pair<int, int>> Draft::edges() const {
  std::vector<std::pair<int, int>> found;
  for (int a = 0; a < std::ssize(points); ++a) {
    for (const int b : neighbours(a)) {
      if (a < b) found.emplace_back(a, b);
    }
  }
  return found;
}

int Draft::add_point(Point place) {
  points.push_back(place);
  around_.emplace_back();
  return static_cast<int>(points.size()) - 1;
}

std::vector<Draft::Corners> Draft::coned(const std::vector<int>& indices,
                                         std::initializer_list<int> ends, int apex) const {
  std::vector<Corners> found;
  found.reserve(indices.size() * ends.size());
  for (const int index : indices) {
    if (has(triangles_[index], apex)) continue;
    for (const int end : ends) {
      Corners& corners = found.emplace_back(triangles_[index]);
      std::replace(corners.begin(), corners.end(), end, apex);
    }
  }
  return found;
}

void Draft::replace(const std::vector<int>& indices, const std::vector<Corners>& others) {
  size_ += static_cast<int>(std::ssize(others) - std::ssize(indices));
  for (const int index : indices) {
    for (const int point : triangles_[index]) std::erase(around_[point], index);
    triangles_[index][0] = -1;
  }
  for (const Corners& corners : others) {
    for (const int point : corners) around_[point].push_back(static_cast<int>(triangles_.size()));
    triangles_.push_back(corners);
  }
}

Triangulation Draft::finished() const {
  Triangulation mesh;
  std::vector<int> numbers;
  for (std::size_t point = 0; point < points.size(); ++point) {
    numbers.push_back(static_cast<int>(mesh.points.size()));
    if (!around_[point].empty()) mesh.points.push_back(points[point]);
  }
  for (const auto& [a, b, c] : triangles_) {
    if (a >= 0) mesh.triangles.push_back({numbers[a], numbers[b], numbers[c]});
  }
  return mesh;
}

}  // namespace slipline
