#include <cmath>

#include <fmt/core.h>

#include <slipline/characteristics/factors.hpp>
#include <slipline/lesson/memory.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::lesson {

using characteristics::Options;
using characteristics::Result;
using characteristics::Status;

Result converged(const Problem& problem, const Options& options) {
  Result result = characteristics::solve(problem, options);
  if (result.status == Status::converged) return result;
  throw InputError(fmt::format(
      "the slip-line net did not converge to {} digits, so there is no answer to show",
      options.digits.value_or(characteristics::default_digits(problem.footing->shape))));
}

const Polyline& Memory::n_gamma_curve(double roughness) {
  Polyline& curve = curves_[roughness];
  for (int phi = 10 + 2 * static_cast<int>(curve.size()); phi <= 50; phi += 2) {
    const Result result = characteristics::solve_factor(characteristics::Factor::n_gamma, phi,
                                                        {.roughness = roughness}, {.digits = 3});
    curve.push_back({1.0 * phi, result.status == Status::converged ? result.q_u : NAN});
  }
  return curve;
}

const std::vector<bounds::Result>& Memory::refinement(const std::string& key,
                                                      const Problem& problem, std::size_t count) {
  const bounds::Task task{problem, {.gap = 1e-4, .time_limit = HUGE_VAL}};
  auto& [search, steps] = refinements_[key];
  if (!search) search = bounds::start(task);
  while (steps.size() < count && !search->is_finished()) {
    search->step(task);
    const std::optional<double> gap = search->best().bracket.gap();
    if (gap && (steps.empty() || gap != steps.back().bracket.gap()))
      steps.push_back(search->best());
  }
  return steps;
}

const Result& Memory::solved(const std::string& key, const Problem& problem,
                             const Options& options) {
  if (key != key_) {
    result_ = converged(problem, options);
    key_ = key;
  }
  return result_;
}

}  // namespace slipline::lesson
