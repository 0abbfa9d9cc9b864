// Chapters 1 to 4: hand bounds for φ = 0, in units of c and B.

#include <algorithm>

#include <fmt/core.h>

#include <slipline/classical/exact.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/lesson/drawing.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/figures/hodograph.hpp>
#include <slipline/viz/figures/section.hpp>

namespace slipline::lesson {
namespace {

using classical::Block;
using classical::Mechanism;
using classical::Step;
using svg::Anchor;

constexpr classical::Setting clay{};
constexpr int most_pieces = 12;
constexpr Box wide_world{{-1.8, -1.4}, {1.8, 0}};
constexpr Box near_world{{-1.62, -0.75}, {1.62, 0}};

int pieces(const Request& request) { return request.entry("steps").integer(1, most_pieces); }

// The bounds (as y) for every number of pieces.
struct Ladders {
  Polyline lower;
  Polyline upper;
};

const Ladders& ladders() {
  static const Ladders both = [] {
    Ladders found;
    for (int n = 1; n <= most_pieces; ++n) {
      found.lower.push_back({1.0 * n, assess(classical::stress_fan(clay, n), clay).q});
      found.upper.push_back({1.0 * n, assess(classical::block_fan(clay, n), clay).q});
    }
    return found;
  }();
  return both;
}

// Each ladder up to `count` pieces, on axes that leave room for the rest.
std::string ladder_pane(double width, int count, bool lower, bool upper, const char* piece) {
  svg::Plot plot{.x = {piece, 0, most_pieces},
                 .y = {"", lower ? 3.9 : 5, upper ? 6.1 : 5.3},
                 .width = width,
                 .height = 240};
  const auto add = [&](const Polyline& ladder, const char* ink) {
    const Polyline shown(ladder.begin(), ladder.begin() + count);
    plot.series.push_back({"", shown, {ink, 1.5}});
    plot.series.push_back({"", shown, {ink, 2.5}, true});
  };
  if (lower && upper) {
    const double exact = classical::prandtl_solution(clay).q_static;
    plot.series.push_back({"", {{0, exact}, {most_pieces, exact}}, {.dash = "4 3"}});
  }
  if (lower) add(ladders().lower, colour::blue);
  if (upper) add(ladders().upper, colour::red);
  const char* heading = !upper   ? "Lower bound on q_u / c"
                        : !lower ? "Upper bound on q_u / c"
                                 : "Both bounds on q_u / c";
  svg::Canvas canvas = headed(plot, heading);
  if (lower && upper) {
    label(canvas, plot.pixel({1.9, 5.7}), "upper", Anchor::start, colour::red);
    label(canvas, plot.pixel({1.5, 4.1}), "lower", Anchor::start, colour::blue);
    label(canvas, plot.pixel({11.7, 5.3}), "2 + π", Anchor::end);
  }
  return canvas.document(heading);
}

// Two arrows that press towards a point, and stop `gap` pixels short of it.
void draw_pair(svg::Canvas& canvas, Point at, Point along, double gap) {
  for (const double side : {-1, 1})
    canvas.arrow(at + side * (gap + 13) * along, at + side * gap * along, {.width = 1.3});
}

// The stresses on an element of the two-zone field.
void draw_element(Section& figure, double x) {
  const Point at = figure.view({x, -0.72});
  const double half = std::clamp(0.1 * figure.view.scale(), 7.0, 16.0);
  figure.canvas.rectangle(at - Point{half, half}, {2 * half, 2 * half}, {.fill = "white"});
  draw_pair(figure.canvas, at, {0, 1}, half);
  draw_pair(figure.canvas, at, {1, 0}, half);
  const svg::Font font{.anchor = Anchor::middle};
  figure.canvas.text(at - Point{0, half + 19}, x == 0 ? "q + 4c" : "q", font);
  figure.canvas.text(at + Point{0, half + 30}, x == 0 ? "active" : "passive", font);
  if (x != 0) label(figure.canvas, figure.view({0.46 * x, -0.72}) + Point{0, 4}, "q + 2c");
}

std::string field_pane(const Step& step, double width) {
  Section figure = section(wide_world, width, 240);
  for (const classical::StressZone& zone : step.stresses) {
    const int place = viz::zone_of(zone.outline, clay);
    const char* fill = zone.stress.radius() == 0 ? colour::soil
                       : place < 3               ? colour::zones.at(place)
                                                 : viz::below_tint;
    figure.canvas.polygon(figure.view(zone.outline),
                          {colour::ink, step.stresses.size() > 40 ? 0.4 : 1, fill});
  }
  for (const double x : {-1.3, 0.0, 1.3}) {
    if (step.stresses.size() == 3) {
      draw_element(figure, x);
    } else {
      draw_pair(figure.canvas, figure.view({x, -0.2}), x == 0 ? Point{0, 1} : Point{1, 0}, 1);
    }
  }
  viz::draw_footing(figure.canvas, figure.view, clay.width, 0, false);
  return figure.canvas.document("Zones of uniform stress under and beside the footing");
}

std::string blocks_pane(const Mechanism& mechanism, double width) {
  Section figure = section(wide_world, width, 240);
  draw_blocks(figure, mechanism, clay);
  // The wedge, and then on each side a fan and a passive wedge.
  const std::size_t count = mechanism.blocks.size();
  const std::size_t side = count / 2;
  const bool roomy = figure.view.scale() > 17.0 * (side + 1);
  for (std::size_t i = 0; i < count; ++i) {
    const bool in_fan = i % side != 0;
    if (in_fan && !roomy) continue;
    const Block& block = mechanism.blocks[i];
    const Point middle = centroid(block.outline);
    const Point half = (in_fan ? std::min(0.09, 0.36 / (side - 1)) : 0.09) * block.motion.velocity;
    figure.canvas.arrow(figure.view(middle - half), figure.view(middle + half), {.width = 1.3});
  }
  viz::draw_footing(figure.canvas, figure.view, clay.width, 0, false);
  return figure.canvas.document("Rigid blocks that slide on each other");
}

std::string scale_pane(double width, double lower, double upper, double trial) {
  svg::Canvas canvas(width, 104);
  const auto x = [&](double pressure) { return 10 + (width - 20) * (pressure - 3) / 4; };
  const auto band = [&](double from, double to, const char* fill) {
    canvas.rectangle({x(from), 34}, {x(to) - x(from), 26}, {colour::ink, 0.7, fill});
  };
  band(3, lower, colour::zones[1]);
  band(lower, upper, "white");
  band(upper, 7, colour::zones[0]);
  canvas.text({x(3) + 6, 52}, "stands");
  canvas.text({x(7) - 6, 52}, "collapses", {.anchor = Anchor::end});
  for (int tick = 3; tick <= 7; ++tick) {
    canvas.line({{x(tick), 60}, {x(tick), 65}}, {});
    canvas.text({x(tick), 79}, fmt::format("{}", tick), {12, Anchor::middle, colour::muted});
  }
  canvas.text({width / 2, 98}, "pressure on the base ÷ c", {.anchor = Anchor::middle});
  canvas.arrow({x(trial), 4}, {x(trial), 34}, {.width = 2.5});
  return canvas.document("The trial pressure between the two bounds");
}

}  // namespace

Reply bracket_topic(const Request& request, Memory& /*memory*/) {
  const int count = pieces(request);
  const double trial = request.number("pressure", 3, 7);
  const Step lower = classical::stress_fan_step(clay, count);
  const Step upper = classical::block_fan_step(clay, count);
  Reply reply;
  reply.set("lower", lower.q, 4, " c");
  reply.set("upper", upper.q, 4, " c");
  reply.words["verdict"] = trial < lower.q   ? "the footing stands"
                           : trial > upper.q ? "the ground collapses"
                                             : "not yet decided";
  reply.panes = {{"field", field_pane(lower, request.width("field"))},
                 {"blocks", blocks_pane(upper.mechanism, request.width("blocks"))},
                 {"scale", scale_pane(request.width("scale"), lower.q, upper.q, trial)}};
  return reply;
}

Reply lower_topic(const Request& request, Memory& /*memory*/) {
  const int count = pieces(request);
  const Step step = classical::stress_fan_step(clay, count);
  const classical::Picture& picture = step.board->pictures.front();
  const std::vector<classical::StressedZone>& zones = picture.working.zones;
  MohrDiagram mohr(request.width("mohr"), clay.c, 0, {3.2, 5.2});
  // The zones that meet at the right edge, from under the footing outwards.
  std::vector<Stress> states;
  for (const classical::StressedZone& zone : zones) {
    if (std::ranges::count(zone.outlines[0], Point{clay.width / 2, 0}) > 0)
      states.push_back(zone.stress);
  }
  mohr.circle(states.back(), zone_inks[2], 1.8, colour::zones[2]);
  mohr.circle(states.front(), zone_inks[0], 1.8, colour::zones[0]);
  for (std::size_t i = 1; i + 1 < states.size(); ++i) mohr.circle(states[i], zone_inks[1], 1);
  for (const auto& [zone, way] : picture.planes) mohr.plane(zones[zone].stress, way);
  for (const Stress& stress : states) mohr.pole(stress);
  mohr.mark(step.q, fmt::format("{:.2f} c", step.q), -1);

  Reply reply;
  reply.set("q", step.q, 5, " c");
  reply.set("turn", 90.0 / count, 3, "°");
  reply.panes = {
      {"field", field_pane(step, request.width("field"))},
      {"algebra", algebra_of(count == 1 ? classical::two_zone_step(clay) : step)},
      {"mohr", mohr.canvas.document("Mohr circles from the passive zone to the active zone")},
      {"ladder", ladder_pane(request.width("ladder"), count, true, false, "discontinuities")}};
  return reply;
}

Reply circle_topic(const Request& request, Memory& /*memory*/) {
  const Point centre{request.number("x", 0.1, 1), request.number("y", 0, 0.8)};
  const classical::SlipCircle circle = classical::slip_circle(clay, centre);
  const Box world{{-0.8, -1.5}, {2.6, 0}};
  const double width = request.width("circle");
  const double scale = section(world, width, 200).view.scale();
  Section figure = section(world, width, 200, std::max(viz::headroom, 0.8 * scale + 18));
  const Block& block = circle.mechanism.blocks.front();
  const svg::View& view = figure.view;
  figure.canvas.polygon(view(block.outline), {colour::ink, 1.4, colour::zones[1]});
  for (std::size_t k = 1; k < 6; ++k) {
    const Point at = centre + 0.9 * (block.outline[k * block.outline.size() / 6] - centre);
    const Point half = 0.11 * unit(block.motion.at(at));
    if (at.y < -0.08) figure.canvas.arrow(view(at - half), view(at + half), {.width = 1.3});
  }
  viz::draw_footing(figure.canvas, view, clay.width, 0, false);
  figure.canvas.line(view({block.outline.front(), centre, block.outline.back()}), {.dash = "4 3"});
  label(figure.canvas, view((centre + block.outline.back()) / 2) + Point{6, -7}, "R");

  Reply reply;
  reply.panes["circle"] = figure.canvas.document("The ground turns on a slip circle");
  static const std::string algebra =
      algebra_of(classical::slip_circle_step(clay)) + algebra_of(classical::best_circle_step(clay));
  reply.panes["algebra"] = algebra;
  reply.frame = Frame{view(Point{}), view.scale()};
  reply.set("q", circle.assessment.q, 5, " c");
  reply.set("radius", circle.radius, 3, " B");
  reply.set("arc", circle.arc, 3, " rad");
  static const Point best = classical::best_circle(clay).centre;
  reply.set("best_x", best.x, 3);
  reply.set("best_y", best.y, 3);
  return reply;
}

Reply blocks_topic(const Request& request, Memory& /*memory*/) {
  const int count = pieces(request);
  const Step step = classical::block_fan_step(clay, count);
  classical::Picture picture = step.board->pictures.front();
  picture.angles.clear();
  const classical::Working& working = picture.working;
  Reply reply;
  reply.set("q", step.q, 5, " c");
  reply.panes = {
      {"blocks", viz::hand_section(picture, {request.width("blocks"), 13})
                     .canvas.document("Rigid blocks that slide on each other")},
      {"hodograph", viz::hodograph(working, {request.width("hodograph"), 13}, 240)
                        .document("Hodograph: the blocks' velocities from one origin")},
      {"algebra", algebra_of(step)},
      {"ladder", ladder_pane(request.width("ladder"), count, false, true, "blocks in the fan")}};
  return reply;
}

Reply meeting_topic(const Request& request, Memory& /*memory*/) {
  const bool hill = request.entry("mechanism").choice({"prandtl", "hill"}) == 1;
  const double settlement = request.number("settlement", 0, 0.06);
  const classical::ExactSolution solution =
      hill ? classical::hill_solution({.roughness = 0}) : classical::prandtl_solution(clay);

  Section figure = section(near_world, request.width("mechanism"), 220);
  for (const Block& block : solution.mechanism.blocks)
    figure.canvas.polygon(figure.view(block.outline), {"white", 1.6, "white"});
  draw_blocks(figure, solution.mechanism, clay, settlement);
  if (!hill) {
    // Prandtl's wedge comes in two halves, which move as one.
    const Point tip = solution.mechanism.blocks.front().outline.back();
    figure.canvas.line(figure.view({{0, -settlement}, tip + Point{0, 0.008 - settlement}}),
                       {colour::zones[0], 2});
  }
  viz::draw_footing(figure.canvas, figure.view, clay.width, -settlement, false);
  const auto name = [&](Point at, const char* text) {
    if (!hill) label(figure.canvas, figure.view(at) + Point{0, 4}, text);
  };
  name({0, -0.15 - settlement}, "active");
  name({0.5 + 0.7 * settlement, -0.5}, "fan");
  name({1 + settlement / 2, -0.15 + settlement / 2}, "passive");

  const std::size_t half = solution.stresses.size() / 2;
  MohrDiagram mohr(request.width("mohr"), clay.c, 0, solution.stresses.front().stress);
  mohr.circle(solution.stresses[half - 1].stress, zone_inks[2], 1.8, colour::zones[2]);
  mohr.circle(solution.stresses.front().stress, zone_inks[0], 1.8, colour::zones[0]);
  for (std::size_t i = 2; i + 1 < half; i += 3)
    mohr.circle(solution.stresses[i].stress, zone_inks[1], 0.5);
  const Point from = mohr.view({solution.stresses[half - 1].stress.mean(), clay.c});
  const Point to = mohr.view({solution.stresses.front().stress.mean(), clay.c});
  viz::draw_dimension(mohr.canvas, from - Point{0, 9}, to - Point{0, 9}, "π c");

  for (const Stress& stress :
       {solution.stresses[half - 1].stress, solution.stresses.front().stress})
    mohr.pole(stress);
  mohr.mark(solution.q_static, "q_u", 1);
  static const std::array algebra{algebra_of(classical::prandtl_step(clay)),
                                  algebra_of(classical::hill_step({.roughness = 0}))};

  Reply reply;
  reply.set("lower", solution.q_static, 7, " c");
  reply.set("upper", solution.q_kinematic, 7, " c");
  reply.panes = {
      {"mechanism", figure.canvas.document("The exact mechanism in motion")},
      {"algebra", algebra[hill ? 1 : 0]},
      {"mohr", mohr.canvas.document("Mohr's circle slides along the σ axis through the fan")},
      {"ladder", ladder_pane(request.width("ladder"), most_pieces, true, true, "pieces")}};
  return reply;
}

}  // namespace slipline::lesson
