#pragma once

#include <vector>

#include <slipline/mesh/point.hpp>

namespace slipline::design {

/// Statistics of measured over predicted. Above 1, the formula errs on the safe side.
struct Accuracy {
  double geometric_mean = 0;
  double mean = 0;
  double variation = 0;  ///< The sample standard deviation (n − 1) over the mean.
  double least = 0;
  double most = 0;
};

/// Each point is (predicted, measured). Needs two or more, all positive.
Accuracy accuracy(const std::vector<Point>& tests);

}  // namespace slipline::design
