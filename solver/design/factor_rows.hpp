#pragma once

#include <algorithm>
#include <cmath>
#include <span>

namespace slipline::design {

/// A row of a published table of bearing capacity factors.
struct FactorRow {
  double phi = 0;
  double n_c = 0;
  double n_q = 0;
  double n_gamma = 0;
};

/// Linear between the rows, which rise in φ and must span it.
inline FactorRow interpolated(std::span<const FactorRow> rows, double phi) {
  const auto above = std::find_if(rows.begin() + 1, rows.end(),
                                  [&](const FactorRow& row) { return row.phi >= phi; });
  const FactorRow& below = *(above - 1);
  const double share = (phi - below.phi) / (above->phi - below.phi);
  return {phi, std::lerp(below.n_c, above->n_c, share), std::lerp(below.n_q, above->n_q, share),
          std::lerp(below.n_gamma, above->n_gamma, share)};
}

}  // namespace slipline::design
