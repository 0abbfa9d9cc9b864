#include <algorithm>
#include <cmath>
#include <tuple>

#include <slipline/model/heads.hpp>
#include <slipline/proof/plane/layout.hpp>

namespace slipline::proof {
namespace {

using Kind = Zone::Kind;

Box box_round(const std::vector<Triangle>& triangles) {
  Box box;
  for (const Triangle& triangle : triangles) {
    for (const Point corner : triangle) {
      if (norm(corner) < 1e60) box.add(corner);
    }
  }
  return box;
}

Box with_flow(Box box, const Section& section) {
  if (section.heads) box.add({section.heads->box().low, section.heads->box().high});
  return box;
}

/// Whether the line reaches further into the triangle than `slack`.
bool cuts(const Segment& line, const Triangle& triangle, double slack) {
  double first = 0;
  double last = 1;
  for (int k = 0; k < 3; ++k) {
    const Point along = triangle[(k + 1) % 3] - triangle[k];
    const auto depth = [&](Point point) {
      return cross(along, point - triangle[k]) - slack * (std::abs(along.x) + std::abs(along.y));
    };
    const double from = depth(line.from);
    const double to = depth(line.to);
    if (from <= 0 && to <= 0) return false;
    if (from < 0) first = std::max(first, from / (from - to));
    if (to < 0) last = std::min(last, from / (from - to));
  }
  return first < last;
}

double area_within(const Triangle& triangle, const Box& box) {
  Polygon part(triangle.begin(), triangle.end());
  for (const auto& [inward, start] :
       {std::pair{Point{1, 0}, box.low}, {{0, 1}, box.low}, {{-1, 0}, box.high}}) {
    Polygon kept;
    for (const Segment& side : sides_of(part)) {
      const double from = dot(inward, side.from - start);
      const double to = dot(inward, side.to - start);
      if (from >= 0) kept.push_back(side.from);
      if (from * to < 0) kept.push_back(side.at(from / (from - to)));
    }
    if (kept.size() < 3) return 0;
    part = std::move(kept);
  }
  return signed_area(part);
}

/// Pairs each side with the one that runs the other way between the same points.
void pair_sides(const std::vector<Triangle>& triangles,
                std::vector<std::array<Neighbour, 3>>& neighbours, Findings& findings) {
  struct Entry {
    std::tuple<double, double, double, double> ends;
    bool reversed;
    int triangle;
    int index;
  };
  std::vector<Entry> entries;
  entries.reserve(3 * triangles.size());
  for (int t = 0; t < std::ssize(triangles); ++t) {
    for (int k = 0; k < 3; ++k) {
      Point a = triangles[t][k];
      Point b = triangles[t][(k + 1) % 3];
      const bool reversed = std::tie(b.x, b.y) < std::tie(a.x, a.y);
      if (reversed) std::swap(a, b);
      entries.push_back({{a.x, a.y, b.x, b.y}, reversed, t, k});
    }
  }
  std::sort(entries.begin(), entries.end(),
            [](const Entry& a, const Entry& b) { return a.ends < b.ends; });
  for (std::size_t i = 1; i < entries.size(); ++i) {
    const Entry& a = entries[i - 1];
    const Entry& b = entries[i];
    if (a.ends != b.ends) continue;
    if (a.reversed == b.reversed || neighbours[a.triangle][a.index].triangle >= 0) {
      findings.reject("triangles overlap", triangles[a.triangle][a.index]);
    }
    neighbours[a.triangle][a.index] = {Side::inner, b.triangle, b.index};
    neighbours[b.triangle][b.index] = {Side::inner, a.triangle, a.index};
  }
}

}  // namespace

Layout::Layout(const Problem& problem, double divisor, std::vector<Triangle> given_triangles,
               Findings& findings)
    : section(problem),
      triangles(std::move(given_triangles)),
      box(box_round(triangles)),
      remoteness(problem, section),
      terrain(section, divisor, with_flow(box, section)),
      neighbours(triangles.size()),
      round_(is_round(problem)) {
  for (const Triangle& triangle : triangles) {
    if (!(area(triangle) > 0 && std::isfinite(area(triangle)))) {
      findings.reject("a triangle is flat or inside out", triangle[0]);
      return;
    }
    spots.push_back(terrain.at((triangle[0] + triangle[1] + triangle[2]) / 3));
  }
  read_setting(problem, findings);
  pair_sides(triangles, neighbours, findings);
  find_supports(findings);
  for (int t = 0; t < std::ssize(triangles); ++t) {
    for (int k = 0; k < 3; ++k) {
      if (neighbours[t][k].triangle < 0) read_side(t, k, findings);
    }
  }
  for (int t = 0; t < std::ssize(triangles); ++t) {
    if (spots[t].kind != Kind::soil) findings.reject("a triangle leaves the soil", spots[t].place);
    if (std::ranges::any_of(terrain.changes, [&](const Segment& line) {
          return cuts(line, triangles[t], section.tolerance);
        }))
      findings.reject("a triangle crosses a change of soil", spots[t].place);
  }
  if (findings.verdict().valid() && !fills_the_soil())
    findings.reject("the mesh does not fill the ground", {});
}

void Layout::read_setting(const Problem& problem, Findings& findings) const {
  if (problem.ground.seepage && !section.heads) findings.reject("the field lacks its flow", {});
  for (const InputError& fault : section.supports.faults) findings.reject(fault.what(), {});
  if (!problem.crack) return;
  const Support* crack = section.supports.crack();
  if (crack == nullptr) return findings.reject("the field lacks the place of its crack", {});
  const auto [from, to] = crack_range(*problem.crack, section);
  const Point top = crack->whole.from;
  if (std::max(from - top.x, top.x - to) > 2 * drawing_tolerance * section.length)
    findings.reject("the crack lies outside its range", top);
}

void Layout::find_supports(Findings& findings) {
  for (int index = 0; index < std::ssize(section.supports.all); ++index) {
    const std::optional<Segment>& course = section.supports.all[index].line;
    for (int t = 0; course && t < std::ssize(triangles); ++t) {
      if (cuts(*course, triangles[t], section.tolerance))
        findings.reject("a triangle crosses a support or a crack", spots[t].place);
      for (int k = 0; k < 3; ++k) {
        if (course->covers(line(t, k), section.tolerance)) neighbours[t][k].support = index;
      }
    }
  }
}

// What is there may be thinner than the first step.
Layout::Outside Layout::outside_at(Point point, Point normal) const {
  Spot spot;
  for (int step = 0; step < 5; ++step) {
    spot = terrain.at(terrain.beside(point, normal, std::pow(8, -step)));
    if (spot.kind != Kind::soil) break;
  }
  return {spot, spot.kind == Kind::air && normal.y > 0 ? terrain.burden_on(spot.place) : Burden{}};
}

void Layout::read_side(int triangle, int side, Findings& findings) {
  const Segment whole = line(triangle, side);
  const auto [a, b] = whole;
  Neighbour& neighbour = neighbours[triangle][side];
  const Box& extent = section.extent;
  if (a.x == b.x && a.x == box.low.x && (round_ ? a.x == 0 : a.x < extent.low.x)) {
    neighbour.side = round_ ? Side::axis : Side::left;
    return;
  }
  if (a.x == b.x && a.x == box.high.x && a.x > extent.high.x) {
    neighbour.side = Side::right;
    return;
  }
  Outside outside = outside_at(whole.at(0.5), whole.normal());
  // Rounding may blunt the tip of a very sharp wedge.
  if (outside.spot.kind == Kind::soil && whole.length() <= 2 * section.tolerance) outside = {};
  const Kind kind = outside.spot.kind;
  if (kind == Kind::soil && a.y == b.y && a.y == box.low.y && a.y < extent.low.y) {
    neighbour.side = Side::bottom;
    return;
  }
  if (kind == Kind::soil)
    return findings.reject("the mesh ends away from the ground's boundary", a);
  std::vector<double> shares{0, 1};
  // A side may lie √2 tolerances off the boundary, and must still see all its corners.
  for (const Point corner : terrain.corners) {
    if (whole.passes(corner, 4 * section.tolerance)) shares.push_back(whole.share_nearest(corner));
  }
  std::ranges::sort(shares);
  for (std::size_t i = 1; i < shares.size(); ++i) {
    if ((shares[i] - shares[i - 1]) * whole.length() <= 4 * section.tolerance) continue;
    const Point middle = whole.at((shares[i - 1] + shares[i]) / 2);
    const auto [spot, burden] = outside_at(middle, whole.normal());
    if (spot.kind != kind || (kind == Kind::body && spot.zone != outside.spot.zone) ||
        burden != outside.burden ||
        (kind == Kind::air &&
         section.without_noise(spot.water - outside.spot.water_at(spot.place)) != 0))
      findings.reject("the mesh ends away from the ground's boundary, or passes a change of it",
                      middle);
  }
  neighbour.side = kind == Kind::rock   ? Side::rock
                   : kind == Kind::body ? Side::body
                                        : Side::surface;
  neighbour.outside = static_cast<int>(outsides.size());
  outsides.push_back(outside);
}

// With every free side on the boundary, the triangles cover each part of the soil a whole number of
// times. Where they end on no far side, all the soil beyond counts too. A pocket of soil could hide
// in the rounding of a vast mesh, so the area near the drawing is compared by itself.
bool Layout::fills_the_soil() const {
  const Point margin{section.length, section.length};
  Box near{section.extent.low - margin, section.extent.high + margin};
  Box region = box;
  region.add({near.low, near.high});
  region.low.y = std::min(region.low.y, terrain.levels_at(region.low.x).back() - section.length);
  if (round_) region.low.x = 0;
  for (const auto& sides : neighbours) {
    for (const Neighbour& neighbour : sides) {
      if (neighbour.side == Side::left) region.low.x = box.low.x;
      if (neighbour.side == Side::right) region.high.x = box.high.x;
      if (neighbour.side == Side::bottom) region.low.y = box.low.y;
    }
  }
  near.low = {std::max(near.low.x, region.low.x), std::max(near.low.y, region.low.y)};
  near.high.x = std::min(near.high.x, region.high.x);
  const auto fills = [&](const Box& part) {
    double covered = 0;
    double perimeter = 0;
    for (int t = 0; t < std::ssize(triangles); ++t) {
      const double inside = &part == &region ? area(triangles[t]) : area_within(triangles[t], part);
      covered += inside;
      for (int k = 0; k < 3 && inside > 0; ++k) {
        if (neighbours[t][k].side != Side::inner)
          perimeter += std::min(line(t, k).length(), norm(part.high - part.low));
      }
    }
    return covered > 0 &&
           std::abs(covered - terrain.soil_area(part.low.x, part.high.x, part.low.y)) <=
               section.tolerance * perimeter + 1e-11 * covered;
  };
  return fills(region) && fills(near);
}

int Layout::body_at(int triangle, int side) const {
  const Neighbour& neighbour = neighbours[triangle][side];
  return neighbour.side == Side::body ? section.body_of(outsides[neighbour.outside].spot.zone) : -1;
}

Point Layout::push_on(int triangle, int side, double share, const Actions& loading) const {
  const Neighbour& neighbour = neighbours[triangle][side];
  const Spot& own = spots[triangle];
  const Segment whole = line(triangle, side);
  const auto step = [&](Point end) {
    double beyond = own.pore_at(end);
    if (neighbour.side == Side::inner) beyond = spots[neighbour.triangle].pore_at(end);
    if (neighbour.side == Side::surface) beyond = outsides[neighbour.outside].spot.water_at(end);
    if (neighbour.side == Side::body && !section.bodies[body_at(triangle, side)].is_footing())
      beyond = own.water_at(end);
    if (neighbour.side == Side::body && own.flows) beyond = 0;
    return section.without_noise(beyond - own.pore_at(end));
  };
  const double water = (1 - share) * step(whole.from) + share * step(whole.to);
  if (water == 0 && neighbour.side != Side::surface) return {};
  const Point n = whole.normal();
  return loading.water * water * n - (neighbour.side == Side::surface
                                          ? n.y * loading.on(outsides[neighbour.outside].burden)
                                          : Point{});
}

}  // namespace slipline::proof
