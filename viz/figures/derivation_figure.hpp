#pragma once

#include <string>

#include <slipline/svg/canvas.hpp>
#include <slipline/viz/reports/lecture.hpp>

namespace slipline::viz {

inline constexpr const char* below_tint = "#e4ecf1";

/// By where a piece meets the surface: 0 under the footing, 1 at its edge alone, 2 beside it, and 3
/// nowhere.
int zone_of(const Polygon& outline, const classical::Setting& setting);

/// All the pictures of one step.
std::string step_figure(const Lecture::Page& page, Units units);

/// The section of every step.
std::string derivation_figure(const Lecture& lecture);

}  // namespace slipline::viz
