#include <random>
#include <set>

#include <slipline/commands/case_options.hpp>
#include <slipline/document/editor.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/workbench/test_bench.hpp>

namespace slipline::workbench {
namespace {

using document::surface_choice;
using document::water_choice;
using testing::IsEmpty;

constexpr const char* layered_slope = R"(
[footing]
width = 2
depth = 0.5
[ground]
slope = {angle = 25, height = 6, setback = 3}
water_depth = 7
surcharge = 10
[[layer]]
thickness = 4
c = 20
c_gradient = 1
gamma = 18
[[layer]]
thickness = 4
c = 12
c_gradient = 2
gamma = 17
[[layer]]
c = 80
gamma = 20
)";

TEST(Editing, ShortFormsAreDrawnAndBackWithNoChange) {
  TestBench bench(layered_slope);
  const Problem start = bench.problem();
  for (const auto& [path, value] :
       std::vector<std::pair<Path, std::string>>{{"/layer/1/drawn", "true"},
                                                 {water_choice, "drawn"},
                                                 {surface_choice, "drawn"},
                                                 {"/layer/0/drawn", "true"},
                                                 {"/layer/1/drawn", "false"},
                                                 {surface_choice, "slope"},
                                                 {water_choice, "level"},
                                                 {"/layer/0/drawn", "false"}}) {
    const Document before = bench.document;
    EXPECT_THAT(bench.set(path, value).dump(), testing::Not(testing::HasSubstr("has changed")));
    EXPECT_NE(bench.document, before);
    EXPECT_TRUE(is_same_section(start, bench.problem())) << path << bench.text;
  }
  EXPECT_EQ(bench.document.text("/ground/slope/angle"), "25");
}

TEST(Editing, LevelLinesStayWhenTheSurfaceMoves) {
  for (const char* height : {"3", "-5", "-20"}) {
    TestBench bench(layered_slope);
    bench.set("/footing/shape", "none");
    bench.set(surface_choice, "drawn");
    bench.set("/ground/surface/0/1", height);
    const Section section(bench.problem());
    EXPECT_THAT(bench.faults(), IsEmpty());
    EXPECT_EQ(height_at(section.water_table, 0), -7) << bench.text;
    EXPECT_EQ(height_at(section.zones[1].bottom, 0), -4);
    EXPECT_EQ(height_at(section.zones[2].bottom, 0), -8);
  }
}

TEST(Editing, APointIsAddedOnItsLine) {
  TestBench bench("[ground]\nsurface = [['30 ft', '10,5'], [20, 0]]\n[[layer]]\nc = 20");
  const Problem start = bench.problem();
  bench.edit({{"after", "/ground/surface/0"}});
  EXPECT_EQ(bench.document.at("/ground/surface/1"), Json::array({"14.572", "5.25"}));
  bench.edit({{"after", "/ground/surface/2"}});
  bench.view();
  for (const double x : {60, 350, 790})
    bench.edit({{"on", "/ground/surface"}, {"pixel", {x, 200}}});
  EXPECT_EQ(bench.document.count("/ground/surface"), 7) << bench.text;
  EXPECT_TRUE(is_same_section(start, bench.problem()));
}

TEST(Editing, SupportsAreAddedWhereTheyAreValidAndCanBeDragged) {
  TestBench bench(
      "[ground]\nsurface = [[0, 0], [0, 5]]\nwater_depth = 3\n[[layer]]\nc = 40\ngamma = 19\n"
      "permeability = [2e-6, 1e-6]");
  for (const char* kind :
       {"thin wall", "prop", "prop", "nail", "nail", "sheet", "line load", "crack", "drain"}) {
    EXPECT_FALSE(bench.edit({{"add", kind}}).contains("error")) << kind;
    EXPECT_THAT(bench.faults(), testing::IsEmpty()) << kind << bench.text;
  }
  const Problem before = bench.problem();
  EXPECT_EQ(before.nails.size(), 2);
  EXPECT_TRUE(before.ground.seepage);
  EXPECT_EQ(before.ground.layers[0].soil.permeability, (Point{2e-6, 1e-6}));
  bench.drag("Nail 1, Head and tail, point 2", {40, 0});
  EXPECT_GT(bench.problem().nails[0].line[1].x, before.nails[0].line[1].x);
  bench.set("/nail/0/spacing", "0");
  EXPECT_THAT(bench.faults(), testing::ElementsAre("/nail/0/spacing"));
  EXPECT_TRUE(bench.view().at("picture").is_object());
  bench.edit({{"remove", "/crack"}});
  EXPECT_FALSE(bench.document.has("/crack"));
}

TEST(Editing, AForceStaysOnItsBody) {
  TestBench bench(
      "[[layer]]\nc = 50\n[[body]]\noutline = [[0, -1], [2, -1], [2, 3], [0, 3]]\nforce = [10, 0]");
  bench.view();
  bench.drag("Force on body 1", {0, -500});
  EXPECT_EQ(bench.problem().bodies[0].at, (Point{1, 3}));
  for (const char* corner : {"/body/0/outline/2/1", "/body/0/outline/3/1"}) bench.set(corner, "1");
  const Body lowered = bench.problem().bodies[0];
  EXPECT_NEAR(lowered.at.value().y, 1, 1e-9);
  bench.drag("Body 1", {60, 30});
  const Body moved = bench.problem().bodies[0];
  EXPECT_NE(moved.outline[0], lowered.outline[0]);
  EXPECT_LT(norm(moved.at.value() - moved.outline[0] - (lowered.at.value() - lowered.outline[0])),
            1e-9);
}

TEST(Editing, AForceThatIsTypedOffItsBodyIsWarnedOf) {
  TestBench bench(example_text("gravity-wall.toml"));
  bench.set("/body/0/force/0", "20");
  bench.set("/body/0/at/0", "0.3");
  bench.set("/body/0/at/1", "4");
  EXPECT_EQ(bench.view().at("warnings"), Json::array());
  bench.set("/body/0/at/1", "40");
  EXPECT_THAT(bench.view().at("warnings").dump(), testing::HasSubstr("outside the body"));
}

TEST(Editing, FeetStayRoundAndStayFeet) {
  TestBench bench("[[layer]]\nc = 20\n[options]\nunits = 'us'");
  bench.set("/footing/shape", "none");
  for (const char* form : {"slope", "drawn", "slope", "drawn"}) bench.set(surface_choice, form);
  EXPECT_EQ(bench.document.at("/ground/surface/1"), Json::array({"20 ft", "-10 ft"}));
  bench.set("/ground/surface/1/0", "30");
  EXPECT_EQ(bench.document.text("/ground/surface/1/0"), "30 ft");
}

TEST(Editing, NothingShiftsUnlessEverythingCan) {
  TestBench bench(example_text("gravity-wall.toml"));
  bench.set("/body/0/outline/0/1", "-1 mx");
  EXPECT_THAT(bench.set(surface_choice, "slope").value("error", ""),
              testing::HasSubstr("Body 1, point 1, y"));
}

TEST(Editing, ANewPressureLiesBehindTheWall) {
  TestBench bench("[ground]\nsurface = [[0, 0]]\n[[layer]]\nc = 20\ngamma = 18");
  for (const char* kind : {"wall", "pressure"}) bench.edit({{"add", kind}});
  const Problem problem = bench.problem();
  EXPECT_LE(problem.pressures.at(0).to.value(), problem.bodies.at(0).outline.at(0).x);
}

TEST(Editing, NewItemsAreValidInEveryExample) {
  for (const char* example :
       {"sand-over-clay.toml", "slope.toml", "gravity-wall.toml", "three-soils.toml",
        "trapdoor.toml", "footing-over-void.toml", "footing-on-marginal-slope.toml"}) {
    TestBench bench(example_text(example));
    for (const char* kind :
         {"body", "wall", "void", "region", "pressure", "layer", "body", "wall"}) {
      EXPECT_FALSE(bench.edit({{"add", kind}}).contains("error"));
      EXPECT_EQ(bench.view().at("faults"), Json::array()) << example << ' ' << kind << bench.text;
    }
  }
}

class RandomUser {
 public:
  RandomUser(unsigned seed, const std::string& text) : bench(text), random_(seed) {}

  template <class Items>
  auto any_of(const Items& items) {
    return items[random_() % items.size()];
  }

  Json any_edit(const Json& view, const std::vector<Json>& controls) {
    if (const Json& picture = view["picture"]; picture.is_object() && random_() % 4 == 0) {
      const Json pixels{static_cast<int>(random_() % 120) - 60,
                        static_cast<int>(random_() % 80) - 40};
      if (!picture["handles"].empty() && random_() % 4 != 0)
        return {
            {"drag", any_of(picture["handles"])["label"]}, {"pixels", pixels}, {"steps", {0, 0}}};
      if (!picture["lines"].empty())
        return {{"on", any_of(picture["lines"])["path"]},
                {"pixel", {random_() % 800, random_() % 400}}};
    }
    const std::string kind = any_of(std::array{"text", "choice", "choice", "tick", "button"});
    std::vector<Json> some;
    std::ranges::copy_if(controls, std::back_inserter(some),
                         [&](const Json& one) { return one["kind"] == kind; });
    if (some.empty()) return any_edit(view, controls);
    const Json control = any_of(some);
    if (kind == "button") return control["edit"];
    const Json value = kind == "choice" ? any_of(control["options"])[0]
                       : kind == "tick"
                           ? Json(control["value"] == "true" ? "false" : "true")
                           : Json(any_of(std::array{"0.5", "2", "3", "12", "-1", "3 ft", "5'6\"",
                                                    "0,25", "", "x"}));
    return {{"set", control["path"]}, {"value", value}};
  }

  TestBench bench;

 private:
  std::mt19937 random_;
};

void expect_every_value_shown(const Document& document, const std::vector<Json>& controls) {
  std::set<Path> shown;
  for (const Json& control : controls) shown.insert(control.value("path", ""));
  const Json values = document.tree().flatten();
  for (const auto& [path, value] : values.items()) {
    const bool is_mark =
        document::is_within(path, "/ground/surface") && document::surface_form(document) == "level";
    const bool is_word = value.is_string() &&
                         shown.contains(document::parent(path) + '/' + value.get<std::string>());
    EXPECT_TRUE(value.is_null() || is_mark || is_word || shown.contains(path)) << path;
  }
}

bool changes_only_the_form(const Json& edit, const Document& before) {
  const Path path = edit.value("set", "");
  const std::string value = edit.value("value", "");
  if (path == water_choice) return value != "dry" && document::water_form(before) != "dry";
  if (path == surface_choice)
    return value != "slope" || Section(document::Reading(before).problem).relief > 0;
  return edit.contains("after") || edit.contains("on") || path.ends_with("/drawn") ||
         path == "/options/units";
}

TEST(EditingProperty, NoEditHidesAValueAndNoChangeOfFormChangesTheSection) {
  const std::array starts{std::string(layered_slope), example_text("gravity-wall.toml"),
                          example_text("three-soils.toml"), example_text("footing-over-void.toml"),
                          example_text("smooth-wall.toml")};
  int compared = 0;
  for (unsigned seed = 0; seed < 10 && !HasFailure(); ++seed) {
    RandomUser user(seed, starts.at(seed % starts.size()));
    TestBench& bench = user.bench;
    TestBench last_sound = bench;
    int steps_astray = 0;
    Json view = bench.view();
    for (int step = 0; step < 25 && !HasFailure(); ++step) {
      std::vector<Json> controls;
      collect_controls(view.at("forms"), controls);
      expect_every_value_shown(bench.document, controls);
      const TestBench before = bench;
      const bool was_sound = view["faults"].empty();
      const Json edit = user.any_edit(view, controls);
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", " << edit << " on\n" << before.text);
      const Json reply = bench.edit(edit);
      view = bench.view();
      ASSERT_FALSE(view.contains("error")) << view;
      EXPECT_THAT(reply.value("error", "") + view["faults"].dump(),
                  testing::Not(testing::AnyOf(has_program_words(), testing::HasSubstr("json"),
                                              testing::HasSubstr("optional"))));
      EXPECT_EQ(TestBench(bench.text).document, bench.document);
      if (was_sound && changes_only_the_form(edit, before.document) &&
          reply.dump().find("has changed") == std::string::npos) {
        const Problem old = before.problem();
        const bool is_moved = edit.value("value", "") == "slope" && !old.footing;
        EXPECT_TRUE(
            is_same_section(old, bench.problem(), is_moved ? -Section(old).surface[0].x : 0))
            << bench.text;
        ++compared;
      }
      if (view["faults"].empty()) {
        commands::Request request;
        commands::read_case_into(request, input::parse_case_tree(bench.text, "case"));
        EXPECT_EQ(results::problem_json(request.problem.value()),
                  results::problem_json(bench.problem()));
        last_sound = bench;
      } else if (++steps_astray % 3 == 0) {
        bench = last_sound;
        view = bench.view();
      }
    }
  }
  EXPECT_GT(compared, 20);
}

}  // namespace
}  // namespace slipline::workbench
