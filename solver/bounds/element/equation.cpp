#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/conic/vec.hpp>
#include <slipline/element/equation.hpp>

namespace slipline::bounds {
namespace {

// What is left of a unit row that repeats others, from the rounding of short edges' directions.
constexpr double dependent = 1e-11;

using conic::inner;

/// Gram-Schmidt on unit rows, the least dependent first, so that those left out follow from the
/// rest without magnifying their errors.
std::vector<bool> independent(std::vector<std::vector<double>> rows) {
  std::vector<bool> kept(rows.size());
  std::vector<double> left;
  left.reserve(rows.size());
  for (const std::vector<double>& row : rows) left.push_back(inner(row, row));
  for (std::size_t count = 0; count < rows.size(); ++count) {
    const auto next = std::max_element(left.begin(), left.end()) - left.begin();
    const double size = std::exchange(left[next], 0);
    if (size <= dependent * dependent) break;
    kept[next] = true;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double share = kept[i] ? 0 : inner(rows[i], rows[next]) / size;
      if (share == 0) continue;
      conic::add_multiple(rows[i], -share, rows[next]);
      left[i] = inner(rows[i], rows[i]);
    }
  }
  return kept;
}

}  // namespace

void add_equation(conic::Program& program, const Equation& equation) {
  double size = equation.rhs * equation.rhs + equation.load * equation.load;
  for (const Equation::Part& part : equation.parts) {
    for (const double value : part.coefficients) size += value * value;
  }
  if (size == 0) return;
  const double scale = 1 / std::sqrt(size);
  const int row = program.add_row(scale * equation.rhs);
  if (equation.load != 0) program.add_term(row, 0, {scale * equation.load});
  for (auto [block, coefficients] : equation.parts) {
    for (double& value : coefficients) value *= scale;
    program.add_term(row, block, coefficients);
  }
}

void add_independent(conic::Program& program, const std::vector<Equation>& group) {
  std::vector<int> blocks;
  for (const Equation& equation : group) {
    for (const Equation::Part& part : equation.parts) blocks.push_back(part.block);
  }
  std::sort(blocks.begin(), blocks.end());
  blocks.erase(std::unique(blocks.begin(), blocks.end()), blocks.end());

  // The right side is part of the row, so that a contradiction is kept.
  constexpr int width = 4;
  std::vector<std::vector<double>> rows;
  for (const Equation& equation : group) {
    std::vector<double>& row = rows.emplace_back(width * blocks.size() + 2);
    for (const auto& [block, coefficients] : equation.parts) {
      const auto first =
          width * (std::lower_bound(blocks.begin(), blocks.end(), block) - blocks.begin());
      for (int i = 0; i < width; ++i) row[first + i] += coefficients[i];
    }
    row[row.size() - 2] = equation.load;
    row.back() = equation.rhs;
    const double size = std::sqrt(inner(row, row));
    for (double& value : row) value = value == 0 ? 0 : value / size;
  }
  const std::vector<bool> kept = independent(std::move(rows));
  for (std::size_t i = 0; i < group.size(); ++i) {
    if (kept[i]) add_equation(program, group[i]);
  }
}

}  // namespace slipline::bounds
