#pragma once

// Where a failure is and how large, read from its mechanism.

#include <vector>

#include <slipline/bracket/result.hpp>
#include <slipline/model/section.hpp>

namespace slipline::bounds {

class Domain;

/// Sets `failure`, `sliding` and the length of `lift` from the result's mechanism, if it has one;
/// and `setting`, `seepage` and `supports`.
void read_mechanism(const Problem& problem, Result& result);

/// Of what moves.
double typical_speed(const VelocityField& field);

/// The one triangle that moves, if the mechanism is a sliding skin; else null.
const VelocityElement* sliver_of(const VelocityField& field);
/// Of a point of one of the section's bodies, or of its footing.
Point body_velocity(const VelocityField& field, const Block& body, std::size_t index, Point place);

Failure failure_of(const Domain& domain, const VelocityField& field);
/// A skin of no thickness, on all of the straight face that holds the point.
Failure skin_through(const Domain& domain, Point point);
Failure point_failure(Point point);

inline double size_of(const Failure& failure) {
  return norm(failure.place.high - failure.place.low);
}
/// Whether it runs along a whole face, rather than lying at one spot.
inline bool is_long(const Failure& failure, const Section& section) {
  return size_of(failure) >= section.length / 2;
}

}  // namespace slipline::bounds
