#pragma once

#include <vector>

#include <slipline/triangulation/metric.hpp>
#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

struct Refinement {
  /// By triangle: its error is the sum of its squared sides in this.
  std::vector<Metric> errors;
  int size = 0;  ///< The most triangles, unless the lines and hubs need more.
  /// By edge, as edges_of() gives them: the number of the straight line that it must go on
  /// following, or −1. Every edge of the boundary has one.
  std::vector<int> lines;
  /// Points at which the field may have many values, as it may wherever a line turns or ends. They
  /// stay, and edges radiate from them.
  std::vector<Point> hubs;
};

/// A new mesh of the same region, whose triangles have the sizes and shapes that should give the
/// least error.
Triangulation refine(const Triangulation& mesh, const Refinement& refinement);

}  // namespace slipline
