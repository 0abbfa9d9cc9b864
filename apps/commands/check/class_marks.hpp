#pragma once

#include <slipline/commands/command.hpp>

namespace slipline::commands {

/// A table of marks for the case files of a folder. One that cannot be read gets a row that says
/// why.
Answer mark_folder(const Request& request, const Monitor& monitor);

}  // namespace slipline::commands
