#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <tuple>

#include <slipline/model/angle.hpp>
#include <slipline/model/quantile.hpp>
#include <slipline/tetrahedra/tetrahedra.hpp>
#include <slipline/viz/figures/solid_mechanism.hpp>

namespace slipline::viz {
namespace {

constexpr int buckets_a_side = 48;
constexpr int steps = 40;  // down a column
constexpr std::array<Point3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

Point3 reflected(Point3 v, Point3 mirror) { return v - 2 * dot(v, mirror) * mirror; }

/// As an engineering strain, which in plane flow is what the shear strength works on.
double shear_rate(const Tensor& strain) {
  return std::sqrt(2.0) * norm(strain - Tensor::isotropic(strain.trace() / 3));
}

Point3 mean_of(const std::vector<Point3>& values) {
  return std::accumulate(values.begin(), values.end(), Point3{}) /
         static_cast<double>(values.size());
}

}  // namespace

SolidMechanism::SolidMechanism(const Footing& footing, const bounds::SolidVelocity& field)
    : footing_(footing), field_(field) {
  for (int degree = 1; !field.elements.empty() && nodes_.size() < field.elements[0].nodes.size();
       ++degree)
    nodes_ = bounds::tetrahedron_nodes(degree);
  for (const auto& element : field.elements) cells_.push_back({gradients(element.corners)});
  frame();
  find_strengths();
  fill_buckets();
}

void SolidMechanism::frame() {
  std::vector<std::pair<double, double>> speeds;
  std::vector<std::pair<double, double>> rates;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const double size = volume(field_.elements[i].corners);
    const double speed = norm(mean_of(field_.elements[i].nodes));
    speeds.emplace_back(speed, speed * size);
    rates.emplace_back(field_.dissipation[i], field_.dissipation[i] * size);
  }
  if (!cells_.empty() && quantile(speeds, 0.7) > 0) typical_speed = quantile(speeds, 0.7);
  if (!cells_.empty() && quantile(rates, 0.9) > 0) high_dissipation = quantile(rates, 0.9);

  const Point3 half{footing_.width / 2, 0, footing_.length.value_or(footing_.width) / 2};
  const double margin = std::min(half.x, half.z);
  high = half + Point3{margin, 0, margin};
  low = -high - Point3{0, footing_.depth + margin, 0};
  const auto include = [&](Point3 p) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
    high = {std::max(high.x, p.x), 0, std::max(high.z, p.z)};
  };
  const int degree = nodes_.empty() ? 1 : nodes_[0][0];
  for (const auto& [corners, velocities] : field_.elements) {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (norm(velocities[i]) < least_speed()) continue;
      Point3 place;
      for (int k = 0; k < 4; ++k) place += nodes_[i][k] * corners[k] / degree;
      // Reflecting in the mirrors by turns reaches every image, and eight are enough to frame them.
      for (std::size_t turn = 0; turn < 8; ++turn) {
        include(place);
        if (!field_.mirrors.empty())
          place = reflected(place, field_.mirrors[turn % field_.mirrors.size()]);
      }
    }
  }
  const double border = 0.05 * std::min(high.x - low.x, high.z - low.z);
  low = low - Point3{border, 1.5 * border, border};
  high += Point3{border, 0, border};
}

void SolidMechanism::find_strengths() {
  std::map<std::tuple<double, double, double>, std::pair<double, double>> sums;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const Corners& corners = field_.elements[i].corners;
    double rate = 0;
    for (int near = 0; near < 4; ++near) {
      Tensor strain;
      for (int k = 0; k < 4; ++k) {
        std::array<double, 4> shares{0.1, 0.1, 0.1, 0.1};
        shares[near] += 0.3;
        shares[k] += 0.3;
        strain += Tensor::dyad(velocity_in(i, shares) / 0.3, cells_[i].slopes[k]);
      }
      rate += shear_rate(strain) / 4;
    }
    for (const Point3 p : corners) {
      sums[{p.x, p.y, p.z}].first += volume(corners) * field_.dissipation[i];
      sums[{p.x, p.y, p.z}].second += volume(corners) * rate;
    }
  }
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    for (int k = 0; k < 4; ++k) {
      const Point3 p = field_.elements[i].corners[k];
      const auto [power, rate] = sums.at({p.x, p.y, p.z});
      cells_[i].strengths[k] = rate > 0 ? power / rate : 0;
    }
  }
}

std::array<int, 3> SolidMechanism::bucket_of(Point3 place) const {
  const auto index = [](double share) {
    return static_cast<int>(std::clamp(share, 0.0, 0.999) * buckets_a_side);
  };
  return {index(place.x / reach_ / 2 + 0.5), index(place.y / low.y),
          index(place.z / reach_ / 2 + 0.5)};
}

void SolidMechanism::fill_buckets() {
  reach_ = std::max({high.x, high.z, -low.x, -low.z});
  buckets_.resize(static_cast<std::size_t>(buckets_a_side) * buckets_a_side * buckets_a_side);
  const Point3 nudge = 1e-9 * reach_ * Point3{1, -1, 1};
  for (int cell = 0; cell < std::ssize(cells_); ++cell) {
    std::array first{buckets_a_side, buckets_a_side, buckets_a_side};
    std::array last{0, 0, 0};
    for (const Point3 corner : field_.elements[cell].corners) {
      for (int k = 0; k < 3; ++k) {
        first[k] = std::min(first[k], bucket_of(corner - nudge)[k]);
        last[k] = std::max(last[k], bucket_of(corner + nudge)[k]);
      }
    }
    for (int i = first[0]; i <= last[0]; ++i) {
      for (int j = first[1]; j <= last[1]; ++j) {
        for (int k = first[2]; k <= last[2]; ++k)
          buckets_[(i * buckets_a_side + j) * buckets_a_side + k].push_back(cell);
      }
    }
  }
}

// Lagrange's functions for evenly spaced nodes are products of linear factors.
Point3 SolidMechanism::velocity_in(std::size_t cell, const std::array<double, 4>& shares) const {
  Point3 velocity;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    double weight = 1;
    for (int k = 0; k < 4; ++k) {
      for (int m = 0; m < nodes_[i][k]; ++m) weight *= (nodes_[0][0] * shares[k] - m) / (m + 1);
    }
    velocity += weight * field_.elements[cell].nodes[i];
  }
  return velocity;
}

std::optional<SolidMechanism::Found> SolidMechanism::find(Point3 place) const {
  for (const Point3 mirror : field_.mirrors) {
    if (dot(place, mirror) <= 1e-12 * reach_) continue;
    std::optional<Found> image = find(reflected(place, mirror));
    if (image) image->velocity = reflected(image->velocity, mirror);
    return image;
  }
  const auto [i, j, k] = bucket_of(place);
  for (const int cell : buckets_[(i * buckets_a_side + j) * buckets_a_side + k]) {
    std::array<double, 4> shares{1};
    for (int m = 0; m < 4; ++m)
      shares[m] += dot(cells_[cell].slopes[m], place - field_.elements[cell].corners[0]);
    if (std::ranges::min(shares) < -1e-7) continue;
    return Found{
        velocity_in(cell, shares),
        std::inner_product(shares.begin(), shares.end(), cells_[cell].strengths.begin(), 0.0)};
  }
  return std::nullopt;
}

Point3 SolidMechanism::velocity_at(Point3 place) const {
  if (const auto found = find(place)) return found->velocity;
  const bool in_pit = place.y >= -footing_.depth && std::abs(place.x) < 0.6 * footing_.width &&
                      std::abs(place.z) < 0.6 * footing_.length.value_or(footing_.width);
  return in_pit ? field_.footing_velocity +
                      cross(field_.footing_spin, place + Point3{0, footing_.depth, 0})
                : Point3{};
}

SolidMechanism::Sample SolidMechanism::sample(Point3 place, double step) const {
  const std::optional<Found> here = find(place);
  if (!here) return {place, velocity_at(place)};
  Tensor strain;
  for (const Point3 axis : axes) {
    const std::optional<Found> ahead = find(place + step * axis);
    const std::optional<Found> behind = find(place - step * axis);
    strain += Tensor::dyad((ahead.value_or(*here).velocity - behind.value_or(*here).velocity) /
                               (ahead && behind ? 2 * step : step),
                           axis);
  }
  return {place, here->velocity, std::max(here->strength, 0.0) * shear_rate(strain)};
}

double SolidMechanism::speed_below(Point3 place) const {
  double most = 0;
  for (int step = 0; step <= steps; ++step)
    most = std::max(most, norm(velocity_at({place.x, low.y * step / steps, place.z})));
  return most;
}

double SolidMechanism::depth_of_motion(Point3 place) const {
  const auto moves = [&](double y) {
    return norm(velocity_at({place.x, y, place.z})) > least_speed();
  };
  int step = steps;
  while (step >= 0 && !moves(low.y * step / steps)) --step;
  if (step < 0) return 0;
  double moving = low.y * step / steps;
  double still = low.y * std::min(step + 1, steps) / steps;
  for (int halving = 0; halving < 6; ++halving)
    (moves((moving + still) / 2) ? moving : still) = (moving + still) / 2;
  return -moving;
}

SampleGrid sample_grid(const SolidMechanism& mechanism, Point3 corner, Point3 along, Point3 across,
                       int columns) {
  const double step = norm(along) / columns;
  const int rows = static_cast<int>(std::clamp(norm(across) / step, 8.0, 2.0 * columns));
  SampleGrid grid(rows + 1);
  for (int j = 0; j <= rows; ++j) {
    for (int i = 0; i <= columns; ++i)
      grid[j].push_back(
          mechanism.sample(corner + 1.0 * i / columns * along + 1.0 * j / rows * across,
                           std::min(step, norm(across) / rows)));
  }
  return grid;
}

std::vector<std::array<SolidMechanism::Sample, 3>> triangles_of(const SampleGrid& grid) {
  std::vector<std::array<SolidMechanism::Sample, 3>> triangles;
  for (std::size_t j = 1; j < grid.size(); ++j) {
    for (std::size_t i = 1; i < grid[j].size(); ++i) {
      triangles.push_back({grid[j - 1][i - 1], grid[j - 1][i], grid[j][i]});
      triangles.push_back({grid[j - 1][i - 1], grid[j][i], grid[j][i - 1]});
    }
  }
  return triangles;
}

std::vector<Piece> upright_cut(const SolidMechanism& mechanism, Point3 along, const Box& box) {
  constexpr int columns = 220;
  const auto flat = [&](const SolidMechanism::Sample& one) {
    return Spot{{dot(one.place, along), one.place.y},
                {dot(one.velocity, along), one.velocity.y},
                one.dissipation};
  };
  std::vector<Piece> pieces;
  for (const auto& [a, b, c] :
       triangles_of(sample_grid(mechanism, box.low.x * along + Point3{0, box.low.y, 0},
                                box.width() * along, {0, -box.low.y, 0}, columns)))
    pieces.push_back({flat(a), flat(b), flat(c)});
  return pieces;
}

Polygon plan_of(const Footing& footing) {
  const double a = footing.width / 2;
  const double b = footing.length.value_or(footing.width) / 2;
  if (footing.shape != Shape::circle)
    return {{a, 0}, {a, b}, {0, b}, {-a, b}, {-a, 0}, {-a, -b}, {0, -b}, {a, -b}};
  constexpr int sides = 64;
  Polygon outline;
  for (int k = 0; k < sides; ++k) outline.push_back(a * direction(2 * pi * k / sides));
  return outline;
}

}  // namespace slipline::viz
