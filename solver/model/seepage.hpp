#pragma once

#include <optional>
#include <vector>

#include <slipline/mesh/polygon.hpp>

namespace slipline {

/// What a steady flow gives. These are results of finite elements, and no bounds. Each error is
/// estimated from a coarser mesh.
struct Seepage {
  double flow = 0;  ///< Into the ground, m²/s.
  double outflow = 0;
  double flow_error = 0;  ///< As a share of it.
  double head_error = 0;  ///< m
  double fall = 0;        ///< From the highest head to the lowest, m.

  /// The greatest loss of head for each metre, over the last `exit_depth` before the water leaves.
  double exit_gradient = 0;
  double exit_depth = 0;
  double gradient_error = 0;  ///< As a share of it, and of the boiling factor.
  Point exit;
  /// The least ratio of the effective weight over that depth to the water's lift on it. Absent if
  /// the water rises nowhere.
  std::optional<double> boiling_factor;
  Point boil;
  bool is_boil_loose = false;  ///< The soil there takes no tension.

  Polyline free_surface;  ///< From left to right; empty if the flow is confined.
  /// Where an upright within the ground holds the head: its x, and that head.
  std::vector<Point> held_heads;
  std::optional<double> floor;  ///< The level below which no water passes, unless that is bedrock.
};

}  // namespace slipline
