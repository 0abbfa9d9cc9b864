#pragma once

#include <array>
#include <cmath>

#include <slipline/mesh/point.hpp>

namespace slipline {

/// A measure of length that depends on direction. Triangles that are equilateral in it are long
/// where it is small.
struct Metric {
  double xx = 0;
  double yy = 0;
  double xy = 0;

  [[nodiscard]] static constexpr Metric isotropic(double value) { return {value, value}; }
  /// v vᵀ, which measures along v alone.
  [[nodiscard]] static constexpr Metric along(Point v) { return {v.x * v.x, v.y * v.y, v.x * v.y}; }

  [[nodiscard]] constexpr double inner(Point u, Point v) const {
    return xx * u.x * v.x + yy * u.y * v.y + xy * (u.x * v.y + u.y * v.x);
  }
  [[nodiscard]] constexpr double squared(Point v) const { return inner(v, v); }
  [[nodiscard]] constexpr double trace() const { return xx + yy; }
  [[nodiscard]] constexpr double determinant() const { return xx * yy - xy * xy; }
  /// Summed over a triangle's sides.
  [[nodiscard]] constexpr double squared_sides(const std::array<Point, 3>& corners) const {
    const auto& [a, b, c] = corners;
    return squared(b - a) + squared(c - b) + squared(a - c);
  }
  /// The same measure, in coordinates whose axes are u and v.
  [[nodiscard]] constexpr Metric in_axes(Point u, Point v) const {
    return {squared(u), squared(v), inner(u, v)};
  }

  /// With a function applied to each eigenvalue.
  template <class Function>
  [[nodiscard]] Metric mapped(const Function& f) const {
    const double mean = trace() / 2;
    const double radius = std::sqrt((xx - mean) * (xx - mean) + xy * xy);
    const double larger = f(mean + radius);
    const double smaller = f(mean - radius);
    const double slope = radius > 0 ? (larger - smaller) / (2 * radius) : 0;
    const double middle = (larger + smaller) / 2;
    return {middle + slope * (xx - mean), middle + slope * (yy - mean), slope * xy};
  }
};

constexpr Metric operator+(Metric a, Metric b) { return {a.xx + b.xx, a.yy + b.yy, a.xy + b.xy}; }
constexpr Metric operator*(double f, Metric m) { return {f * m.xx, f * m.yy, f * m.xy}; }
constexpr Metric& operator+=(Metric& a, Metric b) { return a = a + b; }

}  // namespace slipline
