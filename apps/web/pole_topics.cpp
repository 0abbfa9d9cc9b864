// Chapters 2 and 6: what Mohr's circle and its pole say about a discontinuity, and about slip
// lines.

#include <slipline/lesson/drawing.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::lesson {
namespace {

constexpr double sketch_height = 220;

/// The major stress leans by `theta` from the downward vertical, towards +x.
Stress leaning(double mean, double radius, double theta) {
  const Point deviator = radius * direction(2 * theta);
  return {mean - deviator.x, mean + deviator.x, -deviator.y};
}

/// The same direction in pixels, and in the ground.
Point on_page(double theta) { return {std::sin(theta), std::cos(theta)}; }
Point in_ground(double theta) { return {std::sin(theta), -std::cos(theta)}; }

void draw_major(svg::Canvas& canvas, Point at, double theta, double gap) {
  for (const double side : {-1, 1})
    canvas.arrow(at + side * (gap + 30) * on_page(theta), at + side * gap * on_page(theta),
                 {.width = 2});
}

void draw_sweep(svg::Canvas& canvas, Point vertex, double radius, double from, double to,
                const std::string& text) {
  constexpr int chords = 12;
  Polyline arc;
  for (int i = 0; i <= chords; ++i)
    arc.push_back(vertex + radius * on_page(from + (to - from) * i / chords));
  canvas.line(arc, {});
  label(canvas, vertex + (radius + 13) * on_page((from + to) / 2) + Point{0, 4}, text);
}

}  // namespace

Reply jump_topic(const Request& request, Memory& /*memory*/) {
  const double turn = radians(request.number("turn", 5, 90));
  // The line leans, so that the two poles differ. It lies at 45° to the mean major stress.
  const double line = radians(-20);
  const double outer_theta = line + pi / 4 + turn / 2;
  const double inner_theta = outer_theta - turn;
  const Stress outer = leaning(2, 1, outer_theta);
  const Point normal = perpendicular(in_ground(line));
  // The inner circle is moved along until the normal stresses on the line agree.
  const auto pressure = [&](const Stress& stress) { return dot(stress.traction(normal), normal); };
  const Stress inner =
      leaning(pressure(outer) - pressure(leaning(0, 1, inner_theta)), 1, inner_theta);

  svg::Canvas sketch(request.width("sketch"), sketch_height);
  const Point middle{sketch.width() / 2, sketch_height / 2};
  const Point half = sketch_height / 2 / std::cos(line) * on_page(line);
  sketch.polygon({{0, 0}, middle - half, middle + half, {0, sketch_height}},
                 {"none", 0, colour::zones[0]});
  sketch.polygon(
      {{sketch.width(), 0}, middle - half, middle + half, {sketch.width(), sketch_height}},
      {"none", 0, colour::zones[2]});
  sketch.line({middle - half, middle + half}, {.width = 2, .dash = "5 3"});
  const Point aside{0.28 * sketch.width(), 0};
  draw_major(sketch, middle - aside, inner_theta, 4);
  draw_major(sketch, middle + aside, outer_theta, 4);
  label(sketch, middle - aside + Point{0, -60}, "zone 2");
  label(sketch, middle + aside + Point{0, -60}, "zone 1");

  MohrDiagram mohr(request.width("mohr"), 1, 0, {3, 5}, 0.6);
  mohr.circle(outer, zone_inks[2]);
  mohr.circle(inner, zone_inks[0]);
  Point shared;
  for (const auto& [stress, name] : {std::pair{outer, "P_1"}, {inner, "P_2"}}) {
    shared = mohr.plane(stress, in_ground(line)).back();
    mohr.pole(stress);
    const Point pole = mohr.view(pole_of(stress));
    label(mohr.canvas, pole + 15 * unit(pole - mohr.view({stress.mean(), 0})) + Point{0, 4}, name);
  }
  mohr.canvas.line({mohr.view({outer.mean(), 0}), shared, mohr.view({inner.mean(), 0})},
                   {colour::red, 1.6});
  mohr.mark(outer.mean(), "s_1", -1);
  mohr.mark(inner.mean(), "s_2", 1);
  label(mohr.canvas, shared + Point{0, -9}, "T");

  Reply reply;
  reply.set("rise", inner.mean() - outer.mean(), 4, " c");
  reply.set("limit", 2 * turn, 4, " c");
  reply.panes = {
      {"sketch", sketch.document("The major stress on each side of a discontinuity")},
      {"mohr", mohr.canvas.document("Two Mohr circles that share the stress on the line")}};
  return reply;
}

Reply slip_lines_topic(const Request& request, Memory& /*memory*/) {
  const double phi = request.number("phi", 5, 45);
  const double theta = radians(request.number("theta", 0, 90));
  const Stress stress = leaning(1, std::sin(radians(phi)), theta);

  svg::Canvas sketch(request.width("sketch"), sketch_height);
  const Point middle{sketch.width() / 2, sketch_height / 2};
  sketch.rectangle({}, {sketch.width(), sketch_height}, {"none", 0, colour::soil});
  sketch.line({middle, middle + Point{0, 95}}, {colour::muted, 1, "none", "3 3"});
  sketch.line({middle - 70 * on_page(theta), middle + 70 * on_page(theta)}, {});
  draw_major(sketch, middle, theta, 70);

  MohrDiagram mohr(request.width("mohr"), 0, phi, stress);
  mohr.circle(stress, colour::ink);
  const Point pole = pole_of(stress);
  double half_angle = 0;
  for (const double side : {1, -1}) {
    // Each slip line is parallel to the chord from the pole to a point of contact.
    const Point touch = slip_point(stress, phi, -side);
    const Point chord = norm(touch - pole) > 1e-9 ? touch - pole : touch;
    half_angle = std::acos(std::abs(dot(unit(chord), in_ground(theta))));
    const char* ink = side > 0 ? colour::blue : colour::red;
    const char* name = side > 0 ? "α" : "β";
    const Point way = on_page(theta + side * half_angle);
    sketch.line({middle - 88 * way, middle + 88 * way}, {ink, 2.2});
    label(sketch, middle - 99 * way + Point{0, 5}, name);
    mohr.canvas.line(mohr.view({pole, touch}), {ink, 2.2});
    mohr.canvas.circle(mohr.view(touch), 3.5, {.fill = "white"});
    label(mohr.canvas, mohr.view(touch) + Point{-6, side > 0 ? 17.0 : -8.0}, name);
  }
  draw_sweep(sketch, middle, 44, theta + pi, theta + pi + half_angle, "ε");
  if (theta > 0.2) draw_sweep(sketch, middle, 36, 0, theta, "θ");
  mohr.pole(stress);
  label(mohr.canvas, mohr.view(pole) + 14 * unit(mohr.view(pole) - mohr.view({1, 0})) + Point{0, 4},
        "P");

  Reply reply;
  reply.set("epsilon", degrees(half_angle), 3, "°");
  reply.panes = {
      {"sketch", sketch.document("The two slip lines through a point, and the major stress")},
      {"mohr", mohr.canvas.document("Chords from the pole give the slip lines' directions")}};
  return reply;
}

}  // namespace slipline::lesson
