#pragma once

// A stress or a traction as a block of scaled unknowns, with the cones that keep it within a
// criterion. Both programs are made of these, in the plane and in space.

#include <optional>
#include <span>
#include <vector>

#include <slipline/conic/program.hpp>
#include <slipline/criterion/criterion.hpp>

namespace slipline::bounds {

/// The pressure that is expected at a place. The solver starts from it, and needs fewer steps if
/// its spread is rather too small than too large.
struct Expected {
  /// `load` is the size of the stresses at collapse, and `pressure` what an earlier mesh found
  /// here.
  Expected(const Criterion& soil, double given_y, double overburden, double load,
           std::optional<double> pressure = std::nullopt);

  double y;
  double mean;
  double spread;
};

/// The cones of one yield condition, which follow each other in z.
struct Yield {
  int first = 0;
  int cones = 0;

  /// From the dual solution: how much a plane condition limits the load.
  [[nodiscard]] double activity(const std::vector<double>& z) const;
};

/// The unknowns that follow the pressure, by their number.
enum class Shears {
  line = 1,   ///< The shear on a slip line.
  plane = 2,  ///< That on a slip plane; or (σ_xx − σ_yy) / 2 and σ_xy.
  ring = 3,   ///< The last two, and the hoop stress less the in-plane mean.
  solid = 6,  ///< The stress less some pressure, which need not be its mean.
};

/// The pressure is mean + mean_scale × x₀, and each shear is shear_scale × one of the rest.
struct StressBlock {
  int block = -1;  ///< −1 for a stress that is fixed.
  conic::Block variables;
  Yield yield;  ///< No cones in soil without strength.
  double mean = 0;
  double mean_scale = 0;
  double shear_scale = 0;
  double strength = 0;  ///< What a condition on it is divided by.
};

StressBlock add_stress(conic::Program& program, const Criterion& soil, const Expected& expected,
                       Shears shears);
/// Makes the stress, with a pressure added to it, keep another soil's condition too.
Yield add_yield(conic::Program& program, const StressBlock& stress, const Criterion& soil, double y,
                double added_pressure);

/// For a Criterion::on_plane. A mirror does not slide.
StressBlock add_traction(conic::Program& program, const Criterion& plane, const Expected& expected,
                         Shears shears, bool slides);

/// Keeps a stress within what a body's face takes, where the soil's own cones do not. `traction`
/// has the coefficients of the pressure on the face, less stress.mean, and then of each shear.
void add_contact(conic::Program& program, const StressBlock& stress, const Criterion& soil,
                 double y, std::span<const conic::Coefficients> traction, double roughness,
                 bool can_open);

/// The shear strength at a pressure well above the overburden. A jump between two soils is put in
/// the one that has less.
double slip_strength(const Criterion& soil, double y, double overburden, double load);

}  // namespace slipline::bounds
