#include <algorithm>
#include <numbers>

#include <gtest/gtest.h>

#include <slipline/triangulation/fan_mesh.hpp>
#include <slipline/triangulation/ladder.hpp>
#include <slipline/triangulation/overlap.hpp>
#include <slipline/triangulation/refine.hpp>

namespace slipline {
namespace {

constexpr double level = -0.5;

Polygon notched_outline(double size, double band) {
  return {
      {-size, 0},           {-size, level}, {-size, level - band}, {-size, -size}, {size, -size},
      {size, level - band}, {size, level},  {size, -0.25},         {0, -0.25},     {0, 0}};
}

/// A notched box with a band across it, and a fan at the notch's inner corner.
Sketch notched(double size, double band = 0.25) {
  const Polygon outline = notched_outline(size, band);
  Sketch sketch{sides_of(outline),
                [outline](Point point) { return contains(outline, point); },
                {{{0, -0.25}, 0.125, 1, std::numbers::pi / 12}}};
  for (const double y : {level, level - band}) sketch.lines.push_back({{-size, y}, {size, y}});
  return sketch;
}

void expect_to_fill(const Triangulation& mesh, double band = 0.25) {
  double area = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    ASSERT_GT(mesh.area(t), 0);
    area += mesh.area(t);
    const auto [a, b, c] = mesh.corners(t);
    const auto [low, high] = std::minmax({a.y, b.y, c.y});
    for (const double y : {level, level - band}) EXPECT_FALSE(low < y && high > y);
  }
  EXPECT_NEAR(area / signed_area(notched_outline(8, band)), 1, 1e-12);
  // Euler's formula fails if a point hangs on a neighbour's side.
  EXPECT_EQ(std::ssize(mesh.points) - std::ssize(edges_of(mesh)) + mesh.size(), 1);
}

TEST(FanMesh, FillsAnOutlineThatIsNotConvexAndFollowsItsLines) {
  expect_to_fill(fan_mesh(notched(8)));
}

TEST(FanMesh, RadiatesFromTheFan) {
  const Triangulation mesh = fan_mesh(notched(8));
  int touching = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    for (const Point corner : mesh.corners(t)) touching += corner == Point{0, -0.25} ? 1 : 0;
  }
  EXPECT_EQ(touching, 270 / 15);
}

TEST(FanMesh, FarBoundariesAndThinBandsCostFewTriangles) {
  const int size = fan_mesh(notched(8)).size();
  EXPECT_LT(fan_mesh(notched(8000)).size(), 4 * size);
  const Triangulation thin = fan_mesh(notched(8, 1e-6));
  EXPECT_LT(thin.size(), 2 * size);
  expect_to_fill(thin, 1e-6);
}

std::vector<int> lines_followed(const Triangulation& mesh, const std::vector<Segment>& lines) {
  std::vector<int> numbers;
  for (const Edge& edge : edges_of(mesh)) {
    const auto found = std::ranges::find_if(lines, [&](const Segment& line) {
      return line.passes(mesh.points[edge.from], 1e-9) && line.passes(mesh.points[edge.to], 1e-9);
    });
    numbers.push_back(found == lines.end() ? -1 : static_cast<int>(found - lines.begin()));
  }
  return numbers;
}

/// For errors that fall away from the place.
Triangulation refined_near(Point place, Metric shape, const std::vector<Point>& hubs = {}) {
  const Sketch sketch = notched(8);
  Triangulation mesh = fan_mesh(sketch);
  for (int pass = 0; pass < 6; ++pass) {
    Refinement refinement{
        .size = mesh.size() * 3 / 2, .lines = lines_followed(mesh, sketch.lines), .hubs = hubs};
    for (int t = 0; t < mesh.size(); ++t)
      refinement.errors.push_back(mesh.area(t) * std::exp(-2 * norm(mesh.centre(t) - place)) *
                                  shape);
    mesh = refine(mesh, refinement);
    EXPECT_LE(mesh.size(), refinement.size);
    EXPECT_GE(mesh.size(), refinement.size - 1);
  }
  return mesh;
}

TEST(Refine, KeepsTheMeshWholeAndFollowsTheErrorsAndTheirShape) {
  const Point place{3, -3};
  const Triangulation mesh = refined_near(place, {1, 25, 0});
  expect_to_fill(mesh);
  int near = 0;
  Point extent;
  for (int t = 0; t < mesh.size(); ++t) {
    if (norm(mesh.centre(t) - place) > 2) continue;
    ++near;
    Box box;
    for (const Point corner : mesh.corners(t)) box.add(corner);
    extent = extent + Point{box.width(), box.height()};
  }
  EXPECT_GT(near, mesh.size() / 3);
  EXPECT_GT(extent.x, 3 * extent.y);
}

TEST(Refine, KeepsAHubWhereOtherPointsGo) {
  const Triangulation first = fan_mesh(notched(8));
  const Point hub = *std::ranges::find_if(first.points, [](Point point) {
    return std::abs(point.x) < 4 && point.y < -1 && point.y > -4;
  });
  const auto keeps = [&](const std::vector<Point>& hubs) {
    return std::ranges::count(refined_near({3, -3}, Metric::isotropic(1), hubs).points, hub);
  };
  EXPECT_EQ(keeps({}), 0);
  EXPECT_EQ(keeps({hub}), 1);
}

TEST(Refine, CoarsensToTheSizeThatIsAsked) {
  const Triangulation fine = refined_near({3, -3}, Metric::isotropic(1));
  const Triangulation mesh =
      refine(fine, {std::vector(fine.size(), Metric::isotropic(1)), fine.size() / 10,
                    lines_followed(fine, notched(8).lines)});
  expect_to_fill(mesh);
  EXPECT_LE(mesh.size(), fine.size() / 10);
}

TEST(Ladder, LeavesNoPointWithinTheBandAndKeepsItsLevels) {
  const Polygon outline{{0, 0}, {0, -4}, {4, -4}, {4, 0}, {1, 0}};
  Sketch sketch{sides_of(outline),
                [&](Point point) { return contains(outline, point); },
                {{{0, -2}, 0.125, 1, std::numbers::pi / 12}}};
  sketch.lines.insert(sketch.lines.end(),
                      {{{0, -2}, {1, -2}}, {{1, -2}, {1, 0}}, {{0, -1}, {4, -1}}});
  sketch.lines = arrangement(sketch.lines, 1e-9);
  const auto within = [](const Triangulation& mesh) {
    return std::ranges::count_if(
        mesh.points, [](Point p) { return p.x > 1e-9 && p.x < 1 - 1e-9 && p.y > 1e-9 - 2; });
  };
  const Triangulation before = fan_mesh(sketch);
  const Triangulation mesh = with_ladder(before, {{0, -2}, {1, 0}}, 1e-9);
  EXPECT_GT(within(before), 0);
  EXPECT_EQ(within(mesh), 0);
  double area = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    ASSERT_GT(mesh.area(t), 0);
    area += mesh.area(t);
    const auto [a, b, c] = mesh.corners(t);
    EXPECT_FALSE(std::min({a.y, b.y, c.y}) < -1 && std::max({a.y, b.y, c.y}) > -1);
  }
  EXPECT_NEAR(area, 16, 1e-12);
  EXPECT_EQ(std::ssize(mesh.points) - std::ssize(edges_of(mesh)) + mesh.size(), 1);
}

TEST(Overlaps, HoldTheTriangleUnderEveryPointAndFewOthers) {
  const Triangulation old = fan_mesh(notched(8));
  const Triangulation mesh = refined_near({3, -3}, {1, 25, 0});
  const std::vector<std::vector<int>> found = overlaps(mesh, old);
  std::size_t pairs = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    pairs += found[t].size();
    for (const Point corner : mesh.corners(t)) {
      const Point inside = corner + 0.1 * (mesh.centre(t) - corner);
      EXPECT_TRUE(std::ranges::any_of(found[t], [&](int under) {
        const auto [a, b, c] = old.corners(under);
        return std::min({cross(a - inside, b - inside), cross(b - inside, c - inside),
                         cross(c - inside, a - inside)}) > -1e-12;
      }));
    }
  }
  EXPECT_LT(pairs, 4 * found.size());
  const std::vector<std::vector<int>> own = overlaps(old, old);
  for (int t = 0; t < old.size(); ++t) EXPECT_EQ(own[t], std::vector{t});
}

}  // namespace
}  // namespace slipline
