#pragma once

// The values that describe a problem, under the names that flags, CSV columns and case files share.

#include <functional>
#include <string>
#include <vector>

#include <slipline/input/column.hpp>
#include <slipline/input/entry.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::input {

template <class Part>
struct Field {
  Column column;
  std::string help;
  std::function<void(Part&, const Entry&)> set;
};

Shape read_shape(const Entry& entry);

const std::vector<Field<Soil>>& soil_fields();
const std::vector<Field<Ground>>& ground_fields();
const std::vector<Field<Footing>>& footing_fields();
const std::vector<Field<Load>>& load_fields();
const std::vector<Field<Slope>>& slope_fields();

}  // namespace slipline::input
