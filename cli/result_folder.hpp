#pragma once

// A result in a folder that may hold earlier results and the user's own files.

#include <filesystem>

#include <slipline/cli/command.hpp>
#include <slipline/cli/json.hpp>
#include <slipline/viz/files.hpp>

namespace slipline::cli {

/// Writes the files and result.json, whose "files" gives the checksum of each, by command. Only a
/// file that is as it was written is replaced: any other is renamed, with a warning. What the same
/// command wrote before and does not write now is removed, lest it pass for part of this result.
void save_result(const std::filesystem::path& folder, Json result, viz::Files files,
                 const Console& console);

}  // namespace slipline::cli
