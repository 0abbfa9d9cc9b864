#pragma once

#include <utility>
#include <vector>

#include <slipline/element/equation.hpp>
#include <slipline/section/stress_point.hpp>

namespace slipline::bounds {

/// The stress beyond the mesh, whose hoop stress, if it has one, equals σ_xx.
class Surroundings {
 public:
  /// A side along the bottom of the mesh, with the stresses at its controls.
  struct BottomSide {
    Edge edge;
    std::vector<std::pair<StressPoint, Point>> controls;
  };

  Surroundings(conic::Program& given_program, const MeshedDomain& given_meshed)
      : program(given_program), meshed(given_meshed) {}

  /// Adds to the right side.
  void add_load(Equation& equation, Scaled<double> load) const;
  /// Beside the mesh a level strip keeps σ_xx, and carries what is above it.
  void add_side_strip(int triangle, const StressPoint& inner, Point place,
                      std::vector<Equation>& group);
  /// A stress at the bottom of the mesh that stays within yield as the weight adds to it. It is
  /// effective where the pore pressure is greatest.
  StressPoint add_deep_point(int triangle, Point place);
  /// What such a stress lacks of the effective stress in a triangle, as a pressure.
  [[nodiscard]] Scaled<double> deep_shortfall(int triangle, Point place) const;
  /// Makes a stress, with a pressure added, carry the ground above a point of a far side.
  void carry_column(const StressPoint& point, int triangle, Point place, Scaled<double> added,
                    std::vector<Equation>& group) const;

  conic::Program& program;
  const MeshedDomain& meshed;
  std::vector<BottomSide> bottom;    ///< From left to right.
  std::vector<StressPoint> sectors;  ///< What StressField::sectors is read from.
  /// Each yield condition beyond the mesh, with the triangle that is nearest.
  std::vector<std::pair<Yield, int>> yields;

 private:
  StressPoint add_point(int triangle, Point place);
};

}  // namespace slipline::bounds
