#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include <slipline/input/formulas/expression.hpp>
#include <slipline/input/formulas/tokens.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::input {
namespace {

using Kind = Token::Kind;
using Synonym = std::pair<std::string_view, std::string_view>;

// Longer spellings come before their beginnings.
constexpr auto signs = std::to_array<Synonym>(
    {{"**", "^"}, {"+", "+"},  {"-", "-"}, {"−", "-"},    {"–", "-"},     {"*", "*"}, {"×", "*"},
     {"·", "*"},  {"⋅", "*"},  {"∙", "*"}, {"cdot", "*"}, {"times", "*"}, {"/", "/"}, {"÷", "/"},
     {"^", "^"},  {"(", "("},  {"[", "("}, {"{", "("},    {"（", "("},    {")", ")"}, {"]", ")"},
     {"}", ")"},  {"）", ")"}, {",", ","}, {";", ","}});
constexpr auto raised_digits = std::to_array<Synonym>({{"⁰", "0"},
                                                       {"¹", "1"},
                                                       {"²", "2"},
                                                       {"³", "3"},
                                                       {"⁴", "4"},
                                                       {"⁵", "5"},
                                                       {"⁶", "6"},
                                                       {"⁷", "7"},
                                                       {"⁸", "8"},
                                                       {"⁹", "9"},
                                                       {"⁻", "-"}});
constexpr auto fractions = std::to_array<Synonym>(
    {{"½", "(1/2)"}, {"⅓", "(1/3)"}, {"⅔", "(2/3)"}, {"¼", "(1/4)"}, {"¾", "(3/4)"}});
// Spaces, the marks of an effective value and of degrees, and LaTeX's dressing.
constexpr auto silent = std::to_array<std::string_view>(
    {" ", "\t", "\n", "\r",     "\u00A0",  "\u2009", "\u202F", "\u3000", "'",  "′",     "’",
     "°", "º",  "$",  "\\left", "\\right", "\\,",    "\\;",    "\\!",    "\\", "math.", "np."});
constexpr auto other_functions = std::to_array<Synonym>({{"arcsin", "asin"},
                                                         {"arccos", "acos"},
                                                         {"arctan", "atan"},
                                                         {"tg", "tan"},
                                                         {"ctg", "cot"},
                                                         {"cotan", "cot"},
                                                         {"cosec", "csc"},
                                                         {"√", "sqrt"},
                                                         {"lg", "log10"},
                                                         {"log", "log"},
                                                         {"min", "min"},
                                                         {"max", "max"},
                                                         {"frac", "frac"},
                                                         {"dfrac", "frac"},
                                                         {"tfrac", "frac"},
                                                         {"radians", "rad"},
                                                         {"rad", "rad"},
                                                         {"pow", "pow"},
                                                         {"power", "pow"}});
constexpr auto constants =
    std::to_array<Synonym>({{"pi()", "pi"}, {"pi", "pi"}, {"π", "pi"}, {"e", "e"}});

bool is_digit(std::string_view text, std::size_t i) {
  return i < text.size() && text[i] >= '0' && text[i] <= '9';
}

bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
}

const Synonym* spelling_at(std::string_view text, const auto& spellings) {
  const auto found = std::find_if(spellings.begin(), spellings.end(),
                                  [&](const Synonym& one) { return text.starts_with(one.first); });
  return found == spellings.end() ? nullptr : &*found;
}

// How many bytes of the text spell the name, or 0. A subscript may be written in LaTeX's way. Only
// a name of one letter minds its case.
std::size_t length_as(std::string_view text, std::string_view name) {
  const std::string wanted = name.size() > 1 ? lowered(std::string(name)) : std::string(name);
  std::size_t i = 0;
  int braces = 0;
  for (std::size_t k = 0; k < wanted.size(); ++k) {
    if (wanted[k] == '_') continue;
    for (; k > 0 && i < text.size() &&
           std::string_view("_{\\").find(text[i]) != std::string_view::npos;
         ++i) {
      if (text[i] != '_' && text[i - 1] != '_' && text[i - 1] != '{') return 0;
      braces += text[i] == '{' ? 1 : 0;
    }
    if (i == text.size() || (name.size() > 1 ? lowered({text[i]})[0] : text[i]) != wanted[k])
      return 0;
    ++i;
  }
  for (; braces > 0 && i < text.size() && text[i] == '}'; --braces) ++i;
  return braces == 0 ? i : 0;
}

class Tokeniser {
 public:
  Tokeniser(const Entry& formula, const std::vector<Column>& variables) : formula_(formula) {
    for (const NamedFunction& function : expression_functions)
      names_.push_back({function.name, {Kind::function, function.name}});
    for (const auto& [spelt, text] : other_functions)
      names_.push_back({std::string(spelt), {Kind::function, std::string(text)}});
    for (const auto& [spelt, text] : constants)
      names_.push_back({std::string(spelt), {Kind::constant, std::string(text)}});
    for (const Column& variable : variables) {
      const Token token{Kind::variable, variable.key, 0, variable.dimension == Dimension::angle};
      names_.emplace_back(variable.key, token);
      for (const std::string& alias : variable.aliases) names_.emplace_back(alias, token);
    }
  }

  std::vector<Token> from(std::size_t start) {
    for (at_ = start; at_ < formula_.text.size();) {
      const std::string_view rest = std::string_view(formula_.text).substr(at_);
      const auto* const unsaid =
          std::find_if(silent.begin(), silent.end(),
                       [&](std::string_view one) { return rest.starts_with(one); });
      if (unsaid != silent.end()) {
        at_ += unsaid->size();
      } else if (is_digit(rest, 0) || (rest[0] == '.' && is_digit(rest, 1))) {
        take_number(rest);
      } else if (const Synonym* fraction = spelling_at(rest, fractions)) {
        add({Kind::number, std::string(fraction->second)}, fraction->first.size());
      } else if (const Synonym* digit = spelling_at(rest, raised_digits)) {
        if (tokens_.empty() || tokens_.back().kind != Kind::power) add({Kind::power}, 0);
        tokens_.back().text += digit->second;
        at_ += digit->first.size();
      } else if (const Synonym* sign = spelling_at(rest, signs)) {
        take_sign(*sign);
      } else {
        take_name(rest);
      }
    }
    add({}, 0);
    return tokens_;
  }

 private:
  void add(Token token, std::size_t length) {
    token.start = std::exchange(at_, at_ + length);
    tokens_.push_back(std::move(token));
  }

  void take_sign(const Synonym& sign) {
    if (sign.second == "(") {
      const std::string before = tokens_.empty() ? "" : tokens_.back().text;
      takes_list_.push_back(before == "min" || before == "max" || before == "pow");
    }
    if (sign.second == ")" && !takes_list_.empty()) takes_list_.pop_back();
    add({Kind::sign, std::string(sign.second)}, sign.first.size());
  }

  // A comma between digits is a decimal mark, unless it may part two arguments.
  void take_number(std::string_view rest) {
    std::size_t end = 0;
    const auto digits = [&] {
      while (is_digit(rest, end)) ++end;
    };
    digits();
    const bool in_list = !takes_list_.empty() && takes_list_.back();
    if (end < rest.size() &&
        (rest[end] == '.' || (rest[end] == ',' && !in_list && is_digit(rest, end + 1)))) {
      ++end;
      digits();
    }
    const std::size_t mantissa = end;
    if (end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E')) {
      end += rest[end + 1] == '-' || rest[end + 1] == '+' ? 2 : 1;
      if (!is_digit(rest, end)) end = mantissa;
      if (end > mantissa) digits();
    }
    std::string number(rest.substr(0, end));
    std::replace(number.begin(), number.end(), ',', '.');
    add({Kind::number, number}, end);
  }

  // The longest that fits. The rest of the word must then be names too.
  void take_name(std::string_view rest) {
    std::pair<std::size_t, const Token*> best{0, nullptr};
    for (const auto& [spelt, token] : names_) {
      if (const std::size_t length = length_as(rest, spelt); length > best.first)
        best = {length, &token};
    }
    if (best.second != nullptr) return add(*best.second, best.first);
    const std::string& text = formula_.text;
    std::size_t start = at_;
    std::size_t end = at_ + 1;
    while (is_letter(text[at_]) && start > 0 && is_letter(text[start - 1])) --start;
    while (end < text.size() &&
           (is_letter(text[at_]) ? is_letter(text[end])
                                 : (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U))
      ++end;
    const std::string word = text.substr(start, end - start);
    if (word == "=")
      point_at(formula_, start, "a formula has one =, after the name of what it gives");
    point_at(formula_, start,
             fmt::format("\"{}\" is not known{}", excerpt(word),
                         suggestion(word, names_of(names_, &Name::first))));
  }

  using Name = std::pair<std::string, Token>;

  const Entry& formula_;
  std::vector<Name> names_;
  std::vector<Token> tokens_;
  std::vector<bool> takes_list_;  // for each open bracket
  std::size_t at_ = 0;
};

}  // namespace

std::vector<Token> tokens_of(const Entry& formula, std::size_t start,
                             const std::vector<Column>& variables) {
  return Tokeniser(formula, variables).from(start);
}

void point_at(const Entry& formula, std::size_t start, std::string_view fault) {
  constexpr std::size_t lead = 40;
  const std::string& text = formula.text;
  std::size_t from = start > lead ? start - lead : 0;
  while ((static_cast<unsigned char>(text[from]) & 0xC0U) == 0x80U) ++from;
  const auto quoted = [](std::string_view part) { return part.empty() ? "" : excerpt(part); };
  throw InputError(fmt::format("{}: {}, at the mark in: {}{}▶{}", formula.field, fault,
                               from > 0 ? "…" : "", quoted(text.substr(from, start - from)),
                               quoted(text.substr(start))))
      .at(formula.path);
}

}  // namespace slipline::input
