#include <algorithm>

#include <slipline/model/contact.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/figures/slip_line_figure.hpp>
#include <slipline/viz/reports/slip_line_text.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {

Text unproved_note() {
  return phrase("This is not proved to be a bound; {} checks both.",
                worded("--prove", "“Prove it”"));
}

design::Sheet slip_line_sheet(const Problem& problem, const characteristics::Options& options,
                              const characteristics::Result& result, Units units) {
  const Footing& footing = *problem.footing;
  const int digits = *options.digits;
  design::Sheet sheet{"Collapse pressure by slip lines",
                      "The soil is rigid until it yields, and then keeps its strength."};
  sheet.units = units;
  sheet.section("Case");
  for (const std::string& line : describe_whole(problem, units)) sheet.note(line);
  sheet.section(headline(problem, result, digits, units));
  const auto add = [&](const char* label, const Text& value) {
    sheet.line({.name = label, .numbers = value});
  };
  if (!result.no_strength)
    add("error estimate", significant(result.error_estimate, 1) + " (relative)");
  if (result.q_kinematic)
    add("q_kinematic", significant(kilopascals(*result.q_kinematic), std::min(digits, 5)) +
                           ", from work and dissipation");
  const ShownUnit force = shown(footing.shape == Shape::strip ? "kN/m" : "kN", units);
  add("vertical load",
      significant(result.q_u * base_area(footing) / force.size, digits) + ' ' + force.name);
  if (const double offset = result.load_eccentricity.value_or(0); offset != 0)
    add("eccentricity",
        significant(metres(offset), std::min(digits, 4)) + ", which the field decides");
  if (result.water_pressure > 0)
    add("water pressure", phrase("{:.6g} on the base, beside q_u, which is effective",
                                 kilopascals(result.water_pressure)));

  if (!result.no_strength) add("mechanism", result.mechanism);
  if (result.depth > 0)
    add("failure zone",
        phrase("{} deep, and reaches {} beyond the edge", significant(metres(result.depth), 3),
               significant(metres(result.reach), 3)));
  for (const Text& note : result.remarks) sheet.note(note);
  if (!options.prove && !result.no_strength && !result.is_estimate && !result.slides)
    sheet.note(unproved_note());
  return sheet;
}

}  // namespace slipline::viz
