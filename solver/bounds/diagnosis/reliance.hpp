#pragma once

// What a stress field relies on that real ground may not give.

#include <optional>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// Mohr-Coulomb soil with cohesion takes tension, and real soil cracks.
struct Tension {
  double share = 0;     ///< Of the mechanism's plastic work, that is done where there is tension.
  double greatest = 0;  ///< kPa
  Point3 place;         ///< Of the greatest.
};

/// Absent unless the result has both fields, and uses more than a trace.
std::optional<Tension> tension_in(const Result& result);

/// A spudcan is pushed in, and leaves a hole where the model has smooth, rigid sides.
struct Hole {
  double backfill = 0;  ///< The pressure on the base of the soil that would fill it, kPa.
  double share = 0;     ///< That over the bracket's lower end.
  /// The height of its wall along which the stress field presses the soil down harder than it
  /// could bear unconfined, m.
  double propped = 0;
};

/// Absent unless the footing could be a spudcan, and the bracket would change if its hole closed.
std::optional<Hole> hole_in(const Problem& problem, const Result& result);

/// Whether bedrock, or a layer as strong, raises the load far above what any of the soils between
/// it and the base would carry alone.
bool traps_sand(const Problem& problem, double load);

}  // namespace slipline::bounds
