// footing --code, by formula.

#include <cmath>
#include <numbers>
#include <random>

#include <fmt/core.h>

#include <slipline/cli/test_support.hpp>
#include <slipline/input/text_file.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

Json check_in(const Json& result, const std::string& name, const std::string& combination,
              const Json& drainage = nullptr) {
  for (const Json& check : result.at("checks")) {
    if (check["name"] == name && check["combination"] == combination &&
        check["drainage"] == drainage)
      return check;
  }
  ADD_FAILURE() << "no check of " << name << " in " << combination;
  return {{"utilisation", -1}};
}

double used_in(const Json& result, const std::string& name, const std::string& combination,
               const Json& drainage = nullptr) {
  return check_in(result, name, combination, drainage)["utilisation"];
}

Json checked(const std::string& flags, const std::vector<std::string>& more = {}) {
  const Outcome outcome = run("footing --json " + flags, more);
  EXPECT_LT(outcome.status, 2) << outcome.err;
  return outcome.json();
}

double tan_of(double degrees) { return std::tan(degrees * std::numbers::pi / 180); }

const std::string sand_pad = "--shape square --phi 32 --gamma 19 --depth 1 ";

// The resistances are those of two separate scripts of Annex D.
TEST(CodeCheck, GivesTheResistancesOfEveryCombinationAndDrainage) {
  const auto resistance = [](const char* code, const char* combination, const char* drainage) {
    return check_in(checked(fmt::format("--code {}", code), {example("design/eurocode-pad.toml")}),
                    "bearing", combination, drainage)["load_cases"][0]["resistance"]
        .get<double>();
  };
  EXPECT_NEAR(resistance("ec7-da1", "DA1-1", "drained"), 4569, 0.5);
  EXPECT_NEAR(resistance("ec7-da1", "DA1-1", "undrained"), 2689, 0.5);
  EXPECT_NEAR(resistance("ec7-da1", "DA1-2", "drained"), 2312, 0.5);
  EXPECT_NEAR(resistance("ec7-da1", "DA1-2", "undrained"), 1849, 0.5);
  EXPECT_NEAR(resistance("ec7-da2", "DA2", "undrained"), 2689 / 1.4, 0.5);
  EXPECT_NEAR(resistance("ec7-da3", "DA3", "drained"), 2415, 0.5);
  EXPECT_NEAR(resistance("ec7-da3", "DA3", "undrained"), 1847, 0.5);
}

TEST(CodeCheck, LeavesOutWhatSteadiesTheFooting) {
  const Json result = checked("--code ec7-da1", {example("design/eurocode-pad.toml")});
  EXPECT_NEAR(used_in(result, "sliding", "DA1-1", "drained"), 180 / (1000 * tan_of(28)), 1e-9);
  EXPECT_NEAR(used_in(result, "sliding", "DA1-1", "undrained"), 180 / 400.0, 1e-9);
  EXPECT_NEAR(used_in(result, "overturning", "EQU"), 360 / (900 * 1.25), 1e-9);
  EXPECT_NEAR(used_in(result, "eccentricity", "DA1-1"), 0.36 / (2.5 / 3), 1e-9);
  EXPECT_EQ(result["utilisation"], used_in(result, "bearing", "DA1-2", "undrained"));
  EXPECT_EQ(result["governs"]["drainage"], "undrained");
  const Outcome failed = run("footing --code ec7-da3", {example("design/eurocode-pad.toml")});
  EXPECT_EQ(failed.status, 1);
  EXPECT_THAT(failed.out, HasSubstr("FAIL: the greatest utilisation is 1.056"));
  EXPECT_THAT(failed.out, Not(HasSubstr("orking")));
}

TEST(CodeCheck, LightLoadsGovernBearingUnderWind) {
  const Json bearing = check_in(
      checked(sand_pad + "--width 3 --code ec7-da1 --load 300 --variable 600 --variable-horizontal "
                         "90 --variable-moment 150"),
      "bearing", "DA1-1", "drained");
  EXPECT_EQ(bearing["factors"], Json({1.0, 0.0, 1.5}));
}

TEST(CodeCheck, TurningTheFootingRoundChangesNothing) {
  const std::string flags =
      "--code ec7-da1 --shape rectangle --c 5 --phi 30 --cu 70 --gamma 19 --load 900 ";
  const Json across = checked(
      flags + "--width 2 --length 3 --horizontal 80 --moment 100 --variable-moment-length 60");
  const Json along = checked(
      flags +
      "--width 3 --length 2 --horizontal-length 80 --moment-length 100 --variable-moment 60");
  for (std::size_t i = 0; i < across["checks"].size(); ++i)
    EXPECT_NEAR(across["checks"][i]["utilisation"], along["checks"][i]["utilisation"], 1e-12);
  const std::string plain = "--method vesic --shape rectangle --phi 30 --gamma 19 --load 900 ";
  EXPECT_NEAR(checked(plain + "--width 2 --length 3 --horizontal 80")["methods"][0]["q_u"],
              checked(plain + "--width 3 --length 2 --horizontal-length 80")["methods"][0]["q_u"],
              1e-9);
  expect_refusal(run("footing --phi 30 --load 90 --horizontal-length 8"), "a strip has no length");
}

TEST(CodeCheck, EachVariableActionLeadsInTurn) {
  Scratch scratch;
  const std::string file = scratch.write(
      "case.toml",
      "[[action]]\nkind='permanent'\nload=500\n[[action]]\nkind='variable'\nload=200\npsi0=0.7\n"
      "[[action]]\nkind='variable'\nload=150\npsi0=0.5\n[[action]]\nkind='variable'\nhorizontal="
      "20\nheight=2\npsi0=0\n");
  const Json result = checked(sand_pad + "--width 2 --code ec7-da2", {file});
  double greatest = 0;
  const Json bearing = check_in(result, "bearing", "DA2", "drained");
  for (const Json& one : bearing["load_cases"])
    greatest = std::max<double>(greatest, one["effect"]);
  EXPECT_NEAR(greatest, 1.35 * 500 + 1.5 * (150 + 0.7 * 200), 1e-9);
  EXPECT_NEAR(used_in(result, "overturning", "EQU"), 1.5 * 40 / (0.9 * 500), 1e-9);
}

TEST(CodeCheck, WaterLiftsTheFootingAndLightensItsLoad) {
  const Json result = checked(
      "--code ec7-da1 --shape square --width 4 --depth 3 --phi 30 --gamma 20 --water-depth 0 "
      "--load 560 "
      "--variable -10");
  const double uplift = 9.81 * 3 * 16;
  EXPECT_NEAR(used_in(result, "uplift", "UPL"), (uplift + 15) / (0.9 * 560), 1e-9);
  EXPECT_EQ(used_in(result, "overturning", "EQU"), 0);
  EXPECT_NEAR(check_in(result, "bearing", "DA1-1", "drained")["effect"], 1.35 * 560 - uplift, 1e-9);
}

TEST(CodeCheck, ALoadOffTheBaseHasNoResistance) {
  const Json result =
      checked(sand_pad + "--width 2 --code ec7-da1 --load 100 --variable-moment 90");
  EXPECT_EQ(used_in(result, "bearing", "DA1-1", "drained"), 1000);
  EXPECT_EQ(result["passed"], false);
}

TEST(CodeCheck, TheWeightFollowsTheSize) {
  for (const std::string check : {"--code ec7-da1", "--method hansen"}) {
    const std::string flags = check + " --shape square --c 45 --gamma 19 --depth 2 --load ";
    const auto width_of = [&](const std::string& more) {
      const Json result = checked(flags + more + " --find width");
      return (result.contains("width") ? result : result["methods"][0])["width"].get<double>();
    };
    const double width = width_of("900 --thickness 0.8");
    EXPECT_GT(width, 1.1 * width_of("900"));
    EXPECT_NEAR(width_of(fmt::format("{}", 900 + (0.8 * 25 + 1.2 * 19) * width * width)), width,
                0.0011);
  }
}

TEST(CodeCheck, WithoutACodeAVariableActionMayBeAbsent) {
  const std::string flags =
      "footing --method eurocode7 --phi 30 --gamma 18 --depth 1 --load 200 --variable 300 "
      "--variable-horizontal 100 ";
  const Outcome outcome = run(flags + "--width 4 --json");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_NEAR(outcome.json()["sliding_factor"], 2 * tan_of(30), 1e-9);
  EXPECT_THAT(outcome.out, HasSubstr("without Q,"));
  EXPECT_EQ(run(flags + "--find width").status, 1);
}

TEST(CodeCheck, SaysWhenASizeIsOnlyWhereTheSearchBegan) {
  EXPECT_THAT(run("footing --code ec7-da1 --shape square --phi 35 --gamma 19 --depth 3 --load 100 "
                  "--find width")
                  .out,
              HasSubstr("0.600 m, the least that is tried"));
}

TEST(CodeCheck, TakesAFileOfTheUsersOwn) {
  Scratch scratch;
  const std::string shipped = input::read_text(SLIPLINE_SOURCE_DIR "/codes/ec7-da1.toml");
  const auto changed = [&](const std::string& from, const std::string& to) {
    std::string text = shipped;
    return scratch.write("annex.toml", text.replace(text.find(from), from.size(), to));
  };
  const std::string flags = "--c 50 --width 2 --load 200 --code";
  const Json annex = checked(flags, {changed("undrained = 1.4", "undrained = 1.75")});
  EXPECT_NEAR(annex["utilisation"], 1.75 / (0.5 * (2 + std::numbers::pi)), 1e-9);
  EXPECT_THAT(annex["code"].get<std::string>(), HasSubstr("with changed factors"));
  const std::string beside = scratch.write("case.toml", "[options]\ncode = 'annex.toml'\n");
  EXPECT_EQ(checked("--c 50 --width 2 --load 200", {beside})["utilisation"], annex["utilisation"]);
  expect_refusal(run("footing " + flags, {changed("undrained = 1.4", "")}),
                 "needs the key undrained");
  expect_refusal(run("footing " + flags, {changed("bearing = 1.0", "bearing = 0.45")}),
                 "it divides");
  expect_refusal(run("footing " + flags + " ec7"), "ec7-da1, ec7-da2, ec7-da3");
}

TEST(CodeCheck, SizesEachRowOfASchedule) {
  const Outcome outcome =
      run("footing --code ec7-da1 --find width --shape square --phi 30 --gamma 19 --depth 1 "
          "--thickness 0.5 --batch",
          {example("design/column-schedule.csv")});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  const double width = checked(
      "--code ec7-da1 --find width --shape square --phi 30 --gamma 19 --depth 1 "
      "--thickness 0.5 --load 850 --variable 400 --variable-horizontal 60 "
      "--variable-moment 120")["width"];
  EXPECT_THAT(outcome.out, HasSubstr(fmt::format("B1,850,400,60,120,{},", width)));
  Scratch scratch;
  expect_refusal(run("footing --code ec7-da1 --c 50 --batch",
                     {scratch.write("a.csv", "G,Snow (kN/m)\n100,20\n")}),
                 "holds a load, but is not known");
}

TEST(CodeCheck, KeepsTheReleasedMeaningOfCu) {
  Scratch scratch;
  const auto q_u = [&](const std::string& soil) {
    return checked("--method hansen", {scratch.write("case.toml", "[[layer]]\n" + soil)});
  };
  EXPECT_EQ(q_u("cu = 40")["methods"][0]["q_u"], q_u("c = 40")["methods"][0]["q_u"]);
  const Json beside = q_u("su = 40\nphi = 20");
  EXPECT_EQ(beside["methods"][0]["q_u"], q_u("c = 40\nphi = 20")["methods"][0]["q_u"]);
  EXPECT_THAT(beside["notes"].dump(), HasSubstr("BESIDE that friction"));
  EXPECT_THAT(q_u("c = 0\ncu = 40\nphi = 20\ngamma = 18")["notes"].dump(),
              HasSubstr("undrained ground may fail first"));
  const std::string both = scratch.write("both.toml", "[[layer]]\ncu = 40\nphi = 30\ngamma = 18");
  EXPECT_EQ(checked("--code ec7-da1 --load 50", {both})["checks"],
            checked("--code ec7-da1 --load 50 --c 0 --cu 40 --phi 30 --gamma 18")["checks"]);
  const auto batch = [&](const std::string& name) {
    const std::string out =
        run("footing --method hansen --batch", {scratch.write("a.csv", name + ",phi\n40,20\n")})
            .out;
    return out.substr(out.find('\n'));
  };
  EXPECT_EQ(batch("cu"), batch("c"));
  const Json audited = run("audit --json", {scratch.write("a.csv", "cu,q_u\n40,205.7\n")}).json();
  EXPECT_NEAR(audited["rows"][0]["lower"], 40 * (2 + std::numbers::pi), 1e-3);
}

TEST(CodeCheck, RefusesWhatItCannotCheck) {
  Scratch scratch;
  const auto refusal = [&](const std::string& command, const std::string& text,
                           const std::string& message) {
    expect_refusal(run(command, {scratch.write("case.toml", "[[layer]]\nc = 30\n" + text)}),
                   message);
  };
  refusal("footing --code ec7-da1", "", "needs a load to check");
  refusal("footing --code ec7-da1", "[[action]]\nload = 5", "needs the key kind");
  refusal("footing --code ec7-da1", "[[action]]\nkind = 'variable'\nload = '5 kN'",
          "a strip takes it in kN/m");
  refusal("footing --code ec7-da1 --inclination 5", "[[action]]\nkind = 'variable'\nload = 5",
          "cannot be given with actions");
  refusal("solve", "[[action]]\nkind = 'variable'\nload = 5",
          "only slipline footing, bounds, envelope and settle");
  refusal("footing", "cu = 40", "has no friction angle");
}

TEST(CodeCheck, PropertyTheSizeFoundPassesAndLessFails) {
  std::mt19937 random(35);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  const auto between = [&](int low, int high) {
    return low + static_cast<int>(random() % (high - low));
  };
  for (int i = 0; i < 12; ++i) {
    const std::string flags = fmt::format(
        "footing --json --code ec7-da{} --shape {} --c {} --phi {} --cu {} --gamma 19 --depth 1.5 "
        "--water-depth {} --thickness 0.7 --load {} --variable {} --variable-horizontal {} "
        "--variable-moment-length {} ",
        1 + i % 3, i % 2 == 0 ? "square" : "circle", between(0, 10), between(24, 38),
        between(60, 150), between(0, 4), between(300, 1500), between(0, 900), between(0, 50),
        between(0, 300));
    const double width = run(flags + "--find width").json()["width"];
    EXPECT_EQ(run(flags + fmt::format("--width {}", width)).status, 0) << flags;
    EXPECT_EQ(run(flags + fmt::format("--width {}", width - 0.002)).status, 1) << flags;
  }
}

}  // namespace
}  // namespace slipline::cli
