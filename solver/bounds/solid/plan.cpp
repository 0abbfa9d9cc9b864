#include <algorithm>
#include <cmath>

#include <slipline/model/angle.hpp>
#include <slipline/solid/plan.hpp>

namespace slipline::bounds::solid {
namespace {

/// The level unit vector at an angle from +x towards +z, exact along the axes and diagonals.
Point3 towards(double angle) {
  const auto exact = [](double value) {
    for (const double round : {0.0, std::sqrt(0.5), 1.0}) {
      if (std::abs(std::abs(value) - round) < 1e-14) return std::copysign(round, value) + 0.0;
    }
    return value;
  };
  return {exact(std::cos(angle)), 0, exact(std::sin(angle))};
}

/// The angles of the part of the plan that is solved.
struct Wedge {
  double from = 0;
  double width = 2 * pi;
};

Wedge smallest_wedge(const Problem& problem, int sides, int most_mirrors) {
  const Footing& footing = problem.footing.value();
  const auto [inclination, e_x, e_z, inclination_z] = problem.load;
  const bool round = footing.shape == Shape::circle;
  const bool square = !round && footing.length.value_or(footing.width) == footing.width;
  if (most_mirrors == 0) return {};
  if (inclination_z != 0) return inclination == 0 && e_x == 0 ? Wedge{pi / 2, pi} : Wedge{};
  if (inclination == 0 && e_x == 0 && e_z == 0 && most_mirrors > 1)
    return {0, round ? 2 * pi / sides : square ? pi / 4 : pi / 2};
  if (e_z == 0) return {0, pi};
  if (inclination == 0 && (round || e_x == 0 || (square && std::abs(e_x) == std::abs(e_z))))
    return {std::atan2(e_z, e_x), pi};
  return {};
}

/// From the middle of the side x = a to just before that of the side z = b, turning at the corner.
std::vector<Station> quarter(double a, double b, const Spacing& spacing) {
  const double half = std::min(a, b);
  const Point3 corner{a, 0, b};
  const Point3 spine_end{a - half, 0, b - half};
  // The ground behaves as under a strip a few widths from the corner.
  const auto along_side = [&](double length, Point3 back, Point3 outward) {
    std::vector<Station> stations;
    const auto add = [&](double distance) {
      stations.push_back(
          {spine_end + std::max(distance - half, 0.0) * back, corner + distance * back, outward});
    };
    for (double distance = spacing.first * half; distance < 0.7 * length; distance *= spacing.ratio)
      add(distance);
    add(length);
    return stations;
  };
  std::vector<Station> stations = along_side(b, {0, 0, -1}, {1, 0, 0});
  std::ranges::reverse(stations);
  for (int k = 0; k <= spacing.turns; ++k)
    stations.push_back({spine_end, corner, towards(k * pi / 2 / spacing.turns)});
  for (const Station& station : along_side(a, {-1, 0, 0}, {0, 0, 1})) stations.push_back(station);
  return stations;
}

std::vector<Station> round_a_rectangle(double a, double b, const Spacing& spacing,
                                       const Wedge& wedge) {
  std::vector<Station> all;
  for (int k = 0; k < 4; ++k) {
    std::vector<Station> part = quarter(a, b, spacing);
    if (k % 2 == 1) std::ranges::reverse(part);
    part.pop_back();
    const auto image = [&](Point3 p) {
      return Point3{k == 1 || k == 2 ? -p.x : p.x, 0, k >= 2 ? -p.z : p.z};
    };
    for (const auto& [spine, edge, outward] : part)
      all.push_back({image(spine), image(edge), image(outward)});
  }
  const auto station_at = [&](double angle) {
    const Point3 ray = towards(angle);
    return std::ranges::max_element(all, {}, [&](const Station& station) {
      return dot(unit(station.edge), ray) + dot(station.outward, ray);
    });
  };
  std::rotate(all.begin(), station_at(wedge.from), all.end());
  if (wedge.width < 2 * pi) {
    all.erase(station_at(wedge.from + wedge.width) + 1, all.end());
  } else {
    all.push_back(all.front());
  }
  return all;
}

std::vector<Station> round_a_circle(double radius, int sides, const Wedge& wedge) {
  std::vector<Station> stations;
  for (int k = 0; k <= std::lround(sides * wedge.width / (2 * pi)); ++k) {
    const Point3 outward = towards(wedge.from + k % sides * 2 * pi / sides);
    stations.push_back({{}, radius * outward, outward});
  }
  return stations;
}

}  // namespace

Plan::Plan(const Problem& problem, Spacing spacing, int most_mirrors) {
  const int sides = spacing.sides;
  const Footing& footing = problem.footing.value();
  const double length = footing.length.value_or(footing.width);
  const Wedge wedge = smallest_wedge(problem, sides, most_mirrors);
  breadth = std::min(footing.width, length);
  share = wedge.width / (2 * pi);
  area = footing.width * length * share;
  if (footing.shape == Shape::circle) {
    area *= pi / 4;
    const double step = 2 * pi / sides;
    if (!spacing.replaces_circle) circumscribed = 1 / std::cos(step / 2);
    const double stretch = spacing.replaces_circle ? std::sqrt(step / std::sin(step)) : 1;
    stations = round_a_circle(stretch * breadth / 2, sides, wedge);
  } else {
    stations = round_a_rectangle(footing.width / 2, length / 2, spacing, wedge);
  }

  if (wedge.width < 2 * pi) mirrors.push_back(towards(wedge.from - pi / 2));
  if (wedge.width < pi) mirrors.push_back(towards(wedge.from + wedge.width + pi / 2));
  modes.push_back({up});
  // A smooth base alone has no hold on a level motion.
  const bool grips = footing.roughness > 0 || footing.depth > 0;
  const auto add_modes_in_plane = [&](double angle) {
    modes.push_back({{}, towards(angle + pi / 2) / breadth});
    if (grips) modes.push_back({towards(angle)});
  };
  if (mirrors.size() < 2) add_modes_in_plane(wedge.from);
  if (mirrors.empty()) add_modes_in_plane(pi / 2);
  if (mirrors.empty() && grips) modes.push_back({{}, up / breadth});
}

}  // namespace slipline::bounds::solid
