#pragma once

// The stress field, where the mechanism does its plastic work. Elsewhere a field may hold any
// stress that it has no need of.

#include <vector>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// The least principal stress, and the radius of the largest Mohr's circle.
struct Circle {
  double least = 0;
  double radius = 0;
};
Circle circle_of(const Tensor& stress);

/// Zero outside the result's stress field, or without one.
Tensor stress_near(const Result& result, Point3 place);

struct WorkSample {
  Point3 place;
  double share = 0;  ///< Of the plastic work.
  Circle stress;
};

/// None without a mechanism.
std::vector<WorkSample> work_samples(const Result& result);

}  // namespace slipline::bounds
