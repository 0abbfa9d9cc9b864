// True numbers that answered the wrong question. Each case stands for a kind.

#include <random>

#include <fmt/core.h>

#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

class MisleadingVerdicts : public testing::Test {
 protected:
  /// Saves the result, which must have closed and must verify with the same notes.
  Json solved(const std::string& toml, const std::string& flags = "--gap 5%") {
    const Outcome outcome =
        run("bounds --json " + flags, {scratch.write("case.toml", toml), "--out", scratch.path()});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    Json result = outcome.json();
    const Outcome audit = run("verify --json", {scratch.path()});
    EXPECT_EQ(audit.status, 0) << audit.out << audit.err;
    EXPECT_EQ(audit.json().at("notes"), result.at("notes"));
    return result;
  }

  int verified_with(const char* pointer, const Json& value) {
    const std::string original = scratch.read("result.json");
    Json changed = Json::parse(original);
    changed.at(Json::json_pointer(pointer)) = value;
    scratch.write("result.json", changed.dump());
    const int status = run("verify", {scratch.path()}).status;
    scratch.write("result.json", original);
    return status;
  }

  static testing::AssertionResult overlaps(const Json& bracket, double low, double high) {
    if (bracket.at("lower").is_number() && bracket.at("lower") <= high &&
        bracket.at("upper") >= low)
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << bracket << " misses " << low << " to " << high;
  }
  static bool says(const Json& result, const std::string& words) {
    return result.at("notes").dump().find(words) != std::string::npos;
  }
  static std::string text_of(const std::string& name) {
    std::ostringstream content;
    content << std::ifstream(example(name)).rdbuf();
    return content.str();
  }
  /// A 2 to 1 slope 10 m high, with up to 3 cm of noise on each point.
  static std::string surveyed_slope() {
    std::minstd_rand random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same survey each time
    std::string points;
    for (int i = 0; i <= 40; ++i) {
      const double x = -8 + 0.8 * i;
      const double noise = 0.001 * static_cast<double>(random() % 61) - 0.03;
      points += fmt::format("[{:.3f}, {:.3f}],", x, std::clamp(10 - x / 2, 0.0, 10.0) + noise);
    }
    return "ground.surface = [" + points + "]\n";
  }

  Scratch scratch;
  const std::string sand = "layer = [{phi = 35, gamma = 19}]\n";
  const double tan_35 = 0.7002075;
  const std::string steep_cut = "ground.surface = [[0, 5], [0.3, 0]]\n";
  const std::string sheet_pile =
      "ground.surface = [[0, 6], [0, 0]]\nlayer = [{phi = 30, gamma = 18}]\n[[body]]\n"
      "name = \"Sheet pile\"\noutline = [[0, -2.5], [0.05, -2.5], [0.05, 6], [0, 6]]\n"
      "roughness = 0\n";
};

TEST_F(MisleadingVerdicts, ARoadsEdgeDoesNotHideItsBank) {
  const Json result = solved("ground.surface = [[0, 4], [12, 0]]\n" + sand +
                             "pressure = [{from = -12, to = -5, value = 10, dead = true}]");
  EXPECT_EQ(result["failure"], "skin");
  EXPECT_EQ(result["status"], "skin");
  EXPECT_TRUE(result["lower"].is_null() && result["upper"].is_null());
  EXPECT_GE(result["deep"]["upper"], 3 * tan_35);
  EXPECT_LT(result["deep"]["lower"], 1.05 * 3 * tan_35);
  EXPECT_GT(result["deep"]["extent"]["right"], 6);
  EXPECT_TRUE(says(result, "a point, at (-5, 4)") || says(result, "a point, at (-12, 4)"));
  EXPECT_TRUE(says(result, "a factor of 2.10"));
  EXPECT_EQ(Json::parse(scratch.read("result.json"))["format"], 5);
}

TEST_F(MisleadingVerdicts, TrafficDoesNotHideAWall) {
  std::string wall = text_of("wall-with-traffic.toml");
  const Json result = solved(wall);
  EXPECT_LT(result["deep"]["extent"]["bottom"], -0.9);
  // With the road run up to the wall there is no bare edge, and a little more load.
  const Json whole = solved(wall.replace(wall.find("to = -1"), 7, "to = 0"));
  EXPECT_EQ(whole["failure"], "deep");
  EXPECT_TRUE(whole["deep"].is_null());
  EXPECT_TRUE(overlaps(result["deep"], whole["lower"], whole["upper"]));
}

TEST_F(MisleadingVerdicts, ASkinStandsBesideTheDeepSlide) {
  const Json result = solved(text_of("fill-on-soft-clay.toml"));
  EXPECT_EQ(result["failure"], "skin");
  EXPECT_TRUE(overlaps(result, 1.5 * tan_35, 1.5 * tan_35));
  EXPECT_TRUE(overlaps(result["deep"], 1.22, 1.28));
  EXPECT_LT(result["deep"]["extent"]["bottom"], -5);
  EXPECT_THAT(scratch.read("figure.svg"), testing::HasSubstr("deep slide"));

  EXPECT_EQ(verified_with("/deep/lower", 1.5), 1);
  EXPECT_EQ(verified_with("/deep/least_depth", 0.1), 1);
  EXPECT_EQ(verified_with("/failure", "deep"), 1);
  EXPECT_EQ(verified_with("/variants/deep/lower", 1.5), 1);
  EXPECT_EQ(verified_with("/variants/deep/crust/cohesion", 0.01), 1);
  EXPECT_EQ(verified_with("/variants/deep/crust/depth", 0.1), 2);

  const Json shallow = solved(text_of("fill-on-soft-clay.toml"), "--gap 5% --least-depth 20cm");
  EXPECT_EQ(shallow["deep"]["least_depth"], 0.2);
  EXPECT_LT(shallow["deep"]["lower"], result["deep"]["lower"]);
  EXPECT_GE(shallow["deep"]["upper"], result["lower"]);
  expect_refusal(run("bounds --c 1 --least-depth 0"), "must be greater than 0");
}

TEST_F(MisleadingVerdicts, ASecondSmallFailureHidesNothingEither) {
  const Json fill = solved(text_of("fill-on-soft-clay.toml") +
                           "[[pressure]]\nfrom = -8\nto = -2\nvalue = 10\ndead = true");
  EXPECT_LT(fill["deep"]["extent"]["bottom"], -3);
  EXPECT_TRUE(says(fill, "a factor of 1.05"));
  // Topsoil of sand, at the top of a cut in clay.
  const Json cut = solved(
      "ground.surface = [[0, 4], [0, 0]]\n"
      "layer = [{thickness = 0.3, phi = 32, gamma = 18}, {c = 30, gamma = 19}]",
      "--gap 10%");
  EXPECT_LT(cut["deep"]["extent"]["bottom"], 0.5);
  EXPECT_FALSE(says(cut, "the ground fails as it is"));
}

TEST_F(MisleadingVerdicts, TheCrustsOwnPartIsEstimated) {
  const std::string slope =
      "ground.surface = [[0, 10], [10, 0]]\nlayer = [{c = 12, phi = 25, gamma = 20}]";
  const Json result = solved(slope, "--gap 3% --least-depth 4");
  const std::string notes = result["notes"].dump();
  const std::string lead = "the same slide has about ";
  ASSERT_NE(notes.find(lead), std::string::npos) << notes;
  // No slide has less than the least factor, and this one is not far from the weakest.
  const double without = std::stod(notes.substr(notes.find(lead) + lead.size()));
  EXPECT_GT(without, result["lower"].get<double>() - 0.01);
  EXPECT_LT(without, result["deep"]["lower"]);
}

TEST_F(MisleadingVerdicts, AFootingPassesOnlyOnTheWorstReading) {
  const Outcome shaken =
      run("footing --width 2 --gamma 20 --phi 35 --load 150 --kh=-0.25 --horizontal 40 --gap 5%");
  EXPECT_EQ(shaken.status, 1);
  EXPECT_THAT(shaken.out, testing::ContainsRegex("earthquake.reversed"));
  const Outcome lifted =
      run("footing --width 3 --depth 1 --gamma 19 --c 60 --load 160 --horizontal 41 --moment 141 "
          "--bracket --gap 5% --json");
  EXPECT_TRUE(lifted.json()["passed"].is_null());
  const Outcome bump =
      run("footing --load 100",
          {scratch.write(
              "case.toml",
              "ground.surface = [[7, 0], [7.01, 0.03], [7.1, 0]]\nfooting.width = 2\n" + sand)});
  EXPECT_EQ(bump.status, 3);
  EXPECT_THAT(bump.out, testing::HasSubstr("UNDECIDED: a very small failure hides"));
}

TEST_F(MisleadingVerdicts, ALayerThatMissesTheToeIsSaidToBe5mmHigh) {
  const Json result = solved(
      "ground.surface = [[0, 5], [0.9, 0]]\n"
      "layer = [{thickness = 4.995, c = 26, gamma = 19}, {phi = 35, gamma = 19}]",
      "--gap 10%");
  EXPECT_TRUE(overlaps(result, 0.18 * tan_35, 0.18 * tan_35));
  EXPECT_TRUE(says(result, "5 mm high"));
  EXPECT_FALSE(says(result, "the ground fails as it is"));
  EXPECT_TRUE(overlaps(result["deep"], 1.10, 1.14));
}

TEST_F(MisleadingVerdicts, SurveyNoiseDoesNotHideTheSlope) {
  const Json result = solved(surveyed_slope() + sand);
  EXPECT_EQ(result["failure"], "skin");
  EXPECT_LT(result["upper"], 0.95 * 2 * tan_35);
  EXPECT_TRUE(overlaps(result["deep"], 2 * tan_35, 1.04 * 2 * tan_35));
}

TEST_F(MisleadingVerdicts, SurveyedGroundIsLevelledUnderAFooting) {
  const std::string rest =
      "layer = [{c = 10, phi = 20, gamma = 20}]\nfooting = {width = 2, x = -4}";
  const Json result = solved(surveyed_slope() + rest, "--gap 10%");
  EXPECT_TRUE(says(result, "It is levelled"));
  const Json smooth = solved("ground.surface = [[0, 10], [20, 0]]\n" + rest, "--gap 10%");
  EXPECT_FALSE(says(smooth, "levelled"));
  EXPECT_TRUE(overlaps(result, smooth["lower"], smooth["upper"]));
  // A base that overhangs a crest leaves the sand slope no steeper than it was.
  EXPECT_GT(solved("ground.surface = [[0, 3], [6, 0]]\nfooting = {width = 2, x = -0.9}\n" + sand,
                   "--gap 50%")["lower"],
            0);
}

TEST_F(MisleadingVerdicts, ASlopeBesideAFootingGetsItsDeepSlideToo) {
  const Json result = solved("ground.slope = {angle = 20, height = 3, setback = 2}\n" + sand +
                                 "footing = {width = 1, depth = 0.5}",
                             "--gap 50%");
  EXPECT_EQ(result["failure"], "skin");
  EXPECT_GT(result["deep"]["upper"], result["slope_safety_factor"]["upper"]);
}

TEST_F(MisleadingVerdicts, AWholeFaceThatFallsAndALiquidAreNoSkins) {
  const auto refusal = [&](const std::string& toml) {
    return run("bounds", {scratch.write("case.toml", toml)});
  };
  expect_refusal(refusal("ground.surface = [[0, 3], [0, 0]]\n" + sand), "face at 90°");
  expect_refusal(refusal("ground.surface = [[0, 8], [12, 0]]\n"
                         "layer = [{c = 25, phi = 10, gamma = 19}]\n"
                         "region = [{outline = [[-12, 6], [3, 6], [0, 8], [-12, 8]], gamma = 19}]"),
                 "region 1 has no strength");
}

TEST_F(MisleadingVerdicts, TensionIsNamedOnlyWhereTheFailureUsesIt) {
  const Json result = solved(steep_cut + "layer = [{c = 31, gamma = 20}]");
  EXPECT_TRUE(overlaps(result, 1.19, 1.23));
  EXPECT_TRUE(overlaps(result["without_tension"], 0.82, 0.84));
  EXPECT_TRUE(says(result, "uses tension"));
  EXPECT_EQ(verified_with("/without_tension/lower", 1), 1);
  for (const std::string& toml :
       {steep_cut + "layer = [{c = 31, gamma = 20, tension = false}]",
        std::string("footing = {width = 2}\nlayer = [{c = 31}]"),
        std::string("footing = {shape = \"circle\"}\nlayer = [{c = 31}]"), text_of("footing.toml")})
    EXPECT_FALSE(says(solved(toml), "uses tension")) << toml;
}

TEST_F(MisleadingVerdicts, AnEarthquakeIsTriedEveryWay) {
  const std::string bank =
      "ground.surface = [[0, 0], [20, 10], [30, 10], [110, 0]]\n"
      "layer = [{thickness = 15, c = 10, phi = 25, gamma = 20}, {rigid = true}]\n";
  const Json uphill = solved(bank, "--gap 5% --kh 0.15");
  EXPECT_TRUE(overlaps(uphill, 2.08, 2.14));
  EXPECT_TRUE(overlaps(uphill["reversed_earthquake"], 1.17, 1.20));
  EXPECT_TRUE(says(uphill, "IS WORSE the other way, with kh = -0.15"));
  EXPECT_EQ(verified_with("/variants/reversed_earthquake/kh", -0.3), 1);

  const Json downhill = solved(bank, "--gap 5% --kh=-0.15");
  EXPECT_FALSE(says(downhill, "worse") || says(downhill, "WORSE"));
  EXPECT_GE(downhill["reversed_earthquake"]["lower"], downhill["upper"]);

  EXPECT_TRUE(says(solved(bank, "--gap 10% --factor kh"), "IS WORSE"));
  const Json lifted = solved("ground.surface = [[0, 5], [10, 0]]\nlayer = [{c = 30, gamma = 20}]",
                             "--gap 5% --kv=-0.2");
  EXPECT_EQ(lifted["reversed_earthquake"]["kv"], 0.2);
  EXPECT_TRUE(overlaps(lifted["reversed_earthquake"], lifted["lower"].get<double>() * 0.8 / 1.2,
                       lifted["upper"].get<double>() * 0.8 / 1.2));
}

TEST_F(MisleadingVerdicts, WaterThatIsNotLevelIsSaidToFlow) {
  const std::string cutoff =
      "layer = [{phi = 35, gamma = 20}]\nbody = [{outline = [[0, -2], [0.05, -2], [0.05, 8.5], "
      "[0, 8.5]], fixed = [\"x\", \"y\", \"rotation\"]}]\n";
  const Json boiling = solved(cutoff + "ground.water_table = [[0, 8], [0.05, 0]]", "--gap 30%");
  EXPECT_TRUE(says(boiling, "MAY BOIL") && says(boiling, "on the unsafe side"));
  const Json gentle = solved(cutoff + "ground.water_table = [[0, 1], [0.05, 0]]", "--gap 30%");
  EXPECT_TRUE(says(gentle, "a flow that is not modelled") && !says(gentle, "BOIL"));

  const std::string slope =
      "ground.surface = [[0, 10], [20, 0]]\nlayer = [{c = 10, phi = 20, gamma = 20}]\n";
  EXPECT_TRUE(says(solved(slope + "ground.water_table = [[0, 7], [20, 0]]", "--gap 30%"), "flow"));
  EXPECT_FALSE(
      says(solved(slope + "ground.water_table = [[0, -1], [20, -1]]", "--gap 30%"), "flow"));
  // The same fall, beneath the failure; and through clay, whose strength it does not touch.
  EXPECT_FALSE(
      says(solved(slope + "ground.water_table = [[0, -8], [20, -15]]", "--gap 30%"), "flow"));
  EXPECT_FALSE(says(solved("ground.surface = [[0, 10], [20, 0]]\nlayer = [{c = 50, gamma = 20}]\n"
                           "ground.water_table = [[0, 7], [20, 0]]",
                           "--gap 30%"),
                    "flow"));
}

TEST_F(MisleadingVerdicts, ASpudcansHoleIsSaidToStayOpen) {
  const std::string clay = "layer = [{c = 10, gamma = 16.81}]\nground.water_depth = 0\n";
  const std::string cone = "[footing]\nshape = \"cone\"\napex = 150\nwidth = 10\n";
  const Json deep = solved(clay + cone + "depth = 8", "--gap 30%");
  EXPECT_TRUE(says(deep, "no backflow") && says(deep, "takes 56 kPa off"));
  EXPECT_TRUE(says(deep, "EXPECT BACKFLOW"));
  const Json shallow = solved(clay + cone + "depth = 0.5", "--gap 10%");
  EXPECT_TRUE(says(shallow, "no backflow") && !says(shallow, "EXPECT"));
  EXPECT_FALSE(says(solved(clay + cone, "--gap 30%"), "backflow"));
}

TEST_F(MisleadingVerdicts, AFailureInThreeDimensionsHasItsPlace) {
  const Json extent =
      solved("layer = [{c = 20}]\nfooting = {shape = \"rectangle\", width = 2, length = 6}",
             "--gap 30%")["extent"];
  // Prandtl's mechanism reaches a width beyond each edge, and 0.71 of one down.
  EXPECT_NEAR(extent["right"], 3, 1);
  EXPECT_NEAR(extent["front"], 4.6, 1.2);
  EXPECT_NEAR(extent["depth"], 1.4, 0.6);
  EXPECT_EQ(extent["left"], -extent["right"].get<double>());
  EXPECT_EQ(extent["back"], -extent["front"].get<double>());
}

TEST_F(MisleadingVerdicts, APropActsWhereItIsPut) {
  const std::string propped = sheet_pile + "gamma = 78\nfixed = [\"x\"]\n";
  EXPECT_TRUE(overlaps(solved(propped + "at = [0.025, 5]"), 1.19, 1.23));
  const Json at_centroid = solved(propped);
  EXPECT_TRUE(overlaps(at_centroid, 1.78, 1.83));

  // A released result that dropped the key still verifies, as the problem that it solved.
  Json released = Json::parse(scratch.read("result.json"));
  released["input"]["body"][0]["at"] = {0.025, 5};
  scratch.write("result.json", released.dump());
  const Json audit = run("verify --json", {scratch.path()}).json();
  EXPECT_EQ(audit["valid"], true);
  EXPECT_TRUE(says(audit, "solve the case again"));
  EXPECT_EQ(verified_with("/format", 5), 1);
}

TEST_F(MisleadingVerdicts, AWeightlessSmoothPileGetsBothBoundsAndIsNamed) {
  const Json result = solved(
      "ground.surface = [[0, 3], [0, 0]]\nlayer = [{phi = 32, gamma = 18}]\n[[body]]\n"
      "name = \"Sheet pile\"\noutline = [[0, -4], [0.05, -4], [0.05, 3], [0, 3]]\nroughness = 0\n",
      "--gap 50%");
  EXPECT_TRUE(says(result, "Nothing holds body 1 (Sheet pile) down"));
}

TEST_F(MisleadingVerdicts, ACutOffOverWetSiltGetsBothBounds) {
  const std::string start =
      "ground.surface = [[0, 4], [4, 0]]\nlayer = [{thickness = 2, c = 45, gamma = 19";
  const Json both = solved(start + ", tension = false}, {c = 12, phi = 25, gamma = 19, ru = 0.2}]");
  EXPECT_LT(both["lower"], solved(start + "}, {c = 12, phi = 25, gamma = 19, ru = 0.2}]")["upper"]);
  EXPECT_LT(both["lower"], 1.725);
}

TEST(AdviceVerdicts, FitsTheReasonThatTheSearchEnded) {
  const std::string check = "footing --shape cone --apex 120 --phi 35 --gamma 18 --safety 1 ";
  const Json wide = run(check + "--gap 90% --json").json()["bracket"];
  const Json middle = (wide["lower"].get<double>() + wide["upper"].get<double>()) / 2 * 0.785398;
  EXPECT_THAT(run(check + "--gap 90% --load " + middle.dump()).out,
              testing::HasSubstr("smaller --gap"));
  const Outcome late = run(check + "--gap 0.01% --time-limit 0.001 --load " + middle.dump());
  EXPECT_THAT(late.out, testing::AllOf(testing::HasSubstr("--time-limit"),
                                       testing::Not(testing::HasSubstr("smaller"))));
}

TEST(Advice, AFootingsFlagDoesNotBlameAFootingThatIsNotThere) {
  for (const char* name : {"rough-wall.toml", "three-soils.toml"}) {
    expect_refusal(run("bounds --base smooth", {example(name)}),
                   "--base = smooth: describes a footing, and the case has none");
  }
}

}  // namespace
}  // namespace slipline::cli
