#pragma once

#include <vector>

#include <slipline/cli/command.hpp>
#include <slipline/cli/json.hpp>
#include <slipline/design/pile/boring_log.hpp>
#include <slipline/input/table.hpp>

namespace slipline::cli {

std::vector<input::Column> log_columns();

/// The validated log in a table of those columns, with a warning for each unused column and likely
/// unit slip.
design::BoringLog read_boring_log(const input::Table& table, const Console& console);

/// The layers under the names of the columns, in the program's units.
Json log_json(const design::BoringLog& log);

}  // namespace slipline::cli
