#pragma once

#include <string>

#include <slipline/characteristics/solve.hpp>
#include <slipline/design/sheet.hpp>
#include <slipline/model/display_units.hpp>

namespace slipline::viz {

/// For slip lines whose checks were not asked for.
Text unproved_note();

/// The options must name their digits.
design::Sheet slip_line_sheet(const Problem& problem, const characteristics::Options& options,
                              const characteristics::Result& result, Units units);

}  // namespace slipline::viz
