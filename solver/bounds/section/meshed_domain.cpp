#include <algorithm>
#include <utility>

#include <slipline/section/meshed_domain.hpp>
#include <slipline/section/pore_pressures.hpp>

namespace slipline::bounds {

MeshedDomain::MeshedDomain(Domain given_domain, Triangulation given_mesh, double given_load_scale,
                           std::optional<double> given_load_cap, const MeanStresses& means)
    : domain(std::move(given_domain)),
      geometry(domain.axisymmetric() ? axisymmetric_geometry() : plane_geometry()),
      mesh(std::move(given_mesh)),
      load_scale(given_load_scale),
      load_cap(given_load_cap),
      stress_scale(domain.loads().pressure_at(load_scale)),
      edges(edges_of(mesh)) {
  for (const Edge& edge : edges)
    beyond.push_back(edge.on_boundary() ? domain.beyond(line(edge)) : Beyond{});
  std::vector<bool> is_on_body(mesh.points.size());
  for (std::size_t e = 0; e < edges.size(); ++e) {
    const std::vector<Support>& all = domain.section().supports.all;
    const auto found = std::ranges::find_if(all, [&](const Support& one) {
      return one.line && one.line->covers(line(edges[e]), domain.section().tolerance / 2);
    });
    supports.push_back(found == all.end() ? -1 : static_cast<int>(found - all.begin()));
    const bool is_contact = found != all.end() && (found->roughness < 1 || !found->bonded);
    if (beyond[e].body >= 0 || is_contact)
      is_on_body[edges[e].from] = is_on_body[edges[e].to] = true;
  }
  for (const auto& [a, b, c] : mesh.triangles)
    touches_body.push_back(is_on_body[a] || is_on_body[b] || is_on_body[c]);
  // Their soil also stands for the ground beyond the mesh, whose stresses differ.
  std::vector<bool> is_at_far_edge(mesh.size());
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (beyond[e].kind == Boundary::far_side || beyond[e].kind == Boundary::far_bottom)
      is_at_far_edge[edges[e].left] = true;
  }
  if (domain.section().heads) pores = rounded_pore_pressures(*this);
  Loading loading = domain.loads().at(load_scale);
  if (domain.rule().is_local) loading.live = 0;
  for (int triangle = 0; triangle < mesh.size(); ++triangle) {
    const Point centre = mesh.centre(triangle);
    cells.push_back(&domain.slabs().at(centre));
    if (!means.ranges.empty())
      pressures.push_back((means.ranges[triangle].first + means.ranges[triangle].second) / 2);
    if (means.is_close && domain.has_curves()) {
      const std::pair<double, double> range = means.ranges[triangle];
      const auto narrow = [&](Bound bound) {
        const Criterion& whole = domain.soil_of(cell(triangle), bound);
        return is_at_far_edge[triangle] ? whole : whole.narrowed(range.first, range.second, bound);
      };
      narrowed.push_back({narrow(Bound::lower), narrow(Bound::upper)});
    }
    const auto corners = mesh.corners(triangle);
    const auto gradients = mesh.gradients(triangle);
    std::array<double, 3> values{};
    for (int k = 0; k < 3; ++k) {
      const Trapezoid& near = domain.slabs().at(corners[k] + 1e-3 * (centre - corners[k]));
      values[k] = Domain::column_stress(near, corners[k], loading).yy;
      if (domain.flows_in(near))
        values[k] +=
            loading.water * domain.section().without_noise(
                                near.pore(corners[k]) - pore(triangle, Bound::lower)(corners[k]));
    }
    overburdens.push_back(
        {corners[0], values[0],
         (values[1] - values[0]) * gradients[1] + (values[2] - values[0]) * gradients[2]});
  }
}

Point MeshedDomain::place(int triangle, const Basis& basis, int control) const {
  // From the soil's top, so that a control on it has exactly the strength there.
  const Point top{0, domain.section().zones[cell(triangle).zone].top};
  Element shifted{mesh.corners(triangle)};
  for (Point& corner : shifted.corners) corner = corner - top;
  return {at(shifted.corners, basis.node(control)).x,
          top.y + geometry.control_level(shifted, basis, control)};
}

double MeshedDomain::water_step(int edge, double share, Bound bound) const {
  const Edge& side = edges[edge];
  const Beyond& other = beyond[edge];
  if (side.on_boundary() && other.cell == nullptr) return 0;
  const bool flows = domain.flows_in(cell(side.left));
  if (other.body >= 0 && !flows && domain.section().bodies[other.body].is_footing()) return 0;
  // A body has the water table's pressure all round it already, but none of a flow's.
  const Linear outer = other.body >= 0      ? (flows ? Linear{} : cell(side.left).water)
                       : side.on_boundary() ? other.cell->water
                                            : pore(side.right, bound);
  const auto step = [&](Point end) {
    return domain.section().without_noise(outer(end) - pore(side.left, bound)(end));
  };
  return (1 - share) * step(mesh.points[side.from]) + share * step(mesh.points[side.to]);
}

Scaled<Point> MeshedDomain::traction_step(int edge, double share, Bound bound) const {
  const Point n = normal(edges[edge]);
  const double water = water_step(edge, share, bound);
  const Trapezoid* air = beyond[edge].cell;
  return domain.scaled([&](const Loading& loading) {
    const Point load = air != nullptr ? std::max(n.y, 0.0) * loading.on(air->load()) : Point{};
    return loading.water * water * n - load;
  });
}

double MeshedDomain::roughness(int edge) const {
  if (const Support* support = support_on(edge)) return support->roughness;
  const int body = beyond[edge].body;
  return body < 0 ? 1 : domain.section().bodies[body].roughness_towards(normal(edges[edge]));
}

}  // namespace slipline::bounds
