#pragma once

// A small cone program, written as sums of its unknowns. A drawing's equations may repeat each
// other, or nearly so, and so they are solved first, by dense factors.

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <slipline/mesh/point.hpp>

namespace slipline::marking {

using Values = std::vector<double>;

/// A constant, and multiples of some unknowns.
struct Sum {
  Sum(double given = 0) : constant(given) {}

  Sum& operator+=(const Sum& more);
  [[nodiscard]] double operator()(const Values& x) const;

  double constant;
  std::vector<std::pair<int, double>> terms;
};

Sum operator*(double factor, Sum sum);
inline Sum operator+(Sum a, const Sum& b) { return a += b; }
inline Sum operator-(Sum a, const Sum& b) { return a += -1 * b; }

struct SumVector {
  Sum x;
  Sum y;

  [[nodiscard]] Point operator()(const Values& values) const { return {x(values), y(values)}; }
};

inline SumVector operator-(const SumVector& a, const SumVector& b) {
  return {a.x - b.x, a.y - b.y};
}
inline Sum dot(Point a, const SumVector& b) { return a.x * b.x + a.y * b.y; }

/// The unknowns and the sums should be scaled to about one.
struct Conditions {
  Sum unknown();
  Sum non_negative();

  int unknowns = 0;
  Sum cost;                             ///< To be made least.
  std::vector<Sum> zeros;               ///< Each is 0.
  std::vector<std::vector<Sum>> cones;  ///< The first of each is at least the norm of the rest.
};

/// An equation repeats the others if no more than this is left of it beside them.
inline constexpr double exact_repetition = 1e-9;

struct Solution {
  enum class Status { found, impossible, unbounded };

  Status status = Status::impossible;
  Values x;
  double cost = HUGE_VAL;
  /// The least that was left of an equation that was kept. A small one nearly repeats the others.
  double weakest_equation = HUGE_VAL;

  [[nodiscard]] bool is_found() const { return status == Status::found; }
};

Solution solve(const Conditions& conditions, double repetition = exact_repetition);

/// Newton's method, with the slopes of `linear.zeros` throughout, from `x` to the nearest values at
/// which the residuals vanish. Absent if it does not converge.
std::optional<Values> nearest_root(const Conditions& linear, Values x,
                                   const std::function<Values(const Values&)>& residuals);

}  // namespace slipline::marking
