#pragma once

// A section through a footing's failure envelope, between two verified polygons.

#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <slipline/bounds/bounds.hpp>
#include <slipline/bounds/envelope/sandwich.hpp>

namespace slipline::bounds {

/// VH keeps the problem's eccentricity, VM its inclination, and HM a vertical load.
enum class Plane { vh, vm, hm };

/// One direction of load that was solved.
struct Ray {
  Load load;
  std::shared_ptr<const Result> result;
};

struct Envelope {
  Status status = Status::stalled;
  LoadPlane plane;
  Polygon inner;              ///< In kN and kNm, for each metre of a strip.
  Polygon outer;              ///< Empty if the mechanisms do not close it.
  std::optional<double> gap;  ///< The widest of Sandwich::openings.
  std::vector<Ray> rays;
  /// Even no load needs a proof: the ground beside a footing can heave its base.
  std::optional<Ray> light_load;
  std::vector<Text> notes;
};

/// (V, H, M) at this pressure. M is about the centre of the base.
Point3 resultant(const Problem& problem, double pressure);
/// The direction of a load whose V is positive.
Load direction_of(Point3 load);

/// Throws an InputError for a problem that has none.
void require_envelope(const Problem& problem);
double usual_envelope_gap(const Problem& problem);

/// The options' gap and time limit are those of the whole. `vertical` is for HM. Throws an
/// InputError for what solve() would refuse, and where there is no envelope.
Envelope envelope(const Problem& problem, Plane plane, double vertical, const Options& options,
                  const std::function<void(const Envelope&)>& on_progress = {});

std::vector<Text> envelope_notes(Problem problem, const Envelope& envelope);

}  // namespace slipline::bounds
