#pragma once

// The lower bound: the largest load carried by a stress field of one degree in each triangle.
//
//   equilibrium   div σ = the body force in each triangle (effective, compression positive, y up)
//   continuity    σ n + u n is the same on both sides of each edge
//   boundary      σ n is given on the surface; the tractions on each body balance its loads
//   yield         at the control values, and so everywhere
//
// Beyond the mesh the field goes on for ever: see Surroundings, and the geometry.

#include <vector>

#include <slipline/search/stage.hpp>
#include <slipline/section/supports/frame.hpp>
#include <slipline/section/surroundings.hpp>

namespace slipline::bounds {

struct Statics {
  double load = 0;
  const Basis* basis = nullptr;
  std::vector<Stress> stress;   ///< Control values, triangle by triangle.
  std::vector<Stress> sectors;  ///< From left to right.
  std::vector<Thrust> thrusts;
  std::vector<double> links;
};

class LowerBound {
 public:
  LowerBound(const MeshedDomain& meshed, int degree);

  /// Its optimum is −load / meshed.load_scale. It may be moved away.
  conic::Program program;

  [[nodiscard]] Statics read(const conic::Solution& solution, Indicators& found) const;

 private:
  struct Assembly;

  const MeshedDomain& meshed_;
  const Basis& basis_;

  std::vector<StressPoint> points_;
  std::vector<int> thrusts_;  ///< Their places in x.
  std::optional<Frame> frame_;
  Surroundings ground_{program, meshed_};
};

}  // namespace slipline::bounds
