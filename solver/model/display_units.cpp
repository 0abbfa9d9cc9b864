#include <array>

#include <slipline/model/display_units.hpp>

namespace slipline {
namespace {

constexpr double foot = 0.3048;
constexpr double kip = 0.45359237 * 9.80665;
constexpr double ksf = kip / (foot * foot);

struct Counterpart {
  std::string_view si;
  std::string_view us;
  double size;
};

constexpr std::array<Counterpart, 13> counterparts{{{"kPa/m", "ksf/ft", ksf / foot},
                                                    {"kPa", "ksf", ksf},
                                                    {"kN/m³", "kcf", ksf / foot},
                                                    {"kNm/m", "kip·ft/ft", kip},
                                                    {"kN·m/m", "kip·ft/ft", kip},
                                                    {"kN/m", "kip/ft", kip / foot},
                                                    {"kNm", "kip·ft", kip* foot},
                                                    {"kN", "kip", kip},
                                                    {"mm", "in", 25.4},
                                                    {"m/s", "ft/s", foot},
                                                    {"m²/s", "ft²/s", foot* foot},
                                                    {"m²", "ft²", foot* foot},
                                                    {"m", "ft", foot}}};

}  // namespace

ShownUnit shown(std::string_view unit, Units units) {
  for (const Counterpart& one : counterparts) {
    if (units == Units::us && one.si == unit) return {std::string(one.us), one.size};
  }
  return {std::string(unit)};
}

}  // namespace slipline
