#include <algorithm>
#include <random>

#include <gtest/gtest.h>

#include <slipline/tetrahedra/remesh.hpp>
#include <slipline/tetrahedra/sweep.hpp>

namespace slipline {
namespace {

const Triangulation square{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {{0, 1, 2}, {0, 2, 3}}};

void expect_fills(const Tetrahedra& mesh, double whole, double skin) {
  for (int cell = 0; cell < mesh.size(); ++cell) {
    EXPECT_GT(volume(mesh.corners(cell)), 0);
    whole -= volume(mesh.corners(cell));
  }
  for (const Face& face : faces_of(mesh)) {
    const auto [a, b, c] = face.points;
    if (face.on_boundary())
      skin -= norm(cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a])) / 2;
  }
  EXPECT_NEAR(whole, 0, 1e-12);
  EXPECT_NEAR(skin, 0, 1e-12);
}

Tetrahedra cube() {
  return swept(square, {3,
                        [](Point p, int k) {
                          return Point3{p.x, p.y, k / 2.0};
                        },
                        [](Point3 p) { return norm(p); }});
}

std::vector<Point3> sides_of_cube(Point3 p) {
  std::vector<Point3> normals;
  for (const Point3 axis : {Point3{1, 0, 0}, Point3{0, 1, 0}, Point3{0, 0, 1}}) {
    if (dot(axis, p) == 0 || dot(axis, p) == 1) normals.push_back(axis);
  }
  return normals;
}

TEST(Sweep, PrismsThatMeetOnAnAxisAndCloseARingLeaveNoGap) {
  const std::array<Point, 4> rays{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  std::mt19937 random(3);
  for (int trial = 0; trial < 20; ++trial) {
    const Point3 first{random() % 9 - 4.0, random() % 9 - 4.0, random() % 9 - 4.0};
    const auto place = [&](Point p, int k) {
      return Point3{p.x * rays[k % 4].x, p.y, p.x * rays[k % 4].y};
    };
    expect_fills(swept(square, {5, place, [&](Point3 p) { return norm(p - first); }}), 2,
                 4 + 4 * std::sqrt(2));
  }
}

TEST(Remesh, HalvesTheLongestEdgeInTheMetricWhereTheErrorIs) {
  const Tetrahedra mesh = cube();
  for (const Point3 axis : {Point3{1, 0, 0}, Point3{0, 1, 0}}) {
    for (const int worst : {0, mesh.size() - 1}) {
      std::vector<double> errors(mesh.size());
      errors[worst] = 1;
      Remeshing remeshing{errors, std::vector(mesh.size(), Tensor::dyad(axis, axis)),
                          mesh.size() + 1, sides_of_cube};
      const Point3 added = remeshed(mesh, remeshing).points.back();
      EXPECT_EQ(dot(added, axis), 0.5);
      EXPECT_LT(std::abs(added.z - mesh.centre(worst).z), 0.5);
      remeshing.size = 100;
      expect_fills(remeshed(mesh, remeshing), 1, 6);
    }
  }
}

TEST(Remesh, ThinsWhereThereIsNoErrorAndKeepsTheShape) {
  const auto uniform = [](const Tetrahedra& mesh, double error, int size, double negligible) {
    return remeshed(
        mesh, {std::vector(mesh.size(), error), std::vector(mesh.size(), Tensor::isotropic(1)),
               size, sides_of_cube, negligible, 3});
  };
  const Tetrahedra fine = uniform(cube(), 1, 400, 0);
  const Tetrahedra thinned = uniform(fine, 0, 1, 1);
  expect_fills(thinned, 1, 6);
  EXPECT_LT(thinned.size(), fine.size() / 2);
  EXPECT_EQ(uniform(fine, 2, 1, 1).size(), fine.size());

  const std::vector<int> found = holders(fine, thinned);
  for (int cell = 0; cell < fine.size(); ++cell) {
    for (int k = 0; k < 4; ++k) {
      Corners part = thinned.corners(found[cell]);
      part[k] = fine.centre(cell);
      EXPECT_GT(volume(part), -1e-15);
    }
  }
}

}  // namespace
}  // namespace slipline
