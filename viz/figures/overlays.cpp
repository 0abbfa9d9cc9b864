#include <algorithm>

#include <slipline/model/heads.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/overlays.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;
using Cut = bounds::SupportResult::Cut;

constexpr int head_drops = 12;
// Of the view's width: how far the greatest value of a wall's diagram, or of a tie's, is from it.
constexpr double wall_depth = 0.09;
constexpr double tie_depth = 0.02;
constexpr double letter_width = 0.004;  // half of one

bool is_in(const Box& view, Point point) { return view.meets({point, point}); }

/// In each cell that is wet, the piece of each line of equal head.
std::vector<Polyline> equipotentials(const Heads& heads, const Box& view) {
  double highest = -HUGE_VAL;
  for (const auto& [corners, pressures] : heads.cells()) {
    if (pressures[0] > 0)
      highest = std::max(highest, corners[0].y + pressures[0] / water_unit_weight);
  }
  std::vector<Polyline> lines;
  for (const auto& [corners, pressures] : heads.cells()) {
    for (int drop = 1; drop < head_drops && pressures[0] + pressures[1] + pressures[2] > 0;
         ++drop) {
      const double level = highest - heads.summary.fall * drop / head_drops;
      Polyline piece;
      for (std::size_t from = 2, to = 0; to < 3; from = to++) {
        const double a = corners[from].y + pressures[from] / water_unit_weight - level;
        const double b = corners[to].y + pressures[to] / water_unit_weight - level;
        if ((a > 0) != (b > 0))
          piece.push_back(Segment{corners[from], corners[to]}.at(a / (a - b)));
      }
      if (piece.size() == 2 && is_in(view, (piece[0] + piece[1]) / 2)) lines.push_back(piece);
    }
  }
  return lines;
}

Overlay flow_net(const Heads& heads, const Box& view, Units units) {
  Strokes paths{"flow lines", {.stroke = colour::blue, .width = 1.3}};
  for (const Polyline& line : heads.flow_lines) {
    for (const Segment& piece : segments_of(line)) {
      if (is_in(view, piece.from) || is_in(view, piece.to))
        paths.lines.push_back({piece.from, piece.to});
    }
  }
  return {phrase("Flow net: the head falls by {:.3g} between grey lines, and {:.3g} flows between "
                 "blue ones",
                 metres(heads.summary.fall / head_drops),
                 Quantity{heads.summary.flow / static_cast<double>(heads.flow_lines.size() + 1),
                          "m²/s"})
              .in(units),
          {{"equipotentials", {.stroke = colour::muted, .width = 0.9}, equipotentials(heads, view)},
           paths}};
}

/// One value of each cut, set off from a support; and where it is greatest.
std::pair<Polyline, Point> diagram(const std::vector<Cut>& cuts, double Cut::*value, double scale) {
  Point across = perpendicular(unit(cuts.back().place - cuts.front().place));
  if (value == &Cut::force && across.y < 0) across = -across;
  Polyline line{cuts.front().place};
  for (const Cut& cut : cuts) line.push_back(cut.place + scale * cut.*value * across);
  line.push_back(cuts.back().place);
  const auto peak =
      std::ranges::max_element(cuts, {}, [&](const Cut& cut) { return std::abs(cut.*value); });
  return {line, line[1 + (peak - cuts.begin())]};
}

Overlay forces(const std::vector<bounds::SupportResult>& supports, const Box& view, Units units) {
  Strokes tension{"tension", {.stroke = colour::red, .width = 1.1}};
  Strokes moment{"moment", {.stroke = colour::red, .width = 1.6}};
  Strokes shear{"shear", {.stroke = colour::blue, .width = 1.2}};
  Overlay overlay{
      .title =
          "Supports in one admissible field at collapse: tension, and moment on its tension "
          "side, in red; shear in blue",
      .is_diagram = true};
  double greatest = 0;
  for (const bounds::SupportResult& one : supports)
    greatest =
        std::max(greatest, one.kind == "wall" || one.along.size() < 2 ? 0 : one.force.value_or(0));
  const auto label = [&](Point place, double side, const Quantity& value) {
    const std::string text = phrase("{:.4g}", value).in(units);
    const double half = letter_width * view.width() * (static_cast<double>(text.size()) + 1);
    overlay.labels.push_back({place + Point{std::copysign(half, side), 0}, text});
  };
  for (const bounds::SupportResult& one : supports) {
    if (one.along.size() < 2 || !(one.force > 1e-4 * greatest)) continue;
    const double force = one.force.value_or(0);
    if (one.kind != "wall") {
      tension.lines.push_back(
          diagram(one.along, &Cut::force, tie_depth * view.width() / greatest).first);
      const Point end = one.along.back().place;
      label(end, end.x - one.along.front().place.x, {force, one.kind == "nail" ? "kN" : "kN/m"});
      continue;
    }
    const auto add = [&](Strokes& strokes, double Cut::*value, const Quantity& most, double depth) {
      if (!(most.value > 0)) return;
      const auto [line, peak] = diagram(one.along, value, depth * view.width() / most.value);
      strokes.lines.push_back(line);
      label(peak, peak.x - one.along.front().place.x, most);
    };
    add(moment, &Cut::moment, {one.moment.value_or(0), "kNm/m"},
        -wall_depth);  // on its side in tension
    add(shear, &Cut::force, kilonewtons_per_metre(force), wall_depth / 2);
  }
  overlay.strokes = {tension, shear, moment};
  return overlay;
}

}  // namespace

std::vector<Overlay> overlays_of(const Section& section, const bounds::Result& result,
                                 const Box& view, Units units) {
  std::vector<Overlay> all;
  if (section.heads && section.heads->summary.fall > 0)
    all.push_back(flow_net(*section.heads, view, units));
  all.push_back(forces(result.supports, view, units));
  for (Overlay& overlay : all)
    std::erase_if(overlay.strokes, [](const Strokes& strokes) { return strokes.lines.empty(); });
  std::erase_if(all, [](const Overlay& overlay) { return overlay.strokes.empty(); });
  return all;
}

}  // namespace slipline::viz
