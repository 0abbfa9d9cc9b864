#pragma once

#include <vector>

namespace slipline::conic {

/// The pattern of a symmetric matrix's lower triangle, by columns, with sorted rows.
struct Pattern {
  std::vector<int> starts{0};
  std::vector<int> rows;

  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
};

}  // namespace slipline::conic
