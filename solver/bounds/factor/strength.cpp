// The usual factor of safety, which divides the shear strength at every pressure.

#include <utility>

#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::bounds {
namespace {

Text proved_absent(const Problem& /*problem*/, Status status) {
  return status == Status::never_fails
             ? phrase(
                   "the factor of safety is at least {:g}, by a verified stress field; nothing in "
                   "the section drives a failure",
                   greatest_safety)
             : phrase(
                   "the factor of safety is at most {:g}, by a verified mechanism; check that "
                   "every soil has its strength, and that every body is held",
                   least_safety);
}

}  // namespace

const FactorRule& strength_rule() {
  static const FactorRule rule{
      .factor = Factor::strength,
      .quantity = "safety_factor",
      .name = "factor of safety",
      .heading = "Factor of safety, which divides c and tan φ",
      .multiply = [](const Section&, Loads& loads) { std::swap(loads.fixed, loads.unit); },
      .divides_strength = true,
      .multiplies_weight = true,
      .usual_value = 1,
      .no_factor =
          [](const Problem&) { return phrase("the factor of safety is below {:g}", least_safety); },
      .fails_at_depth = "the ground fails at great depth",
      .proved_absent = proved_absent};
  return rule;
}

}  // namespace slipline::bounds
