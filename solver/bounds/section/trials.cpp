#include <algorithm>

#include <slipline/factor/factor_rule.hpp>
#include <slipline/section/trials.hpp>

namespace slipline::bounds {
namespace {

constexpr int most_trials = 12;
// A mesh that has proved nothing is given up after so many trials near its estimate.
constexpr int most_near_trials = 5;
// A trial lies this far to the provable side of the estimate: at first, and then in gaps.
constexpr double first_margin = 0.01;
constexpr double later_margin = 0.1;
// λ F is as good as the root within this distance of the trial.
constexpr double near_enough = 0.15;
// A root that is known to this share of the gap needs no more trials.
constexpr double known_enough = 0.2;
// A λ beyond this share of its cap has met the cap.
constexpr double under_cap = 0.95;
// Over a shorter move the solver's noise would set the steepness, which is trusted within these.
constexpr double least_move = 0.01;
constexpr double least_steepness = 0.02;
constexpr double greatest_steepness = 100;

// What rounding to six digits may add to a gap.
constexpr double rounding_room = 3e-5;
// Estimates within the first share of the goal can close it on the same mesh. A mesh that is
// expected within the second is aimed at closing it.
constexpr double closing_width = 0.93;
constexpr double promising_width = 1.15;
// Of a width, the share that stands for a very little: a trial's margin, or a bound's least gain.
constexpr double sliver = 0.02;
// A blind mesh is tried this far below the mechanism's estimate.
constexpr double blind_margin = 0.1;

}  // namespace

void Track::start_mesh() { run_ = {estimate, !proved}; }

bool Track::next(double highest) {
  if (run_.is_done || run_.count >= most_trials) return false;
  run_.last_trial = trial;
  if (run_.count > 0)
    trial = estimate - sign_ * (run_.is_first ? first_margin : later_margin * gap_);
  trial = std::clamp(trial, std::log(least_safety), highest);
  return run_.count == 0 || trial != run_.last_trial;
}

void Track::learn(double lambda) {
  const double cap = std::log(greatest_step);
  const double excess = lambda > 0 ? std::clamp(std::log(lambda), -cap, cap) : -cap;
  const bool is_telling = std::abs(excess) < under_cap * cap;
  const double moved = trial - run_.last_trial;
  const double fall = run_.last_lambda - excess;
  if (run_.count++ > 0 && is_telling && std::abs(moved) > least_move && fall / moved > 0)
    steepness_ = std::clamp(fall / moved, least_steepness, greatest_steepness);
  run_.last_lambda = excess;
  (excess >= 0 ? run_.stands : run_.fails) = trial;
  estimate =
      trial + (is_telling ? std::clamp(excess / steepness_, -cap, cap) : run_.count * excess);
  const double unknown = run_.fails - run_.stands;
  if ((estimate < run_.stands || estimate > run_.fails || !is_telling) && unknown < HUGE_VAL)
    estimate = (run_.stands + run_.fails) / 2;
  const bool is_near = is_telling && std::abs(estimate - trial) < near_enough;
  run_.is_done =
      (is_near && (proved || run_.count >= most_near_trials)) || unknown < known_enough * gap_;
}

void Track::prove(double factor) {
  if (!proved || sign_ * factor > sign_ * *proved) proved = factor;
}

void Track::end_mesh(double highest, bool is_new_mesh) {
  estimate = std::min(estimate, highest);
  if (proved) estimate = sign_ * std::max(sign_ * estimate, sign_ * *proved);
  if (is_new_mesh)
    gain = run_.is_first ? 0 : std::max(sign_ * (estimate - run_.first_estimate), 0.0);
}

double Trials::goal() const { return std::max(std::log1p(gap) - rounding_room, gap / 2); }
double Trials::width() const { return std::max(high.estimate - low.estimate, 0.0); }
bool Trials::may_close() const { return width() < closing_width * goal(); }

// The narrowing is shared between the bounds as the last mesh shared it.
Trials Trials::aimed(double expected, bool is_blind) const {
  Trials next = *this;
  double& lower = next.low.trial = low.estimate - sliver * width();
  next.high.trial = high.estimate + sliver * width();
  if (is_blind) {
    lower = next.low.estimate = std::min(low.estimate, high.estimate - blind_margin);
  } else if (expected < promising_width * goal()) {
    const double share =
        (low.gain + sliver * goal()) / (low.gain + high.gain + 2 * sliver * goal());
    lower = low.estimate + share * (width() - expected) - (goal() - expected) / 2;
    lower = std::min(std::max(lower, high.estimate - 2 * width() - goal()), low.estimate + width());
    if (high.proved) lower = std::min(lower, *high.proved - goal());
    if (low.proved) lower = std::max(lower, *low.proved);
    next.high.trial = lower + goal();
  }
  return next;
}

}  // namespace slipline::bounds
