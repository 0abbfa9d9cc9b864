#pragma once

// Which keys belong in a document as it stands. A form shows all that are there, and an edit takes
// out those that it makes meaningless, so no value that counts is ever out of sight.

#include <slipline/document/schema.hpp>

namespace slipline::document {

enum class Use {
  meaningless,
  kept,  ///< It counts if it is there, but a form does not offer it.
  offered,
};

Use use_of(const Document& document, const Path& path, const Key& key);

/// Whether the option is only for the check of a footing under its working load.
bool is_of_check(const std::string& option);

/// Whether it is an H or an M of the working load.
bool is_force_option(const std::string& option);
/// Whether the load is given as V, H and M, and not by its inclination and eccentricity.
bool has_forces(const Document& document);
bool has_code(const Document& document);

/// Of a document that holds only one command's flags: "/pile", "/earth_pressure" or "/audit".
/// Empty for a section.
Path own_table_of(const Document& document);

/// The key of the curve that this layer or region has; empty for c and φ.
std::string curve_in(const Document& document, const Path& soil);

/// "none" if there is no footing.
std::string shape_of(const Document& document);
/// Whether it is a cross-section, which alone may be drawn by coordinates.
bool is_plane(const Document& document);

/// The surface of level ground with no footing, where a case that had none would get one.
Json level_mark();
/// "level", "slope" or "drawn".
std::string surface_form(const Document& document);
/// "dry", "level" or "drawn".
std::string water_form(const Document& document);

}  // namespace slipline::document
