#include <type_traits>

#include <slipline/model/fields.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>

namespace slipline {
namespace {

// Far above any real value, and low enough that no product of inputs overflows.
constexpr double largest_value = 1e30;
constexpr double smallest_size = 1e-30;

template <class Owner>
Owner& present(std::optional<Owner>& part) {
  return part ? *part : part.emplace();
}

template <class Owner>
std::pair<Part, Owner*> owner(Problem& problem, std::size_t layer) {
  if constexpr (std::is_same_v<Owner, Soil>)
    return {Part::soil, &problem.ground.layers[layer].soil};
  if constexpr (std::is_same_v<Owner, Layer>) return {Part::layer, &problem.ground.layers[layer]};
  if constexpr (std::is_same_v<Owner, HoekBrown>)
    return {Part::hoek_brown, &present(problem.ground.layers[layer].soil.hoek_brown)};
  if constexpr (std::is_same_v<Owner, PowerLaw>)
    return {Part::power_law, &present(problem.ground.layers[layer].soil.power_law)};
  if constexpr (std::is_same_v<Owner, Bolton>)
    return {Part::bolton, &present(problem.ground.layers[layer].soil.bolton)};
  if constexpr (std::is_same_v<Owner, Ground>) return {Part::ground, &problem.ground};
  if constexpr (std::is_same_v<Owner, Footing>) return {Part::footing, &present(problem.footing)};
  if constexpr (std::is_same_v<Owner, Load>) return {Part::load, &problem.load};
  if constexpr (std::is_same_v<Owner, Slope>) return {Part::slope, &present(problem.ground.slope)};
}

using Names = std::vector<std::string>;
using Words = std::vector<std::pair<std::string, double>>;

template <class Owner, class Value>
Field field(Value Owner::*member, const char* key, const Look& look, Dimension dimension,
            Range range, const char* help, const Names& aliases = {}, const Words& words = {}) {
  Problem any;
  const auto slot = [member](Problem& problem, std::size_t layer) -> Field::Slot {
    return &(owner<Owner>(problem, layer).second->*member);
  };
  return {owner<Owner>(any, 0).first, slot, key, look, dimension, range, help, aliases, words};
}

Field required(Field field) {
  field.required = true;
  return field;
}

Field gradient(Field field) {
  field.is_gradient = true;
  return field;
}

Field of_section(Field field) {
  field.of_section = true;
  return field;
}

Field of_settlement(Field field) {
  field.of_settlement = true;
  return field;
}

Field of_design(Field field) {
  field.of_design = true;
  return field;
}

constexpr Range any{};
constexpr Range amount{Range::Kind::amount};
constexpr Range size{Range::Kind::size};
constexpr Range within(double low, double high) { return {Range::Kind::within, low, high}; }

std::vector<Field> table() {
  using enum Dimension;
  const Words roughness{{"rough", 1}, {"smooth", 0}};
  const Look shapes = choice_look("Shape", {{"strip", "Strip"},
                                            {"circle", "Circle"},
                                            {"cone", "Cone"},
                                            {"square", "Square"},
                                            {"rectangle", "Rectangle"}});
  return {
      field(&Soil::c, "c", usual_look("c", "0"), stress, amount, "Cohesion, kPa (0)",
            {"cohesion", "c'", "粘着力"}),
      field(&Soil::c_gradient, "c_gradient", usual_look("c rise", "0"), unit_weight, amount,
            "Rise of cohesion with depth, kPa/m (0)", {"粘着力の増加率"}),
      field(&Soil::phi, "phi", usual_look("φ", "0"), angle, within(0, 60),
            "Friction angle, 0° to 60° (0)",
            {"φ", "φ'", "phi'", "friction angle", "内部摩擦角", "せん断抵抗角"}),
      field(&Soil::gamma, "gamma", usual_look("γ", "0"), unit_weight, amount,
            "Unit weight, kN/m³ (0)", {"γ", "unit weight", "単位体積重量"}),
      field(&Soil::gamma_sat, "gamma_sat", usual_look("γ sat", "= γ"), unit_weight, amount,
            "Unit weight below the water table, kN/m³ (gamma)", {"γsat", "飽和単位体積重量"}),
      field(&Soil::dilation, "dilation", {"Dilation ψ", "= φ"}, angle, any,
            "Dilation angle, 0° to phi (phi)",
            {"ψ", "psi", "dilation angle", "ダイレイタンシー角"}),
      of_section(field(&Soil::ru, "ru", {"Pore pressure ratio", "none"}, number, within(0, 1),
                       "Pore pressure over the weight above, for bounds (from the water table)",
                       {"pore pressure ratio"})),
      of_section(field(&Soil::tension, "tension", {"Takes tension"}, text, any,
                       "false cuts off tension, for bounds (true)")),
      of_settlement(field(&Soil::young, "young", {"Young's modulus"}, stress, amount,
                          "Young's modulus, kPa",
                          {"Young's modulus", "modulus", "ヤング率", "変形係数"})),
      of_settlement(field(&Soil::poisson, "poisson", {"Poisson's ratio", "0.3"}, number,
                          within(0, 0.499), "Poisson's ratio, up to 0.499 (0.3)",
                          {"ν", "Poisson's ratio", "ポアソン比"})),
      of_settlement(field(&Soil::k0, "k0", {"K₀"}, number, within(0, 100),
                          "Horizontal over vertical effective stress at rest (1 − sin phi)",
                          {"静止土圧係数"})),
      of_settlement(field(&Soil::phi_residual, "phi_residual", {"Residual φ", "= φ"}, angle, any,
                          "Friction angle after softening (phi)")),
      of_settlement(field(&Soil::c_residual, "c_residual", {"Residual c", "= c"}, stress, amount,
                          "Cohesion after softening, kPa (c)")),
      of_settlement(field(&Soil::softening_slip, "softening_slip", {"Softening slip"}, length, size,
                          "Slip across a shear band over which strength falls to residual, m")),
      of_design(field(&Soil::cu, "cu", {"Undrained cu", "none"}, stress, amount,
                      "Undrained strength beside c and phi, kPa; --code checks both", {"su"})),
      of_design(field(&Soil::cu_gradient, "cu_gradient", {"cu rise", "0"}, unit_weight, amount,
                      "Rise of cu with depth, kPa/m (0)")),
      field(&Layer::thickness, "thickness", usual_look("Thickness"), length, size,
            "Of every layer but the last, m", {"層厚"}),
      field(&Layer::rigid, "rigid", usual_look("Bedrock"), text, any, "Bedrock (false)"),
      field(&Ground::surcharge, "surcharge", usual_look("Surcharge", "0"), stress, amount,
            "Pressure on the ground beside the footing, kPa (0)", {"q", "上載圧", "上載荷重"}),
      field(&Ground::water_depth, "water_depth", usual_look("Water depth"), length, amount,
            "Depth of the water table below the surface, m (dry)",
            {"water table", "water table depth", "groundwater depth", "depth to water", "zw", "Dw",
             "地下水位"}),
      of_section(field(&Ground::kh, "kh", {"Earthquake kh", "0"}, number, within(-2, 2),
                       "Seismic inertia over weight, towards +x (0)", {"水平震度"})),
      of_section(field(&Ground::kv, "kv", {"Earthquake kv", "0"}, number, within(-0.9, 2),
                       "The same downwards (0)", {"鉛直震度"})),
      of_section(field(&Ground::seepage, "seepage", {"Solve the seepage"}, text, any,
                       "true solves the flow between the water's levels, for bounds (false)")),
      field(&Footing::shape, "shape", shapes, text, any, "Each command says which it takes",
            {"形状"}),
      field(&Footing::width, "width", usual_look("Width", "1"), length, size,
            "Width, or a circle's diameter, m (1)", {"B", "diameter", "幅", "基礎幅"}),
      field(&Footing::length, "length", usual_look("Length"), length, size,
            "A rectangle's length, m", {"L", "長さ"}),
      field(&Footing::depth, "depth", usual_look("Depth", "0"), length, amount,
            "Depth of the base below the surface, m (0)", {"Df", "embedment", "根入れ深さ"}),
      field(&Footing::roughness, "base", {"Base roughness", "rough"}, number, within(0, 1),
            "rough, smooth or a ratio from 0 to 1 (rough)", {"roughness", "底面"}, roughness),
      field(&Footing::apex, "apex", usual_look("Apex angle"), angle, within(0, 180),
            "A cone's full angle at its tip, up to 180°", {"apex angle", "cone angle", "先端角"}),
      field(&Footing::wall_roughness, "walls", {"Side roughness", "smooth"}, number, within(0, 1),
            "Sides of an embedded footing: smooth, rough or a ratio (smooth)",
            {"wall roughness", "側面"}, roughness),
      of_section(field(&Footing::x, "x", usual_look("Centre at x", "0"), length, within(-1e8, 1e8),
                       "Of its centre, m (0)")),
      of_design(field(&Footing::thickness, "thickness", {"Thickness", "no weight"}, length, size,
                      "Of the footing, m. Its weight and its backfill's are then added")),
      of_design(field(&Footing::gamma_concrete, "gamma_concrete", {"Its unit weight", "25"},
                      unit_weight, amount, "Unit weight of the footing, kN/m³ (25)")),
      field(&Load::inclination, "inclination", usual_look("Inclination", "0"), angle, any,
            "Of the load from the vertical, degrees towards +x (0)", {"傾斜角"}),
      field(&Load::eccentricity, "eccentricity", usual_look("Eccentricity", "0"), length, any,
            "Of the load along the width, m towards +x (0)", {"ecc", "偏心量"}),
      field(&Load::eccentricity_length, "eccentricity_length", usual_look("Along the length", "0"),
            length, any, "Of the load along the length, m (0)"),
      of_design(field(&Load::inclination_length, "inclination_length",
                      {"Inclination along the length", "0"}, angle, any,
                      "Of the load along the length, degrees (0)")),
      gradient(required(field(&Slope::angle, "angle", usual_look("Slope angle", "or 1:2"), angle,
                              within(0, 90), "From the horizontal, or a ratio such as 1V:2H"))),
      required(field(&Slope::height, "height", usual_look("Slope height"), length, size,
                     "From toe to crest")),
      field(&Slope::setback, "setback", usual_look("Setback", "0"), length, amount,
            "From the footing's edge"),
      required(field(&HoekBrown::ucs, "ucs", usual_look("Intact strength"), stress, amount,
                     "Hoek-Brown: uniaxial compressive strength of the intact rock, kPa",
                     {"σci", "sigma_ci"})),
      required(field(&HoekBrown::gsi, "gsi", usual_look("GSI"), number, within(0, 100),
                     "Hoek-Brown: geological strength index, 0 to 100")),
      required(field(&HoekBrown::mi, "mi", usual_look("m i"), number, within(0.1, 100),
                     "Hoek-Brown: the intact rock's constant")),
      field(&HoekBrown::disturbance, "disturbance", usual_look("Disturbance", "0"), number,
            within(0, 1), "Hoek-Brown: damage by blasting, 0 to 1 (0)"),
      required(field(&Bolton::phi_critical, "phi_critical", usual_look("Critical φ"), angle,
                     within(15, 40),
                     "Bolton's sand: friction angle at the critical state, 15° to 40°")),
      required(field(&Bolton::relative_density, "relative_density", usual_look("Relative density"),
                     number, within(0, 1), "Bolton's sand: 0 to 1, or a percentage")),
      required(field(&PowerLaw::a, "a", usual_look("a"), number, amount,
                     "Of τ = a (σ + shift)^b, with both stresses in kPa")),
      required(
          field(&PowerLaw::b, "b", usual_look("b"), number, within(0.1, 1), "The power, 0.1 to 1")),
      field(&PowerLaw::shift, "shift", usual_look("Shift", "0"), stress, amount,
            "The strength in tension, kPa (0)")};
}

}  // namespace

void require_range(const Field& field, double value) {
  const std::string& name = field.key;
  switch (field.range.kind) {
    case Range::Kind::finite:
      return require_finite(name, value);
    case Range::Kind::amount:
      require_non_negative(name, value);
      if (value > largest_value) throw InputError(name, value, "must be at most 1e30");
      return;
    case Range::Kind::size:
      require_positive(name, value);
      return require_within(name, value, smallest_size, largest_value, " m");
    case Range::Kind::within:
      return require_within(name, value, field.range.low, field.range.high,
                            field.dimension == Dimension::angle ? "°" : "");
  }
}

Field::Value Field::value(const Problem& problem, std::size_t layer) const {
  const bool needs_footing = part == Part::footing || part == Part::load;
  if ((needs_footing && !problem.footing) || (part == Part::slope && !problem.ground.slope))
    return {};
  if (curve_table(part) != nullptr) {
    const Soil& soil = problem.ground.layers[layer].soil;
    if (!(part == Part::hoek_brown ? soil.hoek_brown.has_value()
          : part == Part::bolton   ? soil.bolton.has_value()
                                   : soil.power_law.has_value()))
      return {};
  }
  // The part is there, so the slot changes nothing.
  return std::visit(
      []<class Type>(const Type* found) -> Value {
        if constexpr (std::is_same_v<Type, std::optional<double>>) {
          return *found ? Value(**found) : Value();
        } else {
          return *found;
        }
      },
      slot(const_cast<Problem&>(problem), layer));
}

const std::vector<Field>& problem_fields() {
  static const std::vector<Field> fields = table();
  return fields;
}

const Field* find_field(const std::string& key) {
  const Field* found = nullptr;
  for (const Field& one : problem_fields()) {
    if (one.key == key && (found == nullptr || one.is_flag())) found = &one;
  }
  return found;
}

std::string name_of_key(const std::string& key) {
  const Field* field = find_field(key);
  const bool has_label = field != nullptr && !field->look.label.empty();
  return has_label ? worded(key.c_str(), field->look.label.c_str()) : key;
}

const char* curve_table(Part part) {
  return part == Part::hoek_brown  ? "hoek_brown"
         : part == Part::power_law ? "power_law"
         : part == Part::bolton    ? "bolton"
                                   : nullptr;
}

std::string path_of(Part part, std::size_t layer) {
  switch (part) {
    case Part::ground:
      return "/ground";
    case Part::footing:
      return "/footing";
    case Part::load:
      return "/load";
    case Part::slope:
      return "/ground/slope";
    default:
      return "/layer/" + std::to_string(layer);
  }
}

void require_ranges(const Problem& problem, Part part, std::size_t layer) {
  for (const Field& one : problem_fields()) {
    if (one.part != part) continue;
    const Field::Value value = one.value(problem, layer);
    if (const double* number = std::get_if<double>(&value)) require_range(one, *number);
  }
}

}  // namespace slipline
