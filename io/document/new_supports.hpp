#pragma once

#include <array>

#include <slipline/document/editor.hpp>

namespace slipline::document {

inline constexpr std::array support_kinds{"thin wall", "prop",  "nail", "sheet",
                                          "line load", "crack", "drain"};

/// Whether a table of a case holds one of those.
bool is_support_table(const std::string& name);

/// At the steepest face of the surface, with ordinary values for the user to replace.
void add_support(Editor& editor, const std::string& kind);

}  // namespace slipline::document
