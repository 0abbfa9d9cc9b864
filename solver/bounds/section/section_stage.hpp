#pragma once

#include <memory>
#include <optional>

#include <slipline/search/stage.hpp>

namespace slipline::bounds {

/// The first mesh of a cross-section, plane or axisymmetric.
std::unique_ptr<Stage> first_section_stage(const Problem& problem, const Options& options,
                                           std::optional<double> load_cap);

}  // namespace slipline::bounds
