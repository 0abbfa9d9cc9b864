#include <algorithm>

#include <slipline/model/actions.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/viz/reports/action_text.hpp>

namespace slipline::viz {
namespace {

Text height_note(const Problem& problem) {
  const bool has_push = std::ranges::any_of(problem.actions, [](const Action& action) {
    return action.height == 0 &&
           (action.forces.horizontal != 0 || action.forces.horizontal_length != 0);
  });
  return has_push ? "Horizontal forces act at the level of the base unless an action gives their "
                    "height, and moments are about its centre."
                  : "";
}

Text weight_note(const Problem& problem) {
  if (!problem.footing.value().thickness) return "";
  return "The weight of the footing, and of backfill over its whole plan up to the surface, is "
         "added "
         "to the load. Nothing is taken off for the column.";
}

std::vector<Text> without_empty(std::vector<Text> notes) {
  std::erase_if(notes, [](const Text& note) { return note.empty(); });
  return notes;
}

}  // namespace

void write_own_weight(const Problem& problem, footing::Working& working) {
  const Footing& footing = problem.footing.value();
  if (!footing.thickness) return;
  footing::Working& w = working;
  const OwnWeight weight = own_weight(problem);
  const bool is_strip = footing.shape == Shape::strip;
  w.know("γ_b", footing.gamma_concrete.value_or(usual_concrete_weight), "kN/m³");
  w.know("t", *footing.thickness, "m");
  w.know("A", weight.area, is_strip ? "m" : "m²");
  w.let("Weight of the footing", "w_f", footing.apex ? "" : "{γ_b} · {t}", weight.footing, "kPa");
  w.let("Weight of the backfill", "w_s", "", weight.backfill, "kPa");
  w.let("Both, over the base", "W", "({w_f} + {w_s}) · {A}", weight.force(),
        is_strip ? "kN/m" : "kN");
}

design::Sheet::Table actions_table(const std::vector<Action>& actions, const Footing& footing) {
  design::Sheet::Table table{{"action", "kind"}};
  for (const Action& action : actions)
    table.rows.push_back({action.name, action.is_variable ? "variable" : "permanent"});
  for (const ForcePart& part : force_parts) {
    if (std::ranges::all_of(actions,
                            [&](const Action& one) { return one.forces.*part.member == 0; }))
      continue;
    const std::string unit = part.unit(footing.shape == Shape::strip);
    table.header.push_back(with_unit(part.symbol, unit));
    for (std::size_t i = 0; i < actions.size(); ++i)
      table.rows[i].push_back(design::figure(unlabelled({actions[i].forces.*part.member, unit})));
  }
  if (std::ranges::all_of(actions, [](const Action& one) { return one.psi0 == 1; })) return table;
  table.header.emplace_back("ψ₀");
  for (std::size_t i = 0; i < actions.size(); ++i)
    table.rows[i].emplace_back(actions[i].is_variable ? design::figure(actions[i].psi0) : "–");
  return table;
}

std::vector<Text> working_load_notes(const Problem& problem, bool tries_patterns) {
  const bool has_variable = std::ranges::any_of(problem.actions, &Action::is_variable);
  const Text variable =
      tries_patterns ? "Each variable action is taken as there in full or not, whichever is worse."
                     : phrase(
                           "The working load is the sum of the actions. The footing may carry less "
                           "without some of the variable ones, which {} checks.",
                           worded("--code", "a design code"));
  return without_empty({has_variable ? variable : "", weight_note(problem), height_note(problem)});
}

std::vector<Text> service_load_notes(const Problem& problem) {
  const Text sum = problem.actions.size() > 1
                       ? "The working load is the sum of the actions, each in full with no factor."
                       : "";
  return without_empty({sum, weight_note(problem)});
}

std::vector<Text> design_load_notes(const Problem& problem) {
  return without_empty({problem.footing.value().thickness
                            ? weight_note(problem)
                            : "The footing has no thickness, so the permanent actions must include "
                              "its weight and its backfill's, before the water lifts them.",
                        height_note(problem)});
}

}  // namespace slipline::viz
