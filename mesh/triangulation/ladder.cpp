#include <algorithm>
#include <cmath>
#include <vector>

#include <slipline/mesh/segment.hpp>
#include <slipline/triangulation/draft.hpp>
#include <slipline/triangulation/ladder.hpp>

namespace slipline {
namespace {

/// In their order along it.
std::vector<int> points_on(const Triangulation& mesh, const Segment& line, double tolerance) {
  std::vector<int> found;
  for (int point = 0; point < std::ssize(mesh.points); ++point) {
    if (line.passes(mesh.points[point], tolerance)) found.push_back(point);
  }
  std::ranges::sort(found, {}, [&](int point) { return line.share_nearest(mesh.points[point]); });
  return found;
}

}  // namespace

Triangulation with_ladder(const Triangulation& mesh, const Box& band, double tolerance) {
  const Point foot{band.high.x, band.low.y};
  const std::vector<int> left = points_on(mesh, {band.low, {band.low.x, band.high.y}}, tolerance);
  const std::vector<int> right = points_on(mesh, {foot, band.high}, tolerance);
  const std::vector<int> bottom = points_on(mesh, {band.low, foot}, tolerance);
  if (left.size() < 2 || right.size() < 2) return mesh;
  std::vector<Draft::Corners> rungs;
  for (std::size_t k = 1; k < bottom.size(); ++k)
    rungs.push_back({bottom[k - 1], bottom[k], right[1]});
  for (std::size_t i = 0, j = 1; i + 1 < left.size() || j + 1 < right.size();) {
    const bool climbs_left =
        j + 1 == right.size() ||
        (i + 1 < left.size() && mesh.points[left[i + 1]].y < mesh.points[right[j + 1]].y);
    rungs.push_back({left[i], right[j], climbs_left ? left[i + 1] : right[j + 1]});
    ++(climbs_left ? i : j);
  }
  std::vector<int> old;
  for (int t = 0; t < mesh.size(); ++t) {
    const Point centre = mesh.centre(t);
    if (centre.x > band.low.x && centre.x < band.high.x && centre.y > band.low.y) old.push_back(t);
  }
  Draft draft(mesh);
  draft.replace(old, rungs);
  return draft.finished();
}

}  // namespace slipline
