#include <random>

#include <gmock/gmock.h>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/proof/criteria/criterion.hpp>

namespace slipline::bounds {
namespace {

const Soil poor_rock{.hoek_brown = HoekBrown{1e4, 10, 1}};

/// A weightless strip, by Prandtl's fan with φ varying: dθ = cos φ dp / 2R. It takes the rock's
/// principal stresses as they are defined.
double by_the_fan(const HoekBrown& rock) {
  const RockMass mass(rock);
  const auto deviator = [&](double minor) {
    return rock.ucs * std::pow(mass.m * minor / rock.ucs + mass.s, mass.a);
  };
  constexpr int steps = 20'000;
  const auto rate = [&](double minor) {
    const double slope =
        1 + mass.a * mass.m * std::pow(mass.m * minor / rock.ucs + mass.s, mass.a - 1);
    return deviator(minor) / std::sqrt(slope);
  };
  double minor = 0;
  for (int i = 0; i < steps; ++i)
    minor += pi / 2 / steps * rate(minor + pi / 4 / steps * rate(minor));
  return minor + deviator(minor);
}

TEST(CurvedStrength, AStripOnRockHoldsTheFansLoad) {
  const Problem problem = on_uniform_ground({}, poor_rock);
  const Ends ends(problem, 0.02, 0);
  EXPECT_TRUE(ends.holds(by_the_fan(poor_rock.hoek_brown.value())));
  // The proof knows the curve itself, so neither field passes for a rock a little different.
  const auto scaled = [](double share) {
    return [share](Problem& one, auto&) { one.ground.layers[0].soil.hoek_brown->ucs *= share; };
  };
  EXPECT_THAT(fault_after(problem, ends.stress, scaled(0.995)), testing::HasSubstr("yield"));
  EXPECT_NE(fault_after(problem, ends.velocity, scaled(1.02)), "");
}

TEST(CurvedStrength, TheSinglePhiGivesTheSameLoad) {
  const Problem rock = on_uniform_ground({}, poor_rock);
  const StrengthUsed used = solve(rock, {.gap = 0.05, .variants = true}).strength_used.at(0);
  const auto prandtl = [&](double phi) {
    const double tan_phi = std::tan(radians(phi));
    return used.c / tan_phi *
           (std::exp(pi * tan_phi) * std::pow(std::tan(radians(45 + phi / 2)), 2) - 1);
  };
  const double load = by_the_fan(poor_rock.hoek_brown.value());
  EXPECT_LT(used.phi_error, 1.5);
  EXPECT_LT(prandtl(used.phi.value() - used.phi_error), load);
  EXPECT_GT(prandtl(used.phi.value() + used.phi_error), load);
}

TEST(CurvedStrengthProperty, ACircleAndASquareCarryMoreThanAStrip) {
  const double strip = by_the_fan(poor_rock.hoek_brown.value());
  EXPECT_GT(Ends(on_uniform_ground({Shape::circle}, poor_rock), 0.25).lower, strip);
  const Result square =
      solve(on_uniform_ground({Shape::square}, poor_rock), {.gap = 0.9, .max_elements = 1});
  EXPECT_GT(square.bracket.upper, strip);
  EXPECT_GT(square.bracket.lower, 0.8 * strip);
}

TEST(CurvedStrengthProperty, ASquareOnHeavyRockGainsFromAFinerMesh) {
  Soil rock = poor_rock;
  rock.gamma = 20;
  const Result square = solve(on_uniform_ground({Shape::square}, rock),
                              {.gap = 0.24, .max_elements = 600, .degree = 0});
  EXPECT_EQ(square.status, Status::converged);
}

TEST(CurvedStrength, TheProofsDissipationIsTheMostThatAnyAdmissibleCircleDoes) {
  for (Soil soil :
       {poor_rock, Soil{.power_law = PowerLaw{3, 0.4, 2}}, Soil{.bolton = Bolton{33, 0.8}},
        Soil{.strength_curve = {{0, 8}, {20, 30}, {90, 50}, {300, 60}}}}) {
    for (const bool tension : {true, false}) {
      soil.tension = tension;
      const proof::Strength strength = proof::strength_of({soil, 0, 1.3});
      for (const double sin_phi : {0.5, 0.6, 0.9}) {
        double most = 0;
        for (int i = 0; i < 500; ++i) {
          const double mean = -12 + std::pow(1.018, i);
          double low = 0;
          double high = 1e4;
          if (strength->excess(mean, mean, 0) > 0) continue;
          for (int k = 0; k < 28; ++k) {
            const double radius = (low + high) / 2;
            (strength->excess(mean - radius, mean + radius, 0) > 0 ? high : low) = radius;
          }
          most = std::max(most, low - mean * sin_phi);
        }
        const double power = strength->flow(1, sin_phi, 0).power;
        EXPECT_GE(power, most - 1e-9) << curve_key(soil) << tension << sin_phi;
        // A blunt nose, or a corner, lies beyond every circle.
        if (soil.hoek_brown || soil.bolton) {
          EXPECT_LE(power, 1.03 * most + 0.02) << curve_key(soil) << tension << sin_phi;
        }
      }
    }
  }
}

TEST(CurvedStrengthProperty, ACurveAboveAnotherNeverGivesLess) {
  std::mt19937 random(32);  // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded, so that it repeats
  const auto within = [&](double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
  };
  for (const Factor factor : {Factor::strength, Factor::weight, Factor::kh, Factor::load,
                              Factor::strength, Factor::load}) {
    const PowerLaw law{within(2.5, 4), within(0.5, 0.7), within(0.5, 3)};
    Soil chords{.gamma = 18};
    for (const double normal : {-law.shift, 2.0, 10.0, 40.0, 160.0, 1000.0})
      chords.strength_curve.push_back({normal, law.a * std::pow(normal + law.shift, law.b)});
    chords.strength_curve.push_back(chords.strength_curve.back() + Point{1, 0});
    const double angle = within(20, 40);
    const auto bracket = [&](const Soil& soil) {
      Problem problem =
          factor == Factor::load ? on_uniform_ground({}, soil) : bare_slope(soil, angle, 5);
      problem.ground.layers = {{soil, 9}, {.rigid = true}};
      return Ends(problem, {.gap = 0.12, .factor = factor});
    };
    const Ends below = bracket(chords);
    const Ends above = bracket({.gamma = 18, .power_law = law});
    EXPECT_LE(below.lower, above.upper) << name(factor);
    // The chords are everywhere within a sixth of the curve, beyond its nose.
    EXPECT_GE(below.upper, 0.6 * above.lower) << name(factor);
  }
}

}  // namespace
}  // namespace slipline::bounds
