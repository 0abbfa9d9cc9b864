#pragma once

#include <vector>

#include <slipline/conic/pattern.hpp>

namespace slipline::conic {

/// Neighbouring columns of a Cholesky factor that are given one pattern.
struct Supernode {
  std::vector<int> rows;  ///< Sorted, so its own columns come first.
  int width = 0;

  [[nodiscard]] int height() const { return static_cast<int>(rows.size()); }
};

/// Of the pattern's factor. Some zeros are kept, where that saves work.
std::vector<Supernode> supernodes_of(const Pattern& pattern);

}  // namespace slipline::conic
