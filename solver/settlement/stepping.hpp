#pragma once

#include <slipline/settlement/loading.hpp>

namespace slipline::settlement {

/// The share of the peak below which it is past. A change of band dips the load by less.
inline constexpr double clearly_fallen = 0.9;

/// Pushes the footing down in steps that shorten where the curve bends, towards a softening peak
/// and at a sudden fall. `on_step` is called after each, and may be empty.
Curve trace(const Site& site, Loading& loading, std::optional<double> to,
            const std::function<void(const CurvePoint&)>& on_step = {});

}  // namespace slipline::settlement
