#pragma once

// The metric M in which the best mesh has sides of unit length. If sides e give the error e · H e
// in each unit of area, the least total for a given number of triangles has M ∝ H / det(H)^¼.

#include <array>
#include <vector>

#include <slipline/triangulation/metric.hpp>
#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// Of the equilateral triangle with sides of unit length.
inline constexpr double unit_triangle_area = 0.4330127;

class MetricField {
 public:
  /// As in a Refinement, but `hubs` is by point. Keeps a reference to the mesh.
  MetricField(const Triangulation& mesh, const std::vector<Metric>& errors, std::vector<bool> hubs,
              int size);

  /// At a hub, the mean of its many values.
  [[nodiscard]] Metric at_point(int point) const;
  /// Walks from the triangle `near`, and leaves that at the one that holds the place.
  [[nodiscard]] Metric at(Point place, int& near) const;

 private:
  void spread(const std::vector<Metric>& metrics);
  [[nodiscard]] Metric log_at(int triangle, int corner) const;
  [[nodiscard]] double triangles_wanted() const;

  const Triangulation& mesh_;
  std::vector<std::array<int, 3>> neighbours_;
  std::vector<bool> hubs_;
  // Logarithms, whose means keep a stretch where those of the metrics would lose it.
  std::vector<Metric> by_triangle_;
  std::vector<Metric> by_point_;
};

}  // namespace slipline
