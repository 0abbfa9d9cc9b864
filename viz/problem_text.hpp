#pragma once

#include <string>

#include <slipline/model/problem.hpp>

namespace slipline::viz {

/// "Rough strip, B = 2 m; c = 10 kPa, φ = 30°, ...", for the last layer.
std::string describe(const Problem& problem);

}  // namespace slipline::viz
