#include <algorithm>
#include <cmath>

#include <boost/math/tools/roots.hpp>

#include <slipline/marking/arc.hpp>
#include <slipline/mesh/rotation.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::marking {
namespace {

// A bend may be so much longer than the rest, so that the last before a boundary is no sliver.
constexpr double longest_bend = 1.5;
// Of a bend: where the soil ahead is looked at, and from where a boundary is sought.
constexpr double first_share = 1e-3;

struct Tracer {
  const bounds::Domain& site;
  const std::vector<Segment>& ground;
  Turning& turning;
  double divisor;
  double turn;
  double way;  ///< 1 is anticlockwise.

  [[nodiscard]] Bend bend(Point from, double phi, double angle) const {
    const Point radius = unit(from - turning.centre);
    const Point tangent =
        way * (std::cos(phi) * perpendicular(radius) + turning.sense * std::sin(phi) * radius);
    // By the sine rule, in the triangle of the centre and the chord.
    const double chord = norm(from - turning.centre) * std::sin(angle) /
                         std::cos(way * turning.sense * phi + angle / 2);
    return {from, from + chord / 2 / std::cos(angle / 2) * tangent,
            from + chord * rotated(tangent, way * angle / 2)};
  }

  [[nodiscard]] const Trapezoid& ahead(Point from, double phi) const {
    return site.slabs().at(from + first_share * (bend(from, phi, turn).to - from));
  }

  [[nodiscard]] double phi_of(const Trapezoid& cell) const {
    return site.kind_of(cell) == Zone::Kind::soil
               ? std::atan(site.soil_of(cell).flattest().tan_phi() / divisor)
               : 0;
  }

  /// It ends on the first boundary that it meets.
  [[nodiscard]] std::pair<Bend, double> next(Point from, double phi) const {
    double angle = longest_bend * turn;
    const Segment* met = nullptr;
    const double reach = norm(bend(from, phi, angle).to - from);
    for (const Segment& line : ground) {
      if (!line.passes(from, reach)) continue;
      const auto side = [&](double trial) {
        return dot(line.normal(), bend(from, phi, trial).to - line.from);
      };
      if (side(first_share * turn) * side(angle) >= 0) continue;
      const double root =
          boost::math::tools::bisect(side, first_share * turn, angle, [](double a, double b) {
            return b - a < 1e-16;
          }).first;
      if (line.distance(bend(from, phi, root).to) > site.section().tolerance / 8) continue;
      angle = root;
      met = &line;
    }
    Bend found = bend(from, phi, met != nullptr ? angle : turn);
    if (met != nullptr) found.to = met->at(met->share_nearest(found.to));
    return {found, met != nullptr ? angle : turn};
  }

  void fail(Turning::Fault fault, Point place) const {
    turning.fault = fault;
    turning.place = place;
  }

  [[nodiscard]] std::vector<Bend> from(Point place) const {
    std::vector<Bend> bends;
    const Box& box = site.box();
    const auto is_rock = [&](Point point) { return kind_at(site, point) == Zone::Kind::rock; };
    // On a boundary, φ is first taken from the soil towards the centre.
    double phi = phi_of(site.slabs().at(place + first_share * turn * (turning.centre - place)));
    for (double swept = 0;;) {
      const Trapezoid* soil = &ahead(place, phi);
      if (site.kind_of(*soil) == Zone::Kind::soil && phi_of(*soil) != phi) {
        // If the new angle would turn it back into the old soil, the greater suits both.
        const Trapezoid& second = ahead(place, phi_of(*soil));
        phi = std::max(phi_of(*soil), phi_of(second));
        soil = &ahead(place, phi);
        if (site.kind_of(*soil) == Zone::Kind::soil && phi > 0 && phi_of(*soil) == 0) {
          fail(Turning::Fault::turned_back, place);  // but clay cannot open
          return bends;
        }
      }
      if (site.kind_of(*soil) == Zone::Kind::rock) fail(Turning::Fault::bedrock, place);
      if (site.kind_of(*soil) != Zone::Kind::soil) return bends;
      if (phi + longest_bend * turn >= pi / 2 || swept > 2 * pi || place.y < box.low.y ||
          place.x < box.low.x || place.x > box.high.x) {
        fail(Turning::Fault::endless, place);
        return bends;
      }
      auto [found, angle] = next(place, phi);
      if (is_rock(found.apex + 1e-6 * turn * (turning.centre - found.apex)))
        fail(Turning::Fault::bedrock, found.apex);
      found.soil = soil;
      bends.push_back(found);
      place = found.to;
      swept += angle;
    }
  }
};

}  // namespace

Turning trace(const bounds::Domain& site, const Arc& arc, double sense, double divisor,
              double turn) {
  const std::vector<Segment> ground = ground_lines(site);
  Turning behind{arc.centre, sense};
  Turning ahead = behind;
  behind.bends = Tracer{site, ground, behind, divisor, turn, -1}.from(arc.through);
  ahead.bends = Tracer{site, ground, ahead, divisor, turn, 1}.from(arc.through);
  std::ranges::reverse(behind.bends);
  for (Bend& bend : behind.bends) std::swap(bend.from, bend.to);
  // From a toe, each way bounds a block of its own, and one of them is enough.
  const bool is_on_boundary =
      std::ranges::any_of(site.outline(), [&](const bounds::Border& border) {
        return border.line.distance(arc.through) <= site.section().tolerance;
      });
  for (const auto& [one, other] : {std::pair{&ahead, &behind}, {&behind, &ahead}}) {
    if (is_on_boundary && one->fault == Turning::Fault::none && !one->bends.empty() &&
        other->fault != Turning::Fault::none)
      return *one;
  }
  Turning turning = behind.fault != Turning::Fault::none ? behind : ahead;
  turning.bends = behind.bends;
  turning.bends.insert(turning.bends.end(), ahead.bends.begin(), ahead.bends.end());
  if (turning.bends.empty() && turning.fault == Turning::Fault::none)
    return {arc.centre, sense, {}, Turning::Fault::outside, arc.through};
  return turning;
}

Pattern Turning::laid_on(const bounds::Domain& site) const {
  Polyline tangents{bends.front().from};
  std::vector<Segment> chords;
  for (const Bend& bend : bends) {
    tangents.insert(tangents.end(), {bend.apex, bend.to});
    chords.push_back({bend.from, bend.to});
  }
  return {site, {tangents}, Pieces::blocks, chords};
}

std::vector<const Bend*> Turning::bends_in(const Triangulation& mesh) const {
  std::vector<const Bend*> found;
  for (int t = 0; t < mesh.size(); ++t) {
    const Point middle = mesh.centre(t);
    const auto holder = std::ranges::find_if(bends, [&](const Bend& bend) {
      return cross(bend.from - bend.to, middle - bend.to) > 0 &&
             cross(bend.apex - bend.from, middle - bend.from) > 0 &&
             cross(bend.to - bend.apex, middle - bend.apex) > 0;
    });
    found.push_back(holder == bends.end() ? nullptr : &*holder);
  }
  return found;
}

}  // namespace slipline::marking
