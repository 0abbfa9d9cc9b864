#pragma once

// Fresh meshes of a footing's ground. Halving the edges of tetrahedra makes poor fans, and costs a
// solve in space for each step. So a section is adapted first, which is cheap, and carried round
// the footing.

#include <functional>
#include <optional>
#include <vector>

#include <slipline/search/stage.hpp>
#include <slipline/solid/meshed_region.hpp>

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

class Mesher {
 public:
  /// No more than `most_mirrors` of the problem's symmetries are used. For an estimate, an octagon
  /// replaces a circle, and the stations stay those of the first mesh.
  Mesher(Problem problem, const Options& options, Guide guide, int most_mirrors,
         bool is_for_estimate = false);

  /// As small as will give a bracket.
  [[nodiscard]] Fresh first() const;
  /// The same for a larger region, if this one confines the fields.
  [[nodiscard]] std::optional<Fresh> enlarged(const MeshedRegion& meshed, const Indicators& found,
                                              std::optional<double> gap) const;
  /// With about `size` cells, which are thinned where there was little error.
  [[nodiscard]] Fresh finer(double enlargement, int size, const Earlier& earlier) const;
  /// With the lines of its curves drawn for a mechanism's demands.
  [[nodiscard]] Region fitted(Region region, std::vector<Demand> demands,
                              std::optional<double> gap) const;

 private:
  [[nodiscard]] Plan plan(Spacing spacing) const;
  [[nodiscard]] Spacing first_spacing() const;
  [[nodiscard]] Spacing spacing_for(int size) const;
  [[nodiscard]] Fresh first(double enlargement) const;

  Problem problem_;
  double gap_;  ///< That is asked for.
  std::function<bool()> should_stop_;
  Guide guide_;
  int most_mirrors_;
  bool is_for_estimate_;
};

/// tan φ of the soils down to two breadths below the base.
double greatest_friction(const Problem& problem);

}  // namespace slipline::bounds::solid
