#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/model/angle.hpp>
#include <slipline/solid/adapt.hpp>
#include <slipline/solid/solid_stage.hpp>
#include <slipline/tetrahedra/remesh.hpp>

namespace slipline::bounds {
namespace {

using solid::Basis;
using solid::MeshedRegion;
using solid::Region;

// Halving edges serves up to the first growth, and a fresh mesh up to the second. The first halving
// after a fresh mesh gains most, so the last mesh is planned to be one.
constexpr double halving_growth = 1.5;
constexpr double fresh_growth = 4;
// A fresh mesh loses what halving has found, and must grow this much to make up for that.
constexpr double least_fresh_growth = 1.7;
// The meshes before the last take time too, which leaves it this share of the size.
constexpr double share_for_last = 0.75;
constexpr double solid_rate = 0.8;
// Points go whose cells have less than this share of the mean error.
constexpr double idle_share = 0.25;
// Within this gap the last stress field shows the size of the next.
constexpr double rough_gap = 3;
// Time and the size of the factors grow as these powers of the number of cells.
constexpr double time_power = 1.8;
constexpr double factor_power = 1.5;
// For each stress in a program, beside the factor.
constexpr double bytes_per_control = 6'500;

/// What stays the same from mesh to mesh.
struct Settings {
  int lower_degree = 2;
  int upper_degree = 3;
  double memory = 0;
  solid::Mesher mesher;
};

class SolidStage final : public Stage {
 public:
  SolidStage(std::shared_ptr<const Region> region, const Tetrahedra& mesh, double load_scale,
             Settings settings, bool is_first)
      : region_(std::move(region)),
        inner_(*region_, mesh, load_scale, Bound::lower),
        outer_(*region_, mesh, load_scale, Bound::upper),
        settings_(std::move(settings)),
        is_first_(is_first) {}

  [[nodiscard]] int elements() const override { return inner_.mesh.size(); }
  [[nodiscard]] double load_scale() const override { return inner_.load_scale; }

  [[nodiscard]] double usual_rate() const override { return solid_rate; }
  [[nodiscard]] double growth_towards(double needed, double affordable) const override {
    const auto in_steps = [](double whole, double greatest) {
      return std::pow(whole, 1 / std::ceil(std::log(whole) / std::log(greatest)));
    };
    const double reach = std::min(needed, share_for_last * affordable);
    if (reach > least_fresh_growth * halving_growth)
      return in_steps(reach / halving_growth, fresh_growth);
    const double last = std::min(needed, affordable);
    return is_first_ || last <= halving_growth
               ? last
               : std::min(in_steps(last, halving_growth), halving_growth);
  }
  [[nodiscard]] double growth_within_time(double times_as_long) const override {
    return std::pow(times_as_long, 1 / time_power);
  }
  [[nodiscard]] double growth_within_memory() const override {
    const auto fits = [&](double growth) {
      return 2 * std::max(lower_factor_, upper_factor_) * std::pow(growth, factor_power) +
                 growth * program_bytes() <
             0.9 * settings_.memory;
    };
    constexpr double step = 1.03;
    double growth = 1;
    while (growth < fresh_growth * fresh_growth && fits(step * growth)) growth *= step;
    return growth;
  }

  Attempt attempt(Bound bound, const Effort& effort) override {
    if (program_bytes() > settings_.memory) throw std::bad_alloc();
    return bound == Bound::lower ? attempt_lower(effort) : attempt_upper(effort);
  }

  int hand_over(Bound bound, Result& result) override {
    if (bound == Bound::lower) result.solid_stress = std::move(stress_);
    if (bound == Bound::upper) result.solid_velocity = std::move(velocity_);
    return elements();
  }

  [[nodiscard]] std::string program_text(Bound bound) const override {
    return text_of(bound,
                   bound == Bound::lower
                       ? solid::LowerBound(inner_, settings_.lower_degree).program
                       : solid::UpperBound(outer_, settings_.upper_degree).program,
                   load_scale());
  }

  [[nodiscard]] std::unique_ptr<Stage> enlarged(std::optional<double> gap,
                                                double scale) const override {
    std::optional<solid::Fresh> fresh = settings_.mesher.enlarged(inner_, found_, gap);
    if (!fresh) return nullptr;
    return std::make_unique<SolidStage>(fitted(std::move(fresh->region), gap), fresh->mesh, scale,
                                        settings_, true);
  }

  [[nodiscard]] std::unique_ptr<Stage> refined(std::optional<double> gap, double growth,
                                               double scale) const override {
    std::vector<double> errors =
        found_.errors(gap ? gap_by_cell(inner_, statics_, motion_) : std::vector<double>());
    errors.resize(elements());
    const auto size = static_cast<int>(growth * elements());
    const auto stage_of = [&](const Region& region, const Tetrahedra& mesh) {
      auto next = std::make_unique<SolidStage>(fitted(region, gap), mesh, scale, settings_, false);
      if (gap && *gap < rough_gap)
        next->inner_.pressures = next->outer_.pressures = pressures_on(mesh, inner_, statics_);
      return next;
    };
    if (growth > halving_growth) {
      const solid::Fresh fresh =
          settings_.mesher.finer(region_->section.enlargement(), size, {inner_.mesh, errors});
      if (fresh.mesh.size() > elements() && fresh.mesh.size() <= size)
        return stage_of(fresh.region, fresh.mesh);
    }
    const Remeshing halving{errors, metrics_by_cell(inner_, statics_, motion_), size,
                            [&](Point3 point) { return region_->planes_at(point); },
                            idle_share / size};
    return stage_of(*region_, remeshed(inner_.mesh, halving));
  }

 private:
  [[nodiscard]] std::shared_ptr<const Region> fitted(Region region,
                                                     std::optional<double> gap) const {
    return std::make_shared<const Region>(
        settings_.mesher.fitted(std::move(region), motion_.demands, gap));
  }

  [[nodiscard]] double program_bytes() const {
    std::size_t lines = 1;
    for (const Stratum& stratum : region_->section.strata())
      lines = std::max(lines, outer_.soil(stratum).lines.size());
    return bytes_per_control * static_cast<double>(lines) * elements() *
           (Basis::of(settings_.lower_degree).size() +
            Basis::of(settings_.upper_degree - 1).size());
  }

  [[nodiscard]] conic::Options within_memory(conic::Options options) const {
    options.factoring = {.is_solid = true,
                         .largest_factor = (settings_.memory - program_bytes()) / 2};
    return options;
  }

  Attempt attempt_lower(const Effort& effort) {
    solid::LowerBound bound(inner_, settings_.lower_degree);
    const conic::Solution solution =
        effort.solve(std::move(bound.program),
                     within_memory(options_for_stress(effort, settings_.lower_degree)));
    lower_factor_ = solution.factor_size;
    found_.lower_status = solution.status;
    if (solution.status == conic::Status::stopped) return {};
    statics_ = bound.read(solution, found_);
    stress_ = stress_field(inner_, statics_);
    const proof::Verdict verdict = verify(region_->problem, stress_);
    return verdict.valid() ? Attempt{verdict.bound} : Attempt{};
  }

  Attempt attempt_upper(const Effort& effort) {
    if (outer_.is_tangled) return {};
    solid::UpperBound bound(outer_, settings_.upper_degree);
    const conic::Solution solution =
        effort.solve(std::move(bound.program), within_memory(options_for_mechanism(effort)));
    upper_factor_ = solution.factor_size;
    found_.upper_status = solution.status;
    if (solution.status == conic::Status::stopped) return {};
    motion_ = bound.read(solution);
    velocity_ = velocity_field(outer_, motion_);
    found_.shear_power = shear_power_by_cell(outer_, motion_);
    return {proved_by(work_of(region_->problem, velocity_), velocity_.load)};
  }

  std::shared_ptr<const Region> region_;
  MeshedRegion inner_;  ///< For the stress.
  MeshedRegion outer_;  ///< For the mechanism.
  Settings settings_;
  bool is_first_;  ///< Of its region.
  Indicators found_;
  double lower_factor_ = 0;  ///< Bytes.
  double upper_factor_ = 0;
  solid::Statics statics_;
  solid::Kinematics motion_;
  SolidStress stress_;
  SolidVelocity velocity_;
};

}  // namespace

std::unique_ptr<Stage> first_solid_stage(const Problem& problem, const Options& options,
                                         const solid::Guide& guide, int most_mirrors) {
  Settings settings{.memory = options.max_memory,
                    .mesher = {problem, options, guide, most_mirrors}};
  if (options.degree != 0) settings.lower_degree = settings.upper_degree = options.degree;
  solid::Fresh fresh = settings.mesher.first();
  const double scale = fresh.region.section.rough_load();
  return std::make_unique<SolidStage>(std::make_shared<const Region>(std::move(fresh.region)),
                                      fresh.mesh, scale, std::move(settings), true);
}

// Fitted to running times. It only says when to stop.
double usual_solid_gap(const Problem& problem) {
  const Footing& footing = problem.footing.value();
  const bool is_embedded = footing.depth > 0;
  const double eighths = 8 * solid::Plan(problem, {}).share;
  const double phi = degrees(std::atan(solid::greatest_friction(problem)));
  const double for_circle = is_embedded ? 7 : 1.3;
  const double gap =
      std::max(0.02 * std::exp(phi / 16) * std::pow(eighths, 0.7) * (is_embedded ? 1.2 : 1) *
                   (footing.shape == Shape::circle ? for_circle : 1),
               0.03);
  const double step = gap < 0.1 ? 1 : 5;
  return std::min(step * std::ceil(100 * gap / step - 0.01), 90.0) / 100;
}

}  // namespace slipline::bounds
