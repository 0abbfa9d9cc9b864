#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/input/entry.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/number.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::input {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

struct Spelling {
  std::string sign;
  std::string digits;  // with their points, commas and group spaces
  std::string exponent;
  std::string unit;
};

Spelling split(std::string_view typed) {
  const std::string text = plain(typed);
  const auto digit_at = [&](std::size_t i) { return i < text.size() && is_digit(text[i]); };
  Spelling parts;
  std::size_t i = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  if (text.starts_with('-')) parts.sign = "-";
  for (; i < text.size(); ++i) {
    const bool group_space = (text[i] == ' ' || text[i] == '\'') && !parts.digits.empty() &&
                             digit_at(i + 1) && digit_at(i + 2) && digit_at(i + 3) &&
                             !digit_at(i + 4);
    if (group_space) continue;
    if (!is_digit(text[i]) && text[i] != '.' && text[i] != ',') break;
    parts.digits += text[i];
  }
  if (i + 1 < text.size() && (text[i] == 'e' || text[i] == 'E')) {
    std::size_t end = i + (text[i + 1] == '-' || text[i + 1] == '+' ? 2 : 1);
    if (digit_at(end)) {
      while (digit_at(end)) ++end;
      parts.exponent = text.substr(i, end - i);
      i = end;
    }
  }
  parts.unit = plain(text.substr(i));
  return parts;
}

// Whether the mark could be grouping thousands: 1 to 3 digits, not led by 0, then threes.
bool could_group(std::string_view whole, char mark) {
  const std::size_t first = whole.find(mark);
  if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0) return false;
  for (std::size_t i = first; i < whole.size(); ++i) {
    if (((i - first) % 4 == 0) != (whole[i] == mark)) return false;
  }
  return true;
}

DecimalMark mark_shown(const Spelling& parts) {
  const std::string& digits = parts.digits;
  const std::size_t last = digits.find_last_of(".,");
  if (last == std::string::npos) return DecimalMark::unknown;
  const bool point = digits[last] == '.';
  const bool repeated = digits.find(digits[last]) != last;
  const bool alone = digits.find_first_of(".,") == last;
  if (alone && parts.exponent.empty() && could_group(digits, digits[last]))
    return DecimalMark::unknown;
  return point != repeated ? DecimalMark::point : DecimalMark::comma;
}

// The digits with a decimal point and no grouping.
std::string canonical_digits(const Entry& entry, const Spelling& parts) {
  DecimalMark mark = mark_shown(parts);
  std::string digits = parts.digits;
  if (mark == DecimalMark::unknown) {
    const bool has_comma = digits.find(',') != std::string::npos;
    const bool has_point = digits.find('.') != std::string::npos;
    if ((has_comma && entry.mark != DecimalMark::point && entry.mark != DecimalMark::comma) ||
        (has_point && entry.mark != DecimalMark::point && entry.mark != DecimalMark::unknown)) {
      entry.refuse("could be a decimal or a number of thousands; write it as 1.5 or 1500");
    }
    mark = has_comma ? entry.mark : DecimalMark::point;
  }
  const char decimal = mark == DecimalMark::point ? '.' : ',';
  const char group = mark == DecimalMark::point ? ',' : '.';
  if (digits.find(group) != std::string::npos) {
    if (!could_group(digits.substr(0, digits.find(decimal)), group))
      entry.refuse("is not a number");
    std::erase(digits, group);
  }
  std::replace(digits.begin(), digits.end(), ',', '.');
  return digits;
}

}  // namespace

DecimalMark decimal_mark_shown(std::string_view text) { return mark_shown(split(text)); }

void Entry::refuse(std::string_view rule) const {
  throw InputError(field, excerpt(text), rule).at(path);
}

bool Entry::is_numeric() const {
  const std::string digits = split(text).digits;
  return std::any_of(digits.begin(), digits.end(), is_digit);
}

double Entry::quantity(Dimension dimension) const {
  if (!is_numeric()) refuse("must be a finite number");
  const Spelling parts = split(text);
  const std::string number = parts.sign + canonical_digits(*this, parts) + parts.exponent;
  double value = 0;
  const std::errc status = read_decimal(number, value);
  if (status == std::errc::result_out_of_range) refuse("is too large or too small to represent");
  if (status != std::errc()) refuse("is not a number");

  const std::string& unit_name = parts.unit.empty() ? unit : parts.unit;
  if (!unit_name.empty()) {
    const std::optional<Unit> found = find_unit(unit_name);
    if (!found && folded(unit_name).starts_with("ton")) {
      refuse(
          "which ton is meant? Write short tons (2000 lb), tonnes (1000 kg) or long tons (2240 "
          "lb)");
    }
    if (!found || found->dimension != dimension) {
      refuse(
          fmt::format("must be {}, which \"{}\" is not", describe(dimension), excerpt(unit_name)));
    }
    value *= found->factor;
  }
  if (!std::isfinite(value)) refuse("must be a finite number");
  return value + 0.0;  // -0 becomes 0
}

int Entry::integer(int low, int high) const {
  const double value = quantity(Dimension::number);
  if (value != std::floor(value) || value < low || value > high) {
    refuse(fmt::format("must be a whole number from {} to {}", low, high));
  }
  return static_cast<int>(value);
}

std::size_t Entry::choice(const std::vector<std::string>& names) const {
  const std::string typed = folded(text);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (folded(names[i]) == typed) return i;
  }
  refuse(fmt::format("must be one of {}{}", listed(names), suggestion(text, names)));
}

}  // namespace slipline::input
