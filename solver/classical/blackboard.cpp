#include <utility>

#include <slipline/classical/blackboard.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::classical {
namespace {

Text number_of(const Formula& symbol) {
  if (symbol.unit == "°") return phrase("{:.4g}°", degrees(symbol.value));
  if (symbol.unit.empty()) return phrase("{:.6g}", symbol.value);
  return phrase("{:.6g}", Quantity{symbol.value + 0.0, symbol.unit});
}

}  // namespace

std::vector<std::string> Chalk::parts(Notation notation, Units units) const {
  std::vector<std::string> result;
  for (const Formula& side : sides) result.push_back(written(side, notation));
  if (!shown) return result;
  if (is_result) {
    const std::string numbers = written(with_numbers(sides.back(), units), notation);
    if (numbers != result.back()) result.push_back(numbers);
  }
  const std::string number = number_of(*shown).in(units);
  if (number == written(sides.back())) return result;
  const std::size_t gap = number.find(' ');
  result.push_back(written({Formula::Kind::number, number.substr(0, gap), 0}, notation));
  if (gap == std::string::npos) return result;
  std::string unit = number.substr(gap + 1);
  if (const std::size_t dot = unit.find("·");
      dot != std::string::npos && notation == Notation::latex)
    unit.replace(dot, std::string_view("·").size(), "\\,");
  result.back() += notation == Notation::text    ? ' ' + unit
                   : notation == Notation::latex ? "\\ \\mathrm{" + unit + '}'
                                                 : "<mtext>&#160;" + unit + "</mtext>";
  return result;
}

Text Chalk::sentence() const {
  if (sides.empty()) return words;
  Text text = words;
  for (std::size_t i = 0; i < sides.size(); ++i)
    text += (i == 0 ? " " : i == 1 ? ' ' + relation + ' ' : " = ") + written(sides[i]);
  return text + (shown ? " = " + number_of(*shown) : "") + ".";
}

void Blackboard::say(Text words) { lines.push_back({std::move(words)}); }

void Blackboard::relate(Text words, std::vector<Formula> sides) {
  lines.push_back({std::move(words), std::move(sides)});
}

void Blackboard::find(Text words, std::vector<Formula> sides) {
  relate(std::move(words), std::move(sides));
  lines.back().shown = lines.back().sides.front();
}

Formula Blackboard::define(Text words, std::string name, const Formula& formula, std::string unit) {
  Formula defined = symbol(std::move(name), formula.value, std::move(unit));
  find(std::move(words), {defined, formula});
  return defined;
}

void Blackboard::conclude(Text words, const char* relation, std::vector<Formula> sides) {
  if (symbolic.empty()) symbolic = written(sides.back());
  find(std::move(words), std::move(sides));
  lines.back().relation = relation;
  lines.back().is_result = true;
}

std::string Blackboard::statement() const {
  std::string text;
  for (const Chalk& line : lines) {
    if (!line.is_result) continue;
    text += fmt::format("{}{} {} {}", text.empty() ? "" : "; ", written(line.sides.front()),
                        line.relation, written(line.sides.back()));
  }
  return text;
}

SoilSymbols::SoilSymbols(const Setting& setting)
    : c(symbol("c", setting.c, "kPa")),
      phi(symbol("φ", radians(setting.phi), "°")),
      gamma(symbol("γ", setting.gamma, "kN/m³")),
      q(symbol("q", setting.surcharge, "kPa")) {}

Formula SoilSymbols::passive_ratio(Blackboard& board) const {
  return board.define(
      "A Mohr circle that touches the strength lines has σ_1 = K_p σ_3 + 2c√K_p, where", "K_p",
      (1 + sin(phi)) / (1 - sin(phi)));
}

}  // namespace slipline::classical
