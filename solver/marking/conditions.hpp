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

/// The same for slopes that are differences.
inline constexpr double differenced_repetition = 1e-5;

struct Solution {
  enum class Status { found, impossible, unbounded };

  Status status = Status::impossible;
  Values x;
  double cost = HUGE_VAL;
  /// The least by which any equation failed to repeat the others.
  double weakest_equation = HUGE_VAL;
  /// By cone: how fast the cost would fall if each of its sums could grow. They are not given for a
  /// cone that the equations hold at its apex.
  std::vector<Values> prices;

  [[nodiscard]] bool is_found() const { return status == Status::found; }
};

Solution solve(const Conditions& conditions, double repetition = exact_repetition);

/// How the least cost follows some further unknowns that are not free to seek it, such as the
/// places of points. They are the last of `linear`, which has the conditions of the solution and
/// more.
class Sensitivity {
 public:
  /// Each of `coordinates` is a sum of those unknowns.
  Sensitivity(const Conditions& linear, const Solution& solution,
              const std::vector<Sum>& coordinates);

  /// The nearest change of the coordinates for which the equations can still hold.
  [[nodiscard]] Values allowed(const Values& change) const;
  /// The change of every unknown that goes with such a change.
  [[nodiscard]] Values lifted(const Values& change) const;

  Values gradient;  ///< Of the least cost, by the coordinates.

 private:
  std::vector<Values> ways_;   ///< Orthonormal, among the coordinates.
  std::vector<Values> lifts_;  ///< By way.
};

/// Newton's method, with the slopes of `linear.zeros` throughout, from `x` to the nearest values at
/// which the residuals vanish. Absent if it does not converge.
std::optional<Values> nearest_root(const Conditions& linear, Values x,
                                   const std::function<Values(const Values&)>& residuals);

}  // namespace slipline::marking
