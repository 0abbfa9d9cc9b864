#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/solid/region.hpp>
#include <slipline/tetrahedra/sweep.hpp>
#include <slipline/triangulation/ladder.hpp>

namespace slipline::bounds::solid {
namespace {

// A point this near to a plane, as a share of the footing's breadth, lies in it.
constexpr double in_plane = 1e-10;
// From so many breadths on, a rectangle fails more like a strip than like a circle.
constexpr double like_a_strip = 3;

Problem under_a_central_load(Problem problem) {
  problem.load = {};
  return problem;
}

}  // namespace

Region::Region(const Problem& given_problem, Plan given_plan, double enlargement)
    : problem(given_problem),
      plan(std::move(given_plan)),
      section(under_a_central_load(as_strip(given_problem)), Factor::load, enlargement),
      outline_(walls_through(plan.breadth / 2)),
      far_sides_(walls_through(section.box().high.x)) {
  if (plan.circumscribed > 1 && base_centre().y < 0) {
    // The tangent at one station meets the next at 1 / cos(2π / n) of the radius. Faces that lie in
    // it are square to that station's, and only so can the pressure on the wall change there.
    band_ = plan.breadth / 2 * (1 / std::cos(2 * std::acos(1 / plan.circumscribed)) - 1);
    band_sides_ = walls_through(plan.breadth / 2 + band_);
  }
  if (plan.circumscribed == 1 || roughness(Boundary::wall) > 0) return;
  for (const double y : section.levels()) {
    if (y > base_centre().y) taper = std::min(0.06 * plan.breadth, 0.45 * (y - base_centre().y));
  }
}

Point3 Region::place(Point point, const Station& station) const {
  const double half = plan.breadth / 2;
  const Point3 below = point.y * up;
  if (point.x >= half) return station.edge + (point.x - half) * station.outward + below;
  return station.spine + point.x / half * (station.edge - station.spine) + below;
}

std::vector<Region::Plane> Region::walls_through(double x) const {
  std::vector<Plane> walls;
  for (std::size_t k = 1; k < plan.stations.size(); ++k) {
    const Point3 from = place({x, 0}, plan.stations[k - 1]);
    const Point3 to = place({x, 0}, plan.stations[k]);
    if (from == to) continue;
    const Point3 normal = unit(cross(up, to - from));
    walls.push_back({normal, dot(normal, from)});
  }
  return walls;
}

Domain Region::guiding_section() const {
  Problem guiding = section.problem();
  const Footing& footing = problem.footing.value();
  if (std::max(footing.width, footing.length.value_or(0)) < like_a_strip * plan.breadth)
    guiding.footing.value().shape = Shape::circle;
  // The section folds at the line below the footing's edge.
  const Point edge{plan.breadth / 2, base_centre().y};
  std::vector<Segment> lines = segments_of({edge, {edge.x, section.box().low.y}});
  if (band_ > 0) {
    const Point across{band_, 0};
    lines.push_back({edge, edge + across});
    lines.push_back({edge + across, {edge.x + band_, 0}});
    if (taper > 0) lines.push_back({edge + Point{0, taper}, edge + Point{band_, taper}});
  }
  return Domain(guiding, Factor::load, section.enlargement()).with_lines(lines);
}

Tetrahedra Region::filled(Triangulation triangles) const {
  // A point within the band would tie the pressures on two sides of the wall together.
  if (band_ > 0)
    triangles =
        with_ladder(triangles, {{plan.breadth / 2, base_centre().y}, {plan.breadth / 2 + band_, 0}},
                    in_plane * plan.breadth);
  return swept(triangles,
               {static_cast<int>(plan.stations.size()),
                [&](Point point, int station) { return place(point, plan.stations[station]); },
                [&](Point3 point) { return rank(point); }});
}

// Edges radiate from a rectangle's corners. Round a circle they leave
// each station's wall for the next station, so that the cells through which the real wall runs
// touch no such cells of other sides, and each side can have a pressure of its own.
double Region::rank(Point3 point) const {
  if (problem.footing.value().shape == Shape::circle) {
    const double above = point.y - base_centre().y;
    const double to_edge = std::hypot(beyond_outline(point), above);
    const auto nearest = std::ranges::max_element(
        plan.stations, {}, [&](const Station& station) { return dot(station.outward, point); });
    const double to_wall = std::hypot(beyond_outline(point), std::min(above, 0.0));
    return static_cast<double>(nearest - plan.stations.begin()) +
           (to_wall + 1e-3 * to_edge) / section.box().width() / 4;
  }
  double to_corner = HUGE_VAL;
  for (std::size_t k = 1; k < plan.stations.size(); ++k) {
    if (plan.stations[k].edge == plan.stations[k - 1].edge)
      to_corner = std::min(to_corner, norm(point - base_centre() - plan.stations[k].edge));
  }
  return to_corner;
}

double Region::beyond_outline(Point3 point) const {
  double most = -HUGE_VAL;
  for (const Plane& wall : outline_) most = std::max(most, wall.distance(point));
  return most;
}

Boundary Region::boundary_at(Point3 centre, Point3 normal) const {
  if (normal.y > 0.5) return beyond_outline(centre) < 0 ? Boundary::base : Boundary::surface;
  if (normal.y < -0.5) {
    const bool on_rock = section.kind_of(section.slabs().at(section.box().low)) == Zone::Kind::rock;
    return on_rock ? Boundary::bedrock : Boundary::far_bottom;
  }
  const double slack = in_plane * plan.breadth;
  for (const Point3 mirror : plan.mirrors) {
    if (std::abs(dot(mirror, centre)) < slack && dot(mirror, normal) > 0.999) return Boundary::axis;
  }
  return beyond_outline(centre) < slack ? Boundary::wall : Boundary::far_side;
}

std::vector<Point3> Region::planes_at(Point3 point) const {
  const double slack = in_plane * plan.breadth;
  std::vector<Point3> normals;
  const auto add = [&](const Plane& plane) {
    if (std::abs(plane.distance(point)) < slack) normals.push_back(plane.normal);
  };
  for (const Point3 mirror : plan.mirrors) add({mirror});
  for (const double y : section.levels()) add({up, y});
  add({up, section.box().low.y});
  std::ranges::for_each(far_sides_, add);
  if (beyond_outline(point) < slack && point.y > base_centre().y - slack) {
    add({up, base_centre().y});
    add({up, base_centre().y + taper});
    std::ranges::for_each(outline_, add);
  }
  if (band_ > 0 && beyond_outline(point) < band_ && point.y > base_centre().y - slack) {
    add({up, base_centre().y});
    std::ranges::for_each(band_sides_, add);
  }
  return normals;
}

bool Region::is_outlying(Point3 point) const {
  return section.is_outlying({plan.breadth / 2 + std::max(beyond_outline(point), 0.0), point.y});
}

double Region::unit_power(const Mode& mode) const {
  const Load& load = problem.load;
  const Point lean = lean_of(load);
  return plan.area *
         dot(Point3{lean.x, -1, lean.y}, mode.at({load.eccentricity, 0, load.eccentricity_length}));
}

}  // namespace slipline::bounds::solid
