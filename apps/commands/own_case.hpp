#pragma once

// A case file that holds one command's flags in a table of its name, such as [earth_pressure], and
// may carry the file that the command reads.

#include <slipline/commands/case_options.hpp>

namespace slipline::commands {

/// "earth_pressure", for earth-pressure.
std::string own_table(std::string command);

/// The flags that such a case may hold, each with its look.
std::vector<Flag> own_flags(const Command& command);
input::CaseKey own_key(const Command& command, input::Entries& entries);

bool is_own_case(const Command& command, const input::CaseNode& root);

/// Sets those of the request's flags that are not given. `file` is the case's own.
void read_own_case(const Command& command, const input::CaseNode& root, const std::string& file,
                   Request& request);

/// Moves to the request the file that `own` names under this key. It is carried as KEY_base64 or
/// KEY_text, or else it is sought from `folder`.
void take_file(input::Entries& own, const std::string& key, const std::string& folder,
               Request& request);

}  // namespace slipline::commands
