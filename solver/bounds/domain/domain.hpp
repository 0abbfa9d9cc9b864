#pragma once

// A section as the assembly sees it: soils, loads, and a bounded region to mesh.

#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <vector>

#include <slipline/criterion/criterion.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/slabs.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/triangulation/fan_mesh.hpp>

namespace slipline::bounds {

/// A soil of the ground far to the left.
struct Stratum {
  double top = 0;
  int zone = 0;
};

/// A quantity that is fixed + the load factor × unit.
template <class Value>
struct Scaled {
  Value fixed{};
  Value unit{};
};

enum class Boundary {
  none,
  surface,  ///< Against air or open water, in a void too.
  body,
  axis,  ///< Of symmetry.
  bedrock,
  far_side,
  far_bottom,
};

/// What lies beyond the soil.
struct Beyond {
  Boundary kind = Boundary::none;
  const Trapezoid* cell = nullptr;
  int body = -1;
};

/// A straight piece of the line between two things. Soil beyond the meshed region is null.
struct Border {
  Segment line;
  const Trapezoid* left = nullptr;
  const Trapezoid* right = nullptr;
};

/// Two forces, and a moment about the body's centre over its size.
using Wrench = std::array<double, 3>;

/// Where a body rests on bedrock or on another. With friction, each edge of its cone is one.
struct Contact {
  int body = 0;
  int other = -1;
  Point at;
  Point normal;  ///< Out of the body, and leaning by any friction.
};

class Domain {
 public:
  /// The region reaches `enlargement` times as far as a first guess at the mechanism needs.
  explicit Domain(const Problem& problem, Factor factor = Factor::load, double enlargement = 1);
  /// For a mesh that is given: both halves of this region, with no fans and no skin.
  Domain(const Problem& problem, Factor factor, const Box& region);

  /// With the shear strength divided.
  [[nodiscard]] Domain weakened(double divisor) const;

  /// Whose meshes follow these lines in the soil too.
  [[nodiscard]] Domain with_lines(const std::vector<Segment>& lines) const;

  /// Whose meshes may cross those of its inner lines that pass a test.
  [[nodiscard]] Domain without_lines(const std::function<bool(const Segment&)>& is_needless) const;
  /// With the lines of each curved soil drawn anew, for these demands by zone.
  [[nodiscard]] Domain fitted(const std::vector<Demand>& demands) const;
  [[nodiscard]] bool has_curves() const;

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Section& section() const { return *section_; }
  [[nodiscard]] const Slabs& slabs() const { return *slabs_; }
  [[nodiscard]] const FactorRule& rule() const { return *rule_; }
  [[nodiscard]] const Loads& loads() const { return loads_; }
  [[nodiscard]] double enlargement() const { return enlargement_; }
  /// Only x ≥ 0 is meshed.
  [[nodiscard]] bool symmetric() const { return symmetric_; }
  /// x is the radius.
  [[nodiscard]] bool axisymmetric() const {
    return problem_.footing && problem_.footing->shape != Shape::strip;
  }
  [[nodiscard]] double length() const { return section_->length; }
  /// The part of the length that is meshed; or an area for each radian.
  [[nodiscard]] double meshed_area() const {
    if (axisymmetric()) return length() * length() / 8;
    return symmetric_ ? length() / 2 : length();
  }

  /// Of a Trapezoid or a Stratum. Whatever fails with the upper bound's strength, fails.
  template <class Part>
  [[nodiscard]] const Criterion& soil_of(const Part& part, Bound bound = Bound::upper) const {
    return soils_[part.zone][bound == Bound::lower ? 0 : 1];
  }
  [[nodiscard]] Zone::Kind kind_of(const Trapezoid& cell) const {
    return section_->zones[cell.zone].kind;
  }
  /// From the top down, parted at the water table.
  [[nodiscard]] const std::vector<Stratum>& strata() const { return strata_; }
  /// At a boundary between two strata, the lower.
  [[nodiscard]] const Stratum& stratum_at(double y) const;
  /// Of the soils that begin within this depth below the drawing.
  [[nodiscard]] double greatest_tan_phi(double depth) const;

  /// Whether its pore pressure is that of the section's heads.
  [[nodiscard]] bool flows_in(const Trapezoid& cell) const {
    return section_->heads && kind_of(cell) == Zone::Kind::soil &&
           !section_->zones[cell.zone].soil.ru;
  }
  /// Evaluates what is linear in the loads.
  template <class Function>
  [[nodiscard]] auto scaled(const Function& of) const {
    return Scaled<decltype(of(loads_.fixed))>{of(loads_.fixed), of(loads_.unit)};
  }
  /// The effective stress on a level plane in ground that goes on as it is in that cell. Its xx is
  /// 0.
  [[nodiscard]] static Stress column_stress(const Trapezoid& cell, Point point,
                                            const Loading& loading);
  /// Its vertical part under the fixed loads, far to the left.
  [[nodiscard]] double overburden(double y) const;
  /// On each unit of volume of the skeleton: weight, inertia, buoyancy and seepage.
  [[nodiscard]] static Point body_force(const Trapezoid& cell, const Loading& loading) {
    return cell.gamma * loading.weight - loading.water * cell.pore.gradient;
  }
  /// The greatest load factor at which the last layer stands at any depth, as sliding on a level
  /// plane limits it.
  [[nodiscard]] std::optional<double> endless_limit() const;
  /// The strength on a level plane in the last layer over the shear on it, as both grow with depth.
  [[nodiscard]] double endless_safety(const Loading& loading) const;

  /// Of a force at a point.
  [[nodiscard]] Wrench wrench(int body, Point at, Point force) const;
  /// All but what the soil and the contacts put on it.
  [[nodiscard]] Wrench load_on(int body, const Loading& loading) const;
  [[nodiscard]] std::array<bool, 3> freedoms(int body) const;
  /// Whether nothing resists its rising, so that its underside can press on nothing.
  [[nodiscard]] bool floats(int body) const;
  [[nodiscard]] const std::vector<Contact>& contacts() const { return contacts_; }
  /// tan δ, before any factor divides it.
  [[nodiscard]] double friction_at(const Contact& contact) const;

  [[nodiscard]] const Sketch& sketch() const { return sketch_; }
  [[nodiscard]] const Box& box() const { return box_; }
  /// The soil's boundary, with the soil on its left.
  [[nodiscard]] const std::vector<Border>& outline() const { return outline_; }
  /// The lines within the soil that every mesh follows.
  [[nodiscard]] const std::vector<Segment>& inner_lines() const { return inner_lines_; }
  /// For each edge of a mesh: its place in the outline, or after that among those, or −1.
  [[nodiscard]] std::vector<int> lines_followed(const Triangulation& mesh) const;
  /// The heights of the strata's tops and of any skin under a footing, from the top down.
  [[nodiscard]] const std::vector<double>& levels() const { return levels_; }
  /// For a piece of the outline.
  [[nodiscard]] Beyond beyond(const Segment& side) const;
  /// True in the outer part of the region, next to a far boundary.
  [[nodiscard]] bool is_outlying(Point point) const;

  /// The order of magnitude of the factor at collapse. It only scales the unknowns.
  [[nodiscard]] double rough_load() const;

 private:
  struct BodyFace {
    int body = 0;
    Segment line;
    const Trapezoid* outside = nullptr;
  };

  Domain(const Problem& problem, Factor factor, double enlargement,
         const std::optional<Box>& region);

  [[nodiscard]] Demand first_demand(const Zone& zone) const;
  [[nodiscard]] bool continues_plainly() const;
  void choose_box();

  [[nodiscard]] std::vector<double> skin_levels() const;
  [[nodiscard]] std::vector<Border> borders() const;
  void trace();
  void add_fans();
  void find_faces();
  void find_contacts(double divisor);

  Problem problem_;
  std::shared_ptr<const Section> section_;
  std::shared_ptr<const Slabs> slabs_;
  const FactorRule* rule_;
  Loads loads_;
  double enlargement_;
  bool is_region_given_;
  bool symmetric_;
  std::vector<std::array<Criterion, 2>> soils_;  ///< By zone, for each bound.
  std::vector<Stratum> strata_;
  std::vector<double> levels_;
  Box box_;
  Box inner_box_;
  std::vector<Border> outline_;
  std::vector<BodyFace> faces_;
  std::vector<Segment> inner_lines_;
  std::vector<Contact> contacts_;
  Sketch sketch_;
};

}  // namespace slipline::bounds
