#include <algorithm>
#include <array>
#include <cmath>

#include <slipline/element/equation.hpp>
#include <slipline/element/yield.hpp>

namespace slipline::bounds {
namespace {

// In clay the pressure keeps within about this share of the overburden from it.
constexpr double least_spread = 0.03;
// Most of the ground feels about this share of the collapse load, and a slip line this one.
constexpr double usual_share = 0.2;
constexpr double share_on_slips = 0.25;
// Of a pressure that an earlier mesh found, and of the load where that found next to none.
constexpr double share_of_found = 0.3;
constexpr double least_share = 1e-3;
// Rock-like soil uses little of its strength, so a shear's scale stops at so many spreads.
constexpr double greatest_shear = 10;

conic::Coefficients operator*(double factor, conic::Coefficients coefficients) {
  for (double& value : coefficients) value *= factor;
  return coefficients;
}

/// The same stress as another block, split anew into a pressure and the rest.
int resplit(conic::Program& program, const StressBlock& stress) {
  const int block = program.add_block(stress.variables.size);
  for (int i = 1; i < stress.variables.size; ++i) {
    conic::Coefficients entry{i <= 3 ? stress.mean_scale : 0};
    entry[i] = stress.shear_scale;
    add_equation(program, {{{stress.block, entry}, {block, -1 * entry}}});
  }
  return block;
}

// A line holds exactly when, for some pressure p, every eigenvalue of σ − p I is within ± its
// radius at p: two semidefinite cones.
void add_solid_cones(conic::Program& program, int block, const conic::Affine& radius,
                     double shear) {
  for (const double sign : {-1, 1}) {
    std::array<conic::Affine, 6> entries{radius, radius, radius};
    for (int i = 0; i < 6; ++i) entries[i].g[i + 1] = sign * shear;
    program.add_semidefinite_cone(block, entries);
  }
}

}  // namespace

Expected::Expected(const Criterion& soil, double given_y, double overburden, double load,
                   std::optional<double> pressure)
    : y(given_y),
      mean(overburden),
      spread(std::clamp(2 * soil.typical().sin_phi, least_spread, 1.0) * overburden +
             usual_share * load) {
  // Friction spreads the stresses over decades, which one share of the load cannot stand for.
  if (pressure && soil.typical().sin_phi > 0)
    spread = share_of_found * (std::abs(*pressure) + soil.radius(y, 0)) + least_share * load;
}

double Yield::activity(const std::vector<double>& z) const {
  double sum = 0;
  for (int k = 0; k < cones; ++k) sum += std::hypot(z[first + 3 * k + 1], z[first + 3 * k + 2]);
  return sum;
}

StressBlock add_stress(conic::Program& program, const Criterion& soil, const Expected& expected,
                       Shears shears) {
  const auto [y, mean, spread] = expected;
  const double strength = soil.radius(y, std::max(mean, spread));
  // Without strength the stress is a pressure alone: a cone with no inside would stall the solver.
  StressBlock stress{.block = program.add_block(strength > 0 ? 1 + static_cast<int>(shears) : 1),
                     .variables = program.blocks.back(),
                     .mean = mean,
                     .mean_scale = spread,
                     .shear_scale = std::min(strength, greatest_shear * spread),
                     .strength = strength};
  stress.yield = add_yield(program, stress, soil, y, 0);
  return stress;
}

// With R the radius of the in-plane circle, d the hoop stress less its centre, and k the line's
// radius there, the three pairs of principal stresses need
//
//   R ≤ k,    (1 + sin φ) R ≤ 2k − (1 − sin φ) d,    (1 − sin φ) R ≤ 2k + (1 + sin φ) d.
Yield add_yield(conic::Program& program, const StressBlock& stress, const Criterion& soil, double y,
                double added_pressure) {
  Yield yield{static_cast<int>(program.h.size())};
  const auto shears = static_cast<Shears>(stress.variables.size - 1);
  for (const Line& line : soil.lines) {
    const double size = line.radius(y, std::max(stress.mean, stress.mean_scale) + added_pressure);
    const double scale = 1 / (size > 0 ? size : stress.mean_scale);
    const double shear = scale * stress.shear_scale;
    const conic::Affine radius{{scale * stress.mean_scale * line.sin_phi},
                               scale * line.radius(y, stress.mean + added_pressure)};
    const auto add = [&](double of_radius, double of_hoop) {
      program.add_cone(stress.block, {{{radius.g[0], 0, 0, of_hoop * shear}, radius.h},
                                      {{0, of_radius * shear}},
                                      {{0, 0, of_radius * shear}}});
      ++yield.cones;
    };
    if (stress.variables.size == 1) {
      if (line.sin_phi > 0) program.add_cone(stress.block, {radius});
    } else if (shears == Shears::solid) {
      add_solid_cones(program, &line == &soil.flattest() ? stress.block : resplit(program, stress),
                      radius, shear);
    } else {
      add(1, 0);
      if (shears != Shears::ring) continue;
      add((1 + line.sin_phi) / 2, -(1 - line.sin_phi) / 2);
      add((1 - line.sin_phi) / 2, (1 + line.sin_phi) / 2);
    }
  }
  return yield;
}

// |τ| ≤ c + σ tan φ for each line.
StressBlock add_traction(conic::Program& program, const Criterion& plane, const Expected& expected,
                         Shears shears, bool slides) {
  const auto [y, mean, spread] = expected;
  const auto strength_of = [&](const Line& line) {
    return line.cohesion(expected.y) + std::max(expected.mean, expected.spread) * line.tan_phi();
  };
  double strength = HUGE_VAL;
  for (const Line& line : plane.lines) {
    if (!line.is_upright()) strength = std::min(strength, strength_of(line));
  }
  const StressBlock traction{
      .block = program.add_block(1 + static_cast<int>(shears)),
      .variables = program.blocks.back(),
      .mean = mean,
      .mean_scale = spread,
      .shear_scale = slides ? std::min(strength, greatest_shear * spread) : 0};
  for (const Line& line : plane.lines) {
    if (line.is_upright()) {
      program.add_cone(traction.block, {{{1}, mean / spread}});
    } else if (const double size = strength_of(line); size > 0 && (slides || line.sin_phi > 0)) {
      const std::array<conic::Affine, 3> rows{
          {{{spread * line.tan_phi() / size}, (line.cohesion(y) + mean * line.tan_phi()) / size},
           {{0, traction.shear_scale / size}},
           {{0, 0, traction.shear_scale / size}}}};
      program.add_cone(traction.block, std::span(rows).first(traction.variables.size));
    }
  }
  return traction;
}

// σ ≥ 0, and |τ| ≤ roughness × (c + σ tan φ) for each line.
void add_contact(conic::Program& program, const StressBlock& stress, const Criterion& soil,
                 double y, std::span<const conic::Coefficients> traction, double roughness,
                 bool can_open) {
  if (stress.block < 0) return;
  if (can_open && soil.takes_tension(y))
    program.add_cone(stress.block,
                     {{1 / stress.mean_scale * traction[0], stress.mean / stress.mean_scale}});
  if (roughness == 0 || roughness == 1 || stress.strength == 0) return;
  const double scale = 1 / stress.strength;
  for (const Line& line : soil.lines) {
    if (line.is_upright()) continue;
    std::vector<conic::Affine> rows{{scale * line.tan_phi() * traction[0],
                                     scale * (line.cohesion(y) + stress.mean * line.tan_phi())}};
    for (const conic::Coefficients& shear : traction.subspan(1))
      rows.push_back({scale / roughness * shear});
    program.add_cone(stress.block, rows);
  }
}

double slip_strength(const Criterion& soil, double y, double overburden, double load) {
  double least = HUGE_VAL;
  for (const Line& line : soil.lines) {
    if (!line.is_upright())
      least =
          std::min(least, line.cohesion(y) + (overburden + share_on_slips * load) * line.tan_phi());
  }
  return least;
}

}  // namespace slipline::bounds
