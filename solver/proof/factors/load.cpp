#include <slipline/proof/factors/actions.hpp>

namespace slipline::proof {

const Meaning& load_meaning() {
  static const Meaning meaning{
      .name = "load",
      .apply = [](const Section&, double value, Actions& actions) { actions.live = value; },
      .is_on_live_loads = true};
  return meaning;
}

}  // namespace slipline::proof
