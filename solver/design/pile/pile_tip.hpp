#pragma once

// Internal: the tip's part of pile_capacity.

#include <optional>
#include <string_view>

#include <slipline/design/pile/pile.hpp>

namespace slipline::design {

TipResistance tip_resistance(const BoringLog& log, const Pile& pile, const PileRules& rules,
                             TipWorking working);

/// Without its unit.
Text depth_cell(double depth);
/// "2 to 5 m".
Text depths_text(double top, double bottom);

/// The layer's value. If it has none, throws NotApplicable, saying what the method needs it for.
double needed(const LogLayer& layer, const std::optional<double>& value, std::string_view column,
              const PileRules& rules, std::string_view purpose);

}  // namespace slipline::design
