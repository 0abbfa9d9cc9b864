#pragma once

// Capacity against length. It jumps where the tip or its window crosses a boundary, and falls above
// a weak layer, so every length is tried and none is interpolated.

#include <optional>
#include <string>
#include <vector>

#include <slipline/design/pile/pile.hpp>

namespace slipline::design {

struct LengthTrial {
  double length = 0;
  std::optional<double> r_allowable;
  double r_tip = 0;
  double r_shaft = 0;
  bool carries = false;
  Text reason;  ///< Why there is no capacity.
};

/// Every whole centimetre from one diameter to the end of the log; the pile's length is not used.
std::vector<LengthTrial> try_lengths(const BoringLog& log, Pile pile, const PileRules& rules,
                                     double load);

/// The first length that carries the load.
std::optional<double> shortest_length(const std::vector<LengthTrial>& trials);

/// Neighbouring lengths with the same outcome.
struct LengthRange {
  double from = 0;
  double to = 0;
  bool carries = false;
  Text reason;
};

std::vector<LengthRange> length_ranges(const std::vector<LengthTrial>& trials);

}  // namespace slipline::design
