#pragma once

// The cross-section of a hand bound: its blocks or zones on the ground of the case, with its
// letters.

#include <vector>

#include <slipline/classical/blackboard.hpp>
#include <slipline/marking/mark.hpp>
#include <slipline/viz/figures/bounds_panel.hpp>

namespace slipline::viz {

/// Of a figure, in pixels.
struct Format {
  double width = 640;
  double letter = 19;
  Units units = Units::si;
  double dot = 0;         ///< The radius that is kept clear round each lettered point.
  double flatness = 1.9;  ///< A section is shown at least so many times as wide as it is high.
};

/// Faults are hatched or struck through, and numbered. The ghost is drawn dotted, for comparison.
Panel hand_section(const classical::Picture& picture, const Format& format,
                   const std::vector<marking::Fault>& faults = {},
                   const std::vector<Polyline>& ghost = {});

}  // namespace slipline::viz
