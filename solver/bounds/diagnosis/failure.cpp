#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/bracket/rounding.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/diagnosis/support_results.hpp>
#include <slipline/domain/domain.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/model/quantile.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {
namespace {

// What is slower than this share of the typical speed is the cone solver's noise, or a fringe.
constexpr double least_speed = 0.1;
// A failure that is smaller or thinner than these shares of the section's length is a skin.
constexpr double skin_size = 0.1;
constexpr double skin_depth = 0.05;
// Less of a base than this share is lifted by the mesh's coarseness at its edge.
constexpr double least_lift = 0.01;
constexpr int face_samples = 100;

double speed_of(const VelocityElement& element) {
  double sum = 0;
  for (const Point velocity : element.values()) sum += norm(velocity);
  return sum / static_cast<double>(element.values().size());
}

// Its speed times its width. By area, the noise in the large triangles far away would outweigh a
// tiny failure.
double weight_of(const VelocityElement& element) {
  const auto& [a, b, c] = element.corners;
  return speed_of(element) * std::sqrt(std::abs(cross(b - a, c - a)));
}

/// Of each body's fastest corner.
std::vector<double> body_speeds(const Section& section, const VelocityField& field) {
  std::vector<double> speeds;
  for (const Block& body : section.bodies) {
    double speed = 0;
    for (const Point corner : body.outline)
      speed = std::max(speed, norm(body_velocity(field, body, speeds.size(), corner)));
    speeds.push_back(speed);
  }
  return speeds;
}

/// Some of what moves.
struct Part {
  Box box;
  Polyline points;  ///< Of soil.
  double weight = 0;
  bool has_body = false;
};

/// One for each triangle and body that moves.
std::vector<Part> moving_parts(const Section& section, const VelocityField& field) {
  const std::vector<double> bodies = body_speeds(section, field);
  double typical = typical_speed(field);
  for (const double speed : bodies) typical = std::max(typical, least_speed * speed);
  std::vector<Part> parts;
  for (const VelocityElement& element : field.elements) {
    Part part{.weight = weight_of(element)};
    const std::vector<Point> places =
        node_places(element.corners, degree_with(element.values().size()));
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (norm(element.values()[i]) >= least_speed * typical) part.points.push_back(places[i]);
    }
    part.box.add(part.points);
    if (!part.points.empty()) parts.push_back(std::move(part));
  }
  for (std::size_t body = 0; body < bodies.size(); ++body) {
    if (bodies[body] < least_speed * typical) continue;
    parts.push_back({.weight = bodies[body] * section.bodies[body].size, .has_body = true});
    parts.back().box.add(section.bodies[body].outline);
  }
  return parts;
}

// Failures that are about as weak move together, as at both edges of a road. Ground at rest parts
// them from left to right.
Part greatest_part(std::vector<Part> parts) {
  std::ranges::sort(parts, {}, [](const Part& part) { return part.box.low.x; });
  std::vector<Part> wholes;
  for (const Part& part : parts) {
    if (wholes.empty() || part.box.low.x > wholes.back().box.high.x + wholes.back().box.width() / 4)
      wholes.emplace_back();
    Part& whole = wholes.back();
    whole.box.add({part.box.low, part.box.high});
    whole.points.insert(whole.points.end(), part.points.begin(), part.points.end());
    whole.weight += part.weight;
    whole.has_body = whole.has_body || part.has_body;
  }
  return wholes.empty() ? Part{} : std::ranges::max(wholes, {}, &Part::weight);
}

/// The soil's boundary with air or open water.
std::vector<Segment> faces_of(const Domain& domain) {
  std::vector<Segment> faces;
  for (const auto& [line, soil, beyond] : domain.outline()) {
    if (beyond != nullptr && domain.kind_of(*beyond) == Zone::Kind::air) faces.push_back(line);
  }
  return faces;
}

Failure failure_of(const Footing& footing, const SolidVelocity& field) {
  std::vector<std::pair<double, double>> speeds;
  for (const auto& [corners, nodes] : field.elements) {
    const double speed = (norm(nodes[0]) + norm(nodes[1]) + norm(nodes[2]) + norm(nodes[3])) / 4;
    const auto& [a, b, c, d] = corners;
    speeds.emplace_back(speed, speed * std::cbrt(dot(cross(b - a, c - a), d - a)));
  }
  const double least =
      least_speed * std::max(quantile(speeds, 0.5), least_speed * norm(field.footing_velocity));
  const Point half{footing.width / 2, footing.length.value_or(footing.width) / 2};
  Box plan{-half, half};
  double bottom = -footing.depth;
  // Two mirrors in turn carry a point through every image of their wedge.
  const std::vector<Point3>& mirrors = field.mirrors;
  const std::size_t images = mirrors.size() == 2
                                 ? std::lround(2 * pi / std::acos(-dot(mirrors[0], mirrors[1])))
                                 : mirrors.size() + 1;
  for (const auto& [corners, nodes] : field.elements) {
    for (std::size_t k = 0; k < corners.size(); ++k) {
      Point3 place = corners[k];
      for (std::size_t image = 0; image < images && norm(nodes[k]) >= least; ++image) {
        plan.add({place.x, place.z});
        bottom = std::min(bottom, place.y);
        if (mirrors.empty()) break;
        const Point3 mirror = mirrors[image % mirrors.size()];
        place = place - 2 * dot(place, mirror) * mirror;
      }
    }
  }
  return {{{plan.low.x, bottom}, {plan.high.x, 0}},
          0 - bottom,
          false,
          std::pair{plan.low.y, plan.high.y}};
}

}  // namespace

double typical_speed(const VelocityField& field) {
  std::vector<std::pair<double, double>> speeds;
  speeds.reserve(field.elements.size());
  for (const VelocityElement& element : field.elements)
    speeds.emplace_back(speed_of(element), weight_of(element));
  return quantile(speeds, 0.5);
}

void read_mechanism(const Problem& problem, Result& result) {
  if (const auto& field = result.solid_velocity) {
    result.failure = failure_of(problem.footing.value(), *field);
    result.sliding = work_of(problem, *field).sliding;
  }
  result.setting = proof::setting_of(problem);
  if (problem.ground.heads) result.seepage = problem.ground.heads->summary;
  result.supports = supports_in(problem, result);
  if (!result.velocity) return;
  result.failure = failure_of(Domain(problem, result.factor), *result.velocity);
  if (!problem.footing) return;
  const proof::Work work = work_of(problem, *result.velocity);
  result.sliding = work.sliding;
  if (problem.load.eccentricity != 0 && work.lifted_length >= least_lift * problem.footing->width)
    result.lift = Lift{rounded_up(work.lifted_length, 3)};
}

Point body_velocity(const VelocityField& field, const Block& body, std::size_t index, Point place) {
  const auto [velocity, spin] = body.is_footing()
                                    ? BodyMotion{field.footing_velocity, field.footing_spin}
                                : field.bodies.empty() ? BodyMotion{}
                                                       : field.bodies[index];
  return velocity + spin * perpendicular(place - body.centre);
}

const VelocityElement* sliver_of(const VelocityField& field) {
  const auto moves = [](const VelocityElement& element) { return speed_of(element) > 0; };
  return std::ranges::count_if(field.elements, moves) == 1
             ? &*std::ranges::find_if(field.elements, moves)
             : nullptr;
}

Failure point_failure(Point point) { return {{point, point}, 0, true}; }

Failure skin_through(const Domain& domain, Point point) {
  const std::vector<Segment> faces = faces_of(domain);
  if (faces.empty()) return point_failure(point);
  const Segment face =
      std::ranges::min(faces, {}, [&](const Segment& line) { return line.distance(point); });
  Failure failure{.is_skin = true};
  const auto& heads = domain.section().heads;
  if (!heads) {
    failure.place.add({face.from, face.to});
    return failure;
  }
  // Water seeps from only part of a face, and that part has a skin of its own.
  const auto is_wet = [&](Point place) {
    return heads->pressure_at(place - drawing_tolerance * domain.length() * face.normal()) > 0;
  };
  failure.place.add(point);
  for (int i = 0; i <= face_samples; ++i) {
    const Point place = face.at(1.0 * i / face_samples);
    if (is_wet(face.at((i + 0.5) / (face_samples + 1))) == is_wet(point)) failure.place.add(place);
  }
  return failure;
}

Failure failure_of(const Domain& domain, const VelocityField& field) {
  if (const VelocityElement* sliver = sliver_of(field))
    return skin_through(domain, (sliver->corners[0] + sliver->corners[1]) / 2);
  Failure failure;
  const std::vector<Segment> faces = faces_of(domain);
  const Part moving = greatest_part(moving_parts(domain.section(), field));
  for (Point place : moving.points) {
    // Of a symmetric section, the domain has only the right half.
    if (domain.symmetric()) place.x = std::abs(place.x);
    double depth = faces.empty() ? domain.section().extent.high.y - place.y : HUGE_VAL;
    for (std::size_t i = 0; i < faces.size() && depth > failure.depth; ++i)
      depth = std::min(depth, faces[i].distance(place));
    failure.depth = std::max(failure.depth, depth);
  }
  failure.place = moving.box;
  if (domain.symmetric()) failure.place.add(mirrored(Polyline{moving.box.low, moving.box.high}));
  failure.is_skin = size_of(failure) < skin_size * domain.length() ||
                    (failure.depth < skin_depth * domain.length() && !moving.has_body);
  return failure;
}

}  // namespace slipline::bounds
