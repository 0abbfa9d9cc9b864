#pragma once

// Words that hold their quantities as numbers, so that they can be written out in any units.

#include <string>
#include <variant>
#include <vector>

namespace slipline {

enum class Units { si, us };

struct Quantity {
  enum class Label {
    always,  ///< The unit follows the number.
    never,
    unless_si,
    alone,  ///< As unless_si, but without the number.
    name,   ///< Only the unit's name.
    once,   ///< Only the unit, in brackets, for numbers before it that SI leaves unlabelled.
  };
  /// The safe way to round a bound that is converted.
  enum class Rounding { nearest, down, up };

  double value = 0;
  std::string unit;  ///< The SI one, such as "kPa".
  Label label = Label::always;
  Rounding rounding = Rounding::nearest;
  std::string spelling{};  ///< Of the number in SI, where no pattern can give it.

  friend bool operator==(const Quantity&, const Quantity&) = default;
};

class Text {
 public:
  using Value = std::variant<double, long long, std::string, Quantity, std::vector<Text>>;

  Text() = default;
  /// Words without a quantity.
  Text(std::string words);
  Text(const char* words) : Text(std::string(words)) {}
  /// The pattern is one of {fmt}. A list of texts stands for them all in a row.
  Text(std::string pattern, std::vector<Value> values);

  /// A converted quantity gets as many digits as its pattern gives it in SI, and at least four.
  [[nodiscard]] std::string in(Units units) const;
  [[nodiscard]] bool empty() const { return in(Units::si).empty(); }

  friend Text operator+(const Text& first, const Text& second);
  Text& operator+=(const Text& more) { return *this = *this + more; }
  bool operator==(const Text& other) const { return in(Units::si) == other.in(Units::si); }

 private:
  std::string pattern_;
  std::vector<Value> values_;
};

std::vector<std::string> in_units(const std::vector<Text>& texts, Units units);

}  // namespace slipline
