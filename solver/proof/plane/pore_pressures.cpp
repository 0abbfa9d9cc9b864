// More pressure never brings soil to yield, and soil never shrinks as it flows. So a stress field
// holds for the flow if it holds for greater pore pressures, and a mechanism if it does for lesser.

#include <slipline/mesh/clip.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/proof/plane/layout.hpp>

namespace slipline::proof {
namespace {

// A triangle's own pressure may lie beyond those of the flow in it by so many times their spread. A
// vast one would turn the errors that are allowed into work.
constexpr double spreads_allowed = 10;
// The most of a thin triangle that slivers may leave unchecked.
constexpr double unchecked_share = 0.01;

double perimeter_of(const Polygon& polygon) {
  double sum = 0;
  for (const Segment& side : sides_of(polygon)) sum += side.length();
  return sum;
}

/// Both pressures are linear where a patch overlaps the triangle, so the corners of that decide.
void compare(const Section& section, const Triangle& triangle, const Spot& spot, double sign,
             Findings& findings) {
  Box box;
  for (const Point corner : triangle) box.add(corner);
  double uncovered = area(triangle);
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  for (auto [part, pressure] : section.heads->patches_in(box)) {
    for (int k = 0; k < 3; ++k) {
      const Point along = triangle[(k + 1) % 3] - triangle[k];
      part = clipped(part, [&](Point point) { return cross(along, point - triangle[k]); });
    }
    if (part.size() < 3) continue;
    for (const Point point : part) {
      least = std::min(least, pressure(point));
      most = std::max(most, pressure(point));
    }
    // Rounding leaves slivers, which may belong to the other side of a wall.
    if (signed_area(part) <= section.tolerance * perimeter_of(part)) continue;
    uncovered -= signed_area(part);
    for (const Point point : part) {
      if (!(section.without_noise(sign * (pressure(point) - spot.pore_at(point))) <= 0) ||
          !std::isfinite(pressure(point)))
        findings.reject("the pore pressure errs on the wrong side of the flow's", point);
    }
  }
  const double slivers = 4 * section.tolerance * perimeter_of({triangle.begin(), triangle.end()});
  if (!(std::abs(uncovered) <=
        1e-9 * area(triangle) + std::min(slivers, unchecked_share * area(triangle))))
    findings.reject("the flow's mesh does not cover the soil once", spot.place);
  const double reach =
      spreads_allowed * (most - least) + water_unit_weight * norm(box.high - box.low);
  for (const Point corner : triangle) {
    if (!(spot.pore_at(corner) >= least - reach && spot.pore_at(corner) <= most + reach))
      findings.reject("the pore pressure is far from the flow's", corner);
  }
}

}  // namespace

void Layout::take_pore_pressures(const std::vector<PorePressures>& pores, double sign,
                                 Findings& findings) {
  if (!section.heads) return;
  const Box& flow = section.heads->box();
  for (int t = 0; t < std::ssize(triangles); ++t) {
    Spot& spot = spots[t];
    for (const Neighbour& neighbour : neighbours[t]) {
      if ((neighbour.side == Side::left && box.low.x > flow.low.x) ||
          (neighbour.side == Side::right && box.high.x < flow.high.x) ||
          (neighbour.side == Side::bottom && box.low.y > flow.low.y))
        findings.reject("the mesh ends within the flow", spot.place);
    }
    if (!spot.flows) continue;
    const PorePressures& own = pores[t];
    if (!own || !std::isfinite((*own)[0] + (*own)[1] + (*own)[2]))
      return findings.reject("a triangle lacks its pore pressures", spot.place);
    const Linear pore = Linear::through(triangles[t], *own);
    spot.pore = pore(spot.place);
    spot.pore_slope = pore.gradient;
    compare(section, triangles[t], spot, sign, findings);
  }
}

}  // namespace slipline::proof
