#include <cmath>

#include <slipline/viz/figures/envelope_figure.hpp>
#include <slipline/viz/figures/plot_units.hpp>
#include <slipline/viz/figures/section.hpp>
#include <slipline/viz/reports/envelope_text.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;

Polyline closed(Polygon polygon) {
  if (!polygon.empty()) polygon.push_back(polygon.front());
  return polygon;
}

}  // namespace

std::string envelope_figure(const studies::EnvelopeStudy& study, Units units) {
  constexpr std::array inks{colour::blue, colour::red, colour::green,
                            "#cc79a7",    "#e69f00",   "#56b4e9"};
  constexpr std::array dashes{"", "7 3", "2 3", "9 3 2 3"};
  const auto [across, up] = envelope_axes(study);
  svg::Plot plot{
      envelope_title(study).in(units),
      {across.symbol},
      {up.symbol},
      {{"outer: fails beyond", closed(study.envelope.outer), {colour::ink, 1, "#b9b9b9"}},
       {"inner: carried", closed(study.envelope.inner), {colour::muted, 1, colour::soil}}},
      760,
      500};
  for (std::size_t i = 0; i < study.formulas.size(); ++i) {
    plot.series.push_back({study.formulas[i].method,
                           closed(study.formulas[i].outline),
                           {inks.at(i % inks.size()), 1.5, "none", dashes.at(i % dashes.size())}});
  }
  if (study.load) plot.series.push_back({"working load", {*study.load}, {.width = 4}, true});

  // A series that draws nothing keeps a sliding limit off the frame.
  Box box;
  box.add(study.envelope.inner);
  plot.series.push_back({"", {{box.low.x, 1.05 * box.low.y}, {NAN, NAN}, 1.05 * box.high}});
  return captioned(in_units(plot, across.unit, up.unit, units).draw(), study.problem,
                   study.envelope.notes, units)
      .document(plot.title);
}

}  // namespace slipline::viz
