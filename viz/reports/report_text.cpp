#include <algorithm>
#include <span>

#include <slipline/model/phrase.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::viz {
namespace {

using design::Sheet;
using Row = std::vector<std::string>;

std::string line_text(const Sheet::Line& line, std::size_t name_width, Units units) {
  const std::string name = line.name.in(units);
  std::string text = "  " + tame(name) + std::string(name_width + 2 - printed_width(name), ' ');
  const Row parts{tame(line.formula.in(units)), tame(line.numbers.in(units)),
                  tame(joined({line.result.in(units), line.unit.in(units)}, " "))};
  const bool fits = printed_width(text + joined(parts, " = ")) <= page_width;
  text += joined(parts, fits ? " = " : '\n' + std::string(name_width + 6, ' ') + "= ");
  return text.erase(text.find_last_not_of(' ') + 1) + '\n';
}

std::string section_text(const Sheet::Section& section, Units units) {
  std::size_t name_width = 0;
  for (const Sheet::Item& item : section.items) {
    if (const auto* line = std::get_if<Sheet::Line>(&item))
      name_width = std::max(name_width, printed_width(line->name.in(units)));
  }
  std::string text = section.title.empty() ? "" : paragraph(section.title.in(units), 0);
  for (const Sheet::Item& item : section.items) {
    if (const auto* line = std::get_if<Sheet::Line>(&item))
      text += line_text(*line, name_width, units);
    if (const auto* table = std::get_if<Sheet::Table>(&item)) text += table_text(*table, units);
    if (const auto* note = std::get_if<Sheet::Note>(&item)) text += paragraph(note->text.in(units));
  }
  return text;
}

}  // namespace

std::string table_text(const Sheet::Table& table, Units units) {
  const std::vector<bool> numbers = table.number_columns();
  std::vector<Row> rows;
  if (!table.header.empty()) rows.push_back(in_units(table.header, units));
  for (const std::vector<Text>& row : table.rows) rows.push_back(in_units(row, units));
  std::vector<std::size_t> widths(numbers.size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], printed_width(row[i]));
  }
  std::string text;
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - printed_width(row[i]), ' ');
      line += "  " + (numbers[i] ? padding + tame(row[i]) : tame(row[i]) + padding);
    }
    text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

std::string report_text(const Sheet& sheet) {
  std::string text = paragraph(sheet.title, 0);
  if (!sheet.subtitle.empty()) text += paragraph(sheet.subtitle, 0);
  for (const Sheet::Section& section : sheet.sections)
    text += '\n' + section_text(section, sheet.units);
  if (sheet.verdict) text += '\n' + paragraph(sheet.verdict->sentence().in(sheet.units), 0);
  return text;
}

std::string brief_text(const Sheet& sheet) {
  std::string text;
  for (const Sheet::Item& item : sheet.sections.at(0).items)
    text += std::get<Sheet::Note>(item).text.in(sheet.units) + '\n';
  for (const Sheet::Section& section : std::span(sheet.sections).subspan(1)) {
    const bool is_table =
        !section.items.empty() && std::holds_alternative<Sheet::Table>(section.items.front());
    text += (is_table || section.title.empty() ? "\n" : "") + section_text(section, sheet.units);
  }
  return text;
}

design::Sheet::Verdict verdict_of_all(std::size_t passed, std::size_t count, const Text& action) {
  if (passed == count) return {true, phrase("{0} of {0} methods {1}.", count, action)};
  return {false, phrase("{} of {} methods do not {}.", count - passed, count, action)};
}

}  // namespace slipline::viz
