#pragma once

// The verifier's own reading of a cross-section: what is at a point, and the lines on which that
// changes.

#include <map>
#include <vector>

#include <slipline/proof/inspection.hpp>
#include <slipline/proof/plane/drawing.hpp>

namespace slipline::proof {

/// What is at a point, and near it.
struct Spot {
  Point place;
  int zone = 0;
  Zone::Kind kind = Zone::Kind::air;
  bool submerged = false;
  const Criterion* soil = nullptr;
  double weight = 0;  ///< The whole of it.
  double water = 0;   ///< The water table's pressure.
  Point water_slope;
  double pore = 0;
  Point pore_slope;
  bool flows = false;  ///< The pore pressure is a flow's, which only a Layout's spots hold.

  [[nodiscard]] double water_at(Point point) const {
    return water + dot(water_slope, point - place);
  }
  [[nodiscard]] double pore_at(Point point) const { return pore + dot(pore_slope, point - place); }
  [[nodiscard]] Point body_force(const Actions& loading) const {
    return weight * loading.weight - loading.water * pore_slope;
  }
};

/// A force, and its moment about a body's centre.
struct Resultant {
  Point force;
  double moment = 0;

  void add(Point arm, Point more) {
    force = force + more;
    moment += cross(arm, more);
  }
};

class Terrain : public Drawing {
 public:
  /// A piece of a body's outline, with the body on its left.
  struct Face {
    Segment line;
    int body = 0;
    Spot outside;
  };

  /// The shear strength is divided by `divisor`. Changes are found within the box.
  Terrain(const Section& given_section, double divisor, const Box& box);

  [[nodiscard]] Spot at(Point point) const;
  /// The pressures that reach a point in the air.
  [[nodiscard]] Burden burden_on(Point point) const;
  /// The effective σ_yy and σ_xy at a point in or next to `spot`, if the ground went on level.
  [[nodiscard]] Stress column_stress(const Spot& spot, double y, const Actions& loading) const;
  /// The heights at which the ground over x changes, from the top down.
  [[nodiscard]] std::vector<double> levels_at(double x) const;
  /// Of the soil between two values of x and above a level.
  [[nodiscard]] double soil_area(double left, double right, double bottom) const;
  /// tan δ on a face that rests on bedrock or another body, divided as the soil's strength is.
  [[nodiscard]] double friction_on(const Face& face) const;
  /// All but what the soil and the thrusts put on a body.
  [[nodiscard]] Resultant load_on(int body, const Actions& loading) const;

  std::vector<Point> corners;    ///< Where lines end or meet.
  std::vector<Segment> changes;  ///< With soil on one side and something else on the other.
  std::vector<Face> faces;

 private:
  struct Band {
    double top = 0;
    double slope = 0;
    int zone = 0;
    double ground = 0;  ///< Unit weights, as if there were no bodies.
    double water = 0;
  };
  struct Weight {
    double ground = 0;
    Point slope;
    double water = 0;
  };

  [[nodiscard]] const std::vector<Band>& column(double x) const;
  [[nodiscard]] Weight weight_over(Point point) const;
  [[nodiscard]] bool is_alike(const Spot& one, const Spot& other) const;
  static double water_on(const Block& block, const Spot& outside, Point point);
  void read(const Segment& piece);

  double divisor_;
  std::vector<Strength> strengths_;  ///< By zone.
  Box reach_;                        ///< Beyond it nothing changes with x.
  mutable std::map<double, std::vector<Band>> columns_;
};

}  // namespace slipline::proof
