#include <algorithm>
#include <cmath>
#include <span>

#include <fmt/core.h>

#include <slipline/diagnosis/failure.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/quantile.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/viz/figures/bounds_frame.hpp>
#include <slipline/viz/figures/section_parts.hpp>
#include <slipline/viz/reports/bracket_text.hpp>

namespace slipline::viz {
namespace {

using bounds::VelocityElement;

constexpr double least_width_by_height = 920.0 / 440;

}  // namespace

std::string title_of(const Problem& problem, const bounds::Result& result, Units units) {
  const bounds::Bracket bracket =
      problem.footing ? in_units(result.bracket, units) : result.bracket;
  const std::string unit = problem.footing ? " " + shown("kPa", units).name : "";
  std::string title = problem.footing ? "q_u" : bounds::rule_of(result.factor).name;
  if (const bounds::Variant* deep = result.variant(bounds::Variant::Kind::deep)) {
    return phrase("{}{} deeper than {:g}; skin: {}", result.is_estimate ? "Estimate: " : "",
                  title_of(problem, *deep->result, units), metres(deep->crust.depth),
                  bracket.lower || bracket.upper ? bounds::describe(bracket) : "no factor")
        .in(units);
  }
  if (!bracket.lower && !bracket.upper) return "Cross-section";
  if (bracket.lower) title = fmt::format("{:g}{} ≤ {}", *bracket.lower, unit, title);
  if (bracket.upper) title += fmt::format(" ≤ {:g}{}", *bracket.upper, unit);
  if (result.lift && result.lift->lower)
    title += phrase("; at least {:g} without the lifted part",
                    at_least(kilopascals(*result.lift->lower)))
                 .in(units);
  return result.is_estimate ? "Estimate: " + title : title;
}

std::vector<Node> nodes_of(const VelocityElement& element) {
  const std::span<const Point> velocities = element.values();
  std::vector<Node> nodes;
  for (const Point place :
       bounds::node_places(element.corners, bounds::degree_with(velocities.size())))
    nodes.push_back({place, velocities[nodes.size()]});
  return nodes;
}

BoundsFrame::BoundsFrame(const Problem& problem, const bounds::Result& result)
    : revolved(problem.footing && problem.footing->shape != Shape::strip),
      view(subject_of(problem)) {
  const Section section(problem);
  if (result.velocity) {
    std::vector<std::pair<double, double>> speeds;
    std::vector<std::pair<double, double>> rates;
    for (const VelocityElement& element : result.velocity->elements) {
      const double area = signed_area({element.corners.begin(), element.corners.end()});
      const double speed =
          norm(element.velocity[3] + element.velocity[4] + element.velocity[5]) / 3;
      speeds.emplace_back(speed, speed * area);
      rates.emplace_back(element.dissipation, element.dissipation * area);
    }
    if (const double speed = quantile(speeds, 0.7); speed > 0) typical_speed = speed;
    if (const double rate = quantile(rates, 0.9); rate > 0) high_dissipation = rate;
    for (const VelocityElement& element : result.velocity->elements) {
      for (const Node& node : nodes_of(element)) {
        if (norm(node.velocity) > 0.05 * typical_speed) view.add(node.place);
      }
    }
    if (revolved) view.add(Point{-view.high.x, 0});
  }
  // The rest of a drawing is shown if that leaves the mechanism large enough, and the case alone
  // with its layers.
  const Box& extent = section.extent;
  const bool is_alone = !result.velocity && !result.stress;
  if (is_alone || (is_drawn(problem) && extent.width() < 4 * view.width()))
    view.add({extent.low, extent.high});
  for (const Zone& zone : section.zones) {
    if (is_alone && !zone.bottom.empty() && zone.bottom[0].y > extent.low.y - 10 * section.length)
      view.add(Point{view.low.x, zone.bottom[0].y - section.length / 10});
  }
  for (const Polyline* line : {&section.surface, &section.water_table}) {
    for (const double x : {view.low.x, view.high.x}) {
      if (!line->empty() && height_at(*line, x) > view.high.y) view.add({x, height_at(*line, x)});
    }
  }
  const double border = 0.07 * std::max(view.width(), view.height());
  const double wider = std::max(0.0, (view.height() + 2 * border) * least_width_by_height -
                                         view.width() - 2 * border) /
                       2;
  view.add({view.low - Point{border + wider, border}, view.high + Point{border + wider, border}});
  if (!problem.pressures.empty() || problem.ground.surcharge > 0)
    view.high.y += 0.025 * view.width();
  if (!problem.footing) return;
  footing = section.bodies.back().outline;
  const double top = height_at(section.surface, problem.footing->x) +
                     std::min(problem.footing->width / 2, border) / 3;
  footing.back().y = footing[footing.size() - 2].y = top;
}

Polyline BoundsFrame::skin_mark(const bounds::Result& result, const Section& section) const {
  if (!result.failure || !result.failure->is_skin) return {};
  const auto [low, high] = result.failure->place;
  if (bounds::is_long(*result.failure, section)) {
    const bool falls =
        height_at(section.surface, low.x - section.tolerance) > height_at(section.surface, high.x);
    return falls ? Polyline{{low.x, high.y}, {high.x, low.y}} : Polyline{low, high};
  }
  constexpr int sides = 32;
  const double radius = std::max(view.width() / 100, bounds::size_of(*result.failure) / 2);
  Polyline ring;
  for (int i = 0; i <= sides; ++i)
    ring.push_back((low + high) / 2 + radius * direction(2 * pi * i / sides));
  return ring;
}

bool BoundsFrame::shows(const std::array<Point, 3>& corners) const {
  Box box;
  for (const Point corner : corners) box.add(corner);
  return box.high.x > view.low.x && box.low.x < view.high.x && box.high.y > view.low.y;
}

}  // namespace slipline::viz
