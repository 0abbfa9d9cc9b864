#pragma once

// A mechanism in three dimensions, with its mirror images, as something to sample for pictures.

#include <array>
#include <optional>
#include <vector>

#include <slipline/bounds/bounds.hpp>
#include <slipline/mesh/polygon.hpp>
#include <slipline/viz/figures/contour.hpp>

namespace slipline::viz {

class SolidMechanism {
 public:
  struct Sample {
    Point3 place;
    Point3 velocity;
    double dissipation = 0;
  };

  /// Keeps a reference to the field, which may have no elements.
  SolidMechanism(const Footing& footing, const bounds::SolidVelocity& field);

  /// Within the footing, the footing's.
  [[nodiscard]] Point3 velocity_at(Point3 place) const;
  /// A slip is spread over about twice `step`.
  [[nodiscard]] Sample sample(Point3 place, double step) const;
  /// Of the deepest soil that moves, below a point of the surface; 0 if none does.
  [[nodiscard]] double depth_of_motion(Point3 place) const;
  /// The greatest speed below that point.
  [[nodiscard]] double speed_below(Point3 place) const;
  /// Soil that is slower is drawn as at rest.
  [[nodiscard]] double least_speed() const { return 0.06 * typical_speed; }

  Point3 low;  ///< The corners of a box round what moves.
  Point3 high;
  double typical_speed = 1;
  /// Nine tenths of the power is dissipated at a lower rate than this.
  double high_dissipation = 1;

 private:
  struct Found {
    Point3 velocity;
    double strength = 0;
  };
  struct Cell {
    std::array<Point3, 4> slopes;
    std::array<double, 4> strengths{};  ///< Dissipation over the rate of shear, at the corners.
  };

  void frame();
  void find_strengths();
  void fill_buckets();
  [[nodiscard]] std::array<int, 3> bucket_of(Point3 place) const;
  [[nodiscard]] Point3 velocity_in(std::size_t cell, const std::array<double, 4>& shares) const;
  [[nodiscard]] std::optional<Found> find(Point3 place) const;

  Footing footing_;
  const bounds::SolidVelocity& field_;
  std::vector<std::array<int, 4>> nodes_;
  std::vector<Cell> cells_;
  std::vector<std::vector<int>> buckets_;
  double reach_ = 0;  ///< Of the buckets from the y axis.
};

/// Rows of samples; each square between them is two triangles.
using SampleGrid = std::vector<std::vector<SolidMechanism::Sample>>;

/// Of the rectangle that has this corner and these sides, with `columns` along the first side.
SampleGrid sample_grid(const SolidMechanism& mechanism, Point3 corner, Point3 along, Point3 across,
                       int columns);
/// Anticlockwise if the second side is a quarter turn anticlockwise from the first.
std::vector<std::array<SolidMechanism::Sample, 3>> triangles_of(const SampleGrid& grid);

/// The upright cut through the footing's centre, below the surface and within the box. Its x runs
/// `along`, and its value is the dissipation.
std::vector<Piece> upright_cut(const SolidMechanism& mechanism, Point3 along, const Box& box);

/// Anticlockwise in (x, z), from the +x axis.
Polygon plan_of(const Footing& footing);

}  // namespace slipline::viz
