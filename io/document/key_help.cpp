#include <map>

#include <slipline/document/key_help.hpp>

namespace slipline::document {

std::string help_of(const std::string& table, const Key& key) {
  // By table and key, or by the key alone where it means the same in every table.
  static const std::map<std::string, const char*> helps{
      {"name", "Shown in results"},
      {"permeability", "Level and upright, or one for both, m/s"},
      {"strength_curve", "Points of σ and τ, kPa, in place of c and phi"},
      {"roughness", "Share of the soil's strength on its faces (1)"},
      {"bonded", "true lets its contact take tension (false)"},
      {"dead", "true leaves this load out of the load factor (false)"},
      {"outline", "Points round it"},
      {"ground/surface", "Points from left to right; a step repeats x (level)"},
      {"ground/water_table", "Points from left to right; above the surface it is open water"},
      {"layer/bottom", "Points from left to right, in place of a thickness"},
      {"action/kind", "permanent or variable"},
      {"action/load", "Downwards, kN or kN/m (0)"},
      {"action/horizontal", "Towards +x, kN or kN/m (0)"},
      {"action/horizontal_length", "Along the length, kN (0)"},
      {"action/moment", "About the centre of the base, kNm or kNm/m (0)"},
      {"action/moment_length", "Along the length, kNm (0)"},
      {"action/height", "Of the horizontal forces above the base, m (0)"},
      {"action/psi0", "Share that acts while another variable action leads (1)"},
      {"region/void", "true makes it a hole"},
      {"region/dry", "true keeps water out of a void"},
      {"region/rigid", "true makes it bedrock"},
      {"body/gamma", "Unit weight, kN/m³ (0)"},
      {"body/force", "[x, y], kN/m"},
      {"body/at", "Where the force acts, or else the restraints (the centroid)"},
      {"body/friction", "On bedrock and other bodies, degrees (0)"},
      {"body/fixed", "A list of any of x, y and rotation"},
      {"pressure/value", "Downwards, kPa"},
      {"pressure/from", "Its least x, m (no end)"},
      {"pressure/to", "Its greatest x, m (no end)"},
      {"line_load/at", "[x, y] on the surface, a wall or a body"},
      {"line_load/force", "[x, y], kN/m"},
      {"line_load/width", "Of the plate that spreads it on soil, m (1)"},
      {"drain/line", "Points along it"},
      {"crack/depth", "Below the surface, m"},
      {"crack/water", "Share of its depth that is flooded (0)"},
      {"crack/from", "Least x at which it may open, m (behind a crest)"},
      {"crack/to", "Greatest such x, m"},
      {"wall/line", "Its top and its toe"},
      {"wall/moment", "At which it hinges, kNm/m (unlimited)"},
      {"wall/weight", "Of each square metre, kPa (0)"},
      {"sheet/line", "Its two ends"},
      {"sheet/strength", "In tension, kN/m"},
      {"nail/line", "Its head, then its tail"},
      {"nail/strength", "In tension, kN each"},
      {"nail/pullout", "kN for each bonded metre"},
      {"nail/spacing", "Within the row, m (1)"},
      {"nail/free_length", "Not bonded, from the head, m (0)"},
      {"nail/head", "What the head holds, kN (its strength on a wall or a body, and 0 on soil)"},
      {"prop/at", "[x, y] on a wall or a body"},
      {"prop/angle", "Of its axis, degrees anticlockwise from +x (0)"},
      {"prop/strength", "kN/m (unlimited)"},
      {"source", "Where the factors come from"},
      {"permanent", "Multiplies a permanent action that harms"},
      {"permanent_favourable", "Multiplies one that helps"},
      {"variable", "Multiplies a variable action"},
      {"friction", "Divides tan φ, or a curved strength"},
      {"cohesion", "Divides drained c"},
      {"undrained", "Divides cu"},
      {"bearing", "Divides the resistance in bearing"},
      {"sliding", "Divides the resistance to sliding"},
      {"stability", "Divides the resistance of a section"},
      {"ground_permanent", "For the ground and pressures on it (permanent)"},
      {"ground_permanent_favourable", "Likewise (permanent_favourable)"},
      {"ground_variable", "Likewise (variable)"},
      {"stability_on_effects", "true factors a section's effects, and not its actions (false)"}};
  if (const auto own = helps.find(table + '/' + key.name()); own != helps.end()) return own->second;
  if (key.field != nullptr && (key.name() == key.field->key || !helps.contains(key.name())))
    return key.field->help;
  return helps.contains(key.name()) ? helps.at(key.name()) : "";
}

}  // namespace slipline::document
