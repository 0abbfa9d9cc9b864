#include <slipline/model/phrase.hpp>
#include <slipline/viz/reports/lecture.hpp>
#include <slipline/viz/text/number_text.hpp>

namespace slipline::viz {
namespace {

using classical::Kind;

std::string kind_in_words(Kind kind) {
  if (kind == Kind::estimate) return "estimate, not a bound";
  return std::string(name(kind)) + (kind == Kind::exact ? "" : " bound");
}

/// Once converted, a bound is rounded outward.
Text bound_text(Quantity value, Kind kind) {
  // Without this, the last bits of a bound of exactly 4 ksf would make it 3.99999.
  constexpr double noise = 1e-9;
  const std::string spelling = significant(value.value, 6);
  if (kind == Kind::lower || kind == Kind::upper)
    value.value += (kind == Kind::lower ? noise : -noise) * std::abs(value.value);
  return spelt(kind == Kind::lower   ? at_least(value)
               : kind == Kind::upper ? at_most(value)
                                     : value,
               spelling);
}

}  // namespace

Lecture::Page page_of(const classical::Step& step, const classical::Setting& setting) {
  const bool as_multiple = setting.phi == 0 && step.factor;
  const char* symbol = step.id == "log-spiral" ? "N_q" : step.id == "rankine" ? "N_γ" : "N_c";
  return {
      step.id, step.title,
      phrase("{}{} ({}){}", bound_text(kilopascals(step.q), step.kind),
             as_multiple ? fmt::format(" = q + {:.4f} c", *step.factor) : "",
             kind_in_words(step.kind),
             step.factor && !as_multiple ? fmt::format("; {} = {:.6g}", symbol, *step.factor) : ""),
      step.board};
}

Lecture::Page page_of(const studies::EarthStep& step, const classical::Setting& setting,
                      std::optional<double> height) {
  Lecture::Page page{step.id, step.title, {}, std::make_shared<classical::Blackboard>(step.board)};
  if (const std::optional<double> number = step.stability_number) {
    const double failing = *number * setting.c / setting.gamma;
    page.outcome = phrase("γH/c = {} ({}), at H = {}", significant(*number, 6),
                          kind_in_words(step.kind), bound_text(metres(failing), step.kind));
    if (height) page.outcome += phrase(", which is {:.4g} times yours", failing / *height);
    return page;
  }
  // A stress field overstates the active thrust, and a mechanism understates it.
  const auto thrust = [&](const char* name, std::optional<double> value, bool is_active) -> Text {
    if (!value) return phrase("no {} bound", name);
    const Kind kind = step.kind == Kind::exact                  ? Kind::exact
                      : (step.kind == Kind::lower) == is_active ? Kind::upper
                                                                : Kind::lower;
    return phrase("{} {}{}", name,
                  kind == Kind::exact   ? ""
                  : kind == Kind::upper ? "at most "
                                        : "at least ",
                  bound_text(kilonewtons_per_metre(*value), kind));
  };
  page.outcome = phrase("{}, {} ({})", thrust("active", step.active, true),
                        thrust("passive", step.passive, false),
                        step.kind == Kind::exact ? "exact" : kind_in_words(step.kind) + " theorem");
  return page;
}

}  // namespace slipline::viz
