#include <algorithm>
#include <cmath>

#include <slipline/diagnosis/samples.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::bounds {
namespace {

// The work is sampled at so many places, each of which stands for an equal share of it.
constexpr int sample_count = 400;

/// The part of each corner in a point: all are positive inside.
std::array<double, 3> shares_in(const std::array<Point, 3>& c, Point3 place) {
  const Point p{place.x, place.y};
  const double whole = cross(c[1] - c[0], c[2] - c[0]);
  return {cross(c[1] - p, c[2] - p) / whole, cross(c[2] - p, c[0] - p) / whole,
          cross(c[0] - p, c[1] - p) / whole};
}

double volume(Point3 a, Point3 b, Point3 c, Point3 d) { return dot(cross(b - a, c - a), d - a); }

std::array<double, 4> shares_in(const std::array<Point3, 4>& c, Point3 p) {
  const double whole = volume(c[0], c[1], c[2], c[3]);
  return {volume(p, c[1], c[2], c[3]) / whole, volume(c[0], p, c[2], c[3]) / whole,
          volume(c[0], c[1], p, c[3]) / whole, volume(c[0], c[1], c[2], p) / whole};
}

Tensor corner_stress(const StressElement& element, std::size_t corner) {
  const Stress& s = element.values()[corner];
  return {s.xx, s.yy, s.zz, s.xy};
}

Tensor corner_stress(const SolidStress::Element& element, std::size_t corner) {
  return element.nodes.at(corner);
}

/// Linear between the corners; zero outside the mesh.
template <class Element>
Tensor stress_in(const std::vector<Element>& elements, Point3 place) {
  for (const Element& element : elements) {
    const auto shares = shares_in(element.corners, place);
    if (*std::min_element(shares.begin(), shares.end()) < 0) continue;
    Tensor sum;
    for (std::size_t k = 0; k < shares.size(); ++k) sum += shares[k] * corner_stress(element, k);
    return sum;
  }
  return {};
}

}  // namespace

Circle circle_of(const Tensor& stress) {
  const double mean = stress.trace() / 3;
  const Tensor s = stress - Tensor::isotropic(mean);
  const double size = norm(s) / std::sqrt(6.0);
  if (size == 0) return {mean};
  const double determinant =
      dot(s * Point3{1, 0, 0}, cross(s * Point3{0, 1, 0}, s * Point3{0, 0, 1}));
  const double lode = std::acos(std::clamp(determinant / (2 * std::pow(size, 3)), -1.0, 1.0)) / 3;
  const double least = mean + 2 * size * std::cos(lode + 2 * pi / 3);
  return {least, (mean + 2 * size * std::cos(lode) - least) / 2};
}

Tensor stress_near(const Result& result, Point3 place) {
  if (result.solid_stress) return stress_in(result.solid_stress->elements, place);
  return result.stress ? stress_in(result.stress->elements, place) : Tensor{};
}

std::vector<WorkSample> work_samples(const Result& result) {
  std::vector<WorkSample> parts;
  if (const auto& field = result.velocity) {
    for (const VelocityElement& element : field->elements) {
      const auto& [a, b, c] = element.corners;
      const Point centre = (a + b + c) / 3;
      parts.push_back({{centre.x, centre.y}, element.dissipation * cross(b - a, c - a)});
    }
  } else if (const auto& solid = result.solid_velocity) {
    for (std::size_t i = 0; i < std::min(solid->elements.size(), solid->dissipation.size()); ++i) {
      const auto& [a, b, c, d] = solid->elements[i].corners;
      parts.push_back({(a + b + c + d) / 4, solid->dissipation[i] * std::abs(volume(a, b, c, d))});
    }
  }
  double total = 0;
  for (const WorkSample& part : parts) total += part.share;
  if (!(total > 0 && std::isfinite(total))) return {};
  std::vector<WorkSample> samples;
  double sum = 0;
  for (const WorkSample& part : parts) {
    const double before = std::round(sample_count * sum / total);
    sum += part.share;
    if (const double count = std::round(sample_count * sum / total) - before; count > 0)
      samples.push_back(
          {part.place, count / sample_count, circle_of(stress_near(result, part.place))});
  }
  return samples;
}

}  // namespace slipline::bounds
