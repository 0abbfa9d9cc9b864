#include <algorithm>
#include <cmath>

#include <slipline/domain/domain.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::bounds {

using Kind = Zone::Kind;

namespace {

// Before any mesh has shown what a curve is asked for, it gets a few lines over this range of
// stress to either side of a guess.
constexpr double guessed_range = 4;
constexpr double first_tolerance = 0.03;
constexpr int first_lines = 5;
// Slip planes bear about this share of the weight and the pressures above a failure.
constexpr double usual_burden = 0.3;

std::array<Criterion, 2> criteria_of(const Zone& zone, const Demand& demand) {
  return {
      {{zone.soil, zone.top, Bound::lower, demand}, {zone.soil, zone.top, Bound::upper, demand}}};
}

}  // namespace

Domain::Domain(const Problem& problem, Factor factor, double enlargement)
    : Domain(problem, factor, enlargement, std::nullopt) {}

Domain::Domain(const Problem& problem, Factor factor, const Box& region)
    : Domain(problem, factor, 1, region) {}

Domain::Domain(const Problem& problem, Factor factor, double enlargement,
               const std::optional<Box>& region)
    : problem_(problem),
      section_(std::make_shared<const Section>(problem)),
      slabs_(std::make_shared<const Slabs>(*section_)),
      rule_(&rule_of(factor)),
      loads_(rule_->loads(*section_)),
      enlargement_(enlargement),
      is_region_given_(region.has_value()),
      symmetric_(!region && is_symmetric(problem) && problem.ground.kh == 0),
      box_(region.value_or(Box{})) {
  for (const Zone& zone : section_->zones) soils_.push_back(criteria_of(zone, first_demand(zone)));
  for (const Trapezoid& cell : slabs_->stacks.front()) {
    if (kind_of(cell) == Kind::soil) strata_.push_back({cell.corner.y, cell.zone});
  }
  if (problem.footing) {
    const Polygon& outline = section_->bodies.back().outline;
    const Point lowest{problem.footing->x, std::ranges::min(outline, {}, &Point::y).y};
    if (kind_of(slabs_->at(lowest)) == Kind::rock)
      throw InputError("depth", problem.footing->depth,
                       "the whole base must lie above the bedrock, which never fails");
  }
  if (!region) choose_box();
  trace();
  find_faces();
  find_contacts(1);
}

Domain Domain::weakened(double divisor) const {
  Domain domain = *this;
  for (auto& both : domain.soils_) {
    for (Criterion& soil : both) soil = soil.times(1 / divisor);
  }
  domain.find_contacts(divisor);
  return domain;
}

// Under a load the stress is that halfway round Prandtl's fan, along which dσ is about 2τ dθ.
Demand Domain::first_demand(const Zone& zone) const {
  const std::optional<StrengthCurve> curve = curve_of(zone.soil);
  if (!curve) return {};
  const double depth = std::max(section_->extent.high.y - zone.top, 0.0) + length();
  double normal =
      std::max(usual_burden * (zone.soil.gamma * depth + section_->surcharge.value), least_normal);
  constexpr int steps = 8;
  for (int i = 0; i < steps && rule_->is_local; ++i)
    normal += pi / 2 / steps * curve->shear_at(normal);
  Demand demand{.tolerance = first_tolerance, .most_lines = first_lines};
  for (int i = -steps; i <= steps; ++i)
    demand.uses.push_back({normal * std::pow(guessed_range, 1.0 * i / steps), 1});
  return demand;
}

Domain Domain::fitted(const std::vector<Demand>& demands) const {
  Domain domain = *this;
  for (std::size_t zone = 0; zone < demands.size(); ++zone) {
    if (!demands[zone].uses.empty())
      domain.soils_[zone] = criteria_of(section_->zones[zone], demands[zone]);
  }
  return domain;
}

bool Domain::has_curves() const {
  return std::ranges::any_of(section_->zones, [](const Zone& zone) {
    return zone.kind == Kind::soil && !curve_key(zone.soil).empty();
  });
}

const Stratum& Domain::stratum_at(double y) const {
  const auto below = std::partition_point(strata_.begin() + 1, strata_.end(),
                                          [y](const Stratum& stratum) { return stratum.top >= y; });
  return *(below - 1);
}

double Domain::greatest_tan_phi(double depth) const {
  double most = 0;
  for (std::size_t i = 0; i < soils_.size(); ++i) {
    const Zone& zone = section_->zones[i];
    if (zone.kind == Kind::soil && zone.top > section_->extent.low.y - depth)
      most = std::max(most, soils_[i][1].typical().tan_phi());
  }
  return most;
}

Stress Domain::column_stress(const Trapezoid& cell, Point point, const Loading& loading) {
  const Point carried = cell.ground_above(point) * loading.weight + loading.on(cell.burden);
  const double water = cell.water_above(point) - cell.pore(point);
  // At the bed of open water the two pressures differ only by rounding.
  const bool is_rounding = std::abs(water) < 1e-13 * cell.water_above(point);
  return {0, (is_rounding ? 0 : loading.water * water) - carried.y, -carried.x};
}

double Domain::overburden(double y) const {
  const Point point{section_->extent.low.x - length(), std::min(y, strata_.front().top)};
  return column_stress(slabs_->at(point), point, loads_.fixed).yy;
}

double Domain::endless_safety(const Loading& loading) const {
  const Trapezoid& last = slabs_->stacks.front().back();
  if (kind_of(last) != Kind::soil) return HUGE_VAL;
  const Point force = body_force(last, loading);
  double strength = HUGE_VAL;
  for (const Line& line : soil_of(last, Bound::lower).lines) {
    if (!line.is_upright())
      strength = std::min(strength, line.c_gradient - force.y * line.tan_phi());
  }
  return force.x == 0 && strength >= 0 ? HUGE_VAL : strength / std::abs(force.x);
}

std::optional<double> Domain::endless_limit() const {
  const Trapezoid& last = slabs_->stacks.front().back();
  if (kind_of(last) != Kind::soil) return std::nullopt;
  std::optional<double> limit;
  for (const Line& line : soil_of(last, Bound::lower).lines) {
    // A shear no greater than the pressure needs no tension.
    const double friction = line.is_upright() ? 1 : line.tan_phi();
    const auto [fixed, unit] = scaled([&](const Loading& loading) {
      const Point force = body_force(last, loading);
      return -force.y * friction - std::abs(force.x);
    });
    if (unit < 0) limit = std::min((fixed + line.c_gradient) / -unit, limit.value_or(HUGE_VAL));
  }
  return limit;
}

Wrench Domain::wrench(int body, Point at, Point force) const {
  const Block& block = section_->bodies[body];
  return {force.x, force.y, cross(at - block.centre, force) / block.size};
}

Wrench Domain::load_on(int body, const Loading& loading) const {
  const Block& block = section_->bodies[body];
  Wrench sum{};
  const auto add = [&](Point at, Point force) {
    const Wrench part = wrench(body, at, meshed_area() / length() * force);
    for (int k = 0; k < 3; ++k) sum[k] += part[k];
  };
  add(block.at.value(), (block.dead ? loading.dead : loading.live) * block.force);
  for (const PointLoad& load : section_->supports.loads) {
    if (load.on == Party{Party::Kind::body, body})
      add(load.at, (load.dead ? loading.dead : loading.live) * load.force);
  }
  add(centroid(block.outline), block.gamma * signed_area(block.outline) * loading.weight);
  for (const auto& [owner, line, outside] : faces_) {
    if (owner != body) continue;
    // A flow's pressure comes with the soil's. A footing's load is what still water leaves.
    const double water =
        loading.water * ((flows_in(*outside) ? 0 : 1) - (block.is_footing() ? 1 : 0));
    for (const auto& [end, share] : {std::pair{line.from, 1.0 / 3}, {line.to, 2.0 / 3}})
      add(line.at(share), -water * outside->water(end) * line.length() / 2 * line.normal());
    if (block.is_footing()) continue;
    add(line.at(0.5), std::max(line.from.x - line.to.x, 0.0) * loading.on(outside->load(), true));
  }
  return sum;
}

std::array<bool, 3> Domain::freedoms(int body) const {
  const Block& block = section_->bodies[body];
  return {!block.fixed_x && !symmetric_, !block.fixed_y, !block.fixed_rotation && !symmetric_};
}

bool Domain::floats(int body) const {
  const Block& block = section_->bodies[body];
  const auto [fixed, unit] = scaled([&](const Loading& loading) { return load_on(body, loading); });
  const auto is_held_down = [&](const BodyFace& face) {
    return face.body == body && kind_of(*face.outside) != Kind::air && face.line.normal().y > 0;
  };
  const auto holds_it = [&](const Link& link) {
    return link.direction.y != 0 && (link.on == Party{Party::Kind::body, body} ||
                                     link.against == Party{Party::Kind::body, body});
  };
  return std::ranges::none_of(section_->supports.links, holds_it) &&
         block.friction.value_or(0) == 0 && block.roughness == 0 && !block.bonded &&
         !block.fixed_y && fixed[1] == 0 && unit[1] == 0 &&
         std::ranges::none_of(faces_, is_held_down);
}

double Domain::rough_load() const {
  if (rule_->usual_value) return *rule_->usual_value;
  const bool has_footing = problem_.footing.has_value();
  const double width = has_footing ? effective_width(problem_) : length();
  std::vector<Point> places;
  if (has_footing) {
    const Point base = section_->bodies.back().centre;
    places = {base, {base.x, std::max(base.y - width / 4, (base.y + box_.low.y) / 2)}};
  }
  for (const auto& [line, soil, other] : outline_) {
    if (!has_footing && line.from.x != box_.low.x && line.to.y != box_.low.y)
      places.push_back(line.at(0.5) - length() / 4 * line.normal());
  }
  double strength = 0;
  double count = 0;
  for (const Point place : places) {
    const Trapezoid& cell = slabs_->at(place);
    if (kind_of(cell) != Kind::soil) continue;
    const Line& soil = soil_of(cell).typical();
    const double pressure = std::max(column_stress(cell, places.back(), loads_.fixed).yy, 0.0);
    strength += rule_->multiplies_weight
                    ? 8 * soil.cohesion(place.y)
                    : std::exp((has_footing ? 5 : 2) * soil.tan_phi()) *
                          (2 * soil.cohesion(has_footing ? places.back().y : place.y) +
                           (has_footing ? pressure : loads_.pressure_at(0) * 5));
    ++count;
  }
  return strength > 0 ? strength / count * width / length() / loads_.unit_pressure : 1;
}

// Whether the ground below any depth adds only a pressure that never brings yield within a stratum.
bool Domain::continues_plainly() const {
  return !loads_.is_shaken() && section_->water_table.size() <= 1 && !section_->heads &&
         std::ranges::none_of(section_->zones,
                              [](const Zone& zone) { return zone.soil.ru.has_value(); });
}

void Domain::choose_box() {
  const Box& extent = section_->extent;
  // Prandtl's mechanism is about e^(2.6 tan φ) widths long. Powers of two keep the points on the
  // ground surface in step with the rings of the fans.
  double size = length();
  for (const Block& body : section_->bodies) {
    const double depth = height_at(section_->surface, body.centre.x) -
                         std::ranges::min(body.outline, {}, &Point::y).y;
    size = std::max(
        size, length() * std::exp(2.6 * greatest_tan_phi(2 * length())) + 2 * std::max(depth, 0.0));
  }
  const double reach =
      length() * std::exp2(std::ceil(std::log2(3 * enlargement_ * size / length())));
  // Stresses under a slope must spread over a distance like its own size.
  const double run = section_->surface.back().x - section_->surface.front().x;
  const double margin = std::max(reach, enlargement_ * std::max(2 * section_->relief, run));

  const Trapezoid& last = slabs_->stacks.front().back();
  const double lowest = continues_plainly() ? extent.low.y : std::min(extent.low.y, last.corner.y);
  double bottom = lowest - margin;
  const Box flow = section_->heads ? section_->heads->box() : Box{};
  bottom = std::min(bottom, flow.low.y);
  const auto near_bottom = [&](const Stratum& stratum) {
    return std::abs(stratum.top - bottom) < 0.1 * margin;
  };
  while (std::any_of(strata_.begin(), strata_.end(), near_bottom)) bottom -= 0.1 * margin;
  const bool has_rock = kind_of(last) == Kind::rock;
  const double rock =
      has_rock ? std::min(std::ranges::min(section_->zones[last.zone - 1].bottom, {}, &Point::y).y,
                          extent.low.y)
               : -HUGE_VAL;
  const bool on_rock = rock > bottom - margin;
  if (on_rock) bottom = rock;

  box_.add({symmetric_ ? 0 : extent.low.x - margin, extent.high.y});
  box_.add({extent.high.x + margin, bottom});
  if (section_->heads) {
    for (const double x : {flow.low.x - length(), flow.high.x + length()}) box_.add({x, bottom});
  }
  inner_box_.add({extent.low.x - margin / 2, extent.high.y});
  inner_box_.add({extent.high.x + margin / 2, on_rock ? bottom : (lowest + bottom) / 2});
}

bool Domain::is_outlying(Point point) const {
  return point.x < inner_box_.low.x || point.x > inner_box_.high.x || point.y < inner_box_.low.y;
}

}  // namespace slipline::bounds
