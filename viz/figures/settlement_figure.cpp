#include <slipline/viz/figures/plot_units.hpp>
#include <slipline/viz/figures/section.hpp>
#include <slipline/viz/figures/settlement_figure.hpp>
#include <slipline/viz/reports/settlement_text.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;

Polyline in_millimetres(const settlement::Curve& curve, double end) {
  Polyline line;
  for (const auto [settlement, q] : curve.points) {
    if (settlement < end) line.push_back({1e3 * settlement, q});
  }
  if (const auto q = curve.pressure_at(end)) line.push_back({1e3 * end, *q});
  return line;
}

}  // namespace

std::string settlement_figure(const studies::SettlementStudy& study, Units units) {
  const settlement::Result& result = study.result;
  const double end = result.curve.points.back().settlement;
  svg::Plot plot{settlement_headline(result.curve).in(units),
                 {"Settlement", 0},
                 {"Pressure on the base", 0},
                 {},
                 760};
  for (const studies::CollapseLoad& load : study.collapse_loads) {
    Polyline line{{0, load.lower}, {1e3 * end, load.lower}};
    if (load.upper > load.lower)
      line.insert(line.end(), {{1e3 * end, load.upper}, {0, load.upper}});
    plot.series.push_back({load.label() + (load.is_davis ? "'s estimate" : " (" + load.proof + ")"),
                           line,
                           {load.is_residual ? colour::green : colour::red, 1.5, "none",
                            load.is_davis ? "2 3" : ""}});
  }
  plot.series.push_back(
      {"coarse mesh", in_millimetres(result.coarse, end), {colour::muted, 1.2, "none", "6 3"}});
  if (result.narrow)
    plot.series.push_back({"coarse mesh, bands half as wide",
                           in_millimetres(*result.narrow, end),
                           {colour::muted, 1.2, "none", "2 2"}});
  plot.series.push_back({"fine mesh", in_millimetres(result.curve, end), {colour::blue, 2.5}});
  if (const auto settlement = study.working_settlement())
    plot.series.push_back({"working load",
                           {{1e3 * *settlement, study.working_pressure.value()}},
                           {.width = 4},
                           true});
  return captioned(in_units(plot, "mm", "kPa", units).draw(), study.problem, result.notes, units)
      .document(plot.title);
}

}  // namespace slipline::viz
