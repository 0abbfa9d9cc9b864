// Chapter 5: weightless soil with friction.

#include <fmt/core.h>

#include <slipline/classical/exact.hpp>
#include <slipline/classical/spiral.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/lesson/drawing.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/figures/section.hpp>

namespace slipline::lesson {
namespace {

// The fan as a free body: the reactions on its spiral, and the pressures on its two rays.
std::string spiral_pane(const classical::Setting& setting, double width) {
  const classical::Spiral spiral = classical::integrate_spiral(setting, setting.width, 1, 48);
  Polygon fan{spiral.edge};
  for (const classical::Ray& ray : spiral.rays) fan.push_back(spiral.end(ray));
  const Polygon active{spiral.edge, mirrored(spiral.edge), spiral.tip};
  const Polygon passive{spiral.edge, fan.back(), spiral.outcrop};
  Box world;
  for (const Polygon& zone : {active, fan, passive}) world.add(zone);
  world.low = world.low - Point{0.04 * world.width(), 0.2 * world.height()};

  Section figure = section(world, width, 280);
  svg::Canvas& canvas = figure.canvas;
  const svg::View& view = figure.view;
  canvas.polygon(view(active), {colour::ink, 0.9, colour::zones[0]});
  canvas.polygon(view(passive), {colour::ink, 0.9, colour::zones[2]});
  canvas.polygon(view(fan), {colour::ink, 1.6, colour::zones[1]});
  const Point edge = view(spiral.edge);
  const double arrow = std::min(26.0, width / 22);
  for (std::size_t i = 6; i < spiral.rays.size(); i += 9) {
    const Point at = view(spiral.end(spiral.rays[i]));
    canvas.line({edge, at}, {colour::muted, 0.7, "none", "3 3"});
    canvas.arrow(at + arrow * unit(at - edge), at, {colour::red, 1.6});
  }
  const auto press = [&](Point end, double side, const char* pressure, const char* radius) {
    const Point ray = view(end) - edge;
    const Point outwards = side * perpendicular(unit(ray));
    const Point middle = edge + ray / 2;
    canvas.arrow(middle + arrow * outwards, middle, {.width = 2});
    label(canvas, middle + (arrow + 10) * outwards + Point{0, 4}, pressure);
    label(canvas, edge + 0.78 * ray - 11 * outwards + Point{0, 4}, radius);
  };
  press(spiral.tip, 1, "p_a", "r_a");
  press(fan.back(), -1, "p_p", "r_p");
  viz::draw_footing(canvas, view, setting.width, 0, true);
  canvas.circle(edge, 4, {.fill = "white"});
  label(canvas, edge + Point{9, -18}, "C");
  label(canvas, view(spiral.tip) + Point{-9, 12}, "D");
  label(canvas, view(fan.back()) + Point{8, 15}, "E");
  return canvas.document("The fan between two wedges, bounded by a logarithmic spiral");
}

}  // namespace

Reply spiral_topic(const Request& request, Memory& /*memory*/) {
  const double phi = request.problem().ground.layers.front().soil.phi;
  const classical::Setting sand{.c = 0, .phi = phi, .surcharge = 1};
  const classical::SpiralBalance balance = classical::balance_spiral(sand);
  Reply reply;
  reply.panes["spiral"] = spiral_pane(sand, request.width("spiral"));
  if (phi > 0) reply.panes["algebra"] = algebra_of(classical::log_spiral_step(sand));
  reply.set("growth", balance.passive_length / balance.active_length, 4);
  reply.set("passive", balance.passive_pressure, 4, " q");
  reply.set("active", balance.active_pressure, 4, " q");
  reply.set("N_q", balance.n_q, 5);
  return reply;
}

Reply passive_topic(const Request& request, Memory& /*memory*/) {
  const double phi = request.number("phi", 5, 50);
  const classical::ExactSolution solution =
      classical::prandtl_solution({.c = 0, .phi = phi, .surcharge = 1});
  const Stress& stress = solution.stresses[solution.spiral.rays.size()].stress;
  MohrDiagram mohr(request.width("mohr"), 0, phi, stress);
  mohr.circle(stress, zone_inks[2], 1.8, colour::zones[2]);
  const Point ray = solution.spiral.rays.back().heading;
  mohr.plane(stress, mirrored(ray));
  const Point touch = mohr.plane(stress, ray).back();
  const double normal = dot(stress.traction(perpendicular(ray)), perpendicular(ray));
  mohr.canvas.line({touch, mohr.view({stress.mean(), 0})}, {colour::red, 1.6});
  mohr.canvas.line({touch, mohr.view({normal, 0})}, {colour::muted, 1, "none", "2 3"});
  mohr.pole(stress);
  mohr.mark(stress.yy, "q", -1);
  mohr.mark(normal, "p_p", 1);
  label(mohr.canvas, mohr.view({stress.mean(), 0}) + Point{7, -6}, "s");
  label(mohr.canvas, mohr.view(pole_of(stress)) + Point{11, -7}, "P");
  label(mohr.canvas, touch + Point{-8, -8}, "T");

  Reply reply;
  reply.panes["mohr"] = mohr.canvas.document("Mohr's circle of the passive wedge, and its pole");
  reply.set("ratio", stress.xx / stress.yy, 4);
  reply.set("normal", normal, 4, " q");
  reply.set("slope", degrees(std::atan2(-ray.y, ray.x)), 3, "°");
  return reply;
}

Reply shift_topic(const Request& request, Memory& /*memory*/) {
  const Problem problem = request.problem();
  const Soil& soil = problem.ground.layers.front().soil;
  if (soil.phi < 1) throw InputError("phi", soil.phi, "must be at least 1° to draw c cot φ");
  const classical::Step step = classical::shifted_origin_step(
      {.c = soil.c, .phi = soil.phi, .surcharge = problem.ground.surcharge});
  const Stress& active = step.stresses.front().stress;
  const Stress& passive = step.stresses[step.stresses.size() / 2 - 1].stress;
  const double shift = soil.c / std::tan(radians(soil.phi));

  MohrDiagram mohr(request.width("mohr"), soil.c, soil.phi, active, -shift);
  mohr.circle(passive, zone_inks[2], 1.8, colour::zones[2]);
  mohr.circle(active, zone_inks[0], 1.8, colour::zones[0]);
  mohr.shifted_origin(shift);
  for (const Stress& stress : {passive, active}) mohr.pole(stress);
  mohr.mark(problem.ground.surcharge, "q", 1);
  mohr.mark(step.q, "q_u", 1);
  label(mohr.canvas, mohr.view({active.mean(), 0}) - Point{0, 9}, "active");
  if (mohr.view.scale() * passive.radius() > 26)
    label(mohr.canvas, mohr.view({passive.mean(), 0}) - Point{0, 9}, "passive");

  Reply reply;
  reply.panes["mohr"] = mohr.canvas.document("Mohr circles, with the origin moved to the apex");
  reply.panes["algebra"] = algebra_of(step);
  reply.set("shift", shift, 4, " kPa");
  reply.set("N_c", *step.factor, 5);
  reply.set("q_u", step.q, 5, " kPa");
  return reply;
}

}  // namespace slipline::lesson
