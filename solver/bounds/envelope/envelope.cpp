#include <algorithm>
#include <chrono>
#include <cmath>
#include <stdexcept>

#include <fmt/core.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/bounds/envelope/evidence.hpp>
#include <slipline/bounds/screening.hpp>
#include <slipline/bracket/rounding.hpp>
#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/factor/loading.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/contact.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/notes.hpp>

namespace slipline::bounds {
namespace {

// Of the envelope's gap, the share that is left to each ray's bracket. The rest is for the corners.
constexpr double ray_share = 0.7;
constexpr std::size_t most_rays = 400;
constexpr int most_visits = 3;

class Tracer {
 public:
  Tracer(const Problem& problem, Plane plane, double vertical, const Options& options)
      : evidence_(problem, plane, vertical), kind_(plane), options_(options) {}

  Envelope run(const std::function<void(const Envelope&)>& on_progress) {
    if (start()) seed();
    for (evidence_.draw(); !(envelope_.gap.value_or(HUGE_VAL) <= options_.gap); evidence_.draw()) {
      if (on_progress) on_progress(envelope_);
      if (const auto reason = reason_to_stop()) envelope_.status = *reason;
      if (reason_to_stop() || !narrow()) return envelope_;
    }
    envelope_.status = Status::converged;
    return envelope_;
  }

 private:
  [[nodiscard]] double time_left() const {
    return options_.time_limit - std::chrono::duration<double>(Clock::now() - start_).count();
  }
  [[nodiscard]] std::optional<Status> reason_to_stop() const {
    if (options_.interrupted && options_.interrupted()) return Status::interrupted;
    return time_left() <= 0 ? std::optional(Status::time_limit) : std::nullopt;
  }
  [[nodiscard]] Options for_ray(double gap) const {
    Options options = options_;
    options.gap = gap;
    options.time_limit = std::clamp(time_left(), 1e-3, options_.time_limit / 6);
    options.factor = Factor::load;
    return options;
  }
  static Ray ray_of(const Problem& problem, Result result) {
    return {problem.load, std::make_shared<const Result>(std::move(result))};
  }

  /// Solves the plane's middle ray, and proves a light load along it.
  bool start() {
    Result result = solve(problem_, for_ray(std::min(ray_share * options_.gap, 0.5)));
    if (has_no_collapse_load(result.status)) throw InputError(result.reason);
    evidence_.take(ray_of(problem_, result));
    if (!result.bracket.lower) return false;
    const double capacity = resultant(problem_, *result.bracket.lower).x;
    if (sandwich_.plane.origin.x >= capacity) {
      throw InputError(
          "load", sandwich_.plane.origin.x,
          fmt::format("must be below {:g}, which is all that a central load is proved to reach",
                      rounded_down(capacity)));
    }
    add_light_load(
        std::min(options_.gap / 10 * *result.bracket.lower,
                 kind_ == Plane::hm ? sandwich_.plane.origin.x / 2 / base_area(*problem_.footing)
                                    : HUGE_VAL),
        *result.bracket.lower);
    return true;
  }

  void add_light_load(double pressure, double most) {
    for (; pressure < most && !is_solid(problem_) && !reason_to_stop(); pressure *= 3) {
      Result capped = drive({problem_, for_ray(options_.gap), pressure}).result;
      if (!capped.bracket.lower) continue;
      return evidence_.take_light_load(ray_of(
          problem_, {.bracket = {capped.bracket.lower}, .stress = std::move(capped.stress)}));
    }
  }

  /// Leans and shifts the load a little to each side, so that the inner polygon has an area.
  void seed() {
    const double width = problem_.footing.value().width;
    for (const double side : {1, -1}) {
      if (side < 0 && evidence_.is_symmetric() && problem_.load.inclination == 0 &&
          problem_.load.eccentricity == 0)
        return;
      if (kind_ != Plane::vh)
        solve_along({problem_.load.inclination, side * width / 6}, ray_share * options_.gap);
      if (kind_ == Plane::vm) continue;
      Load load{side * 10, problem_.load.eccentricity};
      while (closed_form_outcome(evidence_.along(load), Factor::load)) {
        load.inclination /= 2;
        if (std::abs(load.inclination) < 0.01)
          throw InputError(
              fmt::format("the base carries no horizontal load; roughen or embed it, or take {}",
                          worded("--plane VM", "V and M")));
      }
      solve_along(load, ray_share * options_.gap);
    }
  }

  void solve_along(const Load& load, double gap) {
    if (reason_to_stop()) return;
    const Problem problem = evidence_.along(load);
    Result result = drive({problem, for_ray(gap)}).result;
    if (!result.bracket.upper) result.velocity.reset();
    evidence_.take(ray_of(problem, std::move(result)));
    if (sandwich_.is_crossed())
      throw std::logic_error("the envelope's verified polygons cross; please report this case");
  }

  /// Solves towards the widest opening that has not been tried to no avail.
  bool narrow() {
    const Point unit = sandwich_.extent();
    for (const Sandwich::Opening& opening : sandwich_.openings()) {
      if (opening.gap <= options_.gap || envelope_.rays.size() >= most_rays) break;
      const auto visits = std::ranges::count_if(targets_, [&](Point3 earlier) {
        const Point apart = sandwich_.plane.seen(earlier - opening.target);
        return std::hypot(apart.x / unit.x, apart.y / unit.y) < opening.gap / 3;
      });
      if (visits >= most_visits || !(opening.target.x > 0)) continue;
      targets_.push_back(opening.target);
      const double gap = ray_share * options_.gap / opening.leverage / std::exp2(visits);
      solve_along(direction_of(opening.target), std::clamp(gap, options_.gap / 20, 0.5));
      return true;
    }
    return false;
  }

  Evidence evidence_;
  const Problem& problem_ = evidence_.problem();
  const Sandwich& sandwich_ = evidence_.sandwich;
  Envelope& envelope_ = evidence_.envelope;
  Plane kind_;
  const Options& options_;
  Clock::time_point start_ = Clock::now();
  std::vector<Point3> targets_;
};

}  // namespace

Point3 resultant(const Problem& problem, double pressure) {
  return pressure * base_area(problem.footing.value()) *
         Point3{1, std::tan(radians(problem.load.inclination)), problem.load.eccentricity};
}

Load direction_of(Point3 load) { return {degrees(std::atan2(load.y, load.x)), load.z / load.x}; }

double usual_envelope_gap(const Problem& problem) {
  Problem leaning = problem;
  leaning.load = {.inclination = 1};
  return is_solid(leaning) ? std::min(2.5 * usual_gap(leaning), 0.9) : usual_gap(leaning);
}

void require_envelope(const Problem& problem) {
  validate(problem);
  if (!problem.footing)
    throw InputError("an envelope needs a footing; " + bounds_tool("takes this case"));
  refuse_curves(problem, "an envelope of loads takes");
  if (problem.footing->shape == Shape::cone)
    throw InputError("shape", "cone",
                     "has no envelope; " + bounds_tool("takes it under a central vertical load"));
  for (const auto& [key, value] :
       {std::pair("eccentricity_length", problem.load.eccentricity_length),
        {"inclination_length", problem.load.inclination_length}}) {
    if (value != 0)
      throw InputError(
          key, value,
          "an envelope's loads act along the width; " + bounds_tool("takes any one load"));
  }
  if (problem.ground.seepage || problem.crack)
    throw InputError::of(problem.crack ? "[crack]" : "seepage",
                         "an envelope does not model it; " + bounds_tool("takes any one load"));
  if (has_live_load(problem)) {
    throw InputError(fmt::format("an envelope varies the footing's load alone, so {}",
                                 worded("give every other pressure and force dead = true",
                                        "mark every other pressure and force as dead")));
  }
  require_supported(problem);
}

Envelope envelope(const Problem& problem, Plane plane, double vertical, const Options& options,
                  const std::function<void(const Envelope&)>& on_progress) {
  require_envelope(problem);
  Envelope result = Tracer(problem, plane, vertical, options).run(on_progress);
  result.notes = envelope_notes(problem, result);
  return result;
}

// They are those of the middle ray, but for what is true of its own load alone.
std::vector<Text> envelope_notes(Problem problem, const Envelope& envelope) {
  if (envelope.rays.empty()) return {};
  problem.load = envelope.rays.front().load;
  Result middle = *envelope.rays.front().result;
  middle.sliding = false;
  middle.lift.reset();
  middle.solid_velocity.reset();
  std::vector<Text> notes = notes_on(problem, middle);
  if (problem.footing.value().roughness * soil_under_base(problem).c > 0) {
    notes.emplace_back(
        "A part of the base that lifts still carries shear by adhesion. That is unsafe if a gap "
        "opens, as it may under a light V or a large M.");
  }
  return notes;
}

}  // namespace slipline::bounds
