#pragma once

// Fresh meshes of a footing's ground. Halving the edges of tetrahedra makes poor fans, and costs a
// solve in space for each step. So a section is adapted first, which is cheap, and carried round
// the footing.

#include <functional>
#include <vector>

#include <slipline/solid/region.hpp>

namespace slipline::bounds::solid {

/// Gives a mesh of about so many triangles that suits a section, unless it is told to stop.
using Guide = std::function<Triangulation(const Domain&, int, const std::function<bool()>&)>;

struct Fresh {
  Region region;
  Tetrahedra mesh;
};

/// What an earlier mesh of the same ground has shown.
struct Earlier {
  const Tetrahedra& mesh;
  const std::vector<double>& errors;  ///< By cell; they add up to about one.
};

struct Mesher {
  /// As small as will give a bracket.
  [[nodiscard]] Fresh first(double enlargement) const;
  /// With about `size` cells, which are thinned where there was little error.
  [[nodiscard]] Fresh finer(double enlargement, int size, const Earlier& earlier) const;

  Problem problem;
  double gap = 0;  ///< That is asked for.
  int most_mirrors = 2;
  Guide guide;
  std::function<bool()> should_stop;
};

}  // namespace slipline::bounds::solid
