#include <filesystem>

#include <slipline/input/case_file.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/workbench/test_bench.hpp>

namespace slipline::workbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

TEST(Desk, EveryExampleComesBackFromItsToml) {
  int count = 0;
  const std::filesystem::path examples = SLIPLINE_SOURCE_DIR "/examples";
  for (const char* topic : {"footings", "offshore", "settlement", "slopes", "walls"}) {
    for (const auto& file : std::filesystem::directory_iterator(examples / topic)) {
      if (file.path().extension() != ".toml") continue;
      const Problem problem = input::read_case(file.path());
      EXPECT_EQ(results::problem_json(input::parse_case(results::case_toml(problem), "")),
                results::problem_json(problem))
          << file;
      const TestBench bench(input::read_text(file.path()));
      EXPECT_TRUE(is_same_section(problem, bench.problem())) << file;
      EXPECT_EQ(TestBench(bench.text).document, bench.document) << file;
      ++count;
    }
  }
  EXPECT_GT(count, 20);
}

TEST(Desk, AFileIsOpenedUnderAnyOfItsSpellings) {
  const TestBench bench(
      "Title = 'Pier 3'\n[Footing]\nB = '6 FT'\nshape = 'Round'\n[ground]\nwater_table = 2\n"
      "[layers]\nφ = 30\n'unit weight' = 18\ntension = 'FALSE'\n[options]\nUnits = 'US'");
  EXPECT_EQ(bench.text,
            "title = \"Pier 3\"\n\n[footing]\nshape = \"circle\"\nwidth = \"6 FT\"\n\n[ground]\n"
            "water_depth = 2\n\n[[layer]]\nphi = 30\ngamma = 18\ntension = false\n\n[options]\n"
            "bracket = true\nunits = \"us\"\n");
}

TEST(Desk, WhatWasTypedIsSavedLetterForLetter) {
  for (const char* text : {"3 FT", "5'6\"", "2.50", "1,5", "１２", "“Soft” Clay³", "a \"B\" \\ C",
                           "true", "1e3", "-0", "x = \"Y\" # Z", "粘土 \U0001F600"}) {
    TestBench bench(example_text("slope.toml"));
    for (const char* path : {"/layer/0/name", "/layer/0/c", "/ground/surface/1/0"})
      bench.set(path, text);
    EXPECT_EQ(TestBench(bench.text).document, bench.document) << bench.text;
    EXPECT_EQ(bench.document.text("/ground/surface/1/0"), text);
  }
}

TEST(Desk, EveryHandleFollowsAStep) {
  for (const char* example : {"sand-over-clay.toml", "gravity-wall.toml",
                              "footing-on-marginal-slope.toml", "footing-over-void.toml"}) {
    TestBench start(example_text(example));
    const Json picture = start.view().at("picture");
    const double scale = picture["frame"][2].get<double>() /
                         (picture["view"][2].get<double>() - picture["view"][0].get<double>());
    ASSERT_GE(picture["handles"].size(), 4);
    for (std::size_t i = 0; i < picture["handles"].size(); ++i) {
      const Json& handle = picture["handles"][i];
      TestBench bench = start;
      bench.edit({{"drag", handle["label"]}, {"pixels", {0, 0}}, {"steps", {1, 1}}});
      const Json after = bench.view().at("picture").at("handles").at(i);
      const auto sum = [&](const Json& one) {
        return one.contains("area")
                   ? one["area"][0][0].get<double>() + one["area"][0][1].get<double>()
                   : scale * (one["place"][0].get<double>() - one["place"][1].get<double>());
      };
      EXPECT_GT(sum(after) - sum(handle), 1) << handle;
      EXPECT_LT(sum(after) - sum(handle), 20) << handle;
    }
  }
}

TEST(Desk, EveryBadFieldIsMarkedAtOnce) {
  TestBench bench(example_text("gravity-wall.toml"));
  std::vector<Path> paths;
  for (const auto& [path, text] :
       std::map<std::string, std::string>{{"/layer/1/phi", "70"},
                                          {"/layer/1/gamma", "heavy"},
                                          {"/body/0/gamma", "-1"},
                                          {"/ground/kh", "3"},
                                          {"/layer/0/dilation", "89"},
                                          {"/ground/surface/1/0", "2 kPa"},
                                          {"/ground/water_table/0/1", ""},
                                          {"/pressure/0/to", "-20"},
                                          {"/options/gap", "3"}}) {
    bench.set(path, text);
    paths.push_back(path);
    EXPECT_THAT(bench.faults(), testing::UnorderedElementsAreArray(paths));
  }
  EXPECT_EQ(bench.view().at("is_solvable"), false);
}

TEST(Desk, AStandInBreaksNoRuleOfItsOwn) {
  TestBench bench(
      "[footing]\nwidth = 4\n[load]\neccentricity = 1\n[[layer]]\nphi = 30\ndilation = 10");
  bench.set("/footing/width", "wide");
  bench.set("/layer/0/phi", "70");
  EXPECT_THAT(bench.faults(), ElementsAre("/footing/width", "/layer/0/phi"));
}

TEST(Desk, AMissingValueStaysMarkedBesideABadOne) {
  TestBench bench(example_text("sand-over-clay.toml"));
  bench.set("/layer/0/thickness", "");
  bench.set("/layer/0/phi", "70");
  EXPECT_THAT(bench.faults(), ElementsAre("/layer/0/phi", "/layer/0/thickness"));
}

TEST(Desk, APassBesideASlopeGivesTheSlopesOwnFactor) {
  TestBench bench(
      "[footing]\n[ground]\nslope = {angle = 45, height = 5, setback = 9}\n[[layer]]\nc = "
      "22\ngamma = 20\n[options]\nload = 9\ngap = 0.3");
  EXPECT_THAT(bench.solve()["findings"]["verdict"].dump(),
              testing::ContainsRegex("PASS.*own factor of safety is at least 1\\."));
}

TEST(Desk, AKeyThatAFileShouldNotHaveIsShownWithItsFault) {
  TestBench bench("[footing]\nlength = 4\n[[layer]]\nc = 20\nthickness = 3");
  bench.set("/layer/0/c", "30");
  EXPECT_THAT(bench.faults(),
              testing::UnorderedElementsAre("/footing/length", "/layer/0/thickness"));
  EXPECT_THAT(bench.view().at("forms").dump(),
              testing::AllOf(HasSubstr("/footing/length"), HasSubstr("/layer/0/thickness")));
}

TEST(Desk, TwoOfThemNarrowABracketAndJudgeTheFormulas) {
  TestBench bench(example_text("sand-over-clay.toml"));
  bench.set("/options/gap", "10%");
  const Json done = bench.solve();
  EXPECT_GE(done["brackets_shown"], 2);
  EXPECT_LT(done.at("bracket")["upper"].get<double>() / done["bracket"]["lower"].get<double>(),
            1.1);
  EXPECT_NE(done["findings"]["formulas"].at(0)["verdict"], "");
  EXPECT_THAT(done["picture"]["motion"].get<std::string>(), HasSubstr("<animate"));
}

TEST(Desk, TheHeadlineFollowsTheBounds) {
  const std::string slope =
      "[ground]\nslope = {angle = '1:2', height = 10}\n[[layer]]\ngamma = 20\n";
  const std::string strip = "[footing]\nwidth = 2\n[[layer]]\nc = 20\ngamma_sat = 20\n[options]\n";
  // The strip carries 205.7 kN/m, and the first slope has a factor of 1.37.
  for (const auto& [text, headline] : std::vector<std::pair<std::string, std::string>>{
           {slope + "c = 10\nphi = 20", "STANDS"},
           {slope + "c = 5\nphi = 14", "FAILS"},
           {slope + "c = 7.3\nphi = 14.9", "UNDECIDED"},
           {slope + "c = 10\nphi = 20\ndilation = 0", "STANDS, by estimate"},
           {slope + "c = 10\nphi = 20\n[options]\nfactor = 'weight'", "STANDS"},
           {example_text("slope.toml") + "[options]\nfactor = 'weight'", "No verdict"},
           {slope + "c = 5\nphi = 14\n[options]\nfactor = 'kh'", "FAILS"},
           {slope + "c = 5\nphi = 14\n[footing]\n[options]\nload = 1", "FAILS"},
           {example_text("wall-with-traffic.toml"), "A SKIN FAILS"},
           {strip, "Not checked"},
           {strip + "find = 'width'", "No answer here"},
           {strip + "find = 'thickness'\nload = 50", "No answer here"},
           {strip + "load = 50", "PASS"},
           {strip + "load = 125", "FAIL"},
           {"[[layer]]\nc = 20\nphi = 9\ndilation = 0\n[options]\nload = 9", "PASS, by estimate"},
           {strip + "load = 125\nsafety = 1.5", "PASS"},
           {strip + "load = 50\nsafety = 'x'", "Not checked"}}) {
    TestBench bench(text);
    bench.set("/options/gap", "10%");
    const Json findings = bench.solve().value("findings", Json::object());
    EXPECT_EQ(findings.value("/verdict/headline"_json_pointer, ""), headline) << text;
    EXPECT_THAT(findings.dump(), Not(has_program_words())) << text;
  }
}

TEST(Desk, APileHoldsItsLog) {
  TestBench bench("[pile]\ndiameter = 0.4\nload = 300\nlog = 'site.ags'");
  EXPECT_THAT(bench.faults(), ElementsAre("/pile/log"));
  bench.edit({{"log", "site.ags"}}, example_text("site.ags"));
  TestBench again(bench.text);
  EXPECT_EQ(again.document, bench.document);
  EXPECT_THAT(again.faults(), IsEmpty());
  EXPECT_THAT(again.view().value("sheet", ""), HasSubstr("PASS: the shortest pile"));
  again.set("/pile/method", "all");
  EXPECT_THAT(again.view().dump(), Not(has_program_words()));
  again.set("/pile/diameter", "-1");
  again.set("/pile/load", "3 m");
  EXPECT_THAT(again.faults(), ElementsAre("/pile/diameter", "/pile/load"));
}

}  // namespace
}  // namespace slipline::workbench
