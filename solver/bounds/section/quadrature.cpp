#include <cmath>

#include <boost/math/quadrature/gauss.hpp>

#include <slipline/section/quadrature.hpp>

namespace slipline::bounds {

const std::vector<Sample>& side_samples() {
  static const std::vector<Sample> samples = [] {
    using Gauss = boost::math::quadrature::gauss<double, 7>;
    std::vector<Sample> list;
    for (int i = -3; i <= 3; ++i) {
      const double s = (1 + std::copysign(Gauss::abscissa()[std::abs(i)], i)) / 2;
      list.push_back({{1 - s, s, 0}, Gauss::weights()[std::abs(i)] / 2});
    }
    return list;
  }();
  return samples;
}

const std::vector<Sample>& triangle_samples() {
  static const std::vector<Sample> samples = [] {
    std::vector<Sample> list;
    for (const auto& [out, out_weight] : side_samples()) {
      for (const auto& [across, weight] : side_samples())
        list.push_back(
            {{out[0], out[1] * across[0], out[1] * across[1]}, 2 * out[1] * out_weight * weight});
    }
    return list;
  }();
  return samples;
}

}  // namespace slipline::bounds
