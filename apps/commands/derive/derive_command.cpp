#include <algorithm>

#include <slipline/classical/derive.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/derive/earth_problems.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/reports/derivation_latex.hpp>
#include <slipline/viz/reports/derivation_text.hpp>
#include <slipline/viz/reports/slides.hpp>
#include <slipline/viz/scenes/derivation_scene.hpp>
#include <slipline/viz/scenes/working_scene.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::commands {
namespace {

/// Leaves only the step that --step names, and its page.
template <class Step>
void keep_chosen(const Request& request, std::vector<Step>& steps, viz::Lecture& lecture) {
  if (!request.has("step")) return;
  const std::size_t chosen = request.at("step").choice(input::names_of(steps, &Step::id));
  steps = {steps[chosen]};
  lecture.pages = {lecture.pages[chosen]};
}

/// `steps` has the keys that are special to the problem.
Answer lecture_answer(const viz::Lecture& lecture, Json steps) {
  for (std::size_t i = 0; i < lecture.pages.size(); ++i) {
    const classical::Blackboard& board = *lecture.pages[i].board;
    for (const classical::Chalk& chalk : board.lines)
      steps[i]["reasoning"].push_back(chalk.sentence());
    steps[i]["symbolic"] = board.symbolic;
    steps[i]["latex"] = viz::blackboard_latex(board, Units::si);
  }
  return {.command = "derive",
          .result = {{"steps", steps}, {"notes", lecture.notes}},
          .text = [=] { return viz::derivation_text(lecture); },
          .files =
              [=] {
                viz::Files files{{"figure.svg", viz::derivation_figure(lecture)},
                                 {"slides.html", viz::slides_html(lecture)},
                                 {"derivation.tex", viz::derivation_latex(lecture)}};
                for (const viz::Lecture::Page& page : lecture.pages)
                  files["steps/" + page.id + ".svg"] = viz::step_figure(page, lecture.units);
                return files;
              }};
}

Answer footing_answer(const Request& request, const Monitor& monitor) {
  for (const char* key : {"height", "delta"}) {
    if (request.has(key))
      request.at(key).refuse("is not a footing's; use --problem cut or --problem wall");
  }
  Problem problem = read_problem(request, monitor);
  const int pieces = request.integer("steps", 1, classical::most_steps).value_or(4);
  const bool has_stress_scale =
      request.has("case") || request.has("c") || request.has("surcharge") || request.has("gamma");
  if (!has_stress_scale) problem.ground.layers.front().soil.c = 1;
  classical::Derivation derivation = classical::derive(problem, pieces);
  viz::Lecture lecture{"Bounds on the collapse pressure",
                       viz::describe_whole(problem, request.units()), derivation.remarks};
  lecture.units = request.units();
  if (!has_stress_scale)
    lecture.notes.push_back(
        phrase("No c, surcharge or weight was given, so c = {:g}: the loads are multiples of c.",
               kilopascals(1)));
  for (const classical::Step& step : derivation.steps)
    lecture.pages.push_back(viz::page_of(step, derivation.setting));
  keep_chosen(request, derivation.steps, lecture);

  Json steps;
  double violation = 0;
  for (const classical::Step& step : derivation.steps) {
    steps.push_back({{"id", step.id},
                     {"kind", name(step.kind)},
                     {"q", step.q},
                     {"factor", or_null(step.factor)},
                     {"violation", or_null(step.violation)}});
    violation = std::max(violation, step.violation.value_or(0));
  }
  lecture.assurance = fmt::format(
      "Every bound's field or mechanism was checked, and is admissible to {:.0e}.", violation);
  Answer answer = lecture_answer(lecture, steps);
  answer.input = [=] {
    Json input = results::problem_json(problem);
    input["steps"] = pieces;
    return input;
  };
  answer.scenes = [=] { return viz::derivation_scenes(problem, derivation); };
  return answer;
}

std::vector<viz::Scene> earth_scenes(const viz::Lecture& lecture) {
  std::vector<viz::Scene> scenes;
  for (const viz::Lecture::Page& page : lecture.pages) {
    const std::vector<classical::Picture>& pictures = page.board->pictures;
    for (std::size_t i = 0; i < pictures.size(); ++i) {
      // A wall's second picture is of the passive case.
      const std::string suffix = i == 0 ? "" : "-passive";
      scenes.push_back(viz::working_scene(
          pictures[i].problem, pictures[i].working, page.id + suffix,
          fmt::format("{}{}: {}", page.title, i == 0 ? "" : " (the passive case)",
                      page.outcome.in(Units::si))));
      scenes.back().is_main = &page == &lecture.pages.back() && i == 0;
    }
  }
  return scenes;
}

Answer run_derive(const Request& request, const Monitor& monitor) {
  const std::vector<std::string> problems{"footing", "cut", "wall"};
  const std::string& problem =
      problems[request.has("problem") ? request.at("problem").choice(problems) : 0];
  if (problem == "footing") return footing_answer(request, monitor);
  EarthProblem earth =
      problem == "cut" ? derive_cut(request, monitor) : derive_wall(request, monitor);
  keep_chosen(request, earth.steps, earth.lecture);
  const classical::Setting& setting = earth.setting;
  Json steps;
  for (const studies::EarthStep& step : earth.steps) {
    steps.push_back({{"id", step.id}, {"kind", name(step.kind)}});
    if (const std::optional<double> number = step.stability_number) {
      steps.back().update({{"stability_number", *number},
                           {"critical_height", *number * setting.c / setting.gamma}});
    } else {
      steps.back().update({{"active", or_null(step.active)}, {"passive", or_null(step.passive)}});
    }
  }
  Answer answer = lecture_answer(earth.lecture, steps);
  Json input{
      {"problem", problem},        {"height", earth.height}, {"c", setting.c},
      {"phi", setting.phi},        {"gamma", setting.gamma}, {"surcharge", setting.surcharge},
      {"walls", setting.roughness}};
  answer.input = [=] { return input; };
  answer.scenes = [lecture = earth.lecture] { return earth_scenes(lecture); };
  return answer;
}

}  // namespace

Command derive_command() {
  return {"derive",
          "The hand bounds on a strip, a cut or a wall, step by step",
          "slipline derive --c 20 --surcharge 10 --steps 8",
          {case_argument()},
          with_problem_flags(
              {{"problem", "WHAT", "footing, cut or wall (footing)"},
               {"step", "ID", "Only this step, such as prandtl"},
               {"steps", "N",
                "Discontinuities in the stress fan and blocks in the block fan, 1 to 1000 (4)"},
               {"height", "H", "Of the cut or the wall, m"},
               {"delta", "ANGLE", "The wall's angle of friction (0)"},
               out_flag()},
              "Only strip"),
          run_derive};
}

}  // namespace slipline::commands
