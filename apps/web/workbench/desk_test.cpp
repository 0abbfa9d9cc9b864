#include <filesystem>

#include <gmock/gmock.h>

#include <slipline/input/case_file.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/workbench/desk.hpp>

namespace slipline::workbench {
namespace {

const std::string examples = SLIPLINE_SOURCE_DIR "/examples/";

Json asking(const char* task, const std::string& example) {
  return {{"task", task},
          {"case", results::problem_json(input::read_case(examples + example))},
          {"flags", {{"gap", "10%"}}},
          {"screen", {{"size", {800, 400}}}}};
}

TEST(Desk, EveryExampleComesBackFromItsToml) {
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(examples)) {
    if (file.path().extension() != ".toml") continue;
    const Problem problem = input::read_case(file.path());
    EXPECT_EQ(results::problem_json(input::parse_case(results::case_toml(problem), "")),
              results::problem_json(problem))
        << file;
    ++count;
  }
  EXPECT_GT(count, 20);
}

TEST(Desk, EveryHandleFollowsAStep) {
  for (const char* example : {"sand-over-clay.toml", "gravity-wall.toml",
                              "footing-on-marginal-slope.toml", "footing-over-void.toml"}) {
    Desk desk;
    Json asked = asking("sketch", example);
    const Json before = desk.respond({asked}).json.at("picture");
    asked["screen"].update({{"view", before["view"]}, {"held", true}});
    ASSERT_GE(before["handles"].size(), 4);
    for (std::size_t i = 0; i < before["handles"].size(); ++i) {
      const Json& handle = before["handles"][i];
      asked["drag"] = {{"label", handle["label"]}, {"pixels", {0, 0}}, {"steps", {1, 1}}};
      const Json reply = desk.respond({asked}).json;
      ASSERT_TRUE(reply.contains("picture")) << handle << reply;
      const Json& after = reply["picture"]["handles"][i];
      const double moved = after["x"].get<double>() + after["y"].get<double>() -
                           handle["x"].get<double>() - handle["y"].get<double>();
      EXPECT_GT(moved, 1) << handle;
      EXPECT_LT(moved, 20) << handle;
    }
  }
}

TEST(Desk, AFaultNamesItsField) {
  for (const auto& [path, text] :
       std::map<std::string, std::string>{{"/layer/1/phi", "70"},
                                          {"/layer/0/gamma", "heavy"},
                                          {"/body/0/gamma", "-1"},
                                          {"/ground/kh", "3"},
                                          {"/layer/0/dilation", "89"},
                                          {"/ground/surface/1/0", "2 kPa"}}) {
    Json asked = asking("sketch", "gravity-wall.toml");
    asked["case"][Json::json_pointer(path)] = text;
    const Json reply = Desk().respond({asked}).json;
    EXPECT_EQ(reply.value("field", ""), path) << reply;
    EXPECT_THAT(reply.value("error", ""), testing::HasSubstr("= " + text));
  }
}

TEST(Desk, TwoOfThemNarrowABracketAndJudgeTheFormulas) {
  std::array<Desk, 2> desks;
  std::array<Message, 2> replies;
  for (const int side : {0, 1}) {
    Json asked = asking("solve", "sand-over-clay.toml");
    asked["bound"] = side == 0 ? "lower" : "upper";
    replies[side] = desks[side].respond({asked});
  }
  int brackets = 0;
  for (int turn = 0; turn < 100 && replies[1].json.at("state") != "done"; ++turn) {
    const Json resume{{"task", "resume"}};
    replies = {desks[0].respond({resume, replies[1].bytes}),
               desks[1].respond({resume, replies[0].bytes})};
    brackets += replies[1].json.contains("bracket") && replies[1].json.contains("notes") ? 1 : 0;
  }
  const Json& done = replies[1].json;
  EXPECT_GE(brackets, 2);
  EXPECT_LT(done.at("bracket")["upper"].get<double>() / done["bracket"]["lower"].get<double>(),
            1.1);
  EXPECT_NE(done["findings"]["formulas"].at(0)["verdict"], "");
  EXPECT_THAT(done["picture"]["motion"].get<std::string>(), testing::HasSubstr("<animate"));
}

}  // namespace
}  // namespace slipline::workbench
