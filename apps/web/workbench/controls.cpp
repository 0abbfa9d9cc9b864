#include <algorithm>
#include <map>

#include <fmt/core.h>

#include <slipline/document/key_help.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/workbench/controls.hpp>

namespace slipline::workbench {
namespace {

using document::Holds;
using document::item;
using document::Key;

Dimension dimension_of(const Document& document, const Path& path, const Key& key) {
  const Dimension dimension = key.column.dimension;
  const bool is_of_footing =
      path == "/options/load" || document::is_within(path, "/action") ||
      (document::parent(path) == "/options" && document::is_force_option(key.name()));
  if (!is_of_footing || !document::is_plane(document)) return dimension;
  return dimension == Dimension::force    ? Dimension::line_load
         : dimension == Dimension::moment ? Dimension::line_moment
                                          : dimension;
}

/// Beside a value that has its own unit there is none, but a ratio's angle is given.
std::string unit_beside(const std::string& text, const Key& key, Dimension dimension) {
  if (key.field != nullptr && key.field->is_gradient &&
      text.find_first_of(":i") != std::string::npos) {
    try {
      return fmt::format("{:.1f}°", input::Entry{text}.gradient());
    } catch (const InputError&) {
      return "";
    }
  }
  return text.find_first_not_of("0123456789+-.,e ") == std::string::npos ? unit_of(key, dimension)
                                                                         : "";
}

Json text_box(const Document& document, const Path& path, const Key& key,
              const std::string& label) {
  const std::string text = document.text(path);
  return {{"kind", "text"},
          {"path", path},
          {"label", label},
          {"name", document::label_of(schema(), path)},
          {"blank", key.look.blank},
          {"unit", unit_beside(text, key, dimension_of(document, path, key))},
          {"value", text}};
}

Json coordinates(const Document& document, const Path& path, const Key& key) {
  return {text_box(document, item(path, 0), key, key.axis(0)),
          text_box(document, item(path, 1), key, key.axis(1))};
}

Json point_rows(const Document& document, const Path& path, const Key& key) {
  Json rows = Json::array();
  const std::size_t count = document.count(path);
  for (std::size_t i = 0; i < count; ++i) {
    const Path point = item(path, i);
    Json items = coordinates(document, point, key);
    // A coordinate has no room for its unit, unless that is not the one of the axes.
    for (Json& box : items) {
      if (document.units() == Units::si && !key.is_curve()) box["unit"] = "";
    }
    if (key.holds != Holds::segment || count != 2) {
      items.push_back(
          button("+", "Add after " + document::label_of(schema(), point), {{"after", point}}));
      items.push_back(remove_button("×", point));
      items.back()["disabled"] = count <= key.fewest();
    }
    rows.push_back(row("point", items));
  }
  Json list = row("points", rows);
  list["path"] = path;
  return list;
}

Json word_ticks(const Document& document, const Path& path, const Key& key) {
  const Json chosen = document.has(path) ? document.at(path) : Json::array();
  Json ticks = Json::array();
  for (const auto& [word, label] : key.look.choices) {
    ticks.push_back(
        tick(fmt::format("{}/{}", path, word), label,
             fmt::format("{}, {}", document::label_of(schema(), document::parent(path)), label),
             std::find(chosen.begin(), chosen.end(), word) != chosen.end()));
  }
  return row("ticks", ticks);
}

}  // namespace

Json group(const Path& path, const std::string& label, const Json& items) {
  return {{"kind", "group"}, {"path", path}, {"label", label}, {"items", items}};
}

Json fold(const Path& path, const std::string& label, const Json& items, bool holds_value) {
  return {{"kind", "fold"},
          {"path", path + "#more"},
          {"label", label},
          {"items", items},
          {"value", holds_value ? "true" : ""}};
}

Json row(const char* style, const Json& items) {
  return {{"kind", "row"}, {"style", style}, {"items", items}};
}

Json words(const std::string& text) { return {{"kind", "words"}, {"label", text}}; }

Json figure(const std::string& svg) { return {{"kind", "figure"}, {"value", svg}}; }

Json choice(const Path& path, const Look& look, const std::string& value) {
  Json options = Json::array();
  for (const auto& [word, label] : look.choices) options.push_back({word, label});
  if (std::ranges::count(look.choices, value, &Look::Choice::word) == 0)
    options.push_back({value, value});
  return {{"kind", "choice"},
          {"path", path},
          {"label", look.label},
          {"options", options},
          {"value", value}};
}

Json text_area(const Document& document, const Path& path, const std::string& label,
               const std::string& blank, int lines) {
  return {{"kind", "area"}, {"path", path},   {"label", label},
          {"blank", blank}, {"lines", lines}, {"value", document.text(path)}};
}

Json tick(const Path& path, const std::string& label, const std::string& name, bool is_on) {
  return {{"kind", "tick"},
          {"path", path},
          {"label", label},
          {"name", name},
          {"value", is_on ? "true" : ""}};
}

Json button(const std::string& label, const std::string& name, const Json& edit) {
  return {{"kind", "button"}, {"label", label}, {"name", name}, {"edit", edit}};
}

Json add_button(const std::string& kind) {
  return button("+ " + kind, (kind == "action" ? "Add an " : "Add a ") + kind, {{"add", kind}});
}

Json remove_button(const std::string& label, const Path& path) {
  return button(label, "Remove " + document::label_of(schema(), path), {{"remove", path}});
}

std::string unit_of(const Key& key, Dimension dimension) {
  if (key.name().ends_with("_gradient")) return "kPa/m";
  static const std::map<Dimension, const char*> units{
      {Dimension::length, "m"},   {Dimension::force, "kN"},   {Dimension::line_load, "kN/m"},
      {Dimension::stress, "kPa"}, {Dimension::angle, "°"},    {Dimension::unit_weight, "kN/m³"},
      {Dimension::time, "s"},     {Dimension::moment, "kNm"}, {Dimension::line_moment, "kNm/m"},
      {Dimension::speed, "m/s"}};
  return units.contains(dimension) ? units.at(dimension) : "";
}

bool is_shown(const Document& document, const Path& path, const Key& key) {
  return document.has(path) || use_of(document, path, key) == document::Use::offered;
}

Json control(const Document& document, const Path& path, const Key& key) {
  if (key.is_points()) return point_rows(document, path, key);
  if (key.holds == Holds::words) return word_ticks(document, path, key);
  if (key.holds == Holds::pair) {
    Json items = coordinates(document, path, key);
    items.insert(items.begin(), words(key.label()));
    Json pair = row("pair", items);
    pair["path"] = path;
    return pair;
  }
  if (key.holds == Holds::tick) {
    return tick(path, key.label(), document::label_of(schema(), path),
                document.has(path) ? document.is_on(path) : key.is_on_by_default());
  }
  if (!key.look.choices.empty()) return choice(path, key.look, document.text(path));
  Json box = text_box(document, path, key, key.label());
  Path table = document::parent(path);
  if (schema().find(table)->holds == Holds::tables) table = document::parent(table);
  if (const std::string help = help_of(document::last_key(table), key); !help.empty())
    box["help"] = help;
  return box;
}

void Controls::add_key(const Path& path) {
  const Key& key = *schema().find(path);
  if (std::ranges::count(done_, path) > 0 || !is_shown(document_, path, key)) return;
  done_.push_back(path);
  if (key.holds == Holds::table) return add_keys(path);
  const bool is_usual = key.look.tier == Look::Tier::usual;
  (is_usual ? usual_ : further_).push_back(control(document_, path, key));
  has_further_value_ = has_further_value_ || (!is_usual && document_.has(path));
}

void Controls::add_keys(const Path& table) {
  for (const Key& key : schema().find(table)->keys) add_key(table + '/' + key.name());
}

Json Controls::items(const Path& table) const {
  Json all = usual_;
  if (!further_.empty()) all.push_back(fold(table, "More", further_, has_further_value_));
  return all;
}

}  // namespace slipline::workbench
