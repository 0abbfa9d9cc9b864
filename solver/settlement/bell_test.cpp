#include <gtest/gtest.h>

#include <slipline/model/angle.hpp>
#include <slipline/settlement/bell.hpp>

namespace slipline::settlement {
namespace {

constexpr int rays = 150;
constexpr double ray_angle = pi / rays;

// Half a ring below the surface, ray by ray.
std::vector<Sample> half_ring() {
  std::vector<Sample> samples;
  for (int ray = 0; ray < rays; ++ray) {
    for (int ring = -20; ring <= 20; ++ring) {
      const double radius = std::exp(0.04 * ring);
      const double angle = -(ray + 0.5) * ray_angle;
      samples.push_back(
          {radius * Point{std::cos(angle), std::sin(angle)}, 0.04 * ray_angle * radius * radius});
    }
  }
  return samples;
}

template <class Field>
Eigen::ArrayXd values_of(const std::vector<Sample>& samples, Field field) {
  Eigen::ArrayXd values(samples.size());
  for (Eigen::Index i = 0; i < values.size(); ++i) values[i] = field(samples[i].from_edge);
  return values;
}

TEST(Bell, GaugesTheSameSlipWhereverAThinBandLies) {
  const std::vector<Sample> samples = half_ring();
  const Bell bell(samples, 0.1);
  for (int ray = 60; ray < 66; ++ray) {
    Eigen::ArrayXd strains = Eigen::ArrayXd::Zero(std::ssize(samples));
    for (int i = 41 * ray; i < 41 * (ray + 1); ++i)
      strains[i] = 1 / (ray_angle * norm(samples[i].from_edge));
    EXPECT_NEAR(std::sqrt(2 * pi) * 0.1 * bell.means(strains)[41 * ray + 20], 1, 0.03);
  }
}

TEST(Smoother, LendsTheSurfaceNoConfinement) {
  const std::vector<Sample> samples = half_ring();
  const Eigen::ArrayXd depths = values_of(samples, [](Point at) { return -at.y; });
  EXPECT_LT((Smoother(samples, 0.2).smoothed(depths) - depths).abs().maxCoeff(), 0.005);
}

TEST(Smoother, RemovesRipples) {
  const std::vector<Sample> samples = half_ring();
  const Eigen::ArrayXd ripples =
      values_of(samples, [](Point at) { return std::cos(16 * std::atan2(at.y, at.x)); });
  const Eigen::ArrayXd smooth = Smoother(samples, 0.2).smoothed(ripples);
  EXPECT_LT(smooth.segment(41 * rays / 3, 41 * rays / 3).abs().maxCoeff(), 0.05);
}

TEST(Smoother, TakesSamplesAlongOneLine) {
  const std::vector<Sample> samples{{{1, -1}, 1}, {{1.1, -1}, 1}, {{50, -1}, 1}};
  EXPECT_TRUE(
      Smoother(samples, 0.2).smoothed(Eigen::Array3d(2, 2, 7)).isApprox(Eigen::Array3d(2, 2, 7)));
}

}  // namespace
}  // namespace slipline::settlement
