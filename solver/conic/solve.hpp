#pragma once

#include <functional>
#include <vector>

#include <slipline/conic/ordering.hpp>
#include <slipline/conic/program.hpp>

namespace slipline::conic {

struct Options {
  /// max(s·z, |c·x − (b·y − h·z)|) ≤ gap × max(|c·x|, objective_floor)
  double gap = 1e-7;
  double objective_floor = 1;
  /// In each row |A x − b| ≤ primal × (‖row‖₁ + |b|), and in each cone ‖G x + h − s‖∞ ≤ primal.
  double primal = 1e-8;
  /// For each variable |Aᵀy + Gᵀz − c| ≤ dual × (‖column of A‖₁ ‖y‖∞ + ‖z of its block‖∞ + |c|).
  double dual = 1e-8;
  /// A variable that no cone holds is damped as if by this share of a barrier. More damping makes
  /// the primal residual easier to remove, and less makes the dual one easier.
  double proximal = 1e-2;
  int max_iterations = 150;
  /// Asked once an iteration.
  std::function<bool()> should_stop;
  Factoring factoring;
};

enum class Status {
  optimal,
  infeasible,  ///< y and z prove it: Aᵀy + Gᵀz ≈ 0 and b·y − h·z > 0.
  unbounded,   ///< x is a ray of descent: A x ≈ 0, G x ∈ Q and c·x < 0.
  stalled,     ///< Rounding or the iteration limit ended progress; this is the best iterate.
  stopped,     ///< By should_stop.
};

struct Solution {
  Status status = Status::stalled;
  std::vector<double> x;  ///< A block's variables start at its `first`.
  std::vector<double> y;  ///< By row.
  std::vector<double> z;  ///< A cone's entries start at its `first`.
  double primal_objective = 0;
  double dual_objective = 0;
  int iterations = 0;
  double factor_size = 0;  ///< In bytes.
};

/// A primal-dual interior-point method on the homogeneous self-dual embedding, with Nesterov-Todd
/// scaling and Mehrotra's predictor-corrector steps, with Gondzio's correctors when those are
/// short. Once the gap is small enough it projects the iterate onto the equalities, so a loose gap
/// can be combined with tight residuals. Throws std::invalid_argument for a malformed program.
Solution solve(Program program, const Options& options = {});

}  // namespace slipline::conic
