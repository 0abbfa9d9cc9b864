#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <slipline/commands/design/platform_answer.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/unused_input.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/unused_keys.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::commands {
namespace {

Scope scope_of(const Command& command, const Problem& problem, const Request& request) {
  const auto chosen = [&](const char* key, const char* usual) {
    return has_flag(command, key) ? input::folded(request.text(key).value_or(usual)) : "";
  };
  // With no --factor, `dead` has a part in choosing it.
  const std::string factor = chosen("factor", "");
  const std::string sought = chosen("find", "");
  const bool has_load = request.has("load") || !problem.actions.empty() || request.has("variable");
  const std::string plane = has_load ? "" : chosen("plane", "VH");
  return {.has_stiffness = has_flag(command, "young"),
          .suits_any_base = command.name == "derive",
          .merges_loads = !factor.empty() && factor != "load" && !request.has_code(),
          .seeks_kh = factor == "kh",
          .seeks_size = sought == "depth" || sought == "thickness",
          .sweeps_inclination = plane == "vh",
          .sweeps_eccentricity = plane == "vm",
          .has_code = request.has_code() || is_platform_check(request),
          .has_load = has_load || request.has_code()};
}

/// A flag that sets only a part of an answer, which `result_key` shows to be there.
struct PartFlag {
  const char* command;
  const char* key;
  const char* result_key;
  const char* reason;
};

constexpr std::array<PartFlag, 6> part_flags{
    {{"footing", "gap", "lower", "there is no --bracket"},
     {"footing", "time_limit", "lower", "there is no --bracket"},
     {"footing", "safety_sliding", "sliding_factor", "there is no working load that leans"},
     {"footing", "safety_overturning", "overturning_factor", "there is no working load off centre"},
     {"footing", "mobilisation", "embedded", "meyerhof-1951 does not apply"},
     {"footing", "k0", "embedded", "meyerhof-1951 does not apply"}}};

bool has_anywhere(const Json& json, const char* key) {
  return json.is_structured() &&
         (json.contains(key) || std::any_of(json.begin(), json.end(), [&](const Json& item) {
            return has_anywhere(item, key);
          }));
}

}  // namespace

bool takes_case(const Command& command) {
  return !command.positionals.empty() && command.positionals.front().key == "case";
}

std::vector<std::string> unused_input(const Command& command, const Problem& problem,
                                      const Request& request, const Json& result) {
  std::vector<UnusedKey> unused = unused_keys(problem, scope_of(command, problem, request));
  const auto add_flag = [&](const std::string& key, const char* reason) {
    unused.push_back({"", worded(flag_spelling(key).c_str(), key.c_str()), reason});
  };
  const bool has_own_factors = request.has_code() || is_platform_check(request);
  for (const std::string key : {"safety", "safety_sliding", "safety_overturning"}) {
    if (has_own_factors && request.has(key)) add_flag(key, "partial factors take its place");
  }
  for (const PartFlag& flag : part_flags) {
    if (command.name == flag.command && request.has(flag.key) &&
        !has_anywhere(result, flag.result_key) &&
        !(has_own_factors && std::string_view(flag.key).starts_with("safety")))
      add_flag(flag.key, flag.reason);
  }
  for (const auto& [key, entry] : request.options)
    unused.push_back({"[options]", key, fmt::format("{} has no such flag", command.name)});
  if (request.has("max_memory") && !request.has_code() &&
      !bounds::is_solid(with_working_load(problem, request)))
    add_flag("max_memory", "it limits only meshes in three dimensions");
  return unused_notes(unused);
}

std::vector<std::string> unused_input(const Command& command, const Request& request,
                                      const Json& result) {
  // A cut or a wall refuses whatever it does not use.
  if (request.has("problem") && input::folded(request.at("problem").text) != "footing") return {};
  const Softening softening = has_flag(command, "young") ? Softening::modelled : Softening::refused;
  return unused_input(command, with_flags(base_problem(request), request, softening), request,
                      result);
}

}  // namespace slipline::commands
