#pragma once

// Between the two ways of writing a working load: V with its inclination and eccentricity, or V, H
// and M.

#include <slipline/document/editor.hpp>

namespace slipline::document {

/// To "forces" or to "direction". The load stays the same, to six digits.
void set_load_form(Editor& editor, const std::string& form);

/// A drag of the load's arrow gives a direction, which this turns into H or M if those are in use.
void keep_load_form(Editor& editor);

}  // namespace slipline::document
