#include <algorithm>
#include <atomic>
#include <chrono>
#include <map>
#include <mutex>
#include <ostream>
#include <thread>
#include <utility>

#include <fmt/core.h>

#include <slipline/cli/batch.hpp>
#include <slipline/cli/problem_arguments.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/plain_text.hpp>

namespace slipline::cli {
namespace {

struct RowOutput {
  std::string lines;
  std::vector<std::string> warnings;
  ExitStatus status = ExitStatus::done;
};

// Columns that are no input but probably stand for one. Passing over them could be unsafe.
void refuse_doubtful(const input::Table& table) {
  static const std::vector<std::pair<input::Column, const char*>> doubtful{
      {{"slope", {}, {"slope angle", "slope height", "setback"}}, "give a slope in a case file"},
      {{"GWL", {}, {"GWT", "WL", "water", "water level", "groundwater", "groundwater level"}},
       "if it is the water table's depth below the surface, call it water_depth"},
      {{"D"}, "call it depth, or diameter"},
      {{"e"}, "if it is the load's, call it eccentricity"}};
  for (const input::Table::Unused& column : table.unused()) {
    for (const auto& [names, advice] : doubtful) {
      if (names.is_called(column.name))
        throw InputError(fmt::format("{} is not an input; {}", column.place, advice));
    }
  }
}

// Every row says so, since the output shows these columns beside its results.
std::string unused_remark(const input::Table& table) {
  if (table.unused().empty()) return "";
  const auto names = input::names_of(table.unused(), &input::Table::Unused::name);
  return "Not used: " + input::excerpt(input::listed(names)) + ".";
}

struct Job {
  const Batch& batch;
  const Arguments& defaults;
  Problem base;
  std::vector<input::Column> columns;
  input::Table table;
  std::string remark = unused_remark(table);

  [[nodiscard]] Json solve(std::size_t row, RowOutput& output) const {
    try {
      Arguments arguments = defaults;
      for (const input::Column& column : columns) {
        if (auto entry = table.entry(row, column.key)) arguments.entries[column.key] = *entry;
      }
      const Problem problem = overridden(base, arguments);
      for (const std::string& slip : input::likely_slips(problem)) {
        output.warnings.push_back(fmt::format("{}: {}", table.where(row), slip));
      }
      return batch.solve(problem, arguments);
    } catch (const InputError& error) {
      output.status = ExitStatus::bad_input;
      return {{"error", error.what()}};
    } catch (const std::exception& error) {
      return {{"error", error.what()}};
    }
  }

  [[nodiscard]] RowOutput run(std::size_t row) const {
    RowOutput output;
    const Json answer = solve(row, output);
    for (const Json& object : answer.is_array() ? answer : Json::array({answer})) {
      std::vector<std::string> cells = table.cells(row);
      cells.resize(table.header().size());
      for (const std::string& key : batch.results) cells.push_back(cell_text(object, key));
      std::vector<std::string> remarks = object.value("notes", std::vector<std::string>{});
      remarks.push_back(remark);
      cells.push_back(viz::joined(remarks, " "));
      cells.push_back(cell_text(object, "error"));
      if (!cells.back().empty() && output.status == ExitStatus::done)
        output.status = ExitStatus::not_reached;
      output.lines += input::csv_line(cells);
    }
    return output;
  }
};

// Prints each row as soon as all before it are done.
class OrderedPrinter {
 public:
  OrderedPrinter(const Console& console, std::size_t rows) : console_(console), rows_(rows) {}

  /// False once nobody reads the output.
  bool add(std::size_t row, RowOutput output) {
    const std::lock_guard lock(mutex_);
    waiting_.emplace(row, std::move(output));
    for (; !waiting_.empty() && waiting_.begin()->first == printed_; ++printed_) {
      print(waiting_.extract(waiting_.begin()).mapped());
    }
    console_.out.flush();
    const auto now = std::chrono::steady_clock::now();
    if (console_.is_terminal && now - shown_at_ > std::chrono::milliseconds(100)) {
      console_.err << fmt::format("{} of {} rows\r", printed_, rows_) << std::flush;
      shown_at_ = now;
      progress_shown_ = true;
    }
    return console_.out.good();
  }

  ExitStatus finish() {
    clear_progress();
    if (warnings_ > most_warnings)
      console_.warn(fmt::format("and {} more of the kind", warnings_ - most_warnings));
    if (failures_ > 0)
      console_.warn(fmt::format("{} of {} rows failed; see the error column", failures_, rows_));
    return status_;
  }

 private:
  static constexpr std::size_t most_warnings = 5;

  void clear_progress() {
    if (std::exchange(progress_shown_, false)) console_.err << "\x1b[K" << std::flush;
  }

  void print(const RowOutput& output) {
    clear_progress();
    for (const std::string& warning : output.warnings) {
      if (++warnings_ <= most_warnings) console_.warn(warning);
    }
    console_.out << output.lines;
    if (output.status == ExitStatus::done) return;
    ++failures_;
    if (status_ != ExitStatus::bad_input) status_ = output.status;
  }

  const Console& console_;
  std::size_t rows_;
  std::mutex mutex_;
  std::map<std::size_t, RowOutput> waiting_;
  std::size_t printed_ = 0;
  std::size_t warnings_ = 0;
  std::size_t failures_ = 0;
  ExitStatus status_ = ExitStatus::done;
  std::chrono::steady_clock::time_point shown_at_;
  bool progress_shown_ = false;
};

}  // namespace

Flag batch_flag() {
  return {"batch", "CASES.csv",
          "Solve a case a row, with columns named like the flags; prints CSV"};
}

ExitStatus run_batch(const Batch& batch, const Arguments& arguments, const Console& console) {
  for (const std::string key : {"json", "out"}) {
    if (arguments.has(key))
      throw InputError(fmt::format("--{} cannot be used with --batch, which prints CSV", key));
  }
  std::vector<input::Column> columns = problem_columns();
  columns.insert(columns.end(), batch.options.begin(), batch.options.end());
  const Job job{batch, arguments, base_problem(arguments), columns,
                input::Table::read(arguments.at("batch").text, columns)};
  refuse_doubtful(job.table);
  console.warn(job.table.warnings());

  std::vector<std::string> header = job.table.header();
  header.insert(header.end(), batch.results.begin(), batch.results.end());
  header.insert(header.end(), {"remark", "error"});
  console.out << input::csv_line(header);

  OrderedPrinter printer(console, job.table.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t row = next++; row < job.table.size(); row = next++) {
      if (!printer.add(row, job.run(row))) return;
    }
  };
  const unsigned threads = batch.threads > 0 ? batch.threads : std::thread::hardware_concurrency();
  {
    std::vector<std::jthread> others;
    for (unsigned i = 1; i < threads; ++i) others.emplace_back(work);
    work();
  }
  return printer.finish();
}

}  // namespace slipline::cli
