#pragma once

// The proof's own reading of a factor: which loads act, and how much, when it has a given value.

#include <slipline/model/section.hpp>
#include <slipline/proof/fields.hpp>

namespace slipline::proof {

struct Actions {
  Point weight;      ///< The force of a unit weight of soil or body, inertia included.
  double water = 0;  ///< On every water pressure.
  Point surcharge;   ///< The force of a unit of surcharge or dead pressure.
  double dead = 0;   ///< On dead forces.
  double live = 0;   ///< On other forces and pressures, which have no inertia.

  /// On each horizontal metre. The surcharge spares bodies.
  [[nodiscard]] Point on(const Burden& burden, bool is_body = false) const {
    return (burden.dead + (is_body ? 0 : burden.surcharge)) * surcharge -
           Point{0, live * burden.live};
  }
};

/// Each factor is a file, listed in actions.cpp.
struct Meaning {
  const char* name;
  /// Changes the real loads into those of this value of the factor.
  void (*apply)(const Section& section, double value, Actions& actions);
  bool divides_strength = false;
  bool is_on_live_loads = false;
};
const Meaning& meaning_of(Factor factor);

/// What the strength is divided by, and the loads that are carried, at a factor of `value`.
inline double divisor_at(Factor factor, double value) {
  return meaning_of(factor).divides_strength ? value : 1;
}
Actions carried_at(const Section& section, Factor factor, double value);

/// For a factor on strength, `value` multiplies every load, and the real loads have 1.
Actions actions_at(const Section& section, Factor factor, double value);
/// What each unit of the factor adds.
Actions unit_actions(const Section& section, Factor factor);

/// As large as the stresses that they cause near the drawing, kPa.
double stress_of(const Section& section, const Actions& actions);

/// Only forces on bodies and line loads can be reversed.
bool may_be_negative(const Section& section, Factor factor);

}  // namespace slipline::proof
