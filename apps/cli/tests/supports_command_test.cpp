#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

constexpr const char* plain_cut =
    "[ground]\nsurface = [[0, 0], [3, 6]]\n[[layer]]\nc = 12\nphi = 28\ngamma = 19\n";

Outcome bracket_case(const std::string& text, const std::string& flags = "--gap 8% --json") {
  Scratch scratch;
  return run("bounds " + flags, {scratch.write("case.toml", text)});
}

TEST(SupportsCommand, AWallWithSeepageIsSavedAndVerified) {
  Scratch scratch;
  const Outcome solved =
      run("bounds --gap 8%", {example("propped-wall.toml"), "--out", scratch.path()});
  ASSERT_EQ(solved.status, 0) << solved.err;
  for (const char* words : {"against boiling", "Along wall 1", "one admissible field",
                            "head is held at y = 5 on the upright x = -15", "design values"})
    EXPECT_THAT(solved.out, HasSubstr(words));
  const Json saved = Json::parse(scratch.read("result.json"));
  EXPECT_EQ(saved["format"], 7);
  EXPECT_EQ(saved["supports"][0]["name"], "wall 1");
  EXPECT_LE(saved["supports"][0]["moment"], 300);
  EXPECT_GT(saved["supports"][1]["force"], 50);
  EXPECT_THAT(scratch.read("figure.svg"), HasSubstr("Flow net"));
  EXPECT_EQ(run("verify", {scratch.path()}).status, 0);
  for (const auto& [key, value] :
       std::vector<std::pair<const char*, double>>{{"/supports/1/force", 1},
                                                   {"/seepage/boiling_factor", 99},
                                                   {"/stress_field/links/0", 0},
                                                   {"/input/wall/0/moment", 100},
                                                   {"/input/ground/water_table/0/1", 5.9}}) {
    Json forged = saved;
    forged[Json::json_pointer(key)] = value;
    scratch.write("result.json", forged.dump());
    EXPECT_EQ(run("verify", {scratch.path()}).status, 1) << key;
  }
}

TEST(SupportsCommand, ACrackIsShownAndItsPlaceIsVerified) {
  Scratch scratch;
  const Json result =
      run("bounds --gap 5% --json", {example("cracked-slope.toml"), "--out", scratch.path()})
          .json();
  EXPECT_NEAR(result["crack"]["x"].get<double>(), 55, 2.5);
  EXPECT_THAT(result["notes"].dump(), HasSubstr("lower bound is proved for this place"));
  EXPECT_EQ(run("verify", {scratch.path()}).status, 0);
  Json forged = Json::parse(scratch.read("result.json"));
  forged["crack_at"] = 52;
  scratch.write("result.json", forged.dump());
  EXPECT_EQ(run("verify", {scratch.path()}).status, 1);
}

TEST(SupportsCommand, GroundThatBoilsIsSaidTo) {
  const Outcome outcome = bracket_case(
      "[ground]\nwater_table = [[0, 8], [0, 0]]\nseepage = true\n[[layer]]\nphi = 35\ngamma = 20\n"
      "permeability = '1 m/day'\n[[wall]]\nline = [[0, 8.5], [0, -2]]");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("the ground boils"));
  EXPECT_THAT(outcome.err, HasSubstr("against boiling is 0.8"));
}

TEST(SupportsCommand, ADryVoidIsNotHeldUpByWater) {
  const std::string tunnel =
      "[ground]\nwater_depth = 1\n[[layer]]\nthickness = 20\nc = 60\ngamma = 19\n[[layer]]\n"
      "rigid = true\n[[region]]\noutline = [[-2, -10], [2, -10], [2, -6], [-2, -6]]\nvoid = true\n";
  const Json flooded = bracket_case(tunnel).json();
  EXPECT_THAT(flooded["notes"].dump(), HasSubstr("dry = true"));
  EXPECT_LT(1.5 * bracket_case(tunnel + "dry = true").json()["upper"].get<double>(),
            flooded["lower"]);
}

TEST(SupportsCommand, ANailsBondInBedrockHoldsWhicheverWayItIsDrawn) {
  const std::string tied =
      "[[layer]]\nthickness = 2\nc = 10\n[[layer]]\nrigid = true\n[[body]]\nforce = [0, 10]\n"
      "outline = [[-1, 0], [1, 0], [1, 1], [-1, 1]]\n[[nail]]\nstrength = 1000\npullout = 10\n";
  for (const char* line : {"line = [[0, 0.5], [0, -6]]", "line = [[0, -6], [0, 0.5]]"}) {
    const Json result = bracket_case(tied + line).json();
    EXPECT_LE(result["lower"], 6) << line;  // 6 m of bond
    EXPECT_GE(result["upper"], 6) << line;
  }
}

TEST(SupportsCommand, TwoLoadsOfOnePlaceAndWidthShareAPlate) {
  const std::string load = "[[line_load]]\nat = [0, 0]\nforce = [0, -10]\nwidth = 2\n";
  const Json result = bracket_case("[[layer]]\nc = 10\n" + load + load + "dead = true").json();
  EXPECT_LE(result["lower"], 9.284);  // 2 (2 + π) - 1
  EXPECT_GE(result["upper"], 9.283);
}

TEST(SupportsCommand, TheUpliftOnBedrockIsSaidToBeNoFlows) {
  const Outcome outcome = bracket_case(
      "[ground]\nwater_table = [[0, 3], [4, 0]]\nseepage = true\n[[layer]]\nthickness = 1\nc = 5\n"
      "gamma = 18\npermeability = 1\n[[layer]]\nrigid = true\n[[body]]\ngamma = 24\nfriction = 30\n"
      "force = [10, 0]\noutline = [[0, -1], [4, -1], [4, 4], [0, 4]]");
  EXPECT_THAT(outcome.out, HasSubstr("The uplift there is that of still water"));
}

TEST(SupportsCommand, AFaceThatNothingHoldsGetsANoteAndADeepFactor) {
  std::string text = "[ground]\nsurface = [[0, 0], [2, 6]]\n[[layer]]\nphi = 34\ngamma = 19\n";
  std::string nailed = text;
  for (const double y : {0.75, 2.25, 3.75, 5.25}) {
    const std::string line = "strength = 60\nline = " + Json{{y / 3, y}, {8, y}}.dump() + '\n';
    text += "[[sheet]]\n" + line;
    nailed += "[[nail]]\npullout = 30\n" + line;
  }
  for (const auto& [file, note] : {std::pair{text, "can ravel"}, {nailed, "bears on nothing"}}) {
    const Json result = bracket_case(file, "--gap 15% --json").json();
    EXPECT_EQ(result["failure"], "skin");
    EXPECT_GT(result["deep"]["lower"], 3 * result["upper"].get<double>());
    EXPECT_THAT(result["notes"].dump(), HasSubstr(note));
  }
}

TEST(SupportsCommand, FindBracketsTheLeastStrength) {
  const std::string wall =
      "[ground]\nsurface = [[0, 0], [0, 3]]\n[[layer]]\nthickness = 3\nphi = 30\ngamma = 18\n"
      "[[layer]]\nrigid = true\n[[wall]]\nline = [[0, 3], [0, 0]]\nroughness = 0\n"
      "[[prop]]\nat = [0, 1]\nstrength = 10\n";
  const Json result = bracket_case(wall, "--find strength --safety 1 --json").json();
  EXPECT_GE(result["lower"], 1);
  EXPECT_NEAR(result["found"]["enough"].get<double>(), 27.5, 0.5);  // Rankine's is 27
  EXPECT_NEAR(result["found"]["too_little"].get<double>(), 26.5, 0.5);
  expect_refusal(bracket_case(wall, "--find strength --support nail"), "must name one of");
  expect_refusal(bracket_case(wall, "--safety 2"), "needs --find");
  expect_refusal(bracket_case(plain_cut, "--find embedment"), "no [[wall]]");
}

TEST(SupportsCommandProperty, FindBracketsTheLeastEmbedment) {
  const auto wall = [](double embedment) {
    return "[ground]\nsurface = [[0, 4], [0, 0]]\n[[layer]]\nphi = 30\ngamma = 18\n[[prop]]\n"
           "at = [0, 4]\n[[wall]]\nroughness = 0.5\nline = [[0, 4], [0, " +
           std::to_string(-embedment) + "]]\n";
  };
  const Json found =
      bracket_case(wall(2), "--find embedment --safety 1.2 --gap 8% --json").json()["found"];
  EXPECT_GE(bracket_case(wall(found["enough"])).json()["upper"], 1.2);
  EXPECT_LT(bracket_case(wall(found["too_little"])).json()["lower"], 1.2);
  EXPECT_LT(found["enough"].get<double>(), 1.4 * found["too_little"].get<double>());
}

TEST(SupportsCommand, AnItemOutOfPlaceIsNamed) {
  for (const auto& [item, message] : std::vector<std::pair<const char*, const char*>>{
           {"[[sheet]]\nline = [[-3, 2], [8, 2]]\nstrength = 9",
            "sheet 1: it lies outside the ground"},
           {"[[sheet]]\nline = [[1, 2], [4, 2], [8, 3]]\nstrength = 9",
            "sheet 1: its line needs two"},
           {"[[sheet]]\nline = [[4, 6], [8, 6]]\nstrength = 9", "sheet 1: it runs along the edge"},
           {"[[nail]]\nname = 'top'\nline = [[0, 5], [8, 3]]\nstrength = 9\npullout = 1",
            "nail 1 (top): its head at (0, 5) lies outside"},
           {"[[nail]]\nline = [[1, 2], [8, 1]]\nstrength = 9\npullout = 1\nfree_length = 9",
            "nail 1 free_length"},
           {"[[nail]]\nline = [[1, 2], [8, 1]]\nstrength = 9\npullout = 1\nspacing = 0",
            "nail 1 spacing"},
           {"[[wall]]\nline = [[-2, 5], [-2, 1]]", "wall 1: it lies outside the ground"},
           {"[[wall]]\nline = [[4, 6], [4, 1]]\n[[wall]]\nline = [[4, 3], [4, 0]]",
            "wall 2: it lies along wall 1"},
           {"[[wall]]\nline = [[5, 6], [1, 6]]\n[[pressure]]\nfrom = 1\nto = 5\nvalue = 9",
            "wall 1: it spans the air under a pressure"},
           {"[[line_load]]\nat = [7, 6]\nforce = [0, -9]\nwidth = 1e-10", "too narrow to mesh"},
           {"[[line_load]]\nat = [7, 6]\nforce = [0, -1]\nwidth = 4\n[[line_load]]\nat = [7, 6]\n"
            "force = [0, -9]",
            "line load 2: (7, 6) is on no wall"},
           {"[[line_load]]\nat = [7, 6]\nforce = [0, -9]\n[[prop]]\nat = [7, 6]",
            "prop 1: it holds nothing"},
           {"[[prop]]\nat = [1, 2]", "prop 1: it holds nothing"},
           {"[[line_load]]\nat = [5, 8]\nforce = [0, -9]", "line load 1: (5, 8) is on no wall"},
           {"[[drain]]\nline = [[1, 0], [5, 0]]", "drain 1: it does nothing"},
           {"[crack]\ndepth = 2\nwater = 2", "crack water"},
           {"[crack]\ndepth = 2\nfrom = 9\nto = 4", "crack to"}})
    expect_refusal(bracket_case(std::string(plain_cut) + item), message);
  expect_refusal(bracket_case("[ground]\nsurface = [[0, 0], [9, 3]]\nwater_depth = 1\n"
                              "seepage = true\n[[layer]]\nname = 'Silt'\nc = 9\ngamma = 19"),
                 "layer 1 (Silt): seepage needs its permeability");
}

TEST(SupportsCommand, NoOtherCommandDropsASupport) {
  Scratch scratch;
  const std::string file =
      scratch.write("case.toml",
                    "[footing]\nwidth = 2\n[[layer]]\nc = 20\ngamma = 18\nyoung = 9000\n[[sheet]]\n"
                    "line = [[-3, -0.5], [3, -0.5]]\nstrength = 40\n");
  for (const char* command : {"footing --method vesic", "solve", "settle"})
    expect_refusal(run(command, {file}), "[[sheet]]");
  EXPECT_GT(run("bounds --gap 3% --json", {file}).json()["lower"], 103);  // (2 + π) c without it
}

}  // namespace
}  // namespace slipline::cli
