#include <algorithm>

#include <fmt/core.h>
#include <toml++/toml.h>

#include <slipline/input/case_file.hpp>
#include <slipline/input/case_table.hpp>
#include <slipline/input/file_kind.hpp>
#include <slipline/input/migration.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::input {
namespace {

constexpr int deepest_case = 8;

CasePlace place_of(const toml::source_region& source, const std::string& file) {
  return {fmt::format("{}:{}:{}", file, source.begin.line, source.begin.column)};
}

CaseNode tree_of(const toml::node& node, const std::string& file, int depth = 0) {
  CaseNode tree{.place = place_of(node.source(), file)};
  if (const auto* text = node.as_string()) {
    tree.text = text->get();
  } else if (const auto* whole = node.as_integer()) {
    tree.text = std::to_string(whole->get());
  } else if (const auto* real = node.as_floating_point()) {
    tree.text = fmt::format("{}", real->get());
  } else if (const auto* flag = node.as_boolean()) {
    tree.text = flag->get() ? "true" : "false";
  } else if (const auto* list = node.as_array(); list != nullptr && depth < deepest_case) {
    tree.kind = CaseNode::Kind::list;
    for (const toml::node& item : *list) tree.items.push_back(tree_of(item, file, depth + 1));
  } else if (const auto* table = node.as_table(); table != nullptr && depth < deepest_case) {
    tree.kind = CaseNode::Kind::table;
    for (const auto& [key, value] : *table) {
      CaseNode& item = tree.items.emplace_back(tree_of(value, file, depth + 1));
      item.key = key.str();
      item.key_place = place_of(key.source(), file);
    }
  } else {
    tree.kind = CaseNode::Kind::other;
  }
  return tree;
}

// A quoted text after the equals sign is a value, and keeps its capitals.
std::string lowered_but_for_texts(const std::string& line) {
  std::string result = lowered(line);
  char quote = 0;
  for (std::size_t at = line.find('='); at < line.size(); ++at) {
    if (quote == 0) {
      if (line[at] == '"' || line[at] == '\'') quote = line[at];
      continue;
    }
    result[at] = line[at];
    if (line[at] == quote) quote = 0;
    if (line[at] == '\\' && quote == '"' && ++at < line.size()) result[at] = line[at];
  }
  return result;
}

// A file that a case carries has the limits of its own kind.
std::size_t size_without_files(std::string_view text) {
  const std::size_t start =
      std::min(text.find(fmt::format("\n{} =", carried_log_key)), text.find("\ntable_base64 ="));
  if (start == std::string_view::npos) return text.size();
  const std::string_view line = text.substr(start, text.find('\n', start + 1) - start);
  const std::size_t open = line.find('"');
  if (open == std::string_view::npos || open != line.find_first_of("\"[{")) return text.size();
  return text.size() - (std::min(line.find('"', open + 1), line.size()) - open);
}

// The quotes of a text that begins after this equals sign and goes on below; else nothing.
std::string_view long_text_after(std::string_view line, std::size_t equals) {
  const std::size_t start = std::min(line.find_first_not_of(" \t", equals + 1), line.size());
  for (const std::string_view quotes : {R"(""")", "'''"}) {
    if (line.substr(start).starts_with(quotes) && line.rfind(quotes) == start) return quotes;
  }
  return {};
}

// The text as TOML wants it. No key or word of a case depends on letter case, so they are lowered,
// which also keeps [[Layer]] and [[layer]] in one list; φ and γ are not legal in a bare key.
std::string as_strict_toml(std::string_view text) {
  std::string result;
  std::string_view open_quotes;
  while (!text.empty()) {
    const std::string_view written = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), written.size() + 1));
    if (!open_quotes.empty()) {
      result.append(written).push_back('\n');
      if (written.find(open_quotes) != std::string_view::npos) open_quotes = {};
      continue;
    }
    std::string line = lowered_but_for_texts(plain(written));
    const std::size_t equals = line.find_first_of("=#\"[{");
    if (equals != std::string::npos && line[equals] == '=') {
      open_quotes = long_text_after(line, equals);
      const std::string key = plain(line.substr(0, equals));
      if (std::any_of(key.begin(), key.end(), [](unsigned char c) { return c >= 0x80; })) {
        line = fmt::format("\"{}\" {}", key, line.substr(equals));
      }
    }
    result.append(std::min(written.find_first_not_of(" \t"), written.size()), ' ');
    result += line + '\n';
  }
  return result;
}

toml::table parse_toml(std::string_view text, const std::string& file) {
  if (size_without_files(text) > largest_case_file)
    throw InputError(
        fmt::format("{}: is larger than the limit of {} MiB", file, largest_case_file >> 20U));
  // Each dot in a key nests a table, and toml++ would overflow the stack on too many.
  if (std::count(text.begin(), text.end(), '.') > most_dots)
    throw InputError(fmt::format("{}: has more than the limit of {} dots", file, most_dots));
  try {
    return toml::parse(as_strict_toml(text));
  } catch (const toml::parse_error& error) {
    throw InputError(
        fmt::format("{}: {} (write decimals with a point, and quote words and values with units)",
                    place_of(error.source(), file).name, plain(error.description())));
  }
}

}  // namespace

CaseNode parse_case_tree(std::string_view text, const std::string& file) {
  toml::table root;
  try {
    root = parse_toml(text, file);
  } catch (const InputError&) {
    if (const std::optional<FileKind> kind = kind_of(text))
      refuse_kind(*kind, file, "a case file in TOML");
    throw;
  }
  if (root.empty()) throw InputError(fmt::format("{}: is empty", file));
  return tree_of(root, file);
}

Problem parse_case(std::string_view text, const std::string& file, HandDrawing* drawing) {
  CaseNode root = parse_case_tree(text, file);
  read_cu_as_c(root);
  return read_case_tree(root, drawing, {});
}

Problem read_case(const std::string& path, HandDrawing* drawing) {
  return parse_case(read_text(path), path, drawing);
}

}  // namespace slipline::input
