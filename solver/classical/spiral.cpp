#include <algorithm>
#include <array>

#include <boost/numeric/odeint/stepper/runge_kutta_fehlberg78.hpp>

#include <slipline/classical/spiral.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::classical {
namespace {

using State = std::array<double, 3>;

// Steps of a fiftieth of a radian make an eighth-order rule exact to rounding.
template <class Slope>
void advance(const Slope& slope, State& state, double angle) {
  boost::numeric::odeint::runge_kutta_fehlberg78<State> stepper;
  const int parts = 1 + static_cast<int>(50 * angle);
  for (int part = 0; part < parts; ++part) stepper.do_step(slope, state, 0.0, angle / parts);
}

}  // namespace

Spiral integrate_spiral(const Setting& setting, double wedge_width, double first_speed, int steps) {
  const double phi = radians(setting.phi);
  const double tan_phi = std::tan(phi);
  // The wedges' sides are Rankine's slip planes.
  const double first = pi + (pi / 4 + phi / 2);
  const double last = 2 * pi - (pi / 4 - phi / 2);
  const auto slope = [&](const State& state, State& rate, double /*angle*/) {
    const auto [length, speed, dissipation] = state;
    // Neighbouring sectors slip by v dθ over the length r, and the spiral by v cos φ over r dθ /
    // cos φ.
    rate = {length * tan_phi, speed * tan_phi, 2 * length * speed};
  };

  Spiral spiral{{setting.width / 2, 0}};
  State state{wedge_width / 2 / -std::cos(first), first_speed, 0};
  for (int step = 0; step <= steps; ++step) {
    if (step > 0) advance(slope, state, (last - first) / steps);
    spiral.rays.push_back(
        {direction(first + (last - first) * step / steps), state[0], state[1], state[2]});
  }
  spiral.tip = {spiral.edge.x - wedge_width / 2, spiral.end(spiral.rays.front()).y};
  spiral.outcrop = {2 * spiral.end(spiral.rays.back()).x - spiral.edge.x, 0};
  return spiral;
}

std::vector<double> integrate_mean_stress(const Setting& setting, const Spiral& spiral) {
  const double phi = radians(setting.phi);
  const auto slope = [&](const State& state, State& rate, double /*angle*/) {
    rate = {2 * (setting.c + state[0] * std::tan(phi)), 0, 0};
  };
  State state{(setting.surcharge + setting.c * std::cos(phi)) / (1 - std::sin(phi)), 0, 0};
  std::vector<double> means{state[0]};
  for (std::size_t i = spiral.rays.size() - 1; i > 0; --i) {
    const Point from = spiral.rays[i - 1].heading;
    const Point to = spiral.rays[i].heading;
    advance(slope, state, std::atan2(cross(from, to), dot(from, to)));
    means.push_back(state[0]);
  }
  std::reverse(means.begin(), means.end());
  return means;
}

Stress stress_on_ray(const Setting& setting, double mean, Point heading) {
  const double phi = radians(setting.phi);
  const double major = std::atan2(heading.y, heading.x) + pi / 4 - phi / 2;
  const Point deviator = (setting.c * std::cos(phi) + mean * std::sin(phi)) * direction(2 * major);
  return {mean + deviator.x, mean - deviator.x, deviator.y, mean};
}

}  // namespace slipline::classical
