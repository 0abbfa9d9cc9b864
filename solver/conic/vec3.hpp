#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace slipline::conic {

/// A block of three variables, or a point of a three-dimensional cone.
struct Vec3 {
  double a = 0;
  double b = 0;
  double c = 0;

  constexpr double operator[](int i) const { return i == 0 ? a : i == 1 ? b : c; }
  constexpr double& operator[](int i) { return i == 0 ? a : i == 1 ? b : c; }
  friend bool operator==(const Vec3&, const Vec3&) = default;
};

constexpr Vec3 operator+(Vec3 u, Vec3 v) { return {u.a + v.a, u.b + v.b, u.c + v.c}; }
constexpr Vec3 operator-(Vec3 u, Vec3 v) { return {u.a - v.a, u.b - v.b, u.c - v.c}; }
constexpr Vec3 operator*(double f, Vec3 v) { return {f * v.a, f * v.b, f * v.c}; }
constexpr Vec3& operator+=(Vec3& u, Vec3 v) { return u = u + v; }
constexpr double dot(Vec3 u, Vec3 v) { return u.a * v.a + u.b * v.b + u.c * v.c; }
inline Vec3 magnitudes(Vec3 v) { return {std::abs(v.a), std::abs(v.b), std::abs(v.c)}; }
inline double largest(Vec3 v) { return std::max({std::abs(v.a), std::abs(v.b), std::abs(v.c)}); }

/// to += factor × from
template <class Value>
void add_multiple(std::vector<Value>& to, double factor, const std::vector<Value>& from) {
  for (std::size_t i = 0; i < to.size(); ++i) to[i] += factor * from[i];
}

/// Stored by rows.
using Mat3 = std::array<Vec3, 3>;

constexpr Vec3 times(const Mat3& m, Vec3 v) { return {dot(m[0], v), dot(m[1], v), dot(m[2], v)}; }
constexpr Vec3 transposed_times(const Mat3& m, Vec3 v) {
  return v.a * m[0] + v.b * m[1] + v.c * m[2];
}

}  // namespace slipline::conic
