#include <algorithm>

#include <slipline/commands/case_options.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/unused_input.hpp>
#include <slipline/results/output_folder.hpp>

namespace slipline::commands {

Flag out_flag() {
  return {"out", "DIR", "Write result.json, with any figures and scenes, to this folder"};
}

Flag batch_flag() {
  return {"batch", "CASES.csv",
          "Solve a case a row of CSV or xlsx, with columns named like the flags; prints CSV"};
}

Flag sheet_flag() {
  return {"sheet", "NAME", "Which sheet of an xlsx workbook (the one that fits)"};
}

Flag units_flag() {
  return of_case(
      {"units", "si|us",
       "Of text, sheets and figures: us is feet, kips and ksf. JSON and VTK stay in SI (si)"},
      choice_look("Results in", {{"", "m, kN, kPa"}, {"us", "ft, kips, ksf"}}));
}

Flag plane_flag() {
  return of_case(
      {"plane", "VH|VM|HM", "The two loads that vary (VH)"},
      choice_look("Loads that vary", {{"", "V and H"}, {"VM", "V and M"}, {"HM", "H and M"}}));
}

Flag last_settlement_flag() {
  return of_case({"to", "S", "The last settlement, m (well past the peak)", Dimension::length},
                 {"Last settlement", "past the peak"});
}

Flag of_case(Flag flag, Look look) {
  flag.look = std::move(look);
  return flag;
}

bool has_flag(const Command& command, const std::string& key) {
  return std::ranges::any_of(command.flags, [&](const Flag& flag) { return flag.key == key; });
}

Answer run(const Command& command, Request request, const Monitor& monitor) {
  const bool reads_case = takes_case(command) && !command.takes_drawing;
  if (!command.takes_drawing) take_case(command, request);
  if (!takes_case(command) && !request.options.empty())
    monitor.warn(command.name + " does not use all of the case's [options]");
  static_cast<void>(request.units());  // refuses bad ones before any work
  if (command.rows && request.has("sheet")) request.at("sheet").refuse("needs --batch");
  if (command.prepare) command.prepare(request, monitor);
  const std::optional<std::string> folder = request.text("out");
  if (folder) results::require_writable(*folder);  // before a long solve
  Answer answer = command.answer(request, monitor);
  add_notes(answer, request.notes);
  if (reads_case) add_notes(answer, unused_input(command, request, answer.result));
  if (folder) {
    save(answer, *folder, monitor);
    answer.result.update(answer.proof);
  }
  return answer;
}

}  // namespace slipline::commands
