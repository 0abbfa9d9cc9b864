#pragma once

// What plane strain and axisymmetry each supply to the assembly of a cross-section.

#include <array>
#include <utility>
#include <vector>

#include <slipline/section/component.hpp>
#include <slipline/section/quadrature.hpp>

namespace slipline::bounds {

class Surroundings;

struct Element {
  std::array<Point, 3> corners;
  std::array<Point, 3> gradients;  ///< Of the barycentric coordinates.
  double area = 0;
};

/// One component of equilibrium at one control: Σ f(σ_control) = volume · the body force.
struct Balance {
  std::vector<std::pair<int, Component>> parts;
  Point volume;
};

/// A control of the strain rate, which keeps the flow rule there.
struct StrainControl {
  struct Part {
    int control = 0;
    std::array<Component, 2> by_axis;  ///< f(σ) is σ : ε for a unit velocity along x, and along y.
  };
  int index = 0;  ///< In the basis of Geometry::strain_degree.
  std::vector<Part> parts;
  double measure = 0;  ///< The integral of its function times Geometry::density.
  Point place;         ///< The centroid of that, where its strength is taken.
};

class Geometry {
 public:
  virtual ~Geometry() = default;

  [[nodiscard]] virtual bool has_hoop_stress() const = 0;
  /// The volume for each unit of area. It is linear, and a field times it is the polynomial, so it
  /// weights the control values; those of no weight are left out.
  [[nodiscard]] virtual double weight(Point point) const = 0;
  /// The y at which a linear function of depth has its weighted control value.
  [[nodiscard]] virtual double control_level(const Element& element, const Basis& basis,
                                             int control) const = 0;

  [[nodiscard]] virtual std::vector<Balance> equilibrium(const Element& element,
                                                         const Basis& basis) const = 0;
  /// Continues the stress field below the mesh, for ever.
  virtual void extend_downward(Surroundings& ground) const = 0;

  /// The power of a stress σ is ∫ density × Σ B_control σ : ε_control dA.
  [[nodiscard]] virtual int strain_degree(int degree) const = 0;
  [[nodiscard]] virtual double density(Point point) const = 0;
  [[nodiscard]] virtual std::vector<StrainControl> strain(const Element& element,
                                                          const Basis& basis) const = 0;

 protected:
  /// One component of the divergence of the weighted in-plane stress, at a control of one degree
  /// less.
  [[nodiscard]] Balance divergence(const Element& element, const Basis& basis,
                                   const Basis::Powers& lower, Point axis) const;
};

const Geometry& plane_geometry();
const Geometry& axisymmetric_geometry();

}  // namespace slipline::bounds
