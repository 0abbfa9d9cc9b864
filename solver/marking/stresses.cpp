#include <algorithm>
#include <set>

#include <slipline/marking/stresses.hpp>

namespace slipline::marking {
namespace {

using bounds::Boundary;
using bounds::Loading;
using Rule = Stresses::Breach::Rule;

// Three components, each typed to three digits, as a share of the greatest.
constexpr double typed_stress_error = 0.01;
// No change of a stress adds so many times itself to the load, so a given one is kept if it can be.
constexpr double given_weight = 1e3;
// A field out of equilibrium is no field, so yield is blamed wherever it can be.
constexpr double equilibrium_weight = 1e2;

}  // namespace

double allowance_for(const std::vector<Given>& givens) {
  double greatest = 0;
  for (const Given& given : givens) {
    const Stress& stress = given.typed.stress;
    greatest = std::max({greatest, std::abs(stress.xx), std::abs(stress.yy), std::abs(stress.xy)});
  }
  return typed_stress_error * greatest;
}

SumVector Stresses::Tensor::traction(Point normal) const {
  return {normal.x * xx + normal.y * xy, normal.x * xy + normal.y * yy};
}

Stresses::Stresses(const Pattern& pattern, const Aim& aim, const std::vector<Given>& givens,
                   std::optional<double> load)
    : pattern_(pattern),
      meshed_(pattern.meshed),
      site_(pattern.site()),
      aim_(aim),
      scale_(meshed_.stress_scale),
      origin_((site_.section().extent.low + site_.section().extent.high) / 2),
      wrenches_(site_.section().bodies.size()) {
  if (site_.rule().divides_strength) load = 1;
  load_ = load                                          ? Sum(*load / meshed_.load_scale)
          : site_.rule().is_reversible(site_.problem()) ? conditions.unknown()
                                                        : conditions.non_negative();
  if (aim.goal == Goal::factor) conditions.cost = -1 * load_;
  if (aim.goal == Goal::margin) conditions.cost = margin_ = conditions.non_negative() - 1;
  add_zones();
  std::set<std::pair<int, int>> corners;
  for (int edge = 0; edge < std::ssize(meshed_.edges); ++edge) {
    if (pattern.left_of(edge) == pattern.right_of(edge)) continue;
    add_edge(edge);
    corners.emplace(pattern.left_of(edge), meshed_.edges[edge].from);
    if (pattern.right_of(edge) >= 0)
      corners.emplace(pattern.right_of(edge), meshed_.edges[edge].to);
  }
  for (const auto& [zone, corner] : corners) add_yield(zone, pattern.point(corner));
  const auto bottom = rays();
  for (std::size_t k = 0; k < bottom.size(); ++k) {
    const int zone = pattern.left_of(bottom[k].first);
    add_ray(zone, bottom[k].second.value_or(Point{0, -1}));
    if (k + 1 < bottom.size()) add_ray(zone, bottom[k + 1].second.value_or(Point{0, -1}));
  }
  balance_bodies();
  add_givens(givens);
}

Stresses::Tensor Stresses::rate(int zone, Point heading) const {
  const Zone& field = zones_[zone];
  const auto part = [&](Sum Tensor::*member) {
    return heading.x * field.by_x.*member + heading.y * field.by_y.*member;
  };
  return {part(&Tensor::xx), part(&Tensor::yy), part(&Tensor::xy)};
}

Stresses::Tensor Stresses::stress(int zone, Point place) const {
  const Tensor& first = zones_[zone].at_origin;
  const Tensor more = rate(zone, (place - origin_) / site_.length());
  return {first.xx + more.xx, first.yy + more.yy, first.xy + more.xy};
}

Stress Stresses::at(int zone, Point place, const Values& x) const {
  const Tensor sums = stress(zone, place);
  Stress found{scale_ * sums.xx(x), scale_ * sums.yy(x), scale_ * sums.xy(x)};
  found.zz = found.mean();
  return found;
}

double Stresses::load(const Values& x) const { return meshed_.load_scale * load_(x); }

Sum Stresses::loaded(double fixed, double unit) const {
  return fixed / scale_ + unit * meshed_.load_scale / scale_ * load_;
}

SumVector Stresses::loaded(bounds::Scaled<Point> value) const {
  return {loaded(value.fixed.x, value.unit.x), loaded(value.fixed.y, value.unit.y)};
}

double Stresses::remoteness(Point place) const {
  return std::hypot(1, norm(place - origin_) / site_.length());
}

bounds::Criterion Stresses::strength(int zone) const {
  return meshed_.soil(zones_[zone].triangle, bounds::Bound::lower).times(1 / aim_.divisor);
}

// The edges between the same two things share one.
Sum Stresses::breach(Rule rule, int index) {
  if (aim_.goal != Goal::misfit) return {};
  const bool is_edge = rule == Rule::traction || rule == Rule::contact;
  const auto same = std::ranges::find_if(breaches, [&](const Breach& other) {
    if (other.rule != rule) return false;
    if (!is_edge) return other.index == index;
    return std::minmax({pattern_.left_of(index), pattern_.right_of(index)}) ==
               std::minmax({pattern_.left_of(other.index), pattern_.right_of(other.index)}) &&
           meshed_.beyond[index].kind == meshed_.beyond[other.index].kind;
  });
  if (same != breaches.end()) return same->size;
  breaches.push_back({rule, index, conditions.non_negative()});
  // The loads are what is given, so a line within the ground is blamed before the surface.
  const double weight = rule == Rule::balance          ? 100 * equilibrium_weight
                        : rule != Rule::traction       ? 1
                        : pattern_.right_of(index) < 0 ? 10 * equilibrium_weight
                                                       : equilibrium_weight;
  conditions.cost += weight * breaches.back().size;
  return breaches.back().size;
}

void Stresses::require_zero(const std::vector<Sum>& sums, double scale, Rule rule, int index) {
  if (aim_.goal == Goal::misfit) conditions.cones.push_back({breach(rule, index)});
  for (const Sum& sum : sums)
    (aim_.goal == Goal::misfit ? conditions.cones.back() : conditions.zeros)
        .push_back(1 / scale * sum);
}

void Stresses::add_zones() {
  const auto force_in = [&](int triangle) {
    return site_.scaled([&](const Loading& loading) {
      return site_.length() * bounds::Domain::body_force(meshed_.cell(triangle), loading);
    });
  };
  zones_.resize(pattern_.reaches_far.size());
  bool is_linear = false;
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) {
    zones_[pattern_.piece_of[triangle]].triangle = triangle;
    const auto [fixed, unit] = force_in(triangle);
    is_linear = is_linear || fixed != Point{} || unit != Point{} ||
                meshed_.soil(triangle, bounds::Bound::lower).flattest().c_gradient != 0;
  }
  std::vector<bool> goes_sideways(zones_.size());
  for (int edge = 0; edge < std::ssize(meshed_.edges); ++edge) {
    if (meshed_.beyond[edge].kind == Boundary::far_side)
      goes_sideways[pattern_.left_of(edge)] = true;
  }
  for (std::size_t i = 0; i < zones_.size(); ++i) {
    Zone& zone = zones_[i];
    const auto tensor = [&] {
      return Tensor{conditions.unknown(), conditions.unknown(), conditions.unknown()};
    };
    zone.at_origin = tensor();
    if (!is_linear) continue;
    if (!goes_sideways[i]) zone.by_x = tensor();
    const SumVector force = loaded(force_in(zone.triangle));
    zone.by_y = {conditions.unknown(), force.y - zone.by_x.xy, force.x - zone.by_x.xx};
  }
}

void Stresses::add_yield(int zone, Point place) {
  const Tensor s = stress(zone, place);
  const double scale = 1 / remoteness(place);
  const double overburden = meshed_.overburden(zones_[zone].triangle, place);
  for (const bounds::Line& line : strength(zone).lines) {
    // The margin is a share of the strength to be expected there, which bare sand lacks.
    const Sum radius =
        line.radius(place.y, 0) / scale_ + line.sin_phi / 2 * (s.xx + s.yy) +
        (line.is_upright() ? 0 : line.radius(place.y, overburden) / scale_) * margin_ +
        breach(Rule::yield, zone);
    conditions.cones.push_back({scale * radius, scale / 2 * (s.xx - s.yy), scale * s.xy});
  }
}

void Stresses::add_ray(int zone, Point heading) {
  if (zones_[zone].by_y.xx.terms.empty()) return;
  const Tensor s = rate(zone, heading);
  for (const bounds::Line& line : strength(zone).lines) {
    const std::vector deviator{0.5 * (s.xx - s.yy), s.xy};
    if (line.sin_phi == 0 && line.c_gradient == 0) {
      require_zero(deviator, 1, Rule::yield_far_away, zone);
      continue;
    }
    const double cohesion = -heading.y * site_.length() * line.c_gradient * line.cos_phi;
    conditions.cones.push_back(
        {cohesion / scale_ + line.sin_phi / 2 * (s.xx + s.yy) + breach(Rule::yield_far_away, zone),
         deviator[0], deviator[1]});
  }
}

void Stresses::add_edge(int e) {
  const Edge& edge = meshed_.edges[e];
  const Segment line = meshed_.line(edge);
  const Point normal = line.normal();
  const int zone = pattern_.left_of(e);
  for (const double share : {0, 1}) {
    const Point place = line.at(share);
    SumVector left;
    switch (meshed_.beyond[e].kind) {
      case Boundary::none:
        left = stress(zone, place).traction(normal) -
               stress(pattern_.right_of(e), place).traction(normal) -
               loaded(meshed_.traction_step(e, share));
        break;
      case Boundary::surface:
        left = stress(zone, place).traction(normal) - loaded(meshed_.traction_step(e, share));
        break;
      case Boundary::far_side:
        left =
            stress(zone, place).traction({0, 1}) - loaded(site_.scaled([&](const Loading& loading) {
              return bounds::Domain::column_stress(site_.slabs().at(line.at(0.5)), place, loading)
                  .traction({0, 1});
            }));
        break;
      case Boundary::body: {
        add_contact(e, place);
        // A linear traction is two triangles, each of which acts a third of the way along.
        const SumVector push =
            stress(zone, place).traction(normal) - loaded(meshed_.traction_step(e, share));
        const double half = line.length() / 2 / site_.length();
        add_force(meshed_.beyond[e].body, line.at((1 + share) / 3), {half * push.x, half * push.y});
        continue;
      }
      default:
        continue;
    }
    require_zero({left.x, left.y}, remoteness(place), Rule::traction, e);
  }
}

void Stresses::add_contact(int e, Point place) {
  const Point normal = meshed_.normal(meshed_.edges[e]);
  const int zone = pattern_.left_of(e);
  const SumVector traction = stress(zone, place).traction(normal);
  const Sum pressure = dot(normal, traction);
  const Sum shear = dot(perpendicular(normal), traction);
  if (meshed_.can_open(e)) conditions.cones.push_back({pressure + breach(Rule::contact, e)});
  if (meshed_.roughness(e) == 0) return require_zero({shear}, 1, Rule::contact, e);
  if (meshed_.roughness(e) == 1) return;  // the soil's own strength limits it
  for (const bounds::Line& line : strength(zone).times(meshed_.roughness(e)).lines) {
    if (line.is_upright()) continue;
    conditions.cones.push_back(
        {line.cohesion(place.y) / scale_ + line.tan_phi() * pressure + breach(Rule::contact, e),
         shear});
  }
}

void Stresses::add_force(int body, Point place, const SumVector& force) {
  const bounds::Wrench across = site_.wrench(body, place, {1, 0});
  const bounds::Wrench up = site_.wrench(body, place, {0, 1});
  for (int k = 0; k < 3; ++k) wrenches_[body][k] += dot({across[k], up[k]}, force);
}

void Stresses::balance_bodies() {
  for (const auto& [body, other, place, normal] : site_.contacts()) {
    const Sum& thrust = thrusts_.emplace_back(conditions.non_negative());
    conditions.cost += idle_cost * thrust;
    add_force(body, place, {-normal.x * thrust, -normal.y * thrust});
    if (other >= 0) add_force(other, place, {normal.x * thrust, normal.y * thrust});
  }
  for (int body = 0; body < std::ssize(wrenches_); ++body) {
    const auto [fixed, unit] =
        site_.scaled([&](const Loading& loading) { return site_.load_on(body, loading); });
    std::vector<Sum> left;
    for (int k = 0; k < 3; ++k) {
      if (site_.freedoms(body)[k])
        left.push_back(wrenches_[body][k] + 1 / site_.length() * loaded(fixed[k], unit[k]));
    }
    require_zero(left, 1, Rule::balance, body);
  }
}

void Stresses::add_givens(const std::vector<Given>& givens) {
  for (const auto& [typed, triangle] : givens) {
    const Tensor s = stress(pattern_.piece_of[triangle], typed.at);
    const Sum distance =
        aim_.goal == Goal::margin ? Sum(allowance_for(givens) / scale_) : conditions.unknown();
    if (aim_.goal != Goal::margin) conditions.cost += given_weight * distance;
    conditions.cones.push_back({distance, s.xx - typed.stress.xx / scale_,
                                s.yy - typed.stress.yy / scale_, s.xy - typed.stress.xy / scale_});
  }
}

std::vector<std::pair<int, std::optional<Point>>> Stresses::rays() const {
  std::vector<std::pair<int, std::optional<Point>>> found;
  for (int edge = 0; edge < std::ssize(meshed_.edges); ++edge) {
    if (meshed_.beyond[edge].kind != Boundary::far_bottom) continue;
    const int corner = meshed_.edges[edge].from;
    std::optional<Point>& ray = found.emplace_back(edge, std::nullopt).second;
    if (pattern_.point(corner).x == site_.box().low.x) ray = {-1, 0};
    for (const Stroke& stroke : pattern_.strokes) {
      if (std::ranges::find(stroke.vertices, corner) == stroke.vertices.end()) continue;
      const Point heading = pattern_.heading(stroke);
      ray = heading.y < 0 ? heading : -heading;
    }
  }
  std::ranges::sort(found, {}, [&](const auto& side) {
    return pattern_.point(meshed_.edges[side.first].from).x;
  });
  return found;
}

proof::StressField Stresses::field(const Values& x) const {
  proof::StressField field{.load = site_.rule().divides_strength ? aim_.divisor : load(x),
                           .factor = site_.rule().factor};
  for (int triangle = 0; triangle < meshed_.mesh.size(); ++triangle) {
    proof::StressElement& element = field.elements.emplace_back();
    element.corners = meshed_.mesh.corners(triangle);
    const Polyline nodes = proof::node_places(element.corners, 2);
    for (int i = 0; i < 6; ++i) element.stress[i] = at(pattern_.piece_of[triangle], nodes[i], x);
  }
  for (std::size_t i = 0; i < thrusts_.size(); ++i) {
    const bounds::Contact& contact = site_.contacts()[i];
    field.thrusts.push_back(
        {contact.body, contact.at,
         -std::max(thrusts_[i](x), 0.0) * scale_ * site_.length() * contact.normal});
  }
  for (const auto& side : rays()) {
    Point ray = side.second.value_or(Point{0, -1});
    if (std::abs(ray.x) < parallel_sine) ray = {0, -1};
    const bool is_parallel =
        !field.rays.empty() && std::abs(cross(field.rays.back(), ray)) < parallel_sine;
    field.rays.push_back(is_parallel ? field.rays.back() : ray);
  }
  if (!field.rays.empty()) field.rays.push_back({1, 0});
  return field;
}

}  // namespace slipline::marking
