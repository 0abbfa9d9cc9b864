#include <slipline/bounds/driver.hpp>
#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/design/platform_answer.hpp>
#include <slipline/commands/footing/footing_request.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/actions.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::commands {
namespace {

using studies::FootingRequest;

std::vector<std::string> method_names() {
  std::vector<std::string> names{"all"};
  for (const footing::Method& method : footing::all_methods()) names.push_back(method.name);
  return names;
}

}  // namespace

const footing::Method* named_method(const Request& request) {
  const std::size_t chosen =
      request.has("method") ? request.at("method").choice(method_names()) : 0;
  return chosen > 0 ? &footing::all_methods()[chosen - 1] : nullptr;
}

footing::Options read_method_options(const Request& request, const footing::Method* method) {
  for (const char* key : {"mobilisation", "k0"}) {
    if (request.has(key) && method != nullptr && !method->is_embedded_strip)
      request.at(key).refuse("only --method meyerhof-1951 takes it");
  }
  const footing::Options options{request.quantity("mobilisation", Dimension::number).value_or(0),
                                 request.quantity("k0", Dimension::number)};
  require_within("mobilisation", options.mobilisation, 0, 1);
  require_within("k0", options.k0.value_or(0), 0, 10);
  return options;
}

footing::Unknown sought(const Request& request) {
  return static_cast<footing::Unknown>(
      request.at("find").choice({footing::unknown_names.begin(), footing::unknown_names.end()}));
}

FootingRequest read_footing_request(const Problem& problem, const Request& request,
                                    const Monitor& monitor) {
  FootingRequest asked{.problem = with_working_load(problem, request),
                       .units = request.units(),
                       .wants_bracket = request.has("bracket")};
  validate(asked.problem);
  asked.bracket_of = [request, monitor](const Problem& one) {
    stop_if(monitor.cancelled);
    return find_bracket(one, read_bracket_options(request, bounds::usual_gap(one)), request.units(),
                        monitor);
  };
  asked.method = named_method(request);
  asked.options = read_method_options(request, asked.method);
  const auto read_factor = [&](const char* key, double& factor) {
    factor = request.quantity(key, Dimension::number).value_or(factor);
    require_within(key, factor, 1, 100);
  };
  read_factor("safety", asked.safety);
  read_factor("safety_sliding", asked.rules.sliding);
  read_factor("safety_overturning", asked.rules.overturning);
  asked.load = vertical_load(problem, request);
  asked.problem.actions = actions_of(problem, request);
  if (problem.actions.empty() && is_one_load(asked.problem)) asked.problem.actions.clear();
  if (!asked.problem.actions.empty()) asked.load = asked.load.value() - own_weight(problem).force();
  asked.gamma_above = request.quantity("gamma_above", Dimension::unit_weight);
  if (request.has("find")) {
    asked.unknown = sought(request);
    if (!asked.load)
      request.at("find").refuse(
          worded("needs --load, or an [[action]]", "needs a working load, or an action"));
  }
  return asked;
}

std::vector<Flag> footing_flags() {
  std::vector<Flag> flags{
      {"method", "NAME", input::listed(method_names()) + " (all); one gives its working",
       Dimension::text},
      of_case({"safety", "F", "Safety factor on the gross pressure (3)", Dimension::number},
              usual_look("Safety factor", "3")),
      of_case({"safety_sliding", "F",
               "Safety factor against sliding, for a --load that leans (1.5)", Dimension::number},
              {"Against sliding", "1.5"}),
      of_case(
          {"safety_overturning", "F",
           "Safety factor against overturning, for a --load off centre (1.5)", Dimension::number},
          {"Against overturning", "1.5"}),
      of_case(
          {"find", "width|depth|thickness",
           "Find the least size, or top layer, that carries the load", Dimension::text},
          {"Find the least",
           "",
           Look::Tier::further,
           {{"", "Nothing"}, {"width", "Width"}, {"depth", "Depth"}, {"thickness", "Top layer"}}}),
      of_case(
          {"bracket", "", "Set the verified bracket beside the formulas, with a verdict on each"},
          {"Bracket"}),
      gap_flag(),
      time_limit_flag(),
      {"gamma_above", "VALUE", "Unit weight of other soil above the base, kN/m³",
       Dimension::unit_weight},
      {"mobilisation", "M", "meyerhof-1951: shear on the free surface, 0 to 1 (0)",
       Dimension::number},
      {"k0", "K", "meyerhof-1951: earth pressure on the shaft (1 − sin φ, at least 0.5)",
       Dimension::number}};
  std::ranges::copy(platform_flags(), std::back_inserter(flags));
  return flags;
}

}  // namespace slipline::commands
