#pragma once

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

#include <slipline/model/text.hpp>

namespace slipline {

using Json = nlohmann::ordered_json;

/// JSON is always in SI, and what is read from it is plain words.
inline void to_json(Json& json, const Text& text) { json = text.in(Units::si); }
inline void from_json(const Json& json, Text& text) { text = json.get<std::string>(); }

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json(nullptr);
}

/// Throws a Json::exception for bad syntax, and an InputError for nesting that would overflow the
/// stack.
Json parse_json(const std::string& text);

/// Indented, with a final line feed.
std::string json_text(const Json& json);

/// The object's value as a CSV cell; empty if it is null or absent.
std::string cell_text(const Json& object, const std::string& key);

}  // namespace slipline
