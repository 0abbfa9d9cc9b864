#pragma once

// The first steps in marking any drawing of lines.

#include <memory>

#include <slipline/marking/assembly.hpp>
#include <slipline/marking/mark.hpp>

namespace slipline::marking {

/// With room for the points to move.
bounds::Domain site_of(const Problem& problem, proof::Factor factor, const Box& points);

/// Lines that are checked, snapped and laid, with the best that they give.
struct Drawing {
  /// Sets the mark's lines and snaps. An improved drawing is exact, and is not snapped.
  Drawing(const bounds::Domain& site, const std::vector<Polyline>& typed, Pieces kind,
          const Method& method, bool snaps, Mark& mark);

  std::unique_ptr<const Pattern> pattern;
  Optimum best;
};

/// Round these points and whatever of the case bears on them, with a margin.
Box view_round(const Section& section, Box points);

/// The fault of a field that was found but did not pass the proof.
Fault unverified(const std::string& reason);

}  // namespace slipline::marking
