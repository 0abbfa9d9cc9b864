#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <slipline/classical/step_parts.hpp>

namespace slipline::classical {

Draft::Draft(std::string id, std::string title, Kind kind, const Assessment& assessment,
             const Setting& given_setting)
    : SoilSymbols(given_setting),
      setting(given_setting),
      step{std::move(id), std::move(title), kind, assessment.q, {}, assessment.violation},
      picture{on_uniform_ground({.width = setting.width, .roughness = setting.roughness},
                                {.c = setting.c, .phi = setting.phi, .gamma = setting.gamma},
                                setting.surcharge)},
      left{-setting.width / 2, 0},
      right{setting.width / 2, 0},
      width(symbol("B", setting.width, "m")),
      q_u(symbol("q_u", assessment.q, "kPa")) {
  // With φ = 0 every load has the form q + N c.
  if (setting.phi == 0 && setting.c > 0) step.factor = (step.q - setting.surcharge) / setting.c;
  letter(left);
  letter(right);
}

std::string Draft::letter(Point place) {
  std::vector<Letter>& letters = picture.working.letters;
  if (picture.working.letter_at(place).empty())
    letters.push_back({place, point_name(static_cast<int>(letters.size()))});
  return picture.working.letter_at(place);
}

std::string Draft::wedge_angle() {
  if (setting.phi == 0) return "45°";
  picture.caption = "β is 45° + φ/2.";
  return "β";
}

void Draft::show_blocks(const Mechanism& mechanism, bool is_symmetric) {
  constexpr std::size_t most_lettered = 9;
  step.mechanism = mechanism;
  Working& working = picture.working;
  Working whole = working_of(mechanism, setting);
  working.movers = std::move(whole.movers);
  working.loads = std::move(whole.loads);
  std::erase_if(working.loads, [&](const LoadWork& load) {
    return load.unit == 0 && std::abs(load.fixed) <= 1e-12 * step.q * setting.width;
  });
  picture.lists_one_side = is_symmetric;
  const auto is_listed = [&](const Polygon& outline) {
    return !is_symmetric || centroid(outline).x > -1e-9 * setting.width;
  };
  std::vector<Mover*> listed;
  for (Mover& mover : working.movers) {
    if (mover.is_body) continue;
    mover.name.clear();
    if (is_listed(mover.outlines[0])) listed.push_back(&mover);
  }
  if (listed.size() > most_lettered) listed = {listed.front(), listed.back()};
  for (std::size_t i = 0; i < listed.size(); ++i) {
    listed[i]->name = block_name(static_cast<int>(i));
    for (const Point corner : listed[i]->outlines[0]) letter(corner);
  }
  for (Slip& slip : whole.slips) {
    const auto [from, to] = std::pair{slip.line[0], slip.line[1]};
    if (from.y != 0 || to.y != 0) working.lines.push_back(slip.line);
    if ((is_symmetric && from.x + to.x <= 0) || slip.slip < 1e-12) continue;
    const auto [first, second] = std::minmax({working.letter_at(from), working.letter_at(to)});
    if (!first.empty()) slip.name = first + second;
    working.slips.push_back(slip);
  }
  std::stable_sort(working.slips.begin(), working.slips.end(),
                   [](const Slip& a, const Slip& b) { return a.name < b.name; });
}

void Draft::show_zones(const StressField& field) {
  step.stresses = field;
  for (const auto& [outline, stress] : field)
    picture.working.zones.push_back({"", {outline}, {}, stress, setting.c, setting.phi});
}

Step Draft::finished(const Polyline& subject) {
  Box box;
  box.add(subject);
  box.add({left, right});
  const double margin = 0.07 * std::max(box.width(), box.height());
  Working& working = picture.working;
  working.view = {box.low - Point{margin, margin}, box.high + Point{margin, 0}};
  for (StressedZone& zone : working.zones) {
    if (!zone.name.empty()) zone.place = middle_of(zone.outlines, working.view);
  }
  board.pictures = {std::move(picture)};
  for (const Chalk& line : board.lines) step.remarks.push_back(line.sentence());
  step.reasoning = in_units(step.remarks, Units::si);
  step.board = std::make_shared<const Blackboard>(std::move(board));
  return std::move(step);
}

Kind weightless_kind(const Setting& setting) {
  return setting.phi > 0 && setting.gamma > 0 ? Kind::lower : Kind::exact;
}

std::string counted(int count, const char* one, const char* many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

}  // namespace slipline::classical
