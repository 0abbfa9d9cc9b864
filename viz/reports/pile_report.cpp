#include <algorithm>
#include <utility>

#include <slipline/design/pile/pile_sheet.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/reports/pile_report.hpp>
#include <slipline/viz/reports/report.hpp>

namespace slipline::viz {
namespace {

using design::figure;
using design::force_cell;
using design::force_text;
using design::LengthTrial;
using design::Sheet;
using studies::PileAnswer;
using studies::PileRequest;
using studies::PileStudy;

constexpr const char* kind_of_number =
    "An empirical estimate, neither exact nor a bound; a load test can differ widely.";

Text working_load_text(double load) { return figure(kilonewtons(load), 7); }

Text capacity_heading(const design::Pile& pile) {
  return phrase("Capacity of a {} pile, D = {}", pile.square ? "square" : "round",
                figure(metres(pile.diameter)));
}

Text search_verdict(const PileAnswer& one, double load) {
  if (!one.passed) {
    const LengthTrial& best = *std::max_element(
        one.trials.begin(), one.trials.end(),
        [](const auto& a, const auto& b) { return a.r_allowable < b.r_allowable; });
    return phrase("no length checked carries {}; the most is {}, at {:.2f}.",
                  working_load_text(load), force_text(best.r_allowable.value_or(0)),
                  metres(best.length));
  }
  Text text = phrase("the shortest pile that carries {} is {:.2f} long.", working_load_text(load),
                     at_most(metres(one.pile.length)));
  const auto any_trial = [&](bool longer, bool checked) {
    return std::any_of(one.trials.begin(), one.trials.end(), [&](const LengthTrial& trial) {
      return !trial.carries && (trial.length > one.pile.length) == longer &&
             trial.r_allowable.has_value() == checked;
    });
  };
  if (any_trial(true, true)) text += " Some longer piles do not carry it.";
  if (any_trial(false, false)) text += " Some shorter piles could not be checked.";
  return text;
}

Sheet single_sheet(const PileAnswer& one, const PileRequest& request) {
  Sheet sheet{"Axial pile capacity: " + one.rules->title(),
              one.rules->source + ". " + kind_of_number};
  design::add_log(sheet, request.log, request.log_file);
  if (request.finds_length) design::add_length_ranges(sheet, design::length_ranges(one.trials));
  if (one.capacity)
    design::add_working(sheet, request.log, one.pile, *one.rules, *one.capacity, one.notes);
  if (request.load && request.finds_length) {
    sheet.verdict = {one.passed, search_verdict(one, *request.load)};
  } else if (request.load && one.capacity) {
    sheet.verdict = {
        one.passed,
        phrase("the load of {} {} the allowable {}.", working_load_text(*request.load),
               one.passed ? "is within" : "exceeds", force_text(one.capacity->r_allowable()))};
  }
  return sheet;
}

Sheet::Table comparison_table(const std::vector<PileAnswer>& all, bool has_load) {
  Sheet::Table table{{"method", with_unit("L", "m"), with_unit("R_tip", "kN"),
                      with_unit("R_shaft", "kN"), with_unit("R_u", "kN"), "F",
                      with_unit("R_a", "kN")}};
  if (has_load) table.header.emplace_back("check");
  for (const PileAnswer& one : all) {
    std::vector<Text>& row = table.rows.emplace_back(7, "–");
    if (const auto& capacity = one.capacity) {
      row = {"",
             phrase("{:.2f}", unlabelled(metres(one.pile.length))),
             force_cell(capacity->r_tip),
             force_cell(capacity->r_shaft),
             force_cell(capacity->r_ultimate()),
             figure(capacity->safety),
             force_cell(capacity->r_allowable())};
    }
    row[0] = one.rules->title();
    if (has_load) row.emplace_back(one.passed ? "pass" : "fail");
  }
  return table;
}

Sheet comparison_sheet(const PileStudy& study) {
  const PileRequest& request = study.request;
  const std::vector<PileAnswer>& all = study.answers;
  Sheet sheet{"Axial pile capacity by every method that applies",
              "Empirical estimates, neither exact nor bounds. Name one method for its working."};
  design::add_log(sheet, request.log, request.log_file);
  sheet.section(capacity_heading(request.pile));
  sheet.table(comparison_table(all, request.load.has_value()));
  sheet.section("Notes");
  for (const PileAnswer& one : all) {
    Text text = one.rules->method + ":";
    if (request.finds_length) text += " " + search_verdict(one, request.load.value_or(0));
    for (const Text& note : one.notes) text += " " + note;
    if (one.capacity && one.capacity->shaft_gap > 0)
      text += phrase(" The shaft stops {} above the tip.", figure(metres(one.capacity->shaft_gap)));
    sheet.note(text);
  }
  if (!study.not_applicable.empty()) sheet.section("Not applicable");
  for (const auto& [method, message] : study.not_applicable) sheet.note(message);
  if (request.load) {
    const auto passed =
        std::count_if(all.begin(), all.end(), [](const auto& one) { return one.passed; });
    sheet.verdict = verdict_of_all(
        passed, all.size(), phrase("allow the load of {}", working_load_text(*request.load)));
  }
  return sheet;
}

}  // namespace

Sheet holes_report(const std::vector<HoleStudy>& holes, const PileRequest& asked, Units units) {
  Sheet sheet{"Axial pile capacity in each hole",
              "Empirical estimates, neither exact nor bounds. Name one hole for its working and "
              "assumptions."};
  Sheet::Table table = comparison_table({}, asked.load.has_value());
  table.header.insert(table.header.begin(), "hole");
  std::vector<Text> notes;
  std::size_t answered = 0;
  std::ptrdiff_t passed = 0;
  for (const auto& [id, study, error] : holes) {
    if (!study) {
      table.rows.push_back({id, "no answer"});
      notes.push_back(phrase("{}: {}", id, error));
      continue;
    }
    ++answered;
    passed += study->passed() ? 1 : 0;
    Sheet::Table own = comparison_table(study->answers, asked.load.has_value());
    for (std::vector<Text>& row : own.rows) {
      row.insert(row.begin(), id);
      table.rows.push_back(row);
    }
    for (const PileAnswer& one : study->answers) {
      for (const Text& note : one.notes) {
        if (note.in(units).starts_with("Caution"))
          notes.push_back(phrase("{}, {}: {}", id, one.rules->method, note));
      }
    }
  }
  sheet.section(capacity_heading(asked.pile));
  sheet.table(table);
  if (!notes.empty()) sheet.section("Notes");
  for (const Text& note : notes) sheet.note(note);
  if (asked.load) {
    sheet.verdict = {
        std::cmp_equal(passed, answered),
        phrase("the load of {} is allowed in {} of the {} holes that could be checked, out "
               "of {}. This is an empirical estimate, of axial capacity alone.",
               working_load_text(*asked.load), passed, answered, holes.size())};
  }
  sheet.units = units;
  return sheet;
}

Sheet pile_report(const PileStudy& study, Units units) {
  Sheet sheet = study.compares() ? comparison_sheet(study)
                                 : single_sheet(study.answers.front(), study.request);
  if (sheet.verdict && sheet.verdict->passed == true)
    sheet.verdict->text += " This is an empirical estimate, of axial capacity alone.";
  sheet.units = units;
  return sheet;
}

}  // namespace slipline::viz
