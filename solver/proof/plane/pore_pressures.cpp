// More pressure never brings soil to yield, and soil never shrinks as it flows. So a stress field
// holds for the flow if it holds for greater pore pressures, and a mechanism if it does for lesser.

#include <slipline/mesh/clip.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/proof/plane/layout.hpp>

namespace slipline::proof {
namespace {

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
  for (auto [part, pressure] : section.heads->patches_in(box)) {
    for (int k = 0; k < 3; ++k) {
      const Point along = triangle[(k + 1) % 3] - triangle[k];
      part = clipped(part, [&](Point point) { return cross(along, point - triangle[k]); });
    }
    if (part.size() < 3) continue;
    uncovered -= signed_area(part);
    // Rounding leaves slivers, which may belong to the other side of a wall.
    if (signed_area(part) <= section.tolerance * perimeter_of(part)) continue;
    for (const Point point : part) {
      if (!(section.without_noise(sign * (pressure(point) - spot.pore_at(point))) <= 0) ||
          !std::isfinite(pressure(point)))
        findings.reject("the pore pressure errs on the wrong side of the flow's", point);
    }
  }
  if (!(std::abs(uncovered) <=
        1e-9 * area(triangle) +
            section.tolerance * perimeter_of({triangle.begin(), triangle.end()})))
    findings.reject("the flow's mesh does not cover the soil once", spot.place);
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
