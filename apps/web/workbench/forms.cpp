#include <algorithm>

#include <fmt/core.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/bounds/envelope/envelope.hpp>
#include <slipline/document/editor.hpp>
#include <slipline/document/new_supports.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/workbench/controls.hpp>
#include <slipline/workbench/forms.hpp>
#include <slipline/workbench/soil_table.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {
namespace {

using document::Holds;
using document::item;
using document::Key;
using document::label_of;

Json footing_group(const Document& document) {
  Look shapes = schema().find("/footing/shape")->look;
  shapes.choices.insert(shapes.choices.begin(), {"none", "No footing"});
  const std::string shape = document::shape_of(document);
  Controls controls(document);
  controls.add(choice("/footing/shape", shapes, shape));
  controls.leave_out("/footing/shape");
  if (shape == "circle" || shape == "cone") {
    Json diameter = control(document, "/footing/width", *schema().find("/footing/width"));
    diameter["label"] = diameter["name"] = "Diameter";
    controls.add(diameter);
    controls.leave_out("/footing/width");
  }
  if (document.has("/footing")) controls.add_keys("/footing");
  return group("/footing", "Footing", controls.items("/footing"));
}

bool is_of_load(const std::string& option) {
  return document::is_of_check(option) || document::is_force_option(option);
}

Json load_items(const Document& document, const std::string& tab) {
  Controls controls(document);
  const bool has_forces = document::has_forces(document);
  // Slip lines find a load, and need its size only to know the direction of V, H and M.
  if (tab == "solve" && !has_forces) controls.leave_out("/options/load");
  for (const Key& key : schema().find("/options")->keys) {
    if (is_of_load(key.name()) && uses_option(tab, key.name()))
      controls.add_key("/options/" + key.name());
  }
  controls.add_key("/load");
  if (!document.has("/footing")) return controls.items("/load");
  const bool is_plain = document.count("/action") == 0 && !document::has_code(document);
  if (has_forces || (is_plain && tab != "settle")) {
    const Json form = choice(
        document::load_choice,
        choice_look("Given as", {{"direction", "Angle and offset"}, {"forces", "V, H and M"}}),
        has_forces ? "forces" : "direction");
    if (has_forces || tab == "envelope") {
      controls.add(form);
    } else {
      controls.add_further(form);
    }
  }
  if (command_of(tab) == nullptr) controls.add(row("adders", Json::array({add_button("action")})));
  return controls.items("/load");
}

Json ground_group(const Document& document) {
  Controls controls(document);
  const auto add_choice = [&](const char* path, Look look, const std::string& form) {
    // Only a cross-section can have any form but the level one.
    std::erase_if(look.choices, [&](const Look::Choice& one) {
      return !document::is_plane(document) && one.word != form &&
             (one.word == "drawn" || one.word == "slope");
    });
    controls.add(choice(path, look, form));
  };
  const std::string surface = document::surface_form(document);
  add_choice(
      document::surface_choice,
      choice_look("Surface", {{"level", "Level"}, {"slope", "Simple slope"}, {"drawn", "Drawn"}}),
      surface);
  if (surface == "level") controls.leave_out("/ground/surface");
  for (const char* path : {"/ground/slope", "/ground/surface"}) controls.add_key(path);
  add_choice(document::water_choice,
             choice_look("Water table", {{"dry", "None"}, {"level", "Level"}, {"drawn", "Drawn"}}),
             document::water_form(document));
  for (const char* path : {"/ground/water_depth", "/ground/water_table"}) controls.add_key(path);
  controls.add_keys("/ground");
  return group("/ground", "Ground", controls.items("/ground"));
}

// A region's soil is in the table of soils.
Json item_group(const Document& document, const Path& path) {
  Controls controls(document);
  for (const Key& key : schema().find(path)->keys) {
    if (!key.is_of_soil) controls.add_key(path + '/' + key.name());
  }
  Json items = controls.items(path);
  items.push_back(row("adders", Json::array({remove_button("Remove", path)})));
  return group(path, label_of(schema(), path), items);
}

void add_items(const Document& document, bool offers_more, Json& groups) {
  for (std::size_t i = 0; i < document.count("/layer"); ++i) {
    const Path bottom = item("/layer", i) + "/bottom";
    if (!document.has(bottom)) continue;
    groups.push_back(group(bottom + "#group", fmt::format("Bottom of layer {}", i + 1),
                           Json::array({control(document, bottom, *schema().find(bottom))})));
  }
  Json adders = Json::array({add_button("wall"), add_button("void")});
  for (const Key& list : schema().keys) {
    if (list.holds != Holds::tables || list.name() == "layer" || list.name() == "action") continue;
    for (std::size_t i = 0; i < document.count('/' + list.name()); ++i)
      groups.push_back(item_group(document, item('/' + list.name(), i)));
    if (!document::is_support_table(list.name())) adders.push_back(add_button(list.name()));
  }
  if (document.has("/crack")) groups.push_back(item_group(document, "/crack"));
  if (!offers_more) return;
  groups.push_back(row("adders", adders));
  Json further = Json::array();
  for (const std::string kind : document::support_kinds) {
    if (kind != "crack" || !document.has("/crack")) further.push_back(add_button(kind));
  }
  groups.push_back(fold("/supports", "Supports, cracks and drains",
                        Json::array({row("adders", further)}), false));
}

void add_code_and_factor(const Document& document, const Problem& problem, Controls& controls) {
  const Path code = "/options/code";
  Look codes = schema().find(code)->look;
  codes.choices.push_back({document::own_code, "Own factors"});
  controls.add(
      choice(code, codes, document.has("/code") ? document::own_code : document.text(code)));
  controls.leave_out(code);
  const Path factor = "/options/factor";
  if (const Key& key = *schema().find(factor); is_shown(document, factor, key)) {
    Look look = key.look;
    if (document::needs_named_factor(problem)) look.choices.erase(look.choices.begin());
    controls.add(choice(factor, look, document.text(factor)));
  }
  controls.leave_out(factor);
}

// In three dimensions the usual gap depends on the case.
Json gap_control(const Document& document, const Review& review, const std::string& tab) {
  Json box = control(document, "/options/gap", *schema().find("/options/gap"));
  if (!review.request) return box;
  const double gap = tab == "envelope"
                         ? bounds::usual_envelope_gap(with_davis_strength(review.reading.problem))
                         : bounds::usual_gap(with_davis_strength(review.as_drawn().problem));
  box["blank"] = fmt::format("{:g}%", 100 * gap);
  return box;
}

Json analysis_group(const Document& document, const Review& review, const std::string& tab) {
  Controls controls(document);
  for (const Key& key : schema().find("/options")->keys) {
    if (is_of_load(key.name()) || !uses_option(tab, key.name()))
      controls.leave_out("/options/" + key.name());
  }
  if (uses_option(tab, "code")) add_code_and_factor(document, review.reading.problem, controls);
  if (review.request && asks_before_brackets(*review.request)) {
    const std::string label = "Prove by brackets, in minutes";
    controls.add(tick("/options/bracket", label, label, document.has("/options/bracket")));
    controls.leave_out("/options/bracket");
  }
  controls.add_key("/options/plane");
  if (uses_option(tab, "gap")) controls.add(gap_control(document, review, tab));
  controls.leave_out("/options/gap");
  if (document::is_plane(document) && !document.has("/options/prove"))
    controls.leave_out("/options/prove");  // a strip is proved unasked
  controls.add_keys("/options");
  return group("/options", "Analysis", controls.items("/options"));
}

Json code_group(const Document& document) {
  Json items = Json::array();
  for (const Key& key : schema().find("/code")->keys) {
    const Path path = "/code/" + key.name();
    if (key.holds == Holds::tables) {
      for (std::size_t i = 0; i < document.count(path); ++i)
        items.push_back(item_group(document, item(path, i)));
      items.push_back(row("adders", Json::array({button("+ combination", "Add a combination",
                                                        {{"add", path.substr(1)}})})));
    } else if (key.holds == Holds::table) {
      Controls controls(document);
      controls.add_keys(path);
      items.push_back(group(path, key.label(), controls.items(path)));
    } else {
      items.push_back(control(document, path, key));
    }
  }
  return group("/code", "Partial factors", items);
}

}  // namespace

Json section_forms(const Document& document, const Review& review, const std::string& tab) {
  const bool is_of_section = command_of(tab) == nullptr;
  Json groups = Json::array({footing_group(document)});
  if (const Json items = load_items(document, tab); !items.empty())
    groups.push_back(group("/load", "Load", items));
  for (std::size_t i = 0; i < document.count("/action"); ++i)
    groups.push_back(item_group(document, item("/action", i)));
  groups.push_back(ground_group(document));
  add_items(document, is_of_section && document::is_plane(document), groups);
  groups.push_back(analysis_group(document, review, tab));
  if (is_of_section && document.has("/code")) groups.push_back(code_group(document));
  return {{"inspector", groups}, {"soils", soil_table(document, review.reading, tab == "settle")}};
}

Json pile_forms(const Document& document, const std::vector<std::string>& holes) {
  Controls log(document);
  log.add(words(document.text("/pile/log")));
  if (holes.size() > 1 || document.has("/pile/hole")) {
    Look look = schema().find("/pile/hole")->look;
    for (const std::string& hole : holes) look.choices.push_back({hole, hole});
    look.choices.push_back({"all", "Every hole"});
    log.add(choice("/pile/hole", look, document.text("/pile/hole")));
  }
  const std::string name = input::lowered(document.text("/pile/log"));
  if (name.ends_with(".xlsx") || name.ends_with(".xlsm") || document.has("/pile/sheet"))
    log.add_key("/pile/sheet");
  Controls pile(document);
  for (const std::string key : {"hole", "sheet", "log", input::carried_log_key})
    pile.leave_out("/pile/" + key);
  for (const char* path : {"/pile/shape", "/pile/diameter", "/pile/length", "/pile/load"})
    pile.add_key(path);
  pile.add(row(
      "hint",
      Json::array({words(
          "Give a load and clear the length, and the shortest pile that carries it is found.")})));
  pile.add_keys("/pile");
  return {{"log", Json::array({group("/pile/log", "Boring log", log.items("/pile/log"))})},
          {"pile", Json::array({group("/pile", "Pile", pile.items("/pile"))})}};
}

}  // namespace slipline::workbench
