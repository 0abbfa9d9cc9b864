#include <algorithm>
#include <memory>

#include <fmt/core.h>

#include <slipline/audit/known_methods.hpp>
#include <slipline/commands/audit/audit_cases.hpp>
#include <slipline/commands/audit/audit_review.hpp>
#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/own_case.hpp>
#include <slipline/commands/rows_csv.hpp>
#include <slipline/commands/solve/proof_flags.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/viz/figures/audit_figure.hpp>
#include <slipline/viz/reports/audit_report.hpp>
#include <slipline/viz/reports/report.hpp>

namespace slipline::commands {
namespace {

Json audit_row_json(const audit::Series& series, const audit::Row& row) {
  Json json = Json::object();
  for (const auto& input : row.inputs)
    std::visit([&](const auto& one) { json[input.first] = one; }, input.second);
  if (json.contains("delta/phi")) json["delta"] = row.setting.wall.delta;
  const audit::Truth& truth = row.truth;
  json.update({{"quantity", audit::facts(series.measure).key},
               {"label", series.label},
               {"value", row.value},
               {"lower", or_null(truth.known.lower)},
               {"upper", or_null(truth.known.upper)},
               {"error", row.judgement ? or_null(row.judgement->error) : Json()},
               {"verdict", row.judgement ? Json(name(row.judgement->verdict)) : Json()},
               {"suspect", row.expected.has_value()},
               {"expected", or_null(row.expected)},
               {"basis", name(truth.basis)},
               {"load_eccentricity", or_null(truth.eccentricity)},
               {"reason", truth.reason}});
  return json;
}

Json audit_json(const audit::Review& review) {
  Json json{{"rows", Json::array()}, {"resembles", Json::object()}};
  for (const audit::Series& series : review.series) {
    for (const audit::Row& row : series.rows) json["rows"].push_back(audit_row_json(series, row));
    // A quantity's only column needs no label to be told apart.
    const auto shares = [&](const audit::Series& other) { return other.measure == series.measure; };
    const bool is_alone = std::count_if(review.series.begin(), review.series.end(), shares) == 1;
    json["resembles"][is_alone ? audit::facts(series.measure).key : series.key()] =
        or_null(series.resembles);
  }
  json["notes"] = review.notes;
  return json;
}

std::string audit_shortfall(const audit::Review& review) {
  std::size_t count = 0;
  for (const audit::Series& series : review.series)
    count += std::count_if(series.rows.begin(), series.rows.end(),
                           [](const audit::Row& row) { return row.truth.is_unreached; });
  return count == 0
             ? ""
             : fmt::format("the truth was not found for {} of the values; their rows say why",
                           count);
}

Answer run_audit(const Request& request, const Monitor& monitor) {
  const auto review = std::make_shared<const audit::Review>(reviewed(request, monitor));
  const Json result = audit_json(*review);
  const Units units = request.units();
  Json asked = Json::object();
  for (const auto& [key, entry] : request.entries) {
    if (key != "out" && key != "json") asked[key] = entry.text;
  }
  const std::string missing = audit_shortfall(*review);
  return {.command = "audit",
          .result = result,
          .input = [=] { return asked; },
          .text = [=] { return viz::report_text(viz::audit_sheet(*review, units)); },
          .files =
              [=] {
                const std::string figure = viz::audit_figure(*review);
                return viz::Files{
                    {"figure.svg", figure},
                    {"audit.csv", rows_csv(result["rows"])},
                    {"report.html", report_page(viz::audit_sheet(*review, units), figure, {})}};
              },
          .status = missing.empty() ? Status::done : Status::not_reached,
          .shortfall = missing,
          .has_gaps = true};
}

Look method_look() {
  Look look = choice_look("Method", {{"all", "Every formula"}});
  for (const audit::KnownMethod& method : audit::known_methods()) {
    if (std::ranges::count(look.choices, method.name, &Look::Choice::word) == 0)
      look.choices.push_back({method.name, method.name});
  }
  return look;
}

Look quantity_look() {
  Look look = choice_look("Quantity", {{"", "As it says"}});
  for (const audit::MeasureFacts& measure : audit::measures())
    look.choices.push_back({measure.key, measure.key});
  return look;
}

/// In place of a table there may be a case file that holds the whole audit.
void prepare_audit(Request& request, const Monitor& /*monitor*/) {
  const std::string file = request.text("table").value_or("");
  if (request.contents.contains("table") || !input::lowered(file).ends_with(".toml")) return;
  request.entries.erase("table");
  read_own_case(audit_command(), input::parse_case_tree(input::read_text(file), file), file,
                request);
}

}  // namespace

Command audit_command() {
  std::vector<Flag> flags{
      of_case({"formula", "TEXT",
               "Judge this, as in 'N_gamma = 1.8 (N_q - 1) tan(phi)'. Angles are in degrees"},
              usual_look("Formula", "N_gamma = 2 (N_q + 1) tan(phi)")),
      of_case({"method", "NAME", "Judge a known method, or all"}, method_look()),
      of_case(
          {"quantity", "NAME",
           "N_c, N_q, N_gamma, K_a, K_p, K_ah, K_ph, N_s, taylor or q_u (what the table or formula "
           "says)"},
          quantity_look()),
      {"case", "FILE", "A case file in TOML, for what the flags and columns leave out"},
      prove_flag("Take only proved truths: check each slip-line field, and bracket the rest"),
      gap_flag("each bracket's (upper - lower) / lower is at most this"),
      {"time_limit", "SECONDS", fmt::format("For each bracket ({})", usual_audit_time)},
      of_case(sheet_flag(), {"Sheet", "the one that fits"}),
      out_flag()};
  for (Flag flag : case_flags()) {
    if (flag.key == "phi") {
      flag.help =
          "Friction angle. With a formula, each of these flags takes FROM:TO:STEP or a list "
          "(5:45:5)";
      flag.column = Dimension::angle;
      flag.look = usual_look("φ", "5:45:5");
    }
    flags.push_back(std::move(flag));
  }
  return {.name = "audit",
          .summary = "Judge your own table or formula against the truth",
          .example = "slipline audit --formula 'N_gamma = 1.8 (N_q - 1) tan(phi)' --phi 20:45:5",
          .positionals = {{"table",
                           "CSV, xlsx or pasted text: values to judge, or the cases for a formula; "
                           "or a saved audit"}},
          .flags = flags,
          .answer = run_audit,
          .prepare = prepare_audit,
          .threads = 2,
          .has_own_case = true};
}

}  // namespace slipline::commands
