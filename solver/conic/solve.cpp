// The embedding's τ is kept at one by rescaling after every step. A step of the embedding with
// dτ = θ is then θ times the iterate plus a solution of the plain Newton system, so no right-hand
// side holds the raw data b, c and h, whose terms would cancel.

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include <slipline/conic/newton_system.hpp>
#include <slipline/conic/solve.hpp>
#include <slipline/conic/wide.hpp>

namespace slipline::conic {
namespace {

constexpr double step_fraction = 0.98;
// An iterate within this many times every tolerance is kept, in case the next break down.
constexpr double near_miss = 1e4;
constexpr int most_idle_iterations = 8;
constexpr int most_correctors = 2;
constexpr double good_step = 0.7;
constexpr double shortest_step = 1e-4;
constexpr double shortest_projection = 0.2;
constexpr double diverged = 1e10;
constexpr double ray_tolerance = 1e-6;

struct Measures {
  double primal_objective = 0;
  double dual_objective = 0;
  double complementarity = 0;
  double primal_error = 0;
  double dual_error = 0;
  double dual_ray_error = 0;  ///< ‖Aᵀy + Gᵀz‖₁
};

class InteriorPoint {
 public:
  InteriorPoint(Program program, const Options& options)
      : options_(options),
        matrix_(std::move(program), options.factoring),
        system_(matrix_, residuals_, options.factoring) {
    const std::size_t entries = matrix_.h.size();
    kappa_ = 1.0 / (matrix_.degree() + 1);
    point_ = {std::vector<double>(matrix_.cost.size()), std::vector<double>(matrix_.rows()),
              std::vector<double>(entries), std::vector<double>(entries)};
    matrix_.each_cone([&]<int M>(Size<M> /*size*/, const Cone& cone) {
      identity<M>().store(&point_.s[cone.first]);
      (kappa_ * identity<M>()).store(&point_.z[cone.first]);
    });
    step_.target.resize(entries);
    scale_.target.resize(entries);
  }

  Solution run() {
    for (;; ++iterations_) {
      measure();
      if (gap_closed() && !primal_open() && !dual_open()) return finish(Status::optimal);
      if (proves_infeasible()) return finish(Status::infeasible);
      if (proves_unbounded()) return finish(Status::unbounded);
      if (options_.should_stop && options_.should_stop()) return finish(Status::stopped);
      if (iterations_ == options_.max_iterations || stuck()) break;
      if (!system_.factorise(point_, proximal() * mu())) break;
      if (gap_closed() && project()) continue;
      if (!predict_and_correct()) break;
    }
    return nearest_ ? *std::move(nearest_) : finish(Status::stalled);
  }

 private:
  /// Calls visit(w, k) for each cone, with its scaling and its place in the vectors of the cones.
  template <class Visit>
  void each_scaling(const Visit& visit) const {
    matrix_.each_cone([&]<int M>(Size<M> /*size*/, const BlockMatrix::PlacedCone& cone) {
      visit(system_.scaling<M>(cone), cone.first);
    });
  }

  [[nodiscard]] double mu() const {
    return (now_.complementarity + kappa_) / (matrix_.degree() + 1);
  }
  [[nodiscard]] bool primal_open() const { return !(now_.primal_error <= options_.primal); }
  [[nodiscard]] bool dual_open() const { return !(now_.dual_error <= options_.dual); }
  [[nodiscard]] double gap_excess() const {
    return std::max(now_.complementarity, std::abs(now_.primal_objective - now_.dual_objective)) /
           (options_.gap * std::max(std::abs(now_.primal_objective), options_.objective_floor));
  }
  [[nodiscard]] bool gap_closed() const { return gap_excess() <= 1; }
  /// The damping is left behind as a dual residual, so it is eased when only the dual matters.
  [[nodiscard]] double proximal() const {
    const bool on_dual_ray = now_.dual_objective > 1e3 * (1 + std::abs(now_.primal_objective));
    return options_.proximal * (on_dual_ray || (gap_closed() && !primal_open()) ? 1e-4 : 1);
  }
  /// How many times their tolerance the residuals are.
  [[nodiscard]] double excess() const {
    return std::max(now_.primal_error / options_.primal, now_.dual_error / options_.dual);
  }
  /// Whether rounding keeps the residuals, or the error of a ray, from falling.
  bool stuck() {
    if (!(std::abs(now_.dual_objective) + std::abs(now_.primal_objective) < 1e6 * diverged))
      return true;
    const double miss = std::max(gap_excess(), excess());
    if ((gap_closed() || miss < near_miss) && miss < 0.5 * least_miss_) {
      least_miss_ = miss;
      nearest_ = finish(Status::stalled);
    }
    if (!gap_closed()) return false;
    if (excess() < 0.5 * least_excess_) {
      least_excess_ = excess();
      idle_iterations_ = 0;
    }
    return ++idle_iterations_ > most_idle_iterations;
  }
  // Without a solution τ falls to nothing, so one objective grows without limit. The dual ray shows
  // that a feasible x would have to be larger than 1 / ray_tolerance.
  [[nodiscard]] bool proves_infeasible() const {
    return now_.dual_objective > diverged &&
           now_.dual_ray_error < ray_tolerance * now_.dual_objective;
  }
  [[nodiscard]] bool proves_unbounded() const {
    return now_.primal_objective < -diverged &&
           now_.primal_error < -ray_tolerance * now_.primal_objective;
  }

  SLIPLINE_WIDE void measure() {
    residuals_.x.resize(matrix_.cost.size());
    residuals_.y.resize(matrix_.rows());
    residuals_.z.resize(matrix_.h.size());
    double largest_y = 0;
    for (int row = 0; row < matrix_.rows(); ++row) {
      residuals_.y[row] = -matrix_.rhs[row];
      largest_y = std::max(largest_y, std::abs(point_.y[row]));
    }
    Measures now{.primal_objective = inner(matrix_.cost, point_.x),
                 .dual_objective = inner(matrix_.rhs, point_.y) - inner(matrix_.h, point_.z),
                 .complementarity = inner(point_.s, point_.z)};
    matrix_.each_block([&]<int N>(Size<N> /*size*/, const BlockMatrix::Columns& block) {
      const auto x = Vec<N>::at(&point_.x[block.first]);
      block.scatter(x, residuals_.y.data());
      Vec<N> sum = block.gather<N>(point_.y.data());
      double z_size = 0;
      BlockMatrix::each_cone_of(block, [&]<int M>(Size<M> /*size*/, const Cone& cone) {
        const int k = cone.first;
        const Vec<M> residual =
            times<M>(&matrix_.g[cone.g], x) + Vec<M>::at(&matrix_.h[k]) - Vec<M>::at(&point_.s[k]);
        residual.store(&residuals_.z[k]);
        now.primal_error = std::max(now.primal_error, largest(residual));
        sum += transposed_times<N>(&matrix_.g[cone.g], Vec<M>::at(&point_.z[k]));
        z_size += dot(identity<M>(), Vec<M>::at(&point_.z[k]));
      });
      for (int i = 0; i < N; ++i) {
        const int variable = block.first + i;
        const double cost = matrix_.cost[variable];
        const double error = std::abs(residuals_.x[variable] = sum[i] - cost);
        const double size = largest_y * matrix_.column_size[variable] + std::abs(cost) + z_size;
        if (error > now.dual_error * size) now.dual_error = error / size;
        now.dual_ray_error += std::abs(sum[i]);
      }
    });
    for (int row = 0; row < matrix_.rows(); ++row)
      now.primal_error =
          std::max(now.primal_error, std::abs(residuals_.y[row]) * matrix_.row_scale[row]);
    now_ = now;
  }

  /// The change of b·y − h·z − c·x along a direction.
  SLIPLINE_WIDE [[nodiscard]] double objective_change(const Direction& d) const {
    double change = inner(matrix_.rhs, d.y) - inner(matrix_.cost, d.x);
    each_scaling([&]<int M>(const Scaling<M>& w, int k) {
      change -= dot(Vec<M>::at(&matrix_.h[k]), w.unscaled_dual(Vec<M>::at(&d.z[k])));
    });
    return change;
  }

  SLIPLINE_WIDE void add_to_step(double factor, const Direction& d) {
    step_.primal += factor * d.primal;
    step_.dual += factor * d.dual;
    add_multiple(step_.x, factor, d.x);
    add_multiple(step_.y, factor, d.y);
    add_multiple(step_.z, factor, d.z);
    add_multiple(step_.target, factor, d.target);
  }

  /// Adds to step_ the multiple θ of scale_ that satisfies the embedding's last equation, for the
  /// given change of τκ, and returns θ.
  double embed(double scale_change, double kappa_target) {
    const double residual = now_.dual_objective - now_.primal_objective - kappa_;
    const double theta = (kappa_target - step_.primal * residual - objective_change(step_)) /
                         (residual + 2 * kappa_ + scale_change);
    add_to_step(theta, scale_);
    return theta;
  }

  /// 1/α for the steps α at which s and z leave their cones along step_.
  SLIPLINE_WIDE [[nodiscard]] std::pair<double, double> inverse_steps() const {
    double primal = -HUGE_VAL;
    double dual = -HUGE_VAL;
    each_scaling([&]<int M>(const Scaling<M>& w, int k) {
      const auto z = Vec<M>::at(&step_.z[k]);
      primal = w.inverse_step(Vec<M>::at(&step_.target[k]) - z, primal);
      dual = w.inverse_step(z, dual);
    });
    return {primal, dual};
  }

  /// The longest step of the embedding, up to one, that uses only a fraction of the way out.
  [[nodiscard]] double step_length(double theta, double kappa_change, double fraction) const {
    const auto [primal, dual] = inverse_steps();
    return fraction /
           std::max({fraction, primal - theta, dual - theta, -theta, -kappa_change / kappa_});
  }

  SLIPLINE_WIDE void advance(double primal, double dual) {
    add_multiple(point_.x, primal, step_.x);
    add_multiple(point_.y, dual, step_.y);
    each_scaling([&]<int M>(const Scaling<M>& w, int k) {
      const auto z = Vec<M>::at(&step_.z[k]);
      (Vec<M>::at(&point_.s[k]) + primal * w.unscaled_primal(Vec<M>::at(&step_.target[k]) - z))
          .store(&point_.s[k]);
      (Vec<M>::at(&point_.z[k]) + dual * w.unscaled_dual(z)).store(&point_.z[k]);
    });
  }

  /// Gondzio's corrector: looks further along step_, and pulls the products s ∘ z that stray most
  /// back towards the target. Lengthens `length` and returns true, or leaves all as it was.
  bool recentre(double theta, double kappa_change, double target_mu, double& length) {
    const double trial = std::min(1.0, length + 0.3);
    Direction& change = scale_;
    change.primal = change.dual = 0;
    const auto pull = [&](double value) {
      return std::max(std::clamp(value, 0.2 * target_mu, 5 * target_mu) - value, -5 * target_mu);
    };
    each_scaling([&]<int M>(const Scaling<M>& w, int k) {
      const Vec<M> base = (1 + trial * theta) * w.lambda();
      const auto z = Vec<M>::at(&step_.z[k]);
      const Vec<M> v = product(base + trial * (Vec<M>::at(&step_.target[k]) - z), base + trial * z);
      w.divide(spectral(v, pull)).store(&change.target[k]);
    });
    system_.solve(change);
    add_to_step(1, change);
    const double longer = step_length(theta, kappa_change, step_fraction);
    if (longer > length + 0.02) {
      length = longer;
      return true;
    }
    add_to_step(-1, change);
    return false;
  }

  bool predict_and_correct() {
    step_.primal = step_.dual = scale_.primal = scale_.dual = 1;
    each_scaling([&](const auto& w, int k) {
      (-1 * w.lambda()).store(&step_.target[k]);
      (-2 * w.lambda()).store(&scale_.target[k]);
    });
    system_.solve(step_, scale_);
    const double scale_change = objective_change(scale_);
    double theta = embed(scale_change, -kappa_);
    double kappa_change = -kappa_ * (1 + theta);

    const double centring = std::pow(1 - step_length(theta, kappa_change, 1), 3);
    const double target_mu = centring * mu();
    each_scaling([&]<int M>(const Scaling<M>& w, int k) {
      const Vec<M> lambda = w.lambda();
      const auto z = Vec<M>::at(&step_.z[k]);
      const Vec<M> dz = theta * lambda + z;
      const Vec<M> ds = theta * lambda + Vec<M>::at(&step_.target[k]) - z;
      (w.divide(target_mu * identity<M>() - product(ds, dz)) - lambda).store(&step_.target[k]);
    });
    step_.primal = step_.dual = 1 - centring;
    const double kappa_target = target_mu - kappa_ - theta * kappa_change;
    system_.solve(step_);
    theta = embed(scale_change, kappa_target);
    kappa_change = kappa_target - kappa_ * theta;
    double length = step_length(theta, kappa_change, step_fraction);
    for (int pass = 0; pass < most_correctors && length < good_step; ++pass) {
      if (!recentre(theta, kappa_change, target_mu, length)) break;
    }
    if (system_.refine(step_, 0.1 * std::max(now_.primal_error, options_.primal))) {
      length = step_length(theta, kappa_change, step_fraction);
    }
    if (!(length > shortest_step) || !std::isfinite(theta)) return false;
    const double tau = 1 + length * theta;
    advance(length / tau, length / tau);
    kappa_ = (kappa_ + length * kappa_change) / tau;
    return true;
  }

  /// Removes the residuals that are still too large, and leaves the gap as it is. False, and no
  /// move, if the cones are in the way or the last tries did not help.
  bool project() {
    if (excess() > 0.8 * std::exchange(projected_excess_, excess())) return false;
    step_.primal = primal_open() ? 1 : 0;
    step_.dual = dual_open() ? 1 : 0;
    // First the nearest such point in the cones' own metric, then one nearer the central path.
    for (const bool centre : {false, true}) {
      each_scaling([&, target = mu()]<int M>(const Scaling<M>& w, int k) {
        (centre ? w.divide(target * identity<M>()) - w.lambda() : Vec<M>{}).store(&step_.target[k]);
      });
      system_.solve(step_);
      if (primal_open()) system_.refine(step_, 0.1 * options_.primal);
      const auto [primal_limit, dual_limit] = inverse_steps();
      const double limit = std::max(step_.primal * primal_limit, step_.dual * dual_limit);
      if (!(limit < (1 / (centre ? shortest_projection : step_fraction)))) continue;
      const double fraction = centre ? 0.9 : step_fraction;
      const double primal = fraction / std::max(fraction, primal_limit);
      const double dual = fraction / std::max(fraction, dual_limit);
      advance(centre ? primal : primal * step_.primal, centre ? dual : dual * step_.dual);
      return true;
    }
    projected_excess_ = HUGE_VAL;
    return false;
  }

  [[nodiscard]] Solution finish(Status status) const {
    Solution solution{.status = status,
                      .x = point_.x,
                      .y = std::vector<double>(matrix_.rows()),
                      .z = point_.z,
                      .primal_objective = now_.primal_objective,
                      .dual_objective = now_.dual_objective,
                      .iterations = iterations_,
                      .factor_size = system_.factor_size()};
    for (int row = 0; row < matrix_.rows(); ++row) {
      solution.y[matrix_.original_row[row]] = point_.y[row];
    }
    return solution;
  }

  const Options& options_;
  BlockMatrix matrix_;
  Residuals residuals_;
  NewtonSystem system_;
  Iterate point_;
  double kappa_ = 1;
  Measures now_;
  Direction step_;
  Direction scale_;  ///< What a unit change of τ adds to a step.
  double projected_excess_ = HUGE_VAL;
  double least_excess_ = HUGE_VAL;
  double least_miss_ = HUGE_VAL;
  std::optional<Solution> nearest_;  ///< The iterate that missed its tolerances least.
  int idle_iterations_ = 0;
  int iterations_ = 0;
};

}  // namespace

Solution solve(Program program, const Options& options) {
  return InteriorPoint(std::move(program), options).run();
}

}  // namespace slipline::conic
