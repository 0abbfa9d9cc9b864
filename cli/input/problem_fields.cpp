#include <array>

#include <slipline/input/names.hpp>
#include <slipline/input/problem_fields.hpp>

namespace slipline::input {
namespace {

template <class Part, class Value>
Field<Part> numeric(Value Part::*member, const Column& column, const std::string& help) {
  return {column, help, [member, dimension = column.dimension](Part& part, const Entry& entry) {
            part.*member = entry.quantity(dimension);
          }};
}

void set_base(Footing& footing, const Entry& entry) {
  const std::string word = folded(entry.text);
  if (word == "rough" || word == "smooth") {
    footing.roughness = word == "rough" ? 1 : 0;
  } else if (entry.is_numeric()) {
    footing.roughness = entry.quantity(Dimension::number);
  } else {
    entry.refuse("must be rough, smooth or a ratio from 0 to 1");
  }
}

}  // namespace

Shape read_shape(const Entry& entry) {
  const std::string word = folded(entry.text);
  if (word == "round" || word == "circular") return Shape::circle;
  if (word == "rectangular") return Shape::rectangle;
  constexpr std::array shapes{Shape::strip, Shape::circle, Shape::square, Shape::rectangle};
  return shapes.at(entry.choice(names_of(shapes, [](Shape shape) { return name(shape); })));
}

const std::vector<Field<Soil>>& soil_fields() {
  static const std::vector<Field<Soil>> fields{
      numeric(&Soil::c, {"c", Dimension::stress, {"cohesion", "c'", "cu", "su", "粘着力"}},
              "Cohesion, kPa (0)"),
      numeric(&Soil::c_gradient, {"c_gradient", Dimension::unit_weight, {"粘着力の増加率"}},
              "Rise of cohesion with depth, kPa/m (0)"),
      numeric(&Soil::phi,
              {"phi",
               Dimension::angle,
               {"φ", "φ'", "phi'", "friction angle", "内部摩擦角", "せん断抵抗角"}},
              "Friction angle, 0° to 60° (0)"),
      numeric(&Soil::gamma, {"gamma", Dimension::unit_weight, {"γ", "unit weight", "単位体積重量"}},
              "Unit weight, kN/m³ (0)"),
      numeric(&Soil::gamma_sat, {"gamma_sat", Dimension::unit_weight, {"γsat", "飽和単位体積重量"}},
              "Unit weight below the water table, kN/m³ (gamma)"),
      numeric(&Soil::dilation,
              {"dilation", Dimension::angle, {"ψ", "psi", "dilation angle", "ダイレイタンシー角"}},
              "Dilation angle, 0° to phi (phi)")};
  return fields;
}

const std::vector<Field<Ground>>& ground_fields() {
  static const std::vector<Field<Ground>> fields{
      numeric(&Ground::surcharge, {"surcharge", Dimension::stress, {"q", "上載圧", "上載荷重"}},
              "Pressure on the ground beside the footing, kPa (0)"),
      numeric(&Ground::water_depth,
              {"water_depth",
               Dimension::length,
               {"water table", "water table depth", "groundwater depth", "depth to water", "zw",
                "Dw", "地下水位"}},
              "Depth of the water table below the surface, m (dry)")};
  return fields;
}

const std::vector<Field<Footing>>& footing_fields() {
  static const std::vector<Field<Footing>> fields{
      {{"shape", Dimension::text, {"形状"}},
       "Each command says which it takes",
       [](Footing& footing, const Entry& entry) { footing.shape = read_shape(entry); }},
      numeric(&Footing::width, {"width", Dimension::length, {"B", "diameter", "幅", "基礎幅"}},
              "Width, or a circle's diameter, m (1)"),
      numeric(&Footing::length, {"length", Dimension::length, {"L", "長さ"}},
              "A rectangle's length, m"),
      numeric(&Footing::depth, {"depth", Dimension::length, {"Df", "embedment", "根入れ深さ"}},
              "Depth of the base below the surface, m (0)"),
      {{"base", Dimension::number, {"roughness", "底面"}},
       "rough, smooth or a ratio from 0 to 1 (rough)",
       set_base}};
  return fields;
}

const std::vector<Field<Load>>& load_fields() {
  static const std::vector<Field<Load>> fields{
      numeric(&Load::inclination, {"inclination", Dimension::angle, {"傾斜角"}},
              "Of the load from the vertical, degrees towards +x (0)"),
      numeric(&Load::eccentricity, {"eccentricity", Dimension::length, {"ecc", "偏心量"}},
              "Of the load along the width, m towards +x (0)"),
      numeric(&Load::eccentricity_length, {"eccentricity_length", Dimension::length},
              "Of the load along the length, m (0)")};
  return fields;
}

const std::vector<Field<Slope>>& slope_fields() {
  static const std::vector<Field<Slope>> fields{
      numeric(&Slope::angle, {"angle", Dimension::angle, {}, true}, "From the horizontal"),
      numeric(&Slope::height, {"height", Dimension::length, {}, true}, "From toe to crest"),
      numeric(&Slope::setback, {"setback", Dimension::length}, "From the footing's edge")};
  return fields;
}

}  // namespace slipline::input
