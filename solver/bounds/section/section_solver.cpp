#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include <slipline/section/adapt.hpp>
#include <slipline/section/gap.hpp>
#include <slipline/section/pore_pressures.hpp>
#include <slipline/section/section_solver.hpp>
#include <slipline/section/whole_field.hpp>
#include <slipline/triangulation/overlap.hpp>

namespace slipline::bounds {
namespace {

// Counted in quadratic triangles.
constexpr double largest_parallel_mesh = 50'000;
constexpr double enlargement_step = 4;
// While the stress field carries nothing, what holds it back counts for so much more.
constexpr double urgent_activity = 4;
// The soil between any two sheets may be nearly as weak as that which fails. So within this share
// of the length from the face, each triangle gets this share of the mean error, and is not
// coarsened.
constexpr double face_band = 0.03;
constexpr double face_error = 0.35;
// For one curve. A load that is near nothing moves by any share, which no lines could follow.
constexpr int most_lines = 48;
constexpr double greatest_leverage = 20;
// Below this gap on frictional soil, higher degrees close it sooner than more triangles.
constexpr double fine_gap = 0.006;
// Within these gaps the last stress field shows the next one's size, and nearly its values.
constexpr double rough_gap = 1;
constexpr double trusted_gap = 0.3;

}  // namespace

// A slope in deep clay fails on a mechanism without limit, which a region n times as large as the
// slope misses by about 1 / n.
SectionPlan::SectionPlan(const Domain& domain, const Options& options)
    : gap(options.gap),
      lower_degree(options.degree),
      upper_degree(options.degree),
      greatest_enlargement(!domain.section().bodies.empty() && domain.rule().is_local
                               ? 1024
                               : std::clamp(0.25 / options.gap, 4.0, 256.0)) {
  if (options.degree != 0) return;
  // Degree pays where the fields curve, and more for the mechanism than for the stress.
  const bool has_friction = domain.greatest_tan_phi(HUGE_VAL) > 0;
  lower_degree = 2 + (has_friction ? 1 : 0) + (domain.axisymmetric() ? 1 : 0);
  if (has_friction && options.gap < fine_gap) lower_degree = 4;
  upper_degree = has_friction && options.gap < fine_gap ? 5 : std::min(lower_degree + 1, 4);
  if (domain.rule().divides_strength) {
    lower_degree = options.gap < 0.005 ? 3 : 2;
    upper_degree = lower_degree + 1;
  }
}

conic::Status SectionSolver::solve_lower(const Effort& effort) {
  LowerBound bound(meshed, plan.lower_degree);
  const conic::Solution solution =
      effort.solve(std::move(bound.program), options_for_stress(effort, plan.lower_degree));
  if (solution.status != conic::Status::stopped) {
    statics_ = bound.read(solution, found_);
    stress = whole_field(meshed, statics_);
  }
  return found_.lower_status = solution.status;
}

conic::Status SectionSolver::solve_upper(const Effort& effort) {
  UpperBound bound(meshed, plan.upper_degree);
  const conic::Solution solution =
      effort.solve(std::move(bound.program), options_for_mechanism(effort));
  if (solution.status != conic::Status::stopped) {
    motion_ = bound.read(solution);
    velocity = whole_field(meshed, motion_);
    found_.shear_power = shear_power_by_triangle(motion_);
    velocity.load = -solution.dual_objective * meshed.load_scale;
  }
  return found_.upper_status = solution.status;
}

void SectionSolver::take_lower(const SectionSolver& other) {
  found_.lower_status = other.found_.lower_status;
  found_.activity = other.found_.activity;
  found_.activity_beyond = other.found_.activity_beyond;
  statics_ = other.statics_;
}

Diagnosis SectionSolver::obstacle(const std::string& fault) const {
  if (found_.lower_status == conic::Status::optimal && !fault.empty())
    return cause::InaccurateField{fault};
  const auto worst =
      static_cast<int>(std::ranges::max_element(found_.activity) - found_.activity.begin());
  return cause::HeldBack{
      {meshed.domain.section().zones[meshed.cell(worst).zone].label, meshed.mesh.centre(worst)}};
}

bool SectionSolver::is_large() const {
  const double nodes = Basis::of(plan.upper_degree).size();
  return meshed.mesh.size() * std::pow(nodes / 6, 1.5) > largest_parallel_mesh;
}

std::string SectionSolver::program_text(Bound bound) const {
  return text_of(bound,
                 bound == Bound::lower ? LowerBound(meshed, plan.lower_degree).program
                                       : UpperBound(meshed, plan.upper_degree).program,
                 meshed.load_scale);
}

std::optional<Domain> SectionSolver::enlarged(std::optional<double> gap) const {
  const Domain& domain = meshed.domain;
  if (domain.enlargement() >= plan.greatest_enlargement ||
      !found_.is_confined(gap, [&](int t) { return domain.is_outlying(meshed.mesh.centre(t)); }))
    return std::nullopt;
  return Domain(domain.problem(), domain.rule().factor, enlargement_step * domain.enlargement());
}

Domain SectionSolver::fitted(const Domain& domain, std::optional<double> gap) const {
  std::vector<Demand> demands = motion_.demands;
  if (demands.empty()) return domain;
  const double work = std::abs(velocity.load) / meshed.load_scale * meshed.force_scale;
  const double shear_power =
      std::accumulate(found_.shear_power.begin(), found_.shear_power.end(), 0.0);
  set_tolerance(
      demands, gap, plan.gap,
      domain.rule().divides_strength ? 1 : std::min(shear_power / work, greatest_leverage),
      most_lines);
  return domain.fitted(demands);
}

MeanStresses SectionSolver::means_on(const Triangulation& mesh, std::optional<double> gap) const {
  if (gap.value_or(HUGE_VAL) > rough_gap || statics_.stress.empty()) return {};
  MeanStresses means{.is_close = gap <= trusted_gap};
  const int controls = statics_.basis->size();
  for (const std::vector<int>& under : overlaps(mesh, meshed.mesh)) {
    auto& [least, greatest] = means.ranges.emplace_back(HUGE_VAL, -HUGE_VAL);
    for (const int old : under) {
      for (int i = 0; i < controls; ++i) {
        least = std::min(least, statics_.stress[old * controls + i].mean());
        greatest = std::max(greatest, statics_.stress[old * controls + i].mean());
      }
    }
    if (under.empty()) return {};
  }
  return means;
}

Triangulation SectionSolver::refined_mesh(bool has_gap, double growth, double weakening) const {
  std::vector<double> gaps;
  if (has_gap) gaps = gap_by_triangle(meshed, statics_, motion_);
  for (std::size_t t = 0; t < gaps.size(); ++t) gaps[t] += weakening * found_.shear_power[t];
  const bool carries_nothing = found_.lower_status == conic::Status::infeasible ||
                               statics_.load < negligible_share * meshed.load_scale;
  std::vector<double> errors = found_.errors(gaps, carries_nothing ? urgent_activity : 1);
  add_doubts(meshed, errors);
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    const double distance = distance_from_reinforced_face(meshed.domain, meshed.mesh.centre(t));
    if (distance < face_band * meshed.domain.length()) errors[t] += face_error / meshed.mesh.size();
  }
  return refined(meshed, {statics_, motion_, found_.shear_power, gaps, errors},
                 static_cast<int>(growth * meshed.mesh.size() + 1e-6));
}

int moved_into(Result& result, Bound bound, StressField& stress, VelocityField& velocity) {
  return static_cast<int>(bound == Bound::lower
                              ? result.stress.emplace(std::move(stress)).elements.size()
                              : result.velocity.emplace(std::move(velocity)).elements.size());
}

}  // namespace slipline::bounds
