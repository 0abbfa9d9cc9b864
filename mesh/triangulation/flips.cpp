#include <algorithm>
#include <set>

#include <slipline/triangulation/draft.hpp>
#include <slipline/triangulation/flips.hpp>

namespace slipline {
namespace {

// Of the sum of the cotangents. Without it, rounding could flip the diagonal of a square for ever.
constexpr double least_gain = 1e-9;

}  // namespace

Triangulation with_delaunay_edges(const Triangulation& mesh, const std::vector<int>& lines,
                                  const std::function<Metric(Point)>& metric_at) {
  std::set<std::pair<int, int>> fixed;
  const std::vector<Edge> edges = edges_of(mesh);
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (lines[e] >= 0) fixed.insert(std::minmax(edges[e].from, edges[e].to));
  }
  Draft draft(mesh);
  const std::vector<Point>& x = draft.points;
  std::vector<std::pair<int, int>> waiting = draft.edges();
  for (std::size_t i = 0; i < std::min(waiting.size(), 20 * edges.size()); ++i) {
    const int a = waiting[i].first;
    const int b = waiting[i].second;
    const std::vector<int> old = draft.beside(a, b);
    if (old.size() < 2 || fixed.contains(std::minmax(a, b))) continue;
    const int c = draft.facing(old[0], a, b);
    const int d = draft.facing(old[1], a, b);
    const Metric metric = metric_at((x[a] + x[b]) / 2);
    const auto cotangent = [&](int corner) {
      const Point u = x[a] - x[corner];
      const Point v = x[b] - x[corner];
      return metric.inner(u, v) / std::abs(cross(u, v)) / std::sqrt(metric.determinant());
    };
    if (!(cotangent(c) + cotangent(d) < -least_gain)) continue;
    draft.replace(old, draft.coned(old, {a, b}, c));
    waiting.insert(waiting.end(), {{a, c}, {c, b}, {b, d}, {d, a}});
  }
  return draft.finished();
}

}  // namespace slipline
