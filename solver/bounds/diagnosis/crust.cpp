#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/diagnosis/crust.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/slabs.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {
namespace {

// As shares of the depth: the bumps that the bottom ignores, and how near to the surface and how
// far from it the bottom's corners may lie.
constexpr double ignored_bump = 0.25;
constexpr double least_cover = 0.7;
constexpr double longest_mitre = 2;

double distance_from(const Polyline& line, Point point) {
  double least = HUGE_VAL;
  for (std::size_t i = 1; i < line.size(); ++i)
    least = std::min(least, Segment{line[i - 1], line[i]}.distance(point));
  return least;
}

/// The stretches in which soil lies under the open sky, with their upright steps. The level ends
/// are cut off at `margin` from the drawing.
std::vector<Polyline> bare_stretches(const Section& section, double margin) {
  const Slabs slabs(section);
  std::vector<Polyline> stretches;
  bool was_bare = false;
  double last_top = HUGE_VAL;
  for (std::size_t i = 0; i < slabs.stacks.size(); ++i) {
    const double left = i > 0 ? slabs.stations[i - 1] : slabs.stations.front() - margin;
    const double right = i < slabs.stations.size() ? slabs.stations[i] : left + margin;
    const Trapezoid& top = *std::ranges::find(slabs.stacks[i], false, &Trapezoid::is_open);
    const Point first{left, top.top_at(left)};
    const bool is_bare = section.zones[top.zone].kind == Zone::Kind::soil;
    const bool is_walled =
        was_bare && std::ranges::any_of(section.supports.all, [&](const Support& one) {
          return one.kind == Support::Kind::wall && !one.is_plate &&
                 one.whole.passes({left, (last_top + first.y) / 2}, section.tolerance) &&
                 one.whole.from.x == one.whole.to.x;
        });
    if (is_walled) was_bare = false;
    if (is_bare && !was_bare)
      stretches.push_back({{left, is_walled ? first.y : std::min(last_top, first.y)}});
    if (is_bare || (was_bare && first.y < last_top)) stretches.back().push_back(first);
    last_top = top.top_at(right);
    if (is_bare) stretches.back().push_back({right, last_top});
    was_bare = is_bare;
  }
  return stretches;
}

/// The stretch moved into the ground. It ends beneath its own ends, so that it stays out of the
/// soil behind a wall.
Polyline bottom_under(const Polyline& stretch, double depth) {
  const Polyline line = simplified(stretch, ignored_bump * depth);
  const std::vector<Segment> pieces = segments_of(line);
  Polyline bottom{line.front() - Point{0, depth}};
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Point before = pieces[i > 0 ? i - 1 : 0].normal();
    const Point after = pieces[std::min(i, pieces.size() - 1)].normal();
    const Point inward = norm(before + after) > 0 ? unit(before + after) : Point{0, -1};
    const Point corner = line[i] + depth / std::max(dot(inward, after), 1 / longest_mitre) * inward;
    if (distance_from(line, corner) < least_cover * depth) continue;
    bottom.push_back({std::clamp(corner.x, bottom.back().x, line.back().x), corner.y});
  }
  bottom.push_back(line.back() - Point{0, depth});
  return simplified(bottom, ignored_bump * depth / 4);
}

/// Part of one soil between two lines, as it is traced from left to right.
struct Band {
  int zone = 0;
  Polyline top;
  Polyline bottom;

  [[nodiscard]] bool leads_to(const Band& next, double tolerance) const {
    return zone == next.zone && top.back().x == next.top.front().x &&
           std::min(top.back().y, next.top.front().y) >
               std::max(bottom.back().y, next.bottom.front().y) + tolerance;
  }
};

/// The bands of `section` that lie in the zones of `marked` from `first` on, in one slab.
std::vector<Band> bands_in(const Section& section, const Section& marked, int first,
                           const Slabs::Stack& stack, double left, double right) {
  std::vector<Band> bands;
  const auto edge = [&](const Trapezoid& cell) {
    return Polyline{{left, cell.top_at(left)}, {right, cell.top_at(right)}};
  };
  const double middle = (left + right) / 2;
  for (std::size_t k = 1; k + 1 < stack.size(); ++k) {
    if (stack[k].zone < first || marked.body_of(stack[k].zone) >= 0) continue;
    const int zone =
        section.zone_at({middle, (stack[k].top_at(middle) + stack[k + 1].top_at(middle)) / 2});
    if (bands.empty() || bands.back().zone != zone || bands.back().bottom != edge(stack[k]))
      bands.push_back({zone, edge(stack[k])});
    bands.back().bottom = edge(stack[k + 1]);
  }
  return bands;
}

// All that lies over the bottoms is drawn as regions, so that the slabs are cut along them.
std::vector<Band> bands_of(Problem problem, const Section& section, const Crust& crust) {
  const double sky = section.extent.high.y + crust.depth;
  for (Polygon outline : crust.bottoms) {
    outline.insert(outline.end(), {{outline.back().x, sky}, {outline.front().x, sky}});
    problem.ground.regions.push_back({.outline = std::move(outline), .rigid = true});
  }
  const Section marked(problem);
  const Slabs slabs(marked);
  std::vector<Band> bands;
  for (std::size_t i = 1; i < slabs.stations.size(); ++i) {
    for (const Band& piece : bands_in(section, marked, -section.body_of(0), slabs.stacks[i],
                                      slabs.stations[i - 1], slabs.stations[i])) {
      const auto open = std::ranges::find_if(
          bands, [&](const Band& band) { return band.leads_to(piece, section.tolerance); });
      Band& band = open != bands.end() ? *open : bands.emplace_back(Band{piece.zone});
      band.top.insert(band.top.end(), piece.top.begin(), piece.top.end());
      band.bottom.insert(band.bottom.end(), piece.bottom.begin(), piece.bottom.end());
    }
  }
  return bands;
}

}  // namespace

Crust crust_of(const Problem& problem, double depth) {
  const Section section(problem);
  Crust crust{depth};
  for (const Polyline& stretch : bare_stretches(section, section.length / 2 + depth)) {
    if (stretch.back().x - stretch.front().x > ignored_bump * depth)
      crust.bottoms.push_back(bottom_under(stretch, depth));
  }
  return crust;
}

bool keeps_its_depth(const Problem& problem, const Crust& crust) {
  const Section section(problem);
  const std::vector<Polyline> stretches = bare_stretches(section, section.length + crust.depth);
  const auto is_near = [&](Point point) {
    return std::ranges::any_of(stretches, [&](const Polyline& stretch) {
      return distance_from(stretch, point) <= (longest_mitre + 2 * ignored_bump) * crust.depth;
    });
  };
  return std::ranges::all_of(crust.bottoms, [&](const Polyline& bottom) {
    return std::ranges::all_of(bottom, is_near) &&
           std::ranges::all_of(segments_of(bottom),
                               [&](const Segment& piece) { return is_near(piece.at(0.5)); });
  });
}

Problem with_crust(const Problem& problem, const Crust& crust) {
  constexpr double steepest_crust = 59;  // degrees, within what a soil may have
  const Section section(problem);
  Problem crusted = problem;
  for (const Band& band : bands_of(problem, section, crust)) {
    const Zone& zone = section.zones[band.zone];
    Polygon outline = simplified(band.bottom, section.tolerance);
    const Polyline top = simplified(band.top, section.tolerance);
    outline.insert(outline.end(), top.rbegin(), top.rend());
    Soil soil = zone.soil;
    soil.c += soil.c_gradient * std::max(zone.top - std::ranges::max(top, {}, &Point::y).y, 0.0);
    const bool is_sliver =
        signed_area(outline) < drawing_tolerance * section.length * (top.back().x - top.front().x);
    const std::optional<StrengthCurve> curve = curve_of(soil);
    const double own_cohesion = curve ? curve->shear_at(0) : soil.c;
    if (zone.kind != Zone::Kind::soil || is_sliver ||
        (own_cohesion >= crust.cohesion && soil.tension))
      continue;
    // A crust bears little stress, so a curve's first tangent stands for it.
    if (curve) {
      const Tangent first =
          curve->tangent(std::min(curve->tangent_at(0).slope, std::tan(radians(steepest_crust))));
      soil = straightened(soil, std::max(first.cohesion(), 0.0), degrees(std::atan(first.slope)));
    }
    soil.c = std::max(soil.c, crust.cohesion);
    soil.tension = true;
    crusted.ground.regions.push_back(
        {.outline = std::move(outline), .soil = soil, .name = "crust"});
  }
  return crusted;
}

double crust_share(const Problem& problem, const Variant& deep) {
  const std::optional<VelocityField>& field = deep.result->velocity;
  if (!field) return 0;
  double shear_work = 0;
  for (const VelocityElement& element : field->elements)
    shear_work +=
        element.dissipation * signed_area({element.corners.begin(), element.corners.end()});
  const double added =
      work_of(with_crust(problem, deep.crust), *field).resistance -
      work_of(with_crust(problem, {deep.crust.depth, 0, deep.crust.bottoms}), *field).resistance;
  return shear_work > 0 ? std::clamp(added / shear_work, 0.0, 1.0) : 0;
}

Problem varied(Problem problem, const Variant& variant) {
  Ground& ground = problem.ground;
  switch (variant.kind) {
    case Variant::Kind::deep:
      return with_crust(problem, variant.crust);
    case Variant::Kind::reversed_earthquake:
      ground.kh = variant.kh;
      ground.kv = variant.kv;
      break;
    case Variant::Kind::without_tension:
      for (Layer& layer : ground.layers) layer.soil.tension = layer.rigid;
      for (Region& region : ground.regions) region.soil.tension = region.rigid || region.is_void;
      break;
  }
  return problem;
}

}  // namespace slipline::bounds
