#include <algorithm>

#include <slipline/model/passage.hpp>
#include <slipline/proof/supports/pieces.hpp>

namespace slipline::proof {
namespace {

void add_bare(const Layout& layout, int index, double from, double to, std::vector<Piece>& pieces,
              Findings& findings) {
  const Support& wall = layout.section.supports.all[index];
  if (to - from <= 2 * layout.section.tolerance) return;
  if (wall.kind != Support::Kind::wall)
    return findings.reject("the mesh does not follow a support", point_at(wall, from));
  for (const Segment& span : layout.section.supports.spans_of(index)) {
    const double first = std::max(from, wall.distance_to(span.from));
    const double last = std::min(to, wall.distance_to(span.to));
    if (last - first <= 2 * layout.section.tolerance) continue;
    for (const Segment& part :
         evenly_wet_pieces(layout.section, {point_at(wall, first), point_at(wall, last)})) {
      for (const double side : {-2, 2}) {
        if (layout.terrain.at(layout.terrain.beside(part.at(0.5), part.normal(), side)).kind ==
            Zone::Kind::soil)
          findings.reject("the mesh does not follow a wall", part.at(0.5));
      }
      pieces.push_back({wall.distance_to(part.from), wall.distance_to(part.to), true});
    }
  }
}

}  // namespace

Point value_along(Hull hull, double share) {
  for (; hull.size() > 1; hull.pop_back()) {
    for (std::size_t i = 0; i + 1 < hull.size(); ++i)
      hull[i] = hull[i] + share * (hull[i + 1] - hull[i]);
  }
  return hull.front();
}

std::vector<Piece> pieces_of(const Layout& layout, int support, Findings& findings) {
  const Support& own = layout.section.supports.all[support];
  if (!own.line) return {};
  std::vector<Piece> sides;
  for (int t = 0; t < std::ssize(layout.triangles); ++t) {
    for (int k = 0; k < 3; ++k) {
      const Neighbour& neighbour = layout.neighbours[t][k];
      if (neighbour.support != support || neighbour.triangle > t) continue;
      const Segment side = layout.line(t, k);
      if (neighbour.side != Side::inner &&
          (neighbour.side != Side::surface || own.kind != Support::Kind::wall))
        findings.reject("a support lies on the edge of the mesh", side.from);
      const double first = own.distance_to(side.from);
      const double second = own.distance_to(side.to);
      sides.push_back({std::min(first, second), std::max(first, second)});
    }
  }
  std::ranges::sort(sides, {}, &Piece::from);
  std::vector<Piece> pieces;
  double reached = 0;
  for (const Piece& side : sides) {
    if (side.from < reached - 2 * layout.section.tolerance || !(side.length() > 0))
      findings.reject("two sides lie on one part of a support", point_at(own, side.from));
    add_bare(layout, support, reached, side.from, pieces, findings);
    pieces.push_back(side);
    reached = side.to;
  }
  add_bare(layout, support, reached, own.line->length(), pieces, findings);
  if (pieces.empty()) findings.reject("a support is too short to check", own.line->from);
  return pieces;
}

std::pair<std::size_t, bool> place_among(const std::vector<Piece>& pieces, const Support& support,
                                         const Segment& side) {
  const auto found =
      std::ranges::upper_bound(pieces, support.distance_to(side.at(0.5)), {}, &Piece::from);
  return {found - pieces.begin() - 1, dot(side.to - side.from, support.axis()) < 0};
}

Point load_on_wall(const Layout& layout, const Support& wall, const Piece& piece, double share,
                   const Actions& loading) {
  Point load = wall.weight * loading.weight;
  const Segment line{point_at(wall, piece.from), point_at(wall, piece.to)};
  for (const double side : {-1, 1}) {
    if (!piece.is_bare) break;
    const Point outward = side * perpendicular(wall.axis());
    const Spot beside = layout.terrain.at(layout.terrain.beside(line.at(0.5), outward, 2));
    if (beside.kind == Zone::Kind::air)
      load = load - loading.water * beside.water_at(line.at(share)) * outward;
  }
  return load;
}

}  // namespace slipline::proof
