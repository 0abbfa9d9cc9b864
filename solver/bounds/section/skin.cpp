#include <algorithm>
#include <cmath>

#include <slipline/proof/verify.hpp>
#include <slipline/section/pore_pressures.hpp>
#include <slipline/section/skin.hpp>
#include <slipline/section/whole_field.hpp>

namespace slipline::bounds {
namespace {

// A flatter triangle is lost in rounding, and so is a flow rule that holds by less than this share
// of its tilt. The friction gives way by ten times as much, so that the slide gains work.
constexpr double least_tilt = 2e-5;
constexpr double tilt_margin = 0.02;
// The skin's factor is overshot by this share of the gap.
constexpr double share_of_gap = 0.05;

struct Slide {
  int face = -1;
  double limit = HUGE_VAL;  ///< Of the factor.
  Point downhill;
};

const Criterion& soil_at(const MeshedDomain& meshed, int face) {
  return meshed.soil(meshed.edges[face].left, Bound::upper);
}

Slide weakest_slide(const MeshedDomain& meshed) {
  Slide weakest;
  for (const int face : bare_faces(meshed)) {
    const Edge& edge = meshed.edges[face];
    if (soil_at(meshed, face).cracks()) continue;
    const Point n = meshed.normal(edge);
    const auto [fixed, unit] = meshed.domain.scaled([&](const Loading& loading) {
      return meshed.body_force(edge.left, Bound::upper, loading);
    });
    Slide slide{face, HUGE_VAL, std::copysign(1, cross(n, unit)) * perpendicular(n)};
    const Point motion = slide.downhill + soil_at(meshed, face).steepest().tan_phi() * n;
    if (meshed.domain.rule().divides_strength) {
      slide.limit = skin_safety(meshed, face, meshed.domain.loads().unit);
    } else if (dot(motion, unit) > 0) {
      slide.limit = -dot(motion, fixed) / dot(motion, unit);
    }
    const bool is_as_weak = weakest.face >= 0 &&
                            std::abs(slide.limit - weakest.limit) <= 1e-7 * std::abs(weakest.limit);
    if (is_as_weak ? meshed.mesh.area(edge.left) > meshed.mesh.area(meshed.edges[weakest.face].left)
                   : slide.limit < weakest.limit)
      weakest = slide;
  }
  return weakest;
}

}  // namespace

std::vector<int> bare_faces(const MeshedDomain& meshed) {
  std::vector<int> faces;
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    if (meshed.beyond[e].kind != Boundary::surface || meshed.supports[e] >= 0 ||
        !soil_at(meshed, e).is_loose())
      continue;
    const auto [fixed, unit] = meshed.traction_step(e, 0.5);
    if (fixed == Point{} && unit == Point{}) faces.push_back(e);
  }
  return faces;
}

double skin_safety(const MeshedDomain& meshed, int face, const Loading& loading) {
  const Edge& edge = meshed.edges[face];
  const Point n = meshed.normal(edge);
  const Point force = meshed.body_force(edge.left, Bound::upper, loading);
  const double tan_phi = soil_at(meshed, face).steepest().tan_phi();
  if (soil_at(meshed, face).cracks()) return dot(force, n) > 1e-9 * norm(force) ? 0 : HUGE_VAL;
  if (dot(force, n) > 0 && tan_phi > 0) return 0;
  return cross(n, force) == 0 ? HUGE_VAL
                              : std::max(-dot(force, n), 0.0) * tan_phi / std::abs(cross(n, force));
}

// Its two buried sides are `tilt` from the face. It leaves the face at φ + tilt, and so both of
// them at φ or more.
std::optional<VelocityField> sliding_skin(const MeshedDomain& meshed, double gap) {
  const auto [face, limit, downhill] = weakest_slide(meshed);
  if (face < 0 || !(limit > 0)) return std::nullopt;
  const Edge& edge = meshed.edges[face];
  const Point n = meshed.normal(edge);
  const auto corners = meshed.mesh.corners(edge.left);
  const Point a = corners[edge.left_side];
  const Point b = corners[(edge.left_side + 1) % 3];
  const Point c = corners[(edge.left_side + 2) % 3];
  const auto angle = [](Point u, Point v) { return std::atan2(std::abs(cross(u, v)), dot(u, v)); };
  const FactorRule& rule = meshed.domain.rule();
  const double tan_phi = soil_at(meshed, face).steepest().tan_phi();
  double phi = std::atan(rule.divides_strength ? tan_phi / limit : tan_phi);
  const double wanted =
      share_of_gap * gap *
      (rule.divides_strength ? std::sin(2 * phi) / 2 : limit / (1 + limit * limit));
  const double tilt = std::min(
      {std::max(wanted, least_tilt), phi / 8, angle(b - a, c - a) / 2, angle(a - b, c - b) / 2});
  if (rule.divides_strength) phi -= (1 + 10 * tilt_margin) * tilt;
  const Point buried = (a + b) / 2 - std::tan(tilt) * norm(b - a) / 2 * n;

  VelocityField field = field_at_rest(meshed);
  field.load = tan_phi / std::tan(phi);
  field.elements.erase(field.elements.begin() + edge.left);
  for (const std::array<Point, 3>& part :
       {std::array{b, c, buried}, {c, a, buried}, {a, b, buried}})
    field.elements.push_back(
        {.corners = part, .pore = pore_at_corners(meshed, edge.left, part, Bound::upper)});
  field.elements.back().velocity.fill(std::cos(phi + (1 + tilt_margin) * tilt) * downhill +
                                      std::sin(phi + (1 + tilt_margin) * tilt) * n);
  field.elements.back().dissipation = 1;
  if (!rule.divides_strength) {
    const proof::Work work = work_of(meshed.domain.problem(), field);
    field.load = work.resistance / work.unit_work;
  }
  return field;
}

}  // namespace slipline::bounds
