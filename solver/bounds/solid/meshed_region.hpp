#pragma once

#include <optional>
#include <vector>

#include <slipline/element/basis.hpp>
#include <slipline/element/yield.hpp>
#include <slipline/solid/region.hpp>

namespace slipline::bounds::solid {

using Basis = Bernstein<4>;
using FacePowers = std::array<int, 3>;

/// The node with these powers of a simplex's corners; with 1 added to each, its function's
/// centroid.
template <std::size_t N>
Point3 place_of(const std::array<Point3, N>& corners, const std::array<int, N>& powers,
                int added = 0) {
  // From the weightiest corner, so that a node of a level face is exactly level with it.
  const Point3 origin = corners[std::ranges::max_element(powers) - powers.begin()];
  Point3 sum;
  int degree = 0;
  for (std::size_t k = 0; k < N; ++k) {
    sum += (powers[k] + added) * (corners[k] - origin);
    degree += powers[k] + added;
  }
  return origin + sum / degree;
}

/// A field's values at a cell's nodes, from its control values.
template <class Value>
std::vector<Value> at_nodes(const Basis& basis, const Value* controls) {
  std::vector<Value> values(basis.size());
  for (int node = 0; node < basis.size(); ++node) {
    const Basis::Values parts = basis.values(basis.node(node));
    for (int i = 0; i < basis.size(); ++i) values[node] += parts[i] * controls[i];
  }
  return values;
}

inline constexpr std::array<Point3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

/// A face with what the assembly asks of it.
struct Facet : Face {
  Boundary kind = Boundary::none;
  std::array<Point3, 3> corners;
  Point3 normal;  ///< Out of the inner cell.
  double area = 0;

  /// Two unit vectors in the face, at right angles.
  [[nodiscard]] std::array<Point3, 2> tangents() const {
    const Point3 first = unit(corners[1] - corners[0]);
    return {first, cross(normal, first)};
  }
  [[nodiscard]] bool touches_footing() const {
    return kind == Boundary::base || kind == Boundary::wall;
  }
};

/// The polygon that stands for a circle is inscribed for the lower bound, and circumscribed for the
/// upper. Above its foot a smooth wall is always inscribed, because only soil that is meshed can
/// slide on it.
struct MeshedRegion {
  /// The mesh is given for the inscribed outline. Keeps a reference to the region.
  MeshedRegion(const Region& given_region, Tetrahedra given_mesh, double given_load_scale,
               Bound given_bound);

  [[nodiscard]] const Stratum& stratum(int cell) const {
    return region.section.stratum_at(mesh.centre(cell).y);
  }
  [[nodiscard]] const Criterion& soil(int cell) const { return soil(stratum(cell)); }
  [[nodiscard]] const Criterion& soil(const Stratum& one) const {
    return region.section.soil_of(one, bound);
  }
  [[nodiscard]] Expected expected(const Criterion& in, int cell, double y) const {
    return {in, y, region.overburden(y), load_scale,
            pressures.empty() ? std::nullopt : std::optional(pressures[cell])};
  }
  [[nodiscard]] bool is_round() const { return region.plan.circumscribed > 1; }
  /// Whether the real wall of a circle runs through the cell.
  [[nodiscard]] bool enters_footing(int cell) const;

  const Region& region;
  Tetrahedra mesh;
  double load_scale;
  Bound bound;
  std::vector<Facet> facets;
  std::vector<double> pressures;  ///< By cell, if an earlier mesh has shown them.
  bool is_tangled = false;        ///< A cell is inside out, so this mesh can prove nothing.
};

}  // namespace slipline::bounds::solid
