#pragma once

#include <cmath>
#include <stdexcept>
#include <vector>

#include <slipline/conic/pattern.hpp>

namespace slipline::conic {

class FactorisationError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws std::bad_alloc if memory ran out, and a FactorisationError for CHOLMOD's other errors.
void require_cholmod_ok(int status);

struct Factoring {
  /// The matrix comes from a mesh in three dimensions, so its factor has large dense parts.
  bool is_solid = false;
  /// In bytes. A larger factor is not allocated: std::bad_alloc is thrown.
  double largest_factor = HUGE_VAL;
};

/// An order of elimination that keeps the factor sparse: entry k is the k-th row to eliminate. It
/// is a postorder of its elimination tree.
std::vector<int> fill_reducing_order(const Pattern& pattern, const Factoring& factoring = {});

}  // namespace slipline::conic
