// A wall is a beam that neither stretches nor shears: dV/ds = the load across it, dM/ds = V, and
// |M| ≤ its plastic moment.

#include <algorithm>

#include <slipline/proof/supports/kinematics.hpp>
#include <slipline/proof/supports/statics.hpp>

namespace slipline::proof {
namespace {

// A bare piece is read in so many parts, which brings the coefficients of M close to its values.
constexpr int bare_parts = 64;

class Beam {
 public:
  explicit Beam(const LoadedSupport& wall) : wall_(wall), forces_(wall.forces) {
    std::ranges::sort(forces_, std::greater{}, &std::pair<double, Point>::first);
  }

  SupportForces run() && {
    for (std::size_t k = 0; k < wall_.pieces.size(); ++k) {
      const Piece& piece = wall_.pieces[k];
      const int parts = piece.is_bare ? bare_parts : 1;
      for (int part = 0; part < parts; ++part) pass(k, 1.0 * part / parts, (part + 1.0) / parts);
    }
    const double end = wall_.pieces.back().to;
    cut(end);
    const double length = wall_.layout.remoteness.length;
    wall_.misfit("the balance of a wall", end, norm(sum_) + std::abs(moment_) / length);
    wall_.misfit("a wall's plastic moment", worst_.second, worst_.first / length);
    return std::move(found_);
  }

 private:
  void note(double distance) {
    found_.along.push_back({point_at(wall_.support, distance), dot(sum_, across_), moment_});
  }

  /// Takes the forces up to here. One that is not at the end of a piece has been moved.
  void cut(double distance) {
    note(distance);
    const double reach = distance + 4 * wall_.layout.section.tolerance;
    for (; !forces_.empty() && forces_.back().first <= reach; forces_.pop_back()) {
      const auto [place, force] = forces_.back();
      sum_ = sum_ + force;
      wall_.misfit("the place of a force on a wall", place,
                   norm(force) * std::abs(distance - place) / wall_.layout.remoteness.length);
      note(distance);
    }
  }

  // The coefficients of M are the moments of a beam that bears each term of the load at its
  // centroid.
  void pass(std::size_t k, double first, double last) {
    const Piece& piece = wall_.pieces[k];
    const int degree = wall_.degree;
    const double length = (last - first) * piece.length();
    cut(piece.from + first * piece.length());
    for (int i = 0; i <= degree + 1; ++i) {
      moment_ += dot(sum_, across_) * length / (degree + 2);
      worst_ = std::max(worst_, {std::abs(moment_) - wall_.support.strength, piece.from});
      if (i > degree) break;
      const Point own = load_on_wall(wall_.layout, wall_.support, piece,
                                     first + (last - first) * i / degree, wall_.loading);
      sum_ = sum_ + length / (degree + 1) * (wall_.loads[k][i] + own);
    }
  }

  const LoadedSupport& wall_;
  std::vector<std::pair<double, Point>> forces_;  ///< That are yet to come, the next last.
  Point across_ = perpendicular(wall_.support.axis());
  Point sum_;  ///< Of the loads so far.
  double moment_ = 0;
  std::pair<double, double> worst_;
  SupportForces found_;
};

}  // namespace

SupportForces check_wall(const LoadedSupport& wall) { return Beam(wall).run(); }

// It bends by no more than the line through its coefficients does.
void add_wall(const MovingSupport& wall, SupportWork& work, SupportYield& yield) {
  const Point across = perpendicular(wall.support.axis());
  const double length = wall.pieces.back().to;
  const Point first = wall.velocities.front().front();
  const double spin = dot(wall.velocities.back().back() - first, across) / length;
  const bool is_rigid = std::isinf(wall.support.strength);
  double turning = 0;
  std::optional<double> slope;
  Point last = first;
  for (std::size_t k = 0; k < wall.pieces.size(); ++k) {
    const Piece& piece = wall.pieces[k];
    const double step = piece.length() / wall.degree;
    double error = norm(wall.velocities[k].front() - last);
    for (int i = 0; i <= wall.degree; ++i) {
      const Point velocity = wall.velocities[k][i];
      const Point bent = velocity - first - spin * (piece.from + i * step) * across;
      error = std::max(error, is_rigid ? norm(bent) : std::abs(dot(bent, wall.support.axis())));
      const double rise = dot(velocity - std::exchange(last, velocity), across) / step;
      if (i > 0) turning += std::abs(rise - std::exchange(slope, rise).value_or(rise));
    }
    work.add_error(point_at(wall.support, piece.from), error);
    work.works.emplace_back([&wall, &piece, k](const Actions& loading) {
      double power = 0;
      for (int i = 0; i <= wall.degree; ++i)
        power += dot(wall.velocities[k][i], load_on_wall(wall.layout, wall.support, piece,
                                                         (i + 1.0) / (wall.degree + 2), loading));
      return power * piece.length() / (wall.degree + 1);
    });
  }
  if (is_rigid) return;
  work.dissipation += wall.support.strength * turning;
  yield[SupportLimit::moment] = turning * length / 4;  // the sag of one hinge in the middle
}

}  // namespace slipline::proof
