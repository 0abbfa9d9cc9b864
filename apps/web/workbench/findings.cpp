#include <array>

#include <fmt/core.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/bracket/outcome.hpp>
#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/findings_text.hpp>
#include <slipline/viz/reports/footing_verdict.hpp>
#include <slipline/viz/reports/section_report.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/workbench/design_findings.hpp>
#include <slipline/workbench/findings.hpp>
#include <slipline/workbench/review.hpp>

namespace slipline::viz {

void to_json(Json& json, const Verdict& verdict) {
  constexpr std::array tones{"none", "stands", "pass", "doubt", "fail"};
  json = {{"tone", tones.at(static_cast<std::size_t>(verdict.tone))},
          {"headline", verdict.headline},
          {"text", verdict.text}};
}

}  // namespace slipline::viz

namespace slipline::workbench {
namespace {

using commands::Answer;
using viz::Verdict;

bounds::Factor factor_of(const commands::Request& request) {
  return commands::read_bracket_options(request, bounds::Options{}.gap)
      .factor.value_or(bounds::usual_factor(request.problem.value()));
}

bounds::Bracket bracket_of(const Json& lower, const Json& upper) {
  const auto end = [](const Json& value) {
    return value.is_null() ? std::nullopt : std::optional<double>(value);
  };
  return {end(lower), end(upper)};
}

bounds::Bracket bracket_in(const Json& result) {
  bounds::Bracket bracket = bracket_of(result.at("lower"), result.at("upper"));
  bracket.elements = result.value("elements", 0);
  return bracket;
}

std::string depth_text(const Json& deep, Units units) {
  return phrase("slides deeper than {:g}", metres(deep.at("least_depth"))).in(units);
}

/// A row for each variant of a bracket, and for theirs.
void add_variant_rows(const Json& result, const std::string& owner, bool is_pressure, Units units,
                      Json& rows) {
  const Json deep = result.value("deep", Json());
  const std::array<std::pair<const char*, std::string>, 3> variants{
      {{"deep", deep.is_object() ? "for " + depth_text(deep, units) : ""},
       {"reversed_earthquake", "with the earthquake reversed"},
       {"without_tension", "with no tension in the soil"}}};
  for (const auto& [key, change] : variants) {
    const Json variant = result.value(key, Json());
    if (!variant.is_object()) continue;
    // Beside a footing, the deep slide is the slope's.
    const bool has_unit = is_pressure && variant != deep;
    const std::string name =
        fmt::format("{} {}", is_pressure && !has_unit ? "The slope alone" : owner, change);
    rows.push_back({name, describe(bracket_in(variant), has_unit).in(units)});
    add_variant_rows(variant, name + ",", has_unit, units, rows);
  }
}

void add_ground_rows(const Json& result, Units units, Json& rows) {
  const auto add = [&](const std::string& name, const Text& text) {
    rows.push_back({name, text.in(units)});
  };
  if (const Json flow = result.value("seepage", Json()); flow.is_object() && flow.at("flow") > 0) {
    const auto error = [&](const char* key) {
      return phrase(", no bound: within about {:g}%", std::ceil(100 * flow.at(key).get<double>()));
    };
    add("Flow", phrase("{:.3g}", Quantity{flow.at("flow"), "m²/s"}) + error("flow_error"));
    for (const auto& [key, name] : {std::pair("exit_gradient", "Exit gradient"),
                                    {"boiling_factor", "Factor against boiling"}}) {
      if (flow.at(key) > 0)
        add(name, phrase("{:.3g}", flow.at(key).get<double>()) + error("gradient_error"));
    }
  }
  for (const Json& support : result.value("supports", Json::array())) {
    if (support.at("force").is_null()) continue;
    bounds::SupportResult own{support.at("name"), support.at("kind"),
                              support.at("force").get<double>()};
    if (support.contains("moment")) own.moment = support.at("moment").get<double>();
    if (support.at("limit").is_string()) own.limit = support.at("limit").get<std::string>();
    add("In " + own.name + ", at collapse",
        joined({viz::force_text(own), viz::limit_text(own)}, "; "));
  }
}

Json further_rows(Json result, Units units) {
  Json rows = Json::array();
  const auto add = [&](const char* name, const Text& text) {
    rows.push_back({name, text.in(units)});
  };
  if (result.contains("load_factor_lower"))
    add("Factor on the working load",
        describe(bracket_of(result["load_factor_lower"], result["load_factor_upper"])));
  if (const Json& slope = result["slope_safety_factor"];
      slope.is_object() && result.at("quantity") != "safety_factor")
    add("Factor of safety of the slope alone", describe(bracket_in(slope)));
  if (const Json& lifted = result["lower_if_lifted"]; lifted.is_number())
    add("If the lifted part carries no shear", describe(bracket_of(lifted, {}), true));
  add_variant_rows(result, "The bracket", result.at("quantity") == "q_u", units, rows);
  add_ground_rows(result, units, rows);
  add_wall_rows(result, rows);
  if (const Json& extent = result["extent"]; extent.is_object()) {
    const Box place{{extent.at("left"), extent.at("bottom")},
                    {extent.at("right"), extent.at("top")}};
    add("What fails", describe(bounds::Failure{place}));
  }
  return rows;
}

void add_bracket(const commands::Request& request, const Answer& answer, Json& findings) {
  const Units units = request.units();
  const Json& result = answer.result;
  const viz::Files files = answer.files();
  findings.update({{"bracket", bracket_summary(request, bracket_in(result))},
                   {"rows", further_rows(result, units)},
                   {"notes", answer.notes},
                   {"shortfall", answer.shortfall},
                   {"sheet", files.at("report.html")},
                   {"figure", files.at("figure.svg")}});
  if (const Json deep = result.value("deep", Json());
      deep.is_object() && result.at("quantity") == "safety_factor") {
    findings["deep"] = bracket_summary(request, bracket_in(deep));
    findings["deep"]["quantity"] = "Factor of " + depth_text(deep, units);
  }
}

void add_formulas(const commands::Request& request, const commands::Monitor& monitor,
                  const std::vector<std::string>& further_notes, Json& findings) {
  const Units units = request.units();
  const Problem problem = commands::with_working_load(request.problem.value(), request);
  Answer answer;
  try {
    answer = run(commands::footing_command(), request, monitor);
  } catch (const InputError& error) {
    findings["notes"].push_back(fmt::format("No formulas: {}.", error.what()));
    return;
  }
  add_notes(answer, further_notes);
  if (const auto checked = answer.verdict())
    findings["verdict"] = viz::verdict_of(problem, *checked, units);
  for (const Json& one : answer.result.at("methods")) {
    const double q_u = one.at("q_u").get<double>() / shown("kPa", units).size;
    findings["formulas"].push_back({{"method", one.at("method")},
                                    {"q_u", q_u},
                                    {"text", design::figure(q_u, 4)},
                                    {"verdict", one.value("verdict", "")}});
  }
  Json& notes = findings["notes"];
  for (const std::string& note : answer.notes) {
    if (std::find(notes.begin(), notes.end(), note) == notes.end()) notes.push_back(note);
  }
  const viz::Files files = answer.files();
  std::string sheet = files.at("report.html");
  if (findings.contains("figure"))
    sheet.insert(sheet.rfind("</body>"),
                 "<figure>" + findings["figure"].get<std::string>() + "</figure>");
  findings["sheet"] = sheet;
  if (!findings.contains("figure") && files.contains("figure.svg"))
    findings["figure"] = files.at("figure.svg");
}

Json no_findings() {
  return {{"rows", Json::array()}, {"formulas", Json::array()}, {"notes", Json::array()}};
}

Json formulas_alone(commands::Request request, const std::vector<std::string>& further_notes) {
  Json findings = no_findings();
  findings["verdict"] = viz::unchecked_verdict();
  for (const char* key : {"gap", "bracket"}) request.entries.erase(key);
  add_formulas(request, {}, further_notes, findings);
  return findings;
}

Json only_verdict(const Verdict& verdict, const document::Reading& reading, Units units) {
  Json findings = no_findings();
  findings["verdict"] = verdict;
  findings["sheet"] =
      unanswered_sheet(reading, {fmt::format("{}. {}", verdict.headline, verdict.text)}, units);
  return findings;
}

Verdict no_answer(const std::string& why) {
  return {Verdict::Tone::none, "No answer here", viz::sentence(why)};
}

Json bracket_findings(commands::Request request, const document::Reading& reading,
                      const commands::Monitor& monitor) {
  const Units units = request.units();
  const Problem problem = commands::with_working_load(request.problem.value(), request);
  const bounds::Options options =
      commands::read_bracket_options(request, bounds::usual_gap(with_davis_strength(problem)));
  const bounds::Result result = commands::find_bracket(problem, options, units, monitor);
  if (bounds::has_no_collapse_load(result.status))
    return only_verdict(viz::verdict_of(problem, result, units), reading, units);
  const std::string estimate = result.estimate
                                   ? viz::estimate_figure(*result.estimate, true, units) +
                                         ", which is " + viz::estimate_standing(*result.estimate)
                                   : "";
  std::vector<std::string> notes;
  if (result.estimate) notes.push_back(fmt::format("The estimate of q_u is {}.", estimate));
  Json findings = no_findings();
  if (result.deepest().bracket.lower || result.deepest().bracket.upper ||
      &result.deepest() != &result) {
    findings["verdict"] = viz::verdict_of(problem, result, units);
    Answer answer = run(commands::bounds_command(), request, monitor);
    add_notes(answer, notes);
    add_bracket(request, answer, findings);
    request.entries["bracket"] = {"", "bracket"};
    if (problem.footing) add_formulas(request, monitor, notes, findings);
  } else {
    const std::string shortfall = commands::shortfall(result, options.gap);
    if (problem.footing) findings = formulas_alone(request, notes);
    if (!findings.contains("sheet")) findings = only_verdict(no_answer(shortfall), reading, units);
    findings["status"] = fmt::format("No bracket ({})", shortfall);
  }
  if (result.estimate) findings["estimate"] = estimate;
  return findings;
}

}  // namespace

void add_wall_rows(const Json& result, Json& rows) {
  const Json wall = result.value("gravity_wall", Json::object());
  for (const std::string check : {"sliding", "overturning", "bearing"}) {
    if (const Json factor = wall.value(check + "_factor", Json()); factor.is_number())
      rows.push_back({fmt::format("Customary factor in {}", check),
                      viz::safety_text(factor) + ", by formula"});
  }
}

Json bracket_summary(const commands::Request& request, const bounds::Bracket& found) {
  const Problem& problem = request.problem.value();
  const Units units = request.units();
  const std::string name = viz::capitalised(bounds::rule_of(factor_of(request)).name);
  const bounds::Bracket bracket = problem.footing ? viz::in_units(found, units) : found;
  const std::optional<double> gap = found.gap();
  return {{"quantity", problem.footing ? "Collapse pressure q_u" : name},
          {"unit", problem.footing ? shown("kPa", units).name : ""},
          {"lower", or_null(bracket.lower)},
          {"upper", or_null(bracket.upper)},
          {"gap", gap ? viz::percent(*gap) : ""},
          {"elements", bracket.elements},
          {"is_solid", is_in_three_dimensions(request)},
          {"is_estimate", dilates_less(problem)}};
}

Json notes_so_far(const commands::Request& request, bounds::Result result) {
  const Problem problem = in_setting(with_davis_strength(request.problem.value()),
                                     result.velocity ? result.velocity->setting : result.setting);
  result.factor = factor_of(request);
  bounds::read_mechanism(problem, result);
  return in_units(bounds::notes_on(problem, result), request.units());
}

std::string unanswered_sheet(const document::Reading& reading,
                             const std::vector<std::string>& reasons, Units units) {
  const bool is_whole = reading.faults.empty();
  design::Sheet sheet{"Limit analysis", "There is no bracket on this sheet."};
  sheet.units = units;
  sheet.section("Why there is none");
  for (const std::string& reason : reasons) sheet.note(reason);
  if (is_whole) viz::add_case(sheet, reading.problem);
  return commands::report_page(sheet, is_whole ? viz::case_drawing(reading.problem, units) : "",
                               {});
}

Json formula_findings(const commands::Request& request) {
  Json findings = formulas_alone(request, {});
  if (Json& verdict = findings["verdict"]; verdict.at("tone") != "none") {
    verdict["headline"] = verdict["headline"].get<std::string>() + " by formula";
    verdict["text"] = verdict["text"].get<std::string>() + " The bracket may overrule this.";
  }
  return findings;
}

Json findings_of(const commands::Request& request, const document::Reading& reading,
                 const commands::Monitor& monitor, std::optional<bounds::Result>& shown) {
  if (!is_design_check(request)) return bracket_findings(request, reading, monitor);
  try {
    Json findings = no_findings();
    findings.update(design_findings(request, monitor, shown));
    return findings;
  } catch (const InputError& error) {
    return only_verdict(no_answer(error.what()), reading, request.units());
  } catch (const NotReached& error) {
    return only_verdict(no_answer(error.what()), reading, request.units());
  }
}

}  // namespace slipline::workbench
