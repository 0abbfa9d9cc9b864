#pragma once

// The ground that a drawing is laid on.

#include <vector>

#include <slipline/domain/domain.hpp>

namespace slipline::marking {

/// A region that holds the case's own lines, and these points with this margin.
bounds::Domain site_round(const Problem& problem, bounds::Factor factor, Box points, double margin);

/// The lines on which the soil ends or changes, but for the region's far boundary.
std::vector<Segment> ground_lines(const bounds::Domain& site);

/// On the region's far boundary.
bool is_far(const bounds::Domain& site, Point point);

Zone::Kind kind_at(const bounds::Domain& site, Point point);

Box box_of(const std::vector<Polyline>& lines);
std::vector<Segment> strokes_of(const std::vector<Polyline>& lines);

/// An end of a stress discontinuity that meets nothing, and so goes on for ever.
struct FreeEnd {
  std::size_t line = 0;
  std::size_t end = 0;  ///< Among that line's points, as is the one before it.
  std::size_t before = 0;

  [[nodiscard]] Segment stroke(const std::vector<Polyline>& lines) const {
    return {lines[line][before], lines[line][end]};
  }
};

std::vector<FreeEnd> free_ends(const bounds::Domain& site, const std::vector<Polyline>& lines);

/// Rays are parallel if the sine of the angle between them is less.
inline constexpr double parallel_sine = 1e-10;

/// A region beneath which no two rays cross, and which all but level ones leave through its bottom.
/// Throws an InputError if that would be too large to work in.
bounds::Domain site_for_rays(const bounds::Domain& near, const std::vector<Segment>& rays);

}  // namespace slipline::marking
