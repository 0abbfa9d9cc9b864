#include <algorithm>

#include <boost/math/tools/minima.hpp>

#include <slipline/footing/shared_factors.hpp>
#include <slipline/mesh/point.hpp>

namespace slipline::footing {
namespace {

// The passive thrust on one face of Terzaghi's wedge, for γ = 1 and B = 2, with the footing's edge
// at the origin. The face dips at φ, so the thrust is vertical. A log spiral runs from the wedge's
// tip to a Rankine zone; its pole lies on that zone's boundary, produced, at x = pole_x. The
// reaction on the spiral passes through the pole, so moments about the pole give the thrust.
double wedge_thrust(double phi, double pole_x) {
  const double t = std::tan(phi);
  const double dip = pi / 4 - phi / 2;
  const Point pole{pole_x, -pole_x * std::tan(dip)};
  const Point tip{-1, -t};
  const double start = std::atan2(tip.y - pole.y, tip.x - pole.x);
  const double r_start = norm(tip - pole);
  const double r_end = r_start * std::exp((-dip - start) * t);
  const Point end = pole + r_end * direction(-dip);

  const auto sector = [t](double r, double angle) {
    return r * r * r * (3 * t * std::cos(angle) + std::sin(angle)) / (3 + 27 * t * t);
  };
  const auto triangle = [&](Point a, Point b, Point c) {
    return cross(b - a, c - a) / 2 * ((a.x + b.x + c.x) / 3 - pole.x);
  };
  const double weight_moment = sector(r_end, -dip) - sector(r_start, start) +
                               triangle(pole, {}, tip) + triangle({}, end, {end.x, 0});
  const double rankine_thrust = std::pow(end.y / std::tan(dip), 2) / 2;
  return (weight_moment + rankine_thrust * (pole.y - 2 * end.y / 3)) / (pole.x + 2.0 / 3);
}

// The least thrust over all poles, less the wedge's weight (Kumbhojkar 1993).
double critical_n_gamma(double phi) {
  if (phi == 0) return 0;
  const auto thrust = [phi](double pole_x) { return wedge_thrust(phi, pole_x); };
  const double least = boost::math::tools::brent_find_minima(thrust, -0.65, 0.0, 26).second;
  return std::max(0.0, least - std::tan(phi) / 2);
}

Terms terzaghi_factors(double angle) {
  const double phi = radians(angle);
  const double t = std::tan(phi);
  const double turn = 1.5 * pi - phi;
  const double growth = t > 0 ? std::expm1(turn * t) / t : turn;
  const double n_c = (growth + std::cos(phi)) / (1 - std::sin(phi));
  return {n_c, 1 + n_c * t, critical_n_gamma(phi)};
}

Terms general_shear(double phi, Working& w) {
  const Terms n = terzaghi_factors(phi);
  w.factor("N_q", "exp((1.5 · π − {φ}) · tan {φ}) / (1 − sin {φ})", n.q);
  w.factor("N_c", phi > 0 ? "({N_q} − 1) / tan {φ}" : "1 + 1.5 · π", n.c);
  w.let("By the critical spiral", "N_γ", "", n.gamma);
  return n;
}

Terms local_shear(double phi, Working& w) {
  Terms n = terzaghi_factors(w.let("Reduced friction angle", "φ*", "atan(2 · tan {φ} / 3)",
                                   degrees(std::atan(2 * tan_degrees(phi) / 3)), "°"));
  w.factor("N_q", "exp((1.5 · π − {φ*}) · tan {φ*}) / (1 − sin {φ*})", n.q);
  w.factor("N′_c", phi > 0 ? "({N_q} − 1) / tan {φ*}" : "1 + 1.5 · π", n.c);
  n.c = w.let("With c reduced to ⅔", "N_c", "2 · {N′_c} / 3", 2 * n.c / 3);
  w.let("By the critical spiral", "N_γ", "", n.gamma);
  return n;
}

Text outside_range(const Problem& /*problem*/, const Givens& givens) {
  return givens.depth > givens.width ? "Terzaghi's theory is for a base no deeper than it is wide"
                                     : "";
}

}  // namespace

Method terzaghi() {
  return {.name = "terzaghi",
          .source = "Terzaghi (1943), general shear",
          .variant =
              "N_γ by Kumbhojkar's (1993) search for the critical spiral; s_c is 1.3 for a square "
              "or circle, and a rectangle lies between strip and square.",
          .factors = general_shear,
          .shape = terzaghi_shape,
          .outside_range = outside_range};
}

Method terzaghi_local() {
  return {.name = "terzaghi-local",
          .source = "Terzaghi (1943), local shear",
          .variant =
              "For loose or soft soil: general shear with ⅔ c and ⅔ tan φ. N_c includes the ⅔, "
              "which the N′_c of textbook tables does not.",
          .allows_for_local_shear = true,
          .factors = local_shear,
          .shape = terzaghi_shape,
          .outside_range = outside_range};
}

}  // namespace slipline::footing
