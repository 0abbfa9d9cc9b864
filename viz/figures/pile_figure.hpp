#pragma once

#include <optional>
#include <string>
#include <vector>

#include <slipline/design/pile/pile_length.hpp>
#include <slipline/mesh/point.hpp>
#include <slipline/model/display_units.hpp>

namespace slipline::viz {

struct CapacityCurve {
  std::string method;
  std::vector<design::LengthTrial> trials;
  std::optional<Point> chosen;  ///< The pile on the sheet: its allowable load and its length.
};

/// Capacity against depth beside the log. One curve is shown with its tip and shaft; several are
/// compared by their allowable loads.
std::string pile_figure(const design::BoringLog& log, const std::vector<CapacityCurve>& curves,
                        std::optional<double> load, Units units);

/// The pile in its layers, with its dimensions and load. Depths are to scale, and the diameter is
/// not.
std::string pile_sketch(const design::BoringLog& log, const design::Pile& pile,
                        std::optional<double> load, Units units);

}  // namespace slipline::viz
