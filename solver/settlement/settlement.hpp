#pragma once

// The pressure under a rigid strip or circle as it is pushed into level layers, by small-strain
// elastoplastic finite elements. Every number is an estimate, and none is a bound.

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <slipline/model/not_reached.hpp>
#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>

namespace slipline::settlement {

struct CurvePoint {
  double settlement = 0;  ///< m
  double q = 0;           ///< Gross, and effective below water, kPa.
};

struct Curve {
  /// From the pressure at rest at the level of the base. Every step has converged.
  std::vector<CurvePoint> points;
  bool is_complete = false;  ///< If not, it was stopped or the next step did not converge.
  int elements = 0;
  bool was_stopped = false;

  /// The first point within 0.1% of the highest, with the highest pressure.
  [[nodiscard]] CurvePoint peak() const;
  /// Whether the pressure has fallen from its highest, or has ceased to rise.
  [[nodiscard]] bool has_peaked() const;
  /// Where the curve first reaches this pressure; 0 for less than it starts from.
  [[nodiscard]] std::optional<double> settlement_under(double q) const;
  /// Nothing beyond its end.
  [[nodiscard]] std::optional<double> pressure_at(double settlement) const;
  /// Of the highest pressure, relatively. Nothing if either curve ended too soon.
  [[nodiscard]] std::optional<double> change_from(const Curve& other) const;
};

struct State {
  double shear_strain = 0;        ///< The largest principal strain less the least.
  double mobilised_friction = 0;  ///< Degrees.
  double mobilised_strength = 0;  ///< The shear stress, over what peak strength would allow.
  double slip = 0;                ///< Across the band here, in soil that softens, m.
};

struct Frame {
  CurvePoint load;
  std::vector<Point> displacements;  ///< By node.
  std::vector<State> states;
};

/// The ground on one side of the axis, at each step.
struct Film {
  struct Cell {
    std::array<int, 3> nodes;
    int state;
  };
  std::vector<Point> nodes;
  std::vector<Cell> cells;
  std::vector<Frame> frames;
};

struct Options {
  std::optional<double> to;  ///< The last settlement; if absent, the curve ends past its peak.
  bool keep_film = false;
  std::function<void(const CurvePoint&)> progress;  ///< After each step, on the calling thread.
  Cancelled cancelled;  ///< The curves then end at their last step that converged.
};

struct Result {
  Curve curve;
  Curve coarse;                 ///< With elements twice as large.
  std::optional<Curve> narrow;  ///< With softening: the coarse mesh, with bands half as wide.
  double elastic_slope = 0;     ///< kPa/m
  std::vector<Text> notes;      ///< Assumptions, as sentences for the user.
  Film film;
};

/// Throws an InputError for a problem that is invalid, lacks a stiffness or cannot be modelled.
Result settle(const Problem& problem, const Options& options = {});

}  // namespace slipline::settlement
