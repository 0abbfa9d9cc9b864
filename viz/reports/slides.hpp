#pragma once

#include <string>

#include <slipline/viz/reports/lecture.hpp>

namespace slipline::viz {

/// The algebra of a step, as paragraphs and MathML.
std::string blackboard_html(const classical::Blackboard& board, Units units);

/// A page that needs no other file. Each step has a slide for each picture, and then its algebra.
std::string slides_html(const Lecture& lecture);

}  // namespace slipline::viz
