#pragma once

// What `slipline factors` finds, and its forms as rows and as text.

#include <slipline/cli/commands/factors/factor_survey.hpp>
#include <slipline/cli/json.hpp>

namespace slipline::cli {

struct Superposition {
  double phi = 0;
  Polyline ratios;
};

struct FactorTable {
  std::string method;  ///< As asked: "exact", "all" or a formula's name.
  Footing footing;
  std::array<int, 3> digits{};
  std::vector<ExactFactors> exact;
  std::vector<FactorFormula> formulas;
  std::array<Polyline, 3> survey;  ///< Only with formulas.
  std::vector<Superposition> superposition;

  /// "a rough strip".
  [[nodiscard]] std::string subject() const;
};

Json factors_json(const FactorTable& table);
std::string factors_csv(const Json& rows);
std::string factors_text(const FactorTable& table);

}  // namespace slipline::cli
