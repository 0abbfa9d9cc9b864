#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/classical/closed_forms.hpp>
#include <slipline/cli/commands/factors/factor_table.hpp>
#include <slipline/input/csv.hpp>
#include <slipline/viz/number_text.hpp>
#include <slipline/viz/report.hpp>

namespace slipline::cli {
namespace {

using design::Sheet;
using Value = std::optional<double>;

constexpr const char* dash = "–";

// Relative, unless both are 0. A value above an exact 0 has no finite error.
Value relative_error(const Value& value, const Value& exact) {
  if (!value || !exact || (*exact == 0 && *value != 0)) return std::nullopt;
  return *value == *exact ? 0 : *value / *exact - 1;
}

FactorValues closed_forms(const FactorTable& table, double phi) {
  if (table.footing.shape != Shape::strip) return {};
  return {{classical::prandtl_n_c(phi), classical::prandtl_n_q(phi), {}}};
}

Json row_json(double phi, const std::string& method, const FactorValues& values,
              const std::string& kind) {
  Json row{{"phi", phi}, {"method", method}};
  for (std::size_t i = 0; i < values.size(); ++i) row[factor_keys.at(i)] = or_null(values.at(i));
  row["kind"] = kind;
  return row;
}

Json exact_json(const FactorTable& table, const ExactFactors& exact) {
  Json row = row_json(exact.phi, "exact", exact.values,
                      exact.lines_cross ? "slip lines, crossing" : "slip lines");
  const FactorValues closed = closed_forms(table, exact.phi);
  for (std::size_t i = 0; i < closed.size(); ++i) {
    const std::string key = factor_keys.at(i);
    row[key + "_error_estimate"] = or_null(exact.error_estimates.at(i));
    if (!closed.at(i)) continue;
    row[key + "_closed_form"] = or_null(closed.at(i));
    row[key + "_difference"] = or_null(relative_error(exact.values.at(i), closed.at(i)));
  }
  return row;
}

Json formula_json(const FactorFormula& formula, const ExactFactors& exact) {
  const FactorValues values = formula.at(exact.phi);
  Json row = row_json(exact.phi, formula.name, values, formula.kind);
  for (std::size_t i = 0; i < values.size(); ++i) {
    row[std::string(factor_keys.at(i)) + "_error"] =
        or_null(relative_error(values.at(i), exact.values.at(i)));
  }
  return row;
}

std::vector<UnsafeRange> ranges_of(const FactorTable& table, const FactorFormula& formula,
                                   std::size_t factor) {
  const Polyline& exact = table.survey.at(factor);
  return unsafe_ranges(formula_curve(formula, factor, exact), exact);
}

Point least_ratio(const Superposition& curve) {
  return *std::min_element(curve.ratios.begin(), curve.ratios.end(),
                           [](Point a, Point b) { return a.y < b.y; });
}

std::string digits_text(const Value& value, int digits) {
  return value ? viz::significant(*value, digits) : dash;
}

std::string signed_percent(double share) {
  const double rounded = std::round(1000 * share) / 10;
  return rounded == 0 ? "0.0" : fmt::format("{:+.1f}", rounded);
}

void add_exact(Sheet& sheet, const FactorTable& table) {
  const bool is_strip = table.footing.shape == Shape::strip;
  Sheet::Table grid{{"φ (°)"}};
  for (std::size_t i = 0; i < factor_symbols.size(); ++i) {
    grid.header.emplace_back(factor_symbols.at(i));
    if (is_strip && i < 2) grid.header.insert(grid.header.end(), {"closed form", "difference"});
  }
  std::string crossing;
  for (const ExactFactors& exact : table.exact) {
    auto& row = grid.rows.emplace_back(1, fmt::format("{:g}", exact.phi));
    const FactorValues closed = closed_forms(table, exact.phi);
    for (std::size_t i = 0; i < closed.size(); ++i) {
      row.push_back(digits_text(exact.values.at(i), table.digits.at(i)));
      if (!closed.at(i)) continue;
      const Value difference = relative_error(exact.values.at(i), closed.at(i));
      row.push_back(digits_text(closed.at(i), table.digits.at(i)));
      row.push_back(difference ? fmt::format("{:.0e}", *difference) : dash);
    }
    if (exact.lines_cross)
      crossing += fmt::format("{}{:g}°", crossing.empty() ? "" : ", ", exact.phi);
  }
  sheet.section(fmt::format("By slip lines: N_c and N_q to {} digits, N_γ to {}", table.digits[0],
                            table.digits[2]));
  sheet.table(grid);
  sheet.note(is_strip ? "The closed forms are Prandtl's and Reissner's, and are exact; differences "
                        "are relative. N_γ has none."
                      : "These are stress fields only, with the hoop stress equal to the minor "
                        "principal stress. They include the effect of shape.");
  if (!crossing.empty())
    sheet.note("Slip lines cross at φ = " + crossing + ", so the values there are no bounds.");
}

void add_formula(Sheet& sheet, const FactorTable& table, const FactorFormula& formula) {
  sheet.section(formula.name + ": " + formula.source);
  Sheet::Table grid{{"φ (°)"}};
  const std::size_t first = formula.kind == "formula" ? 0 : 2;
  for (std::size_t i = first; i < factor_symbols.size(); ++i)
    grid.header.insert(grid.header.end(), {factor_symbols.at(i), "error (%)"});
  bool ends = false;
  for (const ExactFactors& exact : table.exact) {
    auto& row = grid.rows.emplace_back(1, fmt::format("{:g}", exact.phi));
    const FactorValues values = formula.at(exact.phi);
    ends = ends || !values.back();
    for (std::size_t i = first; i < values.size(); ++i) {
      const Value error = relative_error(values.at(i), exact.values.at(i));
      row.push_back(digits_text(values.at(i), 4));
      row.push_back(error ? signed_percent(*error) : dash);
    }
  }
  sheet.table(grid);
  if (ends) sheet.note("A row of dashes is beyond the method's table, which is not extrapolated.");
}

void add_unsafe(Sheet& sheet, const FactorTable& table) {
  sheet.section(fmt::format("Unsafe ranges from 1° to {:g}°: more than {:g}% above slip lines",
                            table.survey[0].back().x, 100 * unsafe_margin));
  Sheet::Table grid{{"method", "factor", "by up to (%)", "unsafe for φ (°)"}};
  for (const FactorFormula& formula : table.formulas) {
    const std::size_t before = grid.rows.size();
    for (std::size_t i = 0; i < factor_symbols.size(); ++i) {
      std::string spans;
      double worst = 0;
      for (const UnsafeRange& range : ranges_of(table, formula, i)) {
        spans += fmt::format("{}{:g}–{:g}", spans.empty() ? "" : ", ", range.from, range.to);
        worst = std::max(worst, range.worst_error);
      }
      if (worst > 0)
        grid.rows.push_back({formula.name, factor_symbols.at(i), signed_percent(worst), spans});
    }
    if (grid.rows.size() == before) grid.rows.push_back({formula.name, dash, dash, "nowhere"});
  }
  sheet.table(grid);
}

void add_superposition(Sheet& sheet, const FactorTable& table) {
  sheet.section("Superposition: the sum of the slip-line terms over the slip-line pressure");
  Sheet::Table grid{{"φ (°)", "γB/q = 0.1", "1", "10", "100", "1000", "least", "near γB/q"}};
  for (const Superposition& curve : table.superposition) {
    auto& row = grid.rows.emplace_back(1, fmt::format("{:g}", curve.phi));
    for (std::size_t i = 0; i < curve.ratios.size(); i += 5)
      row.push_back(fmt::format("{:.3f}", curve.ratios[i].y));
    row.push_back(fmt::format("{:.3f}", least_ratio(curve).y));
    row.push_back(fmt::format("{:.2g}", least_ratio(curve).x));
  }
  sheet.table(grid);
}

}  // namespace

std::string FactorTable::subject() const {
  const double roughness = footing.roughness;
  if (roughness > 0 && roughness < 1)
    return fmt::format("a {} of roughness {:g}", name(footing.shape), roughness);
  return fmt::format("a {} {}", roughness > 0 ? "rough" : "smooth", name(footing.shape));
}

Json factors_json(const FactorTable& table) {
  Json json{{"rows", Json::array()}};
  for (const ExactFactors& exact : table.exact) {
    if (table.formulas.size() != 1) json["rows"].push_back(exact_json(table, exact));
    for (const FactorFormula& formula : table.formulas)
      json["rows"].push_back(formula_json(formula, exact));
  }
  if (!table.formulas.empty()) json["unsafe"] = Json::array();
  for (const FactorFormula& formula : table.formulas) {
    for (std::size_t i = 0; i < factor_keys.size(); ++i) {
      for (const UnsafeRange& range : ranges_of(table, formula, i)) {
        json["unsafe"].push_back({{"method", formula.name},
                                  {"factor", factor_keys.at(i)},
                                  {"from", range.from},
                                  {"to", range.to},
                                  {"worst_error", range.worst_error}});
      }
    }
  }
  for (const Superposition& curve : table.superposition) {
    for (const Point point : curve.ratios) {
      json["superposition"].push_back(
          {{"phi", curve.phi}, {"gamma_B_over_q", point.x}, {"ratio", point.y}});
    }
  }
  return json;
}

std::string factors_csv(const Json& rows) {
  std::vector<std::string> keys;
  for (const Json& row : rows) {
    for (const auto& item : row.items()) {
      if (std::find(keys.begin(), keys.end(), item.key()) == keys.end()) keys.push_back(item.key());
    }
  }
  std::string text = input::csv_line(keys);
  for (const Json& row : rows) {
    std::vector<std::string> cells;
    cells.reserve(keys.size());
    for (const std::string& key : keys) cells.push_back(cell_text(row, key));
    text += input::csv_line(cells);
  }
  return text;
}

std::string factors_text(const FactorTable& table) {
  Sheet sheet{"Bearing capacity factors of " + table.subject(),
              table.formulas.empty() ? ""
                                     : "Formulas are neither exact nor bounds. An error is against "
                                       "slip lines, and a positive one is unsafe."};
  if (table.formulas.size() != 1) add_exact(sheet, table);
  for (const FactorFormula& formula : table.formulas) add_formula(sheet, table, formula);
  if (!table.formulas.empty()) add_unsafe(sheet, table);
  if (!table.superposition.empty()) add_superposition(sheet, table);
  return viz::report_text(sheet);
}

}  // namespace slipline::cli
