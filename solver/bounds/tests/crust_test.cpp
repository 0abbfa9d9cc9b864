#include <gtest/gtest.h>

#include <slipline/bounds/tests/random_section.hpp>
#include <slipline/diagnosis/crust.hpp>

namespace slipline::bounds {
namespace {

// Whatever is drawn, the crust only adds cohesion, only near the surface, and to all bare soil.
TEST(Crust, ChangesNothingButTheCohesionNearTheSurface) {
  constexpr double cohesion = 100;
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Problem problem = RandomSection(seed).problem;
    const Section before(problem);
    Crust crust = crust_of(problem, (seed % 2 == 0 ? 0.02 : 0.2) * before.relief);
    crust.cohesion = cohesion;
    EXPECT_TRUE(keeps_its_depth(problem, crust)) << seed;
    const Section after(with_crust(problem, crust));
    for (double x = before.extent.low.x + 0.0123; x < before.extent.high.x; x += 0.37) {
      const double top = height_at(before.surface, x);
      for (const double share : {-0.5, 0.1, 0.4, 0.9, 1.3, 3.0, 10.0}) {
        const Point place{x, top - share * crust.depth};
        const Zone& old = before.zones[before.zone_at(place)];
        const Zone& now = after.zones[after.zone_at(place)];
        const auto c_in = [&](const Zone& zone) {
          return zone.soil.c + zone.soil.c_gradient * (zone.top - place.y);
        };
        ASSERT_EQ(now.kind, old.kind) << seed;
        EXPECT_EQ(std::tie(now.soil.phi, now.soil.gamma, now.soil.gamma_sat, now.soil.ru),
                  std::tie(old.soil.phi, old.soil.gamma, old.soil.gamma_sat, old.soil.ru));
        EXPECT_GE(c_in(now), c_in(old) - 1e-3) << seed;
        const bool is_plain =
            problem.bodies.empty() && !problem.footing && problem.ground.regions.empty();
        if (is_plain && old.kind == Zone::Kind::soil && share < 0.5) {
          EXPECT_GE(c_in(now), cohesion) << seed << " at " << x;
        }
        if (place.y < before.extent.low.y - 3 * crust.depth) {
          EXPECT_EQ(now.label, old.label) << seed;
        }
      }
    }
  }
}

}  // namespace
}  // namespace slipline::bounds
