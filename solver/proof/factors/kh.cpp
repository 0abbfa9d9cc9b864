#include <slipline/proof/factors/actions.hpp>

namespace slipline::proof {

// The inertia acts the way of kh, or else towards the lower end of the surface.
const Meaning& kh_meaning() {
  static const Meaning meaning{
      "kh", [](const Section& section, double value, Actions& actions) {
        const bool is_leftward =
            section.kh != 0 ? section.kh < 0 : section.surface.front().y < section.surface.back().y;
        actions.weight.x = actions.surcharge.x = is_leftward ? -value : value;
      }};
  return meaning;
}

}  // namespace slipline::proof
