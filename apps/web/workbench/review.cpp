#include <slipline/bounds/envelope/envelope.hpp>
#include <slipline/bounds/screening.hpp>
#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/design/code_request.hpp>
#include <slipline/commands/design/platform_answer.hpp>
#include <slipline/commands/footing/footing_request.hpp>
#include <slipline/commands/own_case.hpp>
#include <slipline/commands/pile/pile_case.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/document/opening.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/input/code_file.hpp>
#include <slipline/model/actions.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/workbench/review.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {
namespace {

using commands::Request;

using document::is_of_check;

void read_option(const Problem& problem, const input::Entry& entry, const std::string& key) {
  const Request alone{.entries = {{key, entry}}};
  static_cast<void>(alone.units());
  commands::read_bracket_options(alone, bounds::Options{}.gap);
  if (key == "load" && problem.actions.empty()) commands::vertical_load(problem, alone);
  for (const ForcePart& part : force_parts) {
    if (key != part.key || !document::is_force_option(key)) continue;
    const bool is_strip = problem.footing.value_or(Footing{}).shape == Shape::strip;
    return static_cast<void>(entry.quantity(part.dimension(is_strip)));
  }
  commands::read_footing_request({}, key == "load" || key == "find" ? Request{} : alone, {});
  if (key == "find") commands::sought(alone);
  if (const auto& column = schema().find("/options/" + key)->column;
      commands::is_platform_check(alone))
    static_cast<void>(entry.quantity(column.dimension));
}

std::optional<DesignCode> own_code_of(const Document& document) {
  if (!document.has("/code")) return std::nullopt;
  return input::read_code_tree(results::case_tree_of(document.at("/code"), {"", "/code"}));
}

input::Entries options_of(const Document& document, const std::string& tab = "") {
  input::Entries options;
  for (const document::Key& key : schema().find("/options")->keys) {
    const Path path = "/options/" + key.name();
    if (document.has(path) && uses_option(tab, key.name()))
      options[key.name()] = {.text = document.text(path), .field = key.name(), .path = path};
  }
  return options;
}

void require_solvable(Request& request, const Document& document) {
  const Problem& problem = request.problem.value();
  request.code = own_code_of(document);
  commands::prepare_code(request);
  if (request.code) {
    commands::read_code_request(problem, request, {});
  } else if (!request.has("find")) {
    commands::with_working_load(problem, request);
  }
  document::for_each_key(schema(), document, [&](const Path& path, const document::Key& key) {
    if (key.name().ends_with("_residual") && document.has(path) && softens(problem))
      throw InputError("only the Settlement tab models soil that softens; go there, or clear this")
          .at(path);
  });
  bounds::require_supported(with_davis_strength(problem),
                            commands::read_bracket_options(request, bounds::Options{}.gap).factor);
}

}  // namespace

const document::Key& schema() {
  static const document::Key root = [] {
    input::Entries scratch;
    std::optional<DesignCode> code;
    return document::schema_with({commands::options_key(scratch), input::code_key(code),
                                  commands::pile_key(scratch),
                                  commands::own_key(*command_of("earth-pressure"), scratch),
                                  commands::own_key(*command_of("audit"), scratch)});
  }();
  return root;
}

InputError located(const InputError& error, const Document& document) {
  const std::string name(error.path());
  if (name.empty() || name.starts_with('/')) return error;
  const Field* field = find_field(name);
  const Path table = document::own_table_of(document);
  const Path path = !table.empty()     ? table + '/' + name
                    : field != nullptr ? path_of(field->part) + '/' + name
                                       : "/options/" + name;
  return schema().find(path) != nullptr ? error.at(path) : InputError(error.what());
}

Json fault_json(const InputError& error) {
  const Path path(error.path());
  return {{"path", path},
          {"label", document::label_of(schema(), path)},
          {"text", viz::sentence(std::string(path.empty() ? error.what() : error.rule()))}};
}

Request request_of(const Document& document, const Problem& problem) {
  return {.entries = options_of(document), .problem = problem, .code = own_code_of(document)};
}

Review::Review(const Document& document, const std::string& tab) : reading(document) {
  for (const InputError& fault : reading.faults) faults.push_back(located(fault, document));
  Request asked{.problem = reading.problem};
  bool is_blocked = !faults.empty();
  bool is_checked = true;
  const bool is_of_section = command_of(tab) == nullptr;
  const input::Entries options = options_of(document, tab);
  // Only a plain working load can be left out, and the collapse load still be the answer.
  const bool can_go_unchecked = is_of_section && reading.problem.actions.empty() &&
                                !document.has("/code") && !document::has_forces(document) &&
                                !is_design_check({.entries = options});
  for (const auto& [key, entry] : options) {
    try {
      read_option(reading.problem, entry, key);
      asked.entries[key] = entry;
    } catch (const InputError& error) {
      faults.push_back(error.at(entry.path));
      is_checked = false;
      is_blocked = is_blocked || !is_of_check(key) || !can_go_unchecked;
    }
  }
  if (document::has_forces(document) && !document.has("/options/load") &&
      reading.problem.actions.empty()) {
    faults.push_back(InputError("needs a value, beside H and M").at("/options/load"));
    return;
  }
  if (is_blocked) return;
  if (!is_checked) asked.entries.erase("load");
  try {
    if (is_of_section) require_solvable(asked, document);
    if (tab == "envelope") bounds::require_envelope(with_davis_strength(reading.problem));
    request = asked;
  } catch (const InputError& error) {
    faults.push_back(located(error, document));
  }
}

document::Reading Review::as_drawn() const {
  document::Reading drawn = reading;
  if (request && !is_design_check(*request))
    drawn.problem.load = commands::with_working_load(reading.problem, *request).load;
  return drawn;
}

bool is_design_check(const Request& request) {
  return request.has_code() || request.has("find") || commands::is_platform_check(request);
}

bool is_in_three_dimensions(const Request& request) {
  Problem problem = request.problem.value();
  const auto leans = [](const auto& option) {
    return document::is_force_option(option.first) && option.second.text != "0";
  };
  if (std::ranges::any_of(request.entries, leans)) problem.load.inclination = 1;
  return bounds::is_solid(commands::with_any_lean(problem));
}

bool asks_before_brackets(const Request& request) {
  return request.has_code() && !request.has("find") && is_in_three_dimensions(request);
}

bool brackets_the_footing(const Request& request) {
  return request.problem.value().footing && !request.has("find") &&
         !commands::is_platform_check(request) &&
         (request.has("bracket") || !asks_before_brackets(request));
}

std::string case_text(Document document) {
  Request request{.entries = options_of(document), .problem = document::Reading(document).problem};
  if (document.has("/code")) request.code.emplace();
  std::vector<Path> lone_strengths;
  document::for_each_key(schema(), document, [&](const Path& path, const document::Key& key) {
    if (!document.has(path)) return;
    const Path table = document::parent(path);
    if (key.name() == "cu" && document.has(table + "/phi") && !document.has(table + "/c"))
      lone_strengths.push_back(table + "/c");
  });
  // Without it, a file's cu may be read as c.
  for (const Path& path : lone_strengths) document.set(path, "0");
  if (document.has("/footing") && brackets_the_footing(request))
    document.set("/options/bracket", "true");
  return results::tree_toml(document::tidied(document, schema()).tree());
}

}  // namespace slipline::workbench
