#pragma once

#include <memory>

#include <slipline/section/section_solver.hpp>

namespace slipline::bounds {

/// The first mesh of a cross-section whose "load" is what its strength is divided by.
std::unique_ptr<Stage> first_strength_stage(const Domain& domain, const SectionPlan& plan);

}  // namespace slipline::bounds
