#include <cmath>
#include <functional>

#include <gmock/gmock.h>

#include <slipline/bounds/tests/test_cases.hpp>

namespace slipline::bounds {
namespace {

using testing::HasSubstr;

Soil& soil(Problem& problem, int layer) { return problem.ground.layers[layer].soil; }

TEST(Verify, RejectsEveryChangeThatBreaksAStressField) {
  const Ends ends(everything(), 0.5);
  const auto expect_fault = [&](const char* fault,
                                const std::function<void(Problem&, StressField&)>& change) {
    EXPECT_THAT(fault_after(everything(), ends.stress, change), HasSubstr(fault));
  };
  expect_fault("the balance of the load", [](auto&, auto& f) { f.load *= 1 + 1e-6; });
  expect_fault("the balance of the load", [](auto& p, auto&) { p.load.inclination = 9; });
  expect_fault("moment", [](auto& p, auto&) { p.load.eccentricity = 0; });
  expect_fault("yield", [](auto& p, auto&) { soil(p, 0).c_gradient = 2.9; });
  expect_fault("yield", [](auto& p, auto&) { soil(p, 1).phi = 19.9; });
  expect_fault("friction", [](auto& p, auto&) { p.footing.value().roughness = 0.1; });
  expect_fault("surface traction", [](auto& p, auto&) { p.ground.surcharge = 5.01; });
  expect_fault("continuity", [](auto&, auto& f) {
    for (Stress& stress : f.elements[40].stress) stress.xy += 1e-3;
  });
  expect_fault("plane strain", [](auto&, auto& f) { f.elements[7].stress[2].zz += 500; });
  expect_fault("extension downward", [](auto&, auto& f) { f.sectors[1].xx += 0.1; });
  expect_fault("lacks a sector", [](auto&, auto& f) { f.sectors.pop_back(); });
  expect_fault("yield in the extension downward", [](auto& p, auto&) {
    p.ground.layers[1].thickness = 1e4;
    p.ground.layers.push_back({{.c = 1e-3, .gamma = 20}});
  });
  for (std::size_t t = 0; t < ends.stress.elements.size(); t += 23) {
    for (const double change : {1e-2, std::nan("")}) {
      StressField field = ends.stress;
      field.elements[t].stress[t % 6].xy += change;
      EXPECT_FALSE(verify(everything(), field).valid()) << t;
    }
  }
}

TEST(Verify, RejectsEveryChangeThatBreaksAMechanism) {
  const Ends ends(everything(), 0.5);
  const auto expect_fault = [&](const char* fault,
                                const std::function<void(Problem&, VelocityField&)>& change) {
    EXPECT_THAT(fault_after(everything(), ends.velocity, change), HasSubstr(fault));
  };
  expect_fault("work equation", [](auto&, auto& f) { f.load *= 1 - 1e-6; });
  expect_fault("work equation", [](auto& p, auto&) { soil(p, 0).c += 0.1; });
  expect_fault("work equation", [](auto& p, auto&) { soil(p, 0).gamma += 0.1; });
  expect_fault("work equation", [](auto& p, auto&) { p.ground.surcharge = 0; });
  expect_fault("flow rule", [](auto& p, auto&) { soil(p, 1).phi = 21; });
  expect_fault("boundary condition", [](auto&, auto& f) { f.footing_velocity.y *= 1.001; });
  expect_fault("not finite", [](auto&, auto& f) { f.footing_spin = NAN; });
  expect_fault("does no work", [](auto&, auto& f) {
    f.footing_velocity = {};
    f.footing_spin = 0;
    for (auto& element : f.elements) element.velocity = {};
  });
  expect_fault("boundary condition", [](auto&, auto& f) {
    f.footing_velocity.y -= 1;
    for (auto& element : f.elements) {
      for (Point& velocity : element.velocity) velocity.y -= 1;
    }
  });
  for (std::size_t t = 0; t < ends.velocity.elements.size(); t += 23) {
    VelocityField field = ends.velocity;
    field.elements[t].velocity[t % 6].x += 1e-3;
    EXPECT_FALSE(verify(everything(), field).valid()) << t;
  }
}

TEST(Verify, RejectsAMeshThatIsNotTheGround) {
  const Ends ends(everything(), 0.5);
  const auto expect_fault = [&](const char* fault,
                                const std::function<void(Problem&, VelocityField&)>& change) {
    EXPECT_THAT(fault_after(everything(), ends.velocity, change), HasSubstr(fault));
  };
  expect_fault("ends away", [](auto&, auto& f) { f.elements.erase(f.elements.begin() + 50); });
  expect_fault("overlap", [](auto&, auto& f) { f.elements.push_back(f.elements[50]); });
  expect_fault("inside out", [](auto&, auto& f) {
    std::swap(f.elements[9].corners[0], f.elements[9].corners[1]);
  });
  expect_fault("does not fill", [](auto&, auto& f) { f.elements.clear(); });
  expect_fault("crosses", [](auto& p, auto&) { p.ground.slope.value().angle = 26; });
  expect_fault("ends away", [](auto& p, auto&) { p.ground.slope.value().angle = 24; });
  expect_fault("ends away", [](auto& p, auto&) { p.footing.value().depth = 0.4; });
  expect_fault("a change of", [](auto& p, auto&) { p.ground.water_depth = 1.1; });
}

// At a scale of 0.95, yield holds at all six nodes of this field but not between them.
TEST(Verify, LooksBetweenTheNodesAndWeighsTheSoil) {
  Problem problem = on_uniform_ground({}, {.c = 1}, 10);
  problem.ground.layers = {{{.c = 1}, 1}, {.rigid = true}};
  const auto field_with = [](double scale) {
    StressField field{.load = 10};
    const std::array xs{-2.0, -0.5, 0.5, 2.0};
    for (int i = 0; i < 3; ++i) {
      field.elements.push_back({{{{xs[i], -1}, {xs[i + 1], -1}, {xs[i + 1], 0}}}});
      field.elements.push_back({{{{xs[i], -1}, {xs[i + 1], 0}, {xs[i], 0}}}});
    }
    for (StressElement& element : field.elements) {
      for (int k = 0; k < 6; ++k) {
        const double depth =
            -(element.corners[k % 3].y + element.corners[k < 3 ? k : (k + 1) % 3].y) / 2;
        const double radius = scale * depth * (3 - 2 * depth);
        element.stress[k] = {10 + 2 * radius, 10, 0, 10 + radius};
      }
    }
    return field;
  };
  EXPECT_EQ(verify(problem, field_with(0.6)).fault, "");
  EXPECT_THAT(verify(problem, field_with(0.95)).fault, HasSubstr("yield"));
  soil(problem, 0).gamma = 1e-3;
  EXPECT_THAT(verify(problem, field_with(0.6)).fault, HasSubstr("equilibrium"));
}

}  // namespace
}  // namespace slipline::bounds
