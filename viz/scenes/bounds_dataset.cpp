#include <algorithm>
#include <array>
#include <span>

#include <fmt/core.h>

#include <slipline/bounds/bounds.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/scenes/bounds_dataset.hpp>

namespace slipline::viz {
namespace {

using Corners = std::array<Point, 3>;

template <class Value>
void add_element(vtk::Dataset& data, vtk::Array& array, const Corners& corners,
                 std::span<const Value> values) {
  data.add_cell(
      values.size() == 6 ? vtk::CellType::quadratic_triangle : vtk::CellType::lagrange_triangle,
      bounds::node_places(corners, bounds::degree_with(values.size())));
  for (const Value& value : values) array.add(value);
}

template <class Element>
void add_pore_pressures(vtk::Dataset& data, const Element& element) {
  if (!element.pore) return;
  const int degree = bounds::degree_with(element.values().size());
  const auto [a, b, c] = *element.pore;
  for (const auto& [i, j, k] : bounds::triangle_nodes(degree))
    data.point_arrays[pore_array].add(1.0 * i / degree * a + 1.0 * j / degree * b +
                                      1.0 * k / degree * c);
}

Corners corners_of(const vtk::Dataset& data, const vtk::Cell& cell, const std::string& file) {
  const int degree = bounds::degree_with(cell.points.size());
  if (degree < 2 || degree > bounds::highest_degree ||
      cell.type !=
          (degree == 2 ? vtk::CellType::quadratic_triangle : vtk::CellType::lagrange_triangle)) {
    throw InputError(fmt::format(
        "{}: every cell must be a quadratic triangle, or a Lagrange triangle of degree 3 to {}",
        file, bounds::highest_degree));
  }
  const Corners corners{data.points[cell.points[0]], data.points[cell.points[1]],
                        data.points[cell.points[2]]};
  const auto& [a, b, c] = corners;
  const double tolerance = 1e-9 * std::max(norm(b - a), norm(c - a)) + 1e-15 * norm(a);
  const Polyline places = bounds::node_places(corners, degree);
  for (std::size_t i = 3; i < places.size(); ++i) {
    if (!(norm(data.points[cell.points[i]] - places[i]) <= tolerance)) {
      throw InputError(
          fmt::format("{}: the triangle at ({:g}, {:g}) is not straight, with evenly spaced nodes",
                      file, a.x, a.y));
    }
  }
  return corners;
}

/// Above degree two only the nodes are filled, which are all that a proof reads.
template <class Element, class Value>
std::vector<Element> elements_of(const vtk::Dataset& data, const std::string& file,
                                 const vtk::Array& array,
                                 Value (vtk::Array::*value)(std::size_t) const,
                                 std::array<Value, 6> Element::*six) {
  std::vector<Element> elements;
  const auto pores = data.point_arrays.find(pore_array);
  for (const vtk::Cell& cell : data.cells) {
    Element& element = elements.emplace_back(Element{corners_of(data, cell, file)});
    if (pores != data.point_arrays.end() && pores->second.components == 1) {
      const std::vector<double>& values = pores->second.values;
      element.pore = {values.at(cell.points[0]), values.at(cell.points[1]),
                      values.at(cell.points[2])};
    }
    for (std::size_t i = 0; i < cell.points.size(); ++i)
      (cell.points.size() == 6 ? (element.*six)[i] : element.nodes.emplace_back()) =
          (array.*value)(cell.points[i]);
  }
  return elements;
}

/// A point array whose components from `in_plane` on are all zero.
const vtk::Array& point_array(const vtk::Dataset& data, const std::string& name, int components,
                              int in_plane, const std::string& file) {
  const auto found = data.point_arrays.find(name);
  if (found == data.point_arrays.end() || found->second.components != components) {
    throw InputError(
        fmt::format("{}: no point array \"{}\" of {} components", file, name, components));
  }
  const std::vector<double>& values = found->second.values;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (static_cast<int>(i % components) >= in_plane && values[i] != 0) {
      throw InputError(
          fmt::format("{}: the {} is not that of plane strain or axisymmetry", file, name));
    }
  }
  return found->second;
}

/// Empty if no degree has so many nodes.
std::vector<Point3> node_places(const std::array<Point3, 4>& corners, std::size_t count) {
  std::vector<Point3> places;
  for (std::size_t degree = 2; degree <= bounds::highest_degree; ++degree) {
    if ((degree + 1) * (degree + 2) * (degree + 3) != 6 * count) continue;
    for (const auto& powers : bounds::tetrahedron_nodes(static_cast<int>(degree))) {
      Point3& place = places.emplace_back();
      for (int k = 0; k < 4; ++k) place += powers[k] / static_cast<double>(degree) * corners[k];
    }
  }
  return places;
}

template <class Value>
vtk::Dataset solid_dataset(const bounds::SolidField<Value>& field, const char* name) {
  vtk::Dataset data;
  for (const auto& [corners, nodes] : field.elements) {
    data.cells.push_back({vtk::CellType::lagrange_tetrahedron});
    for (const Point3 place : node_places(corners, nodes.size())) {
      data.cells.back().points.push_back(data.points.size());
      data.add_point(place);
    }
    for (const Value& value : nodes) data.point_arrays[name].add(value);
  }
  return data;
}

template <class Value>
auto solid_elements(const vtk::Dataset& data, const std::string& file, const vtk::Array& array,
                    Value (vtk::Array::*value)(std::size_t) const) {
  std::vector<typename bounds::SolidField<Value>::Element> elements;
  for (const vtk::Cell& cell : data.cells) {
    auto& [corners, nodes] = elements.emplace_back();
    for (std::size_t k = 0; k < 4 && k < cell.points.size(); ++k)
      corners[k] = data.point(cell.points[k]);
    const std::vector<Point3> places = node_places(corners, cell.points.size());
    if (places.empty() || cell.type != vtk::CellType::lagrange_tetrahedron)
      throw InputError(
          fmt::format("{}: every cell must be a Lagrange tetrahedron of degree 2 to {}", file,
                      bounds::highest_degree));
    const double tolerance = 1e-9 * norm(corners[1] - corners[0]) +
                             1e-14 * (norm(corners[0]) + norm(corners[2]) + norm(corners[3]));
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (!(norm(data.point(cell.points[i]) - places[i]) <= tolerance)) {
        throw InputError(fmt::format(
            "{}: the tetrahedron at ({:g}, {:g}, {:g}) is not straight, with evenly spaced nodes",
            file, corners[0].x, corners[0].y, corners[0].z));
      }
      nodes.push_back((array.*value)(cell.points[i]));
    }
  }
  return elements;
}

}  // namespace

vtk::Dataset to_dataset(const bounds::SolidStress& field) {
  vtk::Dataset data = solid_dataset(field, "stress");
  data.scalars = "stress";
  return data;
}

vtk::Dataset to_dataset(const bounds::SolidVelocity& field) {
  vtk::Dataset data = solid_dataset(field, "velocity");
  data.cell_arrays["dissipation"].values = field.dissipation;
  data.scalars = "velocity";
  return data;
}

std::vector<bounds::SolidStress::Element> solid_stress_elements(const vtk::Dataset& data,
                                                                const std::string& file) {
  return solid_elements(data, file, point_array(data, "stress", 6, 6, file), &vtk::Array::tensor);
}

std::vector<bounds::SolidVelocity::Element> solid_velocity_elements(const vtk::Dataset& data,
                                                                    const std::string& file) {
  return solid_elements(data, file, point_array(data, "velocity", 3, 3, file),
                        &vtk::Array::vector3);
}

vtk::Dataset to_dataset(const std::vector<bounds::StressElement>& elements) {
  vtk::Dataset data{.scalars = "stress"};
  vtk::Array& stresses = data.point_arrays["stress"];
  for (const bounds::StressElement& element : elements) {
    add_element(data, stresses, element.corners, element.values());
    add_pore_pressures(data, element);
  }
  return data;
}

vtk::Dataset to_dataset(const std::vector<bounds::VelocityElement>& elements) {
  vtk::Dataset data{.scalars = "velocity"};
  vtk::Array& velocities = data.point_arrays["velocity"];
  vtk::Array& dissipation = data.cell_arrays["dissipation"];
  for (const bounds::VelocityElement& element : elements) {
    add_element(data, velocities, element.corners, element.values());
    add_pore_pressures(data, element);
    dissipation.add(element.dissipation);
  }
  return data;
}

std::vector<bounds::StressElement> stress_elements(const vtk::Dataset& data,
                                                   const std::string& file) {
  return elements_of(data, file, point_array(data, "stress", 6, 4, file), &vtk::Array::stress,
                     &bounds::StressElement::stress);
}

std::vector<bounds::VelocityElement> velocity_elements(const vtk::Dataset& data,
                                                       const std::string& file) {
  std::vector elements = elements_of(data, file, point_array(data, "velocity", 3, 2, file),
                                     &vtk::Array::vector, &bounds::VelocityElement::velocity);
  const std::vector<double> dissipation = dissipation_in(data);
  for (std::size_t i = 0; i < std::min(elements.size(), dissipation.size()); ++i)
    elements[i].dissipation = dissipation[i];
  return elements;
}

vtk::Dataset to_dataset(const Heads& heads) {
  vtk::Dataset data{.scalars = "head"};
  for (const auto& [corners, pressures] : heads.cells()) {
    data.add_cell(vtk::CellType::triangle, {corners.begin(), corners.end()});
    for (std::size_t k = 0; k < 3; ++k) {
      data.point_arrays[pore_array].add(pressures[k]);
      data.point_arrays["head"].add(corners[k].y + pressures[k] / water_unit_weight);
    }
  }
  return data;
}

std::vector<Heads::Cell> head_cells(const vtk::Dataset& data, const std::string& file) {
  const std::vector<double>& pressures = point_array(data, pore_array, 1, 1, file).values;
  std::vector<Heads::Cell> cells;
  for (const vtk::Cell& cell : data.cells) {
    auto& [corners, own] = cells.emplace_back();
    for (std::size_t k = 0; k < 3 && cell.points.size() == 3; ++k) {
      corners[k] = data.points[cell.points[k]];
      own[k] = pressures.at(cell.points[k]);
    }
    const double area = cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (!(area > 0 && std::isfinite(area + own[0] + own[1] + own[2])))
      throw InputError(file +
                       ": every cell must be an anticlockwise triangle with finite pressures");
  }
  if (cells.empty()) throw InputError(file + ": holds no cells");
  return cells;
}

std::vector<double> dissipation_in(const vtk::Dataset& data) {
  const auto found = data.cell_arrays.find("dissipation");
  return found != data.cell_arrays.end() ? found->second.values : std::vector<double>{};
}

}  // namespace slipline::viz
