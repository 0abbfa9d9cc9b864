// A sheet passes the pressure across it, and takes the soil's drag as a tension.

#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {

// A tension needs something to pull against on both sides. One that lacks it is left out, since
// its cone would have no inside.
void add_tension(Frame& frame, int support, const std::vector<Station>& stations, Chain& chain) {
  const Support& tie = frame.meshed.domain.section().supports.all[support];
  const auto grips = [&](std::size_t k) {
    const Chain::Piece& piece = chain.pieces[k / (frame.degree + 1)];
    const auto term = static_cast<int>(k % (frame.degree + 1));
    return !frame.grips || frame.grips(piece.edge, piece.is_reversed ? frame.degree - term : term);
  };
  std::size_t first = 0;
  std::size_t last = stations.size() - 1;
  while (first < last && !frame.is_tied(support, false) && !grips(first)) ++first;
  while (first < last && !frame.is_tied(support, true) && !grips(last)) --last;
  for (std::size_t k = first; k < last; ++k) {
    const Force tension = frame.add_force(0, tie.strength, frame.meshed.force_scale);
    frame.add(stations[k].shares.front().equation, tension, 1);
    frame.add(stations[k + 1].shares.front().equation, tension, -1);
  }
  chain.joints = {{0, {{stations.front().shares.front()}}},
                  {chain.pieces.back().to, {{stations.back().shares.front()}}}};
}

void add_sheet(Frame& frame, int support, Chain& chain) {
  const Point axis = frame.meshed.domain.section().supports.all[support].axis();
  while (chain.stations.size() < chain.pieces.size() * (frame.degree + 1)) {
    const int along = frame.add_equation();
    const int across = frame.add_equation();
    chain.stations.push_back({{{along, axis}, {across, perpendicular(axis)}}, {along, across}});
  }
  add_tension(frame, support, chain.stations, chain);
}

}  // namespace slipline::bounds
