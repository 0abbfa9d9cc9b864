#include <algorithm>

#include <slipline/model/heads.hpp>
#include <slipline/model/problem.hpp>

namespace slipline {
namespace {

// About the root of the usual number of cells, which makes a search shortest.
constexpr std::size_t cluster_size = 64;

Box box_round(const Heads::Cell& cell) {
  Box box;
  for (const Point corner : cell.corners) box.add(corner);
  return box;
}

Polygon rectangle(double left, double right, double bottom, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

}  // namespace

Heads::Heads(std::vector<Cell> cells, Polyline given_free_surface)
    : free_surface(std::move(given_free_surface)), cells_(std::move(cells)) {
  gather(0, cells_.size());
  for (const Cluster& cluster : clusters_) box_.add({cluster.box.low, cluster.box.high});
}

void Heads::gather(std::size_t first, std::size_t end) {
  Cluster cluster{{}, first, end};
  for (std::size_t i = first; i < end; ++i) {
    for (const Point corner : cells_[i].corners) cluster.box.add(corner);
  }
  if (end - first <= cluster_size) return clusters_.push_back(cluster);
  const auto axis = cluster.box.width() > cluster.box.height() ? &Point::x : &Point::y;
  const std::size_t middle = (first + end) / 2;
  const auto at = [&](std::size_t i) { return cells_.begin() + static_cast<std::ptrdiff_t>(i); };
  std::nth_element(at(first), at(middle), at(end), [&](const Cell& a, const Cell& b) {
    return a.corners[0].*axis < b.corners[0].*axis;
  });
  gather(first, middle);
  gather(middle, end);
}

std::vector<Heads::Patch> Heads::patches_in(const Box& area) const {
  std::vector<Patch> patches;
  for (const auto& [around, first, end] : clusters_) {
    for (std::size_t i = first; i < end && around.meets(area); ++i) {
      const auto& [corners, pressures] = cells_[i];
      if (box_round(cells_[i]).meets(area))
        patches.push_back({{corners.begin(), corners.end()}, Linear::through(corners, pressures)});
    }
  }
  add_beyond(area, patches);
  return patches;
}

void Heads::add_beyond(const Box& area, std::vector<Patch>& patches) const {
  const auto add_still = [&](double left, double right, double level) {
    if (left >= right) return;
    if (level > area.low.y)
      patches.push_back(
          {rectangle(left, right, area.low.y, level), {{left, level}, 0, {0, -water_unit_weight}}});
    if (level < area.high.y) patches.push_back({rectangle(left, right, level, area.high.y), {}});
  };
  add_still(area.low.x, box_.low.x, free_surface.front().y);
  add_still(box_.high.x, area.high.x, free_surface.back().y);
  if (area.low.y >= box_.low.y) return;
  for (const auto& [corners, pressures] : cells_) {
    for (std::size_t k = 0; k < 3; ++k) {
      const Point a = corners[k];
      const Point b = corners[(k + 1) % 3];
      if (a.y != box_.low.y || b.y != a.y) continue;
      patches.push_back(
          {rectangle(a.x, b.x, area.low.y, a.y),
           {a,
            pressures[k],
            {(pressures[(k + 1) % 3] - pressures[k]) / (b.x - a.x), -water_unit_weight}}});
    }
  }
}

double Heads::pressure_at(Point point) const {
  const double reach = 1e-12 * (box_.width() + norm(point));
  for (const auto& [outline, pressure] :
       patches_in({point - Point{reach, reach}, point + Point{reach, reach}})) {
    if (std::ranges::all_of(sides_of(outline), [&](const Segment& side) {
          return dot(point - side.from, side.normal()) <= reach;
        }))
      return pressure(point);
  }
  return 0;
}

HeadDifference head_difference(const Heads& first, const Heads& second) {
  double sum = 0;
  double count = 0;
  double greatest = 0;
  for (const auto& [corners, pressures] : first.cells()) {
    // Three points fix a cell's pressure. Its corners might be taken for the far side of a wall.
    for (std::size_t k = 0; k < 3; ++k) {
      const double own = pressures[k] / 2 + (pressures[0] + pressures[1] + pressures[2]) / 6;
      const double other =
          second.pressure_at(corners[k] / 2 + (corners[0] + corners[1] + corners[2]) / 6);
      sum += (own - other) * (own - other);
      greatest = std::max(greatest, std::abs(own - other));
      count += own != 0 || other != 0 ? 1 : 0;
    }
  }
  return {std::sqrt(sum / std::max(count, 1.0)) / water_unit_weight, greatest / water_unit_weight};
}

}  // namespace slipline
