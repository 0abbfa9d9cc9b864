// A crack passes a pressure from one face to the other, and nothing else. That is no less than its
// water's. The faces' own conditions are those of a smooth contact.

#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {

double crack_pressure(const Support& crack, Point place) {
  return water_unit_weight * (crack.water_level - place.y);
}

void check_crack(const LoadedSupport& crack) {
  for (const Point direction : {Point{1, 0}, Point{0, 1}})
    crack.check_unloaded("the balance across the crack", direction);
}

}  // namespace slipline::proof
