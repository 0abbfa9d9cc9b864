#pragma once

// The axial capacity of a single pile by a design formula: R_u = q_d A + U Σ l f.

#include <optional>
#include <string>
#include <vector>

#include <slipline/design/not_applicable.hpp>
#include <slipline/design/pile/boring_log.hpp>
#include <slipline/design/pile/pile_rules.hpp>
#include <slipline/design/sheet.hpp>

namespace slipline::design {

/// The head is at the ground surface.
struct Pile {
  double diameter = 0;  ///< Or the side of a square.
  double length = 0;
  bool square = false;
  std::optional<double> safety;     ///< By default the method's.
  std::optional<double> shaft_gap;  ///< How far above the tip the shaft stops; likewise.
};

struct TipResistance {
  std::size_t layer = 0;  ///< On a boundary, the layer below.
  double pressure = 0;    ///< q_d
  std::optional<double> n;
  double window_top = 0;  ///< The depths over which N is taken.
  double window_bottom = 0;
  std::vector<Sheet::Item> working;
  std::vector<Text> caps;  ///< Those that bit.
  std::vector<Slice>
      as_zero;  ///< Ground above the tip or in its window that is credited with nothing.
};

struct ShaftShare {
  enum class Basis { blows, cohesion, logged, soft, rock, none, untested };

  Slice slice;
  Basis basis = Basis::blows;
  double factor = 0;
  double value = 0;  ///< The N, c or skin friction that the factor multiplies.
  bool capped = false;
  double friction = 0;    ///< f, after the cap and β.
  double resistance = 0;  ///< U l f
};

struct PileCapacity {
  double area = 0;
  double perimeter = 0;
  double shaft_gap = 0;
  double safety = 0;
  TipResistance tip;
  std::vector<ShaftShare> shares;
  double r_tip = 0;
  double r_shaft = 0;

  [[nodiscard]] double r_ultimate() const { return r_tip + r_shaft; }
  [[nodiscard]] double r_allowable() const { return r_ultimate() / safety; }
  /// Rounding never fails a load equal to the capacity.
  [[nodiscard]] bool carries(double load) const { return load <= r_allowable() * (1 + 1e-12); }
};

/// Each throws an InputError unless the values are valid.
void validate_diameter(double diameter);
void validate(const Pile& pile);

/// Whether the tables and sums of the tip's working are written out, which is most of the cost.
enum class TipWorking { shown, left_out };

/// The log must have been validated. Throws NotApplicable, or another InputError for a bad pile.
PileCapacity pile_capacity(const BoringLog& log, const Pile& pile, const PileRules& rules,
                           TipWorking working = TipWorking::shown);

}  // namespace slipline::design
