#include <slipline/workbench/test_bench.hpp>

namespace slipline::workbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr const char* clay_strip = "[footing]\nwidth = 2\n[[layer]]\nc = 30\n";

TestBench in_tab(const std::string& tab, const std::string& text) {
  TestBench bench(text);
  bench.tab = tab;
  return bench;
}

std::string sheet_of(const TestBench& bench) {
  const Json reply = bench.study();
  EXPECT_THAT(reply.dump(), Not(has_program_words()));
  EXPECT_TRUE(reply.contains("report")) << reply;
  return reply.value("/report/sheet"_json_pointer, "");
}

/// The path of the fault for which the command refuses the case.
std::string refusal_of(const TestBench& bench) {
  const Json reply = bench.study();
  EXPECT_THAT(reply.dump(), Not(has_program_words()));
  return reply.value("/faults/0/path"_json_pointer, "no refusal");
}

TEST(LoadForm, BothFormsAreOneLoad) {
  TestBench bench(std::string(clay_strip) + "[load]\ninclination = 45\neccentricity = 0.25");
  EXPECT_THAT(bench.set("/load/form", "forces").value("error", ""),
              HasSubstr("working load first"));
  bench.set("/options/load", "80");
  const Document direction = bench.document;
  bench.set("/load/form", "forces");
  EXPECT_EQ(bench.document.at("/options"),
            Json({{"load", "80"}, {"horizontal", "80"}, {"moment", "20"}}));
  EXPECT_FALSE(bench.document.has("/load"));
  bench.set("/load/form", "direction");
  EXPECT_EQ(bench.document, direction);
}

TEST(LoadForm, NothingIsSolvedWithoutAPartOfTheLoad) {
  TestBench bench(example_text("design/leaning-load.toml"));
  for (const char* path : {"/options/horizontal", "/options/moment", "/options/load"}) {
    TestBench spoilt = bench;
    spoilt.set(path, "3 m");
    EXPECT_THAT(spoilt.faults(), ElementsAre(path));
    EXPECT_EQ(spoilt.view().at("is_solvable"), false) << path;
  }
  bench.set("/options/moment", "200");
  EXPECT_THAT(bench.faults(), ElementsAre("/options/moment"));
  bench.set("/footing/shape", "square");
  EXPECT_THAT(bench.faults(), ElementsAre("/options/load"));
  EXPECT_EQ(bench.document.text("/options/moment"), "0");
}

TEST(LoadForm, ADragOfTheArrowChangesTheForces) {
  TestBench bench(example_text("design/leaning-load.toml"));
  bench.view();
  bench.drag("Load: eccentricity", {20, 0});
  EXPECT_GT(std::stod(bench.document.text("/options/moment")), 15);
  EXPECT_EQ(bench.document.text("/options/horizontal"), "30");
  EXPECT_FALSE(bench.document.has("/load"));
}

// Green's 1954 solution for clay: q = c (1 + π − asin(h) + √(1 − h²)), where h is the shear over c.
TEST(Study, SlipLinesLeanWithHAndV) {
  const double h = 0.5;
  const double q = 30 * (1 + 3.141592653589793 - std::asin(h) + std::sqrt(1 - h * h));
  TestBench bench = in_tab("solve", std::string(clay_strip) + "[options]\ndigits = 4\nmoment = 0");
  bench.set("/options/load", std::to_string(q));
  bench.set("/options/horizontal", std::to_string(30 * h));
  EXPECT_THAT(sheet_of(bench), HasSubstr("= " + std::to_string(q).substr(0, 5) + " kPa"));
}

TEST(Study, ARefusalIsInTheFormsWordsAndAtItsField) {
  const std::string strip = clay_strip;
  EXPECT_EQ(refusal_of(in_tab("solve", strip + "[load]\neccentricity = 0.1")),
            "/load/eccentricity");
  EXPECT_EQ(refusal_of(in_tab("solve", example_text("footing-square.toml"))), "/footing/shape");
  EXPECT_EQ(refusal_of(in_tab("solve", strip + "[options]\ndigits = 40")), "/options/digits");
  EXPECT_EQ(refusal_of(in_tab("settle", strip)), "/layer/0/young");
  EXPECT_EQ(refusal_of(in_tab("envelope", strip + "[options]\nplane = 'HM'")), "/options/plane");
  EXPECT_EQ(
      refusal_of(in_tab("earth-pressure", "[earth_pressure]\nphi = 30\ngamma = 18\ndelta = 40")),
      "/earth_pressure/delta");
  EXPECT_EQ(refusal_of(in_tab("audit", "[audit]\nformula = 'N_q = 2 +'")), "/audit/formula");
  const std::string action = "[[action]]\nkind = 'permanent'\nload = 90\n";
  EXPECT_EQ(refusal_of(in_tab("settle", strip + action)), "/layer/0/young");
  EXPECT_EQ(refusal_of(in_tab("settle", strip + action + "moment = 9")), "");
  for (const char* tab : {"solve", "envelope", "settle"})
    EXPECT_NE(refusal_of(in_tab(tab, example_text("gravity-wall.toml"))), "no refusal");
}

TEST(Study, AnEnvelopeMarksALoadThatLeavesTheBase) {
  TestBench bench =
      in_tab("envelope", std::string(clay_strip) +
                             "[options]\nplane = 'VM'\ngap = 0.6\nload = 50\nmoment = 90");
  EXPECT_THAT(bench.faults(), IsEmpty());
  EXPECT_THAT(sheet_of(bench), HasSubstr("outside the outer polygon"));
}

TEST(Study, AnEnvelopeWithNoLoadSaysThatItsLeanIsNotUsed) {
  const TestBench bench =
      in_tab("envelope", std::string(clay_strip) + "[load]\ninclination = 5\n[options]\ngap = 0.6");
  EXPECT_THAT(sheet_of(bench), HasSubstr("no working load to mark"));
}

TEST(Study, AnOptionCountsOnlyInTheTabsThatShowIt) {
  TestBench bench(std::string(clay_strip) + "[options]\ndigits = 'many'\ngap = 'wide'");
  EXPECT_THAT(bench.faults(), ElementsAre("/options/gap"));
  EXPECT_THAT(bench.view().at("forms").dump(), Not(HasSubstr("/options/digits")));
  bench.tab = "solve";
  bench.set("/options/digits", "3");
  EXPECT_THAT(bench.faults(), IsEmpty());
  EXPECT_THAT(sheet_of(bench), testing::AllOf(HasSubstr("= 154 kPa"), Not(HasSubstr("Not used"))));
}

TEST(Study, ASmoothWallHasRankinesForces) {
  TestBench bench = in_tab("earth-pressure", "[earth_pressure]");
  for (const auto& [key, value] : {std::pair("height", "600 cm"), {"phi", "30"}, {"gamma", "18"}})
    bench.set(Path("/earth_pressure/") + key, value);
  EXPECT_EQ(TestBench(bench.text).document, bench.document);
  EXPECT_THAT(sheet_of(bench),
              testing::AllOf(HasSubstr("108.000 kN/m"), HasSubstr("972.000 kN/m")));
}

TEST(Study, AnAuditHoldsItsTable) {
  TestBench bench = in_tab("audit", example_text("audit/formula.toml"));
  bench.set("/audit/judged", "table");
  EXPECT_THAT(bench.faults(), ElementsAre("/audit/table_text"));
  bench.set("/audit/table_text", "φ\tNq\r\n30°\t18.40\r\n35°\t43.30\r\n");
  EXPECT_EQ(TestBench(bench.text).document, bench.document);
  EXPECT_THAT(sheet_of(bench), HasSubstr("1 unsafe and 1 within"));
  bench.edit({{"table", "factors.csv"}}, example_text("audit/factors.csv"));
  EXPECT_THAT(sheet_of(in_tab("audit", bench.text)), HasSubstr("misprint"));
}

}  // namespace
}  // namespace slipline::workbench
