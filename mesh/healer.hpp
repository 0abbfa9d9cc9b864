#pragma once

// Lines that were drawn to touch seldom do. This makes them.

#include <set>
#include <vector>

#include <slipline/mesh/segment.hpp>

namespace slipline {

/// Moves each line it is given, by about `reach` at most, onto the lines that it was given before.
class Healer {
 public:
  explicit Healer(double reach) : reach_(reach) {}

  /// An earlier coordinate that is within reach; or else this one, which later ones then go to.
  double x(double value) { return nearest(xs_, value); }
  double y(double value) { return nearest(ys_, value); }

  /// One that runs from left to right, and still does.
  void heal_line(Polyline& line);
  void heal_outline(Polygon& outline);
  /// It stays straight.
  Segment healed(const Segment& segment);

 private:
  double nearest(std::set<double>& known, double value) const;
  Point healed(Point point);
  /// Through each earlier point that it nearly passes.
  [[nodiscard]] Polyline bent(const std::vector<Segment>& segments) const;
  void remember(const std::vector<Segment>& segments);

  double reach_;
  std::set<double> xs_;
  std::set<double> ys_;
  std::vector<Point> points_;
  std::vector<Segment> sloping_;  ///< The others are held by their coordinates.
};

}  // namespace slipline
