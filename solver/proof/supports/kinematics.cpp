#include <algorithm>

#include <slipline/proof/supports/kinematics.hpp>

namespace slipline::proof {
namespace {

/// The pieces of a motion, if they are those of the mesh. It may divide the bare ones as it likes.
std::vector<Piece> matched(const std::vector<Piece>& known, const std::vector<double>& cuts,
                           double tolerance) {
  std::vector<Piece> pieces;
  std::size_t next = 1;
  for (const Piece& piece : known) {
    if (next >= cuts.size() || !(std::abs(cuts[next - 1] - piece.from) <= tolerance)) return {};
    double from = piece.from;
    for (; piece.is_bare && next < cuts.size() && cuts[next] < piece.to - tolerance; ++next) {
      if (!(cuts[next] > from)) return {};
      pieces.push_back({std::exchange(from, cuts[next]), cuts[next], true});
    }
    if (next >= cuts.size() || !(std::abs(cuts[next++] - piece.to) <= tolerance)) return {};
    pieces.push_back({from, piece.to, piece.is_bare});
  }
  return next == cuts.size() ? pieces : std::vector<Piece>{};
}

bool take(MovingSupport& own, const std::vector<Piece>& known, const SupportMotion& motion) {
  own.pieces = matched(known, motion.cuts, 4 * own.layout.section.tolerance);
  const auto count = static_cast<std::size_t>(own.degree) + 1;
  const bool is_nail = own.support.kind == Support::Kind::nail;
  if (own.pieces.empty() || motion.velocity.size() != count * own.pieces.size() ||
      motion.bar.size() != (is_nail ? motion.velocity.size() : 0))
    return false;
  own.velocities.resize(own.pieces.size());
  own.slips.resize(own.pieces.size());
  for (std::size_t i = 0; i < motion.velocity.size(); ++i) {
    own.velocities[i / count].push_back(motion.velocity[i]);
    own.axial.push_back(is_nail ? motion.bar[i] : dot(motion.velocity[i], own.support.axis()));
    if (!std::isfinite(norm(motion.velocity[i]) + own.axial.back())) return false;
  }
  return true;
}

}  // namespace

void SupportWork::add_error(Point place, double size) {
  all_errors += size;
  if (size <= error) return;
  error = size;
  worst = place;
}

double SupportWork::of(const Actions& loading) const {
  double sum = 0;
  for (const auto& part : works) sum += part(loading);
  return sum;
}

Point MovingSupport::velocity_at(Point place) const {
  const double distance = support.distance_to(place);
  if (support.kind != Support::Kind::wall)
    return (distance < pieces.back().to / 2 ? axial.front() : axial.back()) * support.axis();
  std::size_t k = 0;
  while (k + 1 < pieces.size() && pieces[k].to < distance) ++k;
  return value_along(velocities[k],
                     std::clamp((distance - pieces[k].from) / pieces[k].length(), 0.0, 1.0));
}

SupportKinematics::SupportKinematics(const Layout& layout, const VelocityField& field, int degree,
                                     Findings& findings)
    : layout_(layout) {
  std::size_t next = 0;
  for (const Support& support : layout.section.supports.all) {
    const std::vector<Piece> known =
        pieces_of(layout, static_cast<int>(supports_.size()), findings);
    supports_.push_back({support, layout, degree});
    if (!support.line || support.kind == Support::Kind::crack) continue;
    if (next >= field.supports.size() || !take(supports_.back(), known, field.supports[next++]))
      findings.reject("the mechanism lacks the motion of a support", support.whole.from);
  }
}

Hull SupportKinematics::velocity_at(int triangle, int side) const {
  const MovingSupport& own = supports_[layout_.neighbours[triangle][side].support];
  const auto [piece, is_reversed] =
      place_among(own.pieces, own.support, layout_.line(triangle, side));
  const Hull& hull = own.velocities[piece];
  return is_reversed ? Hull(hull.rbegin(), hull.rend()) : hull;
}

void SupportKinematics::note_slip(int triangle, int side, const Hull& jump) {
  MovingSupport& own = supports_[layout_.neighbours[triangle][side].support];
  own.slips[place_among(own.pieces, own.support, layout_.line(triangle, side)).first].push_back(
      dot(value_along(jump, 0.5), own.support.axis()));
}

SupportWork SupportKinematics::work(const std::function<Point(int, Point)>& of_body) const {
  SupportWork work{.yields = std::vector<SupportYield>(supports_.size())};
  for (std::size_t i = 0; i < supports_.size(); ++i) {
    const MovingSupport& own = supports_[i];
    if (own.pieces.empty()) continue;
    for (const double speed : own.axial) work.speed = std::max(work.speed, std::abs(speed));
    for (const Hull& hull : own.velocities) {
      for (const Point velocity : hull) work.speed = std::max(work.speed, norm(velocity));
    }
    if (own.support.kind == Support::Kind::sheet) add_sheet(own, work, work.yields[i]);
    if (own.support.kind == Support::Kind::nail) add_nail(own, work, work.yields[i]);
    if (own.support.kind == Support::Kind::wall) add_wall(own, work, work.yields[i]);
  }
  const auto velocity_of = [&](Party party, Point at) {
    return party.kind == Party::Kind::support ? supports_[party.index].velocity_at(at)
           : party.kind == Party::Kind::body  ? of_body(party.index, at)
                                              : Point{};
  };
  for (const Link& link : layout_.section.supports.links) {
    double advance = 0;
    for (const auto& [party, at, sign] : link.ends())
      advance += sign * dot(velocity_of(party, at), link.direction);
    add_link(link, advance, work);
  }
  for (const PointLoad& load : layout_.section.supports.loads) {
    if (load.on.kind != Party::Kind::support) continue;
    work.works.emplace_back(
        [&load, power = dot(load.force, velocity_of(load.on, load.at))](const Actions& loading) {
          return (load.dead ? loading.dead : loading.live) * power;
        });
  }
  return work;
}

}  // namespace slipline::proof
