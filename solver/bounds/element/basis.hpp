#pragma once

// The Bernstein basis on a triangle or a tetrahedron. Its functions are positive and sum to one, so
// a field whose control values lie in a convex set lies in that set everywhere. Each has the same
// integral, and those that do not vanish on a side are that side's basis.

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include <slipline/bracket/result.hpp>
#include <slipline/tetrahedra/tetrahedra.hpp>
#include <slipline/triangulation/triangulation.hpp>

namespace slipline::bounds {

constexpr double factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }

template <int Corners>
class Bernstein {
 public:
  using Powers = std::array<int, Corners>;
  using Shares = std::array<double, Corners>;  ///< Barycentric coordinates.
  /// One for each control.
  using Values = std::array<double, Corners == 3 ? 28 : 84>;

  static const Bernstein& of(int degree) {
    static const std::array all{Bernstein(0), Bernstein(1), Bernstein(2), Bernstein(3),
                                Bernstein(4), Bernstein(5), Bernstein(6)};
    static_assert(all.size() == highest_degree + 1);
    return all.at(degree);
  }

  [[nodiscard]] int degree() const { return degree_; }
  [[nodiscard]] int size() const { return static_cast<int>(powers_.size()); }
  /// Of the coordinates in each function, in the order of the nodes of a field.
  [[nodiscard]] const std::vector<Powers>& all() const { return powers_; }
  [[nodiscard]] const Powers& powers(int control) const { return powers_[control]; }
  [[nodiscard]] int control(const Powers& powers) const { return index_[key(powers)]; }
  /// The derivative's control of these powers is degree × Σ_j value[raised(powers, j)] ∇λ_j.
  [[nodiscard]] int raised(Powers lower, int corner) const {
    ++lower[corner];
    return control(lower);
  }

  /// Where a control's function is greatest, and its centroid.
  [[nodiscard]] Shares node(int control) const { return shares_of(control, 0); }
  [[nodiscard]] Shares centroid(int control) const { return shares_of(control, 1); }

  [[nodiscard]] Values values(const Shares& shares) const {
    std::array<std::array<double, highest_degree + 1>, Corners> raised{};
    for (int k = 0; k < Corners; ++k) {
      raised[k][0] = 1;
      for (int n = 1; n <= degree_; ++n) raised[k][n] = raised[k][n - 1] * shares[k];
    }
    Values found{};
    for (int i = 0; i < size(); ++i) {
      double product = 1;
      for (int k = 0; k < Corners; ++k) product *= raised[k][powers_[i][k]];
      found[i] = factors_[i] * product;
    }
    return found;
  }

  // Of a triangle: the controls along an edge, from its start (0) to its end, on each side of it.

  [[nodiscard]] int left(const Edge& edge, int i) const { return along(edge.left_side, i); }
  [[nodiscard]] int right(const Edge& edge, int i) const {
    return along(edge.right_side, degree_ - i);
  }

  // Of a tetrahedron: the powers on a face, and the cell's control that has them.

  [[nodiscard]] const auto& on_a_face() const { return Bernstein<3>::of(degree_).all(); }
  [[nodiscard]] int control(const Powers& cell, const Face& face,
                            const std::array<int, 3>& powers) const {
    Powers own{};
    for (int k = 0; k < 3; ++k)
      own[std::ranges::find(cell, face.points[k]) - cell.begin()] = powers[k];
    return control(own);
  }

 private:
  static constexpr int radix = highest_degree + 1;

  explicit Bernstein(int degree) : degree_(degree) {
    if constexpr (Corners == 3) {
      powers_ = triangle_nodes(degree);
    } else {
      powers_ = tetrahedron_nodes(degree);
    }
    for (int i = 0; i < size(); ++i) {
      index_[key(powers_[i])] = i;
      factors_[i] = factorial(degree);
      for (const int power : powers_[i]) factors_[i] /= factorial(power);
    }
  }

  /// The last power follows from the others.
  static int key(const Powers& p) { return p[0] + radix * (p[1] + radix * p[2]); }

  [[nodiscard]] Shares shares_of(int control, int added) const {
    Shares shares{};
    for (int k = 0; k < Corners; ++k)
      shares[k] = 1.0 * (powers_[control][k] + added) / (degree_ + Corners * added);
    return shares;
  }
  [[nodiscard]] int along(int side, int i) const {
    Powers powers{};
    powers[side] = degree_ - i;
    powers[(side + 1) % 3] = i;
    return control(powers);
  }

  int degree_;
  std::vector<Powers> powers_;
  std::array<int, radix * radix * radix> index_{};
  Values factors_{};
};

/// The mean over a simplex of the product of two of its functions, of any degrees.
inline double mean_product(std::span<const int> first, std::span<const int> second) {
  const int dimension = static_cast<int>(first.size()) - 1;
  double mean = factorial(dimension);
  int m = 0;
  int n = 0;
  for (int k = 0; k <= dimension; ++k) {
    mean *= factorial(first[k] + second[k]) / factorial(first[k]) / factorial(second[k]);
    m += first[k];
    n += second[k];
  }
  return mean * factorial(m) * factorial(n) / factorial(m + n + dimension);
}

}  // namespace slipline::bounds
