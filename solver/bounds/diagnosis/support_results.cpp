#include <algorithm>

#include <slipline/diagnosis/failure.hpp>
#include <slipline/diagnosis/support_results.hpp>
#include <slipline/model/section.hpp>
#include <slipline/proof/supports/report.hpp>

namespace slipline::bounds {
namespace {

// Of the mechanism's typical speed. Less is the noise of the cone solver or the mesh.
constexpr double least_yield = 0.02;

void take_forces(const Support& support, const proof::SupportForces& forces, SupportResult& found) {
  const bool is_wall = support.kind == Support::Kind::wall;
  double force = is_wall ? 0 : std::abs(forces.in_link);
  double moment = 0;
  for (const proof::SupportForces::Cut& cut : forces.along) {
    force = std::max(force, std::abs(cut.force));
    moment = std::max(moment, std::abs(cut.moment));
    if (found.along.empty() || found.along.back().place != cut.place ||
        found.along.back().force != support.spacing * cut.force)
      found.along.push_back({cut.place, support.spacing * cut.force, cut.moment});
  }
  if (support.kind == Support::Kind::prop) found.along = {{support.whole.from, forces.in_link}};
  found.force = support.spacing * force;
  if (is_wall) found.moment = moment;
}

}  // namespace

std::vector<SupportResult> supports_in(const Problem& problem, const Result& result) {
  if (!has_supports(problem)) return {};
  const Section section(problem);
  std::vector<proof::SupportForces> forces;
  std::vector<proof::SupportYield> yields;
  if (result.stress) forces = proof::support_forces(problem, *result.stress);
  if (result.velocity) yields = proof::support_yields(problem, *result.velocity);
  std::vector<SupportResult> all;
  for (std::size_t i = 0; i < section.supports.all.size(); ++i) {
    const Support& support = section.supports.all[i];
    if (support.is_plate || support.kind == Support::Kind::crack) continue;
    SupportResult& found = all.emplace_back(SupportResult{support.name, name(support.kind)});
    if (i < forces.size()) take_forces(support, forces[i], found);
    if (i >= yields.size()) continue;
    yields[i][SupportLimit::none] = least_yield * typical_speed(result.velocity.value());
    const auto& speeds = yields[i].speeds;
    found.limit =
        name(static_cast<SupportLimit>(std::ranges::max_element(speeds) - speeds.begin()));
  }
  return all;
}

}  // namespace slipline::bounds
