#pragma once

#include <vector>

#include <slipline/section/lower_bound.hpp>
#include <slipline/section/upper_bound.hpp>

namespace slipline::bounds {

/// What the two programs of a mesh have shown, triangle by triangle.
struct Solved {
  const Statics& statics;
  const Kinematics& motion;
  const std::vector<double>& shear_power;
  std::vector<double> gaps;    ///< None, unless both bounds were found.
  std::vector<double> errors;  ///< As Indicators::errors gives them.
};

/// A mesh with about `size` triangles, whose sizes and shapes suit the fields.
Triangulation refined(const MeshedDomain& meshed, const Solved& found, int size);

}  // namespace slipline::bounds
