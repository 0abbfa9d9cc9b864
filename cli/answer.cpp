#include <ostream>

#include <slipline/cli/answer.hpp>
#include <slipline/cli/output_folder.hpp>
#include <slipline/cli/program.hpp>
#include <slipline/cli/result_folder.hpp>

namespace slipline::cli {

Flag out_flag() {
  return {"out", "DIR", "Write result.json, with any figures and scenes, to this folder"};
}

void check_out(const Arguments& arguments) {
  if (const auto folder = arguments.text("out")) require_writable(*folder);
}

void deliver(const Answer& answer, const Arguments& arguments, const Console& console) {
  const std::optional<std::string> folder = arguments.text("out");
  if (folder) {
    Json saved{{"format", result_format},
               {"version", version()},
               {"command", answer.command},
               {"input", answer.input}};
    saved.update(answer.result);
    save_result(*folder, saved, answer.files ? answer.files() : viz::Files{}, console);
  }
  console.out << (arguments.has("json") ? json_text(answer.result) : answer.text) << std::flush;
  if (folder && !arguments.has("json")) console.err << "Files are in " << *folder << '\n';
}

}  // namespace slipline::cli
