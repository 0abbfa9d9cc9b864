#pragma once

// A Gaussian weight whose deviation is a share of the distance from the edge of the base. In the
// logarithm of that distance and the angle round the edge it has one size everywhere, so its sums
// are taken along the rows and columns of a grid, and a wider bell costs no more.

#include <vector>

#include <Eigen/Core>

#include <slipline/settlement/site.hpp>

namespace slipline::settlement {

struct Sample {
  Point from_edge;
  double area = 0;
};

class Bell {
 public:
  /// `spread` is the standard deviation, over the distance from the edge.
  Bell(const std::vector<Sample>& samples, double spread);

  /// At each sample, the weighted mean of the values at all of them.
  [[nodiscard]] Eigen::ArrayXd means(const Eigen::ArrayXd& values) const;
  /// At each sample, the weight of all of them. Bells of one spread share a scale.
  [[nodiscard]] const Eigen::ArrayXd& totals() const { return totals_; }

 private:
  [[nodiscard]] Eigen::ArrayXd sums(const Eigen::ArrayXd& values) const;

  // A sample on the grid, and its shares in the four nodes from this row and column.
  struct Place {
    Eigen::Index row;
    Eigen::Index column;
    Eigen::Array22d shares;
    double area;
  };
  std::vector<Place> places_;
  Eigen::Index rows_ = 0;
  Eigen::Index columns_ = 0;
  Eigen::ArrayXd totals_;
};

/// Removes what varies within a bell's width, and leaves a smooth field all but unchanged. It fits
/// planes, because a mean is one-sided at the surface, and would lend sand there a confinement.
class Smoother {
 public:
  Smoother(const std::vector<Sample>& samples, double spread);

  [[nodiscard]] Eigen::ArrayXd smoothed(const Eigen::ArrayXd& values) const;

 private:
  [[nodiscard]] Eigen::ArrayXd fitted(const Eigen::ArrayXd& values) const;

  struct Axis {
    Eigen::ArrayXd places;
    Eigen::ArrayXd means;
    Eigen::ArrayXd levers;  // what a unit of covariance with the places adds to the mean
  };
  Bell bell_;
  Axis x_;
  Axis y_;
};

}  // namespace slipline::settlement
