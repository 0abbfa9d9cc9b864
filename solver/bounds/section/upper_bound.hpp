#pragma once

// The upper bound: the least load whose work exceeds the dissipation of a mechanism that has one
// degree in each triangle and may slip along every edge.
//
//   flow rule   at the controls of the strain rate and of each jump, and so everywhere
//   boundary    bedrock and the ground beyond the mesh are at rest; the bodies are rigid
//   work        load × its work = dissipation − the work of the fixed loads
//
// The program is written as its dual, in which a stress at each control of the strain rate and a
// traction at each control of a jump balance the nodal forces. The velocities are its multipliers
// y. None is held at zero: that would leave some cones no room, and the solver could not end inside
// them.

#include <array>
#include <vector>

#include <slipline/conic/solve.hpp>
#include <slipline/section/stress_point.hpp>
#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {

struct Slip {
  Edge edge;                ///< A face of a support has nothing on its right.
  std::vector<Point> jump;  ///< Control values of the right side's velocity less the left's.
  double dissipation = 0;
  double shear_power = 0;
};

struct Kinematics {
  const Basis* basis = nullptr;
  std::vector<Point> velocity;     ///< Control values, triangle by triangle.
  std::vector<Component> strain;   ///< The same, in the basis of Geometry::strain_degree.
  std::vector<BodyMotion> bodies;  ///< At their centres.
  std::vector<proof::SupportMotion> supports;
  /// Within each triangle: the dissipation, and what it is before dilation gives its part back.
  std::vector<double> dissipation;
  std::vector<double> shear_power;
  std::vector<Slip> slips;
  std::vector<Demand> demands;  ///< By zone, if any soil is curved.
};

class UpperBound {
 public:
  UpperBound(const MeshedDomain& meshed, int degree);

  /// Its optimum is −load / meshed.load_scale. It may be moved away.
  conic::Program program;

  /// The velocities are scaled so that the load of load_scale does the work force_scale. A
  /// footing's load then sinks at unit speed if it is vertical.
  [[nodiscard]] Kinematics read(const conic::Solution& solution) const;

 private:
  struct Assembly;
  struct Traction : StressBlock {
    double measure = 0;
    Point place;
    Criterion plane;
    int zone = 0;
  };
  struct SlipLine {
    int edge = 0;
    Edge face;
    bool is_reversed = false;  ///< The face runs against the edge.
    std::vector<Traction> tractions;
  };

  [[nodiscard]] Slip read_slip(const SlipLine& line, const std::vector<double>& multipliers,
                               Kinematics& motion, const conic::Solution& solution) const;

  const MeshedDomain& meshed_;
  const Basis& basis_;
  std::vector<int> rows_;  ///< Of each control's x velocity, which y follows; −1 if it is left out.
  std::vector<std::array<int, 3>> bodies_;  ///< Rows of the two velocities and spin × size, or −1.
  std::vector<StressPoint> points_;         ///< One for each control of the strain rate.
  std::vector<SlipLine> slip_lines_;
  std::optional<Frame> frame_;
  std::vector<int> frame_rows_;  ///< Of its equations, or −1.
};

}  // namespace slipline::bounds
