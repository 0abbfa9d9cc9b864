#pragma once

#include <string>

#include <slipline/design/sheet.hpp>
#include <slipline/studies/earth_study.hpp>

namespace slipline::viz {

/// "Wall 6 m high, δ = 20°; c = 0 kPa, φ = 30°, ...".
Text describe(const EarthProblem& problem);

/// The theorems' names suit a resistance and would mislead for a thrust, so a bound says its side.
std::string kind_of(const characteristics::EarthPressure& result);

/// "Active force = 97.4626 kN/m (exact)", or that there is none.
std::string headline(const characteristics::EarthPressure& result, Units units = Units::si);

/// Why a state has no answer.
Text why_no_force(const characteristics::EarthPressure& result);

design::Sheet earth_sheet(const studies::EarthStudy& study, Units units);

}  // namespace slipline::viz
