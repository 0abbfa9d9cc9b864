#include <algorithm>
#include <cmath>
#include <future>
#include <stdexcept>

#include <slipline/bracket/rounding.hpp>
#include <slipline/conic/ordering.hpp>
#include <slipline/model/threads.hpp>
#include <slipline/search/search.hpp>

namespace slipline::bounds {
namespace {

// Of the number of elements, from one mesh to the next. Less than the first is no growth.
constexpr double no_growth = 1.02;
constexpr double least_growth = 1.25;
// Falling just short of the gap costs a whole mesh more, and running out of time wastes one.
constexpr double gap_margin = 1.08;
constexpr double time_margin = 1.1;
// The gap falls as a power of the size. That is measured over this growth, and trusted down to
// this.
constexpr double telling_growth = 2.5;
constexpr double least_rate = 0.7;
// So many meshes show that nothing improves, and so many that a bound is not to be had.
constexpr int most_idle_meshes = 8;
constexpr int most_vain_meshes = 3;
// However short the time limit, the first mesh gets this many seconds.
constexpr double first_mesh_time = 1;

// Digits far beyond the mesh's own gap are of no use, and those beyond the fifth are dear.
double solver_gap(double mesh_gap) {
  return std::clamp(std::max(mesh_gap / 20, std::min(mesh_gap / 4, 2e-5)), 1e-6, 2e-3);
}

}  // namespace

std::optional<Ending> guarded(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const std::bad_alloc&) {
    return Ending{Status::out_of_memory, cause::OutOfMemory{}};
  } catch (const conic::FactorisationError& error) {
    return Ending{Status::solver_error, cause::SolverFault{error.what()}};
  } catch (const std::invalid_argument& error) {  // a program that is malformed
    return Ending{Status::solver_error, cause::SolverFault{error.what()}};
  }
}

Options for_side_search(Options options, Clock::time_point start) {
  options.time_limit -= std::chrono::duration<double>(Clock::now() - start).count();
  options.export_programs = false;
  options.on_progress = nullptr;
  return options;
}

Search::Search(std::unique_ptr<Stage> first, Clock::time_point start)
    : stage_(std::move(first)), start_(start) {}

Attempt Search::attempt(const Task& task, Bound bound, const ConeSolver& solve) {
  const Effort effort{solver_gap(previous_gap_),
                      [&] { return reason_to_stop(task.options).has_value(); }, solve};
  Attempt found;
  if (effort.should_stop()) return found;
  const auto fault = guarded([&] { found = stage_->attempt(bound, effort); });
  return fault ? Attempt{.ending = fault} : found;
}

void Search::step(const Task& task) {
  auto lower = std::async(stage_->is_large() ? std::launch::deferred : alongside,
                          [&] { return attempt(task, Bound::lower); });
  const Attempt upper = attempt(task, Bound::upper);
  advance(task, awaited(lower, task.options), upper);
}

void Search::advance(const Task& task, const Attempt& lower, const Attempt& upper) {
  if (const auto& ending = upper.ending ? upper.ending : lower.ending)
    return end(ending->status, ending->diagnosis);
  const bool improved = keep_best(lower, upper);
  if (best().bracket.is_crossed()) {
    outcome_ = {};
    lower_ = upper_ = {};
    return end(Status::solver_error, cause::CrossedBounds{});
  }
  if (lower.obstacle.index() != 0) obstacle_ = lower.obstacle;
  if (improved && task.options.on_progress) task.options.on_progress(best().bracket);
  is_first_ = false;
  judge(task, lower);
  if (is_finished_) return;
  idle_ = improved ? 0 : idle_ + 1;
  const auto guide = [](const Attempt& one) { return one.estimate ? one.estimate : one.load; };
  const auto fault = guarded([&] {
    choose_mesh(task.options, Bracket{guide(lower), guide(upper)}.gap());
  });
  if (fault) end(fault->status, fault->diagnosis);
  mesh_started_ = elapsed();
}

Outcome Search::finish(const Task& task) && {
  while (!is_finished_) step(task);
  Result& result = outcome_.result;
  if (has_no_collapse_load(result.status))
    return {{.status = result.status, .velocity = std::move(result.velocity)}};
  if (!lower_.load && outcome_.diagnosis.index() == 0) outcome_.diagnosis = obstacle_;
  if (task.options.export_programs && lower_.stage)
    result.lower_program = lower_.stage->program_text(Bound::lower);
  if (task.options.export_programs && upper_.stage)
    result.upper_program = upper_.stage->program_text(Bound::upper);
  return std::move(outcome_);
}

void Search::end(Status status, Diagnosis diagnosis) {
  outcome_.result.status = status;
  outcome_.diagnosis = std::move(diagnosis);
  is_finished_ = true;
}

/// True if either bound has improved.
bool Search::keep_best(const Attempt& lower, const Attempt& upper) {
  Result& result = outcome_.result;
  Bracket& bracket = result.bracket;
  const Bracket before = bracket;
  if (lower.load > lower_.load) {
    lower_ = {lower.load, stage_, stage_->hand_over(Bound::lower, result)};
    bracket.lower = rounded_down(lower.load.value());
  }
  if (upper.load && *upper.load < upper_.load.value_or(HUGE_VAL)) {
    upper_ = {upper.load, stage_, stage_->hand_over(Bound::upper, result)};
    bracket.upper = rounded_up(*upper.load);
  }
  bracket.elements = std::max(lower_.elements, upper_.elements);
  return bracket.lower != before.lower || bracket.upper != before.upper;
}

void Search::judge(const Task& task, const Attempt& lower) {
  const Options& options = task.options;
  const double ceiling = upper_.load.value_or(HUGE_VAL);
  if (task.load_cap ? lower_.load && lower_.load <= task.load_cap : gap() <= options.gap)
    return end(Status::converged);
  if (const auto reason = reason_to_stop(options)) return end(*reason);
  if (ceiling < range_.least) return end(Status::no_strength);
  if (task.enough && task.enough(best(), {stage_->elements(), elapsed() / options.time_limit}))
    return end(Status::stalled);
  if (lower_.load > range_.greatest) return end(Status::never_fails);
  if (!lower_.load && ceiling < range_.doubtful && history_.size() >= most_vain_meshes)
    return end(Status::stalled);
  if (lower.is_unlimited && !upper_.load && ++unlimited_ >= most_vain_meshes)
    return end(Status::stalled, cause::Undriven{});
  if (lower.is_endless) end(Status::stalled, cause::EndlessLayer{});
}

void Search::choose_mesh(const Options& options, std::optional<double> mesh_gap) {
  if (auto again = stage_->retried(no_growth * stage_->elements() >= most_elements(options))) {
    stage_ = std::move(again);
    previous_gap_ = mesh_gap.value_or(previous_gap_);
    idle_ = std::max(idle_ - 1, 0);
    return;
  }
  if (auto larger = stage_->enlarged(mesh_gap, load_scale())) {
    stage_ = std::move(larger);
    previous_gap_ = 1;
    history_.clear();
    idle_ = 0;
    return;
  }
  if (mesh_gap > 0.0) history_.emplace_back(stage_->elements(), std::log1p(*mesh_gap));
  const double in_memory = stage_->growth_within_memory();
  const double in_time = stage_->growth_within_time((options.time_limit - elapsed()) /
                                                    (time_margin * (elapsed() - mesh_started_)));
  const double growth =
      std::min({next_growth(options, mesh_gap, std::min(in_memory, in_time)), in_memory, in_time});
  if (in_memory <= no_growth) return end(Status::out_of_memory, cause::OutOfMemory{});
  if (growth <= no_growth)
    return end(in_time <= no_growth ? Status::time_limit : Status::element_limit);
  if (idle_ >= most_idle_meshes) return end(Status::stalled);
  stage_ = stage_->refined(mesh_gap, growth, load_scale());
  previous_gap_ = mesh_gap.value_or(gap());
}

double Search::elapsed() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

std::optional<Status> Search::reason_to_stop(const Options& options) const {
  if (options.interrupted && options.interrupted()) return Status::interrupted;
  const double limit = std::max(options.time_limit, is_first_ ? first_mesh_time : 0);
  return elapsed() >= limit ? std::optional(Status::time_limit) : std::nullopt;
}

double Search::load_scale() const {
  const double upper = upper_.load.value_or(0);
  const double lower = lower_.load.value_or(0);
  if (lower < 0 || upper < 0) return std::max(std::abs(upper), -lower);
  if (upper > 0) return lower > 0 ? std::min(upper, 2 * lower) : upper;
  return lower > 0 ? lower : stage_->load_scale();
}

int Search::most_elements(const Options& options) const {
  const bool lacks_one = options.needs_both_bounds && !(lower_.load && upper_.load);
  return (lacks_one ? 2 : 1) * options.max_elements;
}

/// The power of the size by which the gap has fallen over the last few meshes.
double Search::rate() const {
  const auto& [size, gap] = history_.back();
  const double expected = stage_->usual_rate();
  double rate = expected;
  for (const auto& [earlier_size, earlier_gap] : history_) {
    if (size >= telling_growth * earlier_size)
      rate = std::log(earlier_gap / gap) / std::log(size / earlier_size);
  }
  return std::clamp(rate, least_rate, expected);
}

/// Towards the size that should close the gap. Wide gaps fall evenly in log(upper / lower).
double Search::next_growth(const Options& options, std::optional<double> mesh_gap,
                           double affordable) const {
  const double allowed = static_cast<double>(most_elements(options)) / stage_->elements();
  const double needed =
      mesh_gap > 0.0
          ? std::pow(
                std::max(gap_margin * std::log1p(*mesh_gap) / std::log1p(options.gap), no_growth),
                1 / rate())
          : HUGE_VAL;
  const double growth = stage_->growth_towards(needed, std::min(allowed, affordable));
  return std::min(std::max(growth, least_growth), allowed);
}

}  // namespace slipline::bounds
