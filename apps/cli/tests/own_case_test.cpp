#include <slipline/cli/test_support.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

TEST(OwnCase, HoldsTheFlagsOfAnEarthPressureAndYieldsToOthers) {
  Scratch scratch;
  const std::string wall =
      scratch.write("wall.toml", "[Earth_Pressure]\nheight = '600 cm'\nphi = 20\ngamma = 18");
  EXPECT_NEAR(run("earth-pressure --json --phi 30", {wall}).json()["active"]["force"].get<double>(),
              18.0 * 6 * 6 / 2 / 3, 1e-3);
  EXPECT_THAT(run("bounds", {wall}).err, HasSubstr("only slipline earth-pressure takes"));
}

TEST(OwnCase, AnAuditFindsItsTableBesideIt) {
  Scratch scratch;
  scratch.write("table.csv", "phi,Nq\n30,18.40\n35,40");
  const Json rows =
      run("audit --json", {scratch.write("audit.toml", "[audit]\ntable = 'table.csv'")})
          .json()["rows"];
  EXPECT_EQ(rows.at(0).at("verdict"), "within");
  EXPECT_EQ(rows.at(1).at("verdict"), "unsafe");
}

TEST(OwnCase, ATextOfSeveralLinesIsKeptAsItIs) {
  Scratch scratch;
  const std::string audit = scratch.write(
      "audit.toml",
      "[audit]\ntable_text = '''\nφ = 30°\nL/B\tNq (Mine)\ninf\t18.40\n'''\nWidth = 2");
  const Json row = run("audit --json", {audit}).json()["rows"].at(0);
  EXPECT_EQ(row.at("label"), "Mine");
  EXPECT_EQ(row.at("verdict"), "within");
}

TEST(OwnCase, ALoadInOptionsLeansForACommandWithoutItsFlags) {
  Scratch scratch;
  const std::string leaning = scratch.write(
      "case.toml", "[[layer]]\nc = 20\nyoung = 1e4\n[options]\nload = 100\nhorizontal = 100");
  // The base slides when H reaches cB, and here V = H.
  EXPECT_NEAR(run("solve --json", {leaning}).json()["q_u"].get<double>(), 20, 1e-6);
  EXPECT_THAT(run("settle", {leaning}).err, HasSubstr("central, vertical load"));
}

}  // namespace
}  // namespace slipline::cli
