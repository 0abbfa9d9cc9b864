#pragma once

#include <array>
#include <span>
#include <vector>

#include <slipline/conic/ordering.hpp>
#include <slipline/conic/program.hpp>
#include <slipline/conic/vec.hpp>

namespace slipline::conic {

/// A program arranged for the solver: blocks and cones grouped by size, terms by block, and rows
/// renumbered so that the normal equations factorise with little fill.
class BlockMatrix {
 public:
  /// Throws std::invalid_argument for a value that is not finite.
  explicit BlockMatrix(Program program, const Factoring& factoring = {});

  struct PlacedCone : Cone {
    int slot = 0;  ///< Its number among the cones of its size.
  };

  /// A block's columns of A and G.
  struct Columns : Block {
    std::span<const int> rows;       ///< Sorted.
    const double* values = nullptr;  ///< `size` for each of those.
    std::span<const PlacedCone> cones;
    std::size_t root = 0;  ///< Its place among square matrices, one for each block.
    /// It has no cones, and so many rows share it that it would fill the factor.
    bool is_dense = false;

    /// Its part of Aᵀ y.
    template <int N>
    [[nodiscard]] Vec<N> gather(const double* y) const {
      Vec<N> sum{};
      for (std::size_t i = 0; i < rows.size(); ++i) sum += y[rows[i]] * Vec<N>::at(values + i * N);
      return sum;
    }
    /// Adds its part of A x to y.
    template <int N>
    void scatter(const Vec<N>& x, double* y) const {
      for (std::size_t i = 0; i < rows.size(); ++i)
        y[rows[i]] += dot(Vec<N>::at(values + i * N), x);
    }
  };

  /// One variable of a dense block, with its column of A.
  struct DenseColumn {
    int variable;
    std::vector<double> values;
  };

  [[nodiscard]] int rows() const { return static_cast<int>(rhs.size()); }
  /// Σ identity · identity over the cones.
  [[nodiscard]] int degree() const {
    return static_cast<int>(cones_.size() + 2 * cone_count(semidefinite_size));
  }
  [[nodiscard]] std::size_t cone_count(int size) const { return cones_by_size_[size].size(); }
  [[nodiscard]] std::size_t root_values() const { return root_values_; }
  /// The pattern of A Aᵀ without the dense blocks, with every diagonal entry.
  [[nodiscard]] Pattern normal_pattern() const;

  /// Calls visit(Size<N>, columns) for each block, always in the same order.
  template <class Visit>
  void each_block(const Visit& visit) const {
    BlockSizes::each([&](auto n) {
      for (const Columns& block : blocks_by_size_[n]) visit(n, block);
    });
  }
  /// Calls visit(Size<M>, cone) for each cone, or for those of one block.
  template <class Visit>
  void each_cone(const Visit& visit) const {
    ConeSizes::each([&](auto m) {
      for (const PlacedCone& cone : cones_by_size_[m]) visit(m, cone);
    });
  }
  template <class Visit>
  static void each_cone_of(const Columns& block, const Visit& visit) {
    for (const PlacedCone& cone : block.cones)
      ConeSizes::with(cone.size, [&](auto m) { visit(m, cone); });
  }

  std::vector<double> cost;
  std::vector<double> rhs;
  std::vector<double> g;
  std::vector<double> h;
  std::vector<int> original_row;
  std::vector<double> row_scale;    ///< 1 / (‖row of A‖₁ + |b|), or one if that is zero.
  std::vector<double> column_size;  ///< ‖column of A‖₁
  std::vector<DenseColumn> dense;   ///< The variables in use of the dense blocks.

 private:
  void group(const Program& program);
  void renumber_rows(const Factoring& factoring);
  void measure();

  std::array<std::vector<Columns>, largest_size + 1> blocks_by_size_;
  std::array<std::vector<PlacedCone>, largest_size + 1> cones_by_size_;
  std::vector<PlacedCone> cones_;  ///< By block.
  std::vector<int> rows_;
  std::vector<double> values_;
  std::size_t root_values_ = 0;
};

}  // namespace slipline::conic
