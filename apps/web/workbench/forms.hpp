#pragma once

// How the keys of a document are set out. Every value that it holds has a control.

#include <string>
#include <vector>

#include <slipline/workbench/review.hpp>

namespace slipline::workbench {

/// "inspector" and "soils", each a list of controls.
Json section_forms(const Document& document, const Review& review, const std::string& tab);

/// "log" and "pile". `holes` are those of its log.
Json pile_forms(const Document& document, const std::vector<std::string>& holes);

}  // namespace slipline::workbench
