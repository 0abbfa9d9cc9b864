#pragma once

#include <string>

#include <slipline/design/sheet.hpp>
#include <slipline/studies/settlement_study.hpp>

#include "slipline/model/display_units.hpp"

namespace slipline::viz {

/// The highest pressure and its settlement, as an estimate.
Text settlement_headline(const settlement::Curve& curve);

/// The case, the peak and how far to trust it, the collapse loads, a table and the notes.
design::Sheet settlement_sheet(const studies::SettlementStudy& study, Units units);

}  // namespace slipline::viz
