#include <algorithm>

#include <slipline/document/relevance.hpp>
#include <slipline/model/actions.hpp>

namespace slipline::document {
namespace {

Use only_if(bool holds) { return holds ? Use::offered : Use::meaningless; }

Use use_in_layer(const Document& document, const Path& layer, const std::string& name) {
  const std::size_t index = index_of(layer);
  const bool is_last = index + 1 == document.count("/layer");
  if (name == "thickness") return only_if(!is_last && !document.has(layer + "/bottom"));
  if (name == "bottom") return is_last ? Use::meaningless : Use::kept;
  return only_if(name != "rigid" || (is_last && index > 0));
}

Use use_in_footing(const std::string& shape, const std::string& name) {
  if (name == "length") return only_if(shape == "rectangle");
  if (name == "apex") return only_if(shape == "cone");
  if (name.ends_with("_length")) return only_if(shape != "strip");
  return only_if(name != "x" || shape == "strip");
}

Use use_in_options(const Document& document, const std::string& name) {
  const bool has_footing = document.has("/footing");
  const bool is_coded = has_code(document);
  if ((is_of_check(name) || is_force_option(name)) && !has_footing) return Use::meaningless;
  if (is_force_option(name))
    return has_forces(document) ? use_in_footing(shape_of(document), name) : Use::kept;
  if (name == "load" && has_forces(document)) return Use::offered;
  if (name.starts_with("case") || name == "geosynthetic")
    return document.count("/layer") > 1 && !is_coded ? Use::offered : Use::kept;
  if (is_of_check(name) || name == "factor") {
    if (name == "factor" && has_footing) return Use::meaningless;
    return is_coded && name != "find" ? Use::kept : Use::offered;
  }
  if (name == "bracket") return is_coded && !is_plane(document) ? Use::kept : Use::meaningless;
  return Use::offered;
}

}  // namespace

bool is_of_check(const std::string& option) {
  return option == "load" || option == "find" || option == "geosynthetic" ||
         option.starts_with("safety") || option.starts_with("case");
}

bool is_force_option(const std::string& option) {
  return option.starts_with("horizontal") || option.starts_with("moment");
}

bool has_forces(const Document& document) {
  return std::ranges::any_of(force_parts, [&](const ForcePart& part) {
    return is_force_option(part.key) && document.has(Path("/options/") + part.key);
  });
}

bool has_code(const Document& document) {
  return document.has("/options/code") || document.has("/code");
}

Path own_table_of(const Document& document) {
  for (const char* table : {"/pile", "/earth_pressure", "/audit"}) {
    if (document.has(table)) return table;
  }
  return "";
}

std::string curve_in(const Document& document, const Path& soil) {
  for (const Part part : curve_parts) {
    if (document.has(soil + '/' + curve_table(part))) return curve_table(part);
  }
  return document.has(soil + "/strength_curve") ? "strength_curve" : "";
}

std::string shape_of(const Document& document) {
  if (!document.has("/footing")) return "none";
  return document.has("/footing/shape") ? document.text("/footing/shape") : "strip";
}

bool is_plane(const Document& document) {
  return shape_of(document) == "none" || shape_of(document) == "strip";
}

std::string surface_form(const Document& document) {
  if (document.has("/ground/slope")) return "slope";
  const bool is_mark = !document.has("/footing") && document.at("/ground/surface") == level_mark();
  return document.has("/ground/surface") && !is_mark ? "drawn" : "level";
}

std::string water_form(const Document& document) {
  if (document.has("/ground/water_table")) return "drawn";
  return document.has("/ground/water_depth") ? "level" : "dry";
}

Use use_of(const Document& document, const Path& path, const Key& key) {
  const Path table = parent(path);
  const std::string& name = key.name();
  if (key.is_of_soil && (document.is_on(table + "/rigid") || document.is_on(table + "/void")))
    return Use::meaningless;
  if (key.is_curve()) return Use::kept;
  if (name == "permeability") return document.is_on("/ground/seepage") ? Use::offered : Use::kept;
  if (name == "seepage")
    return is_plane(document) && water_form(document) != "dry" ? Use::offered : Use::kept;
  if (name == "dry") return only_if(document.is_on(table + "/void"));
  const bool is_of_line = name == "c" || name == "c_gradient" || name == "phi" ||
                          name == "dilation" || name.ends_with("_residual");
  if (key.is_of_soil && is_of_line && !curve_in(document, table).empty()) return Use::meaningless;
  if (const Field* field = key.field;
      field != nullptr && field->part != Part::footing &&
      (field->of_settlement || (field->of_section && !is_plane(document))))
    return Use::kept;
  if (parent(table) == "/layer") return use_in_layer(document, table, name);
  if (path == "/load" || path == "/action" || path == "/ground/slope/setback")
    return only_if(document.has("/footing"));
  if (name == "psi0") return only_if(document.text(table + "/kind") == "variable");
  if (name == "gamma_concrete") return only_if(document.has("/footing/thickness"));
  if (name == "cu_gradient") return only_if(document.has(table + "/cu"));
  if (table == "/load" && (document.count("/action") > 0 || has_forces(document))) return Use::kept;
  if (table == "/footing" || table == "/load" || parent(table) == "/action")
    return use_in_footing(shape_of(document), name);
  if (table == "/options") return use_in_options(document, name);
  // The choices of surface and water bring these in.
  if (table == "/ground" && (key.holds != Holds::value || name == "water_depth")) return Use::kept;
  return Use::offered;
}

Json level_mark() { return Json::array({Json::array({"0", "0"})}); }

}  // namespace slipline::document
