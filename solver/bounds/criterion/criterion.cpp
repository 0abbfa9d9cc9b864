#include <cmath>

#include <slipline/criterion/criterion.hpp>

namespace slipline::bounds {

StrengthRule mohr_coulomb, tension_cut_off;

Criterion::Criterion(const Soil& soil, double top, Bound bound) {
  for (StrengthRule* rule : {mohr_coulomb, tension_cut_off}) rule(soil, bound, lines);
  for (Line& line : lines) line.top = top;
  std::ranges::stable_sort(lines, {}, &Line::sin_phi);
}

Criterion Criterion::times(double share) const {
  Criterion scaled = *this;
  for (Line& line : scaled.lines) {
    if (share == 1 || line.is_upright()) continue;
    const double phi = std::atan(share * line.tan_phi());
    line = {share * line.c_top, share * line.c_gradient, std::sin(phi), std::cos(phi), line.top};
  }
  return scaled;
}

// A cone that the others imply would only slow the solver.
Criterion Criterion::on_plane(double y, double roughness, bool can_open) const {
  Criterion plane = times(roughness);
  if (is_closed()) plane.lines.pop_back();
  if ((can_open || is_closed()) && plane.takes_tension(y)) plane.lines.push_back(no_tension);
  return plane;
}

double Criterion::radius(double y, double p) const {
  double least = HUGE_VAL;
  for (const Line& line : lines) {
    if (!line.is_upright()) least = std::min(least, line.radius(y, p));
  }
  return least;
}

double Criterion::compression(double y, double p) const {
  double least = HUGE_VAL;
  for (const Line& line : lines) {
    if (!line.is_upright()) least = std::min(least, 2 * line.radius(y, p) / (1 - line.sin_phi));
  }
  return least;
}

double Criterion::extension(double y, double p) const {
  double least = HUGE_VAL;
  for (const Line& line : lines)
    least = std::min(least, 2 * line.radius(y, p) / (1 + line.sin_phi));
  return least;
}

bool Criterion::takes_tension(double y) const {
  return std::ranges::all_of(
      lines, [y](const Line& line) { return line.cohesion(y) > 0 || line.sin_phi == 0; });
}

// Each line's flow swells by sin φ times its shear. At a corner two lines share the shear.
double Criterion::dissipation(double y, double shear, double swelling) const {
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const Line& flat = lines[i - 1];
    const Line& steep = lines[i];
    if (swelling >= steep.sin_phi * shear) continue;
    const double part =
        std::max(swelling - flat.sin_phi * shear, 0.0) / (steep.sin_phi - flat.sin_phi);
    return (shear - part) * flat.radius(y, 0) + part * steep.radius(y, 0);
  }
  const Line& last = lines.back();
  return last.radius(y, 0) * std::max(shear, last.sin_phi > 0 ? swelling / last.sin_phi : 0);
}

}  // namespace slipline::bounds
