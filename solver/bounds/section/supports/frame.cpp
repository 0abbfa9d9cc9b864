#include <algorithm>

#include <slipline/model/passage.hpp>
#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {
namespace {

// A part of a wall that touches no soil is cut into so many pieces, so that it can hinge near the
// worst place.
constexpr int bare_pieces = 8;

void add_bare(const Section& section, int index, double from, double to, Chain& chain) {
  const Support& wall = section.supports.all[index];
  const Segment& line = wall.line.value();
  const int count = std::isinf(wall.strength) ? 1 : bare_pieces;
  for (const Segment& span : section.supports.spans_of(index)) {
    const double first = std::max(from, wall.distance_to(span.from));
    const double last = std::min(to, wall.distance_to(span.to));
    if (last - first <= 2 * section.tolerance) continue;
    for (const Segment& part : evenly_wet_pieces(
             section, {line.at(first / line.length()), line.at(last / line.length())})) {
      for (int i = 0; i < count; ++i)
        chain.pieces.push_back({wall.distance_to(part.at(1.0 * i / count)),
                                wall.distance_to(part.at((i + 1.0) / count))});
    }
  }
}

}  // namespace

Point Station::velocity(const std::vector<double>& multipliers) const {
  Point sum;
  for (const auto& [equation, direction] : shares) sum = sum + multipliers[equation] * direction;
  return sum;
}

Frame::Frame(conic::Program& given_program, const MeshedDomain& given_meshed, Bound given_bound,
             int given_degree, Grips given_grips)
    : equations(3 * given_meshed.domain.section().bodies.size()),
      program(given_program),
      meshed(given_meshed),
      bound(given_bound),
      degree(given_degree),
      grips(std::move(given_grips)),
      first_stations_(meshed.edges.size()) {
  const Supports& supports = meshed.domain.section().supports;
  chains_.resize(supports.all.size());
  for (int i = 0; i < std::ssize(chains_); ++i) {
    const Support::Kind kind = supports.all[i].kind;
    if (!supports.all[i].line || kind == Support::Kind::crack) continue;
    trace(i);
    if (kind == Support::Kind::sheet) add_sheet(*this, i, chains_[i]);
    if (kind == Support::Kind::nail) add_nail(*this, i, chains_[i]);
    if (kind == Support::Kind::wall) add_wall(*this, i, chains_[i]);
  }
  for (const Link& link : supports.links) {
    const Force force = add_link(*this, link);
    links_.emplace_back(force.block < 0 ? -1 : program.blocks[force.block].first, force.scale);
  }
  for (const PointLoad& load : supports.loads) {
    if (load.on.kind != Party::Kind::support) continue;
    add(station_at(load.on, load.at), meshed.domain.scaled([&](const Loading& loading) {
      return (load.dead ? loading.dead : loading.live) * load.force;
    }));
  }
}

void Frame::trace(int support) {
  const Section& section = meshed.domain.section();
  const Support& own = section.supports.all[support];
  std::vector<Chain::Piece> edges;
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    if (meshed.supports[e] != support) continue;
    const double from = own.distance_to(meshed.line(meshed.edges[e]).from);
    const double to = own.distance_to(meshed.line(meshed.edges[e]).to);
    edges.push_back({std::min(from, to), std::max(from, to), e, to < from});
  }
  std::ranges::sort(edges, {}, &Chain::Piece::from);
  Chain& chain = chains_[support];
  double reached = 0;
  for (const Chain::Piece& piece : edges) {
    add_bare(section, support, std::exchange(reached, piece.to), piece.from, chain);
    first_stations_[piece.edge] = {static_cast<int>(chain.pieces.size()) * (degree + 1),
                                   piece.is_reversed};
    chain.pieces.push_back(piece);
  }
  add_bare(section, support, reached, own.line.value().length(), chain);
}

const Station& Frame::station_on(int edge, int term) const {
  const auto [first, is_reversed] = first_stations_[edge];
  return chains_[meshed.supports[edge]].stations[first + (is_reversed ? degree - term : term)];
}

std::span<const Equation> Frame::of_supports() const {
  return std::span(equations).subspan(3 * meshed.domain.section().bodies.size());
}

std::vector<double> Frame::link_forces(const std::vector<double>& x) const {
  std::vector<double> forces;
  forces.reserve(links_.size());
  for (const auto& [place, scale] : links_) forces.push_back(place < 0 ? 0 : scale * x[place]);
  return forces;
}

std::vector<proof::SupportMotion> Frame::motions(const std::vector<double>& multipliers) const {
  std::vector<proof::SupportMotion> all;
  for (std::size_t i = 0; i < chains_.size(); ++i) {
    const Chain& chain = chains_[i];
    if (chain.pieces.empty()) continue;
    proof::SupportMotion& motion = all.emplace_back(proof::SupportMotion{{0.0}});
    for (const Chain::Piece& piece : chain.pieces) motion.cuts.push_back(piece.to);
    for (const Station& station : chain.stations)
      motion.velocity.push_back(station.velocity(multipliers));
    for (const Station& station : chain.bar)
      motion.bar.push_back(
          dot(station.velocity(multipliers), meshed.domain.section().supports.all[i].axis()));
  }
  return all;
}

int Frame::add_equation() {
  equations.emplace_back();
  return static_cast<int>(equations.size()) - 1;
}

Force Frame::add_force(double least, double most, double usual_size) {
  if (least == most) return {};
  const Force force{program.add_block(1), std::min(std::max(most, -least), usual_size)};
  for (const auto& [limit, sign] : {std::pair{least, 1}, {most, -1}}) {
    if (std::isinf(limit)) continue;
    const double size = std::max(std::abs(limit), force.scale);
    program.add_cone(force.block, {{{sign * force.scale / size}, -sign * limit / size}});
  }
  return force;
}

void Frame::add(int equation, Force force, double factor) {
  if (force.block >= 0 && factor != 0)
    equations[equation].parts.push_back({force.block, {factor * force.scale}});
}

void Frame::add(const Station& station, Scaled<Point> force) {
  for (const auto& [equation, direction] : station.shares) {
    equations[equation].rhs -= dot(direction, force.fixed);
    equations[equation].load += dot(direction, force.unit) * meshed.load_scale;
  }
}

Station Frame::station_at(Party party, Point place) const {
  if (party.kind == Party::Kind::ground) return {};
  if (party.kind == Party::Kind::body) {
    const Wrench along_x = meshed.domain.wrench(party.index, place, {1, 0});
    const Wrench along_y = meshed.domain.wrench(party.index, place, {0, 1});
    Station station;
    for (int k = 0; k < 3; ++k) {
      if (meshed.domain.freedoms(party.index)[k])
        station.shares.push_back({3 * party.index + k, {along_x[k], along_y[k]}});
    }
    return station;
  }
  const double distance = meshed.domain.section().supports.all[party.index].distance_to(place);
  return std::ranges::min(chains_[party.index].joints, {},
                          [&](const auto& joint) { return std::abs(joint.first - distance); })
      .second;
}

bool Frame::is_tied(int support, bool at_end) const {
  const Supports& supports = meshed.domain.section().supports;
  return std::ranges::any_of(supports.links, [&](const Link& link) {
    return link.on == Party{Party::Kind::support, support} && link.most > 0 &&
           (dot(link.direction, supports.all[support].axis()) > 0) == at_end;
  });
}

}  // namespace slipline::bounds
