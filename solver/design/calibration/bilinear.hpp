#pragma once

// The repeatable design line of Nanazawa et al.: strength = slope × N up to a break, and constant
// beyond it. For a trial N, the slope is the mean of strength / N over the tests below it and the
// plateau is the mean strength of those above. The break is where slope × N meets the plateau.

#include <cstddef>
#include <vector>

#include <slipline/design/calibration/accuracy.hpp>
#include <slipline/mesh/point.hpp>

namespace slipline::design {

struct BilinearTrial {
  double n = 0;
  double slope = 0;
  double plateau = 0;
};

struct BilinearLine {
  BilinearTrial at_break;
  double misfit = 0;  ///< The root mean square of ln(measured / predicted).
  Accuracy accuracy;
  std::size_t tests_below = 0;
  std::size_t tests_above = 0;
};

struct BilinearFit {
  /// The diagram, to be joined by straight lines. Both means jump where the trial N passes a test,
  /// so such an N appears twice; a crossing inside a jump shares its tests between the two means.
  std::vector<BilinearTrial> diagram;
  std::vector<BilinearLine> crossings;  ///< The least misfit first. There may be none.
  /// With no crossing: whether the strength still rises at the highest N, or is already level at
  /// the lowest.
  bool still_rising = false;
  double overall_slope = 0;  ///< The two means over all the tests.
  double overall_strength = 0;
};

/// Each point is (N, strength), both positive. Needs three different N or more.
BilinearFit fit_bilinear(std::vector<Point> tests);

}  // namespace slipline::design
