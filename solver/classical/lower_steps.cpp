// The steps that are stress fields of uniform zones.

#include <algorithm>

#include <slipline/classical/step_parts.hpp>
#include <slipline/classical/steps.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::classical {
namespace {

// More circles than this could not be told apart.
constexpr int most_named_zones = 9;
// Beyond so many zones, only those at the surface are drawn.
constexpr std::size_t most_drawn_zones = 700;

struct FanDraft : Draft {
  FanDraft(std::string id, std::string title, const Setting& given, const StressField& field)
      : Draft(std::move(id), std::move(title), Kind::lower, assess(field, given), given) {
    StressField drawn = field;
    std::erase_if(drawn, [&](const StressZone& zone) {
      return field.size() > most_drawn_zones &&
             std::ranges::none_of(zone.outline, [](Point corner) { return corner.y == 0; });
    });
    show_zones(drawn);
    step.stresses = field;
    std::vector<StressedZone>& zones = picture.working.zones;
    for (std::size_t i = zones.size(); i-- > 0;) {
      if (std::ranges::count(zones[i].outlines[0], right) > 0) fan.push_back(i);
    }
    for (std::size_t k = 0; k < fan.size(); ++k) {
      if (std::ssize(fan) > most_named_zones && k > 0 && k + 1 < fan.size()) continue;
      zones[fan[k]].name = std::to_string(k + 1);
      if (k + 1 < fan.size())
        picture.planes.push_back({fan[k], zones[fan[k]].outlines[0][1] - right});
    }
    if (setting.gamma > 0) picture.caption = "The weight adds γz to every normal stress.";
  }

  [[nodiscard]] const StressedZone& zone(std::size_t k) const {
    return picture.working.zones[fan[k]];
  }

  /// The zones that meet at the right edge, from the surface to the base.
  std::vector<std::size_t> fan;
};

}  // namespace

Step two_zone_step(const Setting& setting) {
  FanDraft d("two-zone", "Two zones", setting, stress_fan(setting, 1));
  const Formula level = symbol("σ_h", d.zone(0).stress.xx, "kPa");
  d.board.say(
      "An upright stress discontinuity below each edge, A and C, parts the ground beside the "
      "footing, zone 1, from the ground under it, zone 2. Neither has shear on a level plane.");
  const char* beside = "In zone 1 the surface sets σ_v = q, and yield lets σ_h rise to";
  const char* under =
      "σ_h acts on the discontinuity, so zone 2 has it too. There yield lets σ_v rise in its turn:";
  if (setting.phi == 0) {
    d.board.say("At yield a Mohr circle has the diameter 2c.");
    d.board.find(beside, {level, d.q + 2 * d.c});
    d.board.conclude(under, "≥", {d.q_u, level + 2 * d.c, d.q + 4 * d.c});
  } else {
    const Formula k_p = d.passive_ratio(d.board);
    const Formula cohesion = 2 * d.c * sqrt(k_p);
    d.board.find(beside, {level, k_p * d.q + cohesion});
    d.board.conclude(under, "≥",
                     {d.q_u, k_p * level + cohesion, pow(k_p, 2) * d.q + cohesion * (k_p + 1)});
  }
  const double size = 1.2 * setting.width;
  d.picture.angles = {{d.right, d.right + Point{size, 0}, d.right + Point{0, -size}, "90°"}};
  return d.finished({{-1.3 * size, -size}, {1.3 * size, 0}});
}

Step stress_fan_step(const Setting& setting, int discontinuities) {
  FanDraft d("stress-fan", "Fan of " + counted(discontinuities, "discontinuity", "discontinuities"),
             setting, stress_fan(setting, discontinuities));
  Blackboard& board = d.board;
  const Formula n = symbol("n", discontinuities);
  const Formula first = symbol("s_1", d.zone(0).stress.mean(), "kPa");
  const Formula rise = symbol("Δs", d.zone(1).stress.mean() - first.value, "kPa");
  const Formula turn = board.define(
      phrase(
          "From each edge fan n = {} discontinuities, with soil at yield between them. The major "
          "principal stress turns from level to upright, and each turns it by",
          discontinuities),
      "Δθ", pi_constant() / (2 * n), "°");
  const char* start = "Beside the footing, Mohr's circle has its centre at";
  if (setting.phi == 0) {
    board.find(start, {first, d.q + d.c});
    board.find(
        "The stress on a discontinuity lies on the circles of both its sides. Their radii to that "
        "point are both c, and 2Δθ apart, so their centres are apart by",
        {rise, 2 * d.c * sin(turn)});
    board.conclude(
        "After n such steps, the last circle reaches c beyond its centre:", "≥",
        {d.q_u, first + n * rise + d.c, d.q + (2 + 2 * n * sin(pi_constant() / (2 * n))) * d.c});
  } else {
    board.find(start, {first, (d.q + d.c * cos(d.phi)) / (1 - sin(d.phi))});
    const auto strength = [&](const char* name, std::size_t k) {
      return symbol(name, setting.c + d.zone(k).stress.mean() * std::tan(d.phi.value));
    };
    board.find(
        "The stress on a discontinuity lies on the circles of both its sides, whose radii are "
        "S cos φ, with S = c + s tan φ. By the cosine rule their centres are apart by",
        {rise, 2 * sqrt(strength("S_1", 0) * strength("S_2", 1)) * sin(turn)});
    const Formula lean = tan(d.phi) * sin(turn);
    const Formula ratio = board.define("So each discontinuity multiplies S by", "ρ",
                                       pow(lean + sqrt(1 + pow(lean, 2)), 2));
    const Formula k_p = d.passive_ratio(board);
    const Formula shift = d.c * cot(d.phi);
    board.conclude("After n such steps, under the footing,", "≥",
                   {d.q_u, (d.q + shift) * k_p * pow(ratio, n) - shift});
  }
  board.say("More discontinuities raise the bound towards the exact value.");
  const Point tip = d.zone(d.fan.size() - 1).outlines[0][1];
  const double depth = discontinuities == 1 ? 1.2 * setting.width : -3 * tip.y;
  if (discontinuities > 1) {
    d.letter(tip);
    d.picture.angles = {
        {d.left, d.right, tip, fmt::format("{:.3g}°", degrees(std::atan2(-tip.y, d.right.x)))}};
  }
  if (discontinuities == 1) return d.finished({{-1.3 * depth, -depth}, {1.3 * depth, 0}});
  return d.finished({{-depth / 3, -depth / 1.5}, {depth, 0}});
}

}  // namespace slipline::classical
