#pragma once

#include <array>
#include <vector>

#include <slipline/element/basis.hpp>

namespace slipline::bounds {

using Basis = Bernstein<3>;
using Shares = Basis::Shares;

constexpr Point at(const std::array<Point, 3>& corners, const Shares& shares) {
  return shares[0] * corners[0] + shares[1] * corners[1] + shares[2] * corners[2];
}

/// Gauss's rule on a triangle that is a square collapsed into corner 0. The weights add up to one.
struct Sample {
  Shares shares;
  double weight = 0;
};
const std::vector<Sample>& triangle_samples();
/// The same on the side from corner 0 to corner 1.
const std::vector<Sample>& side_samples();

}  // namespace slipline::bounds
