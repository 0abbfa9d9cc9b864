#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/proof/criteria/criterion.hpp>
#include <slipline/proof/findings.hpp>

namespace slipline::proof {
namespace {

// The theorem's two constants. Stresses at collapse stay under the first times the problem's scale;
// 66 is the most that has been met. The second bounds how much a mechanism shears for its work.
constexpr double greatest_stress = 100;
constexpr double greatest_shear = 100;

/// Under a load the shear grows with friction as N_q does, and the mechanism reaches further too.
double condition_number(const Section& section, Factor factor) {
  double tan_phi = 0;
  for (const Zone& zone : section.zones) {
    if (zone.kind == Zone::Kind::soil)
      tan_phi = std::max(tan_phi, strength_of({zone.soil})->tan_phi());
  }
  return greatest_shear * (meaning_of(factor).is_on_live_loads ? std::exp(1.5 * pi * tan_phi) : 10);
}

/// As seen from the side, with the distance from the y axis in place of x.
Box elevation_of(std::span<const Point3> corners) {
  Box plan;
  Box box;
  for (const Point3 corner : corners) {
    plan.add(Point{corner.x, corner.z});
    box.add(Point{std::hypot(corner.x, corner.z), corner.y});
  }
  box.low.x = std::hypot(std::max({plan.low.x, -plan.high.x, 0.0}),
                         std::max({plan.low.y, -plan.high.y, 0.0}));
  return box;
}

}  // namespace

std::string Place::text() const {
  return fmt::format("({:.6g}, {:.6g}{})", x, y, z ? fmt::format(", {:.6g}", *z) : "");
}

void Findings::check(std::string_view condition, const Place& place, double error, double scale) {
  if (error <= verdict_.largest_error * scale && std::isfinite(scale)) return;
  const double share = error / scale;
  if (!std::isfinite(share + scale)) return reject(fmt::format("{} fails", condition), place);
  verdict_.largest_error = share;
  if (share > field_tolerance) {
    verdict_.fault =
        fmt::format("{} fails by {:.1e} of its scale at {}", condition, share, place.text());
  }
}

void Findings::reject(std::string_view fault, const Place& place) {
  if (std::isinf(verdict_.largest_error)) return;
  verdict_ = {fmt::format("{} at {}", fault, place.text()), HUGE_VAL};
}

Remoteness::Remoteness(const Problem& problem, const Section& section)
    : length(section.length), drawing_(section.extent) {
  if (!problem.footing || !problem.footing->length) return;
  drawing_.high.x = std::hypot(length, *problem.footing->length) / 2;
  length = std::min(length, *problem.footing->length);
}

double Remoteness::of(const Box& box) const {
  return 1 + std::hypot(std::max({box.low.x - drawing_.high.x, drawing_.low.x - box.high.x, 0.0}),
                        std::max(drawing_.low.y - box.high.y, 0.0)) /
                 length;
}

double Remoteness::least(std::span<const Point> corners) const {
  Box box;
  for (const Point corner : corners) box.add(corner);
  return of(box);
}

double Remoteness::least(std::span<const Point3> corners) const {
  return of(elevation_of(corners));
}

double Remoteness::greatest(std::span<const Point> corners) const {
  double most = 1;
  for (const Point corner : corners) most = std::max(most, of({corner, corner}));
  return most;
}

double Remoteness::greatest(std::span<const Point3> corners) const {
  const Box box = elevation_of(corners);
  const Point corner{box.high.x, box.low.y};
  return of({corner, corner});
}

StressErrors::StressErrors(const Section& section, Factor factor, double load, double length,
                           Findings& findings)
    : scale(stress_of(section, carried_at(section, factor, load))),
      findings_(findings),
      load_(load),
      length_(length),
      sensitivity_(condition_number(section, factor) * divisor_at(factor, load) /
                   stress_of(section, unit_actions(section, factor))) {}

void StressErrors::excess(std::string_view condition, const Place& place, double error,
                          double remote) {
  findings_.check(condition, place, error, scale * remote);
  excess_ = std::max(excess_, error / remote);
}

void StressErrors::imbalance(std::string_view condition, const Place& place, double error,
                             double remote, double extent) {
  findings_.check(condition, place, error, scale * remote);
  imbalance_ += error / remote * extent / (remote * length_);
}

void StressErrors::rounding(const Place& place, double stress, double remote) {
  excess("the limit on the size of a stress", place, rounding_share * stress, remote);
}

Verdict StressErrors::verdict() const {
  Verdict verdict = findings_.verdict();
  const double error = excess_ + imbalance_;
  verdict.bound = error == 0 ? load_ : load_ - sensitivity_ * error;
  if (verdict.valid() && !std::isfinite(verdict.bound))
    return {"the factor has no load to multiply", HUGE_VAL};
  return verdict;
}

void price_lost_volume(const Section& section, Factor factor, double volume, Work& work) {
  work.doubt = greatest_stress * volume * stress_of(section, actions_at(section, factor, 0));
  work.unit_doubt = greatest_stress * volume * stress_of(section, unit_actions(section, factor));
}

}  // namespace slipline::proof
