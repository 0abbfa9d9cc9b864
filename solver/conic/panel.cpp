#include <array>
#include <cmath>
#include <cstring>

#include <slipline/conic/panel.hpp>
#include <slipline/conic/wide.hpp>

namespace slipline::conic {
namespace {

template <int Count>
using Columns = std::array<const double*, Count>;

/// x[i] −= Σ_k factors[k] × columns[k][i] from `first` up to `last`.
template <int Count>
inline void subtract(double* x, const Columns<Count>& columns,
                     const std::array<double, Count>& factors, int first, int last) {
#pragma omp simd
  for (int i = first; i < last; ++i) {
    double sum = x[i];
#pragma GCC unroll 6
    for (int k = 0; k < Count; ++k) sum -= factors[k] * columns[k][i];
    x[i] = sum;
  }
}

template <int Count>
bool eliminate_group(const Front& front, int first) {
  Columns<Count> columns;
  for (int k = 0; k < Count; ++k) {
    const int j = first + k;
    double* column = front.column(j);
    for (int m = 0; m < k; ++m) subtract<1>(column, {columns[m]}, {columns[m][j]}, j, front.height);
    if (!(column[j] > 0)) return false;
    const double scale = 1 / std::sqrt(column[j]);
#pragma omp simd
    for (int i = j; i < front.height; ++i) column[i] *= scale;
    columns[k] = column;
  }
  for (int j = first + Count; j < front.width; ++j) {
    std::array<double, Count> factors;
#pragma GCC unroll 6
    for (int k = 0; k < Count; ++k) factors[k] = columns[k][j];
    subtract<Count>(front.column(j), columns, factors, j, front.height);
  }
  return true;
}

/// So many tiles of the update, one below the other, which are summed in registers.
template <int Count>
void set_tiles(const Front& front, int first_row, int first_column) {
  using Lanes [[gnu::vector_size(sizeof(double) * Front::tile)]] = double;
  Lanes sums[Count][Front::tile]{};  // NOLINT(modernize-avoid-c-arrays): std::array drops lanes
  for (int k = 0; k < front.width; ++k) {
    const double* below = front.column(k) + front.width;
#pragma GCC unroll 4
    for (int i = 0; i < Count; ++i) {
      Lanes rows;
      std::memcpy(&rows, below + first_row + i * Front::tile, sizeof rows);
#pragma GCC unroll 4
      for (int j = 0; j < Front::tile; ++j) sums[i][j] -= rows * below[first_column + j];
    }
  }
#pragma GCC unroll 4
  for (int j = 0; j < Front::tile; ++j) {
#pragma GCC unroll 4
    for (int i = 0; i < Count; ++i)
      std::memcpy(front.update_column(first_column + j) + first_row + i * Front::tile, &sums[i][j],
                  sizeof(Lanes));
  }
}

template <int Count>
void forward_group(const Panel& panel, int first, double* x) {
  Columns<Count> columns;
  std::array<double, Count> solved;
#pragma GCC unroll 6
  for (int k = 0; k < Count; ++k) {
    const int j = first + k;
    columns[k] = panel.column(j);
    double sum = x[j];
#pragma GCC unroll 6
    for (int m = 0; m < k; ++m) sum -= solved[m] * columns[m][j];
    x[j] = solved[k] = sum * (1 / columns[k][j]);
  }
  subtract<Count>(x, columns, solved, first + Count, panel.height());
}

template <int Count>
void backward_group(const Panel& panel, int first, double* x) {
  Columns<Count> columns;
  // Four rows at a time are summed apart, so that they can share a vector register.
  constexpr int lanes = 4;
  std::array<std::array<double, lanes>, Count> sums{};
#pragma GCC unroll 6
  for (int k = 0; k < Count; ++k) columns[k] = panel.column(first + k);
  int i = first + Count;
  for (; i + lanes <= panel.height(); i += lanes) {
#pragma GCC unroll 6
    for (int k = 0; k < Count; ++k) {
#pragma omp simd
      for (int m = 0; m < lanes; ++m) sums[k][m] += columns[k][i + m] * x[i + m];
    }
  }
#pragma GCC unroll 6
  for (int k = Count - 1; k >= 0; --k) {
    double sum = (sums[k][0] + sums[k][1]) + (sums[k][2] + sums[k][3]);
    for (int m = i; m < panel.height(); ++m) sum += columns[k][m] * x[m];
#pragma GCC unroll 6
    for (int m = Count - 1; m > k; --m) sum += columns[k][first + m] * x[first + m];
    x[first + k] = (x[first + k] - sum) * (1 / columns[k][first + k]);
  }
}

}  // namespace

SLIPLINE_WIDE bool eliminate(const Front& given) {
  const Front front = given;  // no store can change a copy
  int j = 0;
  bool positive = true;
  for (; positive && j + 6 <= front.width; j += 6) positive = eliminate_group<6>(front, j);
  for (; positive && j + 2 <= front.width; j += 2) positive = eliminate_group<2>(front, j);
  if (!positive || (j < front.width && !eliminate_group<1>(front, j))) return false;
  for (int column = 0; column < front.left(); column += Front::tile) {
    int row = column;
    for (; row + Front::tile < front.left(); row += 2 * Front::tile)
      set_tiles<2>(front, row, column);
    if (row < front.left()) set_tiles<1>(front, row, column);
  }
  return true;
}

SLIPLINE_WIDE void Panel::forward(double* vector, double* work) const {
  for (int i = 0; i < height(); ++i) work[i] = vector[rows[i]];
  int j = 0;
  for (; j + 6 <= width; j += 6) forward_group<6>(*this, j, work);
  for (; j + 2 <= width; j += 2) forward_group<2>(*this, j, work);
  if (j < width) forward_group<1>(*this, j, work);
  for (int i = 0; i < height(); ++i) vector[rows[i]] = work[i];
}

SLIPLINE_WIDE void Panel::backward(double* vector, double* work) const {
  for (int i = 0; i < height(); ++i) work[i] = vector[rows[i]];
  int j = width;
  for (; j >= 6; j -= 6) backward_group<6>(*this, j - 6, work);
  for (; j >= 2; j -= 2) backward_group<2>(*this, j - 2, work);
  if (j > 0) backward_group<1>(*this, 0, work);
  for (int i = 0; i < width; ++i) vector[rows[i]] = work[i];
}

}  // namespace slipline::conic
