#include <algorithm>
#include <cmath>

#include <Eigen/SparseCholesky>

#include <slipline/diagnosis/flow.hpp>
#include <slipline/diagnosis/samples.hpp>
#include <slipline/section/meshed_domain.hpp>
#include <slipline/seepage/network.hpp>

namespace slipline::bounds {
namespace {

// How strongly a head is tied to the table's: where it is given, and elsewhere, which settles a
// pocket that no water enters. A triangle ties its own corners with about 1.
constexpr double given_head = 1e12;
constexpr double free_head = 1e-10;
// The gradient at a corner has no limit, so ground is judged only under an overburden of this share
// of the whole fall's pressure.
constexpr double least_overburden = 0.1;

bool is_wet(const MeshedDomain& meshed, int triangle) {
  const Trapezoid& cell = meshed.cell(triangle);
  return cell.submerged && !meshed.domain.section().zones[cell.zone].soil.ru;
}

/// The pore pressure at each point of the mesh. The head is linear in each triangle, and no water
/// crosses a wall, a body, bedrock or the bottom.
std::vector<double> steady_pressures(const MeshedDomain& meshed) {
  const Triangulation& mesh = meshed.mesh;
  const auto count = static_cast<int>(mesh.points.size());
  std::vector<Eigen::Triplet<double>> terms;
  Eigen::VectorXd inflow = Eigen::VectorXd::Zero(count);
  const double datum = meshed.domain.section().water_table.front().y;
  const auto tie = [&](int point, double pressure, double strength) {
    terms.emplace_back(point, point, strength);
    inflow[point] += strength * (pressure / water_unit_weight + mesh.points[point].y - datum);
  };
  for (int t = 0; t < mesh.size(); ++t) {
    const auto gradients = mesh.gradients(t);
    for (int i = 0; i < 3; ++i) {
      const int point = mesh.triangles[t][i];
      tie(point, meshed.cell(t).water(mesh.points[point]), free_head);
      for (int j = 0; j < 3 && is_wet(meshed, t); ++j)
        terms.emplace_back(point, mesh.triangles[t][j],
                           mesh.area(t) * dot(gradients[i], gradients[j]));
    }
  }
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    const Edge& edge = meshed.edges[e];
    const Boundary kind = meshed.beyond[e].kind;
    const Trapezoid* outside = nullptr;
    if (meshed.has_on(e, Support::Kind::wall) && !meshed.support_on(e)->is_plate) continue;
    if (kind == Boundary::surface && is_wet(meshed, edge.left)) outside = meshed.beyond[e].cell;
    if (kind == Boundary::far_side) outside = &meshed.cell(edge.left);
    if (kind == Boundary::none && is_wet(meshed, edge.left) != is_wet(meshed, edge.right))
      outside = &meshed.cell(is_wet(meshed, edge.left) ? edge.right : edge.left);
    for (const int point : {edge.from, edge.to}) {
      if (outside != nullptr) tie(point, outside->water(mesh.points[point]), given_head);
    }
  }
  Eigen::SparseMatrix<double> conductance(count, count);
  conductance.setFromTriplets(terms.begin(), terms.end());
  const Eigen::VectorXd heads =
      Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(conductance).solve(inflow);
  std::vector<double> pressures(count);
  for (int i = 0; i < count; ++i)
    pressures[i] = water_unit_weight * (heads[i] + datum - mesh.points[i].y);
  return pressures;
}

/// What the flow adds to the pore pressure at a place in a wet triangle; absent anywhere else.
std::optional<double> excess_at(const MeshedDomain& meshed, const std::vector<double>& pressures,
                                int triangle, Point place) {
  if (!is_wet(meshed, triangle)) return std::nullopt;
  const auto gradients = meshed.mesh.gradients(triangle);
  double pressure = 0;
  for (int k = 0; k < 3; ++k) {
    const double share = 1.0 / 3 + dot(gradients[k], place - meshed.mesh.centre(triangle));
    if (share < 0) return std::nullopt;
    pressure += share * pressures[meshed.mesh.triangles[triangle][k]];
  }
  return pressure - meshed.cell(triangle).pore(place);
}

bool lies_under_a_body(const Domain& domain, Point place) {
  return std::ranges::any_of(domain.slabs().stack_at(place.x), [&](const Trapezoid& cell) {
    return domain.kind_of(cell) == Zone::Kind::body && cell.top_at(place.x) > place.y;
  });
}

}  // namespace

std::optional<Flow> flow_in(const Problem& problem, const Result& result) {
  if (problem.ground.water_table.size() < 2 || problem.ground.seepage) return std::nullopt;
  const Domain domain(problem, result.factor);
  Box table;
  table.add(domain.section().water_table);
  if (table.height() == 0) return std::nullopt;
  const MeshedDomain meshed(domain, parted_at_walls(fan_mesh(domain.sketch()), domain.section()),
                            1);
  const std::vector<double> pressures = steady_pressures(meshed);
  Loading at_rest = Loads(domain.section()).fixed;
  at_rest.live = 0;
  const auto overburden_at = [&](int triangle, Point place) {
    return Domain::column_stress(meshed.cell(triangle), place, at_rest).yy;
  };

  Flow flow{table.height()};
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    const Point centre = meshed.mesh.centre(t);
    const double overburden = overburden_at(t, centre);
    const double excess = excess_at(meshed, pressures, t, centre).value_or(0);
    if (overburden >= least_overburden * water_unit_weight * flow.fall &&
        excess * flow.overburden > flow.excess * overburden && !lies_under_a_body(domain, centre))
      flow = {.fall = flow.fall, .place = centre, .excess = excess, .overburden = overburden};
  }

  // A pore pressure u takes u sin φ off the radius of Mohr's circle.
  const Result& failing = result.deepest();
  for (const WorkSample& sample : work_samples(failing)) {
    const Point place{sample.place.x, sample.place.y};
    flow.wet_share = flow.wet_share.value_or(0);
    flow.loss = flow.loss.value_or(0);
    for (int t = 0; t < meshed.mesh.size(); ++t) {
      const Criterion& soil = meshed.soil(t, Bound::upper);
      const std::optional<double> excess = excess_at(meshed, pressures, t, place);
      if (!excess || soil.typical().sin_phi == 0) continue;
      const double pressure =
          failing.stress ? sample.stress.least + sample.stress.radius : overburden_at(t, place);
      const double radius = soil.radius(place.y, pressure);
      *flow.wet_share += sample.share;
      if (radius > 0)
        *flow.loss +=
            sample.share * std::clamp(*excess * soil.typical().sin_phi / radius, -1.0, 1.0);
      break;
    }
  }
  return flow;
}

}  // namespace slipline::bounds
