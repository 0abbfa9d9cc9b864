#pragma once

#include <string_view>
#include <tuple>

#include <slipline/model/display_units.hpp>
#include <slipline/svg/plot.hpp>

namespace slipline::viz {

/// Of a plot in SI. Each axis that has a unit gets it after its label, and is rescaled with the
/// data.
inline svg::Plot in_units(svg::Plot plot, std::string_view x_unit, std::string_view y_unit,
                          Units units) {
  for (const auto& [axis, coordinate, si] :
       {std::tuple{&plot.x, &Point::x, x_unit}, std::tuple{&plot.y, &Point::y, y_unit}}) {
    if (si.empty()) continue;
    const ShownUnit unit = shown(si, units);
    axis->label += " (" + unit.name + ')';
    if (axis->low) *axis->low /= unit.size;
    if (axis->high) *axis->high /= unit.size;
    for (svg::Series& series : plot.series) {
      for (Point& point : series.points) point.*coordinate /= unit.size;
    }
  }
  return plot;
}

}  // namespace slipline::viz
