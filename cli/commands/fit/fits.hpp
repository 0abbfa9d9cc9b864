#pragma once

// The kinds of `slipline fit`.

#include <cstddef>
#include <string>
#include <vector>

#include <slipline/cli/command.hpp>
#include <slipline/cli/json.hpp>
#include <slipline/design/sheet.hpp>
#include <slipline/input/table.hpp>

namespace slipline::cli {

inline constexpr std::size_t most_fit_rows = 20'000;

struct FitAnswer {
  Json input;
  Json result;
  design::Sheet sheet;
  std::function<std::string()> figure;
  std::vector<std::string> warnings;
  std::string shortfall;  ///< Why the data do not settle what was asked; empty if they do.
};

struct FitKind {
  std::string name;
  std::vector<input::Column> columns;
  std::vector<Flag> flags;
  std::function<FitAnswer(const input::Table&, const Arguments&)> fit;
};

FitKind load_test_fit();
FitKind bilinear_fit();
FitKind accuracy_fit();
FitKind cone_fit();

}  // namespace slipline::cli
