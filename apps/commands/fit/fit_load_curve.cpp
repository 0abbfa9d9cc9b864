#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/commands/fit/fits.hpp>
#include <slipline/design/calibration/load_criteria.hpp>
#include <slipline/design/calibration/load_curve.hpp>
#include <slipline/design/pile/pile.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/fit_figures.hpp>

namespace slipline::commands {
namespace {

using design::figure;
using design::LoadTestFit;

// Some loggers write downwards as negative. A gauge may also stray a little past its zero.
std::vector<double> downward_values(const input::Table& table, const std::string& key) {
  constexpr double stray = 0.02;
  std::vector<double> values;
  values.reserve(table.size());
  for (std::size_t row = 0; row < table.size(); ++row)
    values.push_back(table.required_quantity(row, key));
  const double largest = std::ranges::max(values, {}, [](double value) { return std::abs(value); });
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (values[row] / largest < -stray)
      throw InputError(table.where(row) + ": " + key, values[row],
                       "must have the sign of the other readings");
    values[row] = std::max(0.0, largest < 0 ? -values[row] : values[row]);
  }
  return values;
}

std::vector<design::LoadReading> read_readings(const input::Table& table, double diameter) {
  const std::vector<double> loads = downward_values(table, "load");
  const std::vector<double> settlements = downward_values(table, "settlement");
  std::vector<design::LoadReading> readings;
  for (std::size_t row = 0; row < table.size(); ++row) {
    readings.push_back({loads[row] < 1e-12 ? 0 : loads[row], settlements[row]});
    if (readings.back().settlement > diameter) {
      throw InputError(
          table.where(row) + ": settlement", figure(readings.back().settlement) + " m",
          "is more than the diameter; for millimetres head the column settlement (mm)");
    }
  }
  return readings;
}

Text millimetres(double length) { return figure(in_millimetres(length), 4); }

design::Sheet sheet_of(const LoadTestFit& fit, bool exponent_is_fixed) {
  design::Sheet sheet{"Ultimate load from a load test",
                      "A least-squares Weibull curve, P = P_∞ (1 − exp(−(S/S_y)^m))."};
  sheet.section(fmt::format("Curve through {} readings", fit.used.size()));
  if (fit.levels_off) {
    sheet.line({"Asymptote", "P_∞", "", figure(kilonewtons(fit.curve.asymptote))});
    sheet.line({"Yield settlement", "S_y", "", millimetres(fit.curve.yield_settlement)});
    sheet.line({exponent_is_fixed ? "Exponent (given)" : "Exponent", "m", "",
                figure(fit.curve.exponent, 4)});
  } else {
    sheet.note("The readings do not settle P_∞, S_y and m.");
  }
  sheet.line({"RMS error", "", "", phrase("{:.1f}", kilonewtons(fit.rms_error))});
  sheet.line({"Largest load", "", "", figure(kilonewtons(fit.largest_load))});
  sheet.line({"Largest settlement", "", "", millimetres(fit.largest_settlement)});
  sheet.section(phrase("At 10% of the diameter, {}", millimetres(fit.ultimate_settlement)));
  if (!fit.ultimate) {
    sheet.note("The ultimate load is not determined. The pile carried the largest load above.");
    return sheet;
  }
  const double ultimate = *fit.ultimate;
  sheet.line({"Ultimate load (fitted)", "R_u", "", figure(kilonewtons(ultimate))});
  sheet.line({"95% interval from scatter", "", "",
              figure(at_least(unlabelled(kilonewtons(ultimate / fit.spread)))) + " to " +
                  figure(at_most(kilonewtons(ultimate * fit.spread)))});
  const double reach = fit.ultimate_settlement / fit.largest_settlement;
  sheet.note(
      reach > 1 + 1e-9
          ? fmt::format("Extrapolated to {:.2f} times the largest settlement and {:.2f} times "
                        "the largest load.",
                        reach, ultimate / fit.largest_load)
          : "Not extrapolated: the test reached this settlement.");
  if (fit.stopped_early) sheet.note("The test stopped too early for this value to be relied on.");
  return sheet;
}

Json result_of(const LoadTestFit& fit) {
  const auto ultimate_times = [&](double factor) {
    return fit.ultimate ? Json(*fit.ultimate * factor) : Json();
  };
  const auto settled = [&](double value) { return fit.levels_off ? Json(value) : Json(); };
  return {{"R_u", or_null(fit.ultimate)},
          {"R_u_low", ultimate_times(1 / fit.spread)},
          {"R_u_high", ultimate_times(fit.spread)},
          {"asymptote", settled(fit.curve.asymptote)},
          {"yield_settlement", settled(fit.curve.yield_settlement)},
          {"exponent", settled(fit.curve.exponent)},
          {"rms_error", fit.rms_error},
          {"readings", fit.used.size()},
          {"settlement_ratio", fit.ultimate_settlement / fit.largest_settlement},
          {"load_ratio", ultimate_times(1 / fit.largest_load)},
          {"stopped_early", fit.stopped_early}};
}

std::optional<design::OffsetLine> read_offset_line(const Request& request, double diameter) {
  const auto length = request.quantity("length", Dimension::length);
  const auto young = request.quantity("young", Dimension::stress);
  const auto stiffness = request.quantity("axial_stiffness", Dimension::force);
  if (!length && !young && !stiffness) return std::nullopt;
  if (!length || young.has_value() == stiffness.has_value())
    throw InputError("Davisson's load needs --length, with either --young or --axial-stiffness");
  require_within("length", *length, diameter, design::deepest_log, " m");
  if (young && *young < 1e5)
    request.at("young").refuse("is read as kPa, and is too soft for a pile; write it as in 30GPa");
  if (stiffness) require_within("axial_stiffness", *stiffness, 1, 1e15, " kN");
  return design::davisson_line(
      diameter, *length, young ? *young * pi / 4 * diameter * diameter : stiffness.value_or(0));
}

void add_criteria(FitAnswer& answer, const LoadTestFit& fit,
                  const std::optional<design::OffsetLine>& line) {
  const auto davisson = line ? design::davisson_load(fit.used, *line) : std::nullopt;
  const auto chin = design::chin_load(fit.used);
  answer.result.update({{"davisson", or_null(davisson)}, {"chin", or_null(chin)}});
  design::Sheet& sheet = answer.sheet;
  sheet.section("By other rules");
  if (davisson)
    sheet.line({"Davisson's offset limit", "P_D", "", figure(kilonewtons(*davisson), 4)});
  if (chin) sheet.line({"Chin's asymptote", "P_C", "", figure(kilonewtons(*chin), 4)});
  if (!line) sheet.note("Davisson's load needs --length, with --young or --axial-stiffness.");
  if (line && !davisson)
    sheet.note("The readings do not reach Davisson's line, so his load is above the largest.");
  sheet.note(
      chin ? "Chin's load is an extrapolation to endless settlement, and tends to be too high."
           : "The readings are too straight to give Chin's load.");
  answer.figure = [=](Units units) { return viz::load_test_figure(fit, line, units); };
}

FitAnswer fit_load_test(const input::Table& table, const Request& request) {
  const std::optional<double> diameter = request.quantity("diameter", Dimension::length);
  if (!diameter) throw InputError("--diameter is missing; the ultimate load is at 10% of it");
  design::validate_diameter(*diameter);
  const std::optional<double> exponent = request.quantity("exponent", Dimension::number);
  const std::vector<design::LoadReading> readings = read_readings(table, *diameter);
  const LoadTestFit fit = design::fit_load_test(readings, *diameter, exponent);

  FitAnswer answer{{{"diameter", *diameter}, {"exponent", or_null(exponent)}},
                   result_of(fit),
                   sheet_of(fit, exponent.has_value())};
  const std::optional<design::OffsetLine> line = read_offset_line(request, *diameter);
  add_criteria(answer, fit, line);
  if (line) answer.input["flexibility"] = line->flexibility;
  for (const design::LoadReading& reading : readings)
    answer.input["data"].push_back({{"load", reading.load}, {"settlement", reading.settlement}});
  if (!fit.cycled.empty()) {
    answer.warnings.push_back(
        fmt::format("{} readings of unloading and reloading are not fitted", fit.cycled.size()));
  }
  if (fit.rms_error > 0.05 * fit.largest_load)
    answer.warnings.emplace_back("the curve fits the readings poorly; look at it with --out");
  if (!fit.ultimate) {
    answer.shortfall =
        "the test stopped too early to tell the ultimate load: the readings show no Weibull curve "
        "that levels off";
  } else if (fit.stopped_early) {
    answer.warnings.push_back(fmt::format(
        "the test stopped too early to tell: it reached {:.0f}% of the fitted ultimate load, whose "
        "95% interval spans a factor of {:.3g}",
        100 * fit.largest_load / *fit.ultimate, fit.spread * fit.spread));
  }
  return answer;
}

}  // namespace

FitKind load_test_fit() {
  return {
      "load-test",
      {{"load",
        Dimension::force,
        {"P", "Q", "force", "applied load", "test load", "pile load", "head load", "axial load",
         "荷重", "載荷荷重", "杭頭荷重"},
        true},
       {"settlement",
        Dimension::length,
        {"S", "displacement", "movement", "deflection", "average settlement", "mean settlement",
         "head settlement", "pile settlement", "pile head settlement", "pile head displacement",
         "杭頭変位", "杭頭変位量", "沈下", "沈下量", "杭頭沈下量", "変位", "変位量"},
        true}},
      {{"diameter", "M", "The pile's diameter"},
       {"length", "M", "The pile's length, for Davisson's load"},
       {"young", "E", "With --length: Young's modulus of a solid round pile, as in 30GPa"},
       {"axial_stiffness", "EA", "With --length: in place of --young, for any other section, kN"},
       {"exponent", "NUMBER", "Fix the curve's exponent m; 1 is an exponential (fitted)"}},
      fit_load_test};
}

}  // namespace slipline::commands
