#pragma once

// What a drawn section must be. Each error names the item and a coordinate.

#include <cstddef>
#include <string>

#include <slipline/model/fields.hpp>
#include <slipline/model/section.hpp>

namespace slipline {

inline constexpr double farthest_coordinate = 1e8;
inline constexpr std::size_t most_points = 1000;
inline constexpr std::size_t most_crossings = 2000;
inline constexpr std::size_t most_regions = 50;
inline constexpr std::size_t most_bodies = 20;
inline constexpr std::size_t most_pressures = 50;
inline constexpr std::size_t most_supports = 100;

/// The part of faults_of() that follows the rules for the layers, the soils and the footing.
void check_section(const Problem& problem, Faults& faults);

/// Its parts for supports, line loads, the crack and seepage: each by itself, and in its place.
void check_supports(const Problem& problem, Faults& faults);
void check_placed_supports(const Problem& problem, const Section& section, Faults& faults);

void require_places(const std::string& what, const Polyline& points);

/// "(1.5, -2)"
std::string coordinates(Point point);

}  // namespace slipline
