#pragma once

// What a straight line passes through in a section.

#include <vector>

#include <slipline/model/section.hpp>

namespace slipline {

/// Part of the line, along which each side of it has one kind of thing.
struct Passage {
  Segment line;
  Zone::Kind left = Zone::Kind::air;
  Zone::Kind right = Zone::Kind::air;
  int body = -1;  ///< The one on its left.

  [[nodiscard]] bool is_within(Zone::Kind kind) const { return left == kind && right == kind; }
  [[nodiscard]] bool touches(Zone::Kind kind) const { return left == kind || right == kind; }
};

/// The line in pieces, cut wherever one of `others` crosses it or ends on it.
std::vector<Segment> cut_by(const Segment& line, const std::vector<Segment>& others,
                            double tolerance);

/// Those of the section's lines that could meet this one.
std::vector<Segment> lines_around(const Section& section, const Segment& line);

/// The line in pieces, along each of which the open water's pressure is linear on either side.
std::vector<Segment> evenly_wet_pieces(const Section& section, const Segment& line);

/// In order from the line's start.
std::vector<Passage> passages_of(const Section& section, const Segment& line);

}  // namespace slipline
