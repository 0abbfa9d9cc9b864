#pragma once

// Dense arithmetic on the columns of a supernode.

#include <cstddef>
#include <span>

namespace slipline::conic {

/// The lower triangle of a dense matrix, in two parts that are each stored by columns.
struct Front {
  /// The update is worked in squares of this side, and has room for whole ones. So many values must
  /// be readable beyond the last column.
  static constexpr int tile = 4;

  int width = 0;  ///< Of the columns that are eliminated.
  int height = 0;
  double* columns = nullptr;
  double* update = nullptr;  ///< The square that is left below and to the right of them.

  [[nodiscard]] int left() const { return height - width; }
  [[nodiscard]] int update_stride() const { return (left() + tile - 1) / tile * tile; }
  [[nodiscard]] double* column(std::ptrdiff_t j) const { return columns + j * height; }
  [[nodiscard]] double* update_column(std::ptrdiff_t j) const {
    return update + j * update_stride();
  }
};

/// Turns the columns into their Cholesky factor L, and sets the update to −L Lᵀ. False at a pivot
/// that is not positive.
bool eliminate(const Front& given);

/// Neighbouring columns of the factor, from the first one's diagonal down.
struct Panel {
  std::span<const int> rows;
  int width = 0;
  const double* values = nullptr;
  int stride = 0;

  [[nodiscard]] int height() const { return static_cast<int>(rows.size()); }
  [[nodiscard]] const double* column(std::ptrdiff_t j) const { return values + j * stride; }
  /// This panel's part in solving L x = b, and Lᵀ x = b, in place. `work` has the panel's height.
  void forward(double* vector, double* work) const;
  void backward(double* vector, double* work) const;
};

}  // namespace slipline::conic
