#include <cmath>

#include <fmt/core.h>

#include <slipline/bracket/rounding.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/findings_text.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {

std::string percent(double gap) { return fmt::format("{:g}%", bounds::rounded_up(100 * gap, 3)); }

bounds::Bracket in_units(bounds::Bracket pressures, Units units, int digits) {
  if (units == Units::si && digits == bounds::bracket_digits) return pressures;
  const double size = shown("kPa", units).size;
  if (pressures.lower) pressures.lower = bounds::rounded_down(*pressures.lower / size, digits);
  if (pressures.upper) pressures.upper = bounds::rounded_up(*pressures.upper / size, digits);
  return pressures;
}

std::string what_may_tell(bounds::Status status) {
  switch (status) {
    case bounds::Status::converged:
      return worded("A smaller --gap may tell", "A smaller gap may tell");
    case bounds::Status::time_limit:
      return "The search ran out of time, and a longer --time-limit may tell";
    case bounds::Status::interrupted:
      return "The search was interrupted, and a whole one may tell";
    case bounds::Status::out_of_memory:
      return "The search ran out of memory, and a larger computer may tell";
    case bounds::Status::element_limit:
      return "The search reached its limit of elements, and only a finer mesh may tell";
    default:
      return "The search stalled, and cannot tell";
  }
}

namespace {

/// `unit` is empty for a factor.
std::string bound_line(const char* side, const std::optional<double>& value, const char* proof,
                       const std::string& unit) {
  if (!value) return fmt::format("  {}  none was verified\n", side);
  return fmt::format("  {}  {:<12}  {}\n", side, joined({fmt::format("{:g}", *value), unit}, " "),
                     proof);
}

/// A bracket under its heading, and then its variants under theirs.
std::string block(const std::string& heading, const bounds::Result& result, bool is_pressure,
                  Units units, const std::string& changes = "") {
  const bounds::Bracket bracket = is_pressure ? in_units(result.bracket, units) : result.bracket;
  const std::string unit = is_pressure ? shown("kPa", units).name : "";
  std::string text = heading + changes;
  text += result.is_estimate ? ": an ESTIMATE, from bounds for a reduced strength\n" : "\n";
  text +=
      bound_line("lower bound", bracket.lower, "verified stress field, in unbounded ground", unit);
  text += bound_line("upper bound", bracket.upper, "verified mechanism", unit);
  if (const auto gap = result.bracket.gap())
    text += fmt::format("  gap          {:<12}  {} elements\n", percent(*gap), bracket.elements);
  if (result.estimate)
    text += fmt::format("  estimate     {:<12}  {}\n",
                        estimate_figure(*result.estimate, is_pressure, units),
                        estimate_standing(*result.estimate));
  if (result.failure)
    text += fmt::format("  failure      {}\n", bounds::describe(*result.failure).in(units));
  if (const auto& lift = result.lift; lift && changes.empty()) {
    text += phrase("If the {:g} of the base that lifts carries no shear\n", metres(lift->length))
                .in(units);
    text += bound_line("lower bound", in_units({lift->lower}, units).lower,
                       "verified stress field, on the effective width alone", unit);
  }
  for (const bounds::Variant& variant : result.variants) {
    text += block(changes.empty() ? heading.substr(0, heading.find(',')) : heading, *variant.result,
                  is_pressure, units,
                  changes + (changes.empty() ? " " : ", ") + bounds::describe(variant).in(units));
  }
  return text;
}

}  // namespace

std::string estimate_figure(const bounds::Estimate& estimate, bool is_pressure, Units units) {
  const ShownUnit unit = is_pressure ? shown("kPa", units) : ShownUnit{.size = 1};
  // Rounding must not take the figure out of a narrow bracket.
  const int digits = estimate.is_mixed ? 3 : estimate.error > 1e-3 ? 4 : bounds::bracket_digits;
  const double value = estimate.value / unit.size;
  const double last_digit = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - digits);
  return joined(
      {last_digit < 1 ? significant(value, digits)
                      : fmt::format("{:.0f}", last_digit * std::round(value / last_digit)),
       unit.name},
      " ");
}

std::string estimate_standing(const bounds::Estimate& estimate) {
  return fmt::format(
      "NO BOUND: {} within {:g}%",
      estimate.is_mixed ? "mixed elements, probably" : "the middle of the bracket, so",
      std::ceil(1000 * estimate.error) / 10);
}

std::string bracket_text(const Problem& problem, const bounds::Result& result, Units units) {
  std::string text = joined(describe_whole(problem, units), "\n") + '\n';
  text += block(problem.footing
                    ? fmt::format("Collapse pressure q_u of the {}", name(problem.footing->shape))
                    : bounds::rule_of(result.factor).heading,
                result, problem.footing.has_value(), units);
  if (const auto& slope = result.slope) {
    text += block(fmt::format("Factor of safety of the slope{}, which divides c and tan φ",
                              problem.footing ? " without the footing" : ""),
                  *slope, false, units);
    if (!slope->why.empty() && slope->variants.empty())
      text += paragraph("For the slope alone, " + slope->why.in(units) + ".");
  }
  text += findings_text(result, units);
  for (const Text& note : result.remarks) text += paragraph(note.in(units));
  return text;
}

}  // namespace slipline::viz
