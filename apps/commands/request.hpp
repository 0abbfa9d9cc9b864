#pragma once

// What a command is asked, and how it keeps in touch while it works.

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/bounds/bounds.hpp>
#include <slipline/input/problem_fields.hpp>
#include <slipline/input/table.hpp>
#include <slipline/model/design_code.hpp>
#include <slipline/model/display_units.hpp>
#include <slipline/model/hand_drawing.hpp>
#include <slipline/model/not_reached.hpp>

namespace slipline::commands {

/// A caller's own formula. It is called only on the thread that runs the command.
struct Function {
  std::vector<std::string> parameters;
  std::function<double(const std::vector<double>&)> value;
};

struct Request {
  input::Entries entries;          ///< The flags and positional arguments, as typed.
  std::optional<Problem> problem;  ///< In place of a case file.
  input::Entries options;          ///< The case's own flags, until the command takes them.
  std::map<std::string, std::string> contents;  ///< By key: text in place of the file it names.
  HandDrawing drawing;                          ///< With `problem`, for a command that takes one.
  std::optional<Function> function;             ///< In place of the text of "formula".
  std::optional<DesignCode> code;               ///< The case's own, or that which "code" names.
  std::vector<std::string> notes;               ///< On how the case was read.

  [[nodiscard]] bool has_code() const { return code || has("code"); }
  [[nodiscard]] bool has(const std::string& key) const { return entries.contains(key); }
  /// The entry must be there.
  [[nodiscard]] const input::Entry& at(const std::string& key) const { return entries.at(key); }
  [[nodiscard]] std::optional<std::string> text(const std::string& key) const;
  [[nodiscard]] std::optional<double> quantity(const std::string& key, Dimension dimension) const;
  [[nodiscard]] std::optional<int> integer(const std::string& key, int low, int high) const;
  /// Of what people read.
  [[nodiscard]] Units units() const;
  /// Of the file that the entry names, or only the one that "sheet" names.
  [[nodiscard]] std::vector<input::SheetText> sheets(const std::string& key) const;
  /// The table in the file that the entry names.
  [[nodiscard]] input::Table table(const std::string& key,
                                   const std::vector<input::Column>& columns) const;
};

struct Answer;

/// Any of these may be empty.
struct Monitor {
  std::function<void(std::string_view)> on_warning;
  /// A line on how far the work has come. A passing one may be drawn over by the next.
  std::function<void(std::string_view line, bool passing)> on_progress;
  Cancelled cancelled;
  /// In place of bounds::solve.
  std::function<bounds::Result(const Problem&, const bounds::Options&)> solve_bounds;
  /// The answer so far, for a front end that can stop the work only by ending it.
  std::function<void(const Answer&)> on_draft;
  /// Called once the files are made, before the first is written.
  std::function<void()> on_writing;

  void warn(std::string_view message) const;
  void warn(const std::vector<std::string>& messages) const;
  void progress(std::string_view line, bool passing = false) const;
};

}  // namespace slipline::commands
