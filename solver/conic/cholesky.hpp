#pragma once

// The multifrontal method (Duff and Reid 1983). Each supernode gathers its columns and what its
// children left, factorises them as a dense matrix, and leaves an update for its parent.

#include <initializer_list>
#include <span>
#include <vector>

#include <slipline/conic/blas.hpp>
#include <slipline/conic/ordering.hpp>
#include <slipline/conic/panel.hpp>

namespace slipline::conic {

/// Factorises, on the calling thread alone, matrices that share a pattern and are already in
/// fill_reducing_order.
class Cholesky {
 public:
  /// Does the symbolic analysis.
  explicit Cholesky(Pattern pattern, const Factoring& factoring = {});

  [[nodiscard]] const Pattern& pattern() const { return pattern_; }
  /// In bytes, with the room for the updates.
  [[nodiscard]] double factor_size() const { return factor_size_; }
  /// Takes the values in the pattern's order. False if the matrix is not positive definite.
  bool factorise(std::span<const double> values);
  /// Overwrites a right-hand side with its solution.
  void solve(std::span<double> vector) { solve_together({vector.data()}); }
  /// The same for several, in one pass over the factor.
  void solve_together(std::initializer_list<double*> vectors);

 private:
  /// A supernode's place in the work.
  struct Step {
    Front front;
    std::span<const int> rows;
    int first_child = -1;
    int next_sibling = -1;
    const int* places = nullptr;  ///< Of each row of its update, among its parent's rows.
  };

  void link_steps();
  void allocate(const Factoring& factoring);
  void gather_columns(const Step& step, std::span<const double> values);
  void add_updates(const Step& step, bool to_columns) const;

  OneBlasThread blas_;
  Pattern pattern_;
  std::vector<int> rows_;
  std::vector<int> places_;
  std::vector<Step> steps_;
  std::vector<Panel> panels_;
  std::vector<double> values_;  ///< The factor, and then the updates.
  double factor_size_ = 0;
  std::vector<int> local_;  ///< By row, its place in the present front.
  std::vector<double> work_;
};

}  // namespace slipline::conic
