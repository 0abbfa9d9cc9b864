#pragma once

// The marks of a reader's drawing, in words.

#include <string>
#include <vector>

#include <slipline/studies/marking_study.hpp>

namespace slipline::viz {

/// "q_u ≤ 6.00001 kPa, a verified upper bound", or that it proves nothing.
Text verdict_on(const studies::MarkingStudy& study, const studies::Attempt& attempt,
                const marking::Mark& mark);

/// "16.7% above the truth", or between two such; empty if that is not known.
std::string distance_from_truth(const studies::MarkingStudy& study, const studies::Attempt& attempt,
                                const marking::Mark& mark);

/// What it is, and how that is known.
Text truth_text(const studies::MarkingStudy& study);

/// The case, and each drawing with its snaps, its working, its faults and its bound.
std::string marking_text(const studies::MarkingStudy& study, const std::vector<Text>& notes,
                         Units units);

}  // namespace slipline::viz
