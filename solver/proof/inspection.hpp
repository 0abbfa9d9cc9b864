#pragma once

// The verifier's own reading of the ground and of a list of triangles.

#include <array>
#include <cmath>
#include <span>
#include <vector>

#include <slipline/mesh/polygon.hpp>
#include <slipline/proof/criteria/criterion.hpp>
#include <slipline/proof/findings.hpp>
#include <slipline/proof/plane/polynomial.hpp>

namespace slipline::proof {

/// In three dimensions, positions may be wrong by this share of the footing's width.
inline constexpr double position_tolerance = 1e-9;

struct Material {
  Strength strength;
  double weight = 0;
};

// For level layers.

/// −∞ without bedrock.
double rock_level(const Ground& ground);
Material material_at(const Ground& ground, double y);
/// The effective weight of the soil between two levels.
double weight_between(const Ground& ground, double upper_y, double lower_y);
/// The levels at which the soil changes, bedrock aside.
std::vector<double> changes_of_soil(const Ground& ground);

enum class Side { inner, upper_ground, base, wall, surface, body, rock, axis, left, right, bottom };

double area(const Triangle& triangle);
double least_height(const Triangle& triangle);

/// Whether x is the radius. A field times x is then the polynomial.
bool is_round(const Problem& problem);
/// The footing's, on that side of it; 1 elsewhere.
double roughness_of(const Problem& problem, Side side);

/// The polynomial of one part of a field, times x if the ground is round. A node on the axis then
/// has no say in it, so `findings` is told if that node does not hold the limit from the centroid.
template <class Value>
Polynomial polynomial_of(const Triangle& triangle, std::span<const Value> nodes,
                         double Value::*part, bool round, Findings& findings, double scale) {
  const int degree = degree_of(nodes.size());
  std::vector<double> values(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i)
    values[i] = nodes[i].*part * (round ? node_place(triangle, terms(degree)[i]).x : 1);
  const Polynomial polynomial = Polynomial::through(degree, values);
  for (std::size_t i = 0; round && i < nodes.size(); ++i) {
    const auto [a, b, c] = terms(degree)[i];
    const Point place = node_place(triangle, {a, b, c});
    if (place.x != 0) continue;
    const Point inward = node_place(triangle, {1, 1, 1}) - place;
    const double slope = polynomial.derivative(rates_along(triangle, inward))
                             .at({1.0 * a / degree, 1.0 * b / degree, 1.0 * c / degree});
    findings.check("the value on the axis", place, std::abs(slope / inward.x - nodes[i].*part),
                   scale);
  }
  return polynomial;
}

/// The degree that all elements share; 0, with a fault, if there is none.
template <class Element>
int common_degree(const std::vector<Element>& elements, Findings& findings) {
  const std::size_t count = elements.empty() ? 0 : elements.front().nodes.size();
  const int degree = count == 0 ? 2 : degree_of(count);
  for (const Element& element : elements) {
    if (degree == 0 || element.nodes.size() != count) {
      findings.reject("a triangle has the wrong number of nodes", element.corners[0]);
      return 0;
    }
  }
  return degree;
}

template <class Element>
std::vector<PorePressures> pores_of(const std::vector<Element>& elements) {
  std::vector<PorePressures> pores;
  pores.reserve(elements.size());
  for (const Element& element : elements) pores.push_back(element.pore);
  return pores;
}

template <class Element>
std::vector<Triangle> triangles_of(const std::vector<Element>& elements) {
  std::vector<Triangle> triangles;
  triangles.reserve(elements.size());
  for (const Element& element : elements) triangles.push_back(element.corners);
  return triangles;
}

}  // namespace slipline::proof
