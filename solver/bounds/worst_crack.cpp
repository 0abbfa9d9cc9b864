#include <algorithm>
#include <map>

#include <slipline/bounds/deep_slide.hpp>
#include <slipline/bounds/worst_crack.hpp>
#include <slipline/model/section.hpp>

namespace slipline::bounds {
namespace {

// A trial's mechanism is then within about 1% of the truth.
constexpr double trial_gap = 0.04;
constexpr int trial_elements = 700;
constexpr double share_of_time = 0.05;  // for each trial
constexpr int scanned_places = 5;
constexpr int refinements = 3;
// A crack matters this far beyond the failure of whole ground, in widths of that failure.
constexpr double beyond_failure = 0.25;
// Nearer to a step or another trial than this share of its depth, a crack tells nothing new.
constexpr double least_distance = 0.1;

class CrackSearch {
 public:
  CrackSearch(const Problem& problem, const Options& options, const Solver& solver)
      : problem_(problem), options_(for_side_search(options, Clock::now())), solver_(solver) {
    options_.gap = std::max(options.gap, trial_gap);
    options_.max_elements = std::min(options.max_elements, trial_elements);
    options_.time_limit *= share_of_time;
  }

  double run() {
    const auto [from, to] = stretch_to_scan();
    for (int i = 0; i < scanned_places; ++i)
      try_near(from + (to - from) * i / (scanned_places - 1));
    if (tried_.empty())
      throw InputError::of("crack", "it can open nowhere in its range, which has no bare soil")
          .at("/crack");
    for (int i = 0; i < refinements && tried_.size() > 1; ++i) try_near(next_place());
    return worst()->first;
  }

 private:
  using Trial = std::map<double, double>::const_iterator;

  /// Of the range, what lies over the failure of the ground with no crack, or next to it.
  [[nodiscard]] std::pair<double, double> stretch_to_scan() const {
    Problem whole = problem_;
    whole.crack.reset();
    Box box = section_.extent;
    const std::optional<Failure> failure = deepest_of(whole, options_, solver_).failure;
    if (failure && !failure->is_skin) box = failure->place;
    const double margin = beyond_failure * std::max(box.width(), section_.length);
    return {std::clamp(box.low.x - margin, range_.first,
                       std::max(range_.first, range_.second - 4 * margin)),
            std::clamp(box.high.x + margin, std::min(range_.second, range_.first + 4 * margin),
                       range_.second)};
  }

  /// It steps aside from a place where no crack can open.
  void try_near(double x) {
    for (const double step : {0, 1, -1, 4, -4}) {
      Problem trial = problem_;
      const double at = std::clamp(x + step * closest_, range_.first, range_.second);
      const auto next = tried_.upper_bound(at - closest_ / 2);
      if (next != tried_.end() && next->first < at + closest_ / 2) return;
      trial.crack.value().at = at;
      if (Section(trial).supports.crack() == nullptr) continue;
      const Result result = deepest_of(trial, options_, solver_);
      const bool fails =
          has_no_collapse_load(result.status) && result.status != Status::never_fails;
      tried_[at] = fails ? -HUGE_VAL : result.bracket.upper.value_or(HUGE_VAL);
      return;
    }
  }

  [[nodiscard]] Trial worst() const {
    return std::ranges::min_element(tried_, {}, [](const auto& trial) { return trial.second; });
  }

  /// The foot of the parabola through the worst trial and its neighbours, if that is a new place;
  /// or else halfway to the further neighbour.
  [[nodiscard]] double next_place() const {
    const auto middle = worst();
    const auto before = middle == tried_.begin() ? middle : std::prev(middle);
    const auto after = std::next(middle) == tried_.end() ? middle : std::next(middle);
    const double left = before->first - middle->first;
    const double right = after->first - middle->first;
    const double rise_left = (before->second - middle->second) * right;
    const double rise_right = (after->second - middle->second) * left;
    const double step = (rise_left * right - rise_right * left) / (2 * (rise_left - rise_right));
    if (std::isfinite(step) && std::abs(step) > closest_) return middle->first + step;
    return middle->first + (-left > right ? left : right) / 2;
  }

  const Problem& problem_;
  Options options_;
  const Solver& solver_;
  Section section_{problem_};
  std::pair<double, double> range_ = crack_range(problem_.crack.value(), section_);
  double closest_ = least_distance * problem_.crack.value().depth;
  std::map<double, double> tried_;  ///< The upper bound at each place.
};

}  // namespace

Problem with_worst_crack(const Problem& problem, const Options& options, const Solver& solver) {
  Problem cracked = problem;
  if (std::optional<Crack>& crack = cracked.crack; crack && !crack->at)
    crack->at = crack->from && crack->from == crack->to
                    ? *crack->from
                    : CrackSearch(problem, options, solver).run();
  return cracked;
}

}  // namespace slipline::bounds
