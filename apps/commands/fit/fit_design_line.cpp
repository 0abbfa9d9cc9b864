// Making a design formula from tests, and judging one against them.

#include <algorithm>

#include <fmt/core.h>

#include <slipline/commands/fit/fits.hpp>
#include <slipline/commands/fit/measurement.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/fit_figures.hpp>

namespace slipline::commands {
namespace {

using design::figure;
using design::Sheet;

Json points_json(const std::vector<Point>& points, const char* x, const char* y) {
  Json rows = Json::array();
  for (const Point point : points) rows.push_back({{x, point.x}, {y, point.y}});
  return {{"data", rows}};
}

Json accuracy_json(const design::Accuracy& accuracy) {
  return {{"geometric_mean", accuracy.geometric_mean},
          {"mean", accuracy.mean},
          {"coefficient_of_variation", accuracy.variation}};
}

void add_accuracy(Sheet& sheet, const design::Accuracy& accuracy, std::size_t tests) {
  const auto text = [](double value) { return fmt::format("{:.3f}", value); };
  sheet.section(fmt::format("Measured over predicted, in {} tests", tests));
  sheet.line({"Geometric mean", "GM", "", text(accuracy.geometric_mean)});
  sheet.line({"Mean", "M", "", text(accuracy.mean)});
  sheet.line({"Coefficient of variation", "CV", "", text(accuracy.variation)});
  sheet.line({"Range", "", "", text(accuracy.least) + " to " + text(accuracy.most)});
}

Json break_json(const design::BilinearTrial& at) {
  return {{"N_break", at.n}, {"slope", at.slope}, {"plateau", at.plateau}};
}

void report_no_crossing(FitAnswer& answer, const design::BilinearFit& fit) {
  answer.result = {{"N_break", nullptr},
                   {"slope", fit.still_rising ? Json(fit.overall_slope) : Json()},
                   {"plateau", fit.still_rising ? Json() : Json(fit.overall_strength)},
                   {"crossings", Json::array()}};
  answer.sheet.section(fmt::format("No break from N = {} to {}", figure(fit.diagram.front().n),
                                   figure(fit.diagram.back().n)));
  answer.sheet.line(fit.still_rising ? Sheet::Line{"Mean slope of all tests, for each blow", "", "",
                                                   figure(kilopascals(fit.overall_slope))}
                                     : Sheet::Line{"Mean strength of all tests", "", "",
                                                   figure(kilopascals(fit.overall_strength))});
  answer.shortfall =
      fmt::format("the two means do not cross, so there is no break: {}",
                  fit.still_rising ? "the strength is still rising; add tests at higher N"
                                   : "the strength does not rise with N; add tests at lower N");
}

void report_crossings(FitAnswer& answer, const design::BilinearFit& fit, std::size_t tests) {
  const design::BilinearLine& best = fit.crossings.front();
  Sheet& sheet = answer.sheet;
  sheet.section(phrase("Strength = {} × N, at most {}", figure(kilopascals(best.at_break.slope), 4),
                       figure(kilopascals(best.at_break.plateau), 4)));
  sheet.line({"Break", "N", "", figure(best.at_break.n, 4)});
  sheet.line({"Tests below and above", "", "",
              fmt::format("{} and {}", best.tests_below, best.tests_above)});
  add_accuracy(sheet, best.accuracy, tests);
  answer.result = break_json(best.at_break);
  answer.result.update(accuracy_json(best.accuracy));
  Sheet::Table table{{"N", with_unit("slope", "kPa"), with_unit("plateau", "kPa"),
                      "RMS of ln(measured/predicted)"}};
  for (const design::BilinearLine& line : fit.crossings) {
    answer.result["crossings"].push_back(break_json(line.at_break));
    table.rows.push_back({figure(line.at_break.n, 4),
                          figure(unlabelled(kilopascals(line.at_break.slope)), 4),
                          figure(unlabelled(kilopascals(line.at_break.plateau)), 4),
                          fmt::format("{:.4f}", line.misfit)});
  }
  if (fit.crossings.size() > 1) {
    sheet.section("Every crossing, best first");
    sheet.table(table);
    answer.warnings.push_back(fmt::format(
        "the two means cross {} times; the line that fits best is given", fit.crossings.size()));
  }
  if (std::min(best.tests_below, best.tests_above) < 3)
    answer.warnings.emplace_back("fewer than three tests lie on one side of the break");
}

FitAnswer fit_bilinear(const input::Table& table, const Request& /*request*/) {
  std::vector<Point> tests;
  for (std::size_t row = 0; row < table.size(); ++row)
    tests.push_back({measurement(table, row, "N"), measurement(table, row, "strength")});
  const design::BilinearFit fit = design::fit_bilinear(tests);
  FitAnswer answer{points_json(tests, "N", "strength"),
                   {},
                   {"Bilinear design line",
                    "By the method of Nanazawa et al. It follows the mean of the tests, with no "
                    "margin of safety."},
                   [tests, fit](Units units) { return viz::bilinear_figure(tests, fit, units); }};
  if (fit.crossings.empty()) {
    report_no_crossing(answer, fit);
  } else {
    report_crossings(answer, fit, tests.size());
  }
  return answer;
}

FitAnswer fit_accuracy(const input::Table& table, const Request& /*request*/) {
  // Forces unless a header says otherwise: only the ratio matters.
  const std::string& unit =
      table.unit("measured").empty() ? table.unit("predicted") : table.unit("measured");
  const Dimension dimension =
      input::find_unit(unit).value_or(input::Unit{Dimension::force}).dimension;
  if (lacks_unit(table, "measured") != lacks_unit(table, "predicted")) {
    throw InputError(table.where(0) +
                     ": only one of measured and predicted has a unit; give both one, or neither");
  }
  std::vector<Point> tests;
  for (std::size_t row = 0; row < table.size(); ++row) {
    tests.push_back({measurement(table, row, "predicted", Zero::refused, dimension),
                     measurement(table, row, "measured", Zero::refused, dimension)});
  }
  const design::Accuracy accuracy = design::accuracy(tests);
  FitAnswer answer{
      points_json(tests, "predicted", "measured"),
      accuracy_json(accuracy),
      {"Accuracy of a formula",
       "Sample statistics. A ratio above 1 means that the formula was on the safe side."},
      [tests, accuracy](Units /*units*/) { return viz::accuracy_figure(tests, accuracy); }};
  answer.result["tests"] = tests.size();
  add_accuracy(answer.sheet, accuracy, tests.size());
  if (accuracy.geometric_mean > 5 || accuracy.geometric_mean < 0.2)
    answer.warnings.emplace_back("the ratio is far from 1; are both columns in the same unit?");
  return answer;
}

}  // namespace

FitKind bilinear_fit() {
  return {"bilinear",
          {{"N", Dimension::number, {"SPT", "SPT N", "N value", "N値", "平均N値"}, true},
           {"strength",
            Dimension::stress,
            {"q", "qd", "f", "fi", "resistance", "強度", "先端抵抗力度", "先端支持力度",
             "周面抵抗力度", "周面摩擦力度"},
            true}},
          {},
          fit_bilinear};
}

FitKind accuracy_fit() {
  return {"accuracy",
          {{"measured", Dimension::force, {"observed", "実測", "実測値", "測定値"}, true},
           {"predicted",
            Dimension::force,
            {"calculated", "estimated", "推定", "推定値", "計算値"},
            true}},
          {},
          fit_accuracy};
}

}  // namespace slipline::commands
