#pragma once

// The commands' answers, as the page sets them out.

#include <slipline/commands/command.hpp>
#include <slipline/document/reading.hpp>
#include <slipline/viz/reports/section_verdict.hpp>

namespace slipline::viz {

void to_json(Json& json, const Verdict& verdict);

}  // namespace slipline::viz

namespace slipline::workbench {

/// The customary checks of a gravity wall, if the command's result has them.
void add_wall_rows(const Json& result, Json& rows);

/// The "quantity" and its "unit", "lower", "upper", "gap", "elements" and whether it "is_solid".
Json bracket_summary(const commands::Request& request, const bounds::Bracket& found);

/// The assumptions that go with a bracket that is still narrowing.
Json notes_so_far(const commands::Request& request, bounds::Result result);

/// What can be printed of a case that has no bracket, or none yet.
std::string unanswered_sheet(const document::Reading& reading,
                             const std::vector<std::string>& reasons, Units units);

/// A footing's formulas alone, which need not wait for a bracket.
Json formula_findings(const commands::Request& request);

/// Runs `bounds`, and `footing` if the case has a footing. Gives the "verdict", the "bracket", any
/// "deep" one, further "rows", "formulas", "notes", the "sheet", the "figure" and any "shortfall".
/// A design check sets `shown` to the bracket that governs.
Json findings_of(const commands::Request& request, const document::Reading& reading,
                 const commands::Monitor& monitor, std::optional<bounds::Result>& shown);

}  // namespace slipline::workbench
