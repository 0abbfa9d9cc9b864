#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <slipline/conic/program.hpp>
#include <slipline/section/meshed_domain.hpp>

namespace slipline::bounds {

struct StressPoint : StressBlock {
  /// The stress is a pressure of back_pressure × (load − 1) more than the yield condition sees.
  double back_pressure = 0;
  /// If present, the stress is mean_scale × x₀ along this unit vector, and nothing else.
  std::optional<Point> along;

  /// A component is constant(f) + coefficients(f) · x + on_load(f) × the load's unknown.
  [[nodiscard]] double constant(Component f) const {
    return (f.xx + f.yy + f.zz) * (mean - back_pressure);
  }
  [[nodiscard]] double on_load(Component f) const { return (f.xx + f.yy + f.zz) * back_pressure; }
  [[nodiscard]] conic::Coefficients coefficients(Component f) const;
  [[nodiscard]] Stress value(const std::vector<double>& x) const;
};

/// Directions that differ by less are one.
inline constexpr double same_direction = 2e-9;

/// Adds a stress that keeps within that bound's strength of the triangle at that place.
StressPoint add_stress_point(conic::Program& program, const MeshedDomain& meshed, Bound bound,
                             int triangle, Point place, bool has_hoop_stress);
/// For the lower bound, a compression along one direction.
StressPoint add_uniaxial_point(conic::Program& program, const MeshedDomain& meshed, int triangle,
                               Point place, Point along);

/// From the nearest steep face; infinite unless the section has sheets or nails.
double distance_from_reinforced_face(const Domain& domain, Point place);

/// What makes a factor on the loads act on friction as one on strength would; 0 unless the
/// strength is being tried.
double back_pressure_at(const MeshedDomain& meshed, int triangle, Point place);

/// Adds the block whose one unknown, load / meshed.load_scale, is maximised. It comes first.
int add_load(conic::Program& program, const MeshedDomain& meshed, std::optional<double> cap);

/// Adds a block for the thrust at each contact that can hinder a motion, and calls push(block,
/// body, wrench) for a unit of it. Returns each contact's place in x, or −1.
std::vector<int> add_thrusts(conic::Program& program, const MeshedDomain& meshed,
                             const std::function<void(int, int, const Wrench&)>& push);

}  // namespace slipline::bounds
