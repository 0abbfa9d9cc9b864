#pragma once

#include <slipline/bracket/result.hpp>
#include <slipline/results/json.hpp>

namespace slipline::results {

/// [[x, y], ...]
Json points_json(const Polyline& points);
Polyline points_from(const Json& json);

Json seepage_json(const Seepage& flow);

/// The keys `seepage`, `crack` and `supports`, for a problem that has them.
void add_ground_findings(Json& json, const Problem& problem, const bounds::Result& result);

}  // namespace slipline::results
