#include <functional>
#include <limits>

#include <gmock/gmock.h>

#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/problem.hpp>

namespace slipline {
namespace {

std::string complaint(const std::function<void(Problem&)>& change) {
  Problem problem = on_uniform_ground({.width = 2}, {.c = 10, .phi = 30, .gamma = 18});
  change(problem);
  try {
    validate(problem);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

Soil& soil(Problem& problem) { return problem.ground.layers[0].soil; }

TEST(Problem, DavissStrengthKeepsTheResidualBelowThePeak) {
  Soil soil{.c = 5, .phi = 33, .dilation = 5};
  soil.c_residual = 5;
  soil.phi_residual = 30;
  soil.softening_slip = 0.01;
  const Soil reduced = with_davis_strength(on_uniform_ground({}, soil)).ground.layers[0].soil;
  EXPECT_NEAR(reduced.phi, 29.666, 1e-3);
  EXPECT_NEAR(reduced.phi_residual.value_or(0), 26.858, 1e-3);
  EXPECT_EQ(reduced.c_residual, reduced.c);
}

TEST(Validate, AcceptsTheEndsOfEachRange) {
  EXPECT_EQ(complaint([](Problem& p) { soil(p).phi = 0; }), "");
  EXPECT_EQ(complaint([](Problem& p) { soil(p).phi = 60; }), "");
  EXPECT_EQ(complaint([](Problem& p) { p.footing->roughness = 0; }), "");
  EXPECT_EQ(complaint([](Problem& p) { p.ground.water_depth = 0; }), "");
}

TEST(Validate, NamesFieldValueAndRule) {
  EXPECT_EQ(complaint([](Problem& p) { soil(p).c = -1; }), "c = -1: must not be negative");
  EXPECT_EQ(complaint([](Problem& p) { soil(p).phi = 61; }), "phi = 61: must be from 0° to 60°");
  EXPECT_EQ(complaint([](Problem& p) { p.footing->width = 0; }),
            "width = 0: must be greater than 0");
  EXPECT_EQ(complaint([](Problem& p) { soil(p).gamma = std::numeric_limits<double>::infinity(); }),
            "gamma = inf: must be a finite number");
}

TEST(Validate, RefusesInconsistentCases) {
  using testing::HasSubstr;
  EXPECT_THAT(complaint([](Problem& p) { p.ground.layers.emplace_back(); }),
              HasSubstr("layer 1 thickness is missing"));
  EXPECT_THAT(complaint([](Problem& p) { p.ground.layers[0].rigid = true; }), HasSubstr("bedrock"));
  EXPECT_THAT(complaint([](Problem& p) { p.load.eccentricity = -1; }),
              HasSubstr("within the base"));
  EXPECT_THAT(complaint([](Problem& p) { p.footing->length = 3; }), HasSubstr("rectangle"));
  EXPECT_THAT(complaint([](Problem& p) { p.footing.reset(); }), HasSubstr("neither"));
  EXPECT_THAT(complaint([](Problem& p) {
                p.ground.water_depth = 1;
                soil(p).gamma_sat = 5;
              }),
              HasSubstr("gamma_sat = 5"));
}

TEST(Validate, AFaultHoldsThePathOfItsValue) {
  const auto path_after = [](const auto& change) {
    Problem problem = on_uniform_ground({}, {.c = 10});
    problem.ground.layers.insert(problem.ground.layers.begin(), Layer{.thickness = 1});
    change(problem);
    try {
      validate(problem);
    } catch (const InputError& error) {
      return std::string(error.path());
    }
    return std::string("valid");
  };
  EXPECT_EQ(path_after([](Problem& p) { p.ground.layers[1].soil.phi = 70; }), "/layer/1/phi");
  EXPECT_EQ(path_after([](Problem& p) { p.ground.layers[0].thickness = {}; }),
            "/layer/0/thickness");
  EXPECT_EQ(path_after([](Problem& p) { p.ground.slope = {30, -1}; }), "/ground/slope/height");
  EXPECT_EQ(path_after([](Problem& p) { p.load.eccentricity = 1; }), "/load/eccentricity");
  EXPECT_EQ(path_after([](Problem& p) { p.ground.surface = {{1, 0}, {0, 0}}; }), "/ground/surface");
  EXPECT_EQ(path_after([](Problem& p) { p.pressures = {{2, 1, 5}}; }), "/pressure/0/to");
}

}  // namespace
}  // namespace slipline
