#pragma once

#include <string>

#include <slipline/document/schema.hpp>

namespace slipline::document {

/// What a key means, with its unit and, in brackets, its default. `table` is the name of the one
/// that holds it. Empty if nothing is said of it.
std::string help_of(const std::string& table, const Key& key);

}  // namespace slipline::document
