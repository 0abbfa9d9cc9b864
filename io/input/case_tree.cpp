#include <fmt/core.h>

#include <slipline/input/case_drawing.hpp>
#include <slipline/input/case_tree.hpp>
#include <slipline/input/hand_tables.hpp>
#include <slipline/model/section.hpp>

namespace slipline::input {
namespace {

void read_ground(const CaseNode& node, Problem& problem) {
  Ground& ground = problem.ground;
  std::vector<CaseKey> valid = keys_of({Part::ground}, problem);
  // With one number it is another name for the depth.
  const auto read_water = [&](const CaseNode& water) {
    if (water.kind == CaseNode::Kind::list) {
      ground.water_table = read_points(water, "water_table");
    } else {
      if (ground.water_depth)
        fail(water.key_place, "water_depth is given twice in [ground], spelt two ways");
      set_field(*find_field("water_depth"), entry_of(water, "water_depth"), problem);
    }
  };
  for (CaseKey& key : valid) {
    if (key.column.key == "water_depth") key.read = read_water;
  }
  valid.insert(valid.begin(), {{"water_table"}, read_water});
  valid.push_back({{"slope"}, [&](const CaseNode& slope) {
                     read_table(slope, "slope", keys_of({Part::slope}, problem));
                   }});
  valid.push_back(points_key("surface", ground.surface));
  read_table(node, "[ground]", valid);
}

void read_layers(const CaseNode& node, Problem& problem) {
  const std::vector<CaseNode> tables = tables_of(node);
  if (tables.empty() || tables.size() > most_layers) {
    fail(node.place,
         fmt::format("the case has {} layers; the limit is 1 to {}", tables.size(), most_layers));
  }
  problem.ground.layers.resize(tables.size());
  for (std::size_t i = 0; i < tables.size(); ++i) {
    Layer& layer = problem.ground.layers[i];
    std::vector<CaseKey> valid = keys_of({Part::soil, Part::layer}, problem, i);
    valid.insert(valid.end(), {points_key("bottom", layer.bottom), name_key(layer.name)});
    read_table(tables[i], "[[layer]]", valid);
  }
}

template <class Item>
CaseKey list_key(const char* key, const char* plural, std::vector<Item>& items,
                 Item (*read)(const CaseNode&)) {
  return {{key, Dimension::text, {plural}}, [&items, read](const CaseNode& node) {
            for (const CaseNode& table : tables_of(node)) items.push_back(read(table));
          }};
}

}  // namespace

Problem read_case_tree(const CaseNode& root, HandDrawing* drawing) {
  Problem problem;
  bool has_footing = false;
  const auto drawing_for = [&](const CaseNode& node) -> HandDrawing& {
    if (drawing == nullptr)
      fail(node.key_place,
           fmt::format("only slipline check marks a [{}]; leave it out to solve the case alone",
                       node.key));
    return *drawing;
  };
  read_table(
      root, "the case",
      {{{"footing"},
        [&](const CaseNode& node) {
          has_footing = true;
          read_table(node, "[footing]", keys_of({Part::footing}, problem));
        }},
       {{"load"},
        [&](const CaseNode& node) { read_table(node, "[load]", keys_of({Part::load}, problem)); }},
       {{"ground"}, [&](const CaseNode& node) { read_ground(node, problem); }},
       {{"layer", Dimension::text, {"layers"}},
        [&](const CaseNode& node) { read_layers(node, problem); }},
       list_key("region", "regions", problem.ground.regions, read_region),
       list_key("body", "bodies", problem.bodies, read_body),
       list_key("pressure", "pressures", problem.pressures, read_pressure),
       {{"mechanism"},
        [&](const CaseNode& node) { drawing_for(node).mechanism = read_mechanism(node); }},
       {{"stress_field"},
        [&](const CaseNode& node) { drawing_for(node).field = read_stress_field(node); }}});
  if (!has_footing && (problem.ground.slope || is_drawn(problem))) problem.footing.reset();
  return problem;
}

}  // namespace slipline::input
