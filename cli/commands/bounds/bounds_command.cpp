#include <algorithm>
#include <chrono>
#include <ostream>
#include <thread>

#include <fmt/core.h>

#include <slipline/bounds/bounds.hpp>
#include <slipline/cli/answer.hpp>
#include <slipline/cli/batch.hpp>
#include <slipline/cli/commands/bounds/bracket_text.hpp>
#include <slipline/cli/commands/bounds/interrupt.hpp>
#include <slipline/cli/commands/bounds/saved_bracket.hpp>
#include <slipline/cli/output_folder.hpp>
#include <slipline/cli/problem_arguments.hpp>
#include <slipline/cli/problem_json.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/bounds_figure.hpp>
#include <slipline/viz/bounds_scene.hpp>
#include <slipline/viz/plain_text.hpp>

namespace slipline::cli {
namespace {

using bounds::Status;

bounds::Options read_options(const Arguments& arguments) {
  bounds::Options options;
  options.gap = arguments.quantity("gap", Dimension::number).value_or(options.gap);
  if (options.gap <= 0 || options.gap >= 1) {
    arguments.at("gap").refuse("must be above 0 and below 100%; write one percent as 1% or 0.01");
  }
  options.time_limit =
      arguments.quantity("time_limit", Dimension::time).value_or(options.time_limit);
  if (options.time_limit <= 0) arguments.at("time_limit").refuse("must be greater than 0");
  options.max_elements =
      arguments.integer("max_elements", 1, 1'000'000).value_or(options.max_elements);
  options.export_programs = arguments.has("export_cbf");
  options.interrupted = Interrupt::requested;
  return options;
}

/// Throws an InputError if the problem has no collapse load.
void require_collapse_load(const Problem& problem, Status status) {
  switch (status) {
    case Status::fails_unloaded:
      throw InputError(fmt::format(
          "the ground fails under its own weight{}, so there is no {} to bracket",
          problem.ground.surcharge > 0 ? " and the surcharge, which reaches the crest" : "",
          problem.footing ? "collapse load" : "factor"));
    case Status::slides:
      throw InputError("inclination", problem.load.inclination,
                       "the footing slides under any load, since its base cannot carry that shear");
    case Status::no_strength:
      throw InputError(
          "the soil under the footing has no strength and carries no load; give it c, "
          "or phi with gamma or a surcharge");
    case Status::never_fails:
      throw InputError("the slope stands whatever its weight, so there is no factor to bracket");
    default:
      break;
  }
}

std::string_view status_name(Status status) {
  switch (status) {
    case Status::converged:
      return "converged";
    case Status::time_limit:
      return "time limit";
    case Status::element_limit:
      return "element limit";
    case Status::interrupted:
      return "interrupted";
    default:
      return "stalled";
  }
}

std::string shortfall(const bounds::Result& result, const bounds::Options& options) {
  const bool any = result.bracket.lower || result.bracket.upper;
  return fmt::format("{}: {}", status_name(result.status),
                     any ? fmt::format("the gap of {:g}% was not reached", 100 * options.gap)
                         : "no bound was verified");
}

double water_pressure(const Problem& problem) {
  if (!problem.footing || !problem.ground.water_depth) return 0;
  return water_unit_weight * std::max(0.0, problem.footing->depth - *problem.ground.water_depth);
}

std::vector<std::string> notes(const Problem& problem, const bounds::Result& result) {
  std::vector<std::string> lines;
  const auto add_if = [&](bool holds, const std::string& line) {
    if (holds) lines.push_back(line);
  };
  const Ground& ground = problem.ground;
  add_if(water_pressure(problem) > 0,
         fmt::format("q_u is an effective pressure; the water pressure on the base is {:.4g} kPa.",
                     water_pressure(problem)));
  add_if(problem.footing && problem.footing->depth > 0,
         "The soil beside the footing is modelled as soil, against smooth sides.");
  add_if(ground.slope && ground.surcharge > 0,
         "The surcharge acts on the level ground behind the crest.");
  add_if(result.sliding, "The footing slides on its base at this load.");
  if (problem.footing) return lines;
  add_if(result.bracket.upper.value_or(1) < 1,
         "The factor is below 1: the slope fails under its own weight.");
  const bool has_friction =
      std::any_of(ground.layers.begin(), ground.layers.end(),
                  [](const Layer& layer) { return !layer.rigid && layer.soil.phi > 0; });
  add_if(has_friction || ground.surcharge > 0,
         "This is not the usual factor of safety, on strength, which can be much nearer to 1.");
  return lines;
}

Json result_json(const Problem& problem, const bounds::Result& result) {
  const bounds::Bracket& bracket = result.bracket;
  Json json{{"lower", or_null(bracket.lower)},
            {"upper", or_null(bracket.upper)},
            {"gap", or_null(bracket.gap())},
            {"elements", bracket.elements},
            {"quantity", problem.footing ? "q_u" : "weight_factor"},
            {"status", status_name(result.status)}};
  if (problem.footing) {
    json["water_pressure"] = water_pressure(problem);
    json["sliding"] = result.sliding;
  }
  json["notes"] = notes(problem, result);
  return json;
}

bounds::Result solve_showing_progress(const Problem& problem, bounds::Options options,
                                      const Console& console) {
  const auto start = std::chrono::steady_clock::now();
  options.on_progress = [&](const bounds::Bracket& bracket) {
    const auto number = [](const std::optional<double>& value) {
      return value ? fmt::format("{:g}", *value) : "?";
    };
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    const auto gap = bracket.gap();
    console.err << fmt::format("{:6.1f} s {:7} elements  {:>9} to {:<9}  gap {}\n", elapsed.count(),
                               bracket.elements, number(bracket.lower), number(bracket.upper),
                               gap ? percent(*gap) : "?")
                << std::flush;
  };
  const Interrupt interrupt;
  return bounds::solve(problem, options);
}

ExitStatus run_bounds_batch(const Arguments& arguments, const Console& console) {
  if (arguments.has("export_cbf")) throw InputError("--export-cbf cannot be used with --batch");
  const auto solve_row = [](const Problem& problem, const Arguments& row) {
    const bounds::Options options = read_options(row);
    const bounds::Result result = bounds::solve(problem, options);
    require_collapse_load(problem, result.status);
    Json json = result_json(problem, result);
    if (result.status != Status::converged) json["error"] = shortfall(result, options);
    return json;
  };
  const Interrupt interrupt;
  // Each case takes two threads.
  return run_batch(
      {{{"gap", Dimension::number},
        {"time_limit", Dimension::time},
        {"max_elements", Dimension::number}},
       {"lower", "upper", "gap", "elements", "quantity", "status", "water_pressure", "sliding"},
       solve_row,
       std::max(1U, std::thread::hardware_concurrency() / 2)},
      arguments, console);
}

ExitStatus run_bounds(const Arguments& arguments, const Console& console) {
  const bounds::Options options = read_options(arguments);
  if (options.gap >= 0.1 && !input::plain(arguments.at("gap").text).ends_with('%')) {
    console.warn(fmt::format("--gap {0} is read as a ratio; for a percentage write {0}%",
                             arguments.at("gap").text));
  }
  if (arguments.has("batch")) return run_bounds_batch(arguments, console);
  const Problem problem = read_problem(arguments, console);
  const auto cbf_folder = arguments.text("export_cbf");
  check_out(arguments);
  if (cbf_folder) require_writable(*cbf_folder);

  const bounds::Result result = solve_showing_progress(problem, options, console);
  require_collapse_load(problem, result.status);
  if (!result.stress && !result.velocity) throw NotReached(shortfall(result, options));
  Json json = result_json(problem, result);
  if (arguments.has("out")) json.update(proof_json(result));
  std::string text = bracket_text(problem, result.bracket);
  for (const Json& note : json.at("notes")) text += viz::paragraph(note.get<std::string>());
  deliver({"bounds", problem_json(problem), json, text,
           [&] {
             viz::Files files = viz::scene_files(viz::bounds_scene(problem, result));
             files["figure.svg"] = viz::bounds_figure(problem, result);
             return files;
           }},
          arguments, console);
  if (cbf_folder) {
    viz::Files programs;
    if (result.stress) programs["lower.cbf"] = result.lower_program;
    if (result.velocity) programs["upper.cbf"] = result.upper_program;
    write_files(*cbf_folder, programs);
  }
  if (result.status == Status::converged) return ExitStatus::done;
  console.warn(shortfall(result, options));
  return ExitStatus::not_reached;
}

}  // namespace

Command bounds_command() {
  return {"bounds",
          "Bracket the collapse load on any ground by finite elements",
          "slipline bounds examples/sand-over-clay.toml --gap 3%",
          {{"case", "A case file in TOML, which layers and slopes need and flags override"}},
          with_problem_flags(
              {{"gap", "RATIO",
                "Refine until (upper - lower) / lower is at most this: 1% or 0.01 (2%)"},
               {"time_limit", "SECONDS", "Then stop and give the best bracket so far (300)"},
               {"max_elements", "N", "Do not refine beyond this many triangles (200000)"},
               {"export_cbf", "DIR", "Write the two cone programs in the Conic Benchmark Format"},
               out_flag(),
               batch_flag()},
              "Only strip"),
          run_bounds};
}

}  // namespace slipline::cli
