#pragma once

// A tab that answers with one command's report.

#include <functional>
#include <optional>

#include <slipline/commands/answer.hpp>
#include <slipline/workbench/review.hpp>

namespace slipline::workbench {

/// Sends the page a reply while the work goes on. It may be empty.
using Tell = std::function<void(const Json&)>;

/// What a browser's memory and its user's patience allow.
void limit_elements(commands::Request& request);

class Study {
 public:
  /// Gives the "report" and any "warnings", or the "faults" for which the command refuses the case.
  Json answer(const Document& document, const std::string& tab, const Tell& tell);
  /// All that the program would save of that answer, as a zip archive.
  [[nodiscard]] std::string archive() const { return zipped(answer_.value(), {}); }

 private:
  std::optional<commands::Answer> answer_;
};

}  // namespace slipline::workbench
