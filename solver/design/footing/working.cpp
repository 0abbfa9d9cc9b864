#include <slipline/footing/working.hpp>

namespace slipline::footing {
namespace {

constexpr int exact_digits = 6;

template <class Spell>
std::string expanded(std::string_view formula, std::string_view times, const Spell& spell) {
  constexpr std::string_view dot = " · ";
  std::string text;
  while (!formula.empty()) {
    std::size_t used = 1;
    if (formula.starts_with(dot)) {
      text += times;
      used = dot.size();
    } else if (formula.front() == '{') {
      used = formula.find('}') + 1;
      text += spell(std::string(formula.substr(1, used - 2)));
    } else {
      text += formula.front();
    }
    formula.remove_prefix(used);
  }
  return text;
}

}  // namespace

Working Working::aside(const std::string& name) const {
  Working other;
  if (sheet_ != nullptr) other = Working(*sheet_, digits_);
  other.prefix_ = prefix_ + name + ". ";
  return other;
}

std::string Working::number(double value, std::string_view unit) const {
  if (sheet_ == nullptr) return "";
  value /= shown(unit, sheet_->units).size;
  const std::string whole = design::figure(value, exact_digits);
  return (whole == design::figure(value, 12) ? whole : design::figure(value, digits_)) +
         (unit == "°" ? "°" : "");
}

void Working::know(std::string_view symbol, double value, std::string_view unit) {
  if (sheet_ == nullptr) return;
  const std::string text = number(value, unit);
  numbers_[std::string(symbol)] = value < 0 ? "(" + text + ")" : text;
}

double Working::let(std::string_view name, std::string_view symbol, std::string_view formula,
                    double value, std::string_view unit) {
  if (sheet_ == nullptr) return value;
  const std::string result = number(value, unit);
  design::Sheet::Line line{std::string(name), std::string(symbol), "", result,
                           unit == "°" ? "" : shown(unit, sheet_->units).name};
  if (!formula.empty()) {
    line.formula += " = " + expanded(formula, " ", [](const std::string& known) { return known; });
    const std::string numbers =
        expanded(formula, " × ", [&](const std::string& known) { return numbers_.at(known); });
    if (numbers != result && numbers != formula) line.numbers = numbers;
  }
  sheet_->line(line);
  know(symbol, value, unit);
  return value;
}

double Working::factor(std::string_view symbol, std::string_view formula, double value) {
  const char* name = symbol.ends_with("_c")   ? "For cohesion"
                     : symbol.ends_with("_q") ? "For surcharge"
                                              : "For weight";
  return let(name, symbol, formula, value);
}

void Working::section(std::string_view heading) {
  if (sheet_ != nullptr) sheet_->section(prefix_ + std::string(heading));
}

void Working::table(design::Sheet::Table table) {
  if (sheet_ != nullptr) sheet_->table(std::move(table));
}

void Working::note(Text text) {
  if (sheet_ != nullptr) notes_.push_back(std::move(text));
}

}  // namespace slipline::footing
