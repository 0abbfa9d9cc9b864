#pragma once

#include <slipline/model/section.hpp>

namespace slipline::bounds {

/// How much of each kind of load acts.
struct Loading {
  Point weight;  ///< The force of a unit weight of soil or body, inertia included.
  double water = 0;
  Point surcharge;  ///< The same for a unit of surcharge or dead pressure.
  double dead = 0;  ///< Forces.
  double live = 0;  ///< Forces and pressures. They have no inertia.

  /// On each horizontal metre.
  [[nodiscard]] Point on(const Burden& burden, bool is_body = false) const {
    return ((is_body ? 0 : burden.surcharge) + burden.dead) * surcharge +
           Point{0, -live * burden.live};
  }
};

/// The loads are fixed + factor × unit.
struct Loads {
  /// All of them are fixed, until a FactorRule moves some.
  explicit Loads(const Section& section);

  [[nodiscard]] Loading at(double factor) const;
  /// As large as the stresses at a factor.
  [[nodiscard]] double pressure_at(double factor) const {
    return (grows ? std::abs(factor) * unit_pressure : 0) + steady_pressure;
  }
  [[nodiscard]] bool is_shaken() const {
    return fixed.weight != Point{0, -fixed.water} || unit.weight != Point{0, -unit.water};
  }

  Loading fixed;
  Loading unit;
  /// As large as the stresses that the weight, the dead loads and the others cause, kPa.
  double weight = 0;
  double dead = 0;
  double live = 0;
  /// The same for a unit of the factor, and for what does not grow with it.
  double unit_pressure = 0;
  double steady_pressure = 0;
  bool grows = false;
};

bool has_live_pressure(const Problem& problem);
bool has_live_load(const Problem& problem);
/// On a body, or as a line load.
bool has_body_force(const Problem& problem);
/// Whether it has any load but weight.
bool has_applied_load(const Problem& problem);
/// Of the water that stands against a slope, m: a table above the toe is level and still.
double open_water_depth(const Problem& problem);

}  // namespace slipline::bounds
