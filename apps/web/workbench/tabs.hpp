#pragma once

// The page's tabs that answer with one command each, and what each takes of a section's options.

#include <string>

#include <slipline/commands/command.hpp>

namespace slipline::workbench {

/// A tab has the name of its command. Null for the section's own tab, which runs several.
const commands::Command* command_of(const std::string& tab);

/// An option that a tab does not use is neither shown nor counted there.
bool uses_option(const std::string& tab, const std::string& option);

}  // namespace slipline::workbench
