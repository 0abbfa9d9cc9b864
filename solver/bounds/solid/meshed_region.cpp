#include <algorithm>
#include <utility>

#include <slipline/mesh/segment.hpp>
#include <slipline/solid/meshed_region.hpp>

namespace slipline::bounds::solid {

MeshedRegion::MeshedRegion(const Region& given_region, Tetrahedra given_mesh,
                           double given_load_scale, Bound given_bound)
    : region(given_region),
      mesh(std::move(given_mesh)),
      load_scale(given_load_scale),
      bound(given_bound) {
  const auto measure = [&](Facet& facet) {
    for (int k = 0; k < 3; ++k) facet.corners[k] = mesh.points[facet.points[k]];
    const auto& [a, b, c] = facet.corners;
    facet.area = norm(cross(b - a, c - a)) / 2;
    facet.normal = unit(cross(b - a, c - a));
  };
  std::vector<bool> on_wall(mesh.points.size());
  for (const Face& face : faces_of(mesh)) {
    Facet& facet = facets.emplace_back(Facet{face});
    measure(facet);
    if (face.on_boundary())
      facet.kind = region.boundary_at(place_of(facet.corners, {1, 1, 1}), facet.normal);
    for (const int point : face.points)
      on_wall[point] = on_wall[point] || facet.kind == Boundary::wall;
  }
  if (bound == Bound::lower) return;
  // A thin cell whose other corners moved out could turn inside out, so they then stay with the
  // wall.
  const std::vector<Point3> inscribed = mesh.points;
  for (bool changed = true; changed;) {
    for (std::size_t i = 0; i < inscribed.size(); ++i) {
      const Point3 point = inscribed[i];
      const double narrowed =
          on_wall[i] && region.taper > 0 ? (point.y - region.base_centre().y) / region.taper : 0;
      const double stretch =
          std::lerp(region.plan.circumscribed, 1.0, std::clamp(narrowed, 0.0, 1.0));
      mesh.points[i] = {stretch * point.x, point.y, stretch * point.z};
    }
    changed = false;
    is_tangled = false;
    for (int cell = 0; cell < mesh.size(); ++cell) {
      if (volume(mesh.corners(cell)) > 0) continue;
      is_tangled = true;
      for (const int point : mesh.cells[cell]) {
        changed = changed || !on_wall[point];
        on_wall[point] = true;
      }
    }
  }
  std::ranges::for_each(facets, measure);
}

bool MeshedRegion::enters_footing(int cell) const {
  if (!is_round()) return false;
  const Corners corners = mesh.corners(cell);
  const double base = region.base_centre().y;
  std::vector<Point> plan;  // of the cell's part above the base
  for (const Point3 a : corners) {
    for (const Point3 b : corners) {
      const Point3 end = b.y < base && a.y > base ? a + (a.y - base) / (a.y - b.y) * (b - a) : b;
      if (a.y > base) plan.push_back({end.x, end.z});
    }
  }
  double nearest = HUGE_VAL;
  for (const Point a : plan) {
    for (const Point b : plan)
      nearest = std::min(nearest, a == b ? norm(a) : Segment{a, b}.distance({}));
  }
  return nearest < (1 - 1e-10) * region.plan.breadth / 2;
}

}  // namespace slipline::bounds::solid
