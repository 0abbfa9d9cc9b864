#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {

void LoadedSupport::misfit(std::string_view condition, double distance, double force) const {
  const double length = layout.remoteness.length;
  errors.imbalance(condition, point_at(support, distance), std::max(force, 0.0) / length, 1,
                   length);
}

void LoadedSupport::check_unloaded(std::string_view condition, Point direction) const {
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    for (const Point load : loads[k])
      errors.imbalance(condition, point_at(support, pieces[k].from), std::abs(dot(load, direction)),
                       1, pieces[k].length() / (degree + 1));
  }
}

SupportStatics::SupportStatics(const Layout& layout, const Actions& loading, int degree,
                               StressErrors& errors, Findings& findings,
                               std::vector<Resultant>& on_bodies)
    : layout_(layout),
      loading_(loading),
      errors_(errors),
      findings_(findings),
      on_bodies_(on_bodies) {
  const std::vector<Support>& all = layout.section.supports.all;
  for (int i = 0; i < std::ssize(all); ++i) {
    supports_.push_back({all[i], layout, loading, errors, degree, pieces_of(layout, i, findings)});
    supports_.back().loads.assign(supports_.back().pieces.size(), Hull(degree + 1));
  }
}

void SupportStatics::press(int triangle, int side, int i, Point traction, Point push) {
  LoadedSupport& own = supports_[layout_.neighbours[triangle][side].support];
  const Segment line = layout_.line(triangle, side);
  const auto [piece, is_reversed] = place_among(own.pieces, own.support, line);
  Point& load = own.loads[piece][is_reversed ? own.degree - i : i];
  load = load + traction - push;
  if (own.support.kind != Support::Kind::crack) return;
  const Point place = line.at(1.0 * i / own.degree);
  errors_.excess("the water's pressure in the crack", place,
                 loading_.water * (crack_pressure(own.support, place) -
                                   layout_.spots[triangle].pore_at(place)) -
                     dot(traction, line.normal()),
                 1);
}

void SupportStatics::apply(Party party, Point at, Point force) {
  if (party.kind == Party::Kind::body)
    on_bodies_[party.index].add(at - layout_.section.bodies[party.index].centre, force);
  if (party.kind != Party::Kind::support) return;
  LoadedSupport& own = supports_[party.index];
  own.forces.emplace_back(own.support.distance_to(at), force);
}

std::vector<SupportForces> SupportStatics::check(const std::vector<double>& links) {
  const Supports& given = layout_.section.supports;
  std::vector<SupportForces> found(supports_.size());
  if (links.size() != given.links.size()) {
    findings_.reject("the field lacks a force for each prop, head and joint", {});
    return found;
  }
  for (std::size_t i = 0; i < links.size(); ++i) {
    const Link& link = given.links[i];
    check_link(link, links[i], layout_.remoteness.length, errors_);
    for (const auto& [party, at, sign] : link.ends())
      apply(party, at, sign * links[i] * link.direction);
  }
  for (const auto& [party, at, force, is_dead] : given.loads) {
    if (party.kind == Party::Kind::support)
      apply(party, at, (is_dead ? loading_.dead : loading_.live) * force);
  }
  for (std::size_t i = 0; i < supports_.size(); ++i) {
    const LoadedSupport& own = supports_[i];
    if (own.pieces.empty()) continue;
    if (own.support.kind == Support::Kind::sheet) found[i] = check_sheet(own);
    if (own.support.kind == Support::Kind::nail) found[i] = check_nail(own);
    if (own.support.kind == Support::Kind::wall) found[i] = check_wall(own);
    if (own.support.kind == Support::Kind::crack) check_crack(own);
  }
  for (std::size_t i = links.size(); i-- > 0;) found[given.links[i].owner].in_link = links[i];
  return found;
}

}  // namespace slipline::proof
