#include <algorithm>
#include <map>

#include <fmt/core.h>

#include <slipline/model/listing.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/reports/earth_text.hpp>
#include <slipline/viz/reports/slip_line_text.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

using characteristics::EarthPressure;
using characteristics::Proof;
using design::Sheet;

constexpr int pressure_digits = 4;
constexpr int shown_intervals = 5;

const char* coefficient_symbol(EarthState state) {
  return state == EarthState::active ? "K_a" : "K_p";
}

void add_state(Sheet& sheet, const studies::EarthStudy& study, const EarthPressure& result) {
  sheet.section(headline(result, sheet.units));
  if (!result.is_answer()) return sheet.note(why_no_force(result));
  const auto add = [&](const char* label, const Text& value) {
    sheet.line({.name = label, .numbers = value});
  };
  const int digits = std::min(result.digits, pressure_digits);
  if (result.coefficient)
    add(coefficient_symbol(result.state), significant(*result.coefficient, result.digits));
  if (result.force > 0) {
    add("error estimate", significant(result.error_estimate, 1) + " (relative)");
    add("on the wall",
        phrase("{} level and {} {}", significant(kilonewtons_per_metre(result.push.x), digits),
               significant(kilonewtons_per_metre(std::abs(result.push.y)), digits),
               result.push.y < 0 ? "upwards" : "downwards"));
  }
  if (const double water = study.problem.water_force(); water > 0) {
    const double level =
        result.push.x + water * study.problem.wall.height / study.problem.wall.length();
    add("with the water", significant(kilonewtons_per_metre(level), digits) + " level, in all");
  }
  if (result.height) add("acts", significant(metres(*result.height), digits) + " above the foot");
  add("field", result.mechanism);
  for (const Text& remark : result.remarks) sheet.note(remark);
  if (!study.options.prove && !result.is_estimate) sheet.note(unproved_note());
}

Sheet::Table pressure_table(const studies::EarthStudy& study) {
  Sheet::Table table{{with_unit("depth", "m")}};
  const double height = study.problem.wall.height;
  for (int i = 0; i <= shown_intervals; ++i)
    table.rows.push_back({design::figure(unlabelled(metres(height * i / shown_intervals)), 4)});
  for (const EarthPressure& result : study.states) {
    if (!result.is_answer()) continue;
    for (const char* part : {"normal", "shear"})
      table.header.push_back(with_unit(phrase("{} {}", name(result.state), part), "kPa"));
    for (int i = 0; i <= shown_intervals; ++i) {
      const auto distance = [&](const characteristics::WallStress& stress) {
        return std::abs(stress.depth - height * i / shown_intervals);
      };
      const auto& at = *std::min_element(
          result.stresses.begin(), result.stresses.end(),
          [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
      for (const double stress : {at.normal, at.shear})
        table.rows[i].push_back(design::figure(unlabelled(kilopascals(stress)), 3));
    }
  }
  return table;
}

Text error_text(const studies::FormulaForce& one) {
  if (!one.error) return "";
  const bool is_beyond = one.verdict && one.verdict != audit::Standing::within;
  return phrase("{}%{}{}", signed_percent(*one.error), is_beyond ? " " : "",
                is_beyond ? name(*one.verdict) : "");
}

Sheet::Table formula_table(const studies::EarthStudy& study) {
  const bool has_coefficients = study.problem.coefficient(1).has_value();
  Sheet::Table table{{"formula"}};
  for (const EarthState state : earth_states) {
    table.header.push_back(with_unit(std::string(name(state)), "kN/m"));
    if (has_coefficients) table.header.emplace_back(coefficient_symbol(state));
    table.header.emplace_back("error");
  }
  for (const auto& [formula, states] : study.formulas) {
    std::vector<Text>& row = table.rows.emplace_back(1, formula->name);
    for (const studies::FormulaForce& one : states) {
      row.push_back(one.force ? significant(unlabelled(kilonewtons_per_metre(*one.force)), 4)
                              : "–");
      if (has_coefficients)
        row.emplace_back(one.coefficient ? significant(*one.coefficient, 4) : "–");
      row.push_back(error_text(one));
    }
  }
  return table;
}

void add_obstacles(Sheet& sheet, const studies::EarthStudy& study) {
  std::map<std::string, std::vector<std::string>> by_reason;
  for (const auto& [formula, states] : study.formulas) {
    const bool share = states[0].obstacle == states[1].obstacle;
    for (std::size_t i = 0; i < (share ? 1 : 2); ++i) {
      if (states.at(i).force) continue;
      by_reason[states.at(i).obstacle].push_back(
          share ? formula->name
                : fmt::format("{} when {}", formula->name, name(earth_states.at(i))));
    }
  }
  for (const auto& [reason, names] : by_reason)
    sheet.note(fmt::format("No value from {}: {}.", listed_with_and(names), reason));
}

}  // namespace

Text describe(const EarthProblem& problem) {
  const RetainingWall& wall = problem.wall;
  const auto angle = [](const char* label, double value) {
    return value == 0 ? Text() : phrase("{} {:g}°", label, value);
  };
  const bool is_smooth = wall.delta == 0 && wall.adhesion == 0;
  return slipline::joined(
             {phrase("{} {:g} high", is_smooth ? "Smooth wall" : "Wall", metres(wall.height)),
              angle("δ =", wall.delta),
              wall.adhesion > 0 ? phrase("adhesion {:g}", kilopascals(wall.adhesion)) : "",
              angle("batter", wall.batter),
              angle(wall.backfill > 0 ? "fill rising at" : "fill falling at",
                    std::abs(wall.backfill))},
             ", ") +
         "; " + describe_ground(ground_of(problem));
}

std::string kind_of(const EarthPressure& result) {
  if (result.is_estimate) return "estimate";
  const audit::Known known = audit::proved_force(result);
  if (known.lower.has_value() == known.upper.has_value()) return std::string(name(result.proof));
  return fmt::format("{}: the true force is {}",
                     result.proof == Proof::lower_bound ? "safe bound" : "unsafe bound",
                     known.lower ? "no less" : "no more");
}

std::string headline(const EarthPressure& result, Units units) {
  if (!result.is_answer()) return fmt::format("No {} force", name(result.state));
  return phrase("{} force = {} ({})", result.state == EarthState::active ? "Active" : "Passive",
                result.force > 0 ? significant(kilonewtons_per_metre(result.force), result.digits)
                                 : "0",
                kind_of(result))
      .in(units);
}

Text why_no_force(const EarthPressure& result) {
  if (result.impossible)
    return phrase("The {} state does not exist: {}.", name(result.state), *result.impossible);
  return phrase(
      "The {} slip lines did not converge; {}.", name(result.state),
      result.digits > 0
          ? fmt::format("their error estimate is {:.1e}, so ask for {} {}", result.error_estimate,
                        worded("--digits", "Digits"), result.digits)
          : bounds_tool("can bracket the force, with the wall drawn as a ") +
                worded("[[body]]", "body"));
}

Sheet earth_sheet(const studies::EarthStudy& study, Units units) {
  Sheet sheet{"Earth pressure by slip lines",
              "The active force is the least that holds the fill, and the passive one the most "
              "that it resists."};
  sheet.units = units;
  sheet.section("Case");
  sheet.note(describe(study.problem));
  for (const EarthPressure& result : study.states) add_state(sheet, study, result);
  sheet.section("Pressure on the back");
  sheet.table(pressure_table(study));
  sheet.section("Formulas, which are neither exact nor bounds, against the slip lines");
  sheet.table(formula_table(study));
  add_obstacles(sheet, study);
  sheet.section("");
  for (const Text& note : study.notes) sheet.note(note);
  return sheet;
}

}  // namespace slipline::viz
