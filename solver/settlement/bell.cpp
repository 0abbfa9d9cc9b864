#include <algorithm>

#include <slipline/settlement/bell.hpp>

namespace slipline::settlement {
namespace {

// Enough that the slip of the thinnest band is within 3%, wherever it lies between the nodes.
constexpr int cells_per_deviation = 3;
constexpr int cells_reached = 3 * cells_per_deviation;
// As a share of the bell's variance. Samples that lie along a line, as in a thin layer, fix no
// slope across it.
constexpr double least_variance = 0.01;

// Down each column. Sharing a sample between two nodes, and reading it back from them, each add a
// variance of a sixth of a cell squared.
Eigen::ArrayXXd blurred(const Eigen::ArrayXXd& grid) {
  constexpr double variance = cells_per_deviation * cells_per_deviation - 1.0 / 3;
  Eigen::ArrayXXd sums = grid;
  for (int offset = 1; offset <= cells_reached && offset < grid.rows(); ++offset) {
    const double weight = std::exp(-offset * offset / (2 * variance));
    const Eigen::Index rest = grid.rows() - offset;
    sums.topRows(rest) += weight * grid.bottomRows(rest);
    sums.bottomRows(rest) += weight * grid.topRows(rest);
  }
  return sums;
}

// The angle is cut through the footing, where there is no soil.
Point log_polar(Point ray) {
  return {std::log(norm(ray)), std::atan2(ray.x + ray.y, ray.x - ray.y)};
}

}  // namespace

Bell::Bell(const std::vector<Sample>& samples, double spread) {
  const double cell = spread / cells_per_deviation;
  Point origin{HUGE_VAL, HUGE_VAL};
  for (const Sample& sample : samples) {
    const Point place = log_polar(sample.from_edge) / cell;
    origin = {std::min(origin.x, std::floor(place.x)), std::min(origin.y, std::floor(place.y))};
  }
  for (const auto& [ray, area] : samples) {
    const Point place = log_polar(ray) / cell - origin;
    const auto row = static_cast<Eigen::Index>(place.x);
    const auto column = static_cast<Eigen::Index>(place.y);
    const Point past = place - Point{static_cast<double>(row), static_cast<double>(column)};
    const Eigen::Matrix2d shares =
        Eigen::Vector2d(1 - past.x, past.x) * Eigen::RowVector2d(1 - past.y, past.y);
    places_.push_back({row, column, shares.array(), area / dot(ray, ray)});
    rows_ = std::max(rows_, row + 2);
    columns_ = std::max(columns_, column + 2);
  }
  totals_ = sums(Eigen::ArrayXd::Ones(std::ssize(samples)));
}

Eigen::ArrayXd Bell::means(const Eigen::ArrayXd& values) const { return sums(values) / totals_; }

Eigen::ArrayXd Bell::sums(const Eigen::ArrayXd& values) const {
  Eigen::ArrayXXd grid = Eigen::ArrayXXd::Zero(rows_, columns_);
  for (Eigen::Index i = 0; i < values.size(); ++i) {
    const Place& place = places_[i];
    grid.block<2, 2>(place.row, place.column) += place.area * values[i] * place.shares;
  }
  grid = blurred(blurred(grid).transpose()).transpose();
  Eigen::ArrayXd sums(values.size());
  for (Eigen::Index i = 0; i < values.size(); ++i) {
    const Place& place = places_[i];
    sums[i] = (grid.block<2, 2>(place.row, place.column) * place.shares).sum();
  }
  return sums;
}

Smoother::Smoother(const std::vector<Sample>& samples, double spread) : bell_(samples, spread) {
  Eigen::ArrayXd x(samples.size());
  Eigen::ArrayXd y(samples.size());
  for (Eigen::Index i = 0; i < x.size(); ++i) {
    x[i] = samples[i].from_edge.x;
    y[i] = samples[i].from_edge.y;
  }
  const Eigen::ArrayXd mean_x = bell_.means(x);
  const Eigen::ArrayXd mean_y = bell_.means(y);
  const Eigen::ArrayXd least = least_variance * spread * spread * (x * x + y * y);
  const Eigen::ArrayXd xx = bell_.means(x * x) - mean_x * mean_x + least;
  const Eigen::ArrayXd yy = bell_.means(y * y) - mean_y * mean_y + least;
  const Eigen::ArrayXd xy = bell_.means(x * y) - mean_x * mean_y;
  const Eigen::ArrayXd determinant = xx * yy - xy * xy;
  x_ = {x, mean_x, (yy * (x - mean_x) - xy * (y - mean_y)) / determinant};
  y_ = {y, mean_y, (xx * (y - mean_y) - xy * (x - mean_x)) / determinant};
}

Eigen::ArrayXd Smoother::fitted(const Eigen::ArrayXd& values) const {
  const Eigen::ArrayXd means = bell_.means(values);
  Eigen::ArrayXd fit = means;
  for (const Axis* axis : {&x_, &y_})
    fit += axis->levers * (bell_.means(values * axis->places) - means * axis->means);
  return fit;
}

// Fitting what the first fit missed restores the field's curvature.
Eigen::ArrayXd Smoother::smoothed(const Eigen::ArrayXd& values) const {
  const Eigen::ArrayXd first = fitted(values);
  return first + fitted(values - first);
}

}  // namespace slipline::settlement
