#pragma once

// Moving a drawing's points. The program is differenced with respect to each, which gives a larger
// one in which they move too. Points keep to the lines that they lie on, and corners stay.

#include <optional>
#include <vector>

#include <slipline/marking/assembly.hpp>

namespace slipline::marking {

/// Lays lines on the ground of a site. It may throw an InputError.
Pattern laid(const bounds::Domain& site, const std::vector<Polyline>& lines, Pieces kind);

/// Some patterns work only if lines are exactly in line or parallel, or meet at one point. If
/// moving no point by more than `reach` gives a far better bound, these are the lines so moved.
std::optional<std::vector<Polyline>> made_to_fit(const bounds::Domain& site, const Pattern& pattern,
                                                 const Method& method, const Optimum& as_drawn,
                                                 double reach);

/// The best lines of this pattern that small steps lead to.
std::vector<Polyline> improved(const bounds::Domain& site, std::vector<Polyline> lines, Pieces kind,
                               const Method& method);

}  // namespace slipline::marking
