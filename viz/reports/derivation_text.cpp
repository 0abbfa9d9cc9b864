#include <algorithm>

#include <fmt/core.h>

#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/reports/derivation_text.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {

std::string derivation_text(const Problem& problem, const classical::Derivation& derivation,
                            Units units) {
  std::string text = joined(describe_whole(problem, units), "\n") + '\n';
  for (const Text& note : derivation.remarks) text += paragraph(note.in(units), 0);
  double violation = 0;
  for (const classical::Step& step : derivation.steps) {
    const bool as_multiple = derivation.setting.phi == 0 && step.factor;
    text += fmt::format("\n{}: {}{} ({}){}\n", step.id, load_of(step, 6).in(units),
                        as_multiple ? fmt::format(" = q + {:.4f} c", *step.factor) : "",
                        kind_in_words(step.kind),
                        step.factor && !as_multiple
                            ? fmt::format("; {} = {:.6g}", factor_symbol(step), *step.factor)
                            : "");
    for (const Text& sentence : step.remarks) text += paragraph(sentence.in(units));
    violation = std::max(violation, step.violation.value_or(0));
  }
  return text +
         fmt::format(
             "\nEvery bound's field or mechanism was checked, and is admissible to {:.0e}.\n",
             violation);
}

}  // namespace slipline::viz
