// The soil passes between nails. Along their row it drags on them, by no more than their bond.

#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {

void add_nail(Frame& frame, int support, Chain& chain) {
  const Support& nail = frame.meshed.domain.section().supports.all[support];
  for (const Chain::Piece& piece : chain.pieces) {
    const double most = nail.bond * (piece.to - piece.from) / (frame.degree + 1);
    for (int term = 0; term <= frame.degree; ++term) {
      const int along = frame.add_equation();
      const int across = frame.add_equation();
      Station& soil = chain.stations.emplace_back(
          Station{{{along, nail.axis()}, {across, perpendicular(nail.axis())}}, {along, across}});
      // One of no strength goes with the soil.
      const int bar = nail.strength > 0 ? frame.add_equation() : along;
      chain.bar.push_back({{{bar, nail.axis()}}});
      if (bar == along) continue;
      soil.own.push_back(bar);
      const Force drag = frame.add_force(
          -most, most, frame.meshed.stress_scale * (piece.to - piece.from) / (frame.degree + 1));
      frame.add(along, drag, -1);
      frame.add(bar, drag, 1);
    }
  }
  add_tension(frame, support, chain.bar, chain);
}

}  // namespace slipline::bounds
