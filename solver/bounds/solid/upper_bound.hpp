#pragma once

// The upper bound: the least load whose work exceeds the dissipation of a mechanism that has one
// degree in each tetrahedron. It may slip on the boundary and on chosen faces.
//
//   flow rule   at the controls of the strain rate and of each jump, and so everywhere
//   work        load × its work = dissipation + the work of swelling and opening against the
//               overburden + that of sinking the base against it
//
// As in the plane, the program is the dual, and the velocities are its multipliers y.

#include <vector>

#include <slipline/conic/solve.hpp>
#include <slipline/solid/stress_point.hpp>

namespace slipline::bounds::solid {

struct Kinematics {
  /// One control of a strain rate or of a jump, which stands for so much volume or area.
  template <class Rate>
  struct Flow {
    Rate rate;
    double resistance = 0;   ///< Its part of the work equation.
    double shear_power = 0;  ///< The dissipation before dilation gives its part back.
  };
  struct Slip : Flow<Point3> {
    int facet = 0;
    FacePowers powers{};
  };

  const Basis* basis = nullptr;
  std::vector<Point3> velocity;  ///< Control values, cell by cell.
  std::vector<Flow<Tensor>> strains;
  std::vector<Slip> slips;  ///< The outer side's velocity less the inner's.
  Mode footing;
  std::optional<double> spread;
  std::vector<Demand> demands;  ///< By zone, if any soil is curved.
};

enum class FlowRule {
  everywhere,
  /// Only in the mean over a cell, weighted by each of the strain rate's functions. These are mixed
  /// elements, whose stress keeps within yield and balances only in the mean. They give no bound.
  in_the_mean,
};

class UpperBound {
 public:
  UpperBound(const MeshedRegion& meshed, int degree, FlowRule rule = FlowRule::everywhere);

  /// Its optimum is −load / meshed.load_scale. It may be moved away.
  conic::Program program;

  /// The velocities are scaled so that a vertical load sinks at unit speed.
  [[nodiscard]] Kinematics read(const conic::Solution& solution) const;

 private:
  struct Assembly;
  struct Traction : StressBlock {
    int facet = 0;
    FacePowers powers{};
  };

  /// What each control of the velocity is multiplied by, in one control of its gradient.
  [[nodiscard]] std::vector<Point3> gradient_parts(const std::array<Point3, 4>& slopes,
                                                   int control) const;

  const MeshedRegion& meshed_;
  const Basis& basis_;
  FlowRule rule_;
  std::vector<int> rows_;  ///< Of each control's x velocity, which y and z follow.
  int footing_ = 0;        ///< The row of its first mode.
  int spread_ = -1;        ///< The row of the slivers' speed, if they have one.
  std::vector<StressPoint> points_;
  std::vector<Traction> tractions_;
};

/// Within each cell, with its share of the slip on its faces.
std::vector<double> shear_power_by_cell(const MeshedRegion& meshed, const Kinematics& motion);

/// Its load is left at zero, for the verifier to work out.
SolidVelocity velocity_field(const MeshedRegion& meshed, const Kinematics& motion);

}  // namespace slipline::bounds::solid
