#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <fmt/core.h>

#include <slipline/input/logs/borehole.hpp>
#include <slipline/input/logs/soil_name.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::input {
namespace {

using design::BoringLog;
using design::depth_tolerance;
using design::LogLayer;
using design::SoilClass;

// The last test is often driven on below the logged end of the hole.
constexpr double drive_beyond_hole = 0.5;
// Twice the usual spacing of tests.
constexpr double far_from_test = 3;

void add_split(BoringLog& log, const LogLayer& layer, const std::vector<SptTest>& tests) {
  if (tests.empty()) return log.push_back(layer);
  double top = layer.top;
  for (std::size_t i = 0; i < tests.size(); ++i) {
    const double bottom =
        i + 1 == tests.size()
            ? layer.bottom
            : std::min(layer.bottom, std::round(5e5 * (tests[i].depth + tests[i + 1].depth)) / 1e6);
    if (bottom <= top + depth_tolerance) continue;
    LogLayer& part = log.emplace_back(layer);
    part.top = std::exchange(top, bottom);
    part.bottom = bottom;
    part.n = tests[i].count.n(layer.soil);
    part.n_as_logged = tests[i].count.as_logged;
    require_within(tests[i].where + ": N", tests[i].count.n(layer.soil), 0, design::highest_n);
    if (!tests[i].assumption.empty() && layer.soil != SoilClass::none)
      part.assumptions.emplace_back(tests[i].assumption);
    if (layer.soil != SoilClass::rock && layer.soil != SoilClass::none &&
        part.n > 2 * refusal_blows)
      part.assumptions.emplace_back("N is beyond any count in soil, and is used as it stands");
    if (std::max(tests[i].depth - part.top, bottom - tests[i].depth) > far_from_test &&
        layer.soil != SoilClass::none)
      part.assumptions.push_back(
          phrase("all takes the N of one test, at {:g}", metres(tests[i].depth)));
  }
}

}  // namespace

void classify(LogLayer& layer, std::optional<SoilClass> by_legend) {
  const SoilName name = read_soil_name(layer.description);
  layer.soil = by_legend.value_or(name.soil.value_or(SoilClass::none));
  if (!by_legend && !name.soil) layer.assumptions.emplace_back(design::unknown_name);
  if (!by_legend || !name.soil || *name.soil == *by_legend) return;
  if (name.is_mixed || name.soil == SoilClass::none || by_legend == SoilClass::rock) {
    layer.soil = design::weaker(*name.soil, *by_legend);
  } else if (by_legend != SoilClass::none) {
    layer.assumptions.push_back(
        phrase("the file's code says {}, and is followed, but the name says {}",
               design::name(*by_legend), design::name(*name.soil)));
  }
}

BoringLog without_gaps(const BoringLog& layers, const std::string& where) {
  if (layers.size() > design::most_log_layers) design::validate(layers);
  std::set<double> depths{0};
  for (const LogLayer& layer : layers) {
    require_within(row_name(layer) + ": top", layer.top, 0, design::deepest_log, " m");
    require_within(row_name(layer) + ": bottom", layer.bottom, 0, design::deepest_log, " m");
    if (layer.bottom > layer.top) depths.insert({layer.top, layer.bottom});
  }
  const LogLayer gap{.soil = SoilClass::none, .description = "not logged", .where = where};
  BoringLog log;
  const LogLayer* above = nullptr;
  for (const double bottom : depths) {
    const double top = log.empty() ? 0 : log.back().bottom;
    if (bottom <= top + depth_tolerance) continue;
    const LogLayer* weakest = &gap;
    for (const LogLayer& layer : layers) {
      const bool covers = layer.top < (top + bottom) / 2 && layer.bottom >= bottom;
      if (covers && (weakest == &gap || design::weaker(weakest->soil, layer.soil) != weakest->soil))
        weakest = &layer;
    }
    if (std::exchange(above, weakest) != weakest) log.emplace_back(*weakest).top = top;
    log.back().bottom = bottom;
  }
  if (log.empty()) throw InputError(where + ": has no layers");
  return log;
}

BoringLog with_tests(const BoringLog& layers, std::vector<SptTest> tests,
                     std::vector<std::string>& warnings) {
  design::validate(layers);
  for (const SptTest& test : tests)
    require_within(test.where + ": depth", test.depth, 0, 1e6, " m");
  // Of two tests at one depth, the lower count is kept.
  std::ranges::sort(tests, {}, [](const SptTest& test) {
    return std::pair{test.depth, test.count.blows};
  });
  tests.erase(std::unique(tests.begin(), tests.end(),
                          [](const auto& a, const auto& b) { return a.depth == b.depth; }),
              tests.end());
  BoringLog log;
  auto next = tests.begin();
  for (const LogLayer& layer : layers) {
    const auto end = std::find_if(next, tests.end(), [&](const SptTest& test) {
      return &layer == &layers.back() ? test.depth > layer.bottom + drive_beyond_hole
                                      : test.centre > layer.bottom - depth_tolerance;
    });
    add_split(log, layer, {std::exchange(next, end), end});
  }
  if (next != tests.end()) {
    warnings.push_back(
        fmt::format("{}: tests from {:g} m down lie below the last layer, and are not used",
                    next->where, next->depth));
  }
  design::validate(log);
  return log;
}

}  // namespace slipline::input
