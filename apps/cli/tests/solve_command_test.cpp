#include <set>

#include <slipline/cli/test_support.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::set<double> distinct(const vtk::Array& array) {
  return {array.values.begin(), array.values.end()};
}

TEST(SolveCommand, PrintsTheAnswerAndItsKind) {
  EXPECT_THAT(run("solve --no-prove", {example("footing.toml")}).out,
              HasSubstr("q_u = 900.880 kPa (stress field only)"));
  expect_refusal(run("solve --c 1 --prove --no-prove"), "not both");
  EXPECT_THAT(run("solve --batch", {example("cases.csv")}).out, testing::Not(HasSubstr("exact")));
  const Json proved = run("solve --json", {example("footing.toml")}).json();
  EXPECT_EQ(proved["proof"], "exact");
  EXPECT_NEAR(proved["q_kinematic"], 900.88, 0.01);
  EXPECT_NEAR(run("solve --json --base smooth", {example("footing.toml")}).json()["q_u"], 711.3205,
              1e-3);
  EXPECT_THAT(run("solve --c 1 --phi 30 --dilation 0").out, HasSubstr("(estimate)"));
  EXPECT_THAT(run("solve --c 1 --gamma 18 --depth 1 --prove").out,
              HasSubstr("(exact), with the soil above the base as a surcharge\n"));
}

TEST(SolveCommand, PrintsNoUnconvergedNumber) {
  expect_refusal(run("solve --c 1 --c-gradient 30 --base smooth --digits 12 --json"),
                 "did not converge to 12 digits", 3);
}

TEST(SolveCommand, ItsFilesReadBack) {
  const Scratch folder;
  ASSERT_EQ(run("solve --prove", {example("footing.toml"), "--out", folder.path()}).status, 0);
  EXPECT_EQ(Json::parse(folder.read("result.json"))["input"]["footing"]["width"], 2);

  const vtk::Dataset field = vtk::from_vtu(folder.read("field.vtu"), "field.vtu");
  EXPECT_THAT(distinct(field.cell_arrays.at("zone")), ElementsAre(0, 1, 2));
  Box box;
  box.add(field.points);
  EXPECT_EQ(box.low.x, -box.high.x);
  EXPECT_NEAR(box.high.x, 6.83, 0.01);
  EXPECT_NEAR(box.low.y, -2.26, 0.01);
  EXPECT_EQ(box.high.y, 0);
  for (std::size_t i = 0; i < field.points.size(); ++i) {
    if (field.points[i].y != 0 || std::abs(field.points[i].x) == 1) continue;
    const bool beside = std::abs(field.points[i].x) > 1;
    const Point velocity = field.point_arrays.at("velocity").vector(i);
    EXPECT_EQ(velocity == (Point{0, -1}), !beside);
    if (beside) {
      EXPECT_NEAR(field.point_arrays.at("stress").stress(i).yy, 10, 1e-9);
    }
  }

  EXPECT_THAT(distinct(vtk::from_vtp(folder.read("sliplines.vtp"), "").cell_arrays.at("family")),
              ElementsAre(0, 1));
  EXPECT_EQ(vtk::from_vtp(folder.read("zones.vtp"), "").cells.size(), 6U);
  EXPECT_THAT(distinct(vtk::from_vtu(folder.read("extension.vtu"), "").cell_arrays.at("part")),
              ElementsAre(0, 1));
  EXPECT_THAT(folder.read("result.vtm"), HasSubstr("name=\"footing\""));
  EXPECT_THAT(folder.read("figure.svg"), HasSubstr("900.880"));
}

}  // namespace
}  // namespace slipline::cli
