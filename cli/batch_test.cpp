#include <slipline/cli/test_support.hpp>
#include <slipline/input/csv.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

TEST(Batch, KeepsOrderAndGoesOnPastABadRow) {
  Scratch folder;
  std::string cases = "id,c,c-gradient\n=bad,-1,0\n";
  for (int c = 1; c <= 60; ++c)
    cases += "ok," + std::to_string(c) + (c % 7 == 0 ? ",1e-9\n" : ",\n");
  const Outcome outcome = run("solve --surcharge 1 --batch", {folder.write("cases.csv", cases)});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("1 of 61 rows failed"));
  EXPECT_THAT(outcome.out, testing::StartsWith("id,c,c-gradient,q_u,error_estimate,proof,"));

  const std::vector<input::Record> rows = input::split_csv(outcome.out, ',', "");
  ASSERT_EQ(rows.size(), 62U);
  EXPECT_EQ(rows[0].cells.back(), "error");
  EXPECT_EQ(rows[1].cells.front(), "'=bad");
  EXPECT_EQ(rows[1].cells.back(), "c = -1: must not be negative");
  for (int c = 1; c <= 60; ++c)
    EXPECT_NEAR(std::stod(rows[c + 1].cells[3]), 1 + 5.14159265 * c, 1e-5);
}

TEST(Batch, AColumnThatIsNotUsedIsRefusedOrNamedInEveryRow) {
  Scratch folder;
  const auto with_column = [&](const std::string& command, const std::string& heading) {
    return run(command + " --batch", {folder.write("a.csv", "c,gamma," + heading + "\n9,19,1\n")});
  };
  expect_refusal(with_column("footing", "GWL (m)"),
                 "a.csv:1:3: column \"GWL (m)\" is not an input");
  expect_refusal(with_column("bounds", "Slope"), "case file");
  expect_refusal(with_column("solve", "D (m)"), "depth, or diameter");
  EXPECT_THAT(with_column("solve", "Easting (m)").out, HasSubstr(",Not used: Easting.,\n"));
  EXPECT_THAT(with_column("solve", "Df").out, HasSubstr("counts as a surcharge"));
  EXPECT_THAT(with_column("solve", "id").out, testing::EndsWith(",false,,\n"));
}

TEST(Batch, RefusesFlagsThatItWouldIgnore) {
  expect_refusal(run("solve --json --batch", {example("cases.csv")}),
                 "--json cannot be used with --batch");
}

}  // namespace
}  // namespace slipline::cli
