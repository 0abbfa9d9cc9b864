#include <algorithm>
#include <cmath>
#include <future>

#include <slipline/model/threads.hpp>
#include <slipline/search/search.hpp>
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

Triangulation adapted(const Domain& domain, int size, int lower_degree, int upper_degree,
                      const std::function<bool()>& should_stop) {
  Sketch sketch = domain.sketch();
  for (Fan& fan : sketch.fans) {
    fan.angle *= coarser;
    fan.radius *= coarser;
  }
  SectionPlan plan(domain, {.degree = lower_degree});
  plan.upper_degree = upper_degree;
  const Effort effort{guide_solver_gap, should_stop, conic::solve};
  Triangulation best = fan_mesh(sketch);
  double least_gap = HUGE_VAL;
  Triangulation mesh = best;
  double scale = domain.rough_load();
  MeanStresses means;
  for (int wanted = 0, tried = 0;;) {
    SectionSolver solver({domain, mesh, scale, std::nullopt, means}, plan);
    auto lower = std::async(alongside, [&] { return solver.solve_lower(effort); });
    const bool has_upper = solver.solve_upper(effort) == conic::Status::optimal;
    const bool has_lower = awaited(lower, {.interrupted = should_stop}) == conic::Status::optimal;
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

}  // namespace

// The degrees are those of a solid's fields, and round an axis one goes to the radius. The stress
// does without that one: a solid's is the weaker bound, and should have the greater say.
Triangulation guide_mesh(const Domain& domain, int size, const std::function<bool()>& should_stop) {
  return adapted(domain, size, 2, domain.axisymmetric() ? 4 : 3, should_stop);
}

Triangulation mechanism_guide_mesh(const Domain& domain, int size,
                                   const std::function<bool()>& should_stop) {
  return adapted(domain, size, 3, 2, should_stop);
}

}  // namespace slipline::bounds
