// The exercises' answers. The questions are in chapters/, under the same names.

#include <algorithm>
#include <cctype>
#include <functional>

#include <fmt/core.h>

#include <slipline/classical/exact.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/footing/capacity.hpp>
#include <slipline/lesson/drawing.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/model/uniform_ground.hpp>
#include <slipline/viz/figures/section.hpp>

namespace slipline::lesson {
namespace {

using fmt::format;
using input::Dimension;

constexpr double tolerance = 0.01;

struct Solution {
  double value = 0;
  Dimension dimension = Dimension::stress;
  std::vector<std::string> reasoning;
};

Solution from_step(const classical::Step& step) {
  Solution solution{step.q, Dimension::stress, step.reasoning};
  solution.reasoning.push_back(format("The answer is {:.4g} kPa.", step.q));
  return solution;
}

Solution clay_load() {
  const double q_u = classical::prandtl_solution({.c = 40, .surcharge = 18 * 1.5}).q_static;
  return {2 * q_u,
          Dimension::line_load,
          {format("The soil above the base gives q = 18 × 1.5 = 27 kPa, so q_u = 27 + (2 + π) × 40 "
                  "= {:.1f} kPa. On 2 m of width that is {:.0f} kN/m.",
                  q_u, 2 * q_u)}};
}

Solution buoyancy() {
  const Problem dry = on_uniform_ground({.width = 2}, {.phi = 35, .gamma = 17, .gamma_sat = 20});
  Problem flooded = dry;
  flooded.ground.water_depth = 0;
  const double before = converged(dry, {.digits = 4}).q_u;
  const double after = converged(flooded, {.digits = 4}).q_u;
  return {after / before,
          Dimension::number,
          {format("With c = q = 0 the capacity is proportional to the effective unit weight, which "
                  "falls from 17 to 20 − 9.81 kN/m³. Slip lines give {:.1f} and {:.1f} kPa: a "
                  "ratio of {:.3f}.",
                  before, after, after / before)}};
}

Solution vesic_factor() {
  const footing::Terms n = footing::bearing_factors(footing::method_named("vesic"), 30).value();
  return {
      n.gamma,
      Dimension::number,
      {format("N_q = {:.2f}, so N_γ = 2 × {:.2f} × tan 30° = {:.2f}. Without the tan φ it would "
              "be {:.2f}. The exact value for a rough base is {:.2f}.",
              n.q, n.q + 1, n.gamma, 2 * (n.q + 1),
              converged(on_uniform_ground({}, {.phi = 30, .gamma = 2}), {.digits = 4}).q_u)}};
}

Solution solution_of(const input::Entry& name) {
  const std::vector<std::function<Solution()>> solutions{
      [] { return from_step(classical::two_zone_step({.c = 25, .surcharge = 10})); },
      [] { return from_step(classical::three_blocks_step({.c = 25})); },
      clay_load,
      [] {
        return from_step(classical::shifted_origin_step({10, 25, 0, 20}));
      },
      buoyancy,
      vesic_factor};
  return solutions.at(
      name.choice({"two-zone", "three-blocks", "clay-load", "weightless", "buoyancy", "vesic"}))();
}

/// While the working is shown, what was typed stays but is not marked.
bool is_answered(const Request& request) { return request.has("answer") && !request.has("reveal"); }

/// A quantity, or a fraction of two plain numbers.
double value_of(const input::Entry& answer, Dimension dimension) {
  const std::size_t bar = answer.text.find('/');
  if (bar == std::string::npos) return answer.quantity(dimension);
  const input::Entry above{answer.text.substr(0, bar), answer.field};
  const input::Entry below{answer.text.substr(bar + 1), answer.field};
  if (!below.is_numeric()) return answer.quantity(dimension);
  const double divisor = below.quantity(Dimension::number);
  if (divisor == 0) answer.refuse("divides by zero");
  return above.quantity(Dimension::number) / divisor;
}

void judge(Reply& reply, const Request& request, bool right, const std::string& hint,
           const std::vector<std::string>& reasoning) {
  if (is_answered(request)) reply.words["verdict"] = right ? "Right." : "Not yet: " + hint;
  if (right || request.has("reveal")) reply.notes = reasoning;
}

struct Candidate {
  double width = 1;
  double depth = 0;
  std::optional<double> water_depth;
};

constexpr std::array<Candidate, 6> candidates{
    {{1, 0, {}}, {2, 0, {}}, {1, 1, {}}, {3, 0, 0}, {1, 1, 0}, {1, 1, 1}}};

// Sand with G_s = 2.7 and e = 0.7.
Problem on_sand(const Candidate& candidate) {
  constexpr double grains = 2.7;
  constexpr double voids = 0.7;
  Problem problem =
      on_uniform_ground({.width = candidate.width, .depth = candidate.depth},
                        {.phi = 45,
                         .gamma = water_unit_weight * grains / (1 + voids),
                         .gamma_sat = water_unit_weight * (grains + voids) / (1 + voids)});
  problem.ground.water_depth = candidate.water_depth;
  return problem;
}

svg::Canvas sketch(const Candidate& candidate, char letter, double width) {
  constexpr double metre = 26;
  constexpr double surface = 52;
  svg::Canvas canvas(width, 132);
  viz::draw_ground(canvas, surface, 104);
  if (candidate.water_depth) {
    const double y = surface + metre * *candidate.water_depth;
    canvas.rectangle({0, y}, {width, 104 - y}, {"none", 0, colour::zones[1], "", 0.5});
    canvas.line({{0, y}, {width, y}}, {colour::blue, 1.4});
    canvas.polygon({{12, y}, {7, y - 8}, {17, y - 8}}, {colour::blue, 1, "white"});
  }
  const Point corner{(width - metre * candidate.width) / 2, surface - 12};
  canvas.rectangle(corner, {metre * candidate.width, 12 + metre * candidate.depth},
                   {.fill = colour::footing});
  canvas.arrow({width / 2, 14}, {width / 2, corner.y}, {.width = 2});
  canvas.text({0, 24}, std::string{letter}, {.size = 16, .bold = true});
  canvas.text({width / 2, 120}, format("B = {:g} m, D = {:g} m", candidate.width, candidate.depth),
              {12, svg::Anchor::middle});
  return canvas;
}

std::string candidates_pane(double width) {
  constexpr double gap = 14;
  const std::size_t across = width > 760 ? 6 : width > 400 ? 3 : 2;
  const std::size_t rows = candidates.size() / across;
  const double each = (width + gap) / across - gap;
  svg::Canvas canvas(width, 132.0 * rows);
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const std::size_t row = i / across;
    canvas.place({(each + gap) * (i % across), 132.0 * row},
                 sketch(candidates[i], static_cast<char>('A' + i), each));
  }
  return canvas.document(
      "Six footings. A, B: on dry ground, 1 and 2 m wide. C: 1 m wide and deep, dry. D: 3 m wide, "
      "on flooded ground. E, F: as C, with water at the surface and at the base.");
}

}  // namespace

Reply exercise_topic(const Request& request, Memory& /*memory*/) {
  const Solution solution = solution_of(request.entry("exercise"));
  const double given =
      is_answered(request) ? value_of(request.entry("answer"), solution.dimension) : 0;
  Reply reply;
  judge(reply, request, std::abs(given / solution.value - 1) <= tolerance,
        given > solution.value ? "that is too high." : "that is too low.", solution.reasoning);
  return reply;
}

Reply ranking_topic(const Request& request, Memory& /*memory*/) {
  Reply reply;
  reply.panes["footings"] = candidates_pane(request.width("footings"));
  if (!request.has("answer") && !request.has("reveal")) return reply;

  const footing::Terms n = footing::bearing_factors(footing::method_named("vesic"), 45).value();
  const Soil sand = on_sand({}).ground.layers.front().soil;
  std::map<char, double> loads;
  std::map<char, std::string> lines;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const char letter = static_cast<char>('A' + i);
    const double width = candidates[i].width;
    const Problem problem = on_sand(candidates[i]);
    const UniformGround ground = uniform_ground(problem);
    loads[letter] = width * (ground.surcharge * n.q + ground.soil.gamma * width * n.gamma / 2);
    const double exact = width * converged(problem, {.digits = 5}).q_u;
    reply.set({letter}, exact, 4, " kN/m");
    lines[letter] = format(
        "{}: q = {:.2f} kPa and γ = {:.2f} kN/m³ give {:.0f} kN/m (slip lines: "
        "{:.0f}).",
        letter, ground.surcharge, ground.soil.gamma, loads[letter], exact);
  }
  const std::string letters = "ABCDEF";
  std::string order = letters;
  std::sort(order.begin(), order.end(), [&](char a, char b) { return loads[a] > loads[b]; });
  std::vector<std::string> reasoning{format(
      "The order is {}. Dry sand weighs {:.2f} kN/m³ and submerged sand {:.2f}; N_q = {:.1f} "
      "and N_γ = {:.1f}. The weight term’s load grows as B², so width outweighs water.",
      order, sand.gamma, sand.buoyant_weight(), n.q, n.gamma)};
  for (const char letter : order) reasoning.push_back(lines[letter]);

  std::string given;
  std::string hint;
  if (is_answered(request)) {
    const input::Entry answer = request.entry("answer");
    for (const unsigned char sign : answer.text) {
      if (std::isalnum(sign) != 0) given += static_cast<char>(std::toupper(sign));
    }
    if (!std::is_permutation(given.begin(), given.end(), letters.begin(), letters.end()))
      answer.refuse("must have each of the letters A to F once");
    const auto slip = std::adjacent_find(given.begin(), given.end(),
                                         [&](char a, char b) { return loads[a] < loads[b]; });
    if (slip != given.end()) hint = format("compare {} with {} again.", slip[0], slip[1]);
  }
  judge(reply, request, given == order, hint, reasoning);
  return reply;
}

}  // namespace slipline::lesson
