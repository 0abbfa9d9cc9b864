#include <fmt/core.h>

#include <slipline/commands/bounds/bracket_request.hpp>
#include <slipline/commands/bounds/saved_envelope.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/working_load.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/figures/envelope_figure.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/envelope_text.hpp>
#include <slipline/viz/reports/report.hpp>

namespace slipline::commands {
namespace {

using studies::EnvelopeStudy;

Answer envelope_answer(EnvelopeStudy found, std::optional<double> vertical,
                       const std::string& missing, Units units) {
  const auto study = std::make_shared<const EnvelopeStudy>(std::move(found));
  const bool fails = study->load && study->place_of_load() == std::string_view("outside");
  return {.command = "envelope",
          .result = envelope_json(*study),
          .input =
              [=] {
                Json input = results::problem_json(study->problem);
                input["options"] = {{"load", or_null(vertical)}};
                return input;
              },
          .text = [=] { return viz::report_text(viz::envelope_sheet(*study, units)); },
          .files =
              [=] {
                viz::Files files = envelope_fields(study->envelope);
                files.merge(with_report(viz::envelope_sheet(*study, units),
                                        {{"figure.svg", viz::envelope_figure(*study, units)}}));
                return files;
              },
          .proof = envelope_proof(*study),
          .status = fails             ? Status::check_failed
                    : missing.empty() ? Status::done
                                      : Status::not_reached,
          .shortfall = missing};
}

Answer run_envelope(const Request& request, const Monitor& monitor) {
  const auto plane = static_cast<bounds::Plane>(
      request.has("plane") ? request.at("plane").choice(plane_names) : 0);
  const Problem problem =
      with_working_load(read_problem(request, monitor), request, plane != bounds::Plane::vh);
  const std::optional<double> vertical = vertical_load(problem, request);
  if (plane == bounds::Plane::hm && !vertical)
    request.at("plane").refuse(
        worded("needs --load, which fixes V", "needs a working load, which fixes V"));
  const Problem solved = as_solved(problem, plane);
  bounds::Options options = read_bracket_options(request, bounds::usual_envelope_gap(solved));
  options.interrupted = monitor.cancelled;
  options.slope_safety = false;

  const auto missing = [&](bounds::Status status) {
    return status == bounds::Status::converged
               ? ""
               : fmt::format("{}: the gap of {:g}% was not reached", status_name(status),
                             100 * options.gap);
  };
  const auto answer = [&](bounds::Envelope envelope) {
    const std::string shortfall = missing(envelope.status);
    return envelope_answer(studies::study_envelope(problem, plane, std::move(envelope), vertical),
                           vertical, shortfall, request.units());
  };
  const auto show = [&](bounds::Envelope now) {
    monitor.progress(fmt::format("{:3} directions  gap {}", now.rays.size(),
                                 now.gap ? viz::percent(*now.gap) : "?"));
    if (!monitor.on_draft || now.inner.size() < 3) return;
    now.status = bounds::Status::interrupted;
    now.notes = bounds::envelope_notes(solved, now);
    monitor.on_draft(answer(std::move(now)));
  };
  bounds::Envelope envelope = bounds::envelope(solved, plane, vertical.value_or(0), options, show);
  if (envelope.inner.size() < 3)
    throw NotReached(missing(envelope.status) + ", and no envelope was verified");
  return answer(std::move(envelope));
}

}  // namespace

Command envelope_command() {
  const std::vector<Flag> flags = with_working_load_flags(
      {plane_flag(), gap_flag("the polygons are this close, against the greatest of each load"),
       time_limit_flag(), out_flag()},
      "it is marked, and fixes V for HM");
  return {.name = "envelope",
          .summary = "A footing's failure envelope under V, H and M, between two verified polygons",
          .example = "slipline envelope --width 2 --c 30 --plane VH --load 150 --horizontal 40",
          .positionals = {case_argument()},
          .flags = with_problem_flags(flags, "strip, circle, square or rectangle (strip)"),
          .answer = run_envelope,
          .prepare = check_bracket_options,
          .threads = 2,
          .gives_best_so_far = true};
}

}  // namespace slipline::commands
