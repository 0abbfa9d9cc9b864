#include <algorithm>

#include <slipline/conic/ordering.hpp>
#include <slipline/settlement/elements.hpp>

namespace slipline::settlement {
namespace {

// Three times a node's barycentric coordinates.
constexpr std::array<std::array<int, 3>, element_nodes> thirds{{{3, 0, 0},
                                                                {0, 3, 0},
                                                                {0, 0, 3},
                                                                {2, 1, 0},
                                                                {1, 2, 0},
                                                                {0, 2, 1},
                                                                {0, 1, 2},
                                                                {1, 0, 2},
                                                                {2, 0, 1},
                                                                {1, 1, 1}}};

// The symmetric rule of degree four: two sets of three points.
constexpr std::array<double, 2> rule_places{0.091576213509771, 0.445948490915965};
constexpr std::array<double, 2> rule_weights{0.109951743655322, 0.223381589678011};

struct Interpolant {
  double value = 1;
  Point gradient;
};

// Lagrange's: a product of three linear factors.
Interpolant shape_of(int node, const Barycentric& place, const std::array<Point, 3>& gradients) {
  Interpolant shape;
  for (int corner = 0; corner < 3; ++corner) {
    for (int k = 0; k < thirds.at(node).at(corner); ++k) {
      const double factor = (3 * place.at(corner) - k) / (k + 1);
      shape = {shape.value * factor,
               factor * shape.gradient + 3 * shape.value / (k + 1) * gradients.at(corner)};
    }
  }
  return shape;
}

void integrate(const Site& site, const Triangulation& mesh, int triangle, Element& element) {
  const double half = site.footing().width / 2;
  element.strains.setZero();
  for (int point = 0; point < element_points; ++point) {
    const double radius = element.at(point_place(point)).x;
    element.volumes.at(point) = rule_weights.at(point / 3) * mesh.area(triangle) / half *
                                (site.is_axisymmetric() ? 2 * radius / half : 1);
    auto rows = element.strains.middleRows<4>(Eigen::Index{4} * point);
    for (int node = 0; node < element_nodes; ++node) {
      const auto [value, gradient] = shape_of(node, point_place(point), mesh.gradients(triangle));
      rows.col(node) << gradient.x, 0, site.is_axisymmetric() ? value / radius : 0, gradient.y;
      rows.col(element_nodes + node) << 0, gradient.y, 0, gradient.x;
    }
  }
}

conic::Pattern pattern_of(const std::vector<Element>& elements, int size) {
  std::vector<std::vector<int>> columns(size);
  for (const Element& element : elements) {
    for (const int column : element.unknowns) {
      for (const int row : element.unknowns) {
        if (column <= row && row < size) columns[column].push_back(row);
      }
    }
  }
  conic::Pattern pattern;
  for (std::vector<int>& rows : columns) {
    std::sort(rows.begin(), rows.end());
    pattern.rows.insert(pattern.rows.end(), rows.begin(), std::unique(rows.begin(), rows.end()));
    pattern.starts.push_back(static_cast<int>(pattern.rows.size()));
  }
  return pattern;
}

}  // namespace

Barycentric node_place(int node) {
  const auto& [a, b, c] = thirds.at(node);
  return {a / 3.0, b / 3.0, c / 3.0};
}

Barycentric point_place(int point) {
  const double twice = rule_places.at(point / 3);
  Barycentric place{twice, twice, twice};
  place.at(point % 3) = 1 - 2 * twice;
  return place;
}

Elements::Elements(const Site& site, const Triangulation& mesh) : nodes(mesh.points) {
  const std::vector<Edge> edges = edges_of(mesh);
  const std::vector<std::array<int, 3>> sides = sides_of(mesh, edges);
  const int corner_count = static_cast<int>(nodes.size());
  nodes.resize(corner_count + 2 * edges.size() + mesh.size());
  for (int triangle = 0; triangle < mesh.size(); ++triangle) {
    Element& element = all.emplace_back();
    element.corners = mesh.corners(triangle);
    element.layer = site.layer_at(mesh.centre(triangle).y);
    for (int k = 0; k < 3; ++k) {
      const int edge = sides[triangle].at(k);
      const int turned = edges[edge].left == triangle ? 0 : 1;
      element.nodes.at(k) = mesh.triangles[triangle].at(k);
      element.nodes.at(3 + 2 * k) = corner_count + 2 * edge + turned;
      element.nodes.at(4 + 2 * k) = corner_count + 2 * edge + 1 - turned;
    }
    element.nodes.back() = static_cast<int>(nodes.size()) - 1 - triangle;
    for (int k = 3; k < element_nodes; ++k) nodes[element.nodes.at(k)] = element.at(node_place(k));
    integrate(site, mesh, triangle, element);
  }
  number_unknowns(site);
  for (const Element& element : all) {
    std::vector<Slot>& slots = slots_.emplace_back();
    for (int own = 0; own < element_unknowns * element_unknowns; ++own) {
      const int column = element.unknowns.at(own / element_unknowns);
      const int row = element.unknowns.at(own % element_unknowns);
      if (row < column || row >= free_unknowns()) continue;
      const auto rows = pattern.rows.begin();
      slots.push_back(
          {own, static_cast<int>(std::lower_bound(rows + pattern.starts[column],
                                                  rows + pattern.starts[column + 1], row) -
                                 rows)});
    }
  }
}

void Elements::number_unknowns(const Site& site) {
  std::vector<int> numbers(2 * nodes.size(), -1);
  int size = 0;
  const auto for_unknowns = [&](const auto& visit) {
    for (Element& element : all) {
      for (int k = 0; k < element_unknowns; ++k) {
        const int node = element.nodes.at(k % element_nodes);
        const int axis = k / element_nodes;
        visit(element.unknowns.at(k), numbers[2 * node + axis],
              site.restraints(nodes[node]).at(axis));
      }
    }
  };
  for_unknowns([&](int& /*unknown*/, int& number, Restraint restraint) {
    if (restraint == Restraint::free && number < 0) number = size++;
  });
  for_unknowns([&](int& unknown, int number, Restraint restraint) {
    unknown = restraint == Restraint::free    ? number
              : restraint == Restraint::fixed ? size + 1
                                              : size;
  });
  const std::vector<int> order = conic::fill_reducing_order(pattern_of(all, size));
  std::vector<int> rank(size);
  for (int k = 0; k < size; ++k) rank[order[k]] = k;
  for_unknowns([&](int& unknown, int /*number*/, Restraint restraint) {
    if (restraint == Restraint::free) unknown = rank[unknown];
  });
  pattern = pattern_of(all, size);
}

void Elements::scatter(std::size_t element, const ElementMatrix& stiffness,
                       std::vector<double>& values) const {
  for (const auto [own, whole] : slots_[element]) values[whole] += stiffness.data()[own];
}

}  // namespace slipline::settlement
