#pragma once

#include <array>
#include <string>

#include <slipline/bounds/bounds.hpp>
#include <slipline/mesh/polygon.hpp>
#include <slipline/model/display_units.hpp>
#include <slipline/model/section.hpp>

namespace slipline::viz {

/// The bracket, as an inequality.
std::string title_of(const Problem& problem, const bounds::Result& result, Units units = Units::si);

/// How a bracket's pictures are framed and scaled.
struct BoundsFrame {
  BoundsFrame(const Problem& problem, const bounds::Result& result);

  /// A line along a skin, or a ring round a tiny failure; empty if the result has neither.
  [[nodiscard]] Polyline skin_mark(const bounds::Result& result, const Section& section) const;
  [[nodiscard]] bool shows(const std::array<Point, 3>& corners) const;

  template <class Element>
  [[nodiscard]] std::vector<Polygon> in_view(const std::vector<Element>& elements) const {
    std::vector<Polygon> triangles;
    for (const Element& element : elements) {
      if (shows(element.corners))
        triangles.emplace_back(element.corners.begin(), element.corners.end());
    }
    return triangles;
  }

  bool revolved;    ///< The fields fill only the half plane x ≥ 0.
  Polygon footing;  ///< Empty if there is none.
  Box view;         ///< Around what moves.
  double typical_speed = 1;
  /// Nine tenths of the power is dissipated at a lower rate than this.
  double high_dissipation = 1;
};

struct Node {
  Point place;
  Point velocity;
};

/// In the order of bounds::triangle_nodes.
std::vector<Node> nodes_of(const bounds::VelocityElement& element);

}  // namespace slipline::viz
