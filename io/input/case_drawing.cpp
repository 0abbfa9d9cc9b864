#include <array>

#include <slipline/input/case_drawing.hpp>
#include <slipline/input/names.hpp>

namespace slipline::input {
namespace {

template <class Number>
CaseKey number_key(const std::string& key, Dimension dimension, Number& value,
                   bool required = false) {
  return {{key, dimension, {}, required}, [&value, key, dimension](const CaseNode& node) {
            value = entry_of(node, key).quantity(dimension);
          }};
}

CaseKey switch_key(const std::string& key, bool& value) {
  return {{key}, [&value, key](const CaseNode& node) {
            value = entry_of(node, key).choice({"false", "true"}) == 1;
          }};
}

}  // namespace

Point read_pair(const CaseNode& node, const std::string& key, Dimension dimension) {
  if (node.kind != CaseNode::Kind::list || node.items.size() != 2)
    fail(node.place, key + " needs a pair of numbers here, as in [2, -1.5]");
  return {entry_of(node.items[0], key).quantity(dimension),
          entry_of(node.items[1], key).quantity(dimension)};
}

Polyline read_points(const CaseNode& node, const std::string& key) {
  if (node.kind != CaseNode::Kind::list || node.items.empty())
    fail(node.place, key + " must be a list of points, as in [[0, 10], [20, 0]]");
  Polyline points;
  for (const CaseNode& item : node.items) points.push_back(read_pair(item, key, Dimension::length));
  return points;
}

CaseKey points_key(const std::string& key, Polyline& points, bool required) {
  return {{key, Dimension::length, {}, required},
          [&points, key](const CaseNode& node) { points = read_points(node, key); }};
}

// As for any label, a value of no use is passed over.
CaseKey name_key(std::string& name) {
  return {{"name"},
          [&name](const CaseNode& node) { name = node.text.empty() ? "" : excerpt(node.text); }};
}

Region read_region(const CaseNode& table) {
  Region region;
  Problem uniform;
  std::vector<CaseKey> keys = keys_of({Part::soil}, uniform);
  keys.insert(keys.end(),
              {points_key("outline", region.outline, true), switch_key("void", region.is_void),
               switch_key("rigid", region.rigid), name_key(region.name)});
  read_table(table, "[[region]]", keys);
  region.soil = uniform.ground.layers[0].soil;
  return region;
}

Body read_body(const CaseNode& table) {
  Body body;
  Problem like_footing;
  const auto read_roughness = [&](const CaseNode& node) {
    set_field(*find_field("base"), entry_of(node, "roughness"), like_footing);
    body.roughness = like_footing.footing.value().roughness;
  };
  const auto read_restraints = [&](const CaseNode& node) {
    const std::array restraints{&body.fixed_x, &body.fixed_y, &body.fixed_rotation};
    for (const CaseNode& item : tables_of(node))
      *restraints.at(entry_of(item, "fixed").choice({"x", "y", "rotation"})) = true;
  };
  CaseKey weight = number_key("gamma", Dimension::unit_weight, body.gamma);
  weight.column = column_of(*find_field("gamma"));
  read_table(
      table, "[[body]]",
      {name_key(body.name),
       points_key("outline", body.outline, true),
       weight,
       {{"roughness"}, read_roughness},
       switch_key("bonded", body.bonded),
       {{"fixed"}, read_restraints},
       {{"force"},
        [&](const CaseNode& node) { body.force = read_pair(node, "force", Dimension::line_load); }},
       {{"at"}, [&](const CaseNode& node) { body.at = read_pair(node, "at", Dimension::length); }},
       switch_key("dead", body.dead)});
  return body;
}

Pressure read_pressure(const CaseNode& table) {
  Pressure pressure;
  read_table(table, "[[pressure]]",
             {number_key("from", Dimension::length, pressure.from),
              number_key("to", Dimension::length, pressure.to),
              number_key("value", Dimension::stress, pressure.value, true),
              switch_key("dead", pressure.dead)});
  return pressure;
}

}  // namespace slipline::input
