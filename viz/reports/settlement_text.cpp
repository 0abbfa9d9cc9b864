#include <cmath>

#include <fmt/core.h>

#include <slipline/model/phrase.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/settlement_text.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

using design::Sheet;

// Three digits, with no exponent for a large number.
std::string estimated(double value) {
  return value < 999.5 ? significant(value, 3) : fmt::format("{:.0f}", value);
}

Text estimated(const Quantity& quantity) { return spelt(quantity, estimated(quantity.value)); }

Sheet::Line row(const std::string& label, const std::string& value) {
  return {.name = label, .numbers = value};
}

std::string change_text(std::optional<double> change, const std::string& cause) {
  if (!change) return "unknown: a curve ended before its peak";
  return fmt::format("{:+.1f}% {}", 100 * *change, cause);
}

Sheet::Line collapse_line(const studies::CollapseLoad& load, Units units) {
  const bounds::Bracket shown_as = in_units({load.lower, load.upper}, units, 4);
  const std::string value = load.lower == load.upper
                                ? phrase("{:.4g}", kilopascals(load.lower)).in(units)
                                : fmt::format("{:g} to {:g} {}", shown_as.lower.value(),
                                              shown_as.upper.value(), shown("kPa", units).name);
  return row(load.label(),
             value + ", " + (load.is_davis ? "an estimate for less dilation" : load.proof));
}

Sheet::Table curve_table(const settlement::Curve& curve, Units units) {
  const ShownUnit length = shown("mm", units);
  const ShownUnit pressure = shown("kPa", units);
  Sheet::Table table{{with_unit("settlement", "mm"), with_unit("q", "kPa")}};
  const std::size_t last = curve.points.size() - 1;
  for (std::size_t i = 0; i <= last; ++i) {
    const auto [settlement, q] = curve.points[i];
    if (i % (last / 12 + 1) != 0 && i != last && settlement != curve.peak().settlement) continue;
    table.rows.push_back({estimated(1e3 * settlement / length.size), estimated(q / pressure.size)});
  }
  return table;
}

}  // namespace

Text settlement_headline(const settlement::Curve& curve) {
  const auto [settlement, q] = curve.peak();
  return phrase("{} {} at {}: an ESTIMATE, not a bound",
                curve.has_peaked() ? "Peak pressure" : "Still rising through",
                estimated(kilopascals(q)), estimated(in_millimetres(settlement)));
}

Sheet settlement_sheet(const studies::SettlementStudy& study, Units units) {
  const settlement::Result& result = study.result;
  Sheet sheet{"Load against settlement", "It is an estimate by elastic-plastic finite elements."};
  sheet.units = units;
  sheet.section("Case");
  for (const std::string& line : describe_whole(study.problem, units)) sheet.note(line);
  sheet.section(settlement_headline(result.curve));
  sheet.line(row("mesh sensitivity",
                 change_text(result.coarse.change_from(result.curve),
                             fmt::format("on {} elements in place of {}", result.coarse.elements,
                                         result.curve.elements))));
  if (const auto& narrow = result.narrow)
    sheet.line(row("band sensitivity",
                   change_text(narrow->change_from(result.coarse), "with bands half as wide")));
  if (study.working_pressure) {
    const std::optional<double> settlement = study.working_settlement();
    const std::optional<double> change = study.settlement_change();
    sheet.line(row("under " + estimated(kilopascals(*study.working_pressure)).in(units),
                   !settlement ? "no settlement: the curve does not reach it"
                               : fmt::format("settles {}; {}",
                                             estimated(in_millimetres(*settlement)).in(units),
                                             change ? change_text(change, "on the coarse mesh")
                                                    : "the coarse mesh does not reach it")));
  }
  if (!study.collapse_loads.empty())
    sheet.section(softens(study.problem) ? "Collapse pressure of soil that keeps one strength"
                                         : "Collapse pressure");
  for (const studies::CollapseLoad& load : study.collapse_loads)
    sheet.line(collapse_line(load, units));
  sheet.section("");
  sheet.table(curve_table(result.curve, units));
  sheet.section("");
  for (const Text& note : result.notes) sheet.note(note);
  return sheet;
}

}  // namespace slipline::viz
