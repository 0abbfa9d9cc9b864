#pragma once

#include <memory>

#include <slipline/search/stage.hpp>
#include <slipline/solid/mesher.hpp>

namespace slipline::bounds {

/// For a square, a rectangle or a circle. No more than `most_mirrors` of its symmetries are used.
std::unique_ptr<Stage> first_solid_stage(const Problem& problem, const Options& options,
                                         const solid::Guide& guide, int most_mirrors = 2);

double usual_solid_gap(const Problem& problem);

}  // namespace slipline::bounds
