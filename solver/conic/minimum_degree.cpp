#include <algorithm>
#include <utility>

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <slipline/conic/minimum_degree.hpp>

namespace slipline::conic {
namespace {

// The children of each step of the elimination, and last the roots (Liu 1990).
std::vector<std::vector<int>> elimination_tree(const Eigen::SparseMatrix<float>& whole,
                                               const Eigen::VectorXi& order) {
  const int size = static_cast<int>(order.size());
  std::vector<int> step_of(size);
  for (int step = 0; step < size; ++step) step_of[order[step]] = step;
  std::vector<int> ancestor(size, size);
  std::vector<std::vector<int>> children(size + 1);
  for (int step = 0; step < size; ++step) {
    for (Eigen::SparseMatrix<float>::InnerIterator entry(whole, order[step]); entry; ++entry) {
      for (int below = step_of[entry.index()]; below < step;) {
        if (ancestor[below] == size) children[step].push_back(below);
        below = std::exchange(ancestor[below], step);
      }
    }
  }
  for (int step = 0; step < size; ++step) {
    if (ancestor[step] == size) children[size].push_back(step);
  }
  return children;
}

}  // namespace

std::vector<int> minimum_degree_order(const Pattern& pattern) {
  const int size = pattern.size();
  if (size == 0) return {};
  const std::vector<float> ones(pattern.rows.size(), 1);
  const Eigen::SparseMatrix<float> lower = Eigen::Map<const Eigen::SparseMatrix<float>>(
      size, size, pattern.starts.back(), pattern.starts.data(), pattern.rows.data(), ones.data());
  Eigen::PermutationMatrix<Eigen::Dynamic> steps;
  Eigen::AMDOrdering<int>()(lower.selfadjointView<Eigen::Lower>(), steps);
  const auto children = elimination_tree(lower.selfadjointView<Eigen::Lower>(), steps.indices());
  // Parents before their children, which is a postorder backwards.
  std::vector<int> order;
  for (std::vector<int> waiting = children.back(); !waiting.empty();) {
    const int step = waiting.back();
    waiting.pop_back();
    order.push_back(steps.indices()[step]);
    waiting.insert(waiting.end(), children[step].begin(), children[step].end());
  }
  std::reverse(order.begin(), order.end());
  return order;
}

}  // namespace slipline::conic
