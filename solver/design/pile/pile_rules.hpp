#pragma once

// The pile formulas as data: one PileRules for each method and way of installing. Stresses are in
// kPa.

#include <array>
#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/design/pile/boring_log.hpp>

namespace slipline::design {

/// How the N at the tip is taken from the log.
enum class TipAverage {
  meyerhof,    ///< Half of: the least over 3D below, plus the mean over 10D above.
  two_metres,  ///< Half of: the N at the tip, plus the mean over 2 m above.
  below,       ///< The mean over 3D below.
};

enum class TipForm {
  none,             ///< The method has no formula for this soil.
  ignored,          ///< q_d = 0
  bearing_factors,  ///< q_d = α c N_c + β γ D N_γ + Σ γ h N_q
  per_blow,         ///< q_d = factor N
  embedded,         ///< q_d = factor N L_b/D
  steps,            ///< q_d is that of the highest step that N reaches.
  compressive,      ///< q_d = 3 q_u, or factor N where there is a factor and no q_u.
  converted,        ///< q_d = factor N of the tip's own layer, and the shaft is not counted.
};

struct TipRule {
  struct Step {
    double least_n;
    double pressure;
  };

  TipForm form = TipForm::none;
  double factor = 0;
  double most = HUGE_VAL;  ///< The caps on q_d, N and L_b/D.
  double most_n = HUGE_VAL;
  double most_embedment = HUGE_VAL;
  std::vector<Step> steps;
};

/// What becomes of soft layers on the shaft.
enum class SoftLayers {
  counted,
  ignored,  ///< No resistance where N ≤ 2.
  need_c,   ///< Clay with N < 5 needs a measured c.
};

/// f = β min(factor × N or c, most).
struct ShaftRule {
  struct Rate {
    double per_blow = 0;
    double most = HUGE_VAL;
  };

  Rate sand;  ///< Gravel too.
  Rate clay;
  double per_cohesion = 0;  ///< Used in place of N where the log has c; 0 if the method never does.
  SoftLayers soft = SoftLayers::counted;
  bool from_log = false;  ///< f is the log's skin_friction.
  double beta = 1;
};

struct PileRules {
  std::string method;
  std::string installation;  ///< Empty where the method takes no account of it.
  std::string source;
  TipAverage average = TipAverage::below;
  std::array<TipRule, 4> tips;  ///< In the order of SoilClass.
  ShaftRule shaft;
  double safety = 3;
  double blade = 1;      ///< The tip's diameter over the shaft's.
  double shaft_gap = 0;  ///< Diameters above the tip at which the shaft stops.
  std::vector<std::string> notes;

  [[nodiscard]] const TipRule& tip_in(SoilClass soil) const {
    return tips.at(static_cast<std::size_t>(soil));
  }
  /// "jra-2017 (driven)"
  [[nodiscard]] std::string title() const {
    return installation.empty() ? method : method + " (" + installation + ")";
  }
};

/// Grouped by method. The first of each method is its default installation.
const std::vector<PileRules>& all_pile_rules();

/// Null if the method does not know the installation.
const PileRules* find_pile_rules(std::string_view method, std::string_view installation);

}  // namespace slipline::design
