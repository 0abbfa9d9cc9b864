#pragma once

// The fields that prove the bounds in three dimensions. The origin is on the ground surface above
// the centre of the base, with x along the width, y up and z along the length.
//
// Both fields are polynomials of one degree on each tetrahedron, given by their values at
// tetrahedron_nodes(), and may jump between tetrahedra.

#include <array>
#include <optional>
#include <vector>

#include <slipline/mesh/space.hpp>

namespace slipline::proof {

/// The evenly spaced nodes of a tetrahedron, as barycentric coordinates times the degree, in VTK's
/// order: the corners, and then the inner nodes of the edges, the faces and the body.
std::vector<std::array<int, 4>> tetrahedron_nodes(int degree);

template <class Value>
struct SolidField {
  struct Element {
    std::array<Point3, 4> corners;  ///< The first three run anticlockwise as seen from the last.
    std::vector<Value> nodes;
  };

  double load = 0;  ///< q_u in kPa.
  /// The outward unit normals of up to two planes through the y axis. The elements fill the wedge
  /// behind them, and their mirror images fill the rest of the ground.
  std::vector<Point3> mirrors;
  std::vector<Element> elements;
};

/// Effective stress, in equilibrium with `load` and nowhere beyond yield. Beyond the mesh it is the
/// overburden as a pressure, and each outer face's excess over that runs on along its normal.
using SolidStress = SolidField<Tensor>;

/// A mechanism that obeys the flow rule, whose work equation gives `load`.
struct SolidVelocity : SolidField<Point3> {
  Point3 footing_velocity;  ///< At the centre of the base.
  Point3 footing_spin;
  /// For pictures: each element's plastic shear power per volume, with its share of the slip on its
  /// faces.
  std::vector<double> dissipation;
  /// Between an embedded circle and the mesh lie slivers of soil, which move with the footing. In
  /// clay under a smooth wall they also slide outward, at this speed.
  std::optional<double> spread;
};

}  // namespace slipline::proof
