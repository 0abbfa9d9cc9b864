// Whatever is done to a field, one that passes must not contradict a known collapse load.

#include <cmath>
#include <random>

#include <slipline/bounds/tests/test_cases.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/proof/criteria/criterion.hpp>

namespace slipline::bounds {
namespace {

/// Columns of uniform stress, down to bedrock, which prove 4c for a strip of unit width.
StressField columns(double depth, double load, double gamma) {
  StressField field{.load = load};
  const std::array xs{-2.0, -0.5, 0.5, 2.0};
  for (std::size_t i = 0; i < 3; ++i) {
    const Point low_left{xs[i], -depth};
    const Point high_right{xs[i + 1], 0};
    for (const std::array<Point, 3>& corners :
         {std::array{low_left, Point{xs[i + 1], -depth}, high_right},
          std::array{low_left, high_right, Point{xs[i], 0}}}) {
      StressElement& element = field.elements.emplace_back(StressElement{corners});
      const std::vector<Point> places = node_places(corners, 2);
      for (std::size_t k = 0; k < places.size(); ++k) {
        const double xx = load / 2 - gamma * places[k].y;
        const double yy = (i == 1 ? load : 0) - gamma * places[k].y;
        element.stress.at(k) = {xx, yy, 0, (xx + yy) / 2};
      }
    }
  }
  return field;
}

TEST(Forgery, TensionBeyondTheApexCountsInFull) {
  for (const double phi : {1e-7, 1.0, 30.0}) {
    const Soil sand{.phi = phi};
    EXPECT_GE(proof::strength_of({sand})->excess(-1000, -1000, 0), 1000);
    EXPECT_GE(proof::strength_of({sand})->excess_at_depth({0, 10}), 10);
  }
}

// What both theorems rest on: a stress works no more than the dissipation and its own excess allow.
TEST(ForgeryProperty, NoStressDoesMoreWorkThanIsDissipated) {
  std::mt19937 random(7);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int trial = 0; trial < 20000; ++trial) {
    Soil soil{.c = trial % 2 * 0.3, .phi = trial % 5 * 10.0};
    soil.tension = trial % 3 == 0;
    const proof::Strength strength = proof::strength_of({soil});
    const double minor = share(random);
    const double major = minor + std::abs(share(random));
    const double shear = std::abs(share(random));
    const proof::Flow flow = strength->flow(shear, shear * share(random), 0);
    const double work = (major - minor) / 2 * shear - (major + minor) / 2 * flow.swelling;
    EXPECT_LE(work, flow.power + std::max(strength->excess(minor, major, 0), 0.0) * shear + 1e-12)
        << trial;
  }
}

// The columns are at yield under 4c, so they prove no more at any depth or weight.
TEST(Forgery, NoDepthOrWeightLetsAFieldPassBeyondItsYield) {
  int passed = 0;
  for (int power = 0; power <= 60; power += 4) {
    for (const double gamma : {0.0, 1.0, 1e4, 1e9}) {
      const double depth = std::exp2(power);
      Problem problem = on_uniform_ground({}, {});
      problem.ground.layers = {{{.c = 1, .gamma = gamma}, depth}, {.rigid = true}};
      for (const double load : {4.0, 4 + 1e-9, 4 + 1e-7, 4.001, 5.2, 10.0}) {
        const proof::Verdict verdict = verify(problem, columns(depth, load, gamma));
        passed += verdict.valid() ? 1 : 0;
        EXPECT_TRUE(!verdict.valid() || verdict.bound <= 4) << depth << ' ' << gamma << ' ' << load;
      }
    }
  }
  EXPECT_GT(passed, 20);
}

class Forger {
 public:
  explicit Forger(unsigned seed) : random_(seed) {}

  template <class Field>
  Field tampered(Field field) {
    if (chance()) stretch(field);
    const double factor = 1 + (chance() ? 1 : -1) * small();
    const double noise = chance() ? small() : 0;
    for (auto& element : field.elements) change(element, factor, noise);
    finish(field, factor);
    return field;
  }

 private:
  double share() { return static_cast<double>(random_()) / 0x1p32; }
  bool chance() { return share() < 0.5; }
  double small() { return std::pow(10, -13 * share()); }

  /// Drags the deep part of the mesh far down.
  void stretch(auto& field) {
    const double level = -1 - 8 * share();
    const double times = std::exp2(std::floor(40 * share()));
    for (auto& element : field.elements) {
      for (Point& corner : element.corners) corner.y *= corner.y < level ? times : 1;
    }
  }
  void change(StressElement& element, double factor, double noise) {
    for (Stress& s : element.stress)
      s = {factor * s.xx, factor * s.yy, factor * s.xy + noise * (share() - 0.5), factor * s.zz};
  }
  // Lost volume lets the weight do work.
  void change(VelocityElement& element, double factor, double noise) {
    for (Point& v : element.velocity) v = {v.x, factor * v.y - noise * share()};
  }
  static void finish(StressField& field, double factor) {
    field.load *= factor;
    for (Stress& s : field.sectors) s = {factor * s.xx, factor * s.yy, factor * s.xy};
  }
  static void finish(VelocityField& /*field*/, double /*factor*/) {}

  std::mt19937 random_;
};

TEST(ForgeryProperty, NothingThatPassesContradictsTheCollapseLoad) {
  Problem wall{std::nullopt};
  wall.ground.surface = {{0, 0}, {0, 3}};
  wall.ground.layers = {{{.c = 1}, 3}, {.rigid = true}};
  wall.bodies = {{.outline = {{-1, 0}, {0, 0}, {0, 3}, {-1, 3}},
                  .roughness = 0,
                  .fixed_y = true,
                  .fixed_rotation = true,
                  .force = {1, 0}}};
  struct Known {
    Problem problem;
    double least;
    double most;
  };
  // Prandtl's; Shield's, to its three digits; and Rankine's, which any mesh gives exactly.
  const std::vector<Known> cases{
      {on_uniform_ground({}, {.c = 1, .gamma = 1}), 2 + pi, 2 + pi},
      {on_uniform_ground({.shape = Shape::circle, .roughness = 0}, {.c = 1, .gamma = 1}), 5.685,
       5.695},
      {wall, 6, 6}};
  for (const auto& [problem, least, most] : cases) {
    const Ends honest(problem, least == 6 ? 1e-4 : 0.2);
    int passed = 0;
    int refused = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
      Forger forger(seed);
      const proof::Verdict lower = verify(problem, forger.tampered(honest.stress));
      EXPECT_TRUE(!lower.valid() || lower.bound <= most) << seed;
      const proof::Work work = work_of(problem, forger.tampered(honest.velocity));
      const proof::Verdict upper = verify(work.resistance / work.unit_work, work);
      EXPECT_TRUE(!upper.valid() || upper.bound >= least) << seed;
      for (const bool is_valid : {lower.valid(), upper.valid()}) ++(is_valid ? passed : refused);
    }
    EXPECT_GT(passed, 5);
    EXPECT_GT(refused, 10);
  }
}

}  // namespace
}  // namespace slipline::bounds
