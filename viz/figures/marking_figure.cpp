#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/marking_figure.hpp>
#include <slipline/viz/figures/working_figure.hpp>
#include <slipline/viz/reports/marking_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {

std::string marking_figure(const studies::MarkingStudy& study, Units units) {
  constexpr std::size_t most_case_lines = 8;
  std::vector<svg::Canvas> parts;
  for (const studies::Attempt& attempt : study.attempts) {
    const auto add = [&](const char* title, const marking::Mark& mark,
                         const std::vector<Polyline>& ghost) {
      std::vector<std::string> lines;
      if (const std::string distance = distance_from_truth(study, attempt, mark); !distance.empty())
        lines.push_back("That is " + distance +
                        (ghost.empty() ? "." : ". Your own lines are dotted."));
      for (const marking::Fault& fault : mark.faults)
        lines.push_back(phrase("✗{} {}", lines.size() + 1, fault.message).in(units));
      parts.push_back(
          heading_of(phrase("{}: {}", title, verdict_on(study, attempt, mark)).in(units), lines));
      classical::Picture picture{study.problem, mark.working};
      for (const Polyline& line : attempt.is_mechanism ? ghost : std::vector<Polyline>{})
        picture.working.view.add(line);
      parts.push_back(working_figure(picture, units, mark.faults, ghost));
    };
    add(attempt.is_mechanism ? "Your mechanism" : "Your stress field", attempt.drawn, {});
    if (attempt.bound_of(attempt.best()) != attempt.bound_of(attempt.drawn))
      add("Improved", attempt.best(), attempt.drawn.working.lines);
  }
  std::vector<std::string> lines = describe_whole(study.problem, units);
  lines.resize(std::min(lines.size(), most_case_lines));
  lines.push_back(truth_text(study).in(units));
  if (study.truth.search) {
    for (const Text& note : study.truth.search->remarks) lines.push_back(note.in(units));
  }
  parts.push_back(heading_of("", lines));
  return stacked(parts).document("A drawing and its marks");
}

}  // namespace slipline::viz
