#include <filesystem>

#include <fmt/core.h>

#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/case_options.hpp>
#include <slipline/commands/design/code_request.hpp>
#include <slipline/commands/footing/footing_request.hpp>
#include <slipline/commands/own_case.hpp>
#include <slipline/commands/solve/proof_flags.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/code_file.hpp>
#include <slipline/input/migration.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/actions.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::commands {
namespace {

input::CaseNode tree_in(const input::Entry& file) {
  if (input::lowered(file.text).ends_with(".csv"))
    file.refuse(
        "is a table; solve, bounds and footing take one with --batch, and log and pile read a "
        "boring log");
  std::error_code ignored;
  if (input::find_unit(file.text) && !std::filesystem::exists(file.text, ignored))
    file.refuse("is no file; write a unit against its number, as in 6ft");
  return input::parse_case_tree(input::read_text(file.text), file.text);
}

/// A path that a case holds starts at the case's own folder.
void find_beside(const input::Entry& case_file, input::Entry& path) {
  const std::filesystem::path beside =
      std::filesystem::path(case_file.text).parent_path() / path.text;
  if (std::error_code ignored; std::filesystem::is_regular_file(beside, ignored))
    path.text = beside;
}

input::CaseKey only_for(const std::string& command) {
  const std::string table = own_table(command);
  return {{table}, [=](const input::CaseNode& node) {
            input::fail(node.key_place,
                        fmt::format("only slipline {} takes a [{}]", command, table));
          }};
}

/// A command without H and M must still know which way the case's load acts.
void lean_by_options(const Command& command, Request& request) {
  const input::Entries given = request.options;
  std::size_t taken = 0;
  for (const ForcePart& part : force_parts) {
    if (part.member != &Forces::load) taken += request.options.erase(part.key);
  }
  if (taken == 0) return;
  request.problem = with_working_load(request.problem.value(), {.entries = given});
  if (!has_flag(command, "load")) request.options.erase("load");
}

}  // namespace

std::vector<input::CaseKey> flag_keys(const std::vector<Flag>& flags, input::Entries& entries) {
  std::vector<input::CaseKey> keys;
  for (const Flag& flag : flags) {
    if (flag.look.label.empty()) continue;
    const bool is_switch = flag.value.empty();
    const auto read = [&entries, key = flag.key, is_switch](const input::CaseNode& node) {
      const input::Entry entry = input::entry_of(node, key);
      if (!is_switch || entry.choice({"false", "true"}) == 1) entries[key] = entry;
    };
    keys.push_back({{flag.key, flag.column.value_or(Dimension::text)},
                    read,
                    is_switch ? input::Holds::tick : input::Holds::value,
                    flag.look});
  }
  return keys;
}

input::CaseKey options_key(input::Entries& options) {
  return input::table_key({"options"}, input::Holds::table, "[options]", "Analysis", [&options] {
    std::vector<Flag> flags = with_working_load_flags({}, "");
    std::ranges::copy(footing_flags(), std::back_inserter(flags));
    flags.insert(flags.end(), {factor_flag(), least_depth_flag(), digits_flag(""), prove_flag(""),
                               plane_flag(), last_settlement_flag(), units_flag()});
    flags = with_design_flags(flags);
    return flag_keys(flags, options);
  });
}

void read_case_into(Request& request, input::CaseNode root, bool takes_drawing) {
  if (input::read_cu_as_c(root, request.has_code())) {
    request.notes.emplace_back(
        "A soil has cu and phi but no c, so cu is read as its cohesion BESIDE that friction. If "
        "they "
        "are two strengths, give c too, even if it is 0.");
  }
  const Problem& problem = request.problem.emplace(
      input::read_case_tree(root, takes_drawing ? &request.drawing : nullptr,
                            {options_key(request.options), input::code_key(request.code),
                             only_for("pile"), only_for("earth-pressure"), only_for("audit")}));
  if (const auto named = request.options.find("code");
      named != request.options.end() && request.code)
    named->second.refuse("the case has a [code] of its own too; leave one out");
  // A bare number is a load on the case's own footing, even if a flag changes its shape.
  for (const ForcePart& part : force_parts) {
    if (const auto force = request.options.find(part.key); force != request.options.end())
      force->second.unit = part.unit(problem.footing.value_or(Footing{}).shape == Shape::strip);
  }
}

void take_case(const Command& command, Request& request) {
  if (!request.problem && request.has("case")) {
    const input::CaseNode root = tree_in(request.at("case"));
    if (is_own_case(command, root))
      return read_own_case(command, root, request.entries.extract("case").mapped().text, request);
    read_case_into(request, root, command.takes_drawing);
    if (const auto code = request.options.find("code"); code != request.options.end())
      find_beside(request.at("case"), code->second);
  }
  if (request.problem && !request.problem->actions.empty() && !has_flag(command, "load"))
    throw InputError(
        worded("[[action]]: only slipline footing, bounds, envelope and settle take a load in that "
               "form; leave the actions out, and give any lean as --inclination",
               "this takes one working load, and no actions; remove them"));
  if (request.problem && !has_flag(command, "horizontal")) lean_by_options(command, request);
  if (request.code && !has_flag(command, "code")) {
    request.code.reset();
    request.notes.push_back(
        fmt::format("Not used: [code], since {} applies no partial factors.", command.name));
  }
  // To ask for the bracket says nothing to a command that cannot leave it out.
  if (!has_flag(command, "bracket") && has_flag(command, "gap")) request.options.erase("bracket");
  for (auto option = request.options.begin(); option != request.options.end();) {
    const auto flag = std::ranges::find(command.flags, option->first, &Flag::key);
    const bool is_taken =
        option->first == "units" || (flag != command.flags.end() && !flag->differs_from_option);
    if (is_taken) request.entries.insert(*option);
    option = is_taken ? request.options.erase(option) : std::next(option);
  }
}

}  // namespace slipline::commands
