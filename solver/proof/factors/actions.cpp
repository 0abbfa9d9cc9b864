#include <algorithm>
#include <cmath>

#include <slipline/proof/factors/actions.hpp>

namespace slipline::proof {

const Meaning &load_meaning(), &weight_meaning(), &strength_meaning(), &kh_meaning();

const Meaning& meaning_of(Factor factor) {
  constexpr std::array meanings{load_meaning, weight_meaning, strength_meaning, kh_meaning};
  return meanings.at(static_cast<std::size_t>(factor))();
}

std::string_view name(Factor factor) { return meaning_of(factor).name; }

Actions actions_at(const Section& section, Factor factor, double value) {
  const Point gravity{section.kh, -1 - section.kv};
  Actions actions{gravity, 1, gravity, 1, 1};
  meaning_of(factor).apply(section, value, actions);
  return actions;
}

Actions carried_at(const Section& section, Factor factor, double value) {
  return actions_at(section, factor, meaning_of(factor).divides_strength ? 1 : value);
}

Actions unit_actions(const Section& section, Factor factor) {
  const Actions none = actions_at(section, factor, 0);
  const Actions one = actions_at(section, factor, 1);
  return {one.weight - none.weight, one.water - none.water, one.surcharge - none.surcharge,
          one.dead - none.dead, one.live - none.live};
}

double stress_of(const Section& section, const Actions& actions) {
  double gamma = 0;
  for (const Zone& zone : section.zones)
    gamma = std::max({gamma, zone.weight(false), zone.weight(true)});
  double stress = norm(actions.weight) * gamma * std::max(section.length, section.extent.height());
  const auto add = [&](double pressure) { stress = std::max(stress, std::abs(pressure)); };
  add(norm(actions.surcharge) * section.surcharge.value);
  for (const Pressure& pressure : section.pressures)
    add((pressure.dead ? norm(actions.surcharge) : actions.live) * pressure.value);
  for (const Block& body : section.bodies) {
    add(norm(actions.weight) * body.gamma * body.size);
    add((body.dead ? actions.dead : actions.live) * norm(body.force) / body.size);
  }
  for (const PointLoad& load : section.supports.loads)
    add((load.dead ? actions.dead : actions.live) * norm(load.force) / section.length);
  return stress;
}

bool may_be_negative(const Section& section, Factor factor) {
  return meaning_of(factor).is_on_live_loads &&
         std::ranges::none_of(section.bodies, &Block::is_footing) &&
         std::ranges::none_of(section.pressures,
                              [](const Pressure& one) { return !one.dead && one.value > 0; });
}

}  // namespace slipline::proof
