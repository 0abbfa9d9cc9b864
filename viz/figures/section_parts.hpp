#pragma once

// A cross-section as plain shapes, for a figure or a scene.

#include <string>
#include <vector>

#include <slipline/model/section.hpp>
#include <slipline/model/text.hpp>
#include <slipline/viz/figures/support_parts.hpp>

namespace slipline::viz {

struct Label {
  Point place;
  std::string text;
};

struct SectionParts {
  /// With only what is in view.
  SectionParts(const Problem& problem, const Box& view, Units units = Units::si);

  Section section;
  /// By zone, as convex pieces. The ground goes on under a footing.
  std::vector<std::vector<Polygon>> areas;
  std::vector<Polygon> open_water;
  std::vector<Polyline> borders;  ///< Between two zones of the ground.
  Polyline water_table;
  std::vector<Strokes> supports;  ///< With the crack and the drains.
  std::vector<Segment> arrows;    ///< Of all the loads but a footing's.
  std::vector<Label> names;       ///< Of the zones that have room for one.
  std::vector<Label> values;      ///< Of the loads.
};

/// What a picture of the case must show, without a margin.
Box subject_of(const Problem& problem);

}  // namespace slipline::viz
