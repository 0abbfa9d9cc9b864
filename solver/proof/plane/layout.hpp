#pragma once

// The verifier's own reading of a list of triangles in a cross-section.

#include <array>
#include <vector>

#include <slipline/proof/plane/terrain.hpp>

namespace slipline::proof {

struct Neighbour {
  Side side = Side::inner;
  int triangle = -1;  ///< Across an inner side, with the number of that side in it.
  int index = 0;
  int outside = -1;  ///< For a surface or a body: its place in Layout::outsides.
  int support = -1;  ///< The one that lies along it.
};

class Layout {
 public:
  struct Outside {
    Spot spot;
    Burden burden;
  };

  /// Rejects triangles that do not fill the soil within their bounding box exactly once, or that
  /// cross a change of it. The box must reach past all that is not level.
  Layout(const Problem& problem, double divisor, std::vector<Triangle> given_triangles,
         Findings& findings);
  Layout(const Layout&) = delete;
  Layout& operator=(const Layout&) = delete;

  [[nodiscard]] Segment line(int triangle, int side) const {
    return {triangles[triangle][side], triangles[triangle][(side + 1) % 3]};
  }
  /// Puts a field's pore pressures in the spots where water flows. `sign` is 1 if they must be
  /// nowhere below the flow's, and −1 if nowhere above.
  void take_pore_pressures(const std::vector<PorePressures>& pores, double sign,
                           Findings& findings);
  /// Null unless one lies along that side.
  [[nodiscard]] const Support* support_at(int triangle, int side) const {
    const int index = neighbours[triangle][side].support;
    return index < 0 ? nullptr : &section.supports.all[index];
  }
  /// −1 unless there is one beyond that side.
  [[nodiscard]] int body_at(int triangle, int side) const;
  /// What the water and the loads on the surface push into a side, beyond what its neighbour's
  /// skeleton does: a traction σ n.
  [[nodiscard]] Point push_on(int triangle, int side, double share, const Actions& loading) const;

  Section section;
  std::vector<Triangle> triangles;
  Box box;
  Remoteness remoteness;
  Terrain terrain;
  std::vector<Spot> spots;  ///< At each triangle's centroid.
  std::vector<std::array<Neighbour, 3>> neighbours;
  std::vector<Outside> outsides;

 private:
  void read_setting(const Problem& problem, Findings& findings) const;
  void find_supports(Findings& findings);
  void read_side(int triangle, int side, Findings& findings);
  [[nodiscard]] Outside outside_at(Point point, Point normal) const;
  [[nodiscard]] bool fills_the_soil() const;

  bool round_;
};

}  // namespace slipline::proof
