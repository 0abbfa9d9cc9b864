#include <algorithm>

#include <slipline/commands/own_case.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/workbook.hpp>
#include <slipline/vtk/packing.hpp>
#include <slipline/workbench/controls.hpp>
#include <slipline/workbench/own_cases.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {
namespace {

constexpr const char* typed_table = "/audit/table_text";
constexpr const char* carried_table = "/audit/table_base64";

std::string judged_in(const Document& audit) {
  return audit.has("/audit/formula") ? "formula" : audit.has("/audit/method") ? "method" : "table";
}

Json hint(const std::string& text) { return row("hint", Json::array({words(text)})); }

Json table_controls(const Document& audit) {
  if (audit.has(carried_table) || (audit.has("/audit/table") && !audit.has(typed_table))) {
    return {words(audit.text("/audit/table")),
            control(audit, "/audit/sheet", *schema().find("/audit/sheet")),
            button("Type a table instead", "Type a table instead", {{"table", ""}})};
  }
  return Json::array({text_area(audit, typed_table, "Table",
                                "Paste it from a spreadsheet or a PDF, with its headings", 10)});
}

Json judged_group(const Document& audit) {
  const std::string judged = judged_in(audit);
  Controls controls(audit);
  controls.add(
      choice(judged_choice,
             choice_look("Judge",
                         {{"formula", "A formula"}, {"table", "A table"}, {"method", "A method"}}),
             judged));
  if (judged == "formula") {
    controls.add(text_area(audit, "/audit/formula", "Formula, with angles in degrees",
                           schema().find("/audit/formula")->look.blank, 3));
  }
  if (audit.has("/audit/method")) controls.add_key("/audit/method");
  const bool has_table = audit.has(typed_table) || audit.has("/audit/table");
  if (judged == "table" || has_table) {
    for (const Json& one : table_controls(audit)) controls.add(one);
  }
  controls.add_key("/audit/quantity");
  controls.add(hint(judged == "table" ? "The values below fill in what the table leaves out."
                                      : "Each value below may be a list, such as 20,25,30, or a "
                                        "range with its step, such as 20:45:5."));
  return group("/audit#judged", "Audit", controls.items("/audit#judged"));
}

/// The flags under one heading of the command's help.
Json flag_items(const Document& document, const Path& table, const std::string& heading) {
  Controls controls(document);
  for (const char* key :
       {"formula", "method", "quantity", "sheet", "table", "table_base64", "table_text"})
    controls.leave_out(table + '/' + key);
  for (const commands::Flag& flag :
       commands::own_flags(*command_of(table == "/audit" ? "audit" : "earth-pressure"))) {
    if (flag.group == heading) controls.add_key(table + '/' + flag.key);
  }
  return controls.items(table + '#' + heading);
}

bool holds_value(const Json& control) {
  if (control.is_object() && !control.value("value", "").empty()) return true;
  return control.is_structured() && std::any_of(control.begin(), control.end(), holds_value);
}

Json audit_groups(const Document& audit) {
  Json groups = Json::array({judged_group(audit), group("/audit#ground", "Ground",
                                                        flag_items(audit, "/audit", "Ground"))});
  for (const char* heading : {"Footing and load", "Wall"}) {
    const Json items = flag_items(audit, "/audit", heading);
    groups.push_back(fold(Path("/audit#all ") + heading, heading, items, holds_value(items)));
  }
  groups.push_back(group("/audit#options", "Analysis", flag_items(audit, "/audit", "Options")));
  return groups;
}

Json earth_groups(const Document& wall) {
  Json groups = Json::array();
  for (const auto& [heading, label] :
       {std::pair("Wall", "Wall"), {"Ground", "Fill"}, {"Options", "Analysis"}})
    groups.push_back(group(Path("/earth_pressure#") + label, label,
                           flag_items(wall, "/earth_pressure", heading)));
  return groups;
}

}  // namespace

Json own_view(const Document& document) {
  Json view{{"faults", Json::array()}};
  const auto add_fault = [&](const Path& path, const char* rule) {
    view["faults"].push_back(fault_json(InputError(rule).at(path)));
  };
  if (!document.has("/audit")) {
    view["forms"]["wall"] = earth_groups(document);
    return view;
  }
  view["forms"]["judged"] = audit_groups(document);
  const bool has_table = document.has(typed_table) || document.has(carried_table);
  if (document.has("/audit/formula") && input::plain(document.text("/audit/formula")).empty())
    add_fault("/audit/formula", "type the formula that is to be judged");
  if (!has_table && document.has("/audit/table")) {
    add_fault("/audit/table", "open this table: the case only names it");
  } else if (!has_table && judged_in(document) == "table") {
    add_fault(typed_table, "paste a table here, or open its file");
  }
  return view;
}

commands::Request own_request(const Document& document) {
  const Path table = document::own_table_of(document);
  input::Entries own;
  for (const document::Key& key : schema().find(table)->keys) {
    const Path path = table + '/' + key.name();
    if (document.has(path) && (key.holds != document::Holds::tick || document.is_on(path)))
      own[key.name()] = {.text = document.text(path), .field = key.name(), .path = path};
  }
  commands::Request request;
  commands::take_file(own, "table", "", request);
  request.entries.merge(own);
  return request;
}

Document judging(Document audit, const std::string& what) {
  if (what == judged_in(audit)) return audit;
  const std::string units = audit.text("/audit/units");
  audit.set("/audit", Json::object());
  if (!units.empty()) audit.set("/audit/units", units);
  if (what == "formula") audit.set("/audit/formula", "");
  if (what == "method") {
    audit.set("/audit/method", "all");
    audit.set("/audit/quantity", "N_gamma");
  }
  return audit;
}

Document with_table(Document audit, const std::string& name, const std::string& bytes) {
  if (!name.empty()) audit = judging(std::move(audit), "table");
  for (const char* path : {typed_table, carried_table, "/audit/table", "/audit/sheet"})
    audit.erase(path);
  if (name.empty()) return audit;
  audit.set("/audit/table", name);
  const std::vector<input::SheetText> sheets = input::sheets_in(bytes, name);
  if (!sheets.empty() && sheets.front().name.empty()) {
    audit.set(typed_table, sheets.front().text);
  } else {
    audit.set(carried_table, vtk::base64(bytes));
  }
  return audit;
}

}  // namespace slipline::workbench
