#include <cmath>

#include <fmt/core.h>

#include <slipline/model/phrase.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/settlement_text.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

// Three digits, with no exponent for a large number.
std::string estimated(double value) {
  return value < 999.5 ? significant(value, 3) : fmt::format("{:.0f}", value);
}

Text estimated(const Quantity& quantity) { return spelt(quantity, estimated(quantity.value)); }

std::string row(const std::string& label, const std::string& value) {
  return fmt::format("  {:<26}{}\n", label, value);
}

std::string change_text(std::optional<double> change, const std::string& cause) {
  if (!change) return "unknown: a curve ended before its peak";
  return fmt::format("{:+.1f}% {}", 100 * *change, cause);
}

std::string collapse_text(const studies::CollapseLoad& load, Units units) {
  const bounds::Bracket shown_as = in_units({load.lower, load.upper}, units, 4);
  const std::string value = load.lower == load.upper
                                ? phrase("{:.4g}", kilopascals(load.lower)).in(units)
                                : fmt::format("{:g} to {:g} {}", shown_as.lower.value(),
                                              shown_as.upper.value(), shown("kPa", units).name);
  return row(load.label(),
             value + ", " + (load.is_davis ? "an estimate for less dilation" : load.proof));
}

std::string curve_table(const settlement::Curve& curve, Units units) {
  const ShownUnit length = shown("mm", units);
  const ShownUnit pressure = shown("kPa", units);
  std::string text = fmt::format("{:>17}{:>12}\n", "settlement (" + length.name + ")",
                                 "q (" + pressure.name + ")");
  const std::size_t last = curve.points.size() - 1;
  for (std::size_t i = 0; i <= last; ++i) {
    const auto [settlement, q] = curve.points[i];
    if (i % (last / 12 + 1) != 0 && i != last && settlement != curve.peak().settlement) continue;
    text += fmt::format("{:>17}{:>12}\n", estimated(1e3 * settlement / length.size),
                        estimated(q / pressure.size));
  }
  return text;
}

}  // namespace

Text settlement_headline(const settlement::Curve& curve) {
  const auto [settlement, q] = curve.peak();
  return phrase("{} {} at {}: an ESTIMATE, not a bound",
                curve.has_peaked() ? "Peak pressure" : "Still rising through",
                estimated(kilopascals(q)), estimated(in_millimetres(settlement)));
}

std::string settlement_text(const studies::SettlementStudy& study, Units units) {
  const settlement::Result& result = study.result;
  std::string text = fmt::format("{}\n{}\n", joined(describe_whole(study.problem, units), "\n"),
                                 settlement_headline(result.curve).in(units));
  text += row("mesh sensitivity",
              change_text(result.coarse.change_from(result.curve),
                          fmt::format("on {} elements in place of {}", result.coarse.elements,
                                      result.curve.elements)));
  if (const auto& narrow = result.narrow)
    text += row("band sensitivity",
                change_text(narrow->change_from(result.coarse), "with bands half as wide"));
  if (study.working_pressure) {
    const std::optional<double> settlement = study.working_settlement();
    const std::optional<double> change = study.settlement_change();
    text += row("under " + estimated(kilopascals(*study.working_pressure)).in(units),
                !settlement ? "no settlement: the curve does not reach it"
                            : fmt::format("settles {}; {}",
                                          estimated(in_millimetres(*settlement)).in(units),
                                          change ? change_text(change, "on the coarse mesh")
                                                 : "the coarse mesh does not reach it"));
  }
  if (!study.collapse_loads.empty())
    text += softens(study.problem) ? "Collapse pressure of soil that keeps one strength\n"
                                   : "Collapse pressure\n";
  for (const studies::CollapseLoad& load : study.collapse_loads) text += collapse_text(load, units);
  text += '\n' + curve_table(result.curve, units) + '\n';
  for (const Text& note : result.notes) text += paragraph(note.in(units));
  return text;
}

}  // namespace slipline::viz
