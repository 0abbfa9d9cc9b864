#include <csignal>
#include <numbers>
#include <streambuf>
#include <thread>

#include <slipline/cli/interrupt.hpp>
#include <slipline/cli/test_support.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

constexpr double prandtl = 2 + std::numbers::pi;

void expect_bracket(const Json& json, double value) {
  EXPECT_LT(json.at("lower"), value);
  EXPECT_GT(json.at("upper"), value);
  EXPECT_NEAR(json.at("gap"), json.at("upper").get<double>() / json.at("lower").get<double>() - 1,
              1e-12);
}

TEST(BoundsCommand, PrintsTheBracketAndShowsItClosing) {
  const Outcome outcome = run("bounds --c 10 --gap 3% --json");
  EXPECT_EQ(outcome.status, 0);
  expect_bracket(outcome.json(), 10 * prandtl);
  EXPECT_LE(outcome.json().at("gap"), 0.03);
  EXPECT_GT(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1);
  EXPECT_THAT(
      run("bounds --c 10 --gamma 18 --depth 1 --water-depth 0.5 --gap 50%").out,
      testing::AllOf(HasSubstr("lower bound"), HasSubstr("kPa"), HasSubstr("base is 4.905 kPa")));
}

TEST(BoundsCommand, ASlopeAloneGetsAFactor) {
  const Outcome outcome = run("bounds --gap 20% --gamma 10", {example("vertical-cut.toml")});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("Factor on the unit weight"));
  EXPECT_THAT(outcome.out, HasSubstr("fails under its own weight"));
}

TEST(BoundsCommand, SaysWhatItUnderstood) {
  const Outcome outcome = run("bounds --gap 0.5", {example("sand-over-clay.toml")});
  EXPECT_THAT(outcome.out,
              testing::ContainsRegex("^Rough strip.*\n0 to .* m: c = 0 kPa.*\nBelow "));
  EXPECT_THAT(outcome.err, HasSubstr("for a percentage write 0.5%"));
  EXPECT_THAT(run("bounds --gap 40% --phi 20", {example("vertical-cut.toml")}).out,
              HasSubstr("not the usual factor of safety"));
}

TEST(BoundsCommand, ALimitGivesTheBracketSoFarAndStatus3) {
  for (const char* limit : {"--time-limit 0.2", "--max-elements 200"}) {
    const Outcome outcome = run(std::string("bounds --c 1 --gap 0.001% --json ") + limit);
    EXPECT_EQ(outcome.status, 3);
    expect_bracket(outcome.json(), prandtl);
    EXPECT_THAT(outcome.err, HasSubstr("limit: the gap of 0.001% was not reached"));
  }
}

TEST(BoundsCommand, ASignalOrAClosedPipeLeavesTheBracketSoFar) {
  for (const int signal : {SIGINT, SIGTERM, SIGPIPE}) {
    const Scratch folder;
    const Outcome outcome = run_until(
        signal, 1, {"bounds", "--c", "1", "--gap", "0.001%", "--json", "--out", folder.path()});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(outcome.json().at("status"), "interrupted");
    expect_bracket(outcome.json(), prandtl);
    EXPECT_EQ(run("verify", {folder.path()}).status, 0);
  }
}

TEST(BoundsCommandDeathTest, ASecondCtrlCEndsTheProgram) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto press_twice = [] {
    const Interrupt interrupt;
    std::raise(SIGINT);
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    std::raise(SIGINT);
  };
  EXPECT_EXIT(press_twice(), testing::KilledBySignal(SIGINT), "");
}

TEST(BoundsCommand, RefusesWithAReason) {
  expect_refusal(run("bounds --shape square", {example("crest.toml")}), "level ground");
  expect_refusal(run("bounds --c 1 --shape cone"), "apex");
  expect_refusal(run("bounds --c 1 --apex 60"), "apex");
  expect_refusal(run("bounds --c 1 --degree 7"), "degree");
  expect_refusal(run("solve --c 1 --depth 1 --walls rough"), "slipline bounds");
  expect_refusal(run("bounds --c 1 --gap 2"), "write one percent as 1%");
  expect_refusal(run("bounds --c 1 --time-limit 0"), "must be greater than 0");
  expect_refusal(run("bounds --c 1 --phi 30 --dilation 35"), "dilation");
  expect_refusal(run("bounds --c 1 --base smooth --inclination 5"), "slides");
  expect_refusal(run("bounds"), "no strength");
  expect_refusal(run("bounds --gamma 20", {example("crest.toml")}), "fails under its own weight");
}

TEST(BoundsCommand, SolvesABatch) {
  Scratch scratch;
  const Outcome outcome = run("bounds --gap 20% --batch",
                              {scratch.write("cases.csv", "c,shape\n1,strip\n1,square\n1,cone\n")});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(
      outcome.out,
      testing::MatchesRegex(
          "c,shape,lower,upper,gap,elements,quantity,status,water_pressure,sliding,remark,error\n"
          "1,strip,[45]\\.[0-9]+,5\\.[0-9]+,0\\.[0-9]+,[0-9]+,q_u,converged,0.0,false,,\n"
          "1,square,5\\.[0-9]+,[56]\\.[0-9]+,0\\.[0-9]+,[0-9]+,q_u,converged,0.0,false,,\n"
          "1,cone,,,,,.*needs an apex.*\n"));
}

TEST(BoundsCommand, SavesEachShapeAndDegreeInTheOldestFormatThatHoldsIt) {
  for (const auto& [flags, format] :
       {std::pair{"--degree 2", 1},
        {"--degree 6", 2},
        {"--shape square", 3},
        {"--degree 2 --shape circle", 2},
        {"--shape cone --apex 90 --depth 0.5 --walls 0.5 --phi 10", 2}}) {
    Scratch scratch;
    ASSERT_EQ(run(std::string("bounds --c 1 --gap 50% ") + flags,
                  {"--out", scratch.path(), "--export-cbf", scratch.path()})
                  .status,
              0);
    EXPECT_EQ(Json::parse(scratch.read("result.json")).at("format"), format) << flags;
    EXPECT_THAT(scratch.read("lower.cbf"), HasSubstr("OBJSENSE\nMAX"));
    EXPECT_EQ(run("verify", {scratch.path()}).status, 0) << flags;
    vtk::Dataset data = vtk::from_vtu(scratch.read("lower.vtu"), "lower.vtu");
    for (double& value : data.point_arrays.at("stress").values) value *= 1.001;
    scratch.write("lower.vtu", vtk::to_vtu(data));
    EXPECT_EQ(run("verify", {scratch.path()}).status, 1) << flags;
  }
}

TEST(BoundsCommand, APadsMechanismIsSavedAsVtkReadsItAndRejectedWhenChanged) {
  Scratch scratch;
  ASSERT_EQ(run("bounds --shape square --c 1 --gap 50% --out", {scratch.path()}).status, 0);
  for (const char* name : {"collapse.pvd", "surface.vtp", "zone.vtp", "view.py"})
    EXPECT_NE(scratch.read(name), "") << name;
  EXPECT_THAT(scratch.read("figure.svg"), HasSubstr("Section B"));
  const vtk::Dataset saved = vtk::from_vtu(scratch.read("upper.vtu"), "upper.vtu");
  EXPECT_EQ(saved.cells.at(0).type, vtk::CellType::lagrange_tetrahedron);
  for (const bool bend : {false, true}) {
    vtk::Dataset data = saved;
    (bend ? data.z : data.point_arrays.at("velocity").values).at(107) += 0.01;
    scratch.write("upper.vtu", vtk::to_vtu(data));
    const Outcome outcome = run("verify --json", {scratch.path()});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(outcome.json().at("upper").is_null());
    EXPECT_FALSE(outcome.json().at("lower").is_null());
  }
}

class SavedBracket : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_EQ(run("bounds --gap 40%", {example("sand-over-clay.toml"), "--out", scratch.path(),
                                       "--export-cbf", scratch.path("cbf")})
                  .status,
              0);
  }

  /// Verifies with one file changed, and then puts it back.
  Json rejected_with(const std::string& name, const std::string& content) {
    const std::string original = scratch.read(name);
    scratch.write(name, content);
    const Outcome outcome = run("verify --json", {scratch.path()});
    scratch.write(name, original);
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    EXPECT_EQ(outcome.json().at("valid"), false);
    return outcome.json();
  }

  Scratch scratch;
};

TEST_F(SavedBracket, HasEveryFileAndVerifies) {
  for (const char* name : {"result.vtm", "collapse.pvd", "view.py", "figure.svg"})
    EXPECT_NE(scratch.read(name), "") << name;
  for (const char* name : {"cbf/lower.cbf", "cbf/upper.cbf"})
    EXPECT_THAT(scratch.read(name), HasSubstr("OBJSENSE\nMAX"));
  const Json saved = Json::parse(scratch.read("result.json"));
  const vtk::Dataset upper = vtk::from_vtu(scratch.read("upper.vtu"), "upper.vtu");
  EXPECT_EQ(upper.cell_arrays.at("dissipation").values.size(), saved.at("elements"));
  Box box;
  box.add(upper.points);
  EXPECT_EQ(box.low.x, -box.high.x);

  const Outcome outcome = run("verify --json", {scratch.path()});
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.json().at("valid"), true);
  EXPECT_EQ(outcome.json().at("lower"), saved.at("lower"));
  EXPECT_EQ(outcome.json().at("upper"), saved.at("upper"));

  expect_refusal(run("verify", {scratch.path(), "--out", scratch.path()}), "another folder");
  run("verify", {scratch.path("result.json"), "--out", scratch.path("check")});
  EXPECT_EQ(Json::parse(scratch.read("check/result.json")).at("valid"), true);
}

TEST_F(SavedBracket, ATamperedStressOrVelocityIsRejected) {
  for (const std::string bound : {"lower", "upper"}) {
    const std::string name = bound + ".vtu";
    const vtk::Dataset saved = vtk::from_vtu(scratch.read(name), name);
    for (std::size_t index = 300; index < 306; ++index) {
      vtk::Dataset data = saved;
      data.point_arrays.begin()->second.values[index] += 0.05;
      EXPECT_TRUE(rejected_with(name, vtk::to_vtu(data)).at(bound).is_null());
    }
    vtk::Dataset bent = saved;
    bent.points[4].x += 1e-3;
    rejected_with(name, vtk::to_vtu(bent));
    rejected_with(name, scratch.read(name).substr(0, 2000));
  }
}

TEST_F(SavedBracket, ATamperedLoadOrProblemIsRejected) {
  const Json saved = Json::parse(scratch.read("result.json"));
  for (const char* key : {"/lower", "/upper", "/gap", "/stress_field/load", "/mechanism/load",
                          "/input/layer/1/c", "/input/footing/width"}) {
    for (const double factor : {0.999, 1.001}) {
      Json changed = saved;
      changed.at(Json::json_pointer(key)) =
          factor * saved.at(Json::json_pointer(key)).get<double>();
      rejected_with("result.json", changed.dump());
    }
  }
}

TEST_F(SavedBracket, MissingOrForeignFilesAreBadInput) {
  expect_refusal(run("verify", {scratch.path("absent")}), "result.json");
  std::filesystem::remove(scratch.path("upper.vtu"));
  expect_refusal(run("verify", {scratch.path()}), "upper.vtu");
  scratch.write("result.json", R"({"command": "solve"})");
  expect_refusal(run("verify", {scratch.path()}), "not written by slipline bounds");
  scratch.write("result.json", std::string(400'000, '[') + std::string(400'000, ']'));
  expect_refusal(run("verify", {scratch.path()}), "nested");
  scratch.write("result.json", "[1,");
  expect_refusal(run("verify", {scratch.path()}), "not a saved bracket");
}

}  // namespace
}  // namespace slipline::cli
