#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include <slipline/cli/answer.hpp>
#include <slipline/cli/commands/pile/boring_log_file.hpp>
#include <slipline/cli/commands/pile/pile_request.hpp>
#include <slipline/input/names.hpp>

namespace slipline::cli {
namespace {

using design::PileRules;

// The distinct names in a field of the rules, of one method or of all.
std::vector<std::string> names(std::string PileRules::*field, const std::string& method = "") {
  std::vector<std::string> found;
  for (const PileRules& rules : design::all_pile_rules()) {
    const std::string& name = rules.*field;
    if (name.empty() || (!method.empty() && rules.method != method)) continue;
    if (std::find(found.begin(), found.end(), name) == found.end()) found.push_back(name);
  }
  return found;
}

bool is_square(const Arguments& arguments) {
  if (!arguments.has("shape")) return false;
  const std::string word = input::folded(arguments.at("shape").text);
  return word != "circle" && word != "circular" &&
         arguments.at("shape").choice({"round", "square"}) == 1;
}

design::Pile read_pile(const Arguments& arguments) {
  const std::optional<double> diameter = arguments.quantity("diameter", Dimension::length);
  if (!diameter) throw InputError("--diameter is missing; give the pile's diameter or side");
  if (arguments.has("length") == arguments.has("find"))
    throw InputError("give either --length, or --find length with --load");
  const design::Pile pile{*diameter,
                          arguments.quantity("length", Dimension::length).value_or(*diameter),
                          is_square(arguments), arguments.quantity("safety", Dimension::number),
                          arguments.quantity("shaft_gap", Dimension::length)};
  design::validate(pile);
  return pile;
}

std::vector<std::string> read_methods(const Arguments& arguments, const design::BoringLog& log) {
  std::vector<std::string> methods = names(&PileRules::method);
  if (!arguments.has("method")) {
    const auto has = [&](std::optional<double> design::LogLayer::*value) {
      return std::any_of(log.begin(), log.end(), [&](const auto& layer) { return layer.*value; });
    };
    const bool by_strength = !has(&design::LogLayer::n) && has(&design::LogLayer::phi);
    return {by_strength ? "terzaghi" : "meyerhof-spt"};
  }
  std::vector<std::string> choices = methods;
  choices.emplace_back("all");
  const std::size_t chosen = arguments.at("method").choice(choices);
  return chosen == methods.size() ? methods : std::vector{methods[chosen]};
}

// The default methods know no installation, so they would pass for a bored pile's formula.
void require_driven(const std::string& installation) {
  if (installation.empty() || installation == "driven") return;
  std::vector<std::string> methods;
  for (const PileRules& rules : design::all_pile_rules()) {
    if (rules.installation == installation) methods.push_back(rules.method);
  }
  throw InputError("installation", installation,
                   "needs a --method that has a formula for it: " + input::listed(methods));
}

}  // namespace

const PileRules& PileRequest::rules(const std::string& method) const {
  if (const PileRules* found = design::find_pile_rules(method, installation)) return *found;
  throw design::NotApplicable(
      fmt::format("{} has no formula for --installation {}", method, installation),
      "it has " + input::listed(names(&PileRules::installation, method)));
}

std::vector<Flag> pile_flags() {
  return {
      {"method", "NAME",
       input::listed(names(&PileRules::method)) +
           ", or all (meyerhof-spt; terzaghi for a log with phi and no N)"},
      {"installation", "NAME",
       fmt::format("For jra: {}. For temporary-works: {}; the last three are pre-bored (driven)",
                   input::listed(names(&PileRules::installation, "jra-2017")),
                   input::listed(names(&PileRules::installation, "temporary-works")))},
      {"shape", "NAME", "round or square (round)"},
      {"diameter", "M", "Diameter of the shaft, or the side of a square"},
      {"length", "M", "Depth of the tip below the ground surface"},
      {"find", "length", "Find the shortest pile that carries --load"},
      {"load", "KN", "Working load, checked against the allowable load"},
      {"safety", "F", "Safety factor (3; 2 for temporary-works)"},
      {"shaft_gap", "M", "Stop the shaft this far above the tip (0; one diameter for jra-2017)"},
      out_flag()};
}

PileRequest read_pile_request(const Arguments& arguments, const Console& console) {
  PileRequest request{.pile = read_pile(arguments),
                      .load = arguments.quantity("load", Dimension::force),
                      .finds_length = arguments.has("find")};
  if (request.load) require_positive("load", *request.load);
  if (request.finds_length && arguments.at("find").choice({"length"}) == 0 && !request.load)
    throw InputError("--find length needs --load");
  if (arguments.has("installation")) {
    const std::vector<std::string> known = names(&PileRules::installation);
    request.installation = known[arguments.at("installation").choice(known)];
  }
  request.log =
      read_boring_log(input::Table::read(arguments.at("log").text, log_columns()), console);
  request.log_file = std::filesystem::path(arguments.at("log").text).filename();
  request.methods = read_methods(arguments, request.log);
  if (!arguments.has("method")) require_driven(request.installation);
  if (request.pile.diameter > 5) {
    console.warn(fmt::format("diameter = {0:g} is read as metres; for inches write {0:g}in",
                             request.pile.diameter));
  }
  return request;
}

}  // namespace slipline::cli
