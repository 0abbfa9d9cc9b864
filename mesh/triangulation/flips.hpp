#pragma once

#include <functional>

#include <slipline/triangulation/metric.hpp>
#include <slipline/triangulation/triangulation.hpp>

namespace slipline {

/// The same points, with edges flipped until the angles that face each one add up to no more than a
/// straight one, in the metric at its middle. `lines` is as in a Refinement: those edges stay.
Triangulation with_delaunay_edges(const Triangulation& mesh, const std::vector<int>& lines,
                                  const std::function<Metric(Point)>& metric_at);

}  // namespace slipline
