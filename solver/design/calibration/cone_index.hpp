#pragma once

// The cone index of Fujikawa, Kaku and Komoto (1972): I_c = m + n D/2r at each depth D, for a cone
// of diameter 2r, with m = a D and n = b − c D. Units are m and kPa.

#include <optional>
#include <vector>

#include <slipline/mesh/point.hpp>

namespace slipline::design {

struct ConeReading {
  double depth = 0;
  double diameter = 0;
  double index = 0;
};

struct ConeLine {
  double depth = 0;
  double m = 0;
  double n = 0;
  std::optional<double> correlation;  ///< Absent if the line was given, or is level.
};

/// The least-squares line at each depth, top down. Each depth needs two diameters or more.
std::vector<ConeLine> cone_lines(std::vector<ConeReading> readings);

struct ConeFit {
  double a = 0;  ///< The mean of m/D, kPa/m.
  double b = 0;  ///< By least squares over every line, as is c.
  double c = 0;
  std::optional<double> correlation;  ///< Of n with D.
  /// (D/2r, I_c) = (a/c, ab/c), through which every line passes. Absent unless it is positive.
  std::optional<Point> common_point;

  /// From m = γ D N_q.
  [[nodiscard]] double n_q(double gamma) const { return a / gamma; }
};

/// `a` is taken from the lines at `from_depth` and deeper, since m/D is high near the surface.
ConeFit fit_cone(const std::vector<ConeLine>& lines, double from_depth = 0);

}  // namespace slipline::design
