#include <array>
#include <cmath>

#include <fmt/core.h>

#include <slipline/input/names.hpp>
#include <slipline/input/problem_fields.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::input {
namespace {

template <class Part, class Value>
Field<Part> numeric(Value Part::*member, const Column& column, const std::string& help) {
  return {column, help, [member, dimension = column.dimension](Part& part, const Entry& entry) {
            part.*member = entry.quantity(dimension);
          }};
}

void set_shape(Footing& footing, const Entry& entry) {
  constexpr std::array shapes{Shape::strip, Shape::circle, Shape::square, Shape::rectangle};
  footing.shape =
      shapes.at(entry.choice(names_of(shapes, [](Shape shape) { return name(shape); })));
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

void add_soil_slips(const Soil& soil, std::vector<std::string>& slips) {
  if (soil.phi > 0.05 && soil.phi < 1) {
    slips.push_back(
        fmt::format("phi = {0:g} is read as degrees; for radians ({1:.1f}°) write {0:g}rad",
                    soil.phi, degrees(soil.phi)));
  }
  for (const double gamma : {soil.gamma, soil.gamma_sat.value_or(0)}) {
    // 1 and 2 are common in normalised problems.
    const bool like_density = gamma > 1.1 && gamma < 2.5 && gamma != 2;
    if (gamma <= 50 && !like_density) continue;
    const char* unit = like_density   ? "t/m3"
                       : gamma < 500  ? "pcf"
                       : gamma < 5000 ? "kg/m3"
                                      : "N/m3";
    slips.push_back(fmt::format(
        "unit weight {0:g} is read as kN/m³, where soil is near 18; for {1} write {0:g}{1}", gamma,
        unit));
  }
  if (soil.c >= 5000) {
    slips.push_back(fmt::format(
        "c = {0:g} is read as kPa, a rock's strength; for pascals write {0:g}Pa", soil.c));
  }
}

}  // namespace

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
      numeric(&Ground::water_depth, {"water_depth", Dimension::length, {"water table", "地下水位"}},
              "Depth of the water table below the surface, m (dry)")};
  return fields;
}

const std::vector<Field<Footing>>& footing_fields() {
  static const std::vector<Field<Footing>> fields{
      {{"shape", Dimension::text, {"形状"}},
       "strip, circle, square or rectangle (strip)",
       set_shape},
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
      numeric(&Load::eccentricity, {"eccentricity", Dimension::length, {"偏心量"}},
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

std::vector<std::string> likely_unit_slips(const Problem& problem) {
  std::vector<std::string> slips;
  for (const Layer& layer : problem.ground.layers) add_soil_slips(layer.soil, slips);
  if (problem.footing && problem.footing->width >= 300) {
    slips.push_back(fmt::format("width = {0:g} is read as metres; for millimetres write {0:g}mm",
                                problem.footing->width));
  }
  return slips;
}

}  // namespace slipline::input
