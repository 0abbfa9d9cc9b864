#pragma once

// A calculation sheet for the terminal and for paper.

#include <string>
#include <vector>

#include <slipline/design/sheet.hpp>

namespace slipline::viz {

/// Passes if every one of the `count` methods does. `action` is what they are to do, as in "allow
/// the load of 800 kN".
design::Sheet::Verdict verdict_of_all(std::size_t passed, std::size_t count, const Text& action);

/// Aligned text with a final line feed. Notes and long lines are wrapped at 100 columns.
std::string report_text(const design::Sheet& sheet);

/// For a short answer. The first section states the case, and stands in place of the title. Only a
/// table, or notes without a heading, are set apart.
std::string brief_text(const design::Sheet& sheet);

/// One table of it, indented.
std::string table_text(const design::Sheet::Table& table, Units units);

/// A printable page that needs no other file, with room to sign. The sheet's text is escaped. The
/// sketch and the figures are documents from svg::Canvas, placed before and after the working.
std::string report_html(const design::Sheet& sheet, const std::string& sketch = "",
                        const std::vector<std::string>& figures = {});

}  // namespace slipline::viz
