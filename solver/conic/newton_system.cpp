#include <algorithm>
#include <cmath>

#include <slipline/conic/newton_system.hpp>
#include <slipline/conic/wide.hpp>

namespace slipline::conic {
namespace {

// The diagonal of the normal equations is raised by the smallest share that lets them factorise.
constexpr double least_shift = 2e-15;
constexpr double greatest_shift = 1e-7;
constexpr int most_refinements = 20;
constexpr std::size_t remembered_corrections = 3;

using Columns = BlockMatrix::Columns;
using PlacedCone = BlockMatrix::PlacedCone;

template <int N>
using Triangle = std::array<Vec<N>, N>;

/// Reflects rows into the upper triangular r, so that rᵀr gains Σ row × rowᵀ. Forming that sum
/// directly would square a condition number that is already large. The rows are given by columns.
template <int N, int M>
void absorb(Triangle<N>& r, std::array<Vec<M>, N> columns) {
  for (int i = 0; i < N; ++i) {
    const double length = std::sqrt(r[i][i] * r[i][i] + dot(columns[i], columns[i]));
    const double head = r[i][i] + length;
    const double scale = 1 / (length * head);
    for (int j = i + 1; j < N; ++j) {
      const double share = scale * (head * r[i][j] + dot(columns[i], columns[j]));
      r[i][j] = share * head - r[i][j];
      columns[j] = columns[j] - share * columns[i];
    }
    r[i][i] = length;
  }
}

template <int N>
void store_inverse(const Triangle<N>& r, double* values) {
  Triangle<N> inverse{};
  for (int i = N - 1; i >= 0; --i) {
    inverse[i][i] = 1;
    for (int j = i + 1; j < N; ++j) inverse[i] = inverse[i] - r[i][j] * inverse[j];
    inverse[i] = (1 / r[i][i]) * inverse[i];
    inverse[i].store(values + i * N);
  }
}

/// Inverts a small positive definite matrix in place; false if it is not one.
bool invert(std::vector<double>& m, int size) {
  for (int k = 0; k < size; ++k) {
    const double pivot = m[k * size + k];
    if (!(pivot > 0)) return false;
    m[k * size + k] = 1;
    for (int j = 0; j < size; ++j) m[k * size + j] /= pivot;
    for (int i = 0; i < size; ++i) {
      if (i == k) continue;
      const double factor = m[i * size + k];
      m[i * size + k] = 0;
      for (int j = 0; j < size; ++j) m[i * size + j] -= factor * m[k * size + j];
    }
  }
  return true;
}

}  // namespace

NewtonSystem::NewtonSystem(const BlockMatrix& matrix, const Residuals& residuals,
                           const Factoring& factoring)
    : matrix_(matrix),
      residuals_(residuals),
      cholesky_(matrix.normal_pattern(), factoring),
      values_(cholesky_.pattern().rows.size()),
      diagonal_shift_(least_shift),
      roots_(matrix.root_values()),
      border_(matrix.dense.size()) {
  ConeSizes::each([&]<int M>(Size<M> size) {
    std::get<std::vector<Scaling<M>>>(scalings_).resize(matrix.cone_count(size));
  });
  const Pattern& pattern = cholesky_.pattern();
  matrix.each_block([&](int /*size*/, const Columns& block) {
    if (block.is_dense) return;
    for (std::size_t j = 0; j < block.rows.size(); ++j) {
      int place = pattern.starts[block.rows[j]];
      for (const int row : block.rows.subspan(j)) {
        while (pattern.rows[place] != row) ++place;
        places_.push_back(place);
      }
    }
  });
  places_.shrink_to_fit();
}

SLIPLINE_WIDE bool NewtonSystem::scale(const Iterate& iterate) {
  bool inside = true;
  matrix_.each_cone([&]<int M>(Size<M> /*size*/, const PlacedCone& cone) {
    Scaling<M>& w = std::get<std::vector<Scaling<M>>>(scalings_)[cone.slot];
    w = {Vec<M>::at(&iterate.s[cone.first]), Vec<M>::at(&iterate.z[cone.first])};
    inside = inside && w.valid();
  });
  return inside;
}

SLIPLINE_WIDE void NewtonSystem::find_roots(const Iterate& iterate, double proximal) {
  const double root = std::sqrt(proximal);
  matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
    if (block.is_dense) return;
    const double root_delta = root / std::max(1.0, largest(Vec<N>::at(&iterate.x[block.first])));
    Triangle<N> r{};
    for (int i = 0; i < N; ++i) r[i][i] = root_delta;
    BlockMatrix::each_cone_of(block, [&]<int M>(Size<M> /*size*/, const PlacedCone& cone) {
      std::array<Vec<M>, N> columns;
      for (int j = 0; j < N; ++j) {
        for (int i = 0; i < M; ++i) columns[j][i] = matrix_.g[cone.g + i * N + j];
        columns[j] = scaling<M>(cone).scaled_primal(columns[j]);
      }
      absorb<N, M>(r, columns);
    });
    store_inverse<N>(r, &roots_[block.root]);
  });
}

bool NewtonSystem::factorise(const Iterate& iterate, double proximal) {
  if (!scale(iterate)) return false;
  find_roots(iterate, proximal);
  while (diagonal_shift_ <= greatest_shift) {
    assemble();
    if (cholesky_.factorise(values_)) return factorise_border();
    diagonal_shift_ *= 10;
  }
  return false;
}

SLIPLINE_WIDE void NewtonSystem::assemble() {
  std::fill(values_.begin(), values_.end(), 0.0);
  const int* place = places_.data();
  std::vector<double> scaled;
  matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
    if (block.is_dense) return;
    const std::size_t count = block.rows.size();
    if (scaled.size() < count * N) scaled.resize(count * N);
    for (std::size_t j = 0; j < count; ++j)
      transposed_times<N>(&roots_[block.root], Vec<N>::at(block.values + j * N))
          .store(&scaled[j * N]);
    for (std::size_t j = 0; j < count; ++j) {
      const Vec<N> own = Vec<N>::at(&scaled[j * N]);
      for (std::size_t i = j; i < count; ++i)
        values_[*place++] += dot(own, Vec<N>::at(&scaled[i * N]));
    }
  });
  for (int row = 0; row < matrix_.rows(); ++row) {
    double& diagonal = values_[cholesky_.pattern().starts[row]];
    // An empty row keeps a tiny pivot, so that its multiplier can prove 0 = b infeasible.
    diagonal = diagonal > 0 ? diagonal * (1 + diagonal_shift_) : least_shift;
  }
}

bool NewtonSystem::factorise_border() {
  const int size = static_cast<int>(matrix_.dense.size());
  border_inverse_.resize(size * size);
  for (int j = 0; j < size; ++j) {
    border_[j] = matrix_.dense[j].values;
    cholesky_.solve(border_[j]);
    for (int i = 0; i < size; ++i)
      border_inverse_[i * size + j] = inner(matrix_.dense[i].values, border_[j]);
  }
  return invert(border_inverse_, size);
}

// Zero for a dense block.
template <int N>
Vec<N> NewtonSystem::inverse_hessian_times(const Columns& block, const Vec<N>& v) const {
  return times<N>(&roots_[block.root], transposed_times<N>(&roots_[block.root], v));
}

// Leaves the normal equations' right-hand side in y, and in x and z those of the blocks and cones.
SLIPLINE_WIDE void NewtonSystem::eliminate(Direction& d) const {
  d.x.resize(matrix_.cost.size());
  d.y.resize(matrix_.rows());
  d.z.resize(matrix_.h.size());
  for (int row = 0; row < matrix_.rows(); ++row) d.y[row] = -d.primal * residuals_.y[row];
  matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
    if (block.is_dense) return Vec<N>{}.store(&d.x[block.first]);
    Vec<N> load = d.dual * Vec<N>::at(&residuals_.x[block.first]);
    BlockMatrix::each_cone_of(block, [&]<int M>(Size<M> /*size*/, const PlacedCone& cone) {
      const Scaling<M>& w = scaling<M>(cone);
      const Vec<M> z = Vec<M>::at(&d.target[cone.first]) -
                       d.primal * w.scaled_primal(Vec<M>::at(&residuals_.z[cone.first]));
      z.store(&d.z[cone.first]);
      load += transposed_times<N>(&matrix_.g[cone.g], w.unscaled_dual(z));
    });
    block.scatter(-1 * inverse_hessian_times(block, load), d.y.data());
    load.store(&d.x[block.first]);
  });
}

// Adds to the dense variables what makes their rows of Aᵀdy equal −dual × r_x.
void NewtonSystem::solve_border(std::vector<double>& y, double dual, std::vector<double>& x) const {
  const std::size_t size = matrix_.dense.size();
  std::vector<double> excess;
  excess.reserve(size);
  for (const auto& [variable, column] : matrix_.dense)
    excess.push_back(inner(column, y) + dual * residuals_.x[variable]);
  for (std::size_t i = 0; i < size; ++i) {
    double change = 0;
    for (std::size_t j = 0; j < size; ++j) change += border_inverse_[i * size + j] * excess[j];
    x[matrix_.dense[i].variable] += change;
    add_multiple(y, -change, border_[i]);
  }
}

SLIPLINE_WIDE void NewtonSystem::recover(Direction& d) const {
  solve_border(d.y, d.dual, d.x);
  matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
    if (block.is_dense) return;
    // The two parts nearly cancel, so they are added before H⁻¹ magnifies their rounding.
    const Vec<N> x =
        inverse_hessian_times(block, Vec<N>::at(&d.x[block.first]) + block.gather<N>(d.y.data()));
    x.store(&d.x[block.first]);
    BlockMatrix::each_cone_of(block, [&]<int M>(Size<M> /*size*/, const PlacedCone& cone) {
      double* z = &d.z[cone.first];
      (Vec<M>::at(z) - scaling<M>(cone).scaled_primal(times<M>(&matrix_.g[cone.g], x))).store(z);
    });
  });
}

void NewtonSystem::solve(Direction& direction) {
  eliminate(direction);
  cholesky_.solve(direction.y);
  recover(direction);
}

void NewtonSystem::solve(Direction& first, Direction& second) {
  eliminate(first);
  eliminate(second);
  cholesky_.solve_together({first.y.data(), second.y.data()});
  recover(first);
  recover(second);
}

SLIPLINE_WIDE double NewtonSystem::row_errors(const Direction& d,
                                              std::vector<double>& errors) const {
  errors.resize(matrix_.rows());
  for (int row = 0; row < matrix_.rows(); ++row) errors[row] = -d.primal * residuals_.y[row];
  matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
    block.scatter(-1 * Vec<N>::at(&d.x[block.first]), errors.data());
  });
  double worst = 0;
  for (int row = 0; row < matrix_.rows(); ++row) {
    worst = std::max(worst, std::abs(errors[row]) * matrix_.row_scale[row]);
  }
  return worst;
}

// Generalised conjugate residuals with the factor as preconditioner. Each correction keeps the
// other equations exact, so only the rows of A dx are at stake.
bool NewtonSystem::refine(Direction& d, double tolerance) {
  struct Correction {
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> effect;  ///< A x
  };
  const auto inner = [&](const std::vector<double>& u, const std::vector<double>& v) {
    double sum = 0;
    for (int row = 0; row < matrix_.rows(); ++row) {
      sum += u[row] * v[row] * matrix_.row_scale[row] * matrix_.row_scale[row];
    }
    return sum;
  };
  std::vector<Correction> earlier;
  std::vector<double> errors;
  for (int pass = 0, slow = 0;
       pass < most_refinements && slow < 3 && row_errors(d, errors) > tolerance; ++pass) {
    Correction next{std::vector<double>(matrix_.cost.size()), errors,
                    std::vector<double>(matrix_.rows())};
    cholesky_.solve(next.y);
    solve_border(next.y, 0, next.x);
    matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
      const Vec<N> x = Vec<N>::at(&next.x[block.first]) +
                       inverse_hessian_times(block, block.gather<N>(next.y.data()));
      x.store(&next.x[block.first]);
      block.scatter(x, next.effect.data());
    });
    for (const Correction& other : earlier) {
      const double share = -inner(next.effect, other.effect) / inner(other.effect, other.effect);
      add_multiple(next.x, share, other.x);
      add_multiple(next.y, share, other.y);
      add_multiple(next.effect, share, other.effect);
    }
    const double overlap = inner(errors, next.effect);
    const double length = overlap / inner(next.effect, next.effect);
    if (!std::isfinite(length)) break;
    slow = length * overlap < 0.1 * inner(errors, errors) ? slow + 1 : 0;
    add_multiple(d.x, length, next.x);
    add_multiple(d.y, length, next.y);
    matrix_.each_block([&]<int N>(Size<N> /*size*/, const Columns& block) {
      const Vec<N> x = length * Vec<N>::at(&next.x[block.first]);
      BlockMatrix::each_cone_of(block, [&]<int M>(Size<M> /*size*/, const PlacedCone& cone) {
        double* z = &d.z[cone.first];
        (Vec<M>::at(z) - scaling<M>(cone).scaled_primal(times<M>(&matrix_.g[cone.g], x))).store(z);
      });
    });
    if (earlier.size() == remembered_corrections) earlier.erase(earlier.begin());
    earlier.push_back(std::move(next));
  }
  return !earlier.empty();
}

}  // namespace slipline::conic
