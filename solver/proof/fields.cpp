#include <slipline/proof/fields.hpp>
#include <slipline/proof/solid_fields.hpp>

namespace slipline::proof {

std::vector<std::array<int, 3>> triangle_nodes(int degree) {
  std::vector<std::array<int, 3>> nodes;
  for (int inset = 0; 3 * inset <= degree; ++inset) {
    const int steps = degree - 3 * inset;
    const auto add = [&](int side, int step) {
      std::array<int, 3>& node = nodes.emplace_back(std::array{inset, inset, inset});
      node[side] += steps - step;
      node[(side + 1) % 3] += step;
    };
    for (int corner = 0; corner < (steps > 0 ? 3 : 1); ++corner) add(corner, 0);
    for (int side = 0; side < 3; ++side) {
      for (int step = 1; step < steps; ++step) add(side, step);
    }
  }
  return nodes;
}

std::vector<std::array<int, 4>> tetrahedron_nodes(int degree) {
  constexpr std::array<std::array<int, 2>, 6> edges{
      {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}};
  constexpr std::array<std::array<int, 3>, 4> faces{{{0, 1, 3}, {2, 3, 1}, {0, 3, 2}, {0, 2, 1}}};
  std::vector<std::array<int, 4>> nodes;
  for (int inset = 0; 4 * inset <= degree; ++inset) {
    const int steps = degree - 4 * inset;
    const auto add = [&]() -> auto& {
      return nodes.emplace_back(std::array{inset, inset, inset, inset});
    };
    for (int corner = 0; corner < (steps > 0 ? 4 : 1); ++corner) add()[corner] += steps;
    for (const auto& [from, to] : edges) {
      for (int step = 1; step < steps; ++step) {
        add()[from] += steps - step;
        nodes.back()[to] += step;
      }
    }
    for (const auto& face : faces) {
      for (const auto& inner : triangle_nodes(steps - 3)) {
        add();
        for (int k = 0; k < 3; ++k) nodes.back()[face[k]] += inner[k] + 1;
      }
    }
  }
  return nodes;
}

std::vector<Point> node_places(const std::array<Point, 3>& corners, int degree) {
  const auto& [a, b, c] = corners;
  std::vector<Point> places;
  for (const auto& [i, j, k] : triangle_nodes(degree))
    places.push_back(1.0 * i / degree * a + 1.0 * j / degree * b + 1.0 * k / degree * c);
  return places;
}

Setting setting_of(const Problem& problem) {
  return {problem.ground.heads, problem.crack ? problem.crack->at : std::nullopt};
}

Problem in_setting(Problem problem, const Setting& setting) {
  if (problem.ground.seepage && setting.heads) problem.ground.heads = setting.heads;
  if (problem.crack && setting.crack) problem.crack->at = setting.crack;
  return problem;
}

int degree_with(std::size_t nodes) {
  std::size_t degree = 1;
  while ((degree + 1) * (degree + 2) < 2 * nodes) ++degree;
  return (degree + 1) * (degree + 2) == 2 * nodes ? static_cast<int>(degree) : 0;
}

}  // namespace slipline::proof
