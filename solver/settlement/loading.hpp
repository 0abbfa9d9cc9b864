#pragma once

// The state of one mesh as the footing is pushed down. Softening, and dilation below φ, make the
// yield surfaces depend on the answer, so they are moved between Newton's iterations until the two
// agree.

#include <optional>

#include <slipline/model/dilation.hpp>
#include <slipline/settlement/equilibrium.hpp>
#include <slipline/settlement/settlement.hpp>
#include <slipline/settlement/slip_gauge.hpp>
#include <slipline/settlement/strength.hpp>

namespace slipline::settlement {

class Loading {
 public:
  Loading(const Site& site, const Triangulation& mesh, double band_spread, Cancelled cancelled);

  enum class Outcome { converged, fell, failed, stopped };
  /// Seeks the state after some more settlement, and gives up if the pressure falls below `floor`.
  Outcome attempt(double settlement, double floor = -HUGE_VAL);
  /// Keeps the state of the last attempt.
  void accept();

  /// On the base, after the last attempt.
  [[nodiscard]] double pressure() const;
  /// Of pressure against settlement.
  [[nodiscard]] double elastic_slope() const { return elastic_slope_; }
  [[nodiscard]] const Elements& elements() const { return elements_; }
  /// Of the state that was kept.
  [[nodiscard]] Frame frame() const;

 private:
  // What fixes the yield surface at each point.
  struct History {
    Eigen::VectorXd slips;
    Eigen::VectorXd centres;  // of Mohr's circle
  };
  // The work of the last step that moving the surfaces would change: its sum, and that of its
  // sizes.
  struct Misfit {
    double net = 0;
    double gross = 0;
  };

  [[nodiscard]] Strength strength_at(std::size_t point, double slip) const;
  [[nodiscard]] std::vector<YieldSurface> surfaces_for(const History& history) const;
  [[nodiscard]] History history_now() const;
  [[nodiscard]] Misfit misfit_of(const std::vector<YieldSurface>& surfaces) const;
  [[nodiscard]] double freed_energy() const;
  void take(const std::vector<YieldSurface>& surfaces);

  const Site& site_;
  bool dilates_less_ = dilates_less(site_.problem);
  Cancelled cancelled_;
  Elements elements_;
  Equilibrium equilibrium_;
  SlipGauge gauge_;
  double elastic_slope_ = 0;
  // Above the pressure at rest.
  double highest_ = 0;
  double kept_ = 0;
  Eigen::VectorXd displacement_;
  Eigen::VectorXd step_;
  History history_;
  // Of the last steps, for each metre of settlement.
  Eigen::VectorXd displacement_rate_;
  History history_rate_;
};

}  // namespace slipline::settlement
