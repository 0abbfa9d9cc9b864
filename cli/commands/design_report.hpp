#pragma once

// What the reports of `footing` and `pile` share.

#include <string>
#include <vector>

#include <slipline/design/sheet.hpp>

namespace slipline::cli {

/// Passes if every one of the `count` methods does. `action` is what they are to do, as in "allow
/// the load of 800 kN".
design::Sheet::Verdict verdict_of_all(std::size_t passed, std::size_t count,
                                      const std::string& action);

/// report.html, which names the program and its version.
std::string report_page(design::Sheet sheet, const std::vector<std::string>& figures);

}  // namespace slipline::cli
