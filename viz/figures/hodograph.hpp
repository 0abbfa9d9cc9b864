#pragma once

#include <slipline/viz/figures/hand_section.hpp>

namespace slipline::viz {

/// The velocities of the blocks from one origin, and the slips between them. A block that turns is
/// drawn as the velocities of its outline. The canvas has no height if nothing moves.
svg::Canvas hodograph(const classical::Working& working, const Format& format, double height);

}  // namespace slipline::viz
