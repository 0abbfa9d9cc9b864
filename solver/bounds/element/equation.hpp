#pragma once

#include <vector>

#include <slipline/conic/program.hpp>

namespace slipline::bounds {

/// One linear equation in a few blocks: Σ coefficients · x + load × x₀ = rhs, where x₀ is the
/// program's first unknown.
struct Equation {
  struct Part {
    int block;
    conic::Coefficients coefficients;
  };
  std::vector<Part> parts;
  double rhs = 0;
  double load = 0;

  /// Adds factor × f(σ) to the left side.
  template <class StressPoint, class Component>
  Equation& add(const StressPoint& point, const Component& f, double factor = 1) {
    if (point.block >= 0) parts.push_back({point.block, point.coefficients(factor * f)});
    rhs -= factor * point.constant(f);
    if constexpr (requires { point.on_load(f); }) load += factor * point.on_load(f);
    return *this;
  }
};

/// Adds an equation, scaled to unit size, unless it says nothing.
void add_equation(conic::Program& program, const Equation& equation);

/// Adds the equations of a group, scaled to unit size, less any that follow from the
/// others. The tractions around a vertex repeat one another wherever its edges lie on two lines.
void add_independent(conic::Program& program, const std::vector<Equation>& group);

}  // namespace slipline::bounds
