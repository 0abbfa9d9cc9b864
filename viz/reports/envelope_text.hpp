#pragma once

#include <array>
#include <string>

#include <slipline/design/sheet.hpp>
#include <slipline/model/display_units.hpp>
#include <slipline/studies/envelope_study.hpp>

namespace slipline::viz {

struct LoadAxis {
  std::string symbol;  ///< "V", "H" or "M".
  std::string unit;    ///< In SI.
};

std::array<LoadAxis, 2> envelope_axes(const studies::EnvelopeStudy& study);
/// Names the plane, and what is kept fixed in it.
Text envelope_title(const studies::EnvelopeStudy& study);

design::Sheet envelope_sheet(const studies::EnvelopeStudy& study, Units units);

}  // namespace slipline::viz
