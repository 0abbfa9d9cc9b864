#include <algorithm>
#include <filesystem>

#include <slipline/commands/check/class_marks.hpp>
#include <slipline/commands/check/marking_request.hpp>
#include <slipline/commands/check/saved_marks.hpp>
#include <slipline/input/csv.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/marking_figure.hpp>
#include <slipline/viz/reports/marking_text.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::commands {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_scripts = 5000;

struct Script {
  std::string name;
  std::optional<studies::MarkingStudy> study;
  std::string error;
};

std::vector<fs::path> cases_in(const input::Entry& folder, const Monitor& monitor) {
  std::vector<fs::path> paths;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder.text, error)) {
    const std::string name = entry.path().filename();
    if (name.starts_with('.')) continue;
    if (input::lowered(name).ends_with(".toml") && !entry.is_directory(error)) {
      paths.push_back(entry.path());
    } else {
      monitor.warn(
          fmt::format("{} is not marked, as it is not a file that ends in .toml", viz::tame(name)));
    }
  }
  if (paths.empty()) folder.refuse("has no file that ends in .toml");
  if (paths.size() > most_scripts)
    folder.refuse(fmt::format("has more than the limit of {} files", most_scripts));
  std::ranges::sort(paths);
  return paths;
}

/// Its faults, or else how far each bound is from the truth.
Text remark_on(const Script& script) {
  if (!script.study) return script.error;
  std::vector<Text> parts;
  for (const studies::Attempt& attempt : script.study->attempts) {
    parts.emplace_back(viz::distance_from_truth(*script.study, attempt, attempt.best()));
    for (const marking::Fault& fault : attempt.drawn.faults)
      parts.push_back(fault.rule + ": " + fault.where);
  }
  return joined(parts, "; ");
}

const char* verdict_of(const Script& script) {
  return !script.study ? "ERROR" : script.study->passes() ? "PASS" : "FAIL";
}

std::string marks_table(const std::vector<Script>& scripts, Units units) {
  design::Sheet::Table table{{"file", "mark", "lower", "upper", "of", ""}};
  std::vector<Text> notes;
  for (const Script& script : scripts) {
    const bounds::Bracket proved = script.study ? script.study->proved() : bounds::Bracket{};
    const bool is_pressure = script.study && script.study->problem.footing;
    const auto number = [&](std::optional<double> value, Quantity (*outward)(Quantity)) {
      return value ? phrase("{:g}", outward(unlabelled({*value, is_pressure ? "kPa" : ""}))) : "";
    };
    table.rows.push_back({script.name, verdict_of(script), number(proved.lower, at_least),
                          number(proved.upper, at_most),
                          !script.study ? ""
                          : is_pressure ? with_unit("q_u", "kPa")
                                        : std::string(name(script.study->factor)) + " factor",
                          remark_on(script)});
    for (const Text& note : script.study ? notes_on(*script.study) : std::vector<Text>{}) {
      if (std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
    }
  }
  const auto passed = std::ranges::count_if(
      scripts, [](const Script& one) { return one.study && one.study->passes(); });
  std::string text =
      viz::table_text(table, units) +
      fmt::format("\n{} of {} pass. Every bound is verified.\n", passed, scripts.size());
  for (const Text& note : notes) text += viz::paragraph(note.in(units));
  return text;
}

viz::Files marks_files(const std::vector<Script>& scripts, const Json& marks, Units units) {
  std::string csv = input::csv_line(
      {"file", "mark", "quantity", "lower", "upper", "truth_lower", "truth_upper", "remark"});
  viz::Files files;
  for (std::size_t i = 0; i < scripts.size(); ++i) {
    const Json truth = marks[i].value("truth", Json::object());
    csv += input::csv_line({scripts[i].name, verdict_of(scripts[i]),
                            cell_text(marks[i], "quantity"), cell_text(marks[i], "lower"),
                            cell_text(marks[i], "upper"), cell_text(truth, "lower"),
                            cell_text(truth, "upper"), remark_on(scripts[i]).in(Units::si)});
    if (const auto& study = scripts[i].study)
      files["figures/" + scripts[i].name + ".svg"] = viz::marking_figure(*study, units);
  }
  files["marks.csv"] = csv;
  return files;
}

/// A fault that every file has alike is of the flags, or of the problem that was set.
void refuse_shared_fault(const std::vector<Script>& scripts) {
  const std::string& first = scripts.front().error;
  if (scripts.size() > 1 && !first.empty() &&
      std::ranges::all_of(scripts, [&](const Script& one) { return one.error == first; }))
    throw InputError("no file can be marked: " + first);
}

}  // namespace

Answer mark_folder(const Request& request, const Monitor& monitor) {
  Examiner examiner(request, monitor);
  const auto scripts = std::make_shared<std::vector<Script>>();
  Json marks = Json::array();
  bool all_pass = true;
  for (const fs::path& path : cases_in(request.at("case"), monitor)) {
    if (monitor.cancelled && monitor.cancelled()) throw NotReached("interrupted");
    Script& script = scripts->emplace_back(Script{path.filename()});
    monitor.progress("marking " + viz::tame(script.name), true);
    Json row{{"file", script.name}};
    try {
      studies::MarkingStudy& study = script.study.emplace(examiner.mark(path));
      row.update(marks_json(study));
      row["notes"] = notes_on(study);
      for (studies::Attempt& attempt : study.attempts) {  // they are large, and are not saved
        attempt.drawn.velocity.reset();
        attempt.drawn.stress.reset();
      }
    } catch (const std::exception& error) {
      script.error = error.what();
      row.update(
          {{"lower", nullptr}, {"upper", nullptr}, {"passed", false}, {"error", script.error}});
    }
    all_pass = all_pass && row["passed"] == true;
    marks.push_back(row);
  }
  refuse_shared_fault(*scripts);
  const Units units = request.units();
  return {.command = "check",
          .result = {{"marks", marks}},
          .input =
              [folder = request.at("case").text] {
                return Json{{"folder", folder}};
              },
          .text = [=] { return marks_table(*scripts, units); },
          .files = [=] { return marks_files(*scripts, marks, units); },
          .status = all_pass ? Status::done : Status::check_failed};
}

}  // namespace slipline::commands
