#pragma once

// The errors of a field, measured against the problem and never against the field.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <slipline/mesh/polygon.hpp>
#include <slipline/mesh/space.hpp>
#include <slipline/proof/factors/actions.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::proof {

/// Where a fault is, in the plane or in space.
struct Place {
  Place(double given_x = 0, double given_y = 0) : x(given_x), y(given_y) {}
  Place(Point point) : Place(point.x, point.y) {}
  Place(Point3 point) : x(point.x), y(point.y), z(point.z) {}

  [[nodiscard]] std::string text() const;

  double x;
  double y;
  std::optional<double> z;
};

/// Keeps the largest error, and describes it if it is beyond the tolerance.
class Findings {
 public:
  void check(std::string_view condition, const Place& place, double error, double scale);
  /// A fault that has no size.
  void reject(std::string_view fault, const Place& place);
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }

 private:
  Verdict verdict_;
};

/// Remoteness is 1 within the drawing, and grows by 1 with each length of the problem beyond it.
/// The overburden grows no faster.
class Remoteness {
 public:
  explicit Remoteness(const Problem& problem, const Section& section);

  /// These hold for every point within the corners.
  [[nodiscard]] double least(std::span<const Point> corners) const;
  [[nodiscard]] double least(std::span<const Point3> corners) const;
  [[nodiscard]] double greatest(std::span<const Point> corners) const;
  [[nodiscard]] double greatest(std::span<const Point3> corners) const;

  double length;

 private:
  [[nodiscard]] double of(const Box& box) const;

  Box drawing_;
};

/// Adds up what a stress field's errors could be worth. `remote` is the least remoteness of the
/// place, by which an error may be greater.
class StressErrors {
 public:
  StressErrors(const Section& section, Factor factor, double load, double length,
               Findings& findings);

  /// A stress beyond a limit, which so much more cohesion would allow.
  void excess(std::string_view condition, const Place& place, double error, double remote);
  /// A traction that nothing balances. It acts on a side of this length, or of this area over the
  /// distance from the drawing.
  void imbalance(std::string_view condition, const Place& place, double error, double remote,
                 double extent);
  /// What rounding may hide beside so great a stress.
  void rounding(const Place& place, double stress, double remote);

  /// With the allowance for all of these.
  [[nodiscard]] Verdict verdict() const;

  const double scale;  ///< The problem's stress at that load.

 private:
  Findings& findings_;
  double load_;
  double length_;
  double sensitivity_;  ///< Of the load, to each kPa of error.
  double excess_ = 0;
  double imbalance_ = 0;
};

/// Sets the doubts of a work equation, from the volume that its mechanism fails to open. Each part
/// of that is counted times its greatest remoteness.
void price_lost_volume(const Section& section, Factor factor, double volume, Work& work);

/// A share of the footing's speed. The interior-point method leaves closed contacts ajar by less.
inline constexpr double least_lift = 5e-3;

/// The share of a speed or a stress that the proof's own arithmetic may lose.
inline constexpr double rounding_share = 1e-14;

}  // namespace slipline::proof
