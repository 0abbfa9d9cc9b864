#include <algorithm>
#include <filesystem>

#include <slipline/commands/own_case.hpp>
#include <slipline/commands/unused_input.hpp>
#include <slipline/model/fields.hpp>
#include <slipline/vtk/packing.hpp>

namespace slipline::commands {

std::string own_table(std::string command) {
  std::ranges::replace(command, '-', '_');
  return command;
}

std::vector<Flag> own_flags(const Command& command) {
  std::vector<Flag> flags = command.flags;
  for (Flag& flag : flags) {
    const Field* field = find_field(flag.key);
    if (!flag.look.label.empty() || field == nullptr) continue;
    flag.column = field->dimension;
    flag.look = {field->look.label, field->look.blank, field->look.tier};
    if (curve_table(field->part) != nullptr) flag.look.tier = Look::Tier::further;
  }
  std::erase_if(flags, [](const Flag& flag) { return flag.look.label.empty(); });
  if (!has_flag(command, "units")) flags.push_back(units_flag());
  if (takes_case(command)) return flags;
  for (const char* form : {"", "_base64", "_text"})
    flags.push_back(of_case({command.positionals.at(0).key + form, "TEXT"}, {"Table"}));
  return flags;
}

input::CaseKey own_key(const Command& command, input::Entries& entries) {
  const std::string table = own_table(command.name);
  return input::table_key(
      {table}, input::Holds::table, '[' + table + ']', "",
      [flags = own_flags(command), &entries] { return flag_keys(flags, entries); });
}

bool is_own_case(const Command& command, const input::CaseNode& root) {
  const input::Column table{own_table(command.name)};
  return command.has_own_case &&
         std::ranges::any_of(root.items, [&](const auto& one) { return table.is_called(one.key); });
}

void read_own_case(const Command& command, const input::CaseNode& root, const std::string& file,
                   Request& request) {
  input::Entries own;
  input::read_table(root, "this case", {own_key(command, own)});
  if (!takes_case(command))
    take_file(own, command.positionals.at(0).key, std::filesystem::path(file).parent_path(),
              request);
  request.entries.merge(own);
}

void take_file(input::Entries& own, const std::string& key, const std::string& folder,
               Request& request) {
  const auto named = own.extract(key);
  const auto packed = own.extract(key + "_base64");
  const auto written = own.extract(key + "_text");
  if (request.has(key) || !(named || packed || written)) return;
  input::Entry& entry = request.entries[key] =
      named ? named.mapped() : input::Entry{"the " + key, key};
  if (packed) {
    std::string_view text = packed.mapped().text;
    request.contents[key] = vtk::take_base64(text, text.size());
    if (text.find_first_not_of('=') != std::string_view::npos)
      packed.mapped().refuse("is damaged: it is not all base 64");
  } else if (written) {
    request.contents[key] = written.mapped().text;
  } else {
    entry.text = std::filesystem::path(folder) / entry.text;
  }
}

}  // namespace slipline::commands
