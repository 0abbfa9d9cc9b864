#pragma once

// The proof's own geometry of a cross-section, from nothing but its lines and outlines.

#include <vector>

#include <slipline/model/section.hpp>

namespace slipline::proof {

class Drawing {
 public:
  /// The level ends of its lines reach beyond the box.
  Drawing(const Section& given_section, const Box& box);

  /// Among the section's zones.
  [[nodiscard]] int zone_of(Point point, bool counts_bodies = true) const;
  /// The piece over x of a zone's water table. Dry ground has it at −∞.
  [[nodiscard]] Segment table_over(double x, const Zone& zone) const;
  [[nodiscard]] Burden pressures_over(double x) const;
  /// Just off a line, on the side of a unit normal.
  [[nodiscard]] Point beside(Point point, Point normal, double share = 1) const;
  /// The line in pieces, along each of which nothing changes on either side.
  [[nodiscard]] std::vector<Segment> pieces_of(const Segment& line) const;

  const Section& section;
  std::vector<Segment> lines;  ///< All but the upright ones, from left to right.
  std::vector<double>
      stations;  ///< In order, each x at which a line or a pressure ends or crosses.

 private:
  void add_endless(const Polyline& line, const Box& box);
};

}  // namespace slipline::proof
