#pragma once

// A hand bound as a whole figure: the section, with Mohr's circles and the stresses, or with the
// hodograph and the work.

#include <string>
#include <vector>

#include <slipline/design/sheet.hpp>
#include <slipline/viz/figures/hand_section.hpp>

namespace slipline::viz {

inline constexpr double working_width = 1160;

svg::Canvas working_figure(const classical::Picture& picture, Units units,
                           const std::vector<marking::Fault>& faults = {},
                           const std::vector<Polyline>& ghost = {});

svg::Canvas table_canvas(const design::Sheet::Table& table, const Format& format);

/// A heading, and lines of smaller text that are wrapped to the width.
svg::Canvas heading_of(const std::string& title, const std::vector<std::string>& lines,
                       double width = working_width);

/// One below another. Those of no height are left out.
svg::Canvas stacked(const std::vector<svg::Canvas>& parts);

}  // namespace slipline::viz
