#pragma once

// The ultimate load of a pile from a load test that may have stopped short of it.

#include <optional>
#include <vector>

namespace slipline::design {

struct LoadReading {
  double load = 0;        ///< kN
  double settlement = 0;  ///< m
};

/// P = P_∞ (1 − exp(−(S / S_y)^m))
struct WeibullCurve {
  double asymptote = 0;
  double yield_settlement = 0;
  double exponent = 1;

  [[nodiscard]] double load(double settlement) const;
};

struct LoadTestFit {
  std::vector<LoadReading> used;
  std::vector<LoadReading> cycled;  ///< Unloading and reloading, left out of the fit.
  WeibullCurve curve;
  /// Whether the readings settle the curve's parameters. If not, it only describes the readings.
  bool levels_off = false;
  double rms_error = 0;  ///< kN
  double largest_load = 0;
  double largest_settlement = 0;
  double ultimate_settlement = 0;  ///< 10% of the diameter.
  /// The curve's load there. Absent if that lies beyond readings that do not level off, or that
  /// leave a spread above 2.
  std::optional<double> ultimate;
  /// The 95% confidence interval is from ultimate / spread to ultimate × spread. It is linearised,
  /// and covers the readings' scatter but not a wrong shape of curve.
  double spread = 1;
  /// The ultimate load is absent, or is extrapolated from a curve that is still rising and either
  /// exceeds the largest load by a quarter or has a spread above 1.1.
  bool stopped_early = false;
};

/// Least squares on the load, from readings in the order they were taken. `exponent` fixes m.
LoadTestFit fit_load_test(const std::vector<LoadReading>& readings, double diameter,
                          std::optional<double> exponent = std::nullopt);

}  // namespace slipline::design
