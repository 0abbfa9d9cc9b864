#pragma once

// A section cut by upright lines wherever anything bends. Between two of them it is a stack of
// trapezoids, in each of which the water and the weight above are linear.

#include <vector>

#include <slipline/model/section.hpp>

namespace slipline {

struct Trapezoid {
  Point corner;  ///< On its top. The first of a stack has none.
  double slope = 0;
  int zone = 0;
  bool submerged = false;
  bool is_open = false;  ///< Air with nothing but air above it.
  double gamma = 0;      ///< The soil's whole unit weight.
  Linear water;          ///< The pressure that the water table gives.
  Linear pore;           ///< That, or what r_u gives. Where water flows it is only a guide.
  Linear ground_above;   ///< Its weight, as if there were no bodies.
  Linear water_above;    ///< The weight of open water.
  Burden burden;

  /// What presses on the ground beneath it.
  [[nodiscard]] Burden load() const { return is_open ? burden : Burden{}; }
  [[nodiscard]] double top_at(double x) const { return corner.y + slope * (x - corner.x); }
};

class Slabs {
 public:
  using Stack = std::vector<Trapezoid>;

  explicit Slabs(const Section& section);

  /// On a line, the one below it or to its right.
  [[nodiscard]] const Stack& stack_at(double x) const;
  [[nodiscard]] const Trapezoid& at(Point point) const;
  /// The top of the highest soil, from left to right. Where there is none, that of the last.
  [[nodiscard]] Polyline soil_top(const Section& section) const;

  std::vector<double> stations;
  std::vector<Stack> stacks;  ///< One more than there are stations, each from the top down.
};

}  // namespace slipline
