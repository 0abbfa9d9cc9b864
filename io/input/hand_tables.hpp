#pragma once

// The tables of a case that hold a reader's own drawing.

#include <slipline/input/case_tree.hpp>

namespace slipline::input {

HandMechanism read_mechanism(const CaseNode& table);
HandField read_stress_field(const CaseNode& table);

}  // namespace slipline::input
