// A stress field that carries λ ≥ 1 times the loads proves its trial as a lower bound, and a
// mechanism with λ < 1 proves it as an upper one.

#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/section/skin.hpp>
#include <slipline/section/strength_stage.hpp>
#include <slipline/section/trials.hpp>

namespace slipline::bounds {
namespace {

constexpr int most_retries = 2;
// Water can burst a face whatever the strength, and leave no stress field below this factor.
constexpr double doubtful_safety = 0.5;
// A mechanism whose program gives this λ may still fail at 1, since its work is found more exactly.
constexpr double promising_lambda = 1.001;
// The shares that the proof's allowance, and rounding, may take off a factor.
constexpr double allowance = 1e-4;
constexpr double rounding = 1e-6;

/// The field of the real loads, from that of λ times them.
StressField at_real_loads(StressField field) {
  const auto divide = [lambda = field.load](Stress& s) {
    s = {s.xx / lambda, s.yy / lambda, s.xy / lambda, s.zz / lambda};
  };
  for (StressElement& element : field.elements) {
    std::ranges::for_each(element.stress, divide);
    std::ranges::for_each(element.nodes, divide);
  }
  std::ranges::for_each(field.sectors, divide);
  for (Thrust& thrust : field.thrusts) thrust.force = thrust.force / field.load;
  for (double& force : field.links) force /= field.load;
  return field;
}

class StrengthStage final : public Stage {
 public:
  /// `domain` has the real strength.
  StrengthStage(Domain domain, Triangulation mesh, const SectionPlan& plan, const Trials& trials,
                MeanStresses means = {}, int retries = 0)
      : real_({std::move(domain), std::move(mesh), 1}, plan),
        trials_(trials),
        means_(std::move(means)),
        retries_(retries) {}

  [[nodiscard]] int elements() const override { return real_.meshed.elements(); }
  [[nodiscard]] bool is_large() const override { return real_.is_large(); }
  [[nodiscard]] double load_scale() const override { return 1; }
  [[nodiscard]] Range range() const override {
    return {(1 + rounding) * least_safety, (1 - allowance) * greatest_safety, doubtful_safety};
  }
  [[nodiscard]] std::string program_text(Bound bound) const override {
    return trial_of(bound == Bound::lower ? trials_.low : trials_.high).program_text(bound);
  }

  Attempt attempt(Bound bound, const Effort& effort) override {
    return bound == Bound::lower ? attempt_lower(effort) : attempt_upper(effort);
  }

  int hand_over(Bound bound, Result& result) override {
    return moved_into(result, bound, stress_, velocity_);
  }

  [[nodiscard]] std::unique_ptr<Stage> retried(bool is_last) const override {
    if (is_blind_ || retries_ >= (trials_.may_close() ? most_retries : is_last ? 1 : 0))
      return nullptr;
    return std::make_unique<StrengthStage>(domain(), real_.meshed.mesh, real_.plan, aimed(1),
                                           means_, retries_ + 1);
  }

  [[nodiscard]] std::unique_ptr<Stage> enlarged(std::optional<double> gap,
                                                double /*scale*/) const override {
    const std::optional<Domain> larger = is_blind_ ? std::nullopt : both().enlarged(gap);
    if (!larger) return nullptr;
    return std::make_unique<StrengthStage>(fitted(*larger, gap), fan_mesh(larger->sketch()),
                                           real_.plan, aimed(1));
  }

  [[nodiscard]] std::unique_ptr<Stage> refined(std::optional<double> gap, double growth,
                                               double /*scale*/) const override {
    const SectionSolver solver = both();
    const Triangulation mesh =
        solver.refined_mesh(!is_blind_, growth, trials_.high.trial - trials_.low.trial);
    return std::make_unique<StrengthStage>(fitted(domain(), gap), mesh, real_.plan, aimed(growth),
                                           solver.means_on(mesh, is_blind_ ? std::nullopt : gap));
  }

 private:
  [[nodiscard]] const Domain& domain() const { return real_.meshed.domain; }
  [[nodiscard]] Domain fitted(const Domain& real, std::optional<double> gap) const {
    return upper_.value().fitted(real, gap);
  }
  [[nodiscard]] Trials aimed(double growth) const {
    return trials_.aimed(trials_.width() / growth, is_blind_);
  }
  [[nodiscard]] SectionSolver trial_of(const Track& track) const {
    return {{domain().weakened(std::exp(track.trial)), real_.meshed.mesh, 1, greatest_step, means_},
            real_.plan};
  }
  [[nodiscard]] SectionSolver both() const {
    SectionSolver solver = upper_.value();
    solver.take_lower(lower_.value());
    return solver;
  }

  /// A body that only friction holds stands under any share of the loads or under none.
  [[nodiscard]] bool has_friction_on_rock() const {
    return std::ranges::any_of(domain().contacts(), [&](const Contact& contact) {
      return domain().friction_at(contact) > 0;
    });
  }

  Attempt attempt_lower(const Effort& effort) {
    // No stress field stands beyond what the ground at great depth allows.
    const double highest =
        std::log(std::clamp(domain().endless_safety(domain().loads().unit) * (1 - rounding),
                            least_safety, greatest_safety));
    Track& track = trials_.low;
    Attempt attempt;
    for (track.start_mesh(); track.next(highest);) {
      SectionSolver& solver = lower_.emplace(trial_of(track));
      if (effort.should_stop() || solver.solve_lower(effort) == conic::Status::stopped)
        return attempt;
      const double lambda = solver.stress.load;
      if (lambda < 1) attempt.obstacle = solver.obstacle("");
      // A mesh that carries nothing is too coarse somewhere, whatever the strength.
      is_blind_ = lambda < negligible_share && !(track.proved && has_friction_on_rock());
      if (is_blind_) return attempt;
      if (lambda >= 1 && std::exp(track.trial) > attempt.load) keep_stress(solver, attempt);
      track.learn(lambda);
    }
    track.end_mesh(highest, retries_ == 0);
    attempt.estimate = std::exp(track.estimate);
    attempt.is_endless = track.proved >= highest;
    return attempt;
  }

  void keep_stress(const SectionSolver& solver, Attempt& attempt) {
    StressField field = at_real_loads(solver.stress);
    field.load = std::exp(trials_.low.trial);
    const proof::Verdict verdict = verify(domain().problem(), field);
    if (!verdict.valid()) {
      attempt.obstacle = solver.obstacle(verdict.fault);
      return;
    }
    attempt.load = verdict.bound;
    stress_ = std::move(field);
    trials_.low.prove(trials_.low.trial);
  }

  Attempt attempt_upper(const Effort& effort) {
    Track& track = trials_.high;
    Attempt attempt;
    const auto keep = [&](VelocityField field, double factor) {
      field.load = factor;
      if (factor >= attempt.load.value_or(HUGE_VAL) || !verify(domain().problem(), field).valid())
        return;
      attempt.load = factor;
      velocity_ = std::move(field);
      track.prove(std::log(factor));
    };
    track.start_mesh();
    if (const auto skin = sliding_skin(real_.meshed, trials_.gap)) keep(*skin, skin->load);
    while (track.next(std::log(greatest_safety))) {
      SectionSolver& solver = upper_.emplace(trial_of(track));
      if (effort.should_stop() || solver.solve_upper(effort) == conic::Status::stopped)
        return attempt;
      const double lambda = solver.velocity.load;
      if (lambda < promising_lambda) keep(std::move(solver.velocity), std::exp(track.trial));
      track.learn(lambda);
    }
    track.end_mesh(HUGE_VAL, retries_ == 0);
    attempt.estimate = std::exp(track.estimate);
    return attempt;
  }

  SectionSolver real_;  ///< It is never solved.
  Trials trials_;
  MeanStresses means_;
  int retries_;
  bool is_blind_ = false;
  std::optional<SectionSolver> lower_;  ///< Of the last trial.
  std::optional<SectionSolver> upper_;
  StressField stress_;
  VelocityField velocity_;
};

}  // namespace

std::unique_ptr<Stage> first_strength_stage(const Domain& domain, const SectionPlan& plan) {
  return std::make_unique<StrengthStage>(domain, fan_mesh(domain.sketch()), plan, Trials(plan.gap));
}

}  // namespace slipline::bounds
