#include <cmath>

#include <fmt/core.h>

#include <slipline/bracket/rounding.hpp>
#include <slipline/design/sheet.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/envelope_text.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

using bounds::Plane;
using design::Sheet;
using studies::EnvelopeStudy;

std::string per_metre(const EnvelopeStudy& study) {
  return study.problem.footing.value().shape == Shape::strip ? "/m" : "";
}

// Each figure is rounded away from the truth.
Sheet::Table extremes(const EnvelopeStudy& study, Units units) {
  Box inner;
  Box outer;
  inner.add(study.envelope.inner);
  outer.add(study.envelope.outer);
  Sheet::Table table{{"", "inner", "outer"}};
  for (const auto& [axis, part] :
       {std::pair{envelope_axes(study)[0], &Point::x}, {envelope_axes(study)[1], &Point::y}}) {
    const ShownUnit unit = shown(axis.unit, units);
    const Text label = with_unit(axis.symbol, axis.unit);
    const auto add = [&](const char* which, double side, double within, double beyond) {
      const auto text = [&](double value, auto rounded) {
        return std::isfinite(value) ? design::figure(side * rounded(side * value / unit.size, 4), 4)
                                    : "–";
      };
      table.rows.push_back(
          {which + label, text(within, bounds::rounded_down), text(beyond, bounds::rounded_up)});
    };
    add("greatest ", 1, inner.high.*part, outer.high.*part);
    if (axis.symbol != "V" &&
        std::abs(inner.low.*part + inner.high.*part) > 1e-9 * inner.high.*part)
      add("least ", -1, inner.low.*part, outer.low.*part);
  }
  return table;
}

std::string load_sentence(const EnvelopeStudy& study) {
  const std::string_view place = study.place_of_load();
  if (place == "inside")
    return "It lies inside the inner polygon, so it is carried. No factor of safety is applied.";
  return place == "outside" ? "It lies outside the outer polygon, so the footing fails."
                            : "It lies between the polygons. " +
                                  what_may_tell(study.envelope.status) + " whether it is carried.";
}

}  // namespace

std::array<LoadAxis, 2> envelope_axes(const EnvelopeStudy& study) {
  const std::string force = "kN" + per_metre(study);
  return {
      LoadAxis{study.plane == Plane::hm ? "H" : "V", force},
      study.plane == Plane::vh ? LoadAxis{"H", force} : LoadAxis{"M", "kNm" + per_metre(study)}};
}

Text envelope_title(const EnvelopeStudy& study) {
  const Load& load = study.problem.load;
  const std::string kind =
      dilates_less(study.problem) ? "Estimated failure envelope" : "Failure envelope";
  if (study.plane == Plane::hm)
    return phrase("{} in H and M, at V = {:g}", kind,
                  Quantity{study.envelope.plane.origin.x, "kN" + per_metre(study)});
  if (study.plane == Plane::vh)
    return phrase("{} in V and H, at an eccentricity of {:.4g}", kind, metres(load.eccentricity));
  return fmt::format("{} in V and M, at an inclination of {:.4g}°", kind, load.inclination);
}

Sheet envelope_sheet(const EnvelopeStudy& study, Units units) {
  const bounds::Envelope& envelope = study.envelope;
  Sheet sheet{.title = envelope_title(study).in(units),
              .subtitle =
                  "Verified stress fields carry every load in the inner polygon, and verified "
                  "mechanisms fail under any beyond the outer one.",
              .units = units};
  sheet.section("Case");
  for (const std::string& line : describe_whole(study.problem, units)) sheet.note(line);
  sheet.section(fmt::format("Gap {}, from {} directions of load{}",
                            envelope.gap ? percent(*envelope.gap) : "unknown", envelope.rays.size(),
                            worded("; --json and --out give the polygons", "")));
  sheet.table(extremes(study, units));
  if (study.load) {
    sheet.section("The working load");
    sheet.note(load_sentence(study));
  }
  if (!study.formulas.empty()) sheet.section("Formulas, against the outer polygon");
  for (const studies::FormulaEnvelope& formula : study.formulas) {
    sheet.note(formula.method + (formula.overshoot > 0
                                     ? fmt::format(" is unsafe: it passes it by up to {:.2g}%",
                                                   100 * formula.overshoot)
                                     : " stays within it"));
  }
  if (!envelope.notes.empty()) sheet.section("Notes");
  for (const Text& note : envelope.notes) sheet.note(note);
  return sheet;
}

}  // namespace slipline::viz
