#include <fmt/core.h>

#include <slipline/bounds/screening.hpp>
#include <slipline/cli/answer.hpp>
#include <slipline/cli/commands/bounds/saved_bracket.hpp>
#include <slipline/cli/problem_json.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::cli {

Json proof_json(const bounds::Result& result) {
  Json json = Json::object();
  if (const auto& field = result.stress) {
    Json sectors = Json::array();
    for (const Stress& stress : field->sectors)
      sectors.push_back({stress.xx, stress.yy, stress.xy});
    json["stress_field"] = {{"load", field->load}, {"sectors", sectors}};
  }
  if (const auto& field = result.velocity) {
    json["mechanism"] = {
        {"load", field->load},
        {"footing_velocity", {field->footing_velocity.x, field->footing_velocity.y}},
        {"footing_spin", field->footing_spin}};
  }
  return json;
}

Claim read_claim(const std::string& path) {
  try {
    const Json json = parse_json(input::read_text(path));
    if (json.at("command") != "bounds") throw InputError(path + ": not written by slipline bounds");
    if (json.at("format") != result_format) {
      throw InputError(path + ": format", json.at("format").dump(), "needs a newer slipline");
    }
    const auto number = [&](const char* key) {
      return json.at(key).is_null() ? std::nullopt : std::optional(json.at(key).get<double>());
    };
    Claim claim{problem_from_json(json.at("input")), number("lower"), number("upper"),
                number("gap")};
    bounds::require_supported(claim.problem);
    if (!claim.lower && !claim.upper) throw InputError(path + ": holds no bound");
    if (claim.lower) {
      claim.stress.load = json.at("stress_field").at("load");
      for (const Json& sector : json.at("stress_field").at("sectors")) {
        claim.stress.sectors.push_back({sector.at(0), sector.at(1), sector.at(2)});
      }
    }
    if (claim.upper) {
      const Json& mechanism = json.at("mechanism");
      const Json& velocity = mechanism.at("footing_velocity");
      claim.velocity = {.load = mechanism.at("load"),
                        .footing_velocity = {velocity.at(0), velocity.at(1)},
                        .footing_spin = mechanism.at("footing_spin")};
    }
    return claim;
  } catch (const Json::exception& error) {
    throw InputError(fmt::format("{}: not a saved bracket ({})", path, error.what()));
  }
}

}  // namespace slipline::cli
