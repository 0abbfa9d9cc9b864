#include <slipline/cli/test_support.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

std::string hand(const std::string& name) { return example("hand/" + name + ".toml"); }

constexpr const char* clay_footing = "[footing]\nwidth = 2\n[[layer]]\nc = 1\n";

TEST(CheckCommand, GivesEachExamplesBoundBesideTheTruth) {
  for (const auto& [name, end, drawn, best] :
       std::vector<std::tuple<std::string, std::string, double, double>>{
           {"two-zones", "lower", 4, 4},
           {"two-blocks", "upper", 6, 4 * std::sqrt(2)},
           {"circle", "upper", 2 * pi, 5.5202},
           {"cut-zones", "lower", 2, 2},
           {"cut-wedge", "upper", 4, 4},
           {"cut-circle", "upper", 1.5 * pi, 3.8313}}) {
    const bool is_cut = name.starts_with("cut");
    const Outcome outcome =
        run(is_cut ? "check --json --improve --factor weight --gap 30%" : "check --json --improve",
            {hand(name)});
    ASSERT_EQ(outcome.status, 0) << name << outcome.err;
    const Json result = outcome.json();
    EXPECT_NEAR(result["drawn"][end], drawn, 1e-4) << name;
    EXPECT_NEAR(result[end], best, 1e-4) << name;
    EXPECT_TRUE(result[end == "lower" ? "upper" : "lower"].is_null()) << name;
    EXPECT_TRUE(result["improved"].contains(name.ends_with("circle") ? "arc" : "lines")) << name;
    EXPECT_LE(result["truth"]["lower"], is_cut ? 3.79 : 5.1416) << name;
    EXPECT_GE(result["truth"]["upper"], is_cut ? 3.77 : 5.1415) << name;
  }
  EXPECT_THAT(run("check", {hand("three-blocks")}).out,
              HasSubstr("q_u ≤ 5.77347 kPa, a verified upper bound, 12.3% above the truth"));
}

TEST(CheckCommand, FailsADrawingThatProvesNothingOrMissesItsTarget) {
  const Scratch folder;
  const Outcome jammed = run("check --json --out", {folder.path(), hand("jammed")});
  EXPECT_EQ(jammed.status, 1);
  EXPECT_TRUE(jammed.json()["upper"].is_null());
  EXPECT_EQ(jammed.json()["faults"][0]["where"], "block a");
  EXPECT_THAT(folder.read("figure.svg"), HasSubstr("✗1"));
  EXPECT_EQ(run("check --target 6", {hand("two-blocks")}).status, 0);
  EXPECT_EQ(run("check --target 5.9", {hand("two-blocks")}).status, 1);
  EXPECT_EQ(run("check --target 5.9 --improve", {hand("two-blocks")}).status, 0);
  EXPECT_EQ(run("check --target 4", {hand("two-zones")}).status, 0);
  EXPECT_EQ(run("check --target 4.1", {hand("two-zones")}).status, 1);
}

TEST(CheckCommand, SavesWhatVerifyCanRecheck) {
  Scratch folder;
  const std::string both =
      folder.write("both.toml", std::string(clay_footing) +
                                    "thickness = 1\n[[layer]]\nc = 2\n[stress_field]\n"
                                    "lines = [[[-1, 0], [-1, -3]], [[1, 0], [1, -3]]]\n"
                                    "[mechanism]\narc = {center = [1, 0], through = [-1, 0]}\n");
  const Json result =
      run("check --json --improve --gap 30% --out", {folder.path("out"), both}).json();
  EXPECT_TRUE(result["improved"].contains("arc") && result["improved"].contains("stress_field"));
  EXPECT_THAT(folder.read("out/scene.pvsm"), HasSubstr("improved-mechanism"));
  const Json checked = run("verify --json", {folder.path("out")}).json();
  EXPECT_EQ(checked["valid"], true) << checked;
  EXPECT_EQ(checked["lower"], result["lower"]);
  EXPECT_EQ(checked["upper"], result["upper"]);
  const Json saved = Json::parse(folder.read("out/result.json"));
  for (const char* claim : {"/upper", "/lower", "/drawn/upper", "/truth/lower"}) {
    Json forged = saved;
    forged[Json::json_pointer(claim)] = 4.5;
    folder.write("out/result.json", forged.dump());
    EXPECT_EQ(run("verify", {folder.path("out")}).status, 1) << claim;
  }
}

TEST(CheckCommand, MarksAFolderAndLosesNoFile) {
  Scratch folder;
  for (const std::string name : {"jammed", "two-blocks", "two-zones"})
    std::filesystem::copy(hand(name), folder.path(name + ".toml"));
  folder.write("broken.toml", "[mechanism]\nlines = 3\n");
  folder.write("essay.txt", "");
  const Scratch out;
  const Outcome outcome = run("check --out", {out.path(), folder.path()});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("essay.txt is not marked"));
  for (const char* row : {"broken.toml +ERROR .*lines must be", "jammed.toml +FAIL .*jam: block a",
                          "two-blocks.toml +PASS +6.00001", "2 of 4 pass"})
    EXPECT_THAT(outcome.out, testing::ContainsRegex(row));
  EXPECT_THAT(out.read("marks.csv"), HasSubstr("two-zones.toml,PASS,q_u,3.99999,,5.14159"));
  EXPECT_THAT(out.read("figures/jammed.toml.svg"), HasSubstr("Block a jams"));
}

TEST(CheckCommand, ABadFlagFailsNoStudent) {
  const Scratch folder;
  for (const std::string name : {"two-blocks", "two-zones"})
    std::filesystem::copy(hand(name), folder.path(name + ".toml"));
  expect_refusal(run("check --target 20%", {folder.path()}), "no file can be marked: --target");
  expect_refusal(run("check --phi 100", {folder.path()}), "no file can be marked");
}

TEST(CheckCommand, RefusesWhatItCannotMark) {
  Scratch folder;
  const auto with = [&](const std::string& text) {
    return run("check", {folder.write("a.toml", clay_footing + text)});
  };
  expect_refusal(with(""), "has no [mechanism] or [stress_field]");
  expect_refusal(with("[mechanism]\n"), "either lines or an arc");
  expect_refusal(with("[mechanism]\nlines = [[[0, 0]]]"), "two different points");
  expect_refusal(with("[mechanism]\narc = {centre = [1, 0]}"), "needs the key through");
  expect_refusal(with("[[stress_field.zone]]\nat = [0, -1]\nstress = [1, 2]"), "three numbers");
  expect_refusal(with("[[stress_field.zone]]\nat = [5, 1]\nstress = [1, 2, 0]"),
                 "is not in the soil");
  expect_refusal(run("check --shape circle", {hand("circle")}), "needs a strip");
  expect_refusal(run("check --phi 30 --dilation 10", {hand("circle")}), "dilation");
  expect_refusal(run("bounds", {hand("circle")}), "only slipline check marks a [mechanism]");
}

TEST(CheckCommand, SpeaksUsUnits) {
  for (const char* name : {"two-blocks", "two-zones", "jammed"}) {
    const std::string text =
        run("check --units us --c 1ksf --improve --target 9ksf", {hand(name)}).out;
    EXPECT_THAT(text, HasSubstr("The truth is 5.14159 ksf"));
    EXPECT_THAT(text, testing::Not(testing::ContainsRegex("kPa|kN|[0-9] m\\b|\\(m\\)")));
  }
}

}  // namespace
}  // namespace slipline::cli
