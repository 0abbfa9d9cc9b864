#pragma once

// The parts of a case that are given by coordinates.

#include <slipline/input/case_table.hpp>

namespace slipline::input {

/// From [x, y].
Point read_pair(const CaseNode& node, const std::string& key, Dimension dimension);
/// From [[x, y], ...].
Polyline read_points(const CaseNode& node, const std::string& key);
CaseKey points_key(const std::string& key, Polyline& points, bool required = false);
CaseKey name_key(std::string& name);

Region read_region(const CaseNode& table);
Body read_body(const CaseNode& table);
Pressure read_pressure(const CaseNode& table);

}  // namespace slipline::input
