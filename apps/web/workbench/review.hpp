#pragma once

// What the commands make of a document before anything is solved: its request, and every fault.

#include <optional>
#include <string>
#include <vector>

#include <slipline/commands/request.hpp>
#include <slipline/document/reading.hpp>
#include <slipline/document/schema.hpp>

namespace slipline::workbench {

using document::Document;
using document::Path;

/// The keys of a case, of its [options] and of each command that has a table of its own.
const document::Key& schema();

/// The same fault, with the path of its field in the document, or with none.
InputError located(const InputError& error, const Document& document);

/// "path", "label" (where it is, for people) and "text".
Json fault_json(const InputError& error);

/// With every option, whether or not it can be read.
commands::Request request_of(const Document& document, const Problem& problem);

struct Review {
  explicit Review(const Document& document, const std::string& tab = "");

  /// With the load leaning as its H and M say.
  [[nodiscard]] document::Reading as_drawn() const;

  document::Reading reading;
  std::vector<InputError> faults;
  /// Absent if a fault stands in the way. One in the check of a footing does not: the collapse load
  /// is still found, and there is no verdict.
  std::optional<commands::Request> request;
};

/// Whether its brackets are, in any case of a design check.
bool is_in_three_dimensions(const commands::Request& request);
/// To a code, for a size, or of a platform. Its answer is not one bracket.
bool is_design_check(const commands::Request& request);
/// A check to a code in three dimensions takes many long solves, so the user must ask for them.
bool asks_before_brackets(const commands::Request& request);
/// Whether the page sets brackets beside a footing's formulas.
bool brackets_the_footing(const commands::Request& request);

/// The document as a case file, with which the program gives the page's answer.
std::string case_text(Document document);

}  // namespace slipline::workbench
