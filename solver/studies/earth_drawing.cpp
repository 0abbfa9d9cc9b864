#include <cmath>

#include <boost/math/tools/minima.hpp>

#include <slipline/model/not_reached.hpp>
#include <slipline/studies/earth_drawing.hpp>

namespace slipline::studies {

Problem stepped_ground(const classical::Setting& setting, double height) {
  Problem problem = on_uniform_ground(
      {}, {.c = setting.c, .phi = setting.phi, .gamma = setting.gamma}, setting.surcharge);
  problem.footing.reset();
  problem.ground.surface = {{0, height}, {0, 0}};
  return problem;
}

HandMechanism plane_through_foot(double height, double angle) {
  return {{{{0, 0}, {-height / std::tan(angle), height}}}};
}

double best_angle(const std::function<marking::Mark(double)>& marked, double low, double high) {
  constexpr int bits = 20;  // half of those to which a bound is known
  const auto bound = [&](double angle) { return marked(angle).bound.value_or(1e300); };
  // Brent's method starts at its upper limit, where there may be no bound.
  const double margin = (high - low) / 20;
  return boost::math::tools::brent_find_minima(bound, low + margin, high - margin, bits).first;
}

double bound_of(const marking::Mark& mark) {
  if (!mark.bound) throw NotReached(mark.faults.front().message.in(Units::si));
  return *mark.bound;
}

classical::Picture picture_of(const Problem& problem, const marking::Mark& mark, double height) {
  bound_of(mark);
  classical::Picture picture{problem, mark.working};
  const double x = (problem.bodies.empty() ? 0.15 : 0.6) * height;
  picture.lengths = {{{{x, height}, {x, 0}}, "H", classical::Picture::Length::Style::dimension}};
  picture.working.view.add({x + 0.2 * height, 0});
  return picture;
}

}  // namespace slipline::studies
