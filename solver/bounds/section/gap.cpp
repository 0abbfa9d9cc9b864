#include <utility>

#include <slipline/section/gap.hpp>
#include <slipline/section/pore_pressures.hpp>
#include <slipline/section/whole_field.hpp>

namespace slipline::bounds {

std::vector<double> gap_by_triangle(const MeshedDomain& meshed, const Statics& statics,
                                    const Kinematics& motion) {
  std::vector<double> gap = motion.dissipation;
  const Basis& flows = Basis::of(meshed.geometry.strain_degree(motion.basis->degree()));
  const Basis& stresses = *statics.basis;
  std::vector<std::pair<Basis::Values, Basis::Values>> values;
  for (const Sample& sample : triangle_samples())
    values.emplace_back(flows.values(sample.shares), stresses.values(sample.shares));
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    Basis::Values weights{};
    for (int i = 0; i < stresses.size(); ++i) weights[i] = meshed.weight(t, stresses, i);
    for (std::size_t k = 0; k < values.size(); ++k) {
      const Sample& sample = triangle_samples()[k];
      const Point point = at(meshed.mesh.corners(t), sample.shares);
      Component strain;
      for (int i = 0; i < flows.size(); ++i)
        strain = strain + values[k].first[i] * motion.strain[t * flows.size() + i];
      double power = 0;
      for (int i = 0; i < stresses.size(); ++i)
        power +=
            values[k].second[i] * weights[i] * strain.of(statics.stress[t * stresses.size() + i]);
      power += doubt_in_pore_pressure(meshed, t, point) * (strain.xx + strain.yy);
      gap[t] += sample.weight * meshed.mesh.area(t) * meshed.geometry.density(point) * power /
                meshed.geometry.weight(point);
    }
  }
  for (const Slip& slip : motion.slips) {
    const Edge& edge = slip.edge;
    const Basis& basis = *motion.basis;
    double excess = slip.dissipation;
    for (const Sample& sample : side_samples()) {
      Shares shares{};
      for (int k = 0; k < 2; ++k) shares[(edge.left_side + k) % 3] = sample.shares[k];
      const Basis::Values parts = basis.values(shares);
      Point jump;
      for (int i = 0; i <= basis.degree(); ++i) {
        const int control = basis.left(edge, i);
        jump = jump + parts[control] * meshed.weight(edge.left, basis, control) * slip.jump[i];
      }
      excess += sample.weight * meshed.length(edge) * dot(meshed.normal(edge), jump) *
                doubt_in_pore_pressure(meshed, edge.left, meshed.along(edge, sample.shares[1]));
      excess +=
          sample.weight * meshed.length(edge) *
          dot(stress_at(meshed, statics, edge.left, shares).traction(meshed.normal(edge)), jump);
    }
    gap[edge.left] += excess / 2;
    gap[edge.on_boundary() ? edge.left : edge.right] += excess / 2;
  }
  return gap;
}

}  // namespace slipline::bounds
