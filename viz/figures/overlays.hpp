#pragma once

// What is drawn over a section beside its mechanism: the flow net, and the forces in the supports.

#include <slipline/bracket/result.hpp>
#include <slipline/viz/figures/section_parts.hpp>

namespace slipline::viz {

struct Overlay {
  std::string title;
  std::vector<Strokes> strokes;
  std::vector<Label> labels;
  bool is_diagram = false;  ///< Its lines stand for values, and could be taken for things.
};

std::vector<Overlay> overlays_of(const Section& section, const bounds::Result& result,
                                 const Box& view, Units units);

}  // namespace slipline::viz
