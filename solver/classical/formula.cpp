#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include <fmt/core.h>

#include <slipline/classical/formula.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/display_units.hpp>

namespace slipline::classical {
namespace {

using Kind = Formula::Kind;

Formula call(const char* name, double value, const Formula& argument) {
  return {Kind::call, name, value, {argument}};
}

bool is_sum(const Formula& f) { return f.kind == Kind::sum || f.kind == Kind::difference; }
bool is_negative(const Formula& f) { return f.kind == Kind::number && f.value < 0; }
bool is_atom(const Formula& f) { return f.parts.empty() && !is_negative(f); }

bool is_tall(const Formula& f) {
  return f.kind == Kind::quotient || std::any_of(f.parts.begin(), f.parts.end(), is_tall);
}

const Formula& leftmost(const Formula& f) {
  return f.kind == Kind::product || f.kind == Kind::power ? leftmost(f.parts[0]) : f;
}
const Formula& rightmost(const Formula& f) {
  return f.kind == Kind::product ? rightmost(f.parts[1]) : f;
}

struct Writer {
  Notation notation;

  /// One pattern for each notation, in its order.
  template <class... Parts>
  [[nodiscard]] std::string as(const std::array<const char*, 3>& patterns,
                               const Parts&... parts) const {
    return fmt::format(fmt::runtime(patterns.at(static_cast<std::size_t>(notation))), parts...);
  }
  [[nodiscard]] bool is_flat() const { return notation == Notation::text; }

  [[nodiscard]] std::string letters(std::string_view name, const char* tag) const {
    std::string result;
    for (; !name.empty(); name.remove_prefix(first_letter(name).size())) {
      const std::string letter(first_letter(name));
      result += notation == Notation::latex ? latex_name(letter).value_or(letter) : letter;
    }
    return as({"{0}", "{0}", "<{1}>{0}</{1}>"}, result, tag);
  }

  [[nodiscard]] std::string atom(const Formula& f) const {
    if (f.name == "½") return as({"½", "\\tfrac{{1}}{{2}}", "<mn>½</mn>"});
    const std::size_t mark = f.name.find('_');
    std::string stem = letters(f.name.substr(0, mark), f.kind == Kind::number ? "mn" : "mi");
    if (mark == std::string::npos) return stem;
    return as({"{}_{}", "{}_{{{}}}", "<msub>{}{}</msub>"}, stem,
              letters(f.name.substr(mark + 1), "mi"));
  }

  [[nodiscard]] std::string bracketed(const Formula& f, bool is_needed) const {
    if (!is_needed) return (*this)(f);
    return as({"({0})", "\\left({0}\\right)",
               R"(<mrow><mo stretchy="{1}">(</mo>{0}<mo stretchy="{1}">)</mo></mrow>)"},
              (*this)(f), is_tall(f));
  }

  [[nodiscard]] std::string product(const Formula& a, const Formula& b) const {
    const auto needs_brackets = [&](const Formula& f) {
      return is_sum(f) || is_negative(f) || (is_flat() && f.kind == Kind::quotient);
    };
    const std::string first = bracketed(a, needs_brackets(a));
    const std::string second = bracketed(b, needs_brackets(b));
    const Formula& left = rightmost(a);
    const Formula& right = leftmost(b);
    if (right.kind == Kind::number || (left.kind == Kind::number && right.name == "e") ||
        (right.kind == Kind::quotient && !is_flat()))
      return as({"{} × {}", "{} \\times {}", "<mrow>{}<mo>×</mo>{}</mrow>"}, first, second);
    const bool is_apart = left.name.find('_') != std::string::npos || left.kind == Kind::call ||
                          left.kind == Kind::power || left.kind == Kind::root ||
                          right.kind == Kind::call || right.name.starts_with("Δ");
    if (!is_apart) return as({"{}{}", "{} {}", "<mrow>{}{}</mrow>"}, first, second);
    return as({"{} {}", "{}\\,{}", R"(<mrow>{}<mspace width="0.17em"/>{}</mrow>)"}, first, second);
  }

  [[nodiscard]] std::string function(const Formula& f, const std::string& name) const {
    const Formula& argument = f.parts[0];
    if (!is_atom(argument))
      return as({"{}{}", "{}{}", "<mrow>{}{}</mrow>"}, name, bracketed(argument, true));
    return as({"{} {}", "{} {}", R"(<mrow>{}<mspace width="0.17em"/>{}</mrow>)"}, name,
              (*this)(argument));
  }
  [[nodiscard]] std::string function_name(const Formula& f) const {
    return as({"{}", "\\{}", "<mi>{}</mi>"}, f.name);
  }

  [[nodiscard]] std::string power(const Formula& base, const Formula& exponent) const {
    const auto raised = [&](const std::string& text) {
      if (is_flat() && (exponent.name == "2" || exponent.name == "3"))
        return text + (exponent.name == "2" ? "²" : "³");
      return as({"{}^{}", "{}^{{{}}}", "<msup>{}{}</msup>"}, text,
                bracketed(exponent, is_flat() && !is_atom(exponent)));
    };
    if (base.kind == Kind::call) return function(base, raised(function_name(base)));
    return raised(bracketed(base, !is_atom(base)));
  }

  std::string operator()(const Formula& f) const {
    if (f.parts.empty()) return atom(f);
    const Formula& a = f.parts.front();
    const Formula& b = f.parts.back();
    switch (f.kind) {
      case Kind::sum:
        return as({"{} + {}", "{} + {}", "<mrow>{}<mo>+</mo>{}</mrow>"}, (*this)(a),
                  bracketed(b, is_negative(b)));
      case Kind::difference:
        return as({"{} − {}", "{} - {}", "<mrow>{}<mo>−</mo>{}</mrow>"}, (*this)(a),
                  bracketed(b, is_sum(b) || is_negative(b)));
      case Kind::product:
        return product(a, b);
      case Kind::quotient:
        return as({"{}/{}", "\\frac{{{}}}{{{}}}", "<mfrac>{}{}</mfrac>"},
                  bracketed(a, is_flat() && is_sum(a)),
                  bracketed(b, is_flat() && (is_sum(b) || b.kind == Kind::product ||
                                             b.kind == Kind::quotient)));
      case Kind::power:
        return power(a, b);
      case Kind::root:
        return as({"√{}", "\\sqrt{{{}}}", "<msqrt>{}</msqrt>"},
                  bracketed(a, is_flat() && !is_atom(a)));
      default:
        return function(f, function_name(f));
    }
  }
};

}  // namespace

Formula::Formula(double number)
    : Formula(Kind::number, number == 0.5 ? "½" : fmt::format("{:g}", number), number) {}

Formula::Formula(Kind given_kind, std::string given_name, double given_value,
                 std::vector<Formula> given_parts)
    : kind(given_kind),
      name(std::move(given_name)),
      value(given_value),
      parts(std::move(given_parts)) {}

Formula symbol(std::string name, double value, std::string unit) {
  Formula formula(Kind::symbol, std::move(name), value);
  formula.unit = std::move(unit);
  return formula;
}

Formula in_degrees(int angle) { return {Kind::number, fmt::format("{}°", angle), radians(angle)}; }
Formula pi_constant() { return {Kind::constant, "π", pi}; }

Formula operator+(const Formula& a, const Formula& b) {
  return {Kind::sum, "", a.value + b.value, {a, b}};
}
Formula operator-(const Formula& a, const Formula& b) {
  return {Kind::difference, "", a.value - b.value, {a, b}};
}
Formula operator*(const Formula& a, const Formula& b) {
  return {Kind::product, "", a.value * b.value, {a, b}};
}
Formula operator/(const Formula& a, const Formula& b) {
  return {Kind::quotient, "", a.value / b.value, {a, b}};
}
Formula pow(const Formula& base, const Formula& exponent) {
  return {Kind::power, "", std::pow(base.value, exponent.value), {base, exponent}};
}
Formula sqrt(const Formula& a) { return {Kind::root, "", std::sqrt(a.value), {a}}; }
Formula exp(const Formula& a) { return pow({Kind::constant, "e", std::numbers::e}, a); }
Formula sin(const Formula& a) { return call("sin", std::sin(a.value), a); }
Formula cos(const Formula& a) { return call("cos", std::cos(a.value), a); }
Formula tan(const Formula& a) { return call("tan", std::tan(a.value), a); }
Formula cot(const Formula& a) { return call("cot", 1 / std::tan(a.value), a); }

Formula with_numbers(const Formula& formula, Units units) {
  if (formula.kind == Kind::symbol) {
    const bool is_angle = formula.unit == "°";
    const double number =
        is_angle ? degrees(formula.value) : formula.value / shown(formula.unit, units).size;
    return {Kind::number, fmt::format("{:.6g}{}", number + 0.0, is_angle ? "°" : ""),
            formula.value};
  }
  Formula result = formula;
  for (Formula& part : result.parts) part = with_numbers(part, units);
  return result;
}

std::string written(const Formula& formula, Notation notation) { return Writer{notation}(formula); }

std::optional<std::string> latex_name(std::string_view letter) {
  static const std::map<std::string_view, const char*> names{
      {"α", "\\alpha "}, {"β", "\\beta "},   {"γ", "\\gamma "},  {"δ", "\\delta "},
      {"θ", "\\theta "}, {"π", "\\pi "},     {"ρ", "\\rho "},    {"σ", "\\sigma "},
      {"τ", "\\tau "},   {"φ", "\\varphi "}, {"ω", "\\omega "},  {"Δ", "\\Delta "},
      {"Σ", "\\Sigma "}, {"ℓ", "\\ell "},    {"°", "^\\circ "},  {"²", "^2"},
      {"³", "^3"},       {"′", "'"},         {"×", "\\times "},  {"·", "\\cdot "},
      {"−", "-"},        {"≤", "\\le "},     {"≥", "\\ge "},     {"≈", "\\approx "},
      {"∞", "\\infty "}, {"√", "\\surd "},   {"½", "\\tfrac12 "}};
  const auto found = names.find(letter);
  return found == names.end() ? std::nullopt : std::optional<std::string>(found->second);
}

std::string_view first_letter(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80)
    ++length;
  return text.substr(0, length);
}

}  // namespace slipline::classical
