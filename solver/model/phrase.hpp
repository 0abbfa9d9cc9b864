#pragma once

// Makes a Text as fmt::format makes a string: phrase("a fall of {:.3g}", metres(fall)).

#include <string_view>
#include <type_traits>

#include <fmt/core.h>

#include <slipline/mesh/point.hpp>
#include <slipline/model/text.hpp>

namespace slipline {

inline Quantity metres(double value) { return {value, "m"}; }
inline Quantity kilopascals(double value) { return {value, "kPa"}; }
inline Quantity kilonewtons(double value) { return {value, "kN"}; }
inline Quantity kilonewtons_per_metre(double value) { return {value, "kN/m"}; }
inline Quantity unit_weight(double value) { return {value, "kN/m³"}; }
/// Of a length that is given in metres.
inline Quantity in_millimetres(double length) { return {1e3 * length, "mm"}; }
inline Quantity unit_name(const std::string& unit) { return {0, unit, Quantity::Label::name}; }
/// An x or a y, which in SI is given without its unit.
inline Quantity coordinate(double value) { return {value, "m", Quantity::Label::unless_si}; }
/// Without its unit, which follows a later number.
inline Quantity unlabelled(Quantity quantity) {
  quantity.label = Quantity::Label::never;
  return quantity;
}
inline Quantity at_least(Quantity quantity) {
  quantity.rounding = Quantity::Rounding::down;
  return quantity;
}
inline Quantity at_most(Quantity quantity) {
  quantity.rounding = Quantity::Rounding::up;
  return quantity;
}

/// The parts that are not empty, with the separator between them.
Text joined(const std::vector<Text>& parts, const Text& separator);

/// With its number written so in SI, and to as many digits in other units.
Text spelt(Quantity quantity, std::string in_si);

/// The heading of a column: "depth (m)", or "depth (ft)".
Text with_unit(const Text& label, const std::string& unit);

/// "(3, 4)", or "(9.843, 13.12) ft".
Text place_text(Point point);

/// What the compiler checks a pattern against.
template <class Value>
using WrittenAs =
    std::conditional_t<std::is_same_v<Value, Quantity> || std::is_floating_point_v<Value>, double,
                       std::conditional_t<std::is_integral_v<Value>, long long, std::string_view>>;

template <class Value>
Text::Value text_value(const Value& value) {
  if constexpr (std::is_same_v<Value, Quantity>) {
    return value;
  } else if constexpr (std::is_same_v<Value, Text>) {
    return std::vector{value};
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return static_cast<WrittenAs<Value>>(value);
  } else {
    return std::string(value);
  }
}

template <class... Values>
Text phrase(fmt::format_string<WrittenAs<Values>...> pattern, const Values&... values) {
#if FMT_VERSION >= 100000
  const fmt::string_view view = pattern.get();
#else
  const fmt::string_view view = pattern;
#endif
  return {std::string(view.data(), view.size()), {text_value(values)...}};
}

}  // namespace slipline
