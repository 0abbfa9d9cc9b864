#include <filesystem>

#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/case_options.hpp>
#include <slipline/commands/check/class_marks.hpp>
#include <slipline/commands/check/marking_request.hpp>
#include <slipline/commands/check/saved_marks.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/unused_input.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/marking_figure.hpp>
#include <slipline/viz/reports/marking_text.hpp>
#include <slipline/viz/scenes/working_scene.hpp>

namespace slipline::commands {
namespace {

/// The last is the main one: a mechanism if there is one, and improved if it was.
std::vector<viz::Scene> marking_scenes(const studies::MarkingStudy& study) {
  std::vector<viz::Scene> scenes;
  for (const studies::Attempt& attempt : study.attempts) {
    const auto add = [&](const std::string& name, const char* title, const marking::Mark& mark) {
      if (!mark.bound) return;
      scenes.push_back(viz::working_scene(
          study.problem, mark.working, name,
          phrase("{}: {}", title, viz::verdict_on(study, attempt, mark)).in(Units::si)));
      scenes.back().is_main = false;
    };
    const std::string name = attempt.is_mechanism ? "mechanism" : "stress-field";
    add(name, attempt.is_mechanism ? "Your mechanism" : "Your stress field", attempt.drawn);
    if (attempt.improved) add("improved-" + name, "Improved", *attempt.improved);
  }
  if (!scenes.empty()) scenes.back().is_main = true;
  return scenes;
}

Answer run_check(Request request, const Monitor& monitor) {
  const std::optional<std::string> path = request.problem ? std::nullopt : request.text("case");
  if (std::error_code ignored; path && std::filesystem::is_directory(*path, ignored))
    return mark_folder(request, monitor);
  take_case(check_command(), request);
  const auto study =
      std::make_shared<const studies::MarkingStudy>(Examiner(request, monitor).mark(path));
  const Units units = request.units();
  const std::vector<Text> notes = notes_on(*study);
  Json result = marks_json(*study);
  result["notes"] = notes;
  for (const studies::Attempt& attempt : study->attempts) {
    for (const Text& snap : attempt.drawn.snaps) result["notes"].push_back("Snapped: " + snap);
    for (const Text& note : attempt.drawn.notes) result["notes"].push_back(note);
  }
  const bounds::Bracket proved = study->proved();
  Answer answer{.command = "check",
                .result = result,
                .input = [=] { return results::problem_json(study->problem); },
                .text = [=] { return viz::marking_text(*study, notes, units); },
                .files =
                    [=] {
                      viz::Files files{{"figure.svg", viz::marking_figure(*study, units)}};
                      add_marked_fields(*study, files);
                      return files;
                    },
                .proof = marks_proof(*study),
                .status = study->passes() ? Status::done : Status::check_failed};
  if (proved.lower || proved.upper) answer.scenes = [=] { return marking_scenes(*study); };
  add_notes(answer, unused_input(check_command(), study->problem, request, answer.result));
  return answer;
}

}  // namespace

Command check_command() {
  return {
      .name = "check",
      .summary = "Mark your own mechanism or stress field",
      .example = "slipline check examples/hand/two-blocks.toml --improve",
      .positionals = {{"case",
                       "A case file with a [mechanism] or a [stress_field], or a folder of them",
                       true}},
      .flags = with_problem_flags(
          {{"factor", "WHAT",
            "Bound the factor on load, weight or strength, or the critical kh (by the case)"},
           {"improve", "", "Move the points, or the arc, to the best bound of that pattern"},
           {"target", "Q",
            "Pass only a bound at least as good as this pressure, kPa, or this factor"},
           gap_flag("the truth's (upper - lower) / lower is at most this"),
           {"time_limit", "SECONDS", "Of the search for the truth (60)"},
           out_flag()},
          "Only strip"),
      .answer = run_check,
      .prepare = [](Request& request,
                    const Monitor& monitor) { check_bracket_options(request, monitor); },
      .threads = 2,
      .takes_drawing = true};
}

}  // namespace slipline::commands
