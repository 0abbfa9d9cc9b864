#include <algorithm>

#include <slipline/classical/mechanism.hpp>
#include <slipline/classical/working.hpp>
#include <slipline/mesh/sides.hpp>

namespace slipline::classical {

Working working_of(const Mechanism& mechanism, const Setting& setting) {
  const proof::Strength soil = proof::strength_of({{.c = setting.c, .phi = setting.phi}});
  Working working;
  LoadWork weight{"the weight of the blocks"};
  LoadWork surcharge{"the surcharge"};
  std::vector<const Polygon*> outlines;
  for (const Block& block : mechanism.blocks) {
    working.movers.push_back(
        {block_name(static_cast<int>(outlines.size())), {block.outline}, block.motion});
    outlines.push_back(&block.outline);
    weight.fixed -= setting.gamma * signed_area(block.outline) * block.motion.velocity.y;
  }
  const auto footing = static_cast<int>(working.movers.size());
  working.movers.push_back({"footing", {}, mechanism.footing, true});

  for (const Side& side : sides_of(outlines)) {
    const Point own = mechanism.blocks[side.left].motion.velocity;
    const bool on_top = !side.right && side.from.y == 0 && side.to.y == 0;
    const bool on_base =
        on_top && std::max(std::abs(side.from.x), std::abs(side.to.x)) <= setting.width / 2;
    if (on_top && !on_base) {
      surcharge.fixed -= setting.surcharge * side.length() * own.y;
      continue;
    }
    const int right = on_base ? footing : side.right ? static_cast<int>(*side.right) : at_rest;
    const Point other = right == at_rest ? Point{} : working.movers[right].motion.velocity;
    Slip& slip = working.slips.emplace_back(
        slip_on({side.from, side.to}, other - own, *soil, {on_base ? setting.roughness : 1}));
    slip.left = static_cast<int>(side.left);
    slip.right = right;
  }
  working.loads = {
      {"the footing's load", 0, -mechanism.footing.velocity.y * setting.width}, surcharge, weight};
  return working;
}

Assessment assess(const Mechanism& mechanism, const Setting& setting) {
  Assessment result;
  for (const Block& block : mechanism.blocks) {
    if (!(signed_area(block.outline) > 0) || block.motion.spin != 0) result.violation = HUGE_VAL;
  }
  const Working working = working_of(mechanism, setting);
  const auto speed = [&](int mover) {
    return mover == at_rest ? 0 : norm(working.movers[mover].motion.velocity);
  };
  double base_covered = 0;
  for (const Slip& slip : working.slips) {
    const double misfit = std::abs(slip.closing()) / (1 + speed(slip.left) + speed(slip.right));
    result.violation = std::isnan(misfit) ? HUGE_VAL : std::max(result.violation, misfit);
    if (slip.right != at_rest && working.movers[slip.right].is_body) base_covered += slip.length;
  }
  result.violation = std::max(result.violation, std::abs(base_covered / setting.width - 1));
  double work = working.dissipation();
  for (const LoadWork& load : working.loads) work -= load.fixed;
  result.q = work / working.loads.front().unit;
  return result;
}

}  // namespace slipline::classical
