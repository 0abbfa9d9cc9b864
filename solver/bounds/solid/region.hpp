#pragma once

// The bounded part of the ground that is meshed: a strip's region, carried round the footing.

#include <vector>

#include <slipline/domain/domain.hpp>
#include <slipline/solid/plan.hpp>
#include <slipline/tetrahedra/tetrahedra.hpp>

namespace slipline::bounds::solid {

enum class Boundary { none, surface, base, wall, axis, bedrock, far_side, far_bottom };

class Region {
 public:
  Region(const Problem& given_problem, Plan given_plan, double enlargement);

  /// The circle or the strip that fails most like the footing, in the same region.
  [[nodiscard]] Domain guiding_section() const;
  /// Carries a mesh of that section through the plan's stations.
  [[nodiscard]] Tetrahedra filled(Triangulation triangles) const;
  /// The kind of the boundary face with this centre and outward normal. A mirror is an `axis`.
  [[nodiscard]] Boundary boundary_at(Point3 centre, Point3 normal) const;
  /// The normals of the boundaries and levels that hold a point.
  [[nodiscard]] std::vector<Point3> planes_at(Point3 point) const;
  /// How far a point is beyond the footing's outline, as seen from above; negative inside it.
  [[nodiscard]] double beyond_outline(Point3 point) const;
  [[nodiscard]] bool is_outlying(Point3 point) const;

  [[nodiscard]] Point3 base_centre() const {
    return {0, section.section().bodies.back().centre.y, 0};
  }
  /// Of the footing at that boundary.
  [[nodiscard]] double roughness(Boundary kind) const {
    return kind == Boundary::wall ? problem.footing.value().wall_roughness
                                  : problem.footing.value().roughness;
  }
  /// The power of a unit q_u on the wedge, in one of the footing's modes.
  [[nodiscard]] double unit_power(const Mode& mode) const;
  [[nodiscard]] double overburden(double y) const { return section.overburden(y); }

  Problem problem;
  Plan plan;
  Domain section;  ///< Of the strip, under a central vertical load.
  /// For an embedded circle with smooth sides, the height over which the mechanism's pit narrows
  /// from the polygon round the circle to the one within it. Otherwise 0.
  double taper = 0;

 private:
  struct Plane {
    Point3 normal;
    double offset = 0;

    [[nodiscard]] double distance(Point3 point) const { return dot(normal, point) - offset; }
  };

  [[nodiscard]] Point3 place(Point point, const Station& station) const;
  [[nodiscard]] double rank(Point3 point) const;
  [[nodiscard]] std::vector<Plane> walls_through(double x) const;

  std::vector<Plane> outline_;
  std::vector<Plane> far_sides_;
  /// Round an embedded circle, the width of the band of cells through which its real wall runs.
  double band_ = 0;
  std::vector<Plane> band_sides_;
};

}  // namespace slipline::bounds::solid
