#include <slipline/proof/factors/actions.hpp>

namespace slipline::proof {

const Meaning& weight_meaning() {
  static const Meaning meaning{"weight", [](const Section&, double value, Actions& actions) {
                                 actions.weight = value * actions.weight;
                                 actions.water = value;
                               }};
  return meaning;
}

}  // namespace slipline::proof
