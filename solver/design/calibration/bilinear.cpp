#include <algorithm>
#include <cmath>

#include <slipline/design/calibration/bilinear.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {
namespace {

double excess(const BilinearTrial& trial) { return trial.slope * trial.n - trial.plateau; }

bool has_met(const BilinearTrial& trial) { return excess(trial) >= -1e-12 * trial.plateau; }

BilinearLine line_through(const BilinearTrial& at_break, const std::vector<Point>& tests) {
  BilinearLine line{at_break};
  std::vector<Point> pairs;
  for (const Point test : tests) {
    pairs.push_back({std::min(at_break.slope * test.x, at_break.plateau), test.y});
    line.misfit += std::pow(std::log(test.y / pairs.back().x), 2);
    ++(test.x <= at_break.n * (1 + 1e-9) ? line.tests_below : line.tests_above);
  }
  line.misfit = std::sqrt(line.misfit / tests.size());
  line.accuracy = accuracy(pairs);
  return line;
}

}  // namespace

BilinearFit fit_bilinear(std::vector<Point> tests) {
  for (const Point test : tests) {
    require_positive("N", test.x);
    require_positive("strength", test.y);
  }
  std::sort(tests.begin(), tests.end(),
            [](Point a, Point b) { return a.x < b.x || (a.x == b.x && a.y < b.y); });
  const std::size_t count = tests.size();
  std::vector<double> strength_from(count + 1);
  for (std::size_t i = count; i-- > 0;) strength_from[i] = strength_from[i + 1] + tests[i].y;

  BilinearFit fit;
  double slopes = 0;
  for (std::size_t below = 1; below <= count; ++below) {
    const Point last = tests[below - 1];
    slopes += last.y / last.x;
    if (below == count || tests[below].x == last.x) continue;
    for (const double n : {last.x, tests[below].x})
      fit.diagram.push_back({n, slopes / below, strength_from[below] / (count - below)});
  }
  if (fit.diagram.size() < 4) throw InputError("a bilinear line needs tests at three N or more");
  fit.overall_slope = slopes / count;
  fit.overall_strength = strength_from[0] / count;
  fit.still_rising = !has_met(fit.diagram.front());

  for (std::size_t i = 1; i < fit.diagram.size(); ++i) {
    const BilinearTrial& a = fit.diagram[i - 1];
    const BilinearTrial& b = fit.diagram[i];
    if (has_met(a) == has_met(b)) continue;
    // The excess is linear along each piece of the diagram.
    const double t = std::clamp(excess(a) / (excess(a) - excess(b)), 0.0, 1.0);
    const BilinearTrial crossing{std::lerp(a.n, b.n, t), std::lerp(a.slope, b.slope, t),
                                 std::lerp(a.plateau, b.plateau, t)};
    // Meeting only at the last test shows no plateau.
    if (crossing.n < tests.back().x * (1 - 1e-9))
      fit.crossings.push_back(line_through(crossing, tests));
  }
  std::stable_sort(fit.crossings.begin(), fit.crossings.end(),
                   [](const auto& a, const auto& b) { return a.misfit < b.misfit; });
  return fit;
}

}  // namespace slipline::design
