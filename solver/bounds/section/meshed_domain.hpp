#pragma once

// What both bounds are assembled from.

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include <slipline/domain/domain.hpp>
#include <slipline/element/yield.hpp>
#include <slipline/section/geometry.hpp>

namespace slipline::bounds {

struct MeanStresses {
  /// The least and the greatest that are expected in each triangle, or none.
  std::vector<std::pair<double, double>> ranges;
  bool is_close = false;  ///< Enough so that a curve's lines beyond them can be left out.
};

/// A domain with a mesh.
struct MeshedDomain {
  /// load_scale is a guess at the size of the collapse load, which only scales the unknowns.
  MeshedDomain(Domain given_domain, Triangulation given_mesh, double given_load_scale,
               std::optional<double> given_load_cap = std::nullopt, const MeanStresses& means = {});

  [[nodiscard]] const Trapezoid& cell(int triangle) const { return *cells[triangle]; }
  [[nodiscard]] const Criterion& soil(int triangle, Bound bound) const {
    return narrowed.empty() ? domain.soil_of(cell(triangle), bound)
                            : narrowed[triangle][bound == Bound::lower ? 0 : 1];
  }
  /// A flow's is rounded up for the lower bound, and down for the upper.
  [[nodiscard]] const Linear& pore(int triangle, Bound bound) const {
    return domain.flows_in(cell(triangle)) ? pores[triangle][bound == Bound::lower ? 0 : 1]
                                           : cell(triangle).pore;
  }
  /// As Domain::body_force, with that pore pressure.
  [[nodiscard]] Point body_force(int triangle, Bound bound, const Loading& loading) const {
    return cell(triangle).gamma * loading.weight - loading.water * pore(triangle, bound).gradient;
  }
  [[nodiscard]] Element element(int triangle) const {
    return {mesh.corners(triangle), mesh.gradients(triangle), mesh.area(triangle)};
  }
  /// Of a control value; 0 for one that is left out.
  [[nodiscard]] double weight(int triangle, const Basis& basis, int control) const {
    return geometry.weight(at(mesh.corners(triangle), basis.node(control)));
  }
  /// Where a control value of stress has its strength and overburden.
  [[nodiscard]] Point place(int triangle, const Basis& basis, int control) const;
  [[nodiscard]] Segment line(const Edge& edge) const {
    return {mesh.points[edge.from], mesh.points[edge.to]};
  }
  /// The point at a share of the way along an edge.
  [[nodiscard]] Point along(const Edge& edge, double share) const { return line(edge).at(share); }
  [[nodiscard]] double length(const Edge& edge) const { return line(edge).length(); }
  /// The unit normal out of the triangle on the left.
  [[nodiscard]] Point normal(const Edge& edge) const { return line(edge).normal(); }

  /// The water's pressure beyond an edge less that in the triangle on its left, at a share of the
  /// way along it.
  [[nodiscard]] double water_step(int edge, double share, Bound bound = Bound::upper) const;
  /// The effective traction σ n on the left of an edge, less that on its right: what the water and
  /// the loads on the surface make it.
  [[nodiscard]] Scaled<Point> traction_step(int edge, double share,
                                            Bound bound = Bound::upper) const;
  /// Null unless one lies along the edge.
  [[nodiscard]] const Support* support_on(int edge) const {
    return supports[edge] < 0 ? nullptr : &domain.section().supports.all[supports[edge]];
  }
  [[nodiscard]] bool has_on(int edge, Support::Kind kind) const {
    return supports[edge] >= 0 && support_on(edge)->kind == kind;
  }
  /// Of the body beyond an edge or the support on it; 1 within the ground.
  [[nodiscard]] double roughness(int edge) const;
  /// Whether a gap can open along it at no cost.
  [[nodiscard]] bool can_open(int edge) const {
    if (const Support* support = support_on(edge)) return !support->bonded;
    return beyond[edge].kind == Boundary::body &&
           !domain.section().bodies[beyond[edge].body].bonded;
  }

  /// Roughly the vertical stress there before any body is loaded.
  [[nodiscard]] double overburden(int triangle, Point point) const {
    return std::max(overburdens[triangle](point), 0.0);
  }
  [[nodiscard]] Expected expected(int triangle, Point point) const {
    return {domain.soil_of(cell(triangle)), point.y, overburden(triangle, point), stress_scale,
            pressures.empty() ? std::nullopt : std::optional(pressures[triangle])};
  }
  /// Whether the fields have a second half, the image of the meshed one.
  [[nodiscard]] bool is_mirrored() const { return domain.symmetric() && !domain.axisymmetric(); }
  [[nodiscard]] int elements() const { return mesh.size() * (is_mirrored() ? 2 : 1); }

  Domain domain;
  const Geometry& geometry;
  Triangulation mesh;
  double load_scale;
  /// Limits the load, to ask whether so much is carried rather than how much is.
  std::optional<double> load_cap;
  double stress_scale;
  double force_scale = stress_scale * domain.meshed_area();
  std::vector<Edge> edges;
  std::vector<Beyond> beyond;                ///< By edge.
  std::vector<int> supports;                 ///< By edge, or −1.
  std::vector<const Trapezoid*> cells;       ///< By triangle.
  std::vector<std::array<Linear, 2>> pores;  ///< By triangle and bound, if water flows.
  std::vector<Linear> overburdens;
  std::vector<bool> touches_body;  ///< Or anything else that is not rough and bonded.
  std::vector<double> pressures;   ///< By triangle, if means were given.
  std::vector<std::array<Criterion, 2>> narrowed;  ///< By triangle and bound, if means were given.
};

}  // namespace slipline::bounds
