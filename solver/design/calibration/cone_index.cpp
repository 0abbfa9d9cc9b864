#include <algorithm>
#include <cmath>

#include <boost/math/statistics/bivariate_statistics.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>
#include <fmt/core.h>

#include <slipline/design/calibration/cone_index.hpp>
#include <slipline/design/pile/boring_log.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {
namespace {

namespace statistics = boost::math::statistics;

struct Regression {
  double intercept;
  double slope;
  std::optional<double> correlation;
};

bool varies(const std::vector<double>& values) {
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return !values.empty() && *most - *least > 1e-9 * std::abs(*most);
}

Regression regression(const std::vector<double>& x, const std::vector<double>& y) {
  if (!varies(y)) return {y.front(), 0, std::nullopt};
  const auto [mean_x, mean_y, covariance] = statistics::means_and_covariance(x, y);
  const double slope = covariance / statistics::variance(x);
  return {mean_y - slope * mean_x, slope, statistics::correlation_coefficient(x, y)};
}

}  // namespace

std::vector<ConeLine> cone_lines(std::vector<ConeReading> readings) {
  for (const ConeReading& reading : readings) {
    require_positive("depth", reading.depth);
    require_positive("diameter", reading.diameter);
    require_non_negative("cone index", reading.index);
  }
  std::stable_sort(readings.begin(), readings.end(),
                   [](const auto& a, const auto& b) { return a.depth < b.depth; });
  std::vector<ConeLine> lines;
  for (auto next = readings.begin(); next != readings.end();) {
    const double depth = next->depth;
    std::vector<double> ratios;
    std::vector<double> indices;
    for (; next != readings.end() && next->depth <= depth + depth_tolerance; ++next) {
      ratios.push_back(depth / next->diameter);
      indices.push_back(next->index);
    }
    if (!varies(ratios)) {
      throw InputError(fmt::format(
          "the depth {:g} m has one cone diameter, and a line needs two; add one or drop the depth",
          depth));
    }
    const Regression line = regression(ratios, indices);
    lines.push_back({depth, line.intercept, line.slope, line.correlation});
  }
  return lines;
}

ConeFit fit_cone(const std::vector<ConeLine>& lines, double from_depth) {
  require_non_negative("from_depth", from_depth);
  std::vector<double> depths;
  std::vector<double> slopes;
  std::vector<double> rates;
  for (const ConeLine& line : lines) {
    require_positive("depth", line.depth);
    require_finite("m", line.m);
    require_finite("n", line.n);
    depths.push_back(line.depth);
    slopes.push_back(line.n);
    if (line.depth >= from_depth - depth_tolerance) rates.push_back(line.m / line.depth);
  }
  if (!varies(depths)) throw InputError("the cone fit needs lines at two depths or more");
  if (rates.empty()) {
    throw InputError(
        "from_depth", from_depth,
        "is deeper than every line; it is in metres unless it has a unit, as in 4.7cm");
  }
  const Regression n = regression(depths, slopes);
  ConeFit fit{statistics::mean(rates), n.intercept, 0 - n.slope, n.correlation};
  if (fit.a > 0 && fit.b > 0 && fit.c > 0)
    fit.common_point = {fit.a / fit.c, fit.a * fit.b / fit.c};
  return fit;
}

}  // namespace slipline::design
