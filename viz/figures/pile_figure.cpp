#include <algorithm>
#include <array>
#include <cmath>

#include <slipline/design/sheet.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/svg/plot.hpp>
#include <slipline/viz/figures/pile_figure.hpp>
#include <slipline/viz/figures/plot_units.hpp>
#include <slipline/viz/figures/section.hpp>

namespace slipline::viz {
namespace {

using design::LengthTrial;
using design::LogLayer;
namespace colour = svg::colour;

constexpr double height = 520;
constexpr double names_width = 150;
constexpr double log_width = 230;
constexpr std::array tints{"#cfe3ee", "#f8e7b6", "#edc39a", "#cccccc", "#ffffff"};

svg::Axis depth_axis(const design::BoringLog& log, const char* label) {
  return {.label = label, .low = 0, .high = log.back().bottom, .reversed = true};
}

svg::Plot log_plot(const design::BoringLog& log, Units units) {
  const bool has_n =
      std::any_of(log.begin(), log.end(), [](const LogLayer& layer) { return layer.n; });
  Polyline profile;
  double most = 10;
  for (const LogLayer& layer : log) {
    const double value = (has_n ? layer.n : layer.skin_friction).value_or(NAN);
    profile.insert(profile.end(), {{value, layer.top}, {value, layer.bottom}});
    // A converted N would flatten the soil's, so it may run off the scale.
    most = std::fmax(most, layer.soil == design::SoilClass::rock ? std::min(value, 50.0) : value);
  }
  return in_units({.title = "Boring log",
                   .x = {has_n ? "N" : "Skin friction", 0, 1.15 * most},
                   .y = depth_axis(log, "Depth"),
                   .series = {{"", profile}},
                   .width = log_width,
                   .height = height},
                  has_n ? "" : "kPa", "m", units);
}

std::string shortened(std::string text, double room = names_width) {
  if (svg::text_width(text, 11) <= room) return text;
  text.resize(std::min<std::size_t>(text.size(), 100));
  for (bool inside_letter = false; inside_letter || svg::text_width(text, 11) > room - 12;) {
    inside_letter = (static_cast<unsigned char>(text.back()) & 0xC0U) == 0x80U;
    text.pop_back();
  }
  return text + "…";
}

void draw_layers(svg::Canvas& canvas, const design::BoringLog& log) {
  const svg::Plot plot = log_plot(log, Units::si);
  for (const LogLayer& layer : log) {
    const Point corner{log_width - 24, plot.pixel({0, layer.top}).y};
    const double thickness = plot.pixel({0, layer.bottom}).y - corner.y;
    canvas.rectangle(corner, {names_width, thickness},
                     {colour::muted, 0.5, tints.at(static_cast<std::size_t>(layer.soil))});
    if (thickness < 12) continue;
    canvas.text(corner + Point{names_width / 2, thickness / 2 + 4}, shortened(layer.description),
                {11, svg::Anchor::middle});
  }
}

template <class Force>
Polyline against_length(const CapacityCurve& curve, const Force& force) {
  Polyline points;
  for (const LengthTrial& trial : curve.trials)
    points.push_back({trial.r_allowable ? force(trial) : NAN, trial.length});
  return points;
}

svg::Plot capacity_plot(const design::BoringLog& log, const std::vector<CapacityCurve>& curves,
                        std::optional<double> load) {
  const bool alone = curves.size() == 1;
  svg::Plot plot{.title = alone ? "Capacity by " + curves[0].method : "Allowable load by formula",
                 .x = {"Load, blank where there is no answer", 0},
                 .y = depth_axis(log, "Length of pile"),
                 .width = 500,
                 .height = height};
  if (alone) {
    const auto add = [&](const char* label, const svg::Style& style, const auto& force) {
      plot.series.push_back({label, against_length(curves[0], force), style});
    };
    add("ultimate", {.width = 2}, [](const auto& trial) { return trial.r_tip + trial.r_shaft; });
    add("tip", {colour::green, 1.3, "none", "5 3"}, [](const auto& trial) { return trial.r_tip; });
    add("shaft", {"#cc79a7", 1.3, "none", "2 3"}, [](const auto& trial) { return trial.r_shaft; });
  }
  Polyline chosen;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    plot.series.push_back(
        {alone ? "allowable" : curves[i].method,
         against_length(curves[i], [](const auto& trial) { return trial.r_allowable.value_or(0); }),
         {colour::series.at(i % colour::series.size()), 2}});
    if (const auto& point = curves[i].chosen) chosen.push_back(*point);
  }
  if (load) {
    plot.series.push_back(
        {"load", {{*load, 0}, {*load, log.back().bottom}}, {colour::muted, 1.5, "none", "8 4"}});
  }
  if (!chosen.empty()) plot.series.push_back({"this pile", chosen, {.width = 3}, true});
  return plot;
}

}  // namespace

std::string pile_figure(const design::BoringLog& log, const std::vector<CapacityCurve>& curves,
                        std::optional<double> load, Units units) {
  const svg::Canvas right = in_units(capacity_plot(log, curves, load), "kN", "m", units).draw();
  const double split = log_width + names_width - 12;
  svg::Canvas canvas(split + right.width(), right.height());
  canvas.place({0, 0}, log_plot(log, units).draw());
  draw_layers(canvas, log);
  canvas.place({split, 0}, right);
  return canvas.document("Pile capacity against depth, beside the boring log");
}

std::string pile_sketch(const design::BoringLog& log, const design::Pile& pile,
                        std::optional<double> load, Units units) {
  constexpr double surface = 56;
  constexpr double room = 250;
  constexpr double axis = 200;
  constexpr double radius = 9;
  svg::Canvas canvas(720, surface + room + 4);
  const double deepest = std::min(log.back().bottom, 1.4 * pile.length);
  const auto level = [&](double depth) { return surface + room * std::min(depth / deepest, 1.0); };
  const auto dimension = [&](double length) { return design::figure(metres(length), 4).in(units); };
  double last_label = 0;
  for (const LogLayer& layer : log) {
    const double top = level(layer.top);
    const double thickness = level(layer.bottom) - top;
    if (thickness <= 0) break;
    canvas.rectangle({70, top}, {649, thickness},
                     {colour::muted, 0.5, tints.at(static_cast<std::size_t>(layer.soil))});
    if (top - last_label >= 12)
      canvas.text({64, (last_label = top) + 4}, dimension(layer.top),
                  {11, svg::Anchor::end, colour::muted});
    if (thickness < 12) continue;
    canvas.text(
        {axis + 110, top + thickness / 2 + 4},
        shortened(layer.description, 330) + (layer.n ? ", N = " + design::figure(*layer.n, 3) : ""),
        {11});
  }
  const double tip = level(pile.length);
  canvas.rectangle({axis - radius, surface - 6}, {2 * radius, tip - surface + 6},
                   {.fill = colour::footing});
  canvas.arrow({axis, surface - 50}, {axis, surface - 6}, {.width = 2});
  canvas.text({axis + 10, surface - 36},
              load ? "P = " + design::figure(kilonewtons(*load), 7).in(units) : "P", {12});
  canvas.text({axis - radius - 8, surface - 8},
              (pile.square ? "side " : "D = ") + dimension(pile.diameter), {12, svg::Anchor::end});
  draw_dimension(canvas, {axis + radius + 10, surface}, {axis + radius + 10, tip},
                 "L = " + dimension(pile.length));
  return canvas.document("The pile in its layers");
}

}  // namespace slipline::viz
