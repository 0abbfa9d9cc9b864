#include <slipline/proof/factors/actions.hpp>

namespace slipline::proof {

const Meaning& strength_meaning() {
  static const Meaning meaning{
      .name = "strength",
      .apply =
          [](const Section&, double value, Actions& actions) {
            actions = {value * actions.weight, value, value * actions.surcharge, value, value};
          },
      .divides_strength = true};
  return meaning;
}

}  // namespace slipline::proof
