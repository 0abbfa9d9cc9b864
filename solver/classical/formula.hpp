#pragma once

// Algebra that knows its value, and can be written as text, LaTeX or MathML.

#include <optional>
#include <string>
#include <vector>

#include <slipline/model/text.hpp>

namespace slipline::classical {

struct Formula {
  enum class Kind {
    number,
    constant,
    symbol,
    sum,
    difference,
    product,
    quotient,
    power,
    root,
    call
  };

  Formula(double number);
  Formula(Kind given_kind, std::string given_name, double given_value,
          std::vector<Formula> given_parts = {});

  Kind kind;
  std::string name;  ///< As in "q_u", "45°" or "tan".
  double value;
  std::vector<Formula> parts;
  std::string unit;  ///< Of a symbol. The value of one in "°" is in radians.
};

Formula symbol(std::string name, double value, std::string unit = "");
Formula in_degrees(int angle);
Formula pi_constant();

Formula operator+(const Formula& a, const Formula& b);
Formula operator-(const Formula& a, const Formula& b);
Formula operator*(const Formula& a, const Formula& b);
Formula operator/(const Formula& a, const Formula& b);
Formula pow(const Formula& base, const Formula& exponent);
Formula sqrt(const Formula& a);
Formula exp(const Formula& a);
Formula sin(const Formula& a);
Formula cos(const Formula& a);
Formula tan(const Formula& a);
Formula cot(const Formula& a);

/// With a number in place of each symbol.
Formula with_numbers(const Formula& formula, Units units);

enum class Notation { text, latex, mathml };

std::string written(const Formula& formula, Notation notation = Notation::text);

/// What LaTeX calls a Greek letter or a sign in its mathematics; absent for anything else.
std::optional<std::string> latex_name(std::string_view letter);

/// The first character of UTF-8 text that is not empty.
std::string_view first_letter(std::string_view text);

}  // namespace slipline::classical
