#pragma once

// The words for what the searches and the diagnoses found. They follow from the problem and the
// fields alone, so a saved result gives the same.

#include <vector>

#include <slipline/bracket/outcome.hpp>

namespace slipline::bounds {

/// The result, with its diagnosis as its reason.
Result explained(const Problem& problem, Outcome outcome);

/// What a bracket takes for granted, and what it does not show.
std::vector<Text> notes_on(const Problem& problem, const Result& result);
/// For the result of with_davis_strength(given): says that it is an estimate, if it is one.
void mark_estimate(const Problem& given, Result& result);

/// Where it is and how large: "12 m wide and 5 m high, from x = 0 to 12 and y = 0 to 5".
Text describe(const Failure& failure);
/// What is changed, such as "for slides deeper than 1 m".
Text describe(const Variant& variant);
/// "1.1 to 1.2", or as much of that as was verified.
Text describe(const Bracket& bracket, bool is_pressure = false);

}  // namespace slipline::bounds
