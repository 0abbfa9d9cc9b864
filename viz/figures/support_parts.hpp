#pragma once

#include <string>
#include <vector>

#include <slipline/model/section.hpp>
#include <slipline/svg/canvas.hpp>

namespace slipline::viz {

/// Lines of one kind.
struct Strokes {
  std::string name;
  svg::Style style;
  std::vector<Polyline> lines;
  std::optional<Support::Kind> moving;  ///< The supports that they are, if those have a motion.
};

/// The supports, the drains, and the crack or the range in which it may open. None is empty.
std::vector<Strokes> support_strokes(const Problem& problem, const Section& section,
                                     const Box& view);

}  // namespace slipline::viz
