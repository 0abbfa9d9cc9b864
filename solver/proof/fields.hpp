#pragma once

// The fields that prove the bounds. A drawn section keeps its own coordinates. Otherwise x is
// measured from the footing's centre, or from the crest if there is no footing, and y up from the
// upper ground surface.
//
// Both fields are polynomials on each anticlockwise triangle, and may jump between triangles. Their
// six values are at the three corners and then at the middles of sides 01, 12 and 20. That is all
// of a quadratic field. One of higher degree is given by its `nodes`, of which the six are samples.
//
// Under a circle or a cone the triangles fill the half plane x ≥ 0, x is the radius and zz the hoop
// stress. The polynomial is then x times the field, and a node on the axis holds the field's limit
// from the triangle's centroid.

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <slipline/mesh/point.hpp>
#include <slipline/model/problem.hpp>
#include <slipline/model/stress.hpp>

namespace slipline::proof {

/// The evenly spaced nodes of a triangle, as barycentric coordinates times the degree, in VTK's
/// order: the corners, the inner nodes of sides 01, 12 and 20, and then the inner triangle
/// likewise.
std::vector<std::array<int, 3>> triangle_nodes(int degree);
std::vector<Point> node_places(const std::array<Point, 3>& corners, int degree);
/// The degree of a triangle with so many nodes, or 0 if there is none.
int degree_with(std::size_t nodes);

/// What is bracketed.
enum class Factor {
  load,      ///< q_u for a footing; it multiplies every load that is not dead.
  weight,    ///< On the weight of soil, water and bodies.
  strength,  ///< The usual factor of safety, which divides c and tan φ.
  kh,        ///< The critical horizontal acceleration.
};

/// As the command line spells it.
std::string_view name(Factor factor);

/// Where a body is pushed by bedrock or by another body, which takes the reaction.
struct Thrust {
  int body = 0;  ///< Its place among the problem's bodies, which a footing follows.
  Point at;
  Point force;
};

struct BodyMotion {
  Point velocity;   ///< At the centroid, or at the point where the body is held.
  double spin = 0;  ///< Anticlockwise.
};

/// What a search found out about its problem. A field holds only with this.
struct Setting {
  std::shared_ptr<const Heads> heads;  ///< If the ground has seepage.
  std::optional<double> crack;         ///< Its x.
};

Setting setting_of(const Problem& problem);
/// The problem keeps what the setting lacks.
Problem in_setting(Problem problem, const Setting& setting);

/// Where water flows: the pore pressure that an element takes, at its corners. That of a stress is
/// nowhere below the flow's, and that of a velocity nowhere above it.
using PorePressures = std::optional<std::array<double, 3>>;

/// The velocity of a wall, a sheet or a nail. On each piece of its line that has the mechanism's
/// degree, and is given by its Bernstein coefficients.
struct SupportMotion {
  std::vector<double> cuts;     ///< The ends of the pieces, in m along it.
  std::vector<Point> velocity;  ///< Round a nail, that of the soil.
  std::vector<double> bar;      ///< A nail's own, along it.
};

struct StressElement {
  std::array<Point, 3> corners;
  std::array<Stress, 6> stress;  ///< Effective stress.
  std::vector<Stress> nodes;     ///< At triangle_nodes(), if the degree is above two.
  PorePressures pore;

  /// At all of triangle_nodes(), whatever the degree.
  [[nodiscard]] std::span<const Stress> values() const {
    return nodes.empty() ? std::span<const Stress>(stress) : nodes;
  }
};

/// In equilibrium with `load` and nowhere beyond yield.
struct StressField {
  double load = 0;  ///< The value of `factor`.
  std::vector<StressElement> elements;
  /// Unless the mesh rests on bedrock: the stress, at the level of the mesh's bottom, in each of
  /// the sectors that continue the field downward, from left to right. There is one under each
  /// bottom side and one beyond each bottom corner, parted by rays that leave those corners at 45°.
  /// They are effective where the pore pressure at that level is greatest. Under a circle or a cone
  /// there is one: the stress beyond the mesh's radius.
  std::vector<Stress> sectors;
  Factor factor = Factor::load;
  std::vector<Thrust> thrusts;
  /// In place of `sectors`: the unit heading of a ray from each corner along the mesh's bottom,
  /// from left to right. Between two rays the linear stress of the triangle above goes on for ever.
  /// The first ray and the last are level.
  std::vector<Point> rays;
  /// The forces of props, heads and joints. All others in the supports follow from the stresses.
  std::vector<double> links;
  Setting setting;
};

struct VelocityElement {
  std::array<Point, 3> corners;
  std::array<Point, 6> velocity;
  /// Plastic shear power per volume, with the triangle's share of the slip on its sides. It is for
  /// pictures: unlike the net dissipation of the work equation, it does not vanish in sand.
  double dissipation = 0;
  std::vector<Point> nodes;  ///< Velocities at triangle_nodes(), if the degree is above two.
  PorePressures pore;

  /// At all of triangle_nodes(), whatever the degree.
  [[nodiscard]] std::span<const Point> values() const {
    return nodes.empty() ? std::span<const Point>(velocity) : nodes;
  }
};

/// A mechanism that obeys the flow rule, whose work equation gives `load`; or, if that is a factor
/// on strength, on which the loads do more work than is dissipated.
struct VelocityField {
  double load = 0;
  std::vector<VelocityElement> elements;
  Point footing_velocity;   ///< At the centre of the base.
  double footing_spin = 0;  ///< Anticlockwise.
  Factor factor = Factor::load;
  std::vector<BodyMotion> bodies;  ///< One for each of the problem's.
  /// Of the walls, the sheets and the nails in turn. A plate comes before the load or nail on it.
  std::vector<SupportMotion> supports;
  Setting setting;
};

}  // namespace slipline::proof
