#pragma once

#include <utility>
#include <vector>

namespace slipline {

/// The value below which the given share of the weight lies, among (value, weight) pairs. There
/// must be one.
double quantile(std::vector<std::pair<double, double>> items, double share);

}  // namespace slipline
