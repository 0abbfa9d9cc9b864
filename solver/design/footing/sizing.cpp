#include <algorithm>
#include <cmath>

#include <slipline/design/not_applicable.hpp>
#include <slipline/footing/givens.hpp>
#include <slipline/footing/sizing.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::footing {
namespace {

double size_at(const Sizing& range, Unknown unknown, double share) {
  return unknown == Unknown::width ? range.from * std::pow(range.to / range.from, share)
                                   : std::lerp(range.from, range.to, share);
}

}  // namespace

Sizing search_range(const Problem& problem, Unknown unknown) {
  if (!problem.footing) throw InputError("the case has no footing to size");
  const Footing& footing = *problem.footing;
  const Ground& ground = problem.ground;
  const double side = std::min(footing.width, footing.length.value_or(footing.width));
  const bool on_rock = ground.layers.back().rigid;
  const std::size_t last_soil = ground.layers.size() - (on_rock ? 2 : 1);
  if (unknown == Unknown::depth) {
    std::size_t soil = last_soil;
    while (soil > 0 && top_of(ground, soil) > deepest_ratio * side) --soil;
    const double top = top_of(ground, soil);
    const double bottom = top + 0.99 * ground.layers[soil].thickness.value_or(HUGE_VAL);
    return {top, std::clamp(deepest_ratio * side, top, bottom)};
  }
  if (unknown == Unknown::thickness) {
    if (last_soil == 0 || !ground.layers[0].thickness) {
      throw InputError(
          "find", "thickness",
          worded("needs a case file whose first [[layer]] has a thickness, which is replaced, "
                 "and lies on other soil",
                 "needs a top layer with a thickness, which lies on other soil"));
    }
    return {footing.depth + side / 100, footing.depth + deepest_ratio * side};
  }
  const double x = std::abs(problem.load.eccentricity);
  const double y = footing.length ? 0 : std::abs(problem.load.eccentricity_length);
  const double reach = footing.shape == Shape::circle ? std::hypot(x, y) : std::max(x, y);
  const double from = std::max({0.01, footing.depth / deepest_ratio, 2 * reach * (1 + 1e-6)});
  return {from, std::max(from, widest_footing)};
}

Problem resized(Problem problem, Unknown unknown, double size) {
  Footing& footing = problem.footing.value();
  if (unknown == Unknown::thickness) {
    problem.ground.layers[0].thickness = size;
  } else {
    (unknown == Unknown::width ? footing.width : footing.depth) = size;
  }
  return problem;
}

Sizing find_size(const Problem& problem, Unknown unknown,
                 const std::function<bool(const Problem&)>& carries, int steps) {
  Sizing sizing = search_range(problem, unknown);
  const auto works = [&](double size) { return carries(resized(problem, unknown, size)); };
  const auto at = [&](int step) { return size_at(sizing, unknown, 1.0 * step / steps); };
  const auto edge = [&](double good, double bad) {
    while (std::abs(good - bad) > 1e-12 * sizing.to) {
      const double middle = (good + bad) / 2;
      (works(middle) ? good : bad) = middle;
    }
    return good;
  };
  int step = 0;
  while (step <= steps && !works(at(step))) ++step;
  if (step > steps) return sizing;
  sizing.least = edge(at(step), at(std::max(0, step - 1)));
  try {
    while (step <= steps && works(at(step))) ++step;
    if (step <= steps) sizing.most = edge(at(step - 1), at(step));
  } catch (const design::NotApplicable&) {
    return sizing;
  }
  return sizing;
}

double nearest_size(const Problem& problem, Unknown unknown,
                    const std::function<double(const Problem&)>& shortfall, int steps) {
  const Sizing range = search_range(problem, unknown);
  double nearest = range.from;
  double least = HUGE_VAL;
  for (int step = 0; step <= steps; ++step) {
    const double size = size_at(range, unknown, 1.0 * step / steps);
    const double found = shortfall(resized(problem, unknown, size));
    // A factor that the size does not change still varies by rounding.
    if (!(found < least - 1e-12)) continue;
    least = found;
    nearest = size;
  }
  return nearest;
}

}  // namespace slipline::footing
