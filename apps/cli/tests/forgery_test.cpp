// False bounds must not pass. Each folder of forged/ is for a footing on clay that fails at 257 kPa
// as a strip, and at 302 kPa as a circle. Its elements are so deep that their stresses, or the work
// of their weight, dwarf the problem's.

#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

TEST(Forgery, VastElementsProveNothing) {
  for (const auto& [name, fault] : {std::pair{"strip-lower", "lower bound: "},
                                    {"circle-lower", "lower bound: "},
                                    {"strip-upper", "upper bound: the flow rule's errors"}}) {
    const Outcome outcome =
        run("verify --json", {SLIPLINE_SOURCE_DIR "/apps/cli/tests/forged/" + std::string(name)});
    EXPECT_EQ(outcome.status, 1) << name;
    EXPECT_THAT(outcome.json()["faults"].dump(), HasSubstr(fault));
    EXPECT_TRUE(outcome.json()["lower"].is_null() && outcome.json()["upper"].is_null());
  }
}

TEST(Forgery, AVastThrustHidesNoImbalance) {
  Scratch scratch;
  ASSERT_EQ(run("bounds --gap 20%", {example("smooth-wall.toml"), "--out", scratch.path()}).status,
            0);
  Json saved = Json::parse(scratch.read("result.json"));
  // Bedrock pushes the wall up, which its restraint carries, and a little to the side.
  saved["stress_field"]["thrusts"].push_back(
      {{"body", 0}, {"at", saved["input"]["body"][0]["outline"][0]}, {"force", {1e3, 1e12}}});
  scratch.write("result.json", saved.dump());
  EXPECT_THAT(run("verify", {scratch.path()}).out, HasSubstr("NOT VALID: lower bound: a thrust"));
  saved["stress_field"]["thrusts"].back()["force"][0] = 0;
  scratch.write("result.json", saved.dump());
  EXPECT_THAT(run("verify", {scratch.path()}).out, HasSubstr("the size of a stress"));
}

TEST(Forgery, TheFieldOfTheGroundAsItIsIsSavedAndChecked) {
  Scratch scratch;
  const std::string slope = scratch.write("case.toml",
                                          "ground = {surcharge = 10, slope = {angle = 40, height = "
                                          "4}}\nlayer = [{c = 20, phi = 15, gamma = 18}]");
  ASSERT_EQ(run("bounds --gap 20%", {slope, "--out", scratch.path()}).status, 0);
  const std::string doubt = "does not by itself show";
  EXPECT_THAT(run("verify", {scratch.path()}).out,
              testing::AllOf(HasSubstr("Valid"), testing::Not(HasSubstr(doubt))));
  Json saved = Json::parse(scratch.read("result.json"));
  saved["stress_field_as_it_is"]["load"] = 0.1;
  scratch.write("result.json", saved.dump());
  EXPECT_THAT(run("verify", {scratch.path()}).out,
              testing::AllOf(HasSubstr("NOT VALID: the ground as it is"), HasSubstr(doubt)));
}

/// The faults that verify finds once the saved result has been changed.
std::string faults_after(Scratch& scratch, Json saved, const std::function<void(Json&)>& change) {
  change(saved);
  scratch.write("result.json", saved.dump());
  return run("verify --json", {scratch.path()}).json()["faults"].dump();
}

TEST(Forgery, ASideJustOffTheSurfaceStillBearsItsLoads) {
  Scratch scratch;
  const std::string slope = scratch.write(
      "case.toml", "ground.surface = [[0, 10], [10, 0]]\nlayer = [{c = 30, phi = 20, gamma = 20}]");
  ASSERT_EQ(run("bounds --gap 20%", {slope, "--out", scratch.path()}).status, 0);
  const Json honest = Json::parse(scratch.read("result.json"));
  for (int step = -25; step <= 25; step += 2) {
    const std::string faults = faults_after(scratch, honest, [&](Json& saved) {
      for (Json& point : saved["input"]["ground"]["surface"])
        point[0] = point[0].get<double>() + 1e-9 * step;
      saved["input"]["pressure"] = {{{"from", 4}, {"to", 4.01}, {"value", 1e5}, {"dead", true}}};
    });
    EXPECT_THAT(faults, HasSubstr("lower bound")) << step;
  }
}

TEST(ForgeryVerdicts, AnEnvelopeClaimsNoMoreThanItsFieldsProve) {
  Scratch scratch;
  ASSERT_EQ(
      run("envelope --width 2 --c 30 --load 150 --horizontal 40 --gap 15% --out", {scratch.path()})
          .status,
      0);
  const Json honest = Json::parse(scratch.read("result.json"));
  const Json checked = run("verify --json", {scratch.path()}).json();
  EXPECT_EQ(checked["valid"], true);
  EXPECT_EQ(checked["envelope"]["inner"], honest["inner"]);
  EXPECT_EQ(checked["envelope"]["outer"], honest["outer"]);

  const auto scaled = [](const char* polygon, double factor) {
    return [=](Json& saved) {
      for (Json& corner : saved[polygon]) corner[0] = factor * corner[0].get<double>();
    };
  };
  const std::vector<std::pair<std::function<void(Json&)>, const char*>> forgeries{
      {scaled("inner", 1.01), "the inner polygon reaches beyond"},
      {scaled("outer", 0.99), "the outer polygon leaves out"},
      {[](Json& saved) { saved["gap"] = 0.001; }, "the gap"},
      {[](Json& saved) { saved["load_lies"] = "outside"; }, "load_lies"},
      {[](Json& saved) { saved["formulas"][0]["overshoot"] = 0.5; }, "overshoot"},
      {[](Json& saved) { saved["formulas"][0]["outline"][3][1] = 99; }, "outline"},
      {[](Json& saved) { saved["load"][1] = 50; }, "the load in result.json"},
      {[](Json& saved) { saved["rays"][1]["inclination"] = 30; }, "ray_2, lower bound"},
      {[](Json& saved) { saved["rays"][0]["upper"] = 150; }, "ray_1, upper bound"},
      {[](Json& saved) { saved["input"]["layer"][0]["c"] = 20; }, "ray_1, lower bound: yield"}};
  for (const auto& [change, fault] : forgeries)
    EXPECT_THAT(faults_after(scratch, honest, change), HasSubstr(fault));

  Json released = honest;
  released.erase("ray_fields");
  scratch.write("result.json", released.dump());
  expect_refusal(run("verify", {scratch.path()}), "saved without its fields");
}

TEST(ForgeryVerdicts, TheSliversBesideACircleMoveAsIsSaved) {
  Scratch scratch;
  run("bounds --shape circle --depth 0.5 --c 20 --inclination 10 --max-elements 1 --out",
      {scratch.path()});
  const Json honest = Json::parse(scratch.read("result.json"));
  const auto at_speed = [&](const Json& speed) {
    return faults_after(scratch, honest, [&](Json& saved) {
      saved["mechanism"]["sliver_speed"] = speed;
      if (speed.is_null()) saved["mechanism"].erase("sliver_speed");
    });
  };
  ASSERT_GT(honest["mechanism"]["sliver_speed"], 0);
  EXPECT_EQ(at_speed(honest["mechanism"]["sliver_speed"]), "[]");
  EXPECT_EQ(at_speed(nullptr), "[]");  // as it was released
  EXPECT_THAT(at_speed(0), HasSubstr("a boundary condition"));
  EXPECT_THAT(at_speed(-1), HasSubstr("do not move outward"));
}

}  // namespace
}  // namespace slipline::cli
