#include <algorithm>

#include <slipline/document/editor.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/workbench/controls.hpp>
#include <slipline/workbench/curve_figure.hpp>
#include <slipline/workbench/soil_table.hpp>

namespace slipline::workbench {
namespace {

using document::item;
using document::Key;
using document::label_of;

class SoilTable {
 public:
  SoilTable(const Document& document, const document::Reading& reading, bool has_stiffness)
      : document_(document), reading_(reading), has_stiffness_(has_stiffness) {
    for (const Key& key : schema().find("/layer")->keys) {
      if (key.is_of_soil && !key.is_curve() && is_usual(key)) columns_.push_back(&key);
    }
    for (std::size_t i = 0; i < document.count("/layer"); ++i) add_layer(item("/layer", i));
    for (std::size_t i = 0; i < document.count("/region"); ++i) add_region(item("/region", i));
  }

  [[nodiscard]] Json items() const {
    Json head = Json::array({{"Soil", ""}, {"Thickness", "m"}, {"Bottom", ""}});
    for (const Key* key : columns_) {
      head.push_back({key->label(), unit_of(*key, key->column.dimension)});
    }
    head.push_back({"", ""});
    return {{{"kind", "table"}, {"head", head}, {"items", rows_}},
            row("adders", Json::array({add_button("layer")})),
            fold("/layer", "Curved strength, and more of each soil", further_, has_further_value_)};
  }

 private:
  [[nodiscard]] bool is_usual(const Key& key) const {
    return key.look.tier == Look::Tier::usual ||
           (has_stiffness_ && (key.name() == "young" || key.name() == "poisson"));
  }

  [[nodiscard]] bool shows(const Path& path, const Key& key) const {
    const bool is_asked_for = has_stiffness_ && key.field != nullptr && key.field->of_settlement;
    return is_shown(document_, path, key) ||
           (is_asked_for && use_of(document_, path, key) == document::Use::kept);
  }

  [[nodiscard]] Json cell(const Path& path) const {
    const Key& key = *schema().find(path);
    return shows(path, key) ? control(document_, path, key) : words("");
  }

  void add_layer(const Path& path) {
    const bool is_last = document::index_of(path) + 1 == document_.count("/layer");
    const std::string label = label_of(schema(), path);
    Json name = cell(path + "/name");
    name["blank"] = label;
    Json ticks = Json::array({cell(path + "/rigid")});
    if (document_.has(path + "/bottom") || (!is_last && document::is_plane(document_)))
      ticks.push_back(tick(path + '/' + document::drawn_tick, "Drawn", label + ", drawn bottom",
                           document_.has(path + "/bottom")));
    const bool is_endless = is_last && !document_.has(path + "/thickness");
    add_row(path,
            {name, is_endless ? words("no end") : cell(path + "/thickness"), row("ticks", ticks)},
            document_.count("/layer") > 1 ? remove_button("×", path) : words(""));
  }

  void add_region(const Path& path) {
    const auto has_place = [&](const Key& key) {
      return key.is_of_soil && is_shown(document_, path + '/' + key.name(), key);
    };
    if (std::ranges::any_of(schema().find(path)->keys, has_place))
      add_row(path, {words(label_of(schema(), path)), words(""), words("")}, words(""));
  }

  void add_strength(const Path& path, Json& further) {
    if (!is_shown(document_, path + "/gamma", *schema().find(path + "/gamma")) &&
        document::curve_in(document_, path).empty())
      return;
    Look look = choice_look("Strength", {{"", "c and φ"}});
    Controls own(document_);
    for (const Key& key : schema().find(path)->keys) {
      if (!key.is_curve()) continue;
      look.choices.push_back({key.name(), key.label()});
      own.add_key(path + '/' + key.name());
    }
    further.push_back(
        choice(path + '/' + document::strength_choice, look, document::curve_in(document_, path)));
    for (const Json& control : own.items(path)) {
      further.push_back(control);
      has_further_value_ = true;
    }
  }

  void add_row(const Path& path, Json cells, const Json& last) {
    for (const Key* key : columns_) cells.push_back(cell(path + '/' + key->name()));
    cells.push_back(last);
    rows_.push_back(row("soil", cells));
    if (document::is_within(path, "/layer")) rows_.back()["path"] = path;
    Json further = Json::array();
    add_strength(path, further);
    for (const Key& key : schema().find(path)->keys) {
      const Path own = path + '/' + key.name();
      const bool is_here = key.is_of_soil || document::is_within(path, "/layer");
      if (!is_here || is_usual(key) || !shows(own, key)) continue;
      further.push_back(control(document_, own, key));
      has_further_value_ = has_further_value_ || document_.has(own);
    }
    if (!document::curve_in(document_, path).empty()) {
      const bool is_sound = !reading_.is_misdrawn(path);
      further.push_back(
          figure(is_sound ? curve_figure(as_solved(document::soil_at(reading_.problem, path),
                                                   document::is_plane(document_)),
                                         document_.units())
                          : ""));
    }
    if (!further.empty())
      further_.push_back(group(path + "#group", label_of(schema(), path), further));
  }

  const Document& document_;
  const document::Reading& reading_;
  bool has_stiffness_;
  std::vector<const Key*> columns_;
  Json rows_ = Json::array();
  Json further_ = Json::array();
  bool has_further_value_ = false;
};

}  // namespace

Json soil_table(const Document& document, const document::Reading& reading, bool has_stiffness) {
  return SoilTable(document, reading, has_stiffness).items();
}

}  // namespace slipline::workbench
