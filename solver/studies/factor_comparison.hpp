#pragma once

// Bearing capacity factors by slip lines and by formula, and where the formulas exceed them.

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <slipline/characteristics/factors.hpp>
#include <slipline/mesh/polygon.hpp>
#include <slipline/model/not_reached.hpp>
#include <slipline/model/text.hpp>

namespace slipline::studies {

/// N_c, N_q and N_γ, each absent where there is no value.
using FactorValues = std::array<std::optional<double>, 3>;

inline constexpr std::array factor_symbols{"N_c", "N_q", "N_γ"};
inline constexpr std::array factor_keys{"N_c", "N_q", "N_gamma"};

struct FactorFormula {
  std::string name;
  std::string kind;  ///< "formula", "estimate" or "misprint".
  Text source;
  std::function<FactorValues(double phi)> at;
};

/// The methods that cover the shape, with their shape factors included, and for a strip the
/// Rankine value and the misprinted formula of the lecture notes.
std::vector<FactorFormula> factor_formulas(Shape shape);

struct ExactFactors {
  double phi = 0;
  FactorValues values;  ///< Absent where the solver did not converge.
  FactorValues error_estimates;
  bool lines_cross = false;
};

ExactFactors exact_factors(double phi, const Footing& footing, const std::array<int, 3>& digits);

/// The slip-line factors at every 0.1° from 1° up, interpolated between solves to four digits.
/// Throws NotReached if one of those fails.
std::array<Polyline, 3> survey_factors(const Footing& footing, double highest_phi,
                                       const Cancelled& cancelled = {});

/// A formula's factor at the angles of `exact`; NaN where it has none.
Polyline formula_curve(const FactorFormula& formula, std::size_t factor, const Polyline& exact);

/// An excess below this is within the survey's accuracy.
inline constexpr double unsafe_margin = 1e-3;

struct UnsafeRange {
  double from = 0;
  double to = 0;
  double worst_error = 0;  ///< Relative.
};

std::vector<UnsafeRange> unsafe_ranges(const Polyline& formula, const Polyline& exact);

/// (q N_q + ½ γ B N_γ) / q_u against γB/q, all by slip lines. Throws NotReached if a solve fails.
Polyline superposition_curve(double phi, const Footing& footing, const Cancelled& cancelled = {});

}  // namespace slipline::studies
