#pragma once

// In three dimensions the unknown is the excess over the overburden, taken as a pressure. That
// pressure carries the weight and the surcharge, so the excess carries neither.

#include <vector>

#include <slipline/conic/program.hpp>
#include <slipline/solid/meshed_region.hpp>

namespace slipline::bounds::solid {

struct StressPoint : StressBlock {
  /// The inner product of f and the excess is coefficients(f) · x.
  [[nodiscard]] conic::Coefficients coefficients(const Tensor& f) const {
    const Tensor g = shear_scale * f;
    return {mean_scale * f.trace(), g.xx, g.yy, g.zz, 2 * g.xy, 2 * g.yz, 2 * g.xz};
  }
  [[nodiscard]] static double constant(const Tensor& /*f*/) { return 0; }
  [[nodiscard]] Tensor value(const std::vector<double>& x) const;
  /// From the dual solution: the plastic shear power, as a share of the program's objective.
  [[nodiscard]] double activity(const std::vector<double>& x, const std::vector<double>& z) const;
};

inline StressPoint add_stress_point(conic::Program& program, const MeshedRegion& meshed, int cell,
                                    double y) {
  const Criterion& soil = meshed.soil(cell);
  return {add_stress(program, soil, meshed.expected(soil, cell, y), Shears::solid)};
}

}  // namespace slipline::bounds::solid
