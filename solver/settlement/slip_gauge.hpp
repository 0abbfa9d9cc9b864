#pragma once

// The slip across a shear band is the integral of the plastic shear strain across it. A mesh
// spreads a band over one element or several, so the integral is taken with a bell-shaped weight
// that is wider than that, and the same on every mesh.

#include <vector>

#include <Eigen/Core>

#include <slipline/settlement/bell.hpp>
#include <slipline/settlement/elements.hpp>

namespace slipline::settlement {

class SlipGauge {
 public:
  /// `spread` is the bell's standard deviation, over the distance from the edge of the base.
  SlipGauge(const Site& site, const Elements& elements, double spread);

  /// At each stress point, from the strain at each. 0 in soil that does not soften.
  [[nodiscard]] Eigen::VectorXd slips(const Eigen::VectorXd& shears) const;

  /// The values without what varies within a band's width. Soil that does not soften keeps its own.
  [[nodiscard]] Eigen::VectorXd smoothed(const Eigen::VectorXd& values) const;

 private:
  // A layer that softens.
  struct Stratum {
    std::vector<int> points;
    Bell bell;
    Eigen::ArrayXd lengths;  // the slip for a unit of mean strain
    Smoother smoother;
  };
  std::vector<Stratum> strata_;
};

}  // namespace slipline::settlement
