#include <slipline/cli/test_support.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

Json only_step(const std::string& flags) {
  const Json steps = run("derive --json " + flags).json()["steps"];
  EXPECT_EQ(steps.size(), 1U);
  return steps.at(0);
}

TEST(DeriveCommand, HeadsEachStepWithTheFactorThatItDerives) {
  const std::string text = run("derive --phi 30 --gamma 18").out;
  EXPECT_THAT(text, HasSubstr("log-spiral: 0 kPa (lower bound); N_q = 18.4011\n"));
  EXPECT_THAT(text, HasSubstr("With no c and no surcharge"));
}

TEST(DeriveCommand, ListsTheLadderAndWritesABlockForEachStep) {
  const Scratch folder;
  const Json result = run("derive --c 10 --surcharge 5 --json --out", {folder.path()}).json();
  std::vector<std::string> ladder;
  for (const Json& step : result["steps"]) {
    const std::string id = step["id"];
    ladder.push_back(id + " " + step["kind"].get<std::string>());
    EXPECT_THAT(folder.read("result.vtm"), HasSubstr("name=\"" + id + "\""));
    EXPECT_FALSE(vtk::from_vtp(folder.read(id + ".vtp"), id).cells.empty());
  }
  EXPECT_THAT(ladder,
              testing::ElementsAre("two-zone lower", "stress-fan lower", "slip-circle upper",
                                   "best-circle upper", "three-blocks upper", "block-fan upper",
                                   "prandtl exact"));
  EXPECT_DOUBLE_EQ(result["steps"][0]["q"], 45);
}

TEST(DeriveCommand, GivesEachStepAsAlgebra) {
  EXPECT_EQ(only_step("--step two-zone")["symbolic"], "q + 4c");
  EXPECT_EQ(only_step("--step slip-circle")["symbolic"], "q + 2πc");
  EXPECT_EQ(only_step("--step prandtl")["symbolic"], "q + (2 + π)c");
  EXPECT_EQ(only_step("--step log-spiral --phi 30")["symbolic"], "N_q = K_p e^(π tan φ)");
  EXPECT_THAT(only_step("--step prandtl")["latex"], HasSubstr("q + \\left(2 + \\pi \\right) c"));
  EXPECT_THAT(run("derive --step prandtl --c 20 --surcharge 10").out,
              HasSubstr("q_u = q + (2 + π)c = 10 + (2 + π) × 20 = 112.832 kPa\n"));
  expect_refusal(run("derive --step hill"), "prandtl");
}

TEST(DeriveCommand, WritesAFigureForEachStepAndSlidesThatNeedNoOtherFile) {
  for (const std::string flags :
       {"--base smooth", "--c 5 --phi 30 --gamma 18 --steps 60", "--phi 30",
        "--problem cut --phi 20", "--problem wall --phi 30 --delta 20"}) {
    const Scratch folder;
    const Json result = run("derive --json " + flags + " --out", {folder.path()}).json();
    for (const Json& step : result["steps"]) {
      const std::string figure = folder.read("steps/" + step["id"].get<std::string>() + ".svg");
      EXPECT_THAT(figure, HasSubstr("</svg>")) << flags;
      EXPECT_THAT(figure, testing::Not(testing::ContainsRegex("[ML \"-](nan|inf)")))
          << flags << step["id"];
      if (step["kind"] == "upper") {
        EXPECT_THAT(figure, HasSubstr("Hodograph")) << flags << step["id"];
      }
    }
    EXPECT_THAT(folder.read("slides.html"), HasSubstr("<math"));
    EXPECT_THAT(folder.read("slides.html"),
                testing::Not(testing::ContainsRegex("src=|href=|url\\(")));
    EXPECT_THAT(folder.read("derivation.tex"), testing::EndsWith("\\end{document}\n"));
  }
}

TEST(DeriveCommand, TakesACutAndAWall) {
  const Json cut = run("derive --json --problem cut --c 20 --gamma 18 --height 3").json()["steps"];
  ASSERT_EQ(cut.size(), 3U);
  for (const auto& [i, number] : {std::pair{0, 2.0}, {1, 4.0}, {2, 3.8313}})
    EXPECT_NEAR(cut[i]["stability_number"], number, 1e-4);
  const Json wall = run("derive --json --problem wall --phi 30 --gamma 18 --height 5").json();
  for (const Json& step : wall["steps"]) {
    EXPECT_EQ(step["kind"], "exact");
    EXPECT_NEAR(step["active"], 75, 1e-5);
    EXPECT_NEAR(step["passive"], 675, 1e-4);
  }
  EXPECT_THAT(run("derive --problem wall --c 20 --gamma 18 --height 5").out,
              HasSubstr("counts on tension"));
  EXPECT_THAT(run("derive --problem wall --c 20 --walls rough").out,
              testing::Not(HasSubstr("Not used")));
  expect_refusal(run("derive --problem cut --gamma 18 --water-depth 1"),
                 "--water-depth = 1: is not in this derivation");
  expect_refusal(run("derive --problem cut --surcharge 5"), "--surcharge");
  expect_refusal(run("derive --problem cut --c 0 --phi 30"), "cannot stand");
  expect_refusal(run("derive --problem wall --phi 20 --delta 25"), "--delta = 25");
  expect_refusal(run("derive --height 3"), "--problem cut");
}

}  // namespace
}  // namespace slipline::cli
