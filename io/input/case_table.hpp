#pragma once

// Reading one table of a case.

#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/input/case_tree.hpp>
#include <slipline/input/problem_fields.hpp>

namespace slipline::input {

/// A key that a table may hold, and what to do with its value.
struct CaseKey {
  Column column;
  std::function<void(const CaseNode&)> read;
};

[[noreturn]] void fail(const CasePlace& place, std::string_view what);

/// Refuses a key that is unknown, repeated or missing.
void read_table(const CaseNode& table, std::string_view title, const std::vector<CaseKey>& valid);
/// The tables of a [[list]], or the one of a [table].
std::vector<CaseNode> tables_of(const CaseNode& node);
Entry entry_of(const CaseNode& node, const std::string& key);

/// Those that set the problem's fields.
std::vector<CaseKey> keys_of(const std::set<Part>& parts, Problem& problem, std::size_t layer = 0);

}  // namespace slipline::input
