#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/bounds_panel.hpp>
#include <slipline/viz/figures/bounds_pieces.hpp>
#include <slipline/viz/figures/stages_figure.hpp>

namespace slipline::viz {
namespace {

using settlement::Film;
using settlement::Frame;
using settlement::State;

constexpr double stages_width = 760;
constexpr std::array blues{"#f7fbfd", "#dcedf7", "#b3d7ee", "#78b7de", "#3b8fc4", "#0b5a8c"};
// Shares of the highest friction or strength at which each blue begins.
constexpr std::array blue_levels{-1.0, 0.6, 0.7, 0.8, 0.9, 0.98};

// The right half, with each node's value the mean of its cells'.
std::vector<Piece> shaded(const Film& film, const Frame& frame, double State::*value,
                          const Box& view) {
  std::vector<double> sums(film.nodes.size());
  std::vector<int> counts(film.nodes.size());
  for (const auto& [nodes, state] : film.cells) {
    for (const int node : nodes) {
      sums[node] += frame.states[state].*value;
      ++counts[node];
    }
  }
  std::vector<Piece> pieces;
  for (const Film::Cell& cell : film.cells) {
    Piece piece;
    Box box;
    for (std::size_t i = 0; i < 3; ++i) {
      const int node = cell.nodes.at(i);
      piece.at(i) = {film.nodes[node], {}, sums[node] / counts[node]};
      box.add(film.nodes[node]);
    }
    if (box.low.x < view.high.x && box.high.y > view.low.y) pieces.push_back(piece);
  }
  return pieces;
}

// Four settlements. If the load holds for a while after its peak, the end of that is one of them.
std::array<double, 4> stages_of(const settlement::Curve& curve) {
  const auto [peak, highest] = curve.peak();
  const auto level = [&, top = highest](double share) {
    return std::lerp(curve.points.front().q, top, share);
  };
  const double end = curve.points.back().settlement;
  const double held =
      std::find_if(curve.points.rbegin(), curve.points.rend(), [&](const auto& point) {
        return point.q >= level(0.9);
      })->settlement;
  const double early = curve.settlement_under(level(0.4)).value();
  if (held > peak && held < end) return {early, peak, held, end};
  return {early, curve.settlement_under(level(0.8)).value(), peak, end};
}

svg::Canvas stage_panel(const studies::SettlementStudy& study, const Frame& frame,
                        const Box& view) {
  const Film& film = study.result.film;
  const Footing& footing = study.problem.footing.value();
  const std::optional<double> phi = highest_friction(study.problem);
  Panel panel(view, stages_width);
  std::vector<Piece> left =
      shaded(film, frame, phi ? &State::mobilised_friction : &State::mobilised_strength, view);
  for (Piece& piece : left) piece = mirrored(piece);
  for (std::size_t i = 0; i < blues.size(); ++i) {
    panel.canvas.paths(panel.view(region_above(left, blue_levels.at(i) * phi.value_or(1))),
                       {.stroke = "none", .fill = blues.at(i)}, true);
  }
  panel.add_dissipation(shaded(film, frame, &State::shear_strain, view), high_strain(study));
  const double edge = footing.width / 2;
  panel.canvas.polygon(panel.view(Polygon{{-edge, -footing.depth},
                                          {edge, -footing.depth},
                                          {edge, view.high.y},
                                          {-edge, view.high.y}}),
                       {.fill = svg::colour::footing});
  return panel.canvas;
}

}  // namespace

Box moving_ground(const Film& film, const Footing& footing) {
  const Frame& last = film.frames.back();
  const Frame& before = film.frames[film.frames.size() - 2];
  const double step = last.load.settlement - before.load.settlement;
  double reach = 1.5 * footing.width;
  double depth = footing.depth + footing.width;
  double bottom = 0;
  for (std::size_t i = 0; i < film.nodes.size(); ++i) {
    bottom = std::min(bottom, film.nodes[i].y);
    if (norm(last.displacements[i] - before.displacements[i]) < 0.15 * step) continue;
    reach = std::max(reach, film.nodes[i].x);
    depth = std::max(depth, -film.nodes[i].y);
  }
  reach = 1.15 * std::max(reach, depth);
  return {{-reach, std::max(bottom, -std::max(1.3 * depth, 0.45 * reach))}, {reach, 0}};
}

std::optional<double> highest_friction(const Problem& problem) {
  double phi = 0;
  for (const Layer& layer : problem.ground.layers) {
    if (layer.rigid) continue;
    if (layer.soil.phi == 0) return std::nullopt;
    phi = std::max(phi, layer.soil.phi);
  }
  return phi;
}

double high_strain(const studies::SettlementStudy& study) {
  return 20 * study.result.curve.points.back().settlement / study.problem.footing.value().width;
}

std::string stages_figure(const studies::SettlementStudy& study, Units units) {
  const std::vector<Frame>& frames = study.result.film.frames;
  const double peak = study.result.curve.peak().settlement;
  Box view = moving_ground(study.result.film, study.problem.footing.value());
  view.high.y = view.width() / 70;
  const double pitch = stages_width * view.height() / view.width() + 34;
  const std::optional<double> phi = highest_friction(study.problem);
  svg::Canvas canvas(stages_width, 4 * pitch + 46);
  canvas.text({0, 16},
              phi ? fmt::format("Mobilised friction: darkest at {:g}°", *phi)
                  : "Mobilised strength: darkest at the peak",
              {.bold = true});
  canvas.text(
      {stages_width, 16},
      fmt::format("Shear strain: darkest above {:.2g}, over 2.5 decades", high_strain(study)),
      {.anchor = svg::Anchor::end, .bold = true});
  double top = 52;
  for (const double settlement : stages_of(study.result.curve)) {
    const Frame& frame = *std::find_if(frames.begin(), frames.end(), [&](const Frame& one) {
      return one.load.settlement >= settlement;
    });
    canvas.text(
        {0, top - 2},
        phrase("{:.3g}, {:.4g}{}", in_millimetres(frame.load.settlement), kilopascals(frame.load.q),
               settlement == peak && study.result.curve.has_peaked() ? ": the peak" : "")
            .in(units));
    canvas.place({0, top}, stage_panel(study, frame, view));
    top += pitch;
  }
  return canvas.document(
      "The ground at four stages of its loading: an estimate by finite elements");
}

}  // namespace slipline::viz
