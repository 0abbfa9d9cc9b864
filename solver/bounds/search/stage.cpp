#include <algorithm>
#include <cmath>
#include <numeric>

#include <slipline/conic/cbf.hpp>
#include <slipline/search/stage.hpp>

namespace slipline::bounds {
namespace {

// Each bound rests on one side of its program. The other side only guides the search.
constexpr double loose = 1e-2;
// The first guess at the load may be this much too high without loss of accuracy.
constexpr double objective_floor = 1e-3;
// The far boundary matters once the work beside it is this share of the gap, or this of the whole.
constexpr double outlying_share = 0.3;
constexpr double greatest_outlying_share = 0.1;
constexpr double activity_beside_gap = 0.25;

// Of the number of elements, from one mesh to the next.
constexpr double usual_growth = 2;
constexpr double greatest_growth = 2.3;
// The gap's fall is trusted this many meshes ahead.
constexpr int most_planned_meshes = 3;

double sum_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

}  // namespace

double Stage::usual_rate() const { return 1.5; }

double Stage::growth_towards(double needed, double /*affordable*/) const {
  const double steps = std::ceil(std::log(needed) / std::log(greatest_growth));
  return steps <= most_planned_meshes ? std::pow(needed, 1 / steps) : usual_growth;
}

conic::Options options_for_stress(const Effort& effort, int degree) {
  return {.gap = effort.gap,
          .objective_floor = objective_floor,
          .primal = proof::field_tolerance / 15 / degree,
          .dual = loose,
          .proximal = 0.05,
          .should_stop = effort.should_stop};
}

conic::Options options_for_mechanism(const Effort& effort) {
  return {.gap = effort.gap,
          .objective_floor = objective_floor,
          .primal = loose,
          .dual = proof::field_tolerance / 300,
          .proximal = 3e-4,
          .should_stop = effort.should_stop};
}

std::string text_of(Bound bound, const conic::Program& program, double load_scale) {
  return conic::to_cbf(program,
                       bound == Bound::lower
                           ? "Lower bound: the largest load of a stress field"
                           : "Upper bound, in dual form: the multipliers are velocities",
                       -load_scale);
}

std::optional<double> proved_by(const proof::Work& work, double& load) {
  load = work.resistance / work.unit_work;
  const proof::Verdict verdict = verify(load, work);
  return verdict.valid() ? std::optional(verdict.bound) : std::nullopt;
}

bool Indicators::is_confined(std::optional<double> gap,
                             const std::function<bool(int)>& is_outlying) const {
  double outlying = 0;
  for (int i = 0; i < std::ssize(shear_power); ++i) outlying += is_outlying(i) ? shear_power[i] : 0;
  const double share = std::min(outlying_share * gap.value_or(1), greatest_outlying_share);
  return (upper_status == conic::Status::optimal && outlying > share * sum_of(shear_power)) ||
         (lower_status != conic::Status::stalled && activity_beyond > share / 3 * sum_of(activity));
}

// The gap is zero where nothing moves, though the mesh there may hold the stress field back, so the
// lower bound's own activity has a say.
std::vector<double> Indicators::errors(const std::vector<double>& gaps,
                                       double weight_of_activity) const {
  std::vector<double> total(std::max(activity.size(), shear_power.size()));
  const auto add_shares = [&](const std::vector<double>& values, double weight) {
    const double whole = sum_of(values);
    if (!(whole > 0 && std::isfinite(whole))) return;
    for (std::size_t i = 0; i < values.size(); ++i) total[i] += weight * values[i] / whole;
  };
  add_shares(activity, gaps.empty() ? weight_of_activity : activity_beside_gap);
  add_shares(gaps.empty() ? shear_power : gaps, 1);
  return total;
}

}  // namespace slipline::bounds
