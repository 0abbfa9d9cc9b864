#pragma once

// The documents of the earth pressure and of the audit, which hold one command's flags.

#include <slipline/workbench/review.hpp>

namespace slipline::workbench {

/// A choice of "formula", "table" or "method", which is no key.
inline constexpr const char* judged_choice = "/audit/judged";

/// Its "forms", and the "faults" of values that cannot be read.
Json own_view(const Document& document);
commands::Request own_request(const Document& document);

Document judging(Document audit, const std::string& what);
/// A workbook is carried whole. Any other table becomes text, which can be edited.
Document with_table(Document audit, const std::string& name, const std::string& bytes);

}  // namespace slipline::workbench
