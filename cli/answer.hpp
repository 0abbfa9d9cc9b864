#pragma once

// The one way in which a command hands over its result.

#include <functional>
#include <string>

#include <slipline/cli/command.hpp>
#include <slipline/cli/json.hpp>
#include <slipline/viz/files.hpp>

namespace slipline::cli {

/// The version of result.json's layout.
inline constexpr int result_format = 1;

struct Answer {
  std::string command;
  Json input;                         ///< What was asked, for result.json.
  Json result;                        ///< The object that --json prints.
  std::string text;                   ///< For people, with units and the kind of each number.
  std::function<viz::Files()> files;  ///< Everything but result.json; called only for --out.
};

Flag out_flag();

/// Fails now if --out is given and could not be written later.
void check_out(const Arguments& arguments);

/// Writes the files if --out is given, then prints the JSON or the text. result.json holds the
/// result's keys and "format", "version", "command", "input" and "files".
void deliver(const Answer& answer, const Arguments& arguments, const Console& console);

}  // namespace slipline::cli
