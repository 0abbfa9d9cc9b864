#pragma once

// The lower bound: the largest load carried by a stress field of one degree in each tetrahedron.
// For the excess σ over the overburden:
//
//   equilibrium   div σ = 0 in each tetrahedron
//   continuity    σ n is the same on both sides of each face
//   boundary      σ n = 0 on the ground; the footing's tractions balance the load
//   yield         at the control values, and so everywhere
//
// The far faces carry no shear, and the pressure on each runs on along its normal for ever.

#include <vector>

#include <slipline/search/stage.hpp>
#include <slipline/solid/stress_point.hpp>

namespace slipline::bounds::solid {

struct Statics {
  double load = 0;
  const Basis* basis = nullptr;
  std::vector<Tensor> excess;  ///< Control values, cell by cell.
};

class LowerBound {
 public:
  LowerBound(const MeshedRegion& meshed, int degree);

  /// Its optimum is −load / meshed.load_scale. It may be moved away.
  conic::Program program;

  [[nodiscard]] Statics read(const conic::Solution& solution, Indicators& found) const;

 private:
  struct Assembly;

  const MeshedRegion& meshed_;
  const Basis& basis_;
  std::vector<StressPoint> points_;
  /// Each limit on the ground beyond the mesh: its place in z, and the nearest cell.
  std::vector<std::pair<int, int>> far_limits_;
};

SolidStress stress_field(const MeshedRegion& meshed, const Statics& statics);

}  // namespace slipline::bounds::solid
