#pragma once

#include <string>

#include <slipline/classical/derive.hpp>
#include <slipline/model/text.hpp>
#include <slipline/svg/canvas.hpp>

namespace slipline::viz {

inline constexpr const char* below_tint = "#e4ecf1";

/// By where a piece meets the surface: 0 under the footing, 1 at its edge alone, 2 beside it, and 3
/// nowhere.
int zone_of(const Polygon& outline, const classical::Setting& setting);

/// "lower bound", "upper bound", "exact" or "estimate, not a bound".
std::string kind_in_words(classical::Kind kind);

/// Of the factor that the step derives.
const char* factor_symbol(const classical::Step& step);

/// Once converted, a bound is rounded outward.
Text load_of(const classical::Step& step, int digits);

/// The step's load, its kind and any factor: "6.2832 kPa, upper bound: q + 6.283 c".
Text value_line(const classical::Step& step, const classical::Setting& setting);

/// The part of the ground in which a step's field or mechanism is worth seeing.
Box extent(const classical::Step& step, const classical::Setting& setting);

/// One step: its stress field with principal stresses, or its mechanism with velocities and, for
/// sliding blocks, the hodograph.
svg::Canvas step_panel(const classical::Step& step, const classical::Setting& setting, double width,
                       double height, Units units);

/// A panel for every step.
std::string derivation_figure(const Problem& problem, const classical::Derivation& derivation,
                              Units units);

}  // namespace slipline::viz
