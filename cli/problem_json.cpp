#include <slipline/cli/problem_json.hpp>
#include <slipline/input/problem_fields.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::cli {
namespace {

Json without_nulls(const Json& object) {
  Json result = Json::object();
  for (const auto& item : object.items()) {
    if (!item.value().is_null()) result[item.key()] = item.value();
  }
  return result;
}

Json layer_json(const Layer& layer) {
  if (layer.rigid) return {{"rigid", true}};
  const Soil& soil = layer.soil;
  return without_nulls({{"thickness", or_null(layer.thickness)},
                        {"c", soil.c},
                        {"c_gradient", soil.c_gradient},
                        {"phi", soil.phi},
                        {"gamma", soil.gamma},
                        {"gamma_sat", or_null(soil.gamma_sat)},
                        {"dilation", or_null(soil.dilation)}});
}

template <class Part>
Part part_from(const Json& json, const std::vector<input::Field<Part>>& fields) {
  Part part;
  for (const input::Field<Part>& field : fields) {
    const auto value = json.find(field.column.key);
    if (value == json.end()) continue;
    field.set(part, {value->is_string() ? value->template get<std::string>() : value->dump(),
                     field.column.key});
  }
  return part;
}

}  // namespace

Json problem_json(const Problem& problem) {
  Json json = Json::object();
  if (const auto& footing = problem.footing) {
    json["footing"] = without_nulls({{"shape", name(footing->shape)},
                                     {"width", footing->width},
                                     {"length", or_null(footing->length)},
                                     {"depth", footing->depth},
                                     {"base", footing->roughness}});
    json["load"] = {{"inclination", problem.load.inclination},
                    {"eccentricity", problem.load.eccentricity},
                    {"eccentricity_length", problem.load.eccentricity_length}};
  }
  const Ground& ground = problem.ground;
  json["ground"] = without_nulls(
      {{"surcharge", ground.surcharge}, {"water_depth", or_null(ground.water_depth)}});
  if (const auto& slope = ground.slope) {
    json["ground"]["slope"] = {
        {"angle", slope->angle}, {"height", slope->height}, {"setback", slope->setback}};
  }
  for (const Layer& layer : ground.layers) json["layer"].push_back(layer_json(layer));
  return json;
}

Problem problem_from_json(const Json& json) try {
  Problem problem;
  problem.footing.reset();
  if (json.contains("footing")) {
    problem.footing = part_from(json.at("footing"), input::footing_fields());
    problem.load = part_from(json.at("load"), input::load_fields());
  }
  const Json& ground = json.at("ground");
  problem.ground = part_from(ground, input::ground_fields());
  if (ground.contains("slope"))
    problem.ground.slope = part_from(ground.at("slope"), input::slope_fields());
  problem.ground.layers.clear();
  for (const Json& item : json.at("layer")) {
    Layer layer{part_from(item, input::soil_fields()), std::nullopt, item.value("rigid", false)};
    if (item.contains("thickness")) layer.thickness = item.at("thickness").get<double>();
    problem.ground.layers.push_back(layer);
  }
  validate(problem);
  return problem;
} catch (const Json::exception& error) {
  throw InputError(std::string("the saved input is damaged: ") + error.what());
}

}  // namespace slipline::cli
