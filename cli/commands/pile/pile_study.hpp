#pragma once

// From what `slipline pile` is asked to each method's answer.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <slipline/cli/commands/pile/pile_request.hpp>
#include <slipline/design/pile/pile_length.hpp>

namespace slipline::cli {

struct PileAnswer {
  const design::PileRules* rules = nullptr;
  design::Pile pile;
  std::optional<design::PileCapacity> capacity;  ///< Absent if no length carries the load.
  std::vector<design::LengthTrial> trials;       ///< Only when the length was searched for.
  std::vector<std::string> notes;
  bool passed = true;
};

struct PileStudy {
  PileRequest request;
  std::vector<PileAnswer> answers;                                  ///< Never empty.
  std::vector<std::pair<std::string, std::string>> not_applicable;  ///< Method and reason.

  [[nodiscard]] bool compares() const { return request.methods.size() > 1; }
  [[nodiscard]] bool passed() const;
};

PileStudy study_pile(PileRequest request);

/// One method's working, or the table of all.
design::Sheet pile_report(const PileStudy& study);

}  // namespace slipline::cli
