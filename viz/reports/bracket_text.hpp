#pragma once

#include <string>

#include <slipline/bounds/bounds.hpp>
#include <slipline/model/display_units.hpp>

namespace slipline::viz {

/// A gap as a percentage, rounded up to three digits.
std::string percent(double gap);

/// A bracket of pressures in these units, still rounded outward.
bounds::Bracket in_units(bounds::Bracket pressures, Units units, int digits = 6);

std::string estimate_figure(const bounds::Estimate& estimate, bool is_pressure, Units units);
/// That it is no bound, and how far to trust it.
std::string estimate_standing(const bounds::Estimate& estimate);

/// The case, what is bounded, both bounds with what proves them, the gap and the notes.
std::string bracket_text(const Problem& problem, const bounds::Result& result, Units units);

/// For a bracket that ended so, and is too wide to decide something: "A smaller --gap may tell".
std::string what_may_tell(bounds::Status status);

}  // namespace slipline::viz
