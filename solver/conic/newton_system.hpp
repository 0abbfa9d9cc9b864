#pragma once

// The linear system of one interior-point iteration, with W the Nesterov-Todd scaling:
//
//   Aᵀdy + Gᵀdz − δ dx = −dual × r_x        A dx = −primal × r_y
//   W dz + W⁻ᵀds = target                   G dx − ds = −primal × r_z
//
// Each block's cones and variables are eliminated through H = δ + Σ GᵀW⁻¹W⁻ᵀG, a small matrix,
// which leaves the normal equations A H⁻¹ Aᵀ dy = …. The small proximal term δ keeps H invertible
// when the cones leave a variable free. Dense blocks border the normal equations instead.

#include <tuple>
#include <vector>

#include <slipline/conic/block_matrix.hpp>
#include <slipline/conic/cholesky.hpp>
#include <slipline/conic/semidefinite.hpp>

namespace slipline::conic {

struct Iterate {
  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> s;
  std::vector<double> z;
};

struct Residuals {
  std::vector<double> x;  ///< Aᵀy + Gᵀz − c
  std::vector<double> y;  ///< A x − b
  std::vector<double> z;  ///< G x + h − s
};

/// A right-hand side and its solution.
struct Direction {
  double primal = 0;  ///< The share of the primal residuals that a full step removes.
  double dual = 0;
  std::vector<double> target;

  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;  ///< W dz; and W⁻ᵀds is target − z.
};

class NewtonSystem {
 public:
  /// Keeps references to the matrix and the residuals.
  NewtonSystem(const BlockMatrix& matrix, const Residuals& residuals, const Factoring& factoring);

  [[nodiscard]] double factor_size() const { return cholesky_.factor_size(); }

  /// δ is `proximal` over the square of the block's size, if that is above one.
  /// False if the iterate has left the cones or the normal equations are singular.
  bool factorise(const Iterate& iterate, double proximal);
  template <int M>
  [[nodiscard]] const Scaling<M>& scaling(const BlockMatrix::PlacedCone& cone) const {
    return std::get<std::vector<Scaling<M>>>(scalings_)[cone.slot];
  }

  void solve(Direction& direction);
  void solve(Direction& first, Direction& second);
  /// Corrects a solution until no row of A dx is wrong by more than tolerance × its size, or until
  /// rounding prevents progress. True if it has changed.
  bool refine(Direction& direction, double tolerance);

 private:
  template <int... M>
  static std::tuple<std::vector<Scaling<M>>...> by_size(Sizes<M...>);

  bool scale(const Iterate& iterate);
  void find_roots(const Iterate& iterate, double proximal);
  void assemble();
  bool factorise_border();
  template <int N>
  [[nodiscard]] Vec<N> inverse_hessian_times(const BlockMatrix::Columns& block,
                                             const Vec<N>& v) const;
  void eliminate(Direction& direction) const;
  void solve_border(std::vector<double>& y, double dual, std::vector<double>& x) const;
  void recover(Direction& direction) const;
  double row_errors(const Direction& direction, std::vector<double>& errors) const;

  const BlockMatrix& matrix_;
  const Residuals& residuals_;
  Cholesky cholesky_;
  std::vector<int> places_;  ///< In values_, of each pair of terms of each block.
  std::vector<double> values_;
  double diagonal_shift_;
  decltype(by_size(ConeSizes{})) scalings_;
  std::vector<double> roots_;                ///< R⁻¹ for each block, where H = RᵀR.
  std::vector<std::vector<double>> border_;  ///< N⁻¹a for each dense column a.
  std::vector<double> border_inverse_;       ///< (aᵀN⁻¹a)⁻¹
};

}  // namespace slipline::conic
