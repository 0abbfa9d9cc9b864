#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include <slipline/input/names.hpp>
#include <slipline/input/units.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::input {
namespace {

constexpr double foot = 0.3048;
constexpr double inch = 0.0254;
constexpr double tonne = 9.80665;
constexpr double pound = 0.45359237e-3 * tonne;
constexpr double psf = pound / (foot * foot);
constexpr double psi = pound / (inch * inch);

std::optional<Unit> find_simple_unit(const std::string& name) {
  constexpr Dimension length = Dimension::length;
  constexpr Dimension force = Dimension::force;
  constexpr Dimension moment = Dimension::moment;
  constexpr Dimension stress = Dimension::stress;
  constexpr Dimension angle = Dimension::angle;
  constexpr Dimension number = Dimension::number;
  static const std::map<std::string, Unit> units{
      {"m", {length, 1}},
      {"metre", {length, 1}},
      {"metres", {length, 1}},
      {"meter", {length, 1}},
      {"meters", {length, 1}},
      {"cm", {length, 0.01}},
      {"mm", {length, 0.001}},
      {"ft", {length, foot}},
      {"foot", {length, foot}},
      {"feet", {length, foot}},
      {"in", {length, inch}},
      {"inch", {length, inch}},
      {"'", {length, foot}},
      {"\"", {length, inch}},
      {"inches", {length, inch}},
      {"mbgl", {length, 1}},
      {"yd", {length, 3 * foot}},
      {"n", {force, 1e-3}},
      {"kn", {force, 1}},
      {"mn", {force, 1e3}},
      {"tf", {force, tonne}},
      {"t", {force, tonne}},
      {"tonne", {force, tonne}},
      {"tonnes", {force, tonne}},
      {"metricton", {force, tonne}},
      {"metrictons", {force, tonne}},
      {"shortton", {force, 2000 * pound}},
      {"shorttons", {force, 2000 * pound}},
      {"uston", {force, 2000 * pound}},
      {"ustons", {force, 2000 * pound}},
      {"longton", {force, 2240 * pound}},
      {"longtons", {force, 2240 * pound}},
      {"kgf", {force, 1e-3 * tonne}},
      {"kg", {force, 1e-3 * tonne}},
      {"gf", {force, 1e-6 * tonne}},
      {"g", {force, 1e-6 * tonne}},
      {"lb", {force, pound}},
      {"lbf", {force, pound}},
      {"kip", {force, 1e3 * pound}},
      {"kips", {force, 1e3 * pound}},
      {"nm", {moment, 1e-3}},
      {"knm", {moment, 1}},
      {"mnm", {moment, 1e3}},
      {"tfm", {moment, tonne}},
      {"kipft", {moment, 1e3 * pound * foot}},
      {"ftkip", {moment, 1e3 * pound * foot}},
      {"kipin", {moment, 1e3 * pound * inch}},
      {"lbft", {moment, pound * foot}},
      {"plf", {Dimension::line_load, pound / foot}},
      {"klf", {Dimension::line_load, 1e3 * pound / foot}},
      {"pa", {stress, 1e-3}},
      {"kpa", {stress, 1}},
      {"mpa", {stress, 1e3}},
      {"gpa", {stress, 1e6}},
      {"bar", {stress, 100}},
      {"psf", {stress, psf}},
      {"ksf", {stress, 1e3 * psf}},
      {"tsf", {stress, 2e3 * psf}},
      {"psi", {stress, psi}},
      {"ksi", {stress, 1e3 * psi}},
      {"pcf", {Dimension::unit_weight, psf / foot}},
      {"kcf", {Dimension::unit_weight, 1e3 * psf / foot}},
      {"°", {angle, 1}},
      {"deg", {angle, 1}},
      {"degree", {angle, 1}},
      {"degrees", {angle, 1}},
      {"度", {angle, 1}},
      {"rad", {angle, degrees(1)}},
      {"s", {Dimension::time, 1}},
      {"min", {Dimension::time, 60}},
      {"h", {Dimension::time, 3600}},
      {"%", {number, 0.01}},
      {"blows", {number, 1}},
      {"blows/30cm", {number, 1}},
      {"blows/300mm", {number, 1}},
      {"blows/0.3m", {number, 1}},
      {"blows/ft", {number, 1}},
      {"回", {number, 1}}};
  const auto found = units.find(name);
  return found == units.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Dimension> per_length(Dimension dimension) {
  switch (dimension) {
    case Dimension::force:
      return Dimension::line_load;
    case Dimension::moment:
      return Dimension::line_moment;
    case Dimension::line_load:
      return Dimension::stress;
    case Dimension::stress:
      return Dimension::unit_weight;
    default:
      return std::nullopt;
  }
}

/// A length over a time, parted at the slash.
std::optional<Unit> speed_in(const std::string& name, std::size_t slash) {
  static const std::map<std::string, double> seconds{{"s", 1},    {"sec", 1},   {"min", 60},
                                                     {"h", 3600}, {"d", 86400}, {"day", 86400}};
  if (slash == std::string::npos) return std::nullopt;
  const std::optional<Unit> length = find_simple_unit(name.substr(0, slash));
  const auto time = seconds.find(name.substr(slash + 1));
  if (!length || length->dimension != Dimension::length || time == seconds.end())
    return std::nullopt;
  return Unit{Dimension::speed, length->factor / time->second};
}

// Divides by a length or its power, as in "m", "cm2" or "ft3".
std::optional<Unit> divided(Unit unit, std::string divisor) {
  int power = 1;
  if (divisor.ends_with('2') || divisor.ends_with('3')) {
    power = divisor.back() - '0';
    divisor.pop_back();
  }
  const std::optional<Unit> length = find_simple_unit(divisor);
  if (!length || length->dimension != Dimension::length) return std::nullopt;
  for (; power > 0; --power) {
    const std::optional<Dimension> next = per_length(unit.dimension);
    if (!next) return std::nullopt;
    unit = {*next, unit.factor / length->factor};
  }
  return unit;
}

}  // namespace

std::optional<Unit> find_unit(std::string_view name) {
  std::string rest = folded(name);
  for (const std::string_view mark : {"^", "·", "⋅", "*"}) {
    for (auto at = rest.find(mark); at != std::string::npos; at = rest.find(mark))
      rest.erase(at, mark.size());
  }
  std::optional<Unit> unit = find_simple_unit(rest);
  if (unit) return unit;
  std::size_t slash = rest.find('/');
  if (const auto speed = speed_in(rest, slash)) return speed;
  unit = find_simple_unit(rest.substr(0, slash));
  while (unit && slash != std::string::npos) {
    rest.erase(0, slash + 1);
    slash = rest.find('/');
    unit = divided(*unit, rest.substr(0, slash));
  }
  return unit;
}

std::string_view describe(Dimension dimension) {
  switch (dimension) {
    case Dimension::text:
      return "text";
    case Dimension::number:
      return "a plain number";
    case Dimension::length:
      return "a length (m, cm, mm, ft, in)";
    case Dimension::force:
      return "a force (kN, MN, tf, kip)";
    case Dimension::line_load:
      return "a force per length (kN/m, tf/m, kip/ft, klf)";
    case Dimension::stress:
      return "a stress (kPa, MPa, tf/m2, kgf/cm2, psf, ksf, psi)";
    case Dimension::unit_weight:
      return "a unit weight or gradient (kN/m3, kPa/m, tf/m3, pcf)";
    case Dimension::angle:
      return "an angle (°, deg, rad)";
    case Dimension::time:
      return "a time (s, min, h)";
    case Dimension::moment:
      return "a moment (kNm, tfm, kip-ft)";
    case Dimension::line_moment:
      return "a moment per length (kNm/m, tfm/m, kip-ft/ft)";
    case Dimension::speed:
      return "a speed (m/s, cm/s, m/day, ft/day)";
  }
  return "";
}

}  // namespace slipline::input
