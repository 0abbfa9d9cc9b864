#pragma once

// The boring log that `pile` and `log` are given, and which of its holes is meant.

#include <vector>

#include <slipline/commands/command.hpp>
#include <slipline/input/logs/log_file.hpp>

namespace slipline::commands {

Positional log_argument();
std::vector<Flag> with_log_flags(std::vector<Flag> own);

bool wants_every_hole(const Request& request);

/// All, or else one. A file with several needs --hole, and the InputError lists them.
std::vector<input::Hole> chosen_holes(const Request& request,
                                      input::UnknownNames unknown = input::UnknownNames::refused);

design::BoringLog read_log(const input::Hole& hole, const Monitor& monitor);

/// Goes on past a hole whose work throws an InputError, unless all do. Returns each one's error, or
/// an empty text.
std::vector<Text> for_each_hole(const std::vector<input::Hole>& holes, const Monitor& monitor,
                                const std::function<void(const input::Hole&)>& work);

}  // namespace slipline::commands
