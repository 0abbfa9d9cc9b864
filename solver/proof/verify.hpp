#pragma once

// Checks a field against the problem alone. The proof finds the boundaries, the neighbours, the
// soil and the loads for itself, and works from the values at the nodes.
//
// No error passes free. Each is measured against the problem, and what it could be worth is taken
// off the bound. solver/proof/README.md has the theorem.

#include <string>

#include <slipline/model/problem.hpp>
#include <slipline/proof/fields.hpp>
#include <slipline/proof/solid_fields.hpp>

namespace slipline::proof {

/// Every condition on a stress must hold to this share of the problem's scale of stress.
inline constexpr double field_tolerance = 1e-8;

struct Verdict {
  std::string fault;         ///< The worst broken condition and its place; empty if there is none.
  double largest_error = 0;  ///< As a share of its scale.
  /// What a valid field proves: its load, moved outward by the allowance for its errors.
  double bound = 0;

  [[nodiscard]] bool valid() const { return fault.empty(); }
};

/// The mesh fills the ground; equilibrium, traction continuity, boundary conditions and yield hold
/// in it; and the field can be continued through the unbounded ground beyond it.
Verdict verify(const Problem& problem, const StressField& field);
Verdict verify(const Problem& problem, const SolidStress& field);

/// The mesh fills the ground; the flow rule holds in every triangle and on every jump; the ground
/// beyond is at rest; and the work equation gives the field's load.
Verdict verify(const Problem& problem, const VelocityField& field);
Verdict verify(const Problem& problem, const SolidVelocity& field);

/// The two sides of the work equation: load × unit_work = resistance. For a factor on strength,
/// unit_work is that of all the loads.
struct Work {
  Verdict verdict;        ///< On all but the work equation itself.
  double resistance = 0;  ///< Dissipation, less the work of the loads that stay fixed.
  double unit_work = 0;
  /// The most that the errors could add to the resistance: doubt + |load| × unit_doubt.
  double doubt = 0;
  double unit_doubt = 0;
  bool sliding = false;  ///< The base moves sideways over soil that mostly stays behind.
  /// Of the base that has adhesion and leaves the ground faster than dilation lifts it.
  double lifted_length = 0;
  double lifted_share = 0;  ///< In three dimensions: the same as a share of the area.

  /// Whether the mechanism proves that the ground does not carry this load.
  [[nodiscard]] bool fails_at(double load) const;
};

Work work_of(const Problem& problem, const VelocityField& field);
Work work_of(const Problem& problem, const SolidVelocity& field);

/// The rest of verify(), for a mechanism that has this work and claims this load.
Verdict verify(double claimed, const Work& work, Factor factor = Factor::load);

}  // namespace slipline::proof
