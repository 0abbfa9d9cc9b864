#include <slipline/cli/test_support.hpp>
#include <slipline/commands/factors/factor_rows.hpp>
#include <slipline/studies/factor_comparison.hpp>
#include <slipline/viz/reports/factor_report.hpp>

namespace slipline::cli {
namespace {

using namespace studies;
using testing::HasSubstr;

TEST(FactorsCommand, IntegratesTheFactorsBesideTheirClosedForms) {
  const Json rows = run("factors --phi 0:30:15 --json").json()["rows"];
  ASSERT_EQ(rows.size(), 3U);
  for (const Json& row : rows) {
    EXPECT_EQ(row["method"], "exact");
    EXPECT_NEAR(row["N_c_difference"], 0, 1e-10);
    EXPECT_NEAR(row["N_q"], row["N_q_closed_form"], 1e-8);
  }
  EXPECT_EQ(rows[0]["N_gamma"], 0);
  EXPECT_NEAR(rows[2]["N_gamma"], 14.75427, 2e-5);
}

TEST(FactorsCommand, TakesAnyBaseAndACircle) {
  const auto first = [](const std::string& flags) {
    return run("factors --json " + flags).json()["rows"][0];
  };
  EXPECT_NEAR(first("--phi 30 --base smooth")["N_gamma"], 7.653004, 1e-5);
  EXPECT_NEAR(first("--phi 0 --shape circle")["N_c"], 6.04823, 1e-5);
  EXPECT_NEAR(first("--phi 1e-9")["N_c"], 5.141592654, 1e-8);
}

TEST(FactorsCommand, PrintsCsv) {
  EXPECT_THAT(
      run("factors --phi 30 --method vesic --csv").out,
      testing::ContainsRegex("^phi,method,N_c,N_q,N_gamma,kind,.*\n30.0,vesic,30.139.*,22.40"));
}

TEST(FactorsCommand, MeasuresEveryMethod) {
  Scratch scratch;
  const Json all = run("factors --phi 30 --method all --json --out", {scratch.path()}).json();
  std::map<std::string, Json> rows;
  for (const Json& row : all["rows"]) rows[row["method"]] = row;
  EXPECT_NEAR(rows["vesic"]["N_gamma_error"], 22.4025 / 14.75427 - 1, 1e-5);
  EXPECT_EQ(rows["rankine"]["kind"], "estimate");
  EXPECT_EQ(rows["lecture-misprint"]["kind"], "misprint");
  EXPECT_NEAR(rows["lecture-misprint"]["N_gamma"], 38.80, 0.005);
  EXPECT_GT(all["unsafe"].size(), 10U);
  EXPECT_EQ(all["superposition"].size(), 105U);
  for (const Json& point : all["superposition"]) EXPECT_LT(point["ratio"], 1);
  EXPECT_THAT(scratch.read("figure.svg"), HasSubstr("lecture-misprint"));
  EXPECT_THAT(scratch.read("superposition.svg"), HasSubstr("φ = 30°"));
}

TEST(FactorSurvey, IsWellWithinItsMarginBetweenItsSolves) {
  const std::array<Polyline, 3> survey = survey_factors({}, 60);
  for (const std::size_t index : {8, 33, 115, 265, 465, 570}) {
    const ExactFactors direct = exact_factors(survey[0][index].x, {}, {5, 5, 5});
    for (std::size_t i = 0; i < survey.size(); ++i) {
      EXPECT_NEAR(survey.at(i)[index].y / direct.values.at(i).value_or(0), 1, unsafe_margin / 4)
          << factor_keys.at(i) << " at " << direct.phi;
    }
  }
}

TEST(FactorSurvey, FindsEachUnsafeRange) {
  const Polyline exact{{1, 1}, {2, 1}, {3, 1}, {4, 1}, {5, 1}};
  const std::vector<UnsafeRange> ranges =
      unsafe_ranges({{1, 1.5}, {2, 1.25}, {3, 1}, {4, 2}, {5, NAN}}, exact);
  ASSERT_EQ(ranges.size(), 2U);
  EXPECT_EQ(ranges[0].to, 2);
  EXPECT_EQ(ranges[0].worst_error, 0.5);
  EXPECT_EQ(ranges[1].from, 4);
}

TEST(FactorTable, LeavesAnUnconvergedValueOut) {
  const studies::FactorTable table{"exact", {}, {6, 6, 6}, {{30, {{30.14, 18.4, {}}}}}};
  EXPECT_TRUE(commands::factors_json(table)["rows"][0]["N_gamma"].is_null());
  EXPECT_THAT(viz::factors_text(table, Units::si), HasSubstr("–\n"));
}

TEST(FactorTable, PrintsNoMoreDigitsThanWereAskedFor) {
  const studies::FactorTable table{
      "exact", {Shape::circle}, {4, 4, 4}, {{50, {{1073.4, 12345.6, 0.5}}}}};
  EXPECT_THAT(viz::factors_text(table, Units::si),
              testing::ContainsRegex("1073 +1.235e\\+04 +0.5000\n"));
}

TEST(FactorsCommand, RefusesBadInput) {
  expect_refusal(run("factors --phi 61"), "phi = 61");
  expect_refusal(run("factors --phi 20,30"), "looks like a list");
  EXPECT_EQ(run("factors --phi 32,5 --json").json()["rows"][0]["phi"], 32.5);
  expect_refusal(run("factors --phi 0:50"), "FROM:TO:STEP");
  expect_refusal(run("factors --phi 50:0:5"), "must rise");
  expect_refusal(run("factors --phi 0:50:0"), "must rise");
  expect_refusal(run("factors --phi 0:50:1e-9"), "at most 601");
  expect_refusal(run("factors --shape square"), "circle");
  expect_refusal(run("factors --method vesik"), "vesic");
  expect_refusal(run("factors --phi 55 --method aij-practical"), "not extrapolated");
  expect_refusal(run("factors --csv --json"), "--csv");
}

}  // namespace
}  // namespace slipline::cli
