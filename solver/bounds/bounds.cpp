#include <future>
#include <utility>

#include <slipline/bounds/deep_slide.hpp>
#include <slipline/bounds/driver.hpp>
#include <slipline/bounds/screening.hpp>
#include <slipline/bounds/variants.hpp>
#include <slipline/bounds/worst_crack.hpp>
#include <slipline/bracket/estimate.hpp>
#include <slipline/bracket/rounding.hpp>
#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/diagnosis/strength_used.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/curve_use.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/threads.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/section/guide.hpp>
#include <slipline/section/section_stage.hpp>
#include <slipline/seepage/steady_flow.hpp>
#include <slipline/solid/mixed_estimate.hpp>
#include <slipline/solid/solid_stage.hpp>

namespace slipline::bounds {
namespace {

// A load changes by about a tenth for each degree of φ, and a factor on strength by a thirtieth. So
// these gaps find the single φ to half a degree, at a small part of the main search's cost.
constexpr double load_gap_for_phi = 0.08;
constexpr double strength_gap_for_phi = 0.02;
constexpr double share_of_time_for_phi = 0.1;  // of what is left, for each trial

std::optional<Approximate> answer_of(const Result& result) {
  const std::optional<Estimate> middle = middle_of(result.deepest().bracket);
  return middle ? std::optional(Approximate{middle->value, middle->error}) : std::nullopt;
}

/// Beside the search, which it does not wait for.
std::future<std::optional<Estimate>> start_estimate(const Problem& problem,
                                                    const Options& options) {
  if (!options.estimate || !is_solid(problem) || closed_form_outcome(problem, Factor::load))
    return {};
  return std::async(alongside, mixed_estimate, problem, options, mechanism_guide_mesh);
}

struct Solve {
  const Driver& driver;

  /// Looks for a field of the ground as it is, where the outcome does not imply one.
  void check_as_it_is(const Problem& problem, const Options& options, Outcome& outcome) const {
    const FactorRule& rule = rule_of(problem, options);
    const std::optional<double> real = rule.as_it_is(problem);
    const bool never_fails = outcome.result.status == Status::never_fails;
    if (!real || !(never_fails || rule.may_fail_as_it_is(problem, outcome.result.bracket))) return;
    Result capped = driver({problem, options, real}).result;
    if (capped.status == Status::converged) {
      outcome.result.stress_as_it_is = std::move(capped.stress);
    } else if (has_no_collapse_load(capped.status)) {
      outcome = {{.status = Status::fails_unloaded}};
    } else if (never_fails) {
      outcome = {{.status = capped.status}, cause::UnsettledAsItIs{}};
    }
  }

  Result operator()(const Problem& problem, const Options& options, const Enough& enough) const {
    const FactorRule& rule = rule_of(problem, options);
    if (auto outcome = closed_form_outcome(problem, rule.factor))
      return explained(problem, std::move(*outcome));
    const Clock::time_point began = Clock::now();
    Outcome outcome = driver({problem, options, std::nullopt, enough});
    check_as_it_is(problem, for_side_search(options, began), outcome);
    outcome.result.factor = rule.factor;
    Result result = explained(problem, std::move(outcome));
    if (!has_no_collapse_load(result.status) || rule.divides_strength)
      read_mechanism(problem, result);
    if (has_no_collapse_load(result.status)) result.velocity.reset();
    if (result.lift) {
      const Problem narrow = on_effective_width(problem);
      std::optional<StressField>& stress = result.lift->stress;
      stress = driver({narrow, for_side_search(options, began)}).result.stress;
      if (stress)
        result.lift->lower = rounded_down(over_whole_base(problem, verify(narrow, *stress).bound));
    }
    return result;
  }

  [[nodiscard]] Result studied(const Problem& problem, const Options& options) const {
    const Clock::time_point began = Clock::now();
    const Problem cracked = with_worst_crack(problem, options, *this);
    Options rest = options;
    if (problem.crack) rest.time_limit = for_side_search(options, began).time_limit;
    Result result = options.variants ? with_variants(cracked, rest, *this)
                                     : (*this)(cracked, rest, enough_by(options));
    result.setting = proof::setting_of(cracked);
    if (problem.ground.heads) result.seepage = problem.ground.heads->summary;
    return result;
  }

  void add_single_phi(const Problem& problem, Options options, Result& result) const {
    const std::optional<Approximate> curved = answer_of(result);
    const bool has_closed = result.deepest().status == Status::converged;
    if (!curved || !has_closed || options.time_limit <= 0) return;
    options.factor = result.factor;
    options.gap =
        std::max(rule_of(result.factor).divides_strength ? strength_gap_for_phi : load_gap_for_phi,
                 is_solid(problem) ? std::min(2 * options.gap, 0.9) : options.gap);
    options.time_limit *= share_of_time_for_phi;
    options.variants = result.variant(Variant::Kind::deep) != nullptr;
    find_single_phi(result.strength_used, *curved, [&](double phi) {
      return answer_of(studied(with_single_phi(problem, phi), options));
    });
  }

  /// It gets a third of the time at most.
  [[nodiscard]] std::shared_ptr<const Result> slope_safety(const Problem& problem,
                                                           Options options) const {
    const Problem slope = without_footing(problem);
    if (Loads(Section(slope)).unit_pressure == 0) return nullptr;
    options.factor = Factor::strength;
    options.time_limit /= 3;
    return std::make_shared<const Result>(
        studied(slope, as_check(for_side_search(options, Clock::now()))));
  }
};

}  // namespace

Search start(const Task& task) {
  const Clock::time_point began = Clock::now();
  return Search(is_solid(task.problem)
                    ? first_solid_stage(task.problem, task.options, guide_mesh)
                    : first_section_stage(task.problem, task.options, task.load_cap),
                began);
}

Outcome drive(const Task& task) {
  try {
    return start(task).finish(task);
  } catch (const std::bad_alloc&) {
    return {{.status = Status::out_of_memory}, cause::OutOfMemory{}};
  }
}

double usual_gap(const Problem& problem) {
  return is_solid(problem) ? usual_solid_gap(problem) : Options{}.gap;
}

std::optional<Estimate> solid_estimate(const Problem& problem, const Options& options,
                                       const Bracket& bracket) {
  return best_estimate(bracket, mixed_estimate(problem, options, mechanism_guide_mesh));
}

Problem with_flow(Problem problem) {
  if (problem.ground.seepage && !problem.ground.heads) problem.ground.heads = steady_flow(problem);
  return problem;
}

Result bracket_until(const Problem& problem, Options options, const Enough& enough) {
  require_supported(problem, options.factor);
  options.on_progress = nullptr;
  const Driver driver = drive;
  const Solve solver{driver};
  return deepest_of(with_worst_crack(with_flow(problem), options, solver), options, solver, enough);
}

Result solve(const Problem& problem, const Options& options, const Driver& driver) {
  require_supported(problem, options.factor);
  require_positive("gap", options.gap);
  require_positive("time_limit", options.time_limit);
  require_positive("max_elements", options.max_elements);
  require_positive("max_memory", options.max_memory);
  if (options.least_depth) require_positive("least_depth", *options.least_depth);
  if (options.degree != 0) require_within("degree", options.degree, 2, highest_degree);
  const Clock::time_point began = Clock::now();
  Problem settled = with_flow(problem);
  const Solve solver{driver};
  const auto slope = options.slope_safety && reports_slope_safety(settled) &&
                             !rule_of(settled, options).divides_strength
                         ? solver.slope_safety(settled, options)
                         : nullptr;
  Options rest = options;
  rest.time_limit = for_side_search(options, began).time_limit;
  auto mixed = start_estimate(settled, rest);
  Result result = solver.studied(settled, rest);
  settled = in_setting(std::move(settled), result.setting);
  if (options.estimate && !has_no_collapse_load(result.status))
    result.estimate =
        best_estimate(result.bracket, mixed.valid() ? awaited(mixed, options) : std::nullopt);
  result.slope = slope;
  result.strength_used = strengths_used(settled, result.deepest());
  if (options.variants) solver.add_single_phi(settled, for_side_search(options, began), result);
  result.remarks = notes_on(settled, result);
  result.notes = in_units(result.remarks, Units::si);
  return result;
}

Result solve(const Problem& problem, const Options& options) {
  return solve(problem, options, drive);
}

}  // namespace slipline::bounds
