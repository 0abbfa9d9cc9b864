#include <algorithm>
#include <cmath>

#include <slipline/footing/capacity.hpp>
#include <slipline/mesh/segment.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/studies/envelope_study.hpp>

namespace slipline::studies {
namespace {

constexpr int outline_points = 180;

Point extent_of(const Polygon& polygon) {
  Box box;
  box.add(polygon);
  return {std::max(box.high.x, -box.low.x), std::max(box.high.y, -box.low.y)};
}

bool formula_carries(const footing::Method& method, Problem problem, Point3 load) {
  if (!(load.x > 0)) return false;
  problem.load = bounds::direction_of(load);
  return std::abs(problem.load.eccentricity) < problem.footing.value().width / 2 &&
         std::abs(problem.load.inclination) < 90 &&
         footing::capacity(method, problem).ultimate_load() >= load.x;
}

// Bisects along spokes from a load that the formula carries.
Polygon formula_outline(const footing::Method& method, const Problem& problem,
                        const bounds::Envelope& envelope) {
  const bounds::LoadPlane& plane = envelope.plane;
  const Point unit = extent_of(envelope.inner);
  Point centre;
  if (plane.origin.x == 0) {
    Problem middle = problem;
    middle.load = bounds::direction_of(plane.first);
    centre.x = footing::capacity(method, middle).ultimate_load() / 2;
  }
  Polygon outline;
  if (!formula_carries(method, problem, plane.at(centre))) return outline;
  for (int i = 0; i < outline_points; ++i) {
    const Point turn = direction(2 * pi * i / outline_points);
    const Point spoke{turn.x * (centre.x > 0 ? centre.x : unit.x), turn.y * unit.y};
    double inside = 0;
    double outside = 16;
    while (outside - inside > 1e-5) {
      const double middle = (inside + outside) / 2;
      (formula_carries(method, problem, plane.at(centre + middle * spoke)) ? inside : outside) =
          middle;
    }
    outline.push_back(centre + inside * spoke);
  }
  return outline;
}

double overshoot(const Polygon& outline, const bounds::Envelope& envelope) {
  const Point unit = extent_of(envelope.inner);
  const auto scaled = [&](Point point) { return Point{point.x / unit.x, point.y / unit.y}; };
  double furthest = 0;
  for (const Point point : outline) {
    if (contains(envelope.outer, point)) continue;
    double nearest = HUGE_VAL;
    for (const auto& [from, to] : sides_of(envelope.outer))
      nearest = std::min(nearest, Segment{scaled(from), scaled(to)}.distance(scaled(point)));
    furthest = std::max(furthest, nearest);
  }
  return furthest > 1e-4 ? furthest : 0;
}

}  // namespace

const char* EnvelopeStudy::place_of_load() const {
  if (envelope.inner.size() > 2 && contains(envelope.inner, load.value())) return "inside";
  return !envelope.outer.empty() && !contains(envelope.outer, load.value()) ? "outside" : "between";
}

EnvelopeStudy study_envelope(const Problem& problem, bounds::Plane plane, bounds::Envelope envelope,
                             std::optional<double> vertical) {
  EnvelopeStudy study{problem, plane, std::move(envelope)};
  if (dilates_less(problem))
    study.envelope.notes.insert(study.envelope.notes.begin(), davis_note(problem));
  if (vertical) {
    study.load = study.envelope.plane.seen(
        bounds::resultant(problem, *vertical / base_area(problem.footing.value())));
  }
  if (!study.envelope.gap) return study;
  const Problem solved = with_davis_strength(problem);
  for (const footing::Method& method : footing::all_methods()) {
    if (method.inclination == nullptr && method.on_layers == nullptr) continue;
    try {
      const Polygon outline = formula_outline(method, solved, study.envelope);
      if (!outline.empty())
        study.formulas.push_back({method.name, outline, overshoot(outline, study.envelope)});
    } catch (const design::NotApplicable&) {
      continue;
    }
  }
  return study;
}

}  // namespace slipline::studies
