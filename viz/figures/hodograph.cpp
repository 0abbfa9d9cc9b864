#include <algorithm>

#include <slipline/viz/figures/hodograph.hpp>
#include <slipline/viz/figures/labeller.hpp>

namespace slipline::viz {
namespace {

using classical::at_rest;

/// In velocities.
struct Diagram {
  explicit Diagram(const classical::Working& working) {
    const auto tip = [&](int mover) {
      return mover == at_rest ? Point{} : working.movers[mover].motion.velocity;
    };
    std::vector<bool> is_joined(working.movers.size());
    for (const classical::Slip& slip : working.slips) {
      for (const int mover : {slip.left, slip.right}) {
        if (mover != at_rest) is_joined[mover] = true;
      }
      if (working.centre || tip(slip.left) == tip(slip.right)) continue;
      const bool is_velocity = slip.left == at_rest || slip.right == at_rest;
      if (!is_velocity) jumps.push_back({tip(slip.left), tip(slip.right)});
      if (!slip.name.empty()) lines.push_back({{tip(slip.left), tip(slip.right)}, slip.name});
    }
    for (std::size_t i = 0; i < working.movers.size(); ++i) {
      const classical::Mover& mover = working.movers[i];
      if (mover.motion.spin != 0 && !mover.is_body) add_turning(working, mover);
      if (working.centre || !(is_joined[i] || mover.is_body)) continue;
      velocities.push_back(mover.motion.velocity);
      add_name(mover.motion.velocity, mover.name);
    }
  }

  void add_name(Point place, const std::string& name) {
    const auto same = std::ranges::find_if(
        names, [&](const classical::Letter& other) { return norm(other.place - place) < 1e-6; });
    if (name.empty()) return;
    if (same == names.end()) return names.push_back({place, name});
    same->name += ", " + name;
  }

  void add_turning(const classical::Working& working, const classical::Mover& mover) {
    Polyline& image = jumps.emplace_back();
    for (const Point corner : mover.outlines.front()) image.push_back(mover.motion.at(corner));
    image.push_back(image.front());
    for (const auto& [place, name] : working.letters)
      add_name(velocities.emplace_back(mover.motion.at(place)), name);
  }

  Polyline velocities;
  std::vector<Polyline> jumps;
  std::vector<classical::Letter> names{{{}, "o"}};
  std::vector<std::pair<Segment, std::string>> lines;
};

}  // namespace

svg::Canvas hodograph(const classical::Working& working, const Format& format, double height) {
  const Diagram diagram(working);
  Box box;
  box.add(Point{});
  box.add(diagram.velocities);
  for (const Polyline& jump : diagram.jumps) box.add(jump);
  if (!(norm(box.high - box.low) > 1e-6)) return {format.width, 0};
  const double size = format.letter;
  const Point margin{2.5 * size, 1.5 * size};
  const double top = 1.2 * size;
  const svg::View view(box, margin + Point{0, top},
                       {format.width - 2 * margin.x, height - top - 2 * margin.y});
  svg::Canvas canvas(format.width, std::ceil(view(box.low).y + margin.y));
  canvas.text({format.width / 2, size}, "Hodograph",
              {size, svg::Anchor::middle, svg::colour::ink, true});
  Labeller labels(canvas, size);
  Labeller small(canvas, 0.75 * size);
  const auto avoid = [&](const Polyline& line) {
    labels.avoid(view(line));
    small.avoid(view(line));
  };
  const double width = diagram.velocities.size() > 15 ? 0.6 : size / 11;
  for (const Point velocity : diagram.velocities) {
    canvas.arrow(view(Point{}), view(velocity), {svg::colour::blue, width});
    avoid({{}, velocity});
  }
  for (const Polyline& jump : diagram.jumps) {
    canvas.line(view(jump), {svg::colour::red, size / 9, "none", "6 3"});
    avoid(jump);
  }
  // A line's name is shown where it is long enough to hold one.
  for (const auto& [line, name] : diagram.lines) {
    if (line.length() * view.scale() > 4 * size) small.at(view(line.at(0.5)), name);
  }
  canvas.circle(view(Point{}), size / 6, {.fill = svg::colour::ink});
  const Point middle = view((box.low + box.high) / 2);
  for (const auto& [place, name] : diagram.names)
    labels.beside(view(place), name, view(place) - middle + Point{0, 0.1}, true);
  return canvas;
}

}  // namespace slipline::viz
