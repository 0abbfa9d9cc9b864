#include <algorithm>

#include <fmt/core.h>

#include <slipline/audit/review.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::audit {

std::vector<Text> assumptions(const std::vector<Series>& all) {
  const auto any = [&](const auto& holds) {
    return std::any_of(all.begin(), all.end(), [&](const Series& series) {
      return std::any_of(series.rows.begin(), series.rows.end(),
                         [&](const Row& row) { return holds(facts(series.measure), row); });
    });
  };
  std::vector<Text> notes;
  const auto note_if = [&](const auto& holds, const std::string& note) {
    if (any(holds)) notes.emplace_back(note);
  };
  using Facts = const MeasureFacts&;
  notes.emplace_back(
      "The truth is the collapse of ideal Mohr-Coulomb soil with associated flow, which real soil "
      "may not reach.");
  note_if([](Facts, const Row& row) { return row.rounding > 0; },
          "A value is \"within\" if some number that would be printed so may be the truth.");
  note_if([](Facts, const Row& row) { return row.truth.eccentricity.has_value(); },
          fmt::format("Slip lines put the load where it does best, off the centre. A central load "
                      "carries less, "
                      "so \"safe\" holds only for that place; {} 0 judges by a central load.",
                      worded("--eccentricity", "an eccentricity of")));
  note_if(
      [](Facts, const Row& row) { return row.truth.basis == Basis::slip_lines; },
      fmt::format("A truth marked \"slip lines\" was not proved for its case. {} checks each, and "
                  "brackets those that fail.",
                  worded("--prove", "“Prove it”")));
  note_if(
      [](Facts of, const Row& row) {
        return of.subject == Subject::factor &&
               row.setting.problem.footing.value_or(Footing{}).depth > 0;
      },
      "Below the surface, N_c counts all the soil's cohesion, N_q the weight and friction of the "
      "soil above the base, and N_γ the weight below it alone.");
  note_if(
      [](Facts of, const Row& row) {
        return of.measure == Measure::n_q && row.setting.problem.ground.slope;
      },
      "For N_q the surcharge lies on the slope too, as a vertical load.");
  note_if(
      [](Facts of, const Row& row) {
        return of.subject == Subject::factor && row.setting.problem.ground.kh != 0;
      },
      "kh acts on the soil and the surcharge. The footing's own inertia is its load's "
      "inclination.");
  note_if([](Facts of,
             const Row& row) { return of.subject == Subject::wall && row.setting.wall.delta != 0; },
          "The wall's friction is taken to act in full.");
  note_if(
      [](Facts of, const Row& row) {
        return of.subject == Subject::wall && row.truth.basis == Basis::bracket;
      },
      "Where slip lines converge behind a wall they give the safe end of the bracket, and the "
      "best plane wedge gives the other.");
  for (const Series& series : all) {
    const auto is_small = [](const Row& row) { return row.value < 1; };
    if (series.measure == Measure::n_s &&
        std::all_of(series.rows.begin(), series.rows.end(), is_small))
      notes.emplace_back(
          "N_s is γH/c, and these values look like its inverse. If they are, call the column "
          "c/γH.");
    if (series.is_other_form && facts(series.measure).subject == Subject::wall) {
      notes.push_back(
          phrase("{} looks like the level part of the force, but is judged as the whole of it. "
                 "If it is that part, call the column {}h.",
                 series.symbol(), facts(series.measure).key));
    }
  }
  return notes;
}

}  // namespace slipline::audit
