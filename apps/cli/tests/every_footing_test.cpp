// Layers, brackets beside formulas, loads as forces, reduced dilation, envelopes and US units.

#include <cmath>
#include <map>
#include <regex>

#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

std::map<std::string, std::string> verdicts_of(const Json& result) {
  std::map<std::string, std::string> verdicts;
  for (const Json& method : result["methods"]) verdicts[method["method"]] = method["verdict"];
  return verdicts;
}

TEST(EveryFooting, APadOnLayersGetsFormulas) {
  const Outcome outcome = run("footing --json", {example("pad-on-two-layers.toml")});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.json()["methods"][0]["method"], "load-spread");
  EXPECT_FALSE(outcome.json().contains("bracket"));
}

TEST(EveryFooting, WhereNoFormulaAppliesTheBracketAnswers) {
  const std::string line = "footing --inclination 5 --gap 10% --safety-sliding 1";
  const std::string path = example("sand-over-clay.toml");
  const Json result = run(line + " --json", {path}).json();
  EXPECT_TRUE(result["methods"].empty());
  const double lower = result["bracket"]["lower"];
  const double upper = result["bracket"]["upper"];
  const auto under = [&](double pressure) {
    return run(line + " --load " + std::to_string(2 * pressure / 3), {path});
  };
  EXPECT_THAT(under(0.99 * lower).out, HasSubstr("PASS: by the verified bracket"));
  EXPECT_EQ(under(1.01 * upper).status, 1);
  const Outcome between = under((lower + upper) / 2);
  EXPECT_EQ(between.status, 3);
  EXPECT_THAT(between.out, testing::AllOf(Not(HasSubstr("PASS")), Not(HasSubstr("FAIL"))));
}

TEST(EveryFooting, EachFormulaGetsAVerdict) {
  const std::string line = "footing --c 10 --bracket --gap 3%";
  const auto verdicts = verdicts_of(run(line + " --json").json());
  EXPECT_EQ(verdicts.at("terzaghi"), "unsafe");
  EXPECT_EQ(verdicts.at("terzaghi-local"), "safe");
  EXPECT_EQ(verdicts.at("hansen"), "within");
  EXPECT_THAT(run(line).out, HasSubstr("means below the plastic collapse load"));
}

TEST(EveryFooting, AMechanismOverrulesAFormulasPass) {
  const std::string line = "footing --c 10 --method terzaghi --load 18.5";
  EXPECT_EQ(run(line).status, 0);
  const Outcome checked = run(line + " --bracket --gap 3%");
  EXPECT_EQ(checked.status, 1);
  EXPECT_THAT(checked.out, HasSubstr("FAIL: a verified mechanism"));
}

TEST(EveryFooting, ASlopeThatCannotStandFailsItsFooting) {
  const std::string line = "footing --load 5 --gap 10% --gamma 19 --c ";
  const Outcome failing = run(line + "8", {example("crest.toml")});
  EXPECT_EQ(failing.status, 1);
  EXPECT_THAT(failing.out, HasSubstr("FAIL: the slope itself"));
  EXPECT_EQ(run(line + "30", {example("crest.toml")}).status, 0);
}

TEST(EveryFootingProperty, SizesAPlatformByFormulaAndByBracket) {
  const Json result = run("footing --load 120 --find thickness --bracket --gap 5% --json",
                          {example("sand-over-clay.toml")})
                          .json();
  // By load spread, 3 × 120 = (2 + π) × 20 × (2 + H).
  EXPECT_NEAR(result["methods"][0]["thickness"], 18 / (2 + M_PI) - 2, 1e-6);
  EXPECT_GE(result["bracket"]["lower"], 180);
  EXPECT_LT(result["bracket"]["lower"], 180 * 1.06);
  expect_refusal(run("footing --c 10 --load 5 --find thickness"), "first [[layer]]");
}

TEST(WorkingLoad, ForcesStandForInclinationAndEccentricity) {
  const std::string pad = "footing --shape square --width 2 --c 40 --method vesic --json --load 50";
  const auto q_u = [&](const std::string& more) -> double {
    return run(pad + more).json()["methods"][0]["q_u"];
  };
  EXPECT_NEAR(q_u(" --horizontal 50 --moment 10kNm --moment-length -5"),
              q_u(" --inclination 45 --eccentricity 0.2 --eccentricity-length -0.1"), 1e-9);
  expect_refusal(run(pad + " --horizontal 5 --eccentricity 0.1"), "in one form");
  expect_refusal(run(pad + " --moment 50"), "outside the base");
  expect_refusal(run("bounds --c 1 --horizontal 5"), "needs --load");
  expect_refusal(run("bounds --c 1 --load 1 --moment-length 0.1"), "a strip has no length");
}

TEST(WorkingLoad, BoundsGivesItsFactor) {
  // Green: V = 4.4840 B c at H = B c / 2.
  const Json result = run("bounds --c 1 --load 2.242 --horizontal 0.25 --gap 5% --json").json();
  EXPECT_LE(result["load_factor_lower"], 2.0001);
  EXPECT_GE(result["load_factor_upper"], 1.9999);
  EXPECT_GT(result["load_factor_lower"], 1.89);
}

TEST(Dilation, BoundsEstimatesAsSolveDoesAndVerifies) {
  Scratch scratch;
  const std::string soil = " --c 10 --phi 30 --dilation 0 --json";
  const double slip_lines = run("solve" + soil).json()["q_u"];
  const Json result = run("bounds --gap 5%" + soil, {"--out", scratch.path("out")}).json();
  EXPECT_EQ(result["is_estimate"], true);
  EXPECT_LE(result["lower"], slip_lines);
  EXPECT_GE(result["upper"], slip_lines);
  const Outcome verified = run("verify", {scratch.path("out")});
  EXPECT_EQ(verified.status, 0);
  EXPECT_THAT(verified.out, HasSubstr("estimate"));
}

TEST(EnvelopeCommandProperty, PlacesTheLoadAndDrawsIt) {
  Scratch scratch;
  const std::string line = "envelope --width 2 --c 30 --gap 15% --load 150 --horizontal ";
  const Outcome inside = run(line + "30 --json --out", {scratch.path("out")});
  EXPECT_EQ(inside.status, 0);
  EXPECT_EQ(inside.json()["load_lies"], "inside");
  EXPECT_THAT(scratch.read("out/figure.svg"), HasSubstr("hansen"));
  const Outcome outside = run(line + "61");
  EXPECT_EQ(outside.status, 1);
  EXPECT_THAT(outside.out, HasSubstr("the footing fails"));
}

TEST(EnvelopeCommand, RefusesWhatHasNoEnvelope) {
  expect_refusal(run("envelope --c 1 --plane HM"), "needs --load");
  expect_refusal(run("envelope --c 1 --plane HM --load 6 --gap 20%"), "must be below");
  expect_refusal(run("envelope --c 1 --base smooth --gap 20%"), "no horizontal load");
  expect_refusal(run("envelope", {example("slope.toml")}), "needs a footing");
}

TEST(UsUnits, ChangeTextAndFiguresButNotJson) {
  const std::string clay = " --width 6ft --c 1ksf --gamma 120pcf";
  EXPECT_THAT(run("solve --units us" + clay).out, HasSubstr("q_u = 5.14159 ksf"));
  EXPECT_EQ(run("solve --units us --json" + clay).out, run("solve --json" + clay).out);
  EXPECT_THAT(run("footing --method vesic --units us" + clay).out, HasSubstr("(1973, 1975)."));
  const std::string bounds = run("derive --units us" + clay).out;
  EXPECT_THAT(bounds, HasSubstr("two-zone: 4 ksf"));
  EXPECT_THAT(bounds, HasSubstr("three-blocks: 5.77351 ksf"));  // 5.773503, rounded outward
}

TEST(UsUnits, LeaveNoSiUnitInAnyCommand) {
  const std::regex metric("kPa|kN|[0-9] mm?\\b|\\(mm?\\)| m²|m³|·m");
  Scratch saved;
  run("bounds --c 20 --gap 30% --out", {saved.path()});
  Scratch logs;
  const std::string holes =
      logs.write("holes.csv", "hole,top,bottom,soil,N\nA,0,20,sand,30\nB,0,8,sand,30\n");
  const std::string pile = "pile --diameter 0.5 --load 800 ";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"solve --digits 3 --c 10 --phi 30 --dilation 5 --gamma 18 --depth 1 --water-depth 0.5", ""},
      {"solve --digits 3 --c 1 --phi 30 --gamma 18 --water-depth 1.3", ""},
      {"derive", ""},
      {"derive --problem cut --phi 20 --height 2", ""},
      {"derive --problem wall --c 5 --phi 20 --gamma 18 --delta 10", ""},
      {"derive --c 10 --phi 30 --gamma 18 --depth 1 --base smooth", ""},
      {"factors --phi 30 --digits 3 --method aij-practical", ""},
      {"bounds --gap 30%", example("sand-over-clay.toml")},
      {"bounds --gap 30%", example("gravity-wall.toml")},
      {"bounds --gap 30%", example("wall-with-traffic.toml")},
      {"bounds --c 30 --load 100 --moment 30 --horizontal 20 --gap 30%", ""},
      {"footing --bracket --gap 30% --c 20 --gamma 20 --depth 1 --water-depth 0", ""},
      {"verify", saved.path()},
      {"envelope --width 2 --c 30 --gap 30%", ""},
      {"settle --width 2 --c 50 --young 20MPa --surcharge 10 --load 100 --to 5mm", ""},
      {"footing", example("footing-circle.toml")},
      {"footing --load 300", example("platform.toml")},
      {"footing --method aij-practical --phi 30 --gamma 18 --width 2 --water-depth 0.5", ""},
      {"footing --method meyerhof-1951", example("footing-embedded-sand.toml")},
      {"footing --load 100 --method load-spread --find thickness", example("sand-over-clay.toml")},
      {"footing --load 900 --horizontal 90 --moment 200 --water-depth 0 --method meyerhof",
       example("footing-square.toml")},
      {"footing --load 900 --moment 200 --water-depth 0 --find width --depth 1 --phi 30 --gamma 20 "
       "--shape circle",
       ""},
      {"footing --c 10 --load 900000 --find width --method hansen", ""},
      {pile + "--length 12", example("pile-terzaghi.csv")},
      {pile + "--length 12 --method temporary-works", example("pile-spt-a.csv")},
      {pile + "--find length --method jra-2012", example("pile-synthetic-site.csv")},
      {pile + "--length 12 --method all", example("boring.xml")},
      {pile + "--length 11 --hole all", holes},
      {"fit load-test --diameter 0.6 --length 20 --young 30GPa",
       example("synthetic-load-test.csv")},
      {"fit bilinear", example("synthetic-bilinear.csv")},
      {"fit accuracy", example("synthetic-accuracy.csv")},
      {"fit cone", example("synthetic-cone.csv")}};
  for (const auto& [line, file] : cases) {
    Scratch scratch;
    std::vector<std::string> words{"--units", "us"};
    if (line != "verify") words.insert(words.end(), {"--out", scratch.path()});
    if (!file.empty()) words.insert(words.begin(), file);
    const Outcome outcome = run(line, words);
    EXPECT_NE(outcome.out, "") << line << outcome.err;
    std::string text = outcome.out;
    for (const char* name : {"figure.svg", "depth.svg", "stages.svg", "report.html"})
      text += scratch.read(name);
    std::smatch found;
    EXPECT_FALSE(std::regex_search(text, found, metric)) << line << ": " << found.str();
  }
}

TEST(GroundColumns, VaryALayerAndASlopeInABatch) {
  Scratch scratch;
  const std::string thick = scratch.write("thick.csv", "top_thickness\n2\n");
  EXPECT_THAT(
      run("footing --method load-spread", {example("sand-over-clay.toml"), "--batch", thick}).out,
      HasSubstr("load-spread,205.66"));
  const std::string steep = scratch.write("steep.csv", "slope_angle\n45\n");
  EXPECT_THAT(run("footing --method hansen", {example("crest.toml"), "--batch", steep}).out,
              HasSubstr("hansen,3.5707"));
  EXPECT_THAT(run("footing --c 1 --batch", {steep}).out, HasSubstr("give a slope"));
}

}  // namespace
}  // namespace slipline::cli
