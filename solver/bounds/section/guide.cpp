#include <algorithm>
#include <cmath>
#include <future>

#include <slipline/section/guide.hpp>
#include <slipline/section/section_solver.hpp>

namespace slipline::bounds {
namespace {

constexpr double guide_growth = 2.5;
// Meshes of one size differ by chance, so the best of so many is taken.
constexpr int meshes_of_full_size = 3;
constexpr double guide_solver_gap = 3e-3;
// The first fans are so many times coarser than a section's own.
constexpr double coarser = 2;

}  // namespace

Triangulation guide_mesh(const Domain& domain, int size, const std::function<bool()>& should_stop) {
  Sketch sketch = domain.sketch();
  for (Fan& fan : sketch.fans) {
    fan.angle *= coarser;
    fan.radius *= coarser;
  }
  // Like the fields of a solid. Round an axis one degree goes to the radius, but the stress does
  // without it: a solid's is the weaker bound, and should have the greater say.
  SectionPlan plan(domain, {.degree = 2});
  plan.upper_degree = domain.axisymmetric() ? 4 : 3;
  const Effort effort{guide_solver_gap, should_stop, conic::solve};
  Triangulation best = fan_mesh(sketch);
  double least_gap = HUGE_VAL;
  Triangulation mesh = best;
  double scale = domain.rough_load();
  MeanStresses means;
  for (int wanted = 0, tried = 0;;) {
    SectionSolver solver({domain, mesh, scale, std::nullopt, means}, plan);
    auto lower = std::async(std::launch::async, [&] { return solver.solve_lower(effort); });
    const bool has_upper = solver.solve_upper(effort) == conic::Status::optimal;
    const bool has_lower = lower.get() == conic::Status::optimal;
    if (!has_upper || should_stop()) return least_gap < HUGE_VAL ? best : mesh;
    const auto gap =
        has_lower ? Bracket{solver.stress.load, solver.velocity.load}.gap() : std::nullopt;
    if (wanted == size && gap.value_or(HUGE_VAL) <= least_gap) {
      least_gap = gap.value_or(HUGE_VAL);
      best = mesh;
    }
    if (wanted == size && ++tried == meshes_of_full_size) return best;
    wanted = std::min(static_cast<int>(guide_growth * std::max(mesh.size(), wanted)), size);
    mesh = solver.refined_mesh(gap.has_value(), 1.0 * wanted / mesh.size());
    means = solver.means_on(mesh, gap);
    if (solver.velocity.load > 0) scale = solver.velocity.load;
  }
}

}  // namespace slipline::bounds
