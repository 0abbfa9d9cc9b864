#include <algorithm>
#include <span>
#include <utility>

#include <slipline/conic/supernodes.hpp>

namespace slipline::conic {
namespace {

// In the time that it takes to hand one entry of an update to a parent: what an entry of the factor
// costs in the solutions, and for each row of its front in the factorisation.
constexpr double cost_in_solutions = 6;
constexpr double cost_for_each_row = 0.06;

// A column joins the supernode before it if it is that one's next row, and brings no other.
std::vector<Supernode> without_zeros(const Pattern& pattern) {
  std::vector<Supernode> nodes;
  std::vector<std::vector<std::span<const int>>> updates(pattern.size());
  std::vector<std::span<const int>> parts;
  std::vector<int> held_by(pattern.size(), -1);
  for (int j = 0; j < pattern.size(); ++j) {
    parts.assign(updates[j].begin(), updates[j].end());
    parts.emplace_back(pattern.rows.data() + pattern.starts[j],
                       pattern.rows.data() + pattern.starts[j + 1]);
    const int last = static_cast<int>(nodes.size()) - 1;
    if (last >= 0 && nodes[last].width < nodes[last].height()) {
      const auto update = std::span<const int>(nodes[last].rows).subspan(nodes[last].width);
      const auto is_held = [&](std::span<const int> part) {
        return std::all_of(part.begin(), part.end(), [&](int row) { return held_by[row] == last; });
      };
      if (update[0] == j && std::all_of(parts.begin(), parts.end(), is_held)) {
        ++nodes[last].width;
        continue;
      }
      (update[0] == j ? parts : updates[update[0]]).push_back(update);
    }
    std::vector<int> own{j};
    held_by[j] = last + 1;
    for (const std::span<const int> part : parts) {
      for (const int row : part) {
        if (std::exchange(held_by[row], last + 1) != last + 1) own.push_back(row);
      }
    }
    std::sort(own.begin(), own.end());
    nodes.push_back({std::move(own), 1});
  }
  return nodes;
}

bool should_join(const Supernode& child, const Supernode& next) {
  const double left = child.height() - child.width;
  if (left == 0 || child.rows[child.width] >= next.rows[0] + next.width) return false;
  const double zeros = child.width * (next.height() - left);
  return zeros * (cost_in_solutions + cost_for_each_row * next.height()) < left * left / 2;
}

}  // namespace

std::vector<Supernode> supernodes_of(const Pattern& pattern) {
  std::vector<Supernode> nodes;
  for (Supernode& node : without_zeros(pattern)) {
    for (; !nodes.empty() && should_join(nodes.back(), node); nodes.pop_back()) {
      const Supernode& child = nodes.back();
      node.rows.insert(node.rows.begin(), child.rows.begin(), child.rows.begin() + child.width);
      node.width += child.width;
    }
    nodes.push_back(std::move(node));
  }
  return nodes;
}

}  // namespace slipline::conic
