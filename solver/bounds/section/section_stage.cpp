#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/domain/related.hpp>
#include <slipline/section/section_solver.hpp>
#include <slipline/section/section_stage.hpp>
#include <slipline/section/skin.hpp>
#include <slipline/section/strength_stage.hpp>

namespace slipline::bounds {
namespace {

// For a field that need only exist.
constexpr double any_field_gap = 1e-2;
// A load within the cone solver's gap of a limit has reached it.
constexpr double at_limit = 0.998;
// So many times the first guess stands for any load, and a unit's work under this share for none.
constexpr double vast = 1e4;
constexpr double least_work = 1e-6;

// Along a ray the load is so great that the fixed loads would be lost in the tolerance.
bool is_field(conic::Status status) {
  return status != conic::Status::stopped && status != conic::Status::unbounded;
}

class SectionStage final : public Stage {
 public:
  SectionStage(const Domain& domain, Triangulation mesh, double load_scale,
               std::optional<double> load_cap, const SectionPlan& plan,
               const MeanStresses& means = {})
      : solver_({domain, std::move(mesh), load_cap.value_or(load_scale), load_cap, means}, plan) {}

  [[nodiscard]] int elements() const override { return meshed().elements(); }
  [[nodiscard]] bool is_large() const override { return solver_.is_large(); }
  [[nodiscard]] double load_scale() const override { return meshed().load_scale; }
  [[nodiscard]] std::string program_text(Bound bound) const override {
    return solver_.program_text(bound);
  }

  [[nodiscard]] Range range() const override {
    return rule().is_reversible(problem()) ? Range{} : Stage::range();
  }

  Attempt attempt(Bound bound, const Effort& effort) override {
    return bound == Bound::lower ? attempt_lower(effort) : attempt_upper(effort);
  }

  int hand_over(Bound bound, Result& result) override {
    return moved_into(result, bound, solver_.stress, solver_.velocity);
  }

  [[nodiscard]] std::unique_ptr<Stage> enlarged(std::optional<double> gap,
                                                double scale) const override {
    const std::optional<Domain> larger = solver_.enlarged(gap);
    if (!larger) return nullptr;
    return std::make_unique<SectionStage>(solver_.fitted(*larger, gap), fan_mesh(larger->sketch()),
                                          scale, meshed().load_cap, solver_.plan);
  }

  [[nodiscard]] std::unique_ptr<Stage> refined(std::optional<double> gap, double growth,
                                               double scale) const override {
    const Triangulation mesh = solver_.refined_mesh(gap.has_value(), growth);
    return std::make_unique<SectionStage>(solver_.fitted(domain(), gap), mesh, scale,
                                          meshed().load_cap, solver_.plan,
                                          solver_.means_on(mesh, gap));
  }

 private:
  [[nodiscard]] const MeshedDomain& meshed() const { return solver_.meshed; }
  [[nodiscard]] const Domain& domain() const { return meshed().domain; }
  [[nodiscard]] const Problem& problem() const { return domain().problem(); }

  [[nodiscard]] const FactorRule& rule() const { return domain().rule(); }

  /// Whether a verified field carries the weight with no cohesion and no surcharge. Any multiple
  /// of it can then be added to a field of the real ground.
  [[nodiscard]] bool friction_carries_weight(Effort effort) const {
    const Domain bare(on_friction_alone(problem()), rule().factor, domain().enlargement());
    for (const Trapezoid* cell : meshed().cells) {
      if (!bare.soil_of(*cell).flattest().is_cohesionless()) return false;
    }
    SectionSolver solver({bare, meshed().mesh, 1, 1}, solver_.plan);
    effort.gap = any_field_gap;
    if (!is_field(solver.solve_lower(effort))) return false;
    const proof::Verdict verdict = verify(bare.problem(), solver.stress);
    return verdict.valid() && verdict.bound > 0.5;
  }

  Attempt attempt_lower(const Effort& effort) {
    const conic::Status status = solver_.solve_lower(effort);
    if (status == conic::Status::unbounded) {
      if (!rule().scales_gravity()) return {.is_unlimited = !problem().footing};
      if (friction_carries_weight(effort)) return {.ending = Ending{Status::never_fails}};
    }
    if (!is_field(status)) return {};
    const proof::Verdict verdict = verify(problem(), solver_.stress);
    if (!verdict.valid())
      return {.obstacle = solver_.obstacle(solver_.stress.load > 0 ? verdict.fault : "")};
    return {.load = verdict.bound,
            .is_endless = verdict.bound > at_limit * domain().endless_limit().value_or(HUGE_VAL)};
  }

  /// Whether a mechanism shows that there is no factor to find.
  [[nodiscard]] bool fails_unloaded(const proof::Work& work) const {
    if (meshed().load_cap) return work.fails_at(*meshed().load_cap);
    if (rule().is_reversible(problem()))
      return work.fails_at(vast * load_scale()) && work.fails_at(-vast * load_scale());
    return work.fails_at(0) && (!rule().multiplies_weight || work.fails_at(1)) &&
           work.unit_work * load_scale() > least_work * work.resistance;
  }

  Attempt attempt_upper(const Effort& effort) {
    if (solver_.solve_upper(effort) == conic::Status::stopped) return {};
    const proof::Work work = work_of(problem(), solver_.velocity);
    if (fails_unloaded(work)) return {.ending = Ending{Status::fails_unloaded}};
    Attempt attempt{proved_by(work, solver_.velocity.load)};
    std::optional<VelocityField> skin = sliding_skin(meshed(), solver_.plan.gap);
    if (!skin || !(skin->load < attempt.load.value_or(HUGE_VAL))) return attempt;
    if (const proof::Verdict verdict = verify(problem(), *skin); verdict.valid()) {
      attempt.load = verdict.bound;
      solver_.velocity = std::move(*skin);
    }
    return attempt;
  }

  SectionSolver solver_;
};

}  // namespace

std::unique_ptr<Stage> first_section_stage(const Problem& problem, const Options& options,
                                           std::optional<double> load_cap) {
  const Domain domain(problem, rule_of(problem, options).factor);
  const SectionPlan plan(domain, options);
  if (domain.rule().divides_strength) return first_strength_stage(domain, plan);
  return std::make_unique<SectionStage>(domain, fan_mesh(domain.sketch()), domain.rough_load(),
                                        load_cap, plan);
}

}  // namespace slipline::bounds
