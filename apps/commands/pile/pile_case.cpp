#include <filesystem>

#include <slipline/commands/own_case.hpp>
#include <slipline/commands/pile/pile_case.hpp>
#include <slipline/commands/pile/pile_request.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/text_file.hpp>

namespace slipline::commands {

input::CaseKey pile_key(input::Entries& entries) {
  return input::table_key({"pile"}, input::Holds::table, "[pile]", "Pile", [&entries] {
    std::vector<Flag> flags = pile_flags();
    flags.insert(flags.end(), {units_flag(), of_case({"log", "FILE"}, {"Boring log"}),
                               of_case({input::carried_log_key, "TEXT"}, {"Boring log"})});
    return flag_keys(flags, entries);
  });
}

void read_pile_case_into(Request& request, const input::CaseNode& root, const std::string& folder) {
  input::Entries own;
  input::read_table(root, "a pile's case", {pile_key(own)});
  if (!own.contains("log"))
    input::fail(root.place, "[pile] needs the key log, a boring log's file");
  request.entries.erase("log");
  take_file(own, "log", folder, request);
  if (request.has("find")) own.erase("length");
  request.entries.merge(own);
  if (request.has("load") && !request.has("length"))
    request.entries.try_emplace("find", input::Entry{"length", "find"});
}

void take_pile_case(Request& request) {
  const std::string file = request.at("log").text;
  if (request.contents.contains("log") || !input::lowered(file).ends_with(".toml")) return;
  read_pile_case_into(request, input::parse_case_tree(input::read_text(file), file),
                      std::filesystem::path(file).parent_path());
}

}  // namespace slipline::commands
