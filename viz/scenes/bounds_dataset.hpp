#pragma once

// The fields of a bracket as VTK data and back: quadratic or Lagrange triangles, or Lagrange
// tetrahedra, each with its own points.

#include <string>
#include <vector>

#include <slipline/bounds/fields.hpp>
#include <slipline/bounds/solid_fields.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/vtk/dataset.hpp>

namespace slipline::viz {

inline constexpr const char* lower_file = "lower.vtu";
inline constexpr const char* upper_file = "upper.vtu";
inline constexpr const char* heads_file = "heads.vtu";
inline constexpr const char* pore_array = "pore_pressure";

vtk::Dataset to_dataset(const std::vector<bounds::StressElement>& elements);
vtk::Dataset to_dataset(const std::vector<bounds::VelocityElement>& elements);

vtk::Dataset to_dataset(const bounds::SolidStress& field);
vtk::Dataset to_dataset(const bounds::SolidVelocity& field);

/// These throw an InputError, which names `file`, unless the data are a plane field on triangles
/// with straight sides.
std::vector<bounds::StressElement> stress_elements(const vtk::Dataset& data,
                                                   const std::string& file);
std::vector<bounds::VelocityElement> velocity_elements(const vtk::Dataset& data,
                                                       const std::string& file);

/// A flow, on linear triangles.
vtk::Dataset to_dataset(const Heads& heads);
std::vector<Heads::Cell> head_cells(const vtk::Dataset& data, const std::string& file);

/// The same for tetrahedra.
std::vector<bounds::SolidStress::Element> solid_stress_elements(const vtk::Dataset& data,
                                                                const std::string& file);
std::vector<bounds::SolidVelocity::Element> solid_velocity_elements(const vtk::Dataset& data,
                                                                    const std::string& file);

/// By cell; empty if the file has none. It proves nothing.
std::vector<double> dissipation_in(const vtk::Dataset& data);

}  // namespace slipline::viz
