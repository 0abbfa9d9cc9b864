#pragma once

// Whether a footing carries its working load, in words.

#include <string>
#include <vector>

#include <slipline/studies/footing_study.hpp>

namespace slipline::viz {

/// What follows PASS, FAIL or UNDECIDED. The study must have a load.
std::string footing_verdict(const studies::FootingStudy& study);

/// For a reader who has one method's numbers and no verdict: the checks that fail, and what would
/// not pass if the rest do. In SI.
std::vector<std::string> verdict_notes(const studies::FormulaAnswer& one,
                                       const studies::FootingStudy& study);
/// The same for a bracket that stands alone.
std::vector<std::string> verdict_notes(const studies::BracketAnswer& one,
                                       studies::FootingRequest request, Units units);

/// The outcome of one method's search for a size.
std::string search_verdict(const studies::FormulaAnswer& one,
                           const studies::FootingRequest& request);

/// Downwards, so that a factor just short of the required one does not read as equal to it.
std::string safety_text(double factor);

/// Upwards to three decimals, so that the printed size carries the load too. Without its unit.
std::string size_text(double size, Units units);

}  // namespace slipline::viz
