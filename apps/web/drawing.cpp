#include <algorithm>
#include <numeric>

#include <slipline/lesson/drawing.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/figures/section.hpp>
#include <slipline/viz/reports/slides.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::lesson {

void label(svg::Canvas& canvas, Point at, const std::string& text, svg::Anchor anchor,
           const char* ink) {
  canvas.text(at, text, {.anchor = anchor, .fill = ink, .halo = true, .subscripts = true});
}

Section section(const Box& world, double width, double deepest, double sky) {
  constexpr double margin = 10;
  const svg::View view(world, {margin, sky}, {width - 2 * margin, deepest});
  const double height = sky + std::max(36.0, view.scale() * world.height() + 16);
  Section figure{{width, std::ceil(height)}, view};
  viz::draw_ground(figure.canvas, sky, figure.canvas.height());
  return figure;
}

void draw_blocks(Section& figure, const classical::Mechanism& mechanism,
                 const classical::Setting& setting, double settlement) {
  const double line = mechanism.blocks.size() > 30 ? 0.4 : 0.9;
  for (const classical::Block& block : mechanism.blocks) {
    Polygon moved = block.outline;
    for (Point& point : moved) point = point + settlement * block.motion.at(point);
    figure.canvas.polygon(
        figure.view(moved),
        {colour::ink, line, colour::zones.at(std::min(2, viz::zone_of(block.outline, setting)))});
  }
}

svg::Canvas headed(const svg::Plot& plot, const std::string& heading) {
  svg::Canvas canvas = plot.draw();
  canvas.text({plot.width / 2 + 22, 24}, heading,
              {.anchor = svg::Anchor::middle, .bold = true, .subscripts = true});
  return canvas;
}

std::string algebra_of(const classical::Step& step) {
  return viz::blackboard_html(*step.board, Units::si);
}

svg::Canvas bar_chart(const std::vector<Bar>& bars, double width, std::optional<double> mark) {
  constexpr double row = 40;
  constexpr double thickness = 14;
  double longest = std::max(mark.value_or(0), 1e-300);
  for (const Bar& bar : bars)
    longest = std::max(longest, std::accumulate(bar.parts.begin(), bar.parts.end(), 0.0));
  const double scale = (width - 4) / longest;
  // A label wraps to keep clear of its value.
  constexpr double line = 15;
  std::vector<std::vector<std::string>> labels;
  double height = 6;
  for (const Bar& bar : bars) {
    const double size = svg::Font{}.size;
    const double room = std::max(width - 1.2 * svg::text_width(bar.text, size) - size, size);
    labels.push_back(
        viz::wrapped(bar.label, static_cast<std::size_t>(room / svg::text_width("n", size))));
    height += row - line + line * labels.back().size();
  }
  svg::Canvas canvas(width, height);
  double y = 21;
  for (const Bar& bar : bars) {
    y -= line;
    for (const std::string& text : labels[&bar - bars.data()]) {
      y += line;
      canvas.text({1, y - 6}, text, {.subscripts = true});
    }
    canvas.text({width - 2, y - 6}, bar.text, {.anchor = svg::Anchor::end, .bold = true});
    double x = 1;
    for (std::size_t i = 0; i < bar.parts.size(); ++i) {
      canvas.rectangle({x, y}, {scale * bar.parts[i], thickness},
                       {colour::ink, 0.6, bar.parts.size() > 1 ? colour::zones.at(i) : bar.fill});
      x += scale * bar.parts[i];
    }
    if (mark) {
      canvas.line({{1 + scale * *mark, y - 2}, {1 + scale * *mark, y + thickness + 4}},
                  {.width = 2});
    }
    y += row;
  }
  return canvas;
}

}  // namespace slipline::lesson
