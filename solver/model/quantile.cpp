#include <algorithm>

#include <slipline/model/quantile.hpp>

namespace slipline {

double quantile(std::vector<std::pair<double, double>> items, double share) {
  std::sort(items.begin(), items.end());
  double left = 0;
  for (const auto& item : items) left += share * item.second;
  for (const auto& item : items) {
    if ((left -= item.second) <= 0) return item.first;
  }
  return items.back().first;
}

}  // namespace slipline
