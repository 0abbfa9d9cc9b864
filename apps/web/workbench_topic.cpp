// Chapter 9: any problem that `slipline solve` takes.

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <slipline/characteristics/reduction.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/lesson/drawing.hpp>
#include <slipline/lesson/probe.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/figures/section.hpp>
#include <slipline/viz/figures/slip_line_figure.hpp>
#include <slipline/vtk/packing.hpp>

namespace slipline::lesson {
namespace {

using characteristics::Field;
using characteristics::Options;
using characteristics::Result;

constexpr int draft_digits = 3;

// The command that gives the same answer.
std::string command(const Request& request, const Options& options) {
  const std::set<std::string> zero_by_default{"c",           "c_gradient", "depth", "gamma",
                                              "inclination", "kh",         "phi",   "surcharge"};
  std::string text = "slipline solve";
  for (const auto& [name, value] : request.values) {
    if (!request.has(name) || name == "x" || name == "y" || name == "prove" || name == "digits")
      continue;
    if (value == "0" && zero_by_default.contains(name)) continue;
    const bool bare = value.find_first_of(" '") == std::string::npos;
    text += fmt::format(" {0} {2}{1}{2}", flag_spelling(name), value, bare ? "" : "\"");
  }
  return text +
         fmt::format(" --digits {}{}", *options.digits, options.prove ? " --prove" : " --no-prove");
}

// It depends on the width alone, so the controls below stay under the pointer.
double net_height(double width) {
  return viz::headroom + std::round(std::min(170.0, width / 4.5)) + 16;
}

std::string message_pane(double width, const std::string& text) {
  svg::Canvas canvas(width, net_height(width));
  canvas.text({width / 2, canvas.height() / 2}, text, {13, svg::Anchor::middle, colour::muted});
  return canvas.document(text);
}

// The strength on the slip lines at a depth, with Davis's reduction if the solver made it.
Soil acting_strength(const Problem& problem, double depth) {
  const Soil& soil = problem.ground.layers.front().soil;
  const double phi = characteristics::reduce(problem).medium.phi;
  const double share = soil.phi > 0 ? std::tan(phi) / std::tan(radians(soil.phi)) : 1;
  return {.c = share * (soil.c + soil.c_gradient * depth), .phi = degrees(phi)};
}

// `side` is 1 where the ground moves to the right.
std::string mohr_pane(double width, const Stress& stress, const Soil& strength, double side) {
  const double minor = stress.mean() - stress.radius();
  const bool far_from_origin = minor > 3 * stress.radius();
  MohrDiagram mohr(width, strength.c, strength.phi, stress,
                   far_from_origin ? minor - stress.radius() : std::min(0.0, minor));
  mohr.circle(stress, colour::ink, 1.5);
  const Point pole = mohr.view(pole_of(stress));
  for (const double family : {-1, 1}) {
    const char* ink = family < 0 ? colour::blue : colour::red;
    const Point touch = mohr.view(slip_point(stress, strength.phi, family * side));
    const Point centre = mohr.view({stress.mean(), 0});
    // The chord, which becomes the tangent as its ends meet.
    const Point along = norm(touch - pole) > 1    ? unit(touch - pole)
                        : norm(pole - centre) > 0 ? perpendicular(unit(pole - centre))
                                                  : Point{};
    mohr.canvas.line({pole - 14 * along, touch + 14 * along}, {ink, 2});
    mohr.canvas.circle(touch, 3, {ink, 1, ink});
    label(mohr.canvas, touch + 22 * along + Point{0, 4}, family < 0 ? "α" : "β",
          svg::Anchor::middle, ink);
  }
  mohr.mark(minor, "σ_3", -1);
  mohr.mark(stress.mean() + stress.radius(), "σ_1", 1);
  mohr.canvas.circle(pole, 5, {colour::ink, 1.6, "white"});
  const Point aside{stress.xx < stress.yy ? -16.0 : 16.0,
                    stress.xy < -0.1 * stress.radius() ? 23.0 : -12.0};
  label(mohr.canvas, pole + aside, "pole");
  return mohr.canvas.document("Mohr's circle at the probe, with its pole and the slip planes");
}

void add_probe(Reply& reply, const Request& request, const Problem& problem, const Field& field) {
  const Point at{field.width * request.number("x", -1e3, 1e3),
                 field.base_y + field.width * request.number("y", -1e3, 1e3)};
  const std::optional<Probe> found = probe(field, at);
  const double width = request.width("mohr");
  if (!found) {
    reply.panes["mohr"] = message_pane(width, "The probe is outside the failure zone.");
  } else if (found->moves_with_footing && problem.footing->shape == Shape::circle) {
    reply.panes["mohr"] = message_pane(width, "Stress in the rigid cone is not determined.");
  } else {
    const Stress& stress = found->stress;
    const bool moves_aside = found->moves_with_footing && field.footing_velocity.x != 0;
    const double side = moves_aside ? field.footing_velocity.x : at.x;
    reply.panes["mohr"] =
        mohr_pane(width, stress, acting_strength(problem, -at.y), side < 0 ? -1 : 1);
    reply.set("x", at.x / field.width, 3);
    reply.set("y", (at.y - field.base_y) / field.width, 3);
    reply.set("major", stress.mean() + stress.radius(), 3, " kPa");
    reply.set("minor", stress.mean() - stress.radius(), 3, " kPa");
  }
}

std::string contact_pane(double width, const Field& field, double q_u, bool circle) {
  Polyline pressure = field.contact_pressure;
  const auto right =
      std::find_if(pressure.begin(), pressure.end(), [](Point p) { return p.x > 0; });
  const bool has_cone = circle && right != pressure.end() && right->x > 0.02 * field.width;
  if (has_cone) pressure.insert(right, {0, NAN});
  const double edge = field.width / 2;
  const svg::Plot plot{
      .x = {"x (m)", -edge, edge},
      .y = {.low = 0},
      .series = {{"", {{-edge, q_u}, {edge, q_u}}, {colour::ink, 1, "none", "4 3"}},
                 {"", pressure, {colour::blue, 2.2}}},
      .width = width,
      .height = 240};
  svg::Canvas canvas = headed(plot, "Contact pressure (kPa)");
  label(canvas, plot.pixel({edge, q_u}) + Point{4, 4}, "q_u", svg::Anchor::start);
  if (has_cone) label(canvas, plot.pixel({0, 0}) - Point{0, 12}, "not determined over the cone");
  return canvas.document("Contact pressure along the base");
}

void add_net(Reply& reply, double width, const Problem& problem, const Result& result) {
  const Field& field = result.field.value();
  svg::Canvas canvas(width, net_height(width));
  const svg::View view(viz::extent(field), {10, viz::headroom},
                       {width - 20, canvas.height() - viz::headroom - 16});
  viz::draw_ground(canvas, viz::headroom, canvas.height());
  viz::draw_net(canvas, view, field);
  viz::draw_footing(canvas, view, field.width, field.base_y,
                    problem.ground.surcharge > 0 || problem.footing->depth > 0,
                    {problem.load.inclination, result.load_eccentricity.value_or(0)});
  reply.panes["net"] = canvas.document("The slip-line net");
  reply.frame = Frame{view({0, field.base_y}), view.scale() * field.width};
}

// What `slipline solve --out` writes, zipped and in base 64.
std::string scene_archive(const Problem& problem, const Options& options, const Result& result) {
  if (!result.field)
    throw InputError(fmt::format("There is no net for ParaView: {}.", viz::why_no_net(result)));
  commands::Request request{.problem = problem};
  request.entries["digits"] = {std::to_string(options.digits.value()), "digits"};
  request.entries[options.prove ? "prove" : "no_prove"] = {};
  request.entries["out"] = {};  // so that the one solve keeps its field
  return vtk::base64(commands::zipped(commands::solve_command().answer(request, {}), {}));
}

}  // namespace

Reply workbench_topic(const Request& request, Memory& memory) {
  const Problem problem = request.problem();
  const Shape shape = problem.footing->shape;
  const Options asked{request.has("digits")
                          ? request.entry("digits").integer(1, characteristics::most_digits)
                          : characteristics::default_digits(shape),
                      request.has("prove"), true};
  const Options options =
      request.draft ? Options{std::min(*asked.digits, draft_digits), false, true} : asked;
  const Result& result = memory.solved(command(request, options), problem, options);

  Reply reply;
  reply.set("q_u", result.q_u, *options.digits, " kPa");
  if (!result.no_strength) {
    reply.numbers["error_estimate"] = {result.error_estimate,
                                       fmt::format("{:.0e}", result.error_estimate)};
  }
  reply.set("zone_depth", result.depth, 3, " m");
  reply.set("zone_reach", result.reach, 3, " m");
  if (result.water_pressure > 0) reply.set("water_pressure", result.water_pressure, 4, " kPa");
  reply.words = {{"proof", result.is_estimate ? "estimate" : std::string(name(result.proof))},
                 {"mechanism", result.mechanism},
                 {"command", command(request, asked)}};
  reply.notes = input::likely_slips(problem);
  reply.notes.insert(reply.notes.end(), result.notes.begin(), result.notes.end());
  if (request.widths.contains("download"))
    reply.panes["download"] = viz::slip_line_figure(problem, result, *options.digits);
  if (request.widths.contains("scene"))
    reply.panes["scene"] = scene_archive(problem, options, result);

  if (!result.field) {
    reply.panes["net"] =
        message_pane(request.width("net"), fmt::format("No net: {}.", viz::why_no_net(result)));
    return reply;
  }
  add_net(reply, request.width("net"), problem, result);
  add_probe(reply, request, problem, *result.field);
  reply.panes["contact"] =
      contact_pane(request.width("contact"), *result.field, result.q_u, shape == Shape::circle);
  return reply;
}

}  // namespace slipline::lesson
