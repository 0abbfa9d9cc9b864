#pragma once

// A solve is a series of searches. A caller that cannot wait for one, such as a page, steps each of
// them itself.

#include <functional>

#include <slipline/bounds/bounds.hpp>
#include <slipline/search/search.hpp>

namespace slipline::bounds {

/// On its first mesh.
Search start(const Task& task);

/// Takes a task from its start to its end.
using Driver = std::function<Outcome(const Task&)>;
/// On two threads, at one go.
Outcome drive(const Task& task);

Result solve(const Problem& problem, const Options& options, const Driver& driver);

/// The bracket alone, of any deep slide, and only until it is enough.
Result bracket_until(const Problem& problem, Options options, const Enough& enough);

/// What `Options::estimate` gives in three dimensions, for a bracket that was found without it.
std::optional<Estimate> solid_estimate(const Problem& problem, const Options& options,
                                       const Bracket& bracket);

/// With its heads, if it has seepage.
Problem with_flow(Problem problem);

/// A gap that ordinary ground closes to in a few seconds, or in three dimensions in about a minute.
double usual_gap(const Problem& problem);

}  // namespace slipline::bounds
