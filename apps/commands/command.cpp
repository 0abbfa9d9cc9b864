#include <slipline/commands/command.hpp>
#include <slipline/commands/problem_request.hpp>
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

Answer run(const Command& command, Request request, const Monitor& monitor) {
  static_cast<void>(request.units());  // refuses bad ones before any work
  if (command.rows && request.has("sheet")) request.at("sheet").refuse("needs --batch");
  if (command.prepare) command.prepare(request, monitor);
  const std::optional<std::string> folder = request.text("out");
  if (folder) results::require_writable(*folder);  // before a long solve
  // A case may come through a pipe, which can be read only once.
  const bool reads_case = takes_case(command) && !command.takes_drawing;
  if (reads_case && request.has("case")) request.problem = base_problem(request);
  Answer answer = command.answer(request, monitor);
  if (reads_case) add_notes(answer, unused_input(command, request, answer.result));
  if (folder) {
    save(answer, *folder, monitor);
    answer.result.update(answer.proof);
  }
  return answer;
}

}  // namespace slipline::commands
