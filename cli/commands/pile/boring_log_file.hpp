#pragma once

#include <string>

#include <slipline/cli/command.hpp>
#include <slipline/cli/json.hpp>
#include <slipline/design/pile/boring_log.hpp>

namespace slipline::cli {

/// The validated log in a CSV file, with a warning for each unused column and likely unit slip.
design::BoringLog read_boring_log(const std::string& path, const Console& console);

/// The layers under the names of the columns, in the program's units.
Json log_json(const design::BoringLog& log);

}  // namespace slipline::cli
