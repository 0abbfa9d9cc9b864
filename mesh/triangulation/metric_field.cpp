#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include <slipline/triangulation/metric_field.hpp>

namespace slipline {
namespace {

// The errors were measured on the old triangles, and are trusted only for sizes near theirs. These
// bound the square of how many times shorter a side may become.
constexpr double least_shortening = 0.04;
constexpr double greatest_shortening = 80;
// A point between fine and coarse triangles leans this far towards the plain mean, which is finer.
constexpr double share_of_plain_mean = 0.5;
// Those bounds change the number of triangles, so the scale is sought again.
constexpr int scaling_passes = 4;
// Rounding hides an eigenvalue below this share of the trace.
constexpr double least_eigenvalue = 1e-14;
// A walk may go round in a circle, or along a side that rounding puts the place beyond.
constexpr int longest_walk = 60;
constexpr double on_side = 1e-9;

Metric logarithm(Metric metric) {
  const double least = least_eigenvalue * metric.trace();
  return metric.mapped([&](double value) { return std::log(std::max(value, least)); });
}

Metric exponential(Metric metric) {
  return metric.mapped([](double value) { return std::exp(value); });
}

/// Coordinates in which a triangle is equilateral, with sides of unit length.
struct OwnAxes {
  explicit OwnAxes(const std::array<Point, 3>& corners)
      : u(corners[1] - corners[0]), v((2 * (corners[2] - corners[0]) - u) / std::numbers::sqrt3) {}

  [[nodiscard]] Metric inward(Metric metric) const { return metric.in_axes(u, v); }
  [[nodiscard]] Metric outward(Metric metric) const {
    return metric.in_axes(Point{v.y, -u.y} / cross(u, v), Point{-v.x, u.x} / cross(u, v));
  }

  Point u;
  Point v;
};

}  // namespace

MetricField::MetricField(const Triangulation& mesh, const std::vector<Metric>& errors,
                         std::vector<bool> hubs, int size)
    : mesh_(mesh), neighbours_(neighbours_of(mesh)), hubs_(std::move(hubs)) {
  std::vector<Metric> wishes(mesh.size());
  double wanted = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    const Metric error = OwnAxes(mesh.corners(t)).inward(errors[t]);
    const double share = std::sqrt(std::sqrt(error.determinant()));
    if (!(share > 0 && std::isfinite(share))) continue;
    wishes[t] = 1 / share * error;
    wanted += share;
  }
  if (wanted == 0) {
    wishes.assign(wishes.size(), Metric::isotropic(1));
    wanted = mesh.size();
  }
  std::vector<Metric> metrics(mesh.size());
  double scale = 1;
  for (int pass = 0; pass < scaling_passes; ++pass) {
    scale *= size / (pass == 0 ? wanted : triangles_wanted());
    const auto trusted = [&](double value) {
      return std::clamp(scale * value, least_shortening, greatest_shortening);
    };
    for (int t = 0; t < mesh.size(); ++t)
      metrics[t] = OwnAxes(mesh.corners(t)).outward(wishes[t].mapped(trusted));
    spread(metrics);
  }
}

void MetricField::spread(const std::vector<Metric>& metrics) {
  by_triangle_.clear();
  by_point_.assign(mesh_.points.size(), {});
  std::vector<Metric> plain(mesh_.points.size());
  std::vector<int> counts(mesh_.points.size());
  for (int t = 0; t < mesh_.size(); ++t) {
    by_triangle_.push_back(logarithm(metrics[t]));
    for (const int point : mesh_.triangles[t]) {
      plain[point] += metrics[t];
      by_point_[point] += by_triangle_[t];
      ++counts[point];
    }
  }
  for (std::size_t point = 0; point < counts.size(); ++point)
    by_point_[point] = (1 - share_of_plain_mean) / counts[point] * by_point_[point] +
                       share_of_plain_mean * logarithm(1.0 / counts[point] * plain[point]);
}

Metric MetricField::log_at(int triangle, int corner) const {
  const int point = mesh_.triangles[triangle][corner];
  return hubs_[point] ? by_triangle_[triangle] : by_point_[point];
}

double MetricField::triangles_wanted() const {
  double area = 0;
  for (int t = 0; t < mesh_.size(); ++t) {
    const double log_determinant = (log_at(t, 0) + log_at(t, 1) + log_at(t, 2)).trace() / 3;
    area += mesh_.area(t) * std::exp(log_determinant / 2);
  }
  return area / unit_triangle_area;
}

Metric MetricField::at_point(int point) const { return exponential(by_point_[point]); }

Metric MetricField::at(Point place, int& near) const {
  std::array<double, 3> shares{};
  for (int step = 0;; ++step) {
    const auto corners = mesh_.corners(near);
    int next = -1;
    double furthest = -on_side * mesh_.area(near);
    for (int k = 0; k < 3; ++k) {
      const int side = (k + 1) % 3;
      const double share = cross(corners[side] - place, corners[(k + 2) % 3] - place);
      shares[k] = std::max(share, 0.0);
      if (share >= furthest || neighbours_[near][side] < 0) continue;
      next = neighbours_[near][side];
      furthest = share;
    }
    if (next < 0 || step == longest_walk) break;
    near = next;
  }
  Metric sum;
  for (int k = 0; k < 3; ++k) sum += shares[k] * log_at(near, k);
  return exponential(1 / (shares[0] + shares[1] + shares[2]) * sum);
}

}  // namespace slipline
