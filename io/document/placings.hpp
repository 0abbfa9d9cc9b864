#pragma once

#include <functional>
#include <vector>

#include <slipline/document/editor.hpp>

namespace slipline::document {

/// Writes a new item at one place.
using Placing = std::function<void(Document&)>;

/// Takes the first that breaks no rule and does not fail the ground at once, or else the least bad.
void take_best(Editor& editor, const std::vector<Placing>& placings);

/// The path of an item that is added to a list.
Path next_in(const Document& document, const Path& list);

}  // namespace slipline::document
