#include <numeric>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/proof/verify.hpp>
#include <slipline/section/gap.hpp>
#include <slipline/section/whole_field.hpp>

namespace slipline::bounds {
namespace {

// Virtual work ties the two fields together, so this checks both assemblies at once.
TEST(Adapt, TheTrianglesShareTheWholeGap) {
  for (const Problem& problem :
       {everything(), on_uniform_ground({.depth = 1}, {.c = 9, .phi = 10, .gamma = 18}),
        on_uniform_ground({}, {.c = 2, .phi = 25, .gamma = 18})}) {
    const Domain domain(problem);
    const MeshedDomain meshed(domain, fan_mesh(domain.sketch()), domain.rough_load());
    const LowerBound lower(meshed, 2);
    const UpperBound upper(meshed, 2);
    Indicators found;
    const Statics statics = lower.read(
        conic::solve(lower.program, {.gap = 1e-4, .primal = 1e-10, .dual = 1e-2, .proximal = 0.05}),
        found);
    const Kinematics motion = upper.read(conic::solve(
        upper.program, {.gap = 1e-4, .primal = 1e-2, .dual = 1e-11, .proximal = 3e-4}));
    const proof::Work work = work_of(problem, whole_field(meshed, motion));
    const std::vector<double> gap = gap_by_triangle(meshed, statics, motion);
    const double whole = (work.resistance / work.unit_work - statics.load) * domain.meshed_area();
    EXPECT_NEAR(std::accumulate(gap.begin(), gap.end(), 0.0) / whole, 1, 1e-6);
    for (const double share : gap) EXPECT_GT(share, -1e-8 * whole);
  }
}

}  // namespace
}  // namespace slipline::bounds
