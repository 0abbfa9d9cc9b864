#include <algorithm>
#include <cmath>

#include <slipline/bracket/rounding.hpp>
#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/proof/verify.hpp>
#include <slipline/section/skin.hpp>
#include <slipline/section/whole_field.hpp>

namespace slipline::bounds {
namespace {

// Ground that is short of its demand by no more than this share is at its limit, but for rounding.
constexpr double rounding = 1e-9;

/// The loads that the ground must carry for there to be a factor, and the factor on strength that
/// it must have under them.
std::pair<Loading, double> least_demand(const Domain& domain) {
  return {domain.loads().at(domain.rule().multiplies_weight ? 1 : 0),
          domain.rule().divides_strength ? least_safety : 1 - rounding};
}

cause::Site site_of(const Domain& domain, const Trapezoid& cell, Point place = {}) {
  return {domain.section().zones[cell.zone].label, place};
}

Outcome fails(Diagnosis diagnosis, std::optional<Failure> failure = {},
              Status status = Status::fails_unloaded) {
  return {{.status = status, .failure = failure}, std::move(diagnosis)};
}

// Prandtl's fan at the crest, so small that weight does no work on it, carries
// c cot φ (K_p e^((π − 2β) tan φ) − 1). This is that over c, without cancellation at small φ.
double crest_factor(const Line& soil, double slope_angle) {
  const double turn = pi - 2 * radians(slope_angle);
  const double growth =
      soil.sin_phi > 0 ? std::expm1(turn * soil.tan_phi()) / soil.tan_phi() : turn;
  return ((1 + soil.sin_phi) * growth + 2 * soil.cos_phi) / (1 - soil.sin_phi);
}

/// Whether the two borders are all that ends at their corner, and the water presses there as much
/// within as without.
bool is_plain_corner(const Domain& domain, Point corner, const Border& one, const Border& other) {
  const auto ends_here = [&](const Segment& line) {
    return line.from == corner || line.to == corner;
  };
  const auto parts_soils = [&](const Segment& line) {
    const auto zone = [&](double side) {
      return domain.slabs().at(domain.section().beyond(line.at(0.5), side * line.normal())).zone;
    };
    return ends_here(line) && zone(1) != zone(-1);
  };
  const auto is_balanced = [&](const Border& border) {
    return domain.flows_in(*border.left) ||
           domain.section().without_noise(border.left->pore(corner) -
                                          border.right->water(corner)) == 0;
  };
  const auto passes = [&](const Support& support) {
    return support.line && support.line->passes(corner, domain.section().tolerance);
  };
  return std::ranges::none_of(domain.section().supports.all, passes) &&
         std::ranges::count_if(domain.outline(), ends_here, &Border::line) == 2 &&
         std::ranges::none_of(domain.inner_lines(), parts_soils) && is_balanced(one) &&
         is_balanced(other);
}

// A pressure that ends on the surface fails a fan at its edge, unless cohesion holds that.
std::optional<Outcome> edge_fault(const Domain& real) {
  const Domain domain = real.rule().divides_strength ? real.weakened(least_safety) : real;
  const Loading loading = least_demand(domain).first;
  for (const Border& loaded : domain.outline()) {
    for (const Border& bare : domain.outline()) {
      const Point corner = loaded.line.to == bare.line.from ? loaded.line.to : loaded.line.from;
      if ((corner != bare.line.from && corner != bare.line.to) || &loaded == &bare ||
          loaded.right == nullptr || bare.right == nullptr || !loaded.right->is_open ||
          !bare.right->is_open || loaded.line.normal().y <= 0 ||
          !is_plain_corner(domain, corner, loaded, bare))
        continue;
      const Point n = bare.line.normal();
      const bool falls = dot(n, loaded.line.at(0.5) - corner) <= 0;
      if (n.y > 0 && bare.right->burden != Burden{}) continue;
      const Line& soil = domain.soil_of(*loaded.left).steepest();
      const double c = soil.cohesion(corner.y);
      const bool is_prandtl = falls && loaded.line.normal().y == 1 && n.y >= 0 &&
                              loading.surcharge.x == 0 && soil.sin_phi < 0.99;
      if (!is_prandtl && c > 0) continue;
      const double factor = is_prandtl ? crest_factor(soil, degrees(std::acos(n.y))) : 0;
      cause::EdgeFan fan{site_of(domain, *loaded.left, corner), -loading.on(loaded.right->burden).y,
                         c * factor};
      if (fan.pressure > fan.carried) {
        if (is_prandtl && !is_drawn(domain.problem())) {
          fan.cohesion_needed = rounded_up(fan.pressure / factor, 3);
        } else if (soil.is_cohesionless() && soil.sin_phi == 0) {
          return fails(cause::SinkingLoad{fan});
        }
        return fails(fan, point_failure(corner));
      }
      if (c == 0 && !domain.rule().divides_strength &&
          domain.loads().unit.on(loaded.right->burden).y < 0)
        return fails(cause::BareEdge{fan}, point_failure(corner), Status::no_strength);
    }
  }
  return std::nullopt;
}

// A flake lifts off a face that water pulls on harder than c cot φ, which no factor on strength
// changes.
std::optional<Outcome> flake_fault(const MeshedDomain& meshed) {
  const Domain& domain = meshed.domain;
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    const Edge& edge = meshed.edges[e];
    const Criterion& soil = meshed.soil(edge.left, Bound::upper);
    if (meshed.beyond[e].kind != Boundary::surface || meshed.supports[e] >= 0 ||
        (!soil.is_loose() && domain.rule().scales_gravity()))
      continue;
    for (const double share : {0.01, 0.99}) {
      const auto [fixed, unit] = meshed.traction_step(e, share);
      const double pull =
          -dot(domain.rule().multiplies_weight ? fixed + unit : fixed, meshed.normal(edge));
      const Point place = meshed.along(edge, share);
      if (pull > 0 && (soil.is_loose() || soil.radius(place.y, -pull) < 0))
        return fails(cause::Flake{site_of(domain, meshed.cell(edge.left), place), pull},
                     skin_through(domain, place));
    }
  }
  return std::nullopt;
}

// A sliver of cohesionless soil slides from a face, and dissipates nothing.
Outcome sliding_face(const MeshedDomain& meshed, const Edge& edge) {
  const Domain& domain = meshed.domain;
  const Trapezoid& cell = meshed.cell(edge.left);
  const cause::Site site = site_of(domain, cell, meshed.along(edge, 0.5));
  const Failure skin = skin_through(domain, site.place);
  if (domain.soil_of(cell).cracks()) return fails(cause::PulledFace{site}, skin);
  const double sin_phi = domain.soil_of(cell).steepest().sin_phi;
  if (sin_phi == 0) return fails(cause::LiquidFace{site});
  return fails(
      cause::SteepFace{site, degrees(std::acos(std::clamp(meshed.normal(edge).y, -1.0, 1.0))),
                       degrees(std::asin(sin_phi)),
                       domain.section().zones[cell.zone].outline.empty()},
      skin);
}

// Of several faces that slide, the largest matters most.
std::optional<Outcome> face_fault(const MeshedDomain& meshed) {
  const auto [loading, safety] = least_demand(meshed.domain);
  const auto size = [](const Outcome& one) {
    return one.result.failure ? size_of(*one.result.failure) : HUGE_VAL;
  };
  std::optional<Outcome> largest;
  for (const int face : bare_faces(meshed)) {
    if (skin_safety(meshed, face, loading) >= safety) continue;
    Outcome outcome = sliding_face(meshed, meshed.edges[face]);
    if (!largest || size(outcome) > size(*largest)) largest = std::move(outcome);
  }
  return largest;
}

// Level ground slides on a level plane: over a great enough length, its two ends hold nothing back.
std::optional<Outcome> endless_fault(const Domain& domain) {
  const FactorRule& rule = domain.rule();
  const auto [loading, safety] = least_demand(domain);
  const Slabs::Stack& deepest = domain.slabs().stacks.front();
  if (domain.endless_safety(rule.multiplies_weight ? loading : domain.loads().at(rounding)) <
          1 - rounding &&
      !(rule.scales_gravity() && domain.soil_of(deepest.back()).flattest().c_gradient > 0))
    return fails(cause::ShearAtDepth{site_of(domain, deepest.back())});
  if (rule.scales_gravity() || loading.weight.x == 0) return std::nullopt;
  for (const Slabs::Stack* stack : {&deepest, &domain.slabs().stacks.back()}) {
    for (std::size_t i = 1; i + 1 < stack->size(); ++i) {
      const Trapezoid& cell = (*stack)[i];
      const Line& soil = domain.soil_of(cell).flattest();
      // More of a load that presses on frictional ground might hold it.
      if (domain.kind_of(cell) != Zone::Kind::soil ||
          (!rule.divides_strength && domain.loads().unit.on(cell.burden).y * soil.sin_phi < 0))
        continue;
      for (const Point place : {cell.corner, (*stack)[i + 1].corner}) {
        const Stress stress = Domain::column_stress(cell, place, loading);
        if (soil.cohesion(place.y) + stress.yy * soil.tan_phi() <
            safety * std::abs(stress.xy) - rounding * domain.loads().pressure_at(1))
          return fails(cause::LevelSlide{site_of(domain, cell, place)});
      }
    }
  }
  return std::nullopt;
}

// The footing rides up on the base's dilation, over ground at rest.
bool slides_for_nothing(const MeshedDomain& meshed, double dilatancy) {
  const Problem& problem = meshed.domain.problem();
  VelocityField field = field_at_rest(meshed);
  field.footing_velocity = {std::copysign(1, problem.load.inclination), dilatancy};
  const proof::Work work = work_of(problem, field);
  return work.verdict.valid() && work.unit_work > 0 && work.resistance <= 0;
}

std::optional<Outcome> base_fault(const MeshedDomain& meshed, const Footing& footing) {
  const Domain& domain = meshed.domain;
  const Point base = domain.section().bodies.back().centre;
  const Trapezoid& cell = domain.slabs().at(base);
  const Line& soil = domain.soil_of(cell).steepest();
  if (footing.depth + tip_height(footing) == 0 && domain.problem().ground.surcharge == 0 &&
      !is_drawn(domain.problem()) && soil.is_cohesionless() &&
      Domain::body_force(cell, domain.loads().fixed).y * soil.sin_phi == 0)
    return fails(cause::WeakBase{}, {}, Status::no_strength);
  const double inclination = domain.problem().load.inclination;
  if (inclination == 0 || footing.depth > 0 || footing.roughness * soil.cohesion(base.y) > 0)
    return std::nullopt;
  const double excess = unheld_shear(inclination, footing.roughness, soil.tan_phi());
  const double friction = footing.roughness * soil.tan_phi();
  if (excess < 0 ||
      (excess > 0 ? !slides_for_nothing(meshed, friction) : is_drawn(domain.problem())))
    return std::nullopt;
  return fails(cause::SlidingBase{degrees(std::atan(friction)), excess == 0}, {}, Status::slides);
}

// Soil that takes no tension cannot hold down what the water lifts.
std::optional<Outcome> boiling_fault(const Domain& domain) {
  if (!domain.section().heads) return std::nullopt;
  const Seepage& flow = domain.section().heads->summary;
  if (!flow.is_boil_loose || flow.boiling_factor.value_or(1) * (1 + flow.gradient_error) >= 1)
    return std::nullopt;
  const Point below = flow.boil - Point{0, flow.exit_depth / 2};
  return fails(cause::Boiling{site_of(domain, domain.slabs().at(below), flow.boil), flow});
}

std::optional<Outcome> outcome_in(const Problem& problem, Factor factor) {
  // What shows that a base slides, or has nothing under it, holds whatever its shape.
  const Domain domain(in_section(problem), factor);
  if (auto outcome = boiling_fault(domain)) return outcome;
  if (auto outcome = edge_fault(domain)) return outcome;
  if (domain.loads().unit_pressure == 0) {
    if (problem.ground.surcharge > 0 || is_drawn(problem) || !domain.rule().scales_gravity())
      throw InputError("the slope has no weight for a factor to multiply; give its soil a gamma");
    return fails(cause::Weightless{}, {}, Status::never_fails);
  }
  const MeshedDomain meshed(domain, fan_mesh(domain.sketch()), 1);
  if (auto outcome = flake_fault(meshed)) return outcome;
  if (auto outcome = face_fault(meshed)) return outcome;
  if (auto outcome = endless_fault(domain)) return outcome;
  return problem.footing ? base_fault(meshed, *problem.footing) : std::nullopt;
}

}  // namespace

std::optional<Outcome> closed_form_outcome(const Problem& problem, Factor factor) {
  std::optional<Outcome> outcome = outcome_in(problem, factor);
  if (outcome) outcome->result.factor = factor;
  return outcome;
}

std::optional<FaceSkin> weakest_long_skin(const Problem& problem) {
  const Domain domain(problem, Factor::strength);
  const MeshedDomain meshed(domain, fan_mesh(domain.sketch()), 1);
  std::optional<FaceSkin> weakest;
  for (const int face : bare_faces(meshed)) {
    const double safety = skin_safety(meshed, face, domain.loads().unit);
    if (safety >= (weakest ? weakest->safety : HUGE_VAL)) continue;
    const Failure skin = skin_through(domain, meshed.along(meshed.edges[face], 0.5));
    if (is_long(skin, domain.section())) weakest = {skin, safety};
  }
  return weakest;
}

}  // namespace slipline::bounds
