#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include <slipline/commands/working_load.hpp>
#include <slipline/model/actions.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::commands {
namespace {

constexpr const char* load_group = "Footing and load";

std::string variable_key(const ForcePart& part) {
  return part.member == &Forces::load ? "variable" : fmt::format("variable_{}", part.key);
}

/// 0 if the flag is not given.
double force_in(const Problem& problem, const Request& request, const ForcePart& part,
                const std::string& key) {
  if (!request.has(key)) return 0;
  if (!problem.footing) request.at(key).refuse("needs a footing to carry it");
  const bool is_strip = problem.footing->shape == Shape::strip;
  const double force = request.at(key).quantity(part.dimension(is_strip));
  if (is_strip && part.is_along_length && force != 0)
    request.at(key).refuse("a strip has no length");
  return force;
}

/// Loads that point different ways seldom come together, so each way is an action of its own.
std::vector<Action> variable_actions(const Problem& problem, const Request& request) {
  std::vector<Action> actions{{"Q", true}, {"Q across", true}, {"Q along", true}};
  for (const ForcePart& part : force_parts) {
    const std::size_t way = part.member == &Forces::load ? 0 : part.is_along_length ? 2 : 1;
    actions[way].forces.*part.member = force_in(problem, request, part, variable_key(part));
  }
  std::erase_if(actions, [](const Action& action) { return action.forces == Forces{}; });
  return actions;
}

bool is_given_by_direction(const Problem& problem, const Request& request) {
  return problem.load.leans() || !problem.load.is_central() ||
         std::ranges::any_of(problem_fields(), [&](const Field& field) {
           return field.part == Part::load && request.has(field.key);
         });
}

void require_resultant_on_base(const Problem& problem, const Request& request) {
  const Footing& footing = problem.footing.value();
  const auto require = [&](const char* key, double eccentricity, double side) {
    if (std::abs(eccentricity) < side / 2) return;
    const std::string rule = fmt::format(
        "puts the load {:.4g} m from the centre, which is outside the base; widen the footing",
        std::abs(eccentricity));
    if (request.has(key)) request.at(key).refuse(rule);
    throw InputError("the sum of the actions " + rule);
  };
  require("moment", problem.load.eccentricity, footing.width);
  require("moment_length", problem.load.eccentricity_length,
          footing.length.value_or(footing.width));
}

}  // namespace

std::vector<Flag> with_working_load_flags(std::vector<Flag> own, const std::string& purpose) {
  own.insert(
      own.end(),
      {of_case(
           {"load", "V", "Vertical working load with the footing's weight, kN or kN/m; " + purpose,
            Dimension::force, load_group},
           usual_look("Working load", "none")),
       of_case({"horizontal", "H", "With --load, in place of --inclination: towards +x, kN or kN/m",
                Dimension::force, load_group},
               usual_look("Horizontal H")),
       of_case({"horizontal_length", "H", "The same along the length, kN", Dimension::force,
                load_group},
               {"H along the length", "0"}),
       of_case({"moment", "M",
                "With --load, in place of --eccentricity: about the base's centre, kNm or kNm/m",
                Dimension::moment, load_group},
               usual_look("Moment M")),
       of_case({"moment_length", "M", "The same in place of --eccentricity-length, kNm",
                Dimension::moment, load_group},
               {"M along the length", "0"})});
  return own;
}

std::vector<Flag> variable_action_flags() {
  std::vector<Flag> flags;
  flags.reserve(force_parts.size());
  for (const ForcePart& part : force_parts) {
    flags.push_back({.key = variable_key(part),
                     .value = std::string(1, part.symbol[0]),
                     .help = fmt::format("As {}, for a variable action", flag_spelling(part.key)),
                     .column = part.dimension(false),
                     .group = load_group,
                     .is_of_code = true});
  }
  return flags;
}

std::vector<std::string> schedule_names(const std::string& key) {
  static const std::map<std::string, std::vector<std::string>> names{
      {"load", {"permanent", "permanent_load", "dead", "dead load", "G", "Gk"}},
      {"horizontal", {"permanent_horizontal", "HG", "HGk"}},
      {"horizontal_length", {"permanent_horizontal_length"}},
      {"moment", {"permanent_moment", "MG", "MGk"}},
      {"moment_length", {"permanent_moment_length"}},
      {"variable", {"variable_load", "live", "live load", "imposed", "Q", "Qk"}},
      {"variable_horizontal", {"HQ", "HQk"}},
      {"variable_moment", {"MQ", "MQk"}}};
  const auto found = names.find(key);
  return found == names.end() ? std::vector<std::string>() : found->second;
}

std::vector<Action> actions_of(const Problem& problem, const Request& request) {
  std::vector<Action> actions = problem.actions;
  const std::vector<Action> variable = variable_actions(problem, request);
  const bool has_others = !actions.empty() || !variable.empty();
  const bool has_direction = is_given_by_direction(problem, request);
  Forces given;
  for (const ForcePart& part : force_parts) {
    given.*part.member = force_in(problem, request, part, part.key);
    if (part.member == &Forces::load || !request.has(part.key)) continue;
    if (!request.has("load") && !has_others)
      request.at(part.key).refuse(worded("needs --load", "needs a working load"));
    if (has_direction)
      request.at(part.key).refuse(
          "cannot be given with an inclination or eccentricity; give the load in one form");
  }
  if (has_others && has_direction && !request.has("load")) {
    throw InputError(
        "an inclination or an eccentricity cannot be given with actions; give each action its "
        "horizontal force and its moment");
  }
  if (has_direction) given = forces_of(given.load, problem.load);
  if (request.has("load") || given != Forces{}) actions.push_back({"G", false, given});
  actions.insert(actions.end(), variable.begin(), variable.end());
  for (std::size_t i = 0; i < actions.size(); ++i) {
    std::string& name = actions[i].name;
    if (name.empty()) name = fmt::format("{}{}", actions[i].is_variable ? 'Q' : 'G', i + 1);
    if (std::ranges::count(actions, name, &Action::name) > 1) name += fmt::format(" ({})", i + 1);
  }
  return actions;
}

bool is_one_load(const Problem& problem) {
  return problem.actions.size() == 1 && !problem.footing.value().thickness;
}

std::optional<double> vertical_load(const Problem& problem, const Request& request) {
  const ForcePart& vertical = force_parts.front();
  if (!request.has("load") && problem.actions.empty() && variable_actions(problem, request).empty())
    return std::nullopt;
  double load = force_in(problem, request, vertical, "load") +
                force_in(problem, request, vertical, variable_key(vertical)) +
                own_weight(problem).force();
  for (const Action& action : problem.actions) load += action.forces.load;
  if (load <= 0 && !problem.actions.empty()) {
    throw InputError(fmt::format("the actions do not press the footing down; {} checks its uplift",
                                 worded("--code", "a design code")));
  }
  require_positive("load", load);
  return load;
}

Problem with_working_load(Problem problem, const Request& request, bool may_leave_base) {
  Problem acted = problem;
  acted.actions = actions_of(problem, request);
  if (!vertical_load(problem, request) ||
      (is_given_by_direction(problem, request) && is_one_load(acted)))
    return problem;
  problem.load = direction_of(whole_forces(acted));
  if (!may_leave_base) require_resultant_on_base(problem, request);
  return problem;
}

}  // namespace slipline::commands
