#include <cmath>

#include <fmt/core.h>

#include <slipline/proof/factors/actions.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::proof {
namespace {

// A mechanism whose errors could be worth more than this share of its work is no proof at all.
constexpr double greatest_doubt = 1e-3;

}  // namespace

bool Work::fails_at(double load) const {
  return verdict.valid() && resistance + doubt + std::abs(load) * unit_doubt < load * unit_work;
}

Verdict verify(double claimed, const Work& work, Factor factor) {
  if (!work.verdict.valid()) return work.verdict;
  if (!(work.unit_work > 0)) return {"the load does no work on the mechanism", HUGE_VAL};
  Verdict verdict = work.verdict;
  verdict.bound = claimed;
  if (meaning_of(factor).divides_strength) {
    if (work.fails_at(1 - field_tolerance)) return verdict;
    return {
        fmt::format("at a factor of {:.9g} the loads do no more work than is dissipated", claimed),
        HUGE_VAL};
  }
  if (const double share = work.unit_doubt / work.unit_work; !(share <= greatest_doubt))
    return {fmt::format("the flow rule's errors could be worth {:.1e} of the load's work", share),
            share};
  const double load = work.resistance / work.unit_work;
  if (!(std::abs(load - claimed) <= field_tolerance * std::abs(load)))
    return {fmt::format("the work equation gives {:.9g}, not {:.9g}", load, claimed), HUGE_VAL};
  // The load at which fails_at() turns true.
  const double most = work.resistance + work.doubt;
  verdict.bound = most / (work.unit_work - std::copysign(work.unit_doubt, most));
  return std::isfinite(verdict.bound) ? verdict : Verdict{"the work is not finite", HUGE_VAL};
}

}  // namespace slipline::proof
