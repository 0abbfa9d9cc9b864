#include <algorithm>
#include <cmath>

#include <boost/math/statistics/univariate_statistics.hpp>

#include <slipline/design/calibration/accuracy.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {

Accuracy accuracy(const std::vector<Point>& tests) {
  namespace statistics = boost::math::statistics;
  if (tests.size() < 2) throw InputError("the scatter of a formula needs two tests or more");
  std::vector<double> ratios;
  std::vector<double> logarithms;
  for (const Point test : tests) {
    require_positive("predicted", test.x);
    require_positive("measured", test.y);
    ratios.push_back(test.y / test.x);
    logarithms.push_back(std::log(ratios.back()));
  }
  const auto [mean, variance] = statistics::mean_and_sample_variance(ratios);
  const auto [least, most] = std::minmax_element(ratios.begin(), ratios.end());
  return {std::exp(statistics::mean(logarithms)), mean, std::sqrt(variance) / mean, *least, *most};
}

}  // namespace slipline::design
