#include <algorithm>

#include <gmock/gmock.h>

#include <slipline/marking/test_drawings.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::marking {
namespace {

const Problem unit_clay = strip_on({.c = 1});
const std::vector<Polyline> two_zones{{{-1, 0}, {-1, -3}}, {{1, 0}, {1, -3}}};

Mark stressed(const Problem& problem, const HandField& field,
              proof::Factor factor = proof::Factor::load) {
  return mark(problem, factor, field);
}

double lower(const Mark& found) { return found.bound.value_or(NAN); }

std::string first_fault(const Mark& found) {
  if (found.faults.empty()) return "";
  const Fault& fault = found.faults.front();
  return fault.rule + ": " + fault.where.in(Units::si) + ": " + fault.message.in(Units::si);
}

/// The discontinuities of the derivation's own fan, typed to so many decimals.
HandField typed_fan(const classical::Setting& setting, int count, double last_digit) {
  const auto typed = [&](Point p) {
    return last_digit * Point{std::round(p.x / last_digit), std::round(p.y / last_digit)};
  };
  HandField field;
  const classical::StressField zones = classical::stress_fan(setting, count);
  for (std::size_t i = 0; i < zones.size(); ++i) {
    for (Segment side : sides_of(zones[i].outline)) {
      const auto has_it = [&](const classical::StressZone& zone) {
        return std::ranges::count(zone.outline, side.from) > 0 &&
               std::ranges::count(zone.outline, side.to) > 0;
      };
      if (std::none_of(zones.begin(), zones.begin() + static_cast<std::ptrdiff_t>(i), has_it))
        continue;
      if (norm(side.from) > norm(side.to)) std::swap(side.from, side.to);
      if (side.length() > 20) side.to = side.from + 3 * unit(side.to - side.from);
      field.lines.push_back({typed(side.from), typed(side.to)});
    }
  }
  return field;
}

TEST(Zones, GiveTheTextbooksBounds) {
  EXPECT_NEAR(lower(stressed(unit_clay, {two_zones})), 4, 1e-7);
  EXPECT_NEAR(lower(stressed(strip_on({.c = 20, .gamma = 18}, 7), {two_zones})), 87, 1e-5);
  EXPECT_NEAR(lower(stressed(strip_on({.phi = 30}, 1), {two_zones})), 9, 1e-5);
  const HandField under_toe{{{{0, 0}, {-3, 0}}, {{0, 0}, {0, -3}}}};
  EXPECT_NEAR(
      lower(stressed(slope_in({.c = 1, .gamma = 1}, 1, 0), under_toe, proof::Factor::weight)), 2,
      1e-6);
  EXPECT_NEAR(
      lower(stressed(slope_in({.c = 1, .gamma = 1}, 1, 0), under_toe, proof::Factor::strength)), 2,
      1e-5);
}

TEST(Zones, OfAFanTypedToThreeDecimalsKeepItsBound) {
  for (const double phi : {0.0, 20.0}) {
    const classical::Setting setting{.phi = phi, .width = 2};
    for (const int count : {2, 3}) {
      const double exact = assess(classical::stress_fan(setting, count), setting).q;
      EXPECT_NEAR(
          lower(stressed(strip_on({.c = 1, .phi = phi}), typed_fan(setting, count, 1e-3))) / exact,
          1, 5e-3)
          << count << " discontinuities at " << phi;
    }
  }
}

TEST(Zones, AreImprovedToTheBestOfTheirPattern) {
  // Three discontinuities from each edge carry 5c at best, which those of another soil do not.
  const Mark drawn = stressed(unit_clay, typed_fan({.phi = 8, .width = 2}, 3, 1e-4));
  EXPECT_LT(lower(drawn), 4.98);
  EXPECT_NEAR(lower(improved_field(unit_clay, proof::Factor::load, drawn)), 5, 5e-3);
}

TEST(Zones, ThatProveNothingHaveTheirFaultNamed) {
  using testing::StartsWith;
  EXPECT_THAT(first_fault(stressed(unit_clay, {{two_zones[0]}})),
              StartsWith("equilibrium: the surface"));
  EXPECT_THAT(first_fault(stressed(strip_on({.phi = 30}), {two_zones})), StartsWith("yield: zone"));
}

TEST(GivenStresses, AreMarkedOneByOne) {
  using Marked = classical::StressedZone::Mark;
  const auto with = [](Stress under, Stress beside) {
    return stressed(unit_clay, {two_zones, {{{0, -1}, under}, {{2, -1}, beside}}});
  };
  const auto marks = [](const Mark& found) {
    return std::pair{found.working.zones.at(1).mark, found.working.zones.at(2).mark};
  };
  EXPECT_NEAR(lower(with({2, 4}, {2, 0})), 4, 1e-7);
  EXPECT_EQ(marks(with({2, 4}, {2, 0})), std::pair(Marked::right, Marked::right));
  EXPECT_NEAR(lower(with({2.004, 4.01}, {2, 0})), 4, 1e-7);
  // Stresses that are sound but timid prove what they carry.
  EXPECT_NEAR(lower(with({1, 3}, {1, 0})), 3, 1e-6);

  const Mark bold = with({2, 5}, {2, 0});
  EXPECT_FALSE(bold.bound);
  EXPECT_THAT(first_fault(bold),
              testing::StartsWith("yield: zone 2: Zone 2 is past yield by 0.5 kPa"));
  EXPECT_EQ(marks(bold), std::pair(Marked::wrong, Marked::right));
  EXPECT_THAT(first_fault(with({2, 4}, {1, 0})),
              testing::HasSubstr("differ by 1 kPa in normal stress"));
  EXPECT_THAT(first_fault(with({2, 4}, {2, 1})), testing::StartsWith("equilibrium: the surface"));
  // Alone, it is within yield, but the ground beside it could not hold it.
  EXPECT_THAT(first_fault(stressed(unit_clay, {two_zones, {{{0, -1}, {3, 5}}}})),
              testing::StartsWith("no field: zone 2"));
}

TEST(Rays, ThatDoNotContinueAFieldFailTheProof) {
  const Problem heavy = strip_on({.c = 20, .phi = 10, .gamma = 18}, 5);
  const proof::StressField honest = stressed(heavy, {two_zones}).stress.value();
  ASSERT_EQ(honest.rays.size(), 4U);
  ASSERT_TRUE(proof::verify(heavy, honest).valid());
  const auto fault_after = [&](const auto& change) {
    proof::StressField field = honest;
    change(field.rays);
    return proof::verify(heavy, field).fault;
  };
  using testing::HasSubstr;
  EXPECT_THAT(fault_after([](Polyline& rays) {
                rays[1] = unit({-0.1, -1});
              }),
              HasSubstr("extension downward"));
  EXPECT_THAT(fault_after([](Polyline& rays) {
                rays[1] = unit({0.1, -1});
              }),
              HasSubstr("rays do not part"));
  EXPECT_THAT(fault_after([](Polyline& rays) {
                rays[0] = {0, -1};
              }),
              HasSubstr("rays do not part"));
  EXPECT_THAT(fault_after([](Polyline& rays) { rays[1] = 1e-9 * rays[1]; }),
              HasSubstr("rays do not part"));
  EXPECT_THAT(fault_after([](Polyline& rays) { rays.pop_back(); }), HasSubstr("rays do not part"));
  // A weak layer beneath the mesh would be passed over.
  Problem deep = heavy;
  deep.ground.layers = {{heavy.ground.layers[0].soil, 1e3}, {{.c = 1, .gamma = 18}}};
  EXPECT_FALSE(proof::verify(deep, honest).valid());
}

TEST(Rays, AlongWhichTheStressOutgrowsTheStrengthFailTheProof) {
  // The level stress may vary with depth. Within the mesh this keeps below yield, but not for ever.
  proof::StressField field = stressed(unit_clay, {two_zones, {{{0, -1}, {1, 2}}}}).stress.value();
  ASSERT_TRUE(proof::verify(unit_clay, field).valid());
  for (proof::StressElement& element : field.elements) {
    const Polyline nodes = proof::node_places(element.corners, 2);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      element.stress[i].xx -= 1e-4 * nodes[i].y;
      element.stress[i].zz = element.stress[i].mean();
    }
  }
  EXPECT_THAT(proof::verify(unit_clay, field).fault,
              testing::HasSubstr("yield in the extension downward"));
}

}  // namespace
}  // namespace slipline::marking
