#include <algorithm>

#include <slipline/solid/adapt.hpp>

namespace slipline::bounds::solid {
namespace {

// In a metric, beside the change of velocity.
constexpr double weight_of_stress = 0.3;
constexpr double weight_of_length = 0.05;

/// Σ ∇f ∇fᵀ over a field's components, from the change of the field with each coordinate.
template <class Value>
Tensor gram(const std::array<Value, 4>& changes, const std::array<Point3, 4>& slopes) {
  Tensor sum;
  for (int j = 0; j < 4; ++j) {
    for (int k = 0; k < 4; ++k)
      sum += dot(changes[j], changes[k]) * Tensor::dyad(slopes[j], slopes[k]);
  }
  return sum;
}

/// Adds the metric, scaled so that the cell's longest edge has this squared length.
void add_scaled(Tensor& total, const Tensor& metric, const Corners& corners, double square) {
  double longest = 0;
  for (const Point3 a : corners) {
    for (const Point3 b : corners) longest = std::max(longest, dot(a - b, metric * (a - b)));
  }
  if (longest > 0 && std::isfinite(1 / longest)) total += square / longest * metric;
}

// A cell's mean gradient follows from the mean on each face. Taking that halfway across the jump
// counts the jumps too.
template <class Value>
void add_changes(std::vector<Tensor>& metrics, const MeshedRegion& meshed, const Basis& basis,
                 const std::vector<Value>& controls, double weight) {
  const Tetrahedra& mesh = meshed.mesh;
  std::vector<std::array<Value, 4>> means(mesh.size());
  for (const Facet& facet : meshed.facets) {
    const std::array cells{facet.inner, facet.on_boundary() ? facet.inner : facet.outer};
    Value sum;
    for (const int cell : cells) {
      for (const FacePowers& powers : basis.on_a_face())
        sum += controls[cell * basis.size() + basis.control(mesh.cells[cell], facet, powers)];
    }
    for (const int cell : cells) {
      for (int k = 0; k < 4; ++k) {
        if (std::ranges::count(facet.points, mesh.cells[cell][k]) == 0) means[cell][k] = sum;
      }
    }
  }
  for (int cell = 0; cell < mesh.size(); ++cell) {
    const Corners corners = mesh.corners(cell);
    for (int k = 3; k >= 0; --k) means[cell][k] = means[cell][k] - means[cell][0];
    add_scaled(metrics[cell], gram(means[cell], gradients(corners)), corners, weight);
  }
}

}  // namespace

std::vector<double> gap_by_cell(const MeshedRegion& meshed, const Statics& statics,
                                const Kinematics& motion) {
  const Basis& stresses = *statics.basis;
  const Basis& strains = Basis::of(motion.basis->degree() - 1);
  std::vector<double> gap(meshed.mesh.size());
  for (int i = 0; i < strains.size(); ++i) {
    std::vector<double> means(stresses.size());
    for (int j = 0; j < stresses.size(); ++j)
      means[j] = mean_product(strains.powers(i), stresses.powers(j));
    for (int cell = 0; cell < meshed.mesh.size(); ++cell) {
      Tensor stress;
      for (int j = 0; j < stresses.size(); ++j)
        stress += means[j] * statics.excess[cell * stresses.size() + j];
      const auto& strain = motion.strains[cell * strains.size() + i];
      gap[cell] += strain.resistance + volume(meshed.mesh.corners(cell)) * dot(stress, strain.rate);
    }
  }
  for (const Kinematics::Slip& slip : motion.slips) {
    const Facet& facet = meshed.facets[slip.facet];
    Tensor stress;
    for (const FacePowers& powers : stresses.on_a_face()) {
      const int control = stresses.control(meshed.mesh.cells[facet.inner], facet, powers);
      stress += mean_product(slip.powers, powers) *
                statics.excess[facet.inner * stresses.size() + control];
    }
    for (const int cell : {facet.inner, facet.on_boundary() ? facet.inner : facet.outer})
      gap[cell] += (slip.resistance + facet.area * dot(stress * facet.normal, slip.rate)) / 2;
  }
  return gap;
}

std::vector<Tensor> metrics_by_cell(const MeshedRegion& meshed, const Statics& statics,
                                    const Kinematics& motion) {
  std::vector<Tensor> metrics(meshed.mesh.size());
  for (int cell = 0; cell < meshed.mesh.size(); ++cell) {
    add_scaled(metrics[cell], Tensor::isotropic(1), meshed.mesh.corners(cell), weight_of_length);
    // A curved wall constrains the whole of each cell that it runs through, so those should be
    // thin.
    const Point3 outward{meshed.mesh.centre(cell).x, 0, meshed.mesh.centre(cell).z};
    if (meshed.enters_footing(cell))
      add_scaled(metrics[cell], Tensor::dyad(outward, outward), meshed.mesh.corners(cell), 3);
  }
  if (statics.basis != nullptr)
    add_changes(metrics, meshed, *statics.basis, statics.excess, weight_of_stress);
  if (motion.basis != nullptr) add_changes(metrics, meshed, *motion.basis, motion.velocity, 1);
  return metrics;
}

std::vector<double> pressures_on(const Tetrahedra& mesh, const MeshedRegion& meshed,
                                 const Statics& statics) {
  const int controls = statics.basis->size();
  const std::vector<int> under = holders(mesh, meshed.mesh);
  std::vector<double> pressures;
  for (int cell = 0; cell < mesh.size(); ++cell) {
    double& pressure = pressures.emplace_back(meshed.region.overburden(mesh.centre(cell).y));
    for (int i = 0; i < controls; ++i)
      pressure += statics.excess[under[cell] * controls + i].trace() / 3 / controls;
  }
  return pressures;
}

}  // namespace slipline::bounds::solid
