#include <algorithm>
#include <map>
#include <set>

#include <slipline/document/opening.hpp>
#include <slipline/input/names.hpp>

namespace slipline::document {
namespace {

using input::CaseNode;

Json table_json(const CaseNode& node, const Key& table);

Json pair_json(const CaseNode& node, const std::string& name) {
  if (node.kind != CaseNode::Kind::list || node.items.size() != 2)
    input::fail(node.place, name + " needs a pair of numbers here, as in [2, -1.5]");
  return Json::array(
      {input::entry_of(node.items[0], name).text, input::entry_of(node.items[1], name).text});
}

std::string usual_spelling(const input::Entry& entry, const Key& key) {
  for (const Look::Choice& choice : key.look.choices) {
    if (input::folded(choice.word) == input::folded(entry.text)) return choice.word;
  }
  if (key.field == nullptr || key.look.choices.empty()) return entry.text;
  try {
    return std::string(name(input::read_shape(entry)));
  } catch (const InputError&) {
    return entry.text;
  }
}

Json value_json(const CaseNode& node, const Key& key) {
  const std::vector<std::string> words = input::names_of(key.look.choices, &Look::Choice::word);
  Json list = Json::array();
  switch (key.holds) {
    case Holds::value:
      if (key.column.dimension == Dimension::speed && node.kind == CaseNode::Kind::list) {
        const Json both = pair_json(node, key.name());
        return both[0].get<std::string>() + ", " + both[1].get<std::string>();
      }
      return usual_spelling(input::entry_of(node, key.name()), key);
    case Holds::tick:
      return input::entry_of(node, key.name()).choice({"false", "true"}) == 1 ? "true" : "false";
    case Holds::pair:
      return pair_json(node, key.name());
    case Holds::table:
      return table_json(node, key);
    case Holds::words:
      for (const CaseNode& word : input::tables_of(node))
        list.push_back(words[input::entry_of(word, key.name()).choice(words)]);
      return list;
    case Holds::tables:
      if (key.name() == "layer") input::require_layer_count(node);
      for (const CaseNode& table : input::tables_of(node)) list.push_back(table_json(table, key));
      return list;
    default:
      if (node.kind != CaseNode::Kind::list || node.items.empty())
        input::fail(node.place, key.name() + " must be a list of points, as in [[0, 10], [20, 0]]");
      for (const CaseNode& point : node.items) list.push_back(pair_json(point, key.name()));
      return list;
  }
}

/// The water's two keys are names for each other, and what is given tells which is meant.
const Key& meant_by(const CaseNode& node, const Key& key, const Key& table) {
  if (key.name() != "water_table" && key.name() != "water_depth") return key;
  return *table.find(node.kind == CaseNode::Kind::list ? "/water_table" : "/water_depth");
}

Json table_json(const CaseNode& node, const Key& table) {
  Json json = Json::object();
  std::vector<input::CaseKey> valid;
  for (const Key& key : table.keys) {
    valid.push_back({key.column, [&json, &key, &table](const CaseNode& value) {
                       const Key& meant = meant_by(value, key, table);
                       if (json.contains(meant.name()))
                         input::fail(value.key_place,
                                     meant.name() + " is given twice, spelt two ways");
                       json[meant.name()] = value_json(value, meant);
                     }});
    valid.back().column.required = key.column.required && key.is_points();
  }
  input::read_table(node, table.title, valid);
  for (const CaseNode& label : node.items) {
    const auto is_called = [&](const Key& key) { return key.column.is_called(label.key); };
    if (label.kind == CaseNode::Kind::value && std::ranges::none_of(table.keys, is_called))
      json[label.key] = label.text;
  }
  return json;
}

bool speaks_by_being_there(const Key& table) {
  const std::set<std::string> names{"footing", "slope", "earth_pressure", "audit"};
  return names.contains(table.name()) || table.is_curve();
}

Json in_order(const Json& table, const Key& schema) {
  Json ordered = Json::object();
  std::map<std::string, Json> rest;
  for (const auto& [name, value] : table.items()) rest[name] = value;
  for (const Key& key : schema.keys) {
    auto found = rest.extract(key.name());
    if (!found) continue;
    Json& value = found.mapped();
    if (key.holds == Holds::table) value = in_order(value, key);
    for (std::size_t i = 0; key.holds == Holds::tables && i < value.size(); ++i)
      value[i] = in_order(value[i], key);
    if (!value.empty() || speaks_by_being_there(key)) ordered[key.name()] = std::move(value);
  }
  for (auto& [name, label] : rest) ordered[name] = std::move(label);
  return ordered;
}

}  // namespace

Document opened(const input::CaseNode& root, const Key& schema) {
  return tidied(Document(table_json(root, schema)), schema);
}

Document tidied(const Document& document, const Key& schema) {
  return Document(in_order(document.tree(), schema));
}

}  // namespace slipline::document
