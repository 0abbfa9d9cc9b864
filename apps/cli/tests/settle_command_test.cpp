#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

TEST(Settle, RefusesWhatItCannotModel) {
  expect_refusal(run("settle --c 50"), "young is missing");
  expect_refusal(run("settle", {example("sand-over-clay.toml")}), "layer 1 young is missing");
  const std::string clay = "settle --c 50 --young 1e4 ";
  expect_refusal(run(clay + "--c-residual 20"), "softening_slip is missing");
  expect_refusal(run(clay + "--softening-slip 5mm"), "needs phi_residual or c_residual");
  expect_refusal(run(clay + "--c-residual 60 --softening-slip 5mm"), "c_residual");
  expect_refusal(run(clay + "--poisson 0.5"), "poisson");
  expect_refusal(run(clay + "--shape square"), "a strip or a circle");
  expect_refusal(run(clay + "--inclination 5"), "central, vertical load");
  expect_refusal(run(clay + "--to -1"), "to = -1");
  expect_refusal(run("settle --phi 30 --gamma 18 --young 1e4 --k0 0.1"), "would fail at rest");
}

TEST(Settle, SavesTheCurveSoFarWhenItIsStopped) {
  const Scratch folder;
  const Outcome outcome =
      run_until(SIGTERM, 3, {"settle", "--c", "50", "--young", "1e4", "--out", folder.path()});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, testing::HasSubstr("interrupted: the curve ends at"));
  const Json saved = Json::parse(folder.read("result.json"));
  EXPECT_EQ(saved.at("curve").size(), 4U);
  EXPECT_EQ(saved.at("peak_reached"), false);
  EXPECT_TRUE(saved.at("mesh_sensitivity").is_null());
  expect_refusal(run("settle --c 50 --young 1e4 --time-limit 1e-9"), "time limit: the curve", 3);
}

TEST(Settle, OtherCommandsDoNotDropSoftening) {
  for (const char* command : {"solve", "bounds", "footing", "envelope"})
    expect_refusal(run(command, {example("toyoura-small.toml")}), "only settle models");
  expect_refusal(run("solve --young 1e4"), "it belongs to settle");
}

TEST(Settle, BatchesRefuseSofteningAndLeaveFootingItsOwnK0) {
  Scratch scratch;
  const std::string rows = scratch.write("rows.csv", "width,k0\n2,0.5\n");
  const Outcome refused = run("footing --batch", {rows, example("toyoura-small.toml")});
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.out, HasSubstr("only settle models"));
  EXPECT_EQ(run("footing --batch", {rows, example("sand-over-clay.toml")}).status, 0);
  EXPECT_EQ(run("footing --k0 0.5", {example("sand-over-clay.toml")}).status, 0);
}

TEST(SettleProperty, GivesTheCurveTheSettlementAndItsFiles) {
  const Scratch scratch;
  const Outcome outcome =
      run("settle --width 2 --c 50 --young 20MPa --load 200 --json --out", {scratch.path()});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  const Json json = outcome.json();
  EXPECT_NEAR(json["q_peak"].get<double>() / json["collapse"][0]["lower"].get<double>(), 1, 0.01);
  EXPECT_EQ(json["collapse"][0]["proof"], "exact");
  EXPECT_EQ(json["curve"][0], Json({0, 0}));
  EXPECT_LT(json["mesh_sensitivity"], 0.02);
  // Below π c, little has yielded.
  EXPECT_NEAR(json["settlement"].get<double>() * json["elastic_slope"].get<double>() / 100, 1.03,
              0.03);
  EXPECT_THAT(scratch.read("figure.svg"), HasSubstr("ESTIMATE, not a bound"));
  EXPECT_THAT(scratch.read("ground.pvd"), HasSubstr("frames/ground-05.vtu"));
  EXPECT_EQ(Json::parse(scratch.read("result.json"))["input"]["layer"][0]["young"], 20000);
}

TEST(SettleProperty, TakesTheSumOfTheActionsAndTheFootingsWeight) {
  Scratch scratch;
  const std::string site =
      "[footing]\nwidth = 2\nthickness = 0.4\n[[layer]]\nc = 50\nyoung = 20000\n"
      "[[action]]\nkind = 'permanent'\nload = 100\n[[action]]\nkind = 'variable'\nload = 60\n";
  const Outcome summed = run("settle --to 20mm --json", {scratch.write("site.toml", site)});
  ASSERT_EQ(summed.status, 0) << summed.err;
  // 100 + 60 + 25 × 0.4 × 2
  const Outcome whole = run("settle --to 20mm --json --width 2 --c 50 --young 20MPa --load 180");
  EXPECT_EQ(summed.json().at("settlement"), whole.json().at("settlement"));
  EXPECT_THAT(summed.out, testing::AllOf(HasSubstr("sum of the actions"),
                                         HasSubstr("The weight of the footing")));
  EXPECT_THAT(whole.out, testing::Not(HasSubstr("sum of the actions")));
  for (const char* lean : {"horizontal = 5", "moment = 5"})
    expect_refusal(run("settle", {scratch.write("site.toml", site + lean)}), "central, vertical");
}

TEST(SettleProperty, ALoadBeyondTheCurveHasNoSettlement) {
  const Outcome outcome = run("settle --c 50 --young 20MPa --to 1mm --load 200 --json");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("raise --to"));
  EXPECT_EQ(outcome.json()["curve"].back()[0], 0.001);
  EXPECT_EQ(outcome.json()["peak_reached"], false);
  EXPECT_TRUE(outcome.json()["settlement"].is_null());
}

}  // namespace
}  // namespace slipline::cli
