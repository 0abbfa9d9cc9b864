#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/stages_figure.hpp>
#include <slipline/viz/reports/settlement_text.hpp>
#include <slipline/viz/scenes/dressing.hpp>
#include <slipline/viz/scenes/far_field.hpp>
#include <slipline/viz/scenes/settlement_scene.hpp>

namespace slipline::viz {
namespace {

using settlement::Film;
using settlement::Frame;

constexpr std::size_t most_frames = 30;

// `side` is 1 for the right, and −1 for its mirror image. It is cut to the view before it moves, so
// that every frame has the same cells.
vtk::Dataset ground_at(const Film& film, const Frame& frame, const Box& view, double side,
                       double magnified) {
  vtk::Dataset whole;
  for (std::size_t i = 0; i < film.nodes.size(); ++i) {
    whole.points.push_back({side * film.nodes[i].x, film.nodes[i].y});
    whole.point_arrays["displacement"].add(
        Point{side * frame.displacements[i].x, frame.displacements[i].y});
  }
  for (const auto& [nodes, point] : film.cells) {
    whole.cells.push_back({vtk::CellType::triangle, {nodes.begin(), nodes.end()}});
    const settlement::State& state = frame.states[point];
    whole.cell_arrays["shear_strain"].add(state.shear_strain);
    whole.cell_arrays["mobilised_friction"].add(state.mobilised_friction);
    whole.cell_arrays["mobilised_strength"].add(state.mobilised_strength);
    whole.cell_arrays["slip"].add(state.slip);
  }
  vtk::Dataset data = parted(whole, view).near_field;
  for (std::size_t i = 0; i < data.points.size(); ++i)
    data.points[i] = data.points[i] + magnified * data.point_arrays.at("displacement").vector(i);
  return data;
}

Shading friction_shading(const Problem& problem) {
  const std::optional<double> phi = highest_friction(problem);
  // Ground at rest already uses about half of its friction.
  return {.array = phi ? "mobilised_friction" : "mobilised_strength",
          .legend = phi ? "mobilised friction (°)" : "mobilised share of the strength",
          .lowest = phi.value_or(1) / 2,
          .highest = phi.value_or(1),
          .ramp = {soil_at_rest, "#8fc3e4", "#0b5a8c"}};
}

/// The curve of load against settlement, drawn above the ground.
class Chart {
 public:
  Chart(const settlement::Curve& curve, const Box& ground)
      : curve_(curve),
        reach_(ground.high.x),
        box_{reach_ * Point{0.42, 0.18}, reach_ * Point{0.98, 0.46}} {}

  /// Its axes, and the whole of it.
  [[nodiscard]] vtk::Dataset whole() const {
    vtk::Dataset data;
    data.add_cell(vtk::CellType::polyline,
                  {{box_.low.x, box_.high.y}, box_.low, {box_.high.x, box_.low.y}});
    data.add_cell(vtk::CellType::polyline, until(curve_.points.back()).points);
    return data;
  }

  /// The later points wait at the last, so that every frame has as many.
  [[nodiscard]] vtk::Dataset until(settlement::CurvePoint last) const {
    Polyline line;
    for (const settlement::CurvePoint point : curve_.points)
      line.push_back(place_of(point.settlement < last.settlement ? point : last));
    vtk::Dataset data;
    data.add_cell(vtk::CellType::polyline, line);
    return data;
  }

  [[nodiscard]] vtk::Dataset dot(settlement::CurvePoint point) const {
    constexpr int sides = 16;
    Polygon outline;
    for (int i = 0; i < sides; ++i)
      outline.push_back(place_of(point) + 0.012 * reach_ * direction(2 * pi * i / sides));
    vtk::Dataset data;
    data.add_cell(vtk::CellType::polygon, outline);
    return data;
  }

  [[nodiscard]] std::vector<SceneLabel> labels() const {
    const double left = box_.low.x - 0.09 * reach_;
    const double below = box_.low.y - 0.045 * reach_;
    return {
        {{left, box_.high.y}, fmt::format("{:.4g} kPa", curve_.peak().q)},
        {{left, (box_.low.y + box_.high.y) / 2}, "pressure"},
        {{(box_.low.x + box_.high.x) / 2, below}, "settlement"},
        {{box_.high.x, below}, fmt::format("{:.3g} mm", 1e3 * curve_.points.back().settlement)}};
  }

 private:
  [[nodiscard]] Point place_of(settlement::CurvePoint point) const {
    return box_.low + Point{box_.width() * point.settlement / curve_.points.back().settlement,
                            box_.height() * point.q / curve_.peak().q};
  }

  const settlement::Curve& curve_;
  double reach_;
  Box box_;
};

}  // namespace

Scene settlement_scene(const studies::SettlementStudy& study) {
  const Film& film = study.result.film;
  const settlement::Curve& curve = study.result.curve;
  const Footing& footing = study.problem.footing.value();
  const double magnified =
      std::max(1.0, std::floor(0.03 * footing.width / curve.points.back().settlement));
  Scene scene{.title = settlement_headline(curve).in(Units::si),
              .caption = fmt::format("{}. Movement × {:g}.", caption_of(study.problem), magnified),
              .view = moving_ground(film, footing),
              .typical_speed = curve.points.back().settlement};
  const Chart chart(curve, scene.view);
  scene.labels = chart.labels();
  const double top = footing_height(scene, footing.width);
  Block left{"mobilised friction", "mirror.vtu", {}, {.shading = friction_shading(study.problem)}};
  Block right{"shear strain",
              "ground.vtu",
              {},
              {.shading = {.array = "shear_strain",
                           .legend = "shear strain",
                           .decades = 2,
                           .highest = high_strain(study)}}};
  Block base{"footing", "footing.vtp", {}, {.edges = true}};
  Block axes{"curve", "curve.vtp", chart.whole(), {.colour = svg::colour::muted}};
  Block line{"curve so far", "curve.pvd", {}, {.colour = svg::colour::red, .line_width = 4}};
  Block dot{"present load", "", {}, {.colour = svg::colour::red}};
  const std::size_t count = std::min(film.frames.size(), most_frames);
  for (std::size_t i = 0; i < count; ++i) {
    const Frame& frame = film.frames[i * (film.frames.size() - 1) / (count - 1)];
    right.frames.push_back(ground_at(film, frame, scene.view, 1, magnified));
    left.frames.push_back(ground_at(film, frame, scene.view, -1, magnified));
    left.data = left.frames.back();
    left.frames.back().point_arrays.clear();
    std::erase_if(left.frames.back().cell_arrays,
                  [&](const auto& array) { return array.first != left.look.shading.array; });
    base.frames.push_back(footing_block(footing.width,
                                        -footing.depth - magnified * frame.load.settlement,
                                        footing.depth + top, {0, -1})
                              .data);
    line.frames.push_back(chart.until(frame.load));
    dot.frames.push_back(chart.dot(frame.load));
  }
  for (Block* block : {&right, &base, &line, &dot}) block->data = block->frames.back();
  const std::vector<vtk::Dataset> footings = base.frames;
  scene.blocks = {std::move(left), std::move(right)};
  scene.view.high.y = top;
  add_section(scene, study.problem);
  for (Block* block : {&base, &axes, &line, &dot}) scene.blocks.push_back(std::move(*block));
  add_footing_load(scene, {{-footing.width / 2, -footing.depth}, {footing.width / 2, top}},
                   {0, -footing.depth}, 0, {});
  // The load sinks with the footing.
  Block& load = scene.blocks.back();
  for (const vtk::Dataset& sunk : footings) {
    for (Point& point : load.frames.emplace_back(load.data).points)
      point.y += sunk.points.back().y - top;
  }
  return scene;
}

}  // namespace slipline::viz
