#pragma once

// The exact solution for weightless soil, from both sides.

#include <slipline/classical/mechanism.hpp>
#include <slipline/classical/spiral.hpp>
#include <slipline/classical/stress_field.hpp>

namespace slipline::classical {

struct ExactSolution {
  /// The fan is drawn as thin sectors; the loads come from integrating through it.
  Mechanism mechanism;
  StressField stresses;
  Spiral spiral;
  double wedge_slip = 0;  ///< Slip times length, on the sides of one half of the active wedge.
  double q_static = 0;
  double q_kinematic = 0;
  /// Of equilibrium in the fan, of the flow rule, and between the two loads.
  double violation = 0;
};

/// One wedge under the whole base, which suits any roughness.
ExactSolution prandtl_solution(const Setting& setting);

/// Two wedges that slide outwards under a smooth base.
ExactSolution hill_solution(const Setting& setting);

/// Moments about the footing's edge on the fan of cohesionless, weightless soil under a unit
/// surcharge. The reaction on the spiral passes through the edge, so only the two rays count.
struct SpiralBalance {
  double active_length = 0;
  double passive_length = 0;
  double active_pressure = 0;  ///< Normal to the ray.
  double passive_pressure = 0;
  double n_q = 0;
  double violation = 0;  ///< The spiral's largest departure from the angle φ, in radians.
};

SpiralBalance balance_spiral(const Setting& setting);

}  // namespace slipline::classical
