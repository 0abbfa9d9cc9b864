#include <algorithm>
#include <set>
#include <utility>

#include <fmt/core.h>

#include <slipline/input/names.hpp>
#include <slipline/input/table.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::input {
namespace {

constexpr std::size_t most_title_rows = 50;

bool is_blank(std::string_view cell) {
  const std::string text = plain(cell);
  return text.empty() || text == "-" || text == "—" || text == "ー";
}

std::string without_brackets(std::string text) {
  std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
  return is_blank(text) ? "" : plain(text);
}

struct Heading {
  std::string name;
  std::string unit;
  const Column* column = nullptr;
};

const Column* column_called(std::string_view name, const std::vector<Column>& columns) {
  const auto found = std::find_if(columns.begin(), columns.end(),
                                  [&](const Column& column) { return column.is_called(name); });
  return found == columns.end() ? nullptr : &*found;
}

// "top", "Top (m)", "top [m]", "top, m", "top/m" and "top_m" are one heading.
Heading read_heading(std::string_view cell, const std::vector<Column>& columns) {
  constexpr std::size_t longest = 200;
  std::string text = plain(cell.substr(0, longest));
  if (text.starts_with('#')) text.erase(0, 1);
  if (const Column* column = column_called(text, columns)) return {text, "", column};
  const std::size_t bracket = text.find_first_of("([");
  if (bracket != std::string::npos) {
    const std::string name = plain(text.substr(0, bracket));
    return {name, without_brackets(text.substr(bracket)), column_called(name, columns)};
  }
  constexpr std::string_view gaps = " _,/";
  for (auto gap = text.find_first_of(gaps); gap != std::string::npos;
       gap = text.find_first_of(gaps, gap + 1)) {
    const std::string name = text.substr(0, gap);
    const std::string unit = plain(text.substr(gap + 1));
    if (find_unit(unit)) return {name, unit, column_called(name, columns)};
  }
  return {text, "", nullptr};
}

struct Layout {
  char separator = ',';
  std::size_t header = 0;  // among the records that are not blank
  std::size_t known = 0;
};

// The header is the first of the rows that name the most columns, under any separator.
Layout find_layout(std::string_view text, std::string_view file,
                   const std::vector<Column>& columns) {
  Layout best;
  std::optional<InputError> failure;
  for (const char separator : {',', ';', '\t', '|'}) {
    try {
      const std::vector<Record> records = split_csv(text, separator, file, most_title_rows);
      for (std::size_t i = 0; i < records.size(); ++i) {
        std::set<const Column*> known;
        for (const std::string& cell : records[i].cells)
          known.insert(read_heading(cell, columns).column);
        known.erase(nullptr);
        if (known.size() > best.known) best = {separator, i, known.size()};
      }
    } catch (const InputError& error) {
      failure = error;  // a fault only if no other separator reads the file
    }
  }
  if (best.known == 0 && failure) throw InputError(*failure);
  return best;
}

}  // namespace

bool Column::is_called(std::string_view name) const {
  const std::string typed = folded(name);
  return typed == folded(key) ||
         std::any_of(aliases.begin(), aliases.end(),
                     [&](const auto& alias) { return typed == folded(alias); });
}

Table::Table(std::string_view text, std::string file, const std::vector<Column>& columns)
    : file_(std::move(file)) {
  if (const std::size_t fence = text.rfind("\n```");
      fence != std::string_view::npos && text.size() - fence < 8) {
    text.remove_suffix(text.size() - fence);  // pasted from Markdown
  }
  const Layout layout = find_layout(text, file_, columns);
  rows_ = split_csv(text, layout.separator, file_);
  if (rows_.empty()) throw InputError(fmt::format("{}: is empty", file_));
  header_ = rows_[layout.header];
  rows_.erase(rows_.begin(), rows_.begin() + layout.header + 1);
  place_columns(columns);
  take_unit_row();
  settle_decimal_mark(layout.separator);
  if (rows_.empty())
    throw InputError(fmt::format("{}:{}: has no rows below its header", file_, header_.line));
}

Table Table::read(const std::string& path, const std::vector<Column>& columns) {
  return {read_text(path), path, columns};
}

void Table::place_columns(const std::vector<Column>& columns) {
  std::vector<std::size_t> unknown;
  for (std::size_t i = 0; i < header_.cells.size(); ++i) {
    const Heading heading = read_heading(header_.cells[i], columns);
    if (heading.column == nullptr) {
      if (!header_.cells[i].empty()) unknown.push_back(i);
    } else if (!places_
                    .emplace(heading.column->key, Place{i, heading.column->dimension, heading.unit})
                    .second) {
      throw InputError(fmt::format("{}:{}:{}: \"{}\" gives the column {} a second time", file_,
                                   header_.line, i + 1, excerpt(header_.cells[i]),
                                   heading.column->key));
    }
  }
  for (const std::size_t index : unknown) account_for(index, columns);
  const auto missing = std::find_if(columns.begin(), columns.end(), [&](const Column& column) {
    return column.required && !has(column.key);
  });
  if (places_.empty() || missing != columns.end()) {
    throw InputError(fmt::format("{}:{}: the header has no column {}; the columns are {}", file_,
                                 header_.line, places_.empty() ? "that is known" : missing->key,
                                 listed(names_of(columns, &Column::key))));
  }
}

void Table::account_for(std::size_t index, const std::vector<Column>& columns) {
  const std::string place = fmt::format("{}:{}:{}: column \"{}\"", file_, header_.line, index + 1,
                                        excerpt(header_.cells[index]));
  const std::string name = read_heading(header_.cells[index], columns).name;
  const Column labels{
      "case",
      Dimension::text,
      {"id", "name", "label", "no", "no.", "row", "note", "notes", "comment", "remarks", "備考"}};
  if (labels.is_called(name)) return;
  for (const Column& column : columns) {
    const auto resembles = [&](const std::string& valid) {
      return valid.size() > 6 && valid[0] >= 'a' && valid[0] <= 'z' && is_misspelling(name, valid);
    };
    if (!has(column.key) &&
        (is_misspelling(name, column.key) ||
         std::any_of(column.aliases.begin(), column.aliases.end(), resembles))) {
      throw InputError(fmt::format("{} is not known; did you mean {}?", place, column.key));
    }
  }
  warnings_.push_back(fmt::format("{} is not an input and is not used (the nearest is {})", place,
                                  nearest(name, names_of(columns, &Column::key))));
}

void Table::take_unit_row() {
  if (rows_.empty()) return;
  const std::vector<std::string>& first = rows_.front().cells;
  const auto unit_of = [&](const Place& place) {
    return place.index < first.size() && place.dimension != Dimension::text
               ? without_brackets(plain(first[place.index]))
               : std::string();
  };
  bool any_unit = false;
  for (const auto& [key, place] : places_) {
    const std::string unit = unit_of(place);
    if (!unit.empty() && !find_unit(unit)) return;
    any_unit = any_unit || !unit.empty();
  }
  if (!any_unit && !std::all_of(first.begin(), first.end(), is_blank)) return;
  for (auto& [key, place] : places_) {
    if (unit_of(place).empty()) continue;
    place.unit = unit_of(place);
    header_.cells[place.index] += fmt::format(" ({})", place.unit);
  }
  rows_.erase(rows_.begin());
}

void Table::settle_decimal_mark(char separator) {
  std::set<DecimalMark> shown;
  for (const Record& row : rows_) {
    for (const auto& [key, place] : places_) {
      if (place.dimension == Dimension::text || place.index >= row.cells.size()) continue;
      shown.insert(decimal_mark_shown(row.cells[place.index]));
    }
  }
  shown.erase(DecimalMark::unknown);
  if (shown.size() == 1) mark_ = *shown.begin();
  if (shown.size() > 1 || (shown.empty() && separator == ';')) mark_ = DecimalMark::doubtful;
}

std::string Table::where(std::size_t row) const {
  return fmt::format("{}:{}", file_, rows_[row].line);
}

std::optional<Entry> Table::entry(std::size_t row, const std::string& key) const {
  const std::vector<std::string>& row_cells = cells(row);
  if (row_cells.size() > header_.cells.size()) {
    throw InputError(fmt::format(
        "{}:{}: the row has more cells than the header; quote a cell that holds the separator",
        where(row), row_cells.size()));
  }
  const auto found = places_.find(key);
  if (found == places_.end()) return std::nullopt;
  const Place& place = found->second;
  if (place.index >= row_cells.size() || is_blank(row_cells[place.index])) return std::nullopt;
  return Entry{row_cells[place.index], fmt::format("{}:{}: {}", where(row), place.index + 1, key),
               place.unit, mark_};
}

std::optional<double> Table::quantity(std::size_t row, const std::string& key) const {
  const std::optional<Entry> cell = entry(row, key);
  return cell ? std::optional(cell->quantity(places_.at(key).dimension)) : std::nullopt;
}

double Table::required_quantity(std::size_t row, const std::string& key) const {
  if (const std::optional<double> value = quantity(row, key)) return *value;
  throw InputError(fmt::format("{}: {} is empty; fill it in", where(row), key));
}

}  // namespace slipline::input
