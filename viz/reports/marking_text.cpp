#include <algorithm>
#include <cmath>

#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/viz/reports/marking_text.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/reports/working_tables.hpp>
#include <slipline/viz/text/plain_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

using studies::Attempt;
using studies::MarkingStudy;

Quantity as_factor(const MarkingStudy& study, double value) {
  return {value, study.problem.footing ? "kPa" : ""};
}

Text factor_text(const MarkingStudy& study, double value) {
  return study.problem.footing ? phrase("{:g}", kilopascals(value)) : phrase("{:g}", value);
}

Text work_equation(const MarkingStudy& study, const marking::Mark& mark) {
  double fixed = 0;
  double unit = 0;
  for (const classical::LoadWork& load : mark.working.loads) {
    fixed += load.fixed;
    unit += load.unit;
  }
  const auto work = [](double value) { return unlabelled(kilonewtons_per_metre(value)); };
  const double dissipation = mark.working.dissipation();
  if (bounds::rule_of(study.factor).divides_strength) {
    return phrase(
        "Work equals dissipation when c and tan φ are divided by {:.5g}: the loads do {:.5g}, and "
        "the slip lines dissipate {:.5g}.",
        mark.bound.value(), kilonewtons_per_metre(fixed), kilonewtons_per_metre(dissipation));
  }
  const bool has_footing = study.problem.footing.has_value();
  const char* symbol = has_footing ? "q_u" : "F";
  return phrase(
      "Work equals dissipation: {:.5g} {}{} = {:.5g}, so {} = {:.5g}{}.",
      has_footing ? unlabelled(metres(unit)) : work(unit), symbol,
      fixed == 0 ? "" : phrase(" {} {:.5g}", fixed < 0 ? "−" : "+", work(std::abs(fixed))),
      work(dissipation), symbol, unlabelled(as_factor(study, (dissipation - fixed) / unit)),
      has_footing ? phrase(" {}", unit_name("kPa")) : "");
}

std::string working_text(const MarkingStudy& study, const marking::Mark& mark, Units units) {
  const classical::Working& working = mark.working;
  const auto near = [&](Point place, double share) {
    const double step = std::pow(10, std::floor(std::log10(share * working.view.width())));
    return place_text(
        {step * std::round(place.x / step) + 0.0, step * std::round(place.y / step) + 0.0});
  };
  constexpr double fine = 1e-4;
  std::vector<Text> points;
  if (mark.arc) points.push_back("O " + near(mark.arc->centre, fine));
  for (const auto& [place, name] : working.letters)
    points.push_back(name + " " + near(place, fine));
  std::string text =
      points.empty() ? "" : paragraph(("Points: " + joined(points, ", ") + ".").in(units));
  const auto table = [&](const design::Sheet::Table& rows) {
    text += '\n' + table_text(rows, units);
  };
  const bool is_marked =
      std::ranges::any_of(working.zones, [](const classical::StressedZone& zone) {
        return zone.mark != classical::StressedZone::Mark::not_given;
      });
  if (!working.zones.empty()) {
    design::Sheet::Table zones = zone_table(working, marking::most_pieces);
    zones.header.insert(zones.header.begin() + 1, "at");
    for (std::size_t i = 0; i < zones.rows.size(); ++i) {
      const classical::StressedZone& zone = working.zones[i];
      zones.rows[i].insert(zones.rows[i].begin() + 1, near(zone.place, 10 * fine));
      if (!mark.bound && !is_marked) zones.rows[i].resize(2);
    }
    if (!mark.bound && !is_marked) zones.header.resize(2);
    table(zones);
    if (mark.bound && !std::ranges::all_of(working.zones, &classical::StressedZone::is_uniform))
      text += paragraph(
          "The stress varies linearly in a zone. One that is at yield is so somewhere in it.");
  } else if (mark.bound) {
    table(mover_table(working));
    table(slip_table({study.problem, working}, marking::most_strokes));
    table(load_table({study.problem, working}));
    text += '\n' + paragraph(work_equation(study, mark).in(units));
  }
  return text;
}

std::string mark_text(const MarkingStudy& study, const Attempt& attempt, const marking::Mark& mark,
                      const std::string& title, Units units) {
  const std::string distance = distance_from_truth(study, attempt, mark);
  std::string text = '\n' + paragraph(phrase("{}: {}{}.", title, verdict_on(study, attempt, mark),
                                             distance.empty() ? "" : ", " + distance)
                                          .in(units),
                                      0);
  for (std::size_t i = 0; i < mark.faults.size(); ++i) {
    const marking::Fault& fault = mark.faults[i];
    text += paragraph(phrase("Fault {} ({}). {}", i + 1, fault.rule, fault.message).in(units));
  }
  for (const Text& snap : mark.snaps) text += paragraph(("Snapped: " + snap).in(units));
  text += working_text(study, mark, units);
  for (const Text& note : mark.notes) text += paragraph(note.in(units));
  return text;
}

}  // namespace

Text verdict_on(const MarkingStudy& study, const Attempt& attempt, const marking::Mark& mark) {
  const std::optional<double> bound = attempt.bound_of(mark);
  if (!bound) return "it proves nothing";
  const char* side = attempt.is_mechanism ? "upper" : "lower";
  const char* sign = attempt.is_mechanism ? "≤" : "≥";
  if (!study.problem.footing)
    return phrase("{} {} {:g}, a verified {} bound", bounds::rule_of(study.factor).name, sign,
                  *bound, side);
  return phrase("q_u {} {:g}, a verified {} bound", sign,
                attempt.is_mechanism ? at_most(kilopascals(*bound)) : at_least(kilopascals(*bound)),
                side);
}

std::string distance_from_truth(const MarkingStudy& study, const Attempt& attempt,
                                const marking::Mark& mark) {
  const auto [lower, upper] = std::pair{study.truth.range.lower, study.truth.range.upper};
  if (!mark.bound || !lower || !upper || !(*lower * *upper > 0)) return "";
  const auto percent_from = [&](double truth) {
    return 100 *
           std::max((attempt.is_mechanism ? 1 : -1) * (*mark.bound - truth) / std::abs(truth), 0.0);
  };
  const char* side = attempt.is_mechanism ? "above" : "below";
  const auto [least, most] = std::minmax({percent_from(*lower), percent_from(*upper)});
  if (lower == upper) return fmt::format("{:.3g}% {} the truth", most, side);
  const double rounded_most = std::ceil(10 * most) / 10;
  if (least < 0.1) return fmt::format("at most {:.1f}% {} the truth", rounded_most, side);
  return fmt::format("{:.1f}% to {:.1f}% {} the truth", std::floor(10 * least) / 10, rounded_most,
                     side);
}

Text truth_text(const MarkingStudy& study) {
  const bounds::Bracket& range = study.truth.range;
  if (!study.truth.search)
    return phrase("The truth is {}, which slip lines prove exact.",
                  factor_text(study, range.lower.value()));
  if (!range.lower && !range.upper) return "No bound on the truth was verified by finite elements.";
  return phrase("The truth is {}, by the verified bounds of finite elements.{}",
                bounds::describe(range, study.problem.footing.has_value()),
                study.truth.search->remarks.empty() ? "" : " Their fields show this:");
}

std::string marking_text(const MarkingStudy& study, const std::vector<Text>& notes, Units units) {
  std::string text = joined(describe_whole(study.problem, units), "\n") + '\n';
  for (const Attempt& attempt : study.attempts) {
    text += mark_text(study, attempt, attempt.drawn,
                      attempt.is_mechanism ? "Your mechanism" : "Your stress field", units);
    if (!attempt.improved) continue;
    if (attempt.bound_of(*attempt.improved) == attempt.bound_of(attempt.drawn)) {
      text += '\n' + paragraph("Improved: no small change of this pattern does better.", 0);
    } else {
      text += mark_text(study, attempt, *attempt.improved, "Improved", units);
    }
  }
  text += '\n' + paragraph(truth_text(study).in(units), 0);
  for (const Text& note : notes) text += paragraph(note.in(units));
  if (!study.target) return text;
  return text +
         paragraph(phrase("{}: the target of {} is {}.", study.passes() ? "PASS" : "FAIL",
                          factor_text(study, *study.target), study.passes() ? "met" : "not met")
                       .in(units),
                   0);
}

}  // namespace slipline::viz
