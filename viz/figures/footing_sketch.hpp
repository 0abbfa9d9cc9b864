#pragma once

#include <optional>
#include <string>

#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>

namespace slipline::viz {

/// The footing, its ground, water and loads, to scale and with dimensions. `load` is the vertical
/// working load.
std::string footing_sketch(const Problem& problem, std::optional<double> load, Units units);

}  // namespace slipline::viz
