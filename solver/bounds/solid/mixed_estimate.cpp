#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>
#include <vector>

#include <slipline/search/search.hpp>
#include <slipline/solid/mixed_estimate.hpp>
#include <slipline/solid/upper_bound.hpp>

namespace slipline::bounds {
namespace {

using solid::Fresh;

// The last mesh takes three to five seconds. The one before has this share of its cells, unless the
// first is nearly as large.
constexpr int last_cells = 2800;
constexpr double share_before_last = 1.0 / 3;
constexpr double least_growth = 1.5;
// As with this gap between bounds, the region must grow if its edge does 3% of the work.
constexpr double gap_for_region = 0.1;
// The least error that is claimed: two meshes may agree by chance.
constexpr double aim = 0.03;
constexpr double solver_gap = 1e-3;
constexpr double solver_residual = 1e-4;

int size_after(int size) {
  const double least = least_growth * size;
  const double before_last = share_before_last * last_cells;
  return static_cast<int>(least < before_last ? before_last : std::max<double>(least, last_cells));
}

class Estimator {
 public:
  Estimator(const Problem& problem, const Options& options, const solid::Guide& guide)
      : options_(options),
        mesher_(problem, {.gap = aim, .interrupted = options.interrupted}, guide, 2, true) {}

  /// Gives the loads of ever finer meshes of one region, until one cannot be solved.
  void run(std::vector<double>& loads) {
    std::optional<Fresh> next = mesher_.first();
    scale_ = next->region.section.rough_load();
    for (int size = 0; next;) {
      const Fresh fresh = *std::exchange(next, std::nullopt);
      const solid::MeshedRegion meshed(fresh.region, fresh.mesh, scale_, Bound::upper);
      const std::optional<solid::Kinematics> motion = solve(meshed);
      if (!motion) break;
      loads.push_back(scale_);
      const Indicators found{.upper_status = conic::Status::optimal,
                             .shear_power = shear_power_by_cell(meshed, *motion)};
      next = mesher_.enlarged(meshed, found, gap_for_region);
      if (next) {
        loads.clear();
        size = 0;
      } else if (size < last_cells) {
        size = size_after(std::max(size, fresh.mesh.size()));
        next =
            mesher_.finer(fresh.region.section.enlargement(), size, {fresh.mesh, found.errors({})});
      }
      if (next) next->region = mesher_.fitted(std::move(next->region), motion->demands, aim);
    }
  }

 private:
  [[nodiscard]] bool should_stop() const {
    return (options_.interrupted && options_.interrupted()) ||
           for_side_search(options_, start_).time_limit <= 0;
  }

  /// Leaves the load in scale_.
  std::optional<solid::Kinematics> solve(const solid::MeshedRegion& meshed) {
    conic::Options options = options_for_mechanism({solver_gap, [this] { return should_stop(); }});
    options.dual = solver_residual;
    options.factoring = {.is_solid = true, .largest_factor = options_.max_memory / 4};
    solid::UpperBound mixed(meshed, 2, solid::FlowRule::in_the_mean);
    const conic::Solution solution = conic::solve(std::move(mixed.program), options);
    if (solution.status != conic::Status::optimal || solution.dual_objective >= 0)
      return std::nullopt;
    scale_ *= -solution.dual_objective;
    return mixed.read(solution);
  }

  const Options& options_;
  solid::Mesher mesher_;
  Clock::time_point start_ = Clock::now();
  double scale_ = 0;
};

}  // namespace

std::optional<Estimate> mixed_estimate(const Problem& problem, const Options& options,
                                       const solid::Guide& guide) {
  std::vector<double> loads;
  // If the memory or the solver fails, the coarser meshes may still serve.
  static_cast<void>(guarded([&] { Estimator(problem, options, guide).run(loads); }));
  if (loads.size() < 2) return std::nullopt;
  const double change = std::abs(loads[loads.size() - 2] / loads.back() - 1);
  return Estimate{loads.back(), std::max(aim, change), true};
}

}  // namespace slipline::bounds
