#pragma once

// A skin hides every deeper slide, since both theorems see only the weakest failure. A crust of
// cohesive soil holds the skin, and leaves an ordinary problem to which both apply.

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

/// Without its cohesion. Its bottoms follow the surface, but not any bumps far smaller than it.
Crust crust_of(const Problem& problem, double depth);

/// Whether no part of it is much deeper than it says.
bool keeps_its_depth(const Problem& problem, const Crust& crust);

/// With a region for each piece of soil that the crust strengthens.
Problem with_crust(const Problem& problem, const Crust& crust);

/// The share of a deep slide's resistance that the crust's own cohesion gives. Without it, the same
/// slide has a factor that is lower by about this share.
double crust_share(const Problem& problem, const Variant& deep);

/// The problem that a variant brackets.
Problem varied(Problem problem, const Variant& variant);

}  // namespace slipline::bounds
