#pragma once

// A derivation in LaTeX. It needs no package but amsmath, and no other file.

#include <string>

#include <slipline/viz/reports/lecture.hpp>

namespace slipline::viz {

/// The whole working of a step, as paragraphs and displayed equations.
std::string blackboard_latex(const classical::Blackboard& board, Units units);

/// A document, with a lettered sketch and a table for each step.
std::string derivation_latex(const Lecture& lecture);

}  // namespace slipline::viz
