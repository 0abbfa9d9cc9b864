#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/design/sheet.hpp>

namespace slipline::footing {

/// Writes a calculation down as it is done, or does nothing if it has no sheet.
///
/// A formula names earlier symbols in braces and multiplies with " · ": "1 + 0.2 · {K_p}" is shown
/// as "1 + 0.2 K_p = 1 + 0.2 × 3". Values and units are given in SI, and written
/// in the sheet's units.
class Working {
 public:
  Working() = default;
  /// A value that six digits hold exactly is shown whole, and any other to `digits`.
  explicit Working(design::Sheet& sheet, int digits = 4) : sheet_(&sheet), digits_(digits) {}

  /// For a calculation with symbols of its own, whose headings start with this name.
  [[nodiscard]] Working aside(const std::string& name) const;

  /// Names a value for later formulas, without a line.
  void know(std::string_view symbol, double value, std::string_view unit = "");
  /// Adds a line and returns the value. An empty formula marks a given value.
  double let(std::string_view name, std::string_view symbol, std::string_view formula, double value,
             std::string_view unit = "");
  /// A shape, depth, inclination or ground factor, named after its symbol.
  double factor(std::string_view symbol, std::string_view formula, double value);
  void section(std::string_view heading);
  void table(design::Sheet::Table table);
  /// Something the reader must know about this result.
  void note(Text text);

  /// As a formula shows it, without its unit.
  [[nodiscard]] std::string number(double value, std::string_view unit) const;
  [[nodiscard]] bool knows(const std::string& symbol) const { return numbers_.contains(symbol); }
  [[nodiscard]] const std::vector<Text>& notes() const { return notes_; }

 private:
  design::Sheet* sheet_ = nullptr;
  int digits_ = 4;
  std::string prefix_;
  std::map<std::string, std::string> numbers_;
  std::vector<Text> notes_;
};

}  // namespace slipline::footing
