#pragma once

#include <array>
#include <initializer_list>
#include <utility>
#include <vector>

#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// A mesh that is being changed. Its points keep their numbers.
class Draft {
 public:
  using Corners = std::array<int, 3>;

  explicit Draft(const Triangulation& mesh);

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] const Corners& triangle(int index) const { return triangles_[index]; }
  /// The corner of a triangle that is neither a nor b.
  [[nodiscard]] int facing(int index, int a, int b) const {
    return triangles_[index][0] + triangles_[index][1] + triangles_[index][2] - a - b;
  }
  /// The triangles at a point, and the two, one or none on an edge.
  [[nodiscard]] const std::vector<int>& around(int point) const { return around_[point]; }
  [[nodiscard]] std::vector<int> beside(int a, int b) const;
  [[nodiscard]] std::vector<int> neighbours(int point) const;
  [[nodiscard]] std::vector<std::pair<int, int>> edges() const;

  int add_point(Point place);
  /// What the triangles become if `apex` takes the place of each of `ends` in turn. Those that have
  /// it already become nothing. This collapses an edge, divides it or flips it.
  [[nodiscard]] std::vector<Corners> coned(const std::vector<int>& indices,
                                           std::initializer_list<int> ends, int apex) const;
  void replace(const std::vector<int>& indices, const std::vector<Corners>& others);

  /// Without the points that no triangle has.
  [[nodiscard]] Triangulation finished() const;

  std::vector<Point> points;

 private:
  std::vector<Corners> triangles_;  ///< One that has been replaced starts with −1.
  std::vector<std::vector<int>> around_;
  int size_ = 0;
};

}  // namespace slipline
