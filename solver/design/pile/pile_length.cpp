#include <algorithm>
#include <cmath>

#include <slipline/design/pile/pile_length.hpp>

namespace slipline::design {

std::vector<LengthTrial> try_lengths(const BoringLog& log, Pile pile, const PileRules& rules,
                                     double load) {
  validate_diameter(pile.diameter);
  const int first = static_cast<int>(std::ceil(100 * (pile.diameter - depth_tolerance / 2)));
  const int last = static_cast<int>(100 * (log.back().bottom + depth_tolerance / 2));
  std::vector<LengthTrial> trials;
  for (int centimetres = first; centimetres <= std::max(first, last); ++centimetres) {
    pile.length = centimetres / 100.0;
    try {
      const PileCapacity capacity = pile_capacity(log, pile, rules, TipWorking::left_out);
      trials.push_back({pile.length, capacity.r_allowable(), capacity.r_tip, capacity.r_shaft,
                        capacity.carries(load)});
    } catch (const NotApplicable& obstacle) {
      trials.push_back({.length = pile.length, .reason = obstacle.reason()});
    }
  }
  return trials;
}

std::optional<double> shortest_length(const std::vector<LengthTrial>& trials) {
  const auto found = std::find_if(trials.begin(), trials.end(),
                                  [](const LengthTrial& trial) { return trial.carries; });
  return found == trials.end() ? std::nullopt : std::optional(found->length);
}

std::vector<LengthRange> length_ranges(const std::vector<LengthTrial>& trials) {
  std::vector<LengthRange> ranges;
  for (const LengthTrial& trial : trials) {
    if (ranges.empty() || ranges.back().carries != trial.carries ||
        ranges.back().reason != trial.reason)
      ranges.push_back({trial.length, trial.length, trial.carries, trial.reason});
    ranges.back().to = trial.length;
  }
  return ranges;
}

}  // namespace slipline::design
