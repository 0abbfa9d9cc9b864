#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>

#include <fmt/core.h>

#include <slipline/input/names.hpp>
#include <slipline/input/one_sheet.hpp>
#include <slipline/input/printed/grid.hpp>
#include <slipline/input/printed/printed_table.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::input {
namespace {

using GridRow = std::vector<GridCell>;
using Given = std::vector<std::pair<std::string, Entry>>;

void put(Given& given, const std::string& key, Entry entry) {
  std::erase_if(given, [&](const auto& one) { return one.first == key; });
  given.emplace_back(key, std::move(entry));
}

// What one column holds.
struct Plan {
  const Column* input = nullptr;
  const Column* output = nullptr;
  std::string unit;
  std::string label;
  Given settings;         // that its heading gives
  std::size_t block = 0;  // a new one starts where an input comes again
  GridCell heading;
  bool is_always_filled = true;
  std::optional<Entry> above;  // the last value of an input
};

bool is_endless(const std::string& cell) {
  const std::string word = folded(cell);
  return word == "∞" || word == "inf" || word == "infinity" || word == "n/a" || word == "na" ||
         word == "nan";
}

class Reader {
 public:
  Reader(const SheetText& sheet, const TableTerms& terms)
      : sheet_(sheet), terms_(terms), captions_(terms), grid_(grid_of(sheet, captions_)) {}

  PrintedTable read() {
    if (!sheet_.hidden_rows.empty())
      table_.warnings.push_back(
          sheet_.hidden_rows_warning("are not used; show them to have them read"));
    for (const GridRow& row : grid_.rows) {
      if (is_data(row)) {
        if (!headings_.empty()) plan_columns();
        take_data(row);
      } else if (is_heading(row)) {
        headings_.push_back(&row);
      } else {
        take_text(row);
      }
    }
    close_blocks();
    if (table_.values.empty()) refuse_all();
    for (const Plan& plan : plans_) {
      const auto is_of = [&](const PrintedValue& value) {
        return value.output == plan.output->key;
      };
      if (plan.output != nullptr && std::none_of(table_.values.begin(), table_.values.end(), is_of))
        table_.warnings.push_back(fmt::format("{}: column \"{}\" has no values",
                                              place_of(plan.heading), excerpt(plan.heading.text)));
    }
    return table_;
  }

 private:
  [[nodiscard]] std::string place_of(const GridCell& cell) const {
    return fmt::format("{}:{}:{}", sheet_.place, cell.line, cell.column);
  }

  [[nodiscard]] static std::size_t filled(const GridRow& row) {
    return std::count_if(row.begin(), row.end(),
                         [](const GridCell& cell) { return !cell.text.empty(); });
  }

  [[nodiscard]] bool names_columns(const GridRow& row) const {
    return std::any_of(row.begin(), row.end(), [&](const GridCell& cell) {
      const Caption caption = captions_.read(cell.text);
      return caption.names_a_column() && caption.label.size() < longest_label;
    });
  }

  // Under headings that are still being read, a row of numbers with no first cell is one of them.
  [[nodiscard]] bool is_data(const GridRow& row) const {
    if (headings_.empty() && plans_.empty()) return false;
    const auto is_number = [](const GridCell& cell) { return is_number_cell(cell.text); };
    if (std::none_of(row.begin(), row.end(), is_number)) return false;
    const Caption first = captions_.read(row.front().text);
    if (first.input != nullptr && first.input->dimension != Dimension::text && !is_label_column())
      return false;
    const auto is_named = [&](const GridRow* heading) { return names_columns(*heading); };
    return headings_.empty() || (std::any_of(headings_.begin(), headings_.end(), is_named) &&
                                 (!row.front().text.empty() || is_label_column()));
  }

  [[nodiscard]] bool is_label_column() const {
    return is_label(headings_.empty() ? plans_.front().heading.text
                                      : headings_.back()->front().text);
  }

  // A sentence is no heading, though it may name one.
  [[nodiscard]] bool is_heading(const GridRow& row) const {
    if (filled(row) == 1 && !row.front().text.empty()) {
      const Caption caption = captions_.read(row.front().text);
      return caption.input != nullptr && terms_.outputs.empty();
    }

    const bool is_sentence = filled(row) > 3 && !captions_.read(row.front().text).label.empty() &&
                             !is_label(row.front().text) && is_prose(row);
    if (is_sentence) return false;
    return names_columns(row) || (!headings_.empty() && filled(row) > 0) ||
           (plans_.empty() && row.front().text.empty());
  }

  // A title that was cut at its spaces or commas has more plain words than names.
  [[nodiscard]] bool is_prose(const GridRow& row) const {
    const auto is_word = [&](const GridCell& cell) {
      const Caption caption = captions_.read(cell.text);
      return !caption.label.empty() && !caption.names_a_column();
    };
    const auto is_input = [&](const GridCell& cell) {
      return captions_.read(cell.text).input != nullptr;
    };
    return std::none_of(row.begin(), row.begin() + 2, is_input) &&
           2 * static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_word)) >=
               filled(row);
  }

  // A title, a footnote, or a line such as "β = 10°" over a part of the table.
  void take_text(const GridRow& row) {
    std::string text;
    for (const GridCell& cell : row)
      text += cell.text.empty() ? "" : (text.empty() ? "" : " ") + cell.text;
    const std::string place = fmt::format("{}:{}", sheet_.place, row.front().line);
    // A footnote says nothing of any rows after it.
    if (!plans_.empty() &&
        (without_marks(text) != plain(text) || is_label(text.substr(0, text.find_first_of(" :")))))
      return;
    for (const auto& [key, value] : captions_.settings_in(text, place))
      put(plans_.empty() ? table_.title : context_, key,
          {value, fmt::format("{}: {}", place, key), "", grid_.mark});
    if (const Column* output = captions_.output_in(text)) named_output_ = output;
  }

  // From the bottom up. An empty cell of an upper row lies under the one to its left.
  [[nodiscard]] std::vector<GridCell> stack_over(std::size_t column) const {
    std::vector<GridCell> stack;
    for (std::size_t level = headings_.size(); level-- > 0;) {
      const GridRow& row = *headings_[level];
      std::size_t from = column;
      while (!stack.empty() && from > 0 && row[from].text.empty()) --from;
      const bool is_corner =
          from == 0 && column > 0 && captions_.read(row[0].text).output == nullptr;
      if (!row[from].text.empty() && !is_corner) stack.push_back(row[from]);
    }
    return stack;
  }

  [[nodiscard]] const Column* called(const std::vector<Column>& columns,
                                     const std::string& key) const {
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [&](const Column& one) { return one.key == key; });
    return found == columns.end() ? nullptr : &*found;
  }

  [[nodiscard]] bool is_fraction_of_phi(const std::string& text) const {
    return text.size() < longest_label &&
           text.find_first_of("abcdefgjklmnoqrstuvwxyzNK") == std::string::npos &&
           (text.find("φ") != std::string::npos || text.find("phi") != std::string::npos ||
            text.find('/') != std::string::npos);
  }

  Plan planned(const std::vector<GridCell>& stack, const Column*& across) {
    Plan plan{.heading = stack.front()};
    std::optional<GridCell> number;
    for (const GridCell& cell : stack) {
      const Caption caption = captions_.read(cell.text);
      const bool is_lowest =
          plan.output == nullptr && plan.label.empty() && plan.settings.empty() && !number;
      if (is_lowest &&
          (caption.is_number || (across != nullptr && is_fraction_of_phi(cell.text)))) {
        number = cell;
      } else if (caption.input != nullptr && is_lowest && plan.input == nullptr) {
        plan.input = caption.input;
        if (caption.across != nullptr) across = caption.across;
      } else if (caption.input != nullptr && number) {
        across = caption.input;
      }
      if (plan.unit.empty()) plan.unit = caption.unit;
      if (plan.output == nullptr && plan.input == nullptr) plan.output = caption.output;
      if (!caption.label.empty() && (!number || number->line != cell.line))
        plan.label += (plan.label.empty() ? "" : " ") + caption.label;
      for (const auto& [key, value] : caption.settings)
        put(plan.settings, key, {value, place_of(cell) + ": " + key, "", grid_.mark});
    }
    if (plan.input == nullptr && (number || !plan.settings.empty()))
      plan_grid_column(plan, number, across);
    return plan;
  }

  void plan_grid_column(Plan& plan, const std::optional<GridCell>& number, const Column*& across) {
    if (plan.output == nullptr) plan.output = named_output_;
    if (plan.output == nullptr && terms_.usual_output)
      plan.output = called(terms_.outputs, *terms_.usual_output);
    if (plan.output == nullptr) {
      throw InputError(
          fmt::format("{}: nothing says what this grid holds; name it in a title, or give {}",
                      place_of(plan.heading), worded("--quantity", "the quantity")));
    }
    if (!number) return;
    if (!plan.label.empty()) captions_.refuse_doubtful(plan.label, place_of(*number));
    if (const auto usual = terms_.usual_across.find(plan.output->key);
        across == nullptr && usual != terms_.usual_across.end()) {
      across = called(terms_.inputs, usual->second);
      table_.warnings.push_back(fmt::format("{}: the numbers across the top are taken as {}",
                                            place_of(*number), usual->second));
    }
    if (across == nullptr) {
      throw InputError(
          fmt::format("{}: nothing says what the numbers across the top are; head the first column "
                      "as in \"phi \\ inclination\"",
                      place_of(*number)));
    }
    put(plan.settings, across->key,
        {number->text, place_of(*number) + ": " + across->key, "", grid_.mark});
    plan.unit.clear();
    plan.label.clear();
  }

  void account_for(const Plan& plan) {
    if (is_label(plan.heading.text)) return;
    const std::string place = place_of(plan.heading);
    captions_.refuse_doubtful(plan.heading.text, place);
    for (const Column& input : terms_.inputs) {
      if (is_misspelling(plan.heading.text, input.key) && input.key.size() > 3)
        throw InputError(fmt::format("{}: \"{}\" is not known; the nearest is {}", place,
                                     excerpt(plan.heading.text), input.key));
    }
    const std::string warning = fmt::format("{}: column \"{}\" is not known and is not used", place,
                                            excerpt(plan.heading.text));
    table_.warnings.push_back(warning);
  }

  void plan_columns() {
    close_blocks();
    plans_.clear();
    const Column* across = nullptr;
    std::vector<const Column*> in_block;
    std::size_t block = 0;
    for (std::size_t column = 0; column < headings_.front()->size(); ++column) {
      const std::vector<GridCell> stack = stack_over(column);
      Plan plan = stack.empty() ? Plan{} : planned(stack, across);
      if (!stack.empty() && plan.input == nullptr && plan.output == nullptr) account_for(plan);
      if (plan.input != nullptr &&
          std::find(in_block.begin(), in_block.end(), plan.input) != in_block.end()) {
        ++block;
        in_block.clear();
      }
      in_block.push_back(plan.input);
      plan.block = block;
      plans_.push_back(std::move(plan));
    }
    headings_.clear();
  }

  // An input that is printed once for several rows is blank in the later ones, before any other.
  [[nodiscard]] Given inputs_of(const GridRow& row, std::size_t block) {
    Given given = context_;
    bool has_begun = false;
    for (std::size_t column = 0; column < row.size(); ++column) {
      Plan& plan = plans_[column];
      if (plan.block != block || plan.input == nullptr) continue;
      const GridCell& cell = row[column];
      if (!is_blank(cell.text)) {
        plan.above = Entry{without_marks(cell.text), place_of(cell) + ": " + plan.input->key,
                           plan.unit, grid_.mark};
      } else if (has_begun || !cell.text.empty()) {
        plan.above.reset();
        if (std::exchange(plan.is_always_filled, false))
          table_.warnings.push_back(fmt::format("{}: {} is empty here, so its default is taken",
                                                place_of(cell), plan.input->key));
      }
      has_begun = has_begun || !cell.text.empty();
      if (plan.above) put(given, plan.input->key, *plan.above);
    }
    const auto is_own_input = [&](const Plan& plan) {
      return plan.block == block && plan.input != nullptr;
    };
    return has_begun || std::none_of(plans_.begin(), plans_.end(), is_own_input) ? given
                                                                                 : Given{{"", {}}};
  }

  void take_data(const GridRow& row) {
    const std::string place = fmt::format("{}:{}", sheet_.place, row.front().line);
    if (terms_.outputs.empty())
      return table_.values.push_back({.inputs = inputs_of(row, 0), .place = place});
    Given given;
    for (std::size_t column = 0; column < row.size(); ++column) {
      const Plan& plan = plans_[column];
      const GridCell& cell = row[column];
      if (column == 0 || plan.block != plans_[column - 1].block) given = inputs_of(row, plan.block);
      if (plan.heading.text.empty() && is_number_cell(cell.text)) {
        throw InputError(
            fmt::format("{}: this number has no heading; quote a cell that holds the separator",
                        place_of(cell)));
      }
      if (plan.output == nullptr || is_blank(cell.text)) continue;
      if (is_endless(cell.text)) {
        if (std::exchange(plans_[column].is_always_filled, false))
          table_.warnings.push_back(
              fmt::format("{}: \"{}\" is no finite value, and such cells are not judged",
                          place_of(cell), excerpt(cell.text)));
        continue;
      }
      if (!given.empty() && given.front().first.empty())
        throw InputError(fmt::format("{}: this value's row gives no case; fill in its first cells",
                                     place_of(cell)));
      PrintedValue value{plan.output->key,
                         plan.label,
                         {without_marks(cell.text), place_of(cell) + ": " + plan.output->key,
                          plan.unit, grid_.mark},
                         given,
                         fmt::format("{}:{}", sheet_.place, cell.line)};
      for (const auto& [key, entry] : plan.settings) put(value.inputs, key, entry);
      blocks_[plan.block].push_back(std::move(value));
    }
  }

  // Blocks that stand side by side are read one after another.
  void close_blocks() {
    for (auto& block : std::exchange(blocks_, {}))
      std::move(block.second.begin(), block.second.end(), std::back_inserter(table_.values));
  }

  [[noreturn]] void refuse_all() const {
    if (grid_.rows.empty()) throw InputError(sheet_.place + ": is empty");
    const auto is_output = [](const Plan& plan) { return plan.output != nullptr; };
    if (!headings_.empty() && plans_.empty() && names_columns(*headings_.front()))
      throw InputError(sheet_.place + ": has no rows of numbers below its headings");
    if (std::any_of(plans_.begin(), plans_.end(), is_output))
      throw InputError(sheet_.place + ": has no values");
    const std::vector<Column>& wanted = terms_.outputs.empty() ? terms_.inputs : terms_.outputs;
    throw InputError(fmt::format("{}: has no column of {}; the headings known are {}", sheet_.place,
                                 terms_.outputs.empty() ? "cases" : "values to judge",
                                 listed(names_of(wanted, &Column::key))));
  }

  static constexpr std::size_t longest_label = 24;

  const SheetText& sheet_;
  const TableTerms& terms_;
  CaptionReader captions_;
  Grid grid_;
  PrintedTable table_;
  std::vector<const GridRow*> headings_;  // those since the last row of data
  std::vector<Plan> plans_;
  std::map<std::size_t, std::vector<PrintedValue>> blocks_;
  Given context_;
  const Column* named_output_ = nullptr;
};

// The power of ten of a number's last digit.
int last_place(const Entry& number, double value) {
  const std::string text = plain(number.text);
  const std::string mantissa = text.substr(0, text.find_first_not_of("0123456789+-., "));
  std::string digits;
  std::copy_if(mantissa.begin(), mantissa.end(), std::back_inserter(digits),
               [](char c) { return c >= '0' && c <= '9'; });
  if (value != 0) {
    digits.erase(0, digits.find_first_not_of('0'));
    return static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-14)) + 1 -
           static_cast<int>(digits.size());
  }
  return 1 - static_cast<int>(digits.size());
}

}  // namespace

PrintedTable read_printed(const std::vector<SheetText>& sheets, const TableTerms& terms) {
  return from_one_sheet<PrintedTable>(
      sheets, [&](const SheetText& sheet) { return Reader(sheet, terms).read(); });
}

std::vector<double> roundings(const std::vector<Entry>& numbers, Dimension dimension) {
  struct Digits {
    double size;  // in its own unit
    int place;
    double unit;
  };
  std::vector<Digits> all;
  for (const Entry& number : numbers) {
    const std::string text = plain(number.text);
    const Entry bare{text.substr(0, text.find_first_not_of("0123456789+-.,eE ")), number.field, "",
                     number.mark};
    const double value = number.quantity(dimension);
    const double size = bare.quantity(Dimension::number);
    all.push_back({std::abs(size), last_place(bare, size), size != 0 ? value / size : 1});
  }
  std::map<double, int> finest;  // among the numbers of at least each decade
  const auto decade = [](const Digits& one) { return std::floor(std::log10(one.size)); };
  for (const Digits& one : all) {
    int& place = finest.try_emplace(decade(one), one.place).first->second;
    place = std::min(place, one.place);
  }
  std::vector<double> halves;
  for (const Digits& one : all) {
    int place = one.place;
    for (auto larger = finest.find(decade(one)); larger != finest.end(); ++larger)
      place = std::min(place, larger->second);
    halves.push_back(0.5 * std::pow(10.0, place) * one.unit);
  }
  return halves;
}

}  // namespace slipline::input
