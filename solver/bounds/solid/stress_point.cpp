#include <cmath>
#include <numbers>

#include <slipline/solid/stress_point.hpp>

namespace slipline::bounds::solid {

Tensor StressPoint::value(const std::vector<double>& x) const {
  if (block < 0) return {};
  const double* own = &x[variables.first];
  const Tensor pressure = Tensor::isotropic(mean_scale * own[0]);
  if (shear_scale == 0) return pressure;
  return pressure + shear_scale * Tensor{own[1], own[2], own[3], own[4], own[5], own[6]};
}

double StressPoint::activity(const std::vector<double>& x, const std::vector<double>& z) const {
  double sum = 0;
  for (int i = 0; i < 6 && shear_scale > 0; ++i)
    sum += (i < 3 ? 1 : std::numbers::sqrt2) * x[variables.first + 1 + i] *
           (z[yield.first + i] - z[yield.first + 6 + i]);
  return shear_scale > 0 ? std::abs(sum) * shear_scale / strength : 0;
}

}  // namespace slipline::bounds::solid
