#include <algorithm>
#include <array>
#include <ostream>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/core.h>

#include <slipline/cli/program.hpp>
#include <slipline/cli/terminal.hpp>
#include <slipline/commands/operating_system.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::cli {
namespace {

using commands::all_commands;
using commands::Command;
using commands::Flag;
using commands::Positional;
using commands::Status;

void declare(CLI::App& program, const Command& command) {
  CLI::App& parser = *program.add_subcommand(command.name, command.summary);
  parser.footer("Example:\n  " + command.example)->allow_extras();
  for (const Positional& positional : command.positionals) {
    const std::string help = positional.help + (positional.required ? "" : " (optional)");
    parser.add_option(positional.key, help);
  }
  for (const Flag& flag : command.flags) {
    CLI::Option* option =
        flag.value.empty()
            ? parser.add_flag(flag_spelling(flag.key), flag.help)->disable_flag_override()
            : parser.add_option(flag_spelling(flag.key), flag.help)->type_name(flag.value);
    option->group(flag.group)->take_all();
  }
}

bool takes(const Command& command, const std::string& name) {
  return std::any_of(command.flags.begin(), command.flags.end(),
                     [&](const Flag& flag) { return flag_spelling(flag.key) == name; });
}

// What to do about a flag that this command lacks.
std::string advice(const std::string& name, const Command& command) {
  const auto valid =
      input::names_of(command.flags, [](const Flag& f) { return flag_spelling(f.key); });
  for (const input::Column& column : input::problem_columns()) {
    if (column.is_called(name) && takes(command, flag_spelling(column.key)))
      return "; the nearest is " + flag_spelling(column.key);
  }
  std::vector<std::string> others;
  for (const Command& other : all_commands()) {
    if (takes(other, name)) others.push_back(other.name);
  }
  if (!others.empty()) return "; it belongs to " + input::listed(others);
  const std::array case_keys{"--slope", "--setback", "--layer", "--thickness"};
  if (std::any_of(case_keys.begin(), case_keys.end(),
                  [&](auto key) { return name.starts_with(key); }))
    return "; slopes and layers are given in a case file, for slipline bounds";
  const std::string near = input::suggestion(name, valid);
  return near.empty() ? fmt::format("; slipline {} --help lists its flags", command.name) : near;
}

[[noreturn]] void refuse_extra(const std::string& word, const Command& command) {
  if (!word.starts_with('-')) {
    throw InputError(fmt::format("unexpected argument \"{}\"; quote a value that holds a space",
                                 input::excerpt(word)));
  }
  const std::string name = word.substr(0, word.find('='));
  throw InputError(fmt::format("unknown flag {} for {}{}", input::excerpt(name), command.name,
                               advice(name, command)));
}

commands::Request collect(const CLI::App& parser, const Command& command) {
  const std::vector<std::string> extras = parser.remaining();
  const auto extra =
      std::find_if(extras.begin(), extras.end(), [](const auto& word) { return word != "--"; });
  if (extra != extras.end()) refuse_extra(*extra, command);
  commands::Request request;
  const auto take = [&](const std::string& key, const std::string& name) {
    const std::vector<std::string>& given = parser.get_option(name)->results();
    if (given.size() > 1) throw InputError(fmt::format("{} is given more than once", name));
    if (!given.empty()) request.entries[key] = {given.front(), name};
  };
  for (const Positional& positional : command.positionals) {
    take(positional.key, positional.key);
    if (positional.required && !request.has(positional.key)) {
      throw InputError(
          fmt::format("{} needs its {}, as in: {}", command.name,
                      viz::joined(input::names_of(command.positionals, &Positional::key), " and "),
                      command.example));
    }
  }
  for (const Flag& flag : command.flags) take(flag.key, flag_spelling(flag.key));
  return request;
}

Status dispatch(std::vector<std::string> words, const Console& console) {
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  CLI::App program("Bearing capacity of foundations by slip lines and limit analysis.", "slipline");
  program.set_version_flag("--version", fmt::format("slipline {}", commands::version()));
  program.require_subcommand(0, 1);
  program.footer(
      "Units are m, kN, kPa and degrees; a value may carry its own, as in 6ft.\n"
      "slipline COMMAND --help lists a command's flags, with an example.");
  std::vector<Command> offered = all_commands();
  const std::vector<std::string> names = input::names_of(offered, &Command::name);
  for (Command& command : offered) {
    command.flags.push_back({"json", "", "Print one JSON object and nothing else"});
    declare(program, command);
  }
  if (words.empty()) {
    console.err << program.help();
    return Status::bad_input;
  }
  const bool asks_program = words[0] == "--help" || words[0] == "-h" || words[0] == "--version";
  const std::size_t chosen = asks_program ? 0 : input::Entry{words[0], "command"}.choice(names);
  try {
    std::vector<std::string> reversed(words.rbegin(), words.rend());
    if (!asks_program) reversed.back() = names[chosen];
    program.parse(reversed);
  } catch (const CLI::Success& request) {
    program.exit(request, console.out, console.err);
    return Status::done;
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw InputError(input::plain(error.what()));
    program.exit(error, console.out, console.err);
    return Status::done;
  }
  const Command& command = offered.at(chosen);
  return run_on_console(command, collect(*program.get_subcommand(command.name), command), console);
}

}  // namespace

int run_program(const std::vector<std::string>& words, const Console& console) {
  commands::keep_freed_memory();
  try {
    const Status status = dispatch(words, console);
    if (!console.out.flush()) throw NotReached("standard output could not be written");
    return static_cast<int>(status);
  } catch (const InputError& error) {
    console.err << "error: " << error.what() << '\n';
    return static_cast<int>(Status::bad_input);
  } catch (const std::exception& error) {
    console.err << "error: " << error.what() << '\n';
    return static_cast<int>(Status::not_reached);
  }
}

}  // namespace slipline::cli
