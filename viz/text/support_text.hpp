#pragma once

#include <vector>

#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>

namespace slipline::viz {

/// A line for each line load, drain and support, and for the crack.
std::vector<Text> support_lines(const Problem& problem);

}  // namespace slipline::viz
