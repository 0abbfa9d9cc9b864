#include <fmt/core.h>

#include <slipline/input/names.hpp>
#include <slipline/input/number.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/results/problem_json.hpp>

namespace slipline::results {
namespace {

// The reader makes look-alike letters plain, unless they are escaped. All have two or three bytes.
std::string quoted_text(const Json& value) {
  const std::string text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
  std::string quoted;
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at]);
    const std::string letter = text.substr(at, lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : 3);
    at += letter.size();
    const bool is_kept = lead == ' ' || (lead != 0x7F && input::plain(letter) == letter);
    const std::string escaped = is_kept ? "" : Json(letter).dump(-1, ' ', true);
    quoted += is_kept ? letter : escaped.substr(1, escaped.size() - 2);
  }
  return quoted;
}

/// Whether the text comes back as it is, if it is written without quotes.
bool needs_no_quotes(const std::string& text) {
  const std::optional<double> number = input::decimal_in(text);
  return text == "true" || text == "false" || (number && fmt::format("{}", *number + 0.0) == text);
}

std::string toml_key(const std::string& key) {
  const bool is_bare =
      key.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
  return is_bare ? key : quoted_text(key);
}

std::string toml_value(const Json& value) {
  if (value.is_number()) return fmt::format("{}", value.get<double>() + 0.0);
  if (value.is_string() && needs_no_quotes(value)) return value;
  if (!value.is_structured()) return quoted_text(value);
  std::string items;
  for (const auto& [key, item] : value.items())
    items += (items.empty() ? "" : ", ") + (value.is_object() ? toml_key(key) + " = " : "") +
             toml_value(item);
  return value.is_object() ? "{ " + items + " }" : '[' + items + ']';
}

std::string toml_line(const std::string& key, const Json& value) {
  return toml_key(key) + " = " + toml_value(value) + '\n';
}

Json without_defaults(const Json& table, const Json& defaults) {
  Json rest = Json::object();
  for (const auto& [key, value] : table.items()) {
    if (value != defaults.value(key, Json()) || key == "width") rest[key] = value;
  }
  return rest;
}

}  // namespace

std::string tree_toml(const Json& tree) {
  std::string labels;
  std::string tables;
  for (const auto& [title, part] : tree.items()) {
    if (!part.is_structured()) {
      labels += toml_line(title, part);
      continue;
    }
    for (const Json& table : part.is_array() ? part : Json::array({part})) {
      tables += fmt::format("\n[{}]\n", part.is_array() ? '[' + title + ']' : title);
      for (const auto& [key, value] : table.items()) tables += toml_line(key, value);
    }
  }
  return labels.empty() && !tables.empty() ? tables.substr(1) : labels + tables;
}

std::string case_toml(const Problem& problem) {
  const Json usual = problem_json({});
  const Json whole = problem_json(problem);
  Json tree = Json::object();
  for (const auto& [title, part] : whole.items()) {
    if (part.is_array()) {
      for (const Json& table : part)
        tree[title].push_back(usual.contains(title) ? without_defaults(table, usual[title][0])
                                                    : table);
    } else if (const Json table = without_defaults(part, usual.value(title, Json::object()));
               !table.empty()) {
      tree[title] = table;
    }
  }
  return tree_toml(tree);
}

}  // namespace slipline::results
