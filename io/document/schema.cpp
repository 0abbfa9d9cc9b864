#include <algorithm>
#include <array>
#include <cctype>

#include <fmt/core.h>

#include <slipline/document/schema.hpp>
#include <slipline/input/names.hpp>

namespace slipline::document {
namespace {

std::vector<Key> described(const std::vector<input::CaseKey>& live) {
  std::vector<Key> keys;
  keys.reserve(live.size());
  for (const input::CaseKey& key : live) {
    keys.push_back({key.column, key.holds, key.look, key.field, key.title,
                    key.open ? described(key.open()) : std::vector<Key>(), key.is_of_soil});
  }
  return keys;
}

std::vector<std::string> steps_of(const Path& path) {
  std::vector<std::string> steps;
  for (Path rest = path; rest.starts_with('/'); rest = parent(rest))
    steps.push_back(last_key(rest));
  std::ranges::reverse(steps);
  return steps;
}

bool is_index(const std::string& step) {
  return !step.empty() && std::isdigit(static_cast<unsigned char>(step[0])) != 0;
}

const Key* child_of(const Key& table, const std::string& name) {
  const auto found = std::ranges::find(table.keys, name, &Key::name);
  return found == table.keys.end() ? nullptr : &*found;
}

void visit_table(const Key& table, const Path& path, const Document& document,
                 const std::function<void(const Path&, const Key&)>& visit) {
  for (const Key& key : table.keys) {
    const Path own = path + '/' + key.name();
    visit(own, key);
    if (key.holds == Holds::table && document.has(own)) visit_table(key, own, document, visit);
    for (std::size_t i = 0; key.holds == Holds::tables && i < document.count(own); ++i)
      visit_table(key, item(own, i), document, visit);
  }
}

}  // namespace

bool Key::is_on_by_default() const {
  return field != nullptr && field->value({}) == Field::Value(true);
}

const char* Key::axis(std::size_t index) const {
  return (is_curve() ? std::array{"σ", "τ"} : std::array{"x", "y"}).at(index);
}

std::size_t Key::fewest() const {
  if (holds == Holds::outline) return 3;
  if (is_curve() || holds == Holds::path || holds == Holds::segment) return 2;
  return holds == Holds::line || name() == "layer" ? 1 : 0;
}

const Key* Key::find(const Path& path) const {
  const Key* key = this;
  for (const std::string& step : steps_of(path)) {
    if (key != nullptr && key->is_table() && !is_index(step)) key = child_of(*key, step);
  }
  return key;
}

Key schema_with(const std::vector<input::CaseKey>& further) {
  Problem scratch;
  std::vector<input::CaseKey> tables = input::case_keys(scratch);
  tables.insert(tables.end(), further.begin(), further.end());
  return {.title = "the case", .keys = described(tables)};
}

void for_each_key(const Key& schema, const Document& document,
                  const std::function<void(const Path&, const Key&)>& visit) {
  visit_table(schema, "", document, visit);
}

std::string label_of(const Key& schema, const Path& path) {
  std::vector<std::string> parts;
  const Key* key = &schema;
  bool is_in_pair = false;
  const std::vector<std::string> steps = steps_of(path);
  for (const std::string& step : steps) {
    if (!is_index(step)) {
      key = child_of(*key, step);
      if (key == nullptr) break;
      // A table that comes once needs no naming beside its keys.
      if (key->holds != Holds::table || &step == &steps.back()) parts.push_back(key->label());
      is_in_pair = key->holds == Holds::pair;
    } else if (is_in_pair) {
      parts.emplace_back(key->axis(step == "0" ? 0 : 1));
    } else if (key->is_points()) {
      if (key->holds == Holds::outline) parts.pop_back();
      parts.push_back(fmt::format("point {}", std::stoul(step) + 1));
      is_in_pair = true;
    } else if (!parts.empty()) {
      parts.back() += fmt::format(" {}", std::stoul(step) + 1);
    }
  }
  return input::listed(parts);
}

}  // namespace slipline::document
