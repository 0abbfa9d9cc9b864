#include <algorithm>
#include <set>

#include <fmt/core.h>
#include <toml++/toml.h>

#include <slipline/input/case_file.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/problem_fields.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::input {
namespace {

// A key that a table may hold, and what to do with its value.
struct Key {
  Column column;
  std::function<void(const toml::node&)> read;
};

// The table that holds a key, or "" if none does.
std::string_view home_of(std::string_view name) {
  const auto among = [&](const auto& fields) {
    return std::any_of(fields.begin(), fields.end(),
                       [&](const auto& field) { return field.column.is_called(name); });
  };
  if (among(soil_fields()) || name == "thickness" || name == "rigid") return "[[layer]]";
  if (among(ground_fields()) || name == "slope") return "[ground]";
  if (among(footing_fields())) return "[footing]";
  if (among(load_fields())) return "[load]";
  return among(slope_fields()) ? "slope = { ... } in [ground]" : "";
}

std::string unknown_key(std::string_view name, std::string_view title,
                        const std::vector<Key>& valid) {
  std::vector<Column> columns;
  columns.reserve(valid.size());
  for (const Key& key : valid) columns.push_back(key.column);
  const std::string_view home = home_of(name);
  return fmt::format(
      "unknown key \"{}\" in {}{} (valid: {})", excerpt(name), title,
      home.empty() ? suggestion(name, columns) : fmt::format("; it belongs in {}", home),
      listed(names_of(columns, &Column::key)));
}

class CaseReader {
 public:
  explicit CaseReader(const std::string& file) : file_(file) {}

  [[nodiscard]] std::string where(const toml::source_region& source) const {
    return fmt::format("{}:{}:{}", file_, source.begin.line, source.begin.column);
  }

  [[nodiscard]] Problem problem(const toml::table& root) const {
    Problem result;
    std::optional<Footing> footing;
    read_table(
        root, "the case",
        {{{"footing"},
          [&](const auto& node) {
            read_table(node, "[footing]", keys(footing_fields(), footing.emplace()));
          }},
         {{"load"},
          [&](const auto& node) { read_table(node, "[load]", keys(load_fields(), result.load)); }},
         {{"ground"}, [&](const auto& node) { read_ground(node, result.ground); }},
         {{"layer", Dimension::text, {"layers"}},
          [&](const auto& node) { result.ground.layers = layers(node); }}});
    if (footing || result.ground.slope) result.footing = footing;
    return result;
  }

 private:
  [[noreturn]] void fail(const toml::source_region& source, std::string_view what) const {
    throw InputError(fmt::format("{}: {}", where(source), what));
  }

  [[nodiscard]] Entry entry(const toml::node& node, const std::string& key) const {
    const std::string field = fmt::format("{}: {}", where(node.source()), key);
    if (const auto* text = node.as_string()) return {text->get(), field};
    if (const auto* whole = node.as_integer()) return {std::to_string(whole->get()), field};
    if (const auto* real = node.as_floating_point()) return {fmt::format("{}", real->get()), field};
    if (const auto* flag = node.as_boolean()) return {flag->get() ? "true" : "false", field};
    fail(node.source(), fmt::format("{} must be a number or a quoted text", key));
  }

  template <class Part>
  [[nodiscard]] std::vector<Key> keys(const std::vector<Field<Part>>& fields, Part& part) const {
    std::vector<Key> result;
    result.reserve(fields.size());
    for (const Field<Part>& field : fields) {
      result.push_back({field.column, [this, &field, &part](const toml::node& node) {
                          field.set(part, entry(node, field.column.key));
                        }});
    }
    return result;
  }

  void read_table(const toml::node& node, std::string_view title,
                  const std::vector<Key>& valid) const {
    const toml::table* table = node.as_table();
    if (table == nullptr) fail(node.source(), fmt::format("{} must be a table of keys", title));
    std::set<std::string> seen;
    for (const auto& [typed, value] : *table) {
      const std::string_view text = typed.str();
      const auto key = std::find_if(valid.begin(), valid.end(),
                                    [&](const Key& k) { return k.column.is_called(text); });
      if (key == valid.end() && is_label(text) && value.is_value()) continue;
      if (key == valid.end()) fail(typed.source(), unknown_key(text, title, valid));
      if (!seen.insert(key->column.key).second) {
        fail(typed.source(),
             fmt::format("{} is given twice in {}, spelt two ways", key->column.key, title));
      }
      key->read(value);
    }
    for (const Key& key : valid) {
      if (key.column.required && !seen.contains(key.column.key)) {
        fail(node.source(), fmt::format("{} needs the key {}", title, key.column.key));
      }
    }
  }

  void read_ground(const toml::node& node, Ground& ground) const {
    std::vector<Key> valid = keys(ground_fields(), ground);
    valid.push_back({{"slope"}, [&](const toml::node& slope) {
                       read_table(slope, "slope", keys(slope_fields(), ground.slope.emplace()));
                     }});
    read_table(node, "[ground]", valid);
  }

  [[nodiscard]] Layer layer(const toml::node& node) const {
    Layer result;
    std::vector<Key> valid = keys(soil_fields(), result.soil);
    valid.push_back({{"thickness", Dimension::length, {"層厚"}}, [&](const toml::node& value) {
                       result.thickness = entry(value, "thickness").quantity(Dimension::length);
                     }});
    valid.push_back({{"rigid"}, [&](const toml::node& value) {
                       result.rigid = entry(value, "rigid").choice({"false", "true"}) == 1;
                     }});
    read_table(node, "[[layer]]", valid);
    return result;
  }

  [[nodiscard]] std::vector<Layer> layers(const toml::node& node) const {
    const toml::array* list = node.as_array();
    if (list == nullptr) return {layer(node)};
    if (list->empty() || list->size() > most_layers) {
      fail(node.source(),
           fmt::format("the case has {} layers; the limit is 1 to {}", list->size(), most_layers));
    }
    std::vector<Layer> result;
    for (const toml::node& item : *list) result.push_back(layer(item));
    return result;
  }

  const std::string& file_;
};

// The text as TOML wants it. No value of a case depends on letter case, so all of it is lowered,
// which also keeps [[Layer]] and [[layer]] in one list; φ and γ are not legal in a bare key.
std::string as_strict_toml(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view written = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), written.size() + 1));
    std::string line = lowered(plain(written));
    const std::size_t equals = line.find_first_of("=#\"[{");
    if (equals != std::string::npos && line[equals] == '=') {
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

}  // namespace

Problem parse_case(std::string_view text, const std::string& file) {
  // Each dot in a key nests a table, and toml++ would overflow the stack on too many.
  if (std::count(text.begin(), text.end(), '.') > most_dots)
    throw InputError(fmt::format("{}: has more than the limit of {} dots", file, most_dots));
  const CaseReader reader(file);
  try {
    const toml::table root = toml::parse(as_strict_toml(text));
    if (root.empty()) throw InputError(fmt::format("{}: is empty", file));
    return reader.problem(root);
  } catch (const toml::parse_error& error) {
    throw InputError(
        fmt::format("{}: {} (write decimals with a point, and quote words and values with units)",
                    reader.where(error.source()), plain(error.description())));
  }
}

Problem read_case(const std::string& path) {
  return parse_case(decode_text(read_bytes(path, largest_case_file), path), path);
}

}  // namespace slipline::input
