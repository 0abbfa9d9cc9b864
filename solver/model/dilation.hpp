#pragma once

// Soil that dilates less than φ obeys no bound theorem. Davis (1968) estimates its collapse load as
// that of associated soil with a reduced strength.

#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>

namespace slipline {

/// The share of c and tan φ that acts on a velocity characteristic.
double davis_factor(const Soil& soil);

/// Whether any soil's dilation is below its φ.
bool dilates_less(const Problem& problem);

Problem with_davis_strength(Problem problem);

/// Says that the answer is an estimate, and with what strength.
Text davis_note(const Problem& problem);

}  // namespace slipline
