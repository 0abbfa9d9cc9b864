#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <optional>

#include <fmt/core.h>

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

// A name comes before any that it starts with.
constexpr std::array<Counterpart, 11> counterparts{{{"kPa/m", "ksf/ft", ksf / foot},
                                                    {"kPa", "ksf", ksf},
                                                    {"kN/m³", "kcf", ksf / foot},
                                                    {"kNm/m", "kip·ft/ft", kip},
                                                    {"kN·m/m", "kip·ft/ft", kip},
                                                    {"kN/m", "kip/ft", kip / foot},
                                                    {"kNm", "kip·ft", kip* foot},
                                                    {"kN", "kip", kip},
                                                    {"mm", "in", 25.4},
                                                    {"m²", "ft²", foot* foot},
                                                    {"m", "ft", foot}}};

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_wordy(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

/// Each `take` consumes what it finds.
struct Reader {
  bool take(std::string_view word) {
    const bool found = rest.starts_with(word);
    if (found) rest.remove_prefix(word.size());
    return found;
  }

  std::string_view take_number() {
    const auto digits_after = [&](std::size_t end, std::string_view mark) {
      std::size_t next = end + mark.size();
      if (!rest.substr(end).starts_with(mark)) return end;
      while (next < rest.size() && is_digit(rest[next])) ++next;
      return next > end + mark.size() ? next : end;
    };
    std::size_t end = std::max(digits_after(0, ""), digits_after(0, "-"));
    if (end > 0) end = digits_after(digits_after(digits_after(end, "."), "e-"), "e+");
    const std::string_view number = rest.substr(0, end);
    rest.remove_prefix(end);
    return number;
  }

  const Counterpart* take_unit() {
    for (const Counterpart& unit : counterparts) {
      Reader after = *this;
      if (after.take(" ") && after.take(unit.si) &&
          (after.rest.empty() || (!is_wordy(after.rest[0]) && after.rest[0] != '/'))) {
        *this = after;
        return &unit;
      }
    }
    return nullptr;
  }

  std::string_view rest;
};

/// A number as text, over `size`, to as many digits as it had and at least four.
std::string rescaled(std::string_view number, double size, bool rounds_down = false) {
  double value = std::strtod(std::string(number).c_str(), nullptr) / size;
  if (value == 0) return "0";
  const std::string_view mantissa = number.substr(0, number.find('e'));
  const std::string_view leading = mantissa.substr(mantissa.find_first_of("123456789"));
  const int digits =
      std::max(4, static_cast<int>(std::count_if(leading.begin(), leading.end(), is_digit)));
  const int decade = static_cast<int>(std::floor(std::log10(std::abs(value))));
  if (rounds_down) value -= 0.5 * std::pow(10, decade + 1 - digits);
  return fmt::format("{:.{}g}", value, decade < 9 ? std::max(digits, decade + 1) : digits);
}

/// Of what starts at the reader, if that is a quantity.
std::optional<std::string> restated_quantity(Reader& in, std::string_view before) {
  const bool opens = in.take("(");
  const std::string_view first = in.take_number();
  if (first.empty()) return std::nullopt;
  const std::string_view link = opens ? ", " : " to ";
  Reader ahead = in;
  const std::string_view second = ahead.take(link) ? ahead.take_number() : "";
  if (!second.empty()) in = ahead;
  const auto is_year = [](std::string_view number) {
    return number.size() == 4 && (number.starts_with("19") || number.starts_with("20")) &&
           number.find('.') == std::string_view::npos;
  };
  if (opens && (second.empty() || !in.take(")") || (is_year(first) && is_year(second))))
    return std::nullopt;

  const Counterpart* unit = in.take_unit();
  const bool is_coordinate = opens || before.ends_with(" x = ") || before.ends_with(" y = ");
  if (unit == nullptr && is_coordinate && !in.rest.starts_with(" ft") &&
      !in.rest.starts_with(" kip"))
    unit = &counterparts.back();
  if (unit == nullptr) return std::nullopt;
  std::string numbers = rescaled(first, unit->size, before.ends_with("at least "));
  if (!second.empty()) numbers += std::string(link) + rescaled(second, unit->size);
  return fmt::format("{} {}", opens ? "(" + numbers + ")" : numbers, unit->us);
}

}  // namespace

ShownUnit shown(std::string_view unit, Units units) {
  for (const Counterpart& one : counterparts) {
    if (units == Units::us && one.si == unit) return {std::string(one.us), one.size};
  }
  return {std::string(unit)};
}

std::string restated(std::string_view text, Units units) {
  if (units == Units::si) return std::string(text);
  std::string result;
  for (Reader in{text}; !in.rest.empty();) {
    const bool is_within_word =
        !result.empty() && (is_wordy(result.back()) || result.back() == '.');
    Reader ahead = in;
    if (const auto quantity = is_within_word ? std::nullopt : restated_quantity(ahead, result)) {
      result += *quantity;
      in = ahead;
    } else {
      result += in.rest.front();
      in.rest.remove_prefix(1);
    }
  }
  return result;
}

}  // namespace slipline
