#pragma once

#include <slipline/design/factor_rows.hpp>

namespace slipline::design {

inline constexpr double highest_seminar_phi = 50;

/// The practically modified bearing capacity factors of Tanahashi (2010), table 1, interpolated
/// linearly. Throws an InputError unless φ is from 0° to 50°.
FactorRow seminar_factors(double phi);

}  // namespace slipline::design
