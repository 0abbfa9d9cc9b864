#include <algorithm>

#include <slipline/characteristics/curve_use.hpp>
#include <slipline/characteristics/earth_pressure.hpp>
#include <slipline/characteristics/rankine.hpp>
#include <slipline/characteristics/wall_field.hpp>
#include <slipline/characteristics/wall_proof.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::characteristics {
namespace {

constexpr int most_divisions = 1536;  // about a second
// Unless digits are asked for, a field that converges slowly stops here, with the digits that it
// has.
constexpr int usual_divisions = 192;  // twice as many without kinks, where nets are fitted sooner
constexpr int fewest_digits = 3;
// Kinks that cross a net aslant make its error noisy, and then limits agree by chance more often.
constexpr double noise_margin = 4;
constexpr int least_noisy_divisions = 48;
constexpr double negligible_share = 1e-5;  // of the force of a fluid as heavy as the fill
constexpr int most_failures = 6;
// In sand the jump at the corner can die away, and then only the net keeps a trace of it.
constexpr double faint_jump = radians(0.1);
constexpr int drawn_divisions = 64;
constexpr int listed_intervals = 20;
// A failure zone lies within this many lengths of the wall's top, unless the fill is about to
// slide.
constexpr double deepest_zone = 2;

// At each landing, with the distance along the back in place of the depth. The last is moved to the
// foot itself, which the fit only comes close to.
std::vector<WallStress> stresses_on(const WallNet& net) {
  std::vector<WallStress> stresses;
  for (const Landing& landing : net.landings) {
    const Contact contact = net.face.contact(landing.node);
    stresses.push_back({dot(landing.node.at(), net.face.down), contact.pressure, contact.shear});
  }
  const WallStress before = stresses[stresses.size() - 2];
  WallStress& last = stresses.back();
  const double part = (net.face.length - before.depth) / (last.depth - before.depth);
  last = {net.face.length, std::lerp(before.normal, last.normal, part),
          std::lerp(before.shear, last.shear, part)};
  const bool is_smooth = net.face.tan_delta == 0 && net.face.adhesion == 0;
  for (std::size_t i = 0; i < stresses.size(); ++i) {
    const Landing& landing = net.landings[i];
    if (stresses[i].normal < 1e-10 * landing.node.strength()) stresses[i].normal = 0;
    if (is_smooth || landing.margins[Landing::touching] <= 0) stresses[i].shear = 0;
  }
  return stresses;
}

// Each value of a net, extrapolated both ways. Which suits is seen from the error estimates.
class Limits {
 public:
  enum Value { force, normal, shear, moment, reach, tension, count };

  void add(int divisions, const WallNet& net) {
    const std::vector<WallStress> stresses = stresses_on(net);
    std::array<double, count> values{};
    for (std::size_t i = 1; i < stresses.size(); ++i) {
      const WallStress& a = stresses[i - 1];
      const WallStress& b = stresses[i];
      const double half = (b.depth - a.depth) / 2;
      values[normal] += half * (a.normal + b.normal);
      values[shear] += half * (a.shear + b.shear);
      values[moment] +=
          half * (a.normal * (2 * a.depth + b.depth) + b.normal * (a.depth + 2 * b.depth)) / 3;
      const double before = net.landings[i - 1].margins[Landing::touching];
      const double after = net.landings[i].margins[Landing::touching];
      if (before < 0)
        values[tension] = a.depth + 2 * half * (after > 0 ? before / (before - after) : 1);
    }
    values[force] = std::hypot(values[normal], values[shear]);
    values[reach] = norm(net.net.rows.back().nodes.front().at());
    for (int value = 0; value < count; ++value) {
      smooth_.at(value).add(divisions, values.at(value));
      irregular_.at(value).add(divisions, values.at(value));
    }
  }

  [[nodiscard]] double operator[](Value value) const { return better().at(value).limit(); }
  [[nodiscard]] double error() const { return better().front().error(); }

 private:
  using Values = std::vector<Extrapolation>;

  [[nodiscard]] const Values& better() const {
    return smooth_.front().error() <= irregular_.front().error() ? smooth_ : irregular_;
  }

  Values smooth_{count, Extrapolation(Series::even)};
  Values irregular_{count, Extrapolation(Series::irregular)};
};

// At even depths, and at each kink.
std::vector<WallStress> listed_stresses(const WallNet& net, const EarthProblem& problem,
                                        const EarthPressure& result) {
  const double height = problem.wall.height;
  std::vector<double> depths{result.tension_depth,
                             std::min(height, problem.water_depth.value_or(0))};
  for (int i = 0; i <= listed_intervals; ++i) depths.push_back(height * i / listed_intervals);
  std::sort(depths.begin(), depths.end());
  const auto coincide = [&](double a, double b) { return b - a < 1e-9 * height; };
  depths.erase(std::unique(depths.begin(), depths.end(), coincide), depths.end());
  std::vector<WallStress> all = stresses_on(net);
  // The net's own cover of sand is no part of the problem.
  Soil at_top = problem.soil;
  at_top.c_gradient = 0;
  if (!is_cohesive(at_top) && problem.surcharge == 0) all.front() = {};
  std::vector<WallStress> listed;
  for (const double depth : depths) {
    const double along = depth / net.face.down.y;
    const auto b = std::find_if(all.begin() + 1, all.end() - 1,
                                [&](const WallStress& one) { return one.depth >= along; });
    const WallStress& a = *(b - 1);
    const double part = (along - a.depth) / (b->depth - a.depth);
    const bool is_loose = depth <= result.tension_depth && result.tension_depth > 0;
    listed.push_back(is_loose ? WallStress{depth}
                              : WallStress{depth, std::lerp(a.normal, b->normal, part),
                                           std::lerp(a.shear, b->shear, part)});
  }
  return listed;
}

const char* mechanism_of(const WallNet& net) {
  if (net.greatest_jump > faint_jump)
    return "slip lines converge, and end on a stress discontinuity";
  if (net.has_discontinuity)
    return "slip lines crowd together, as the stress turns against the fan";
  return net.fan_steps > 0 ? "a fan at the wall's top turns the stress from Rankine's zone"
                           : "Rankine's zone reaches the wall";
}

void take_values(const Limits& limits, const WallNet& net, const EarthProblem& problem,
                 EarthPressure& result) {
  const WallFace& face = net.face;
  const double height = problem.wall.height;
  result.force = limits[Limits::force];
  result.normal_force = limits[Limits::normal];
  result.shear_force = limits[Limits::shear];
  const Point on_fill =
      result.normal_force * face.normal + face.sense * result.shear_force * face.down;
  result.push = Point{face.sense * on_fill.x, -on_fill.y} + Point{};
  result.coefficient = problem.coefficient(result.force);
  if (result.normal_force > 0)
    result.height = height - face.down.y * limits[Limits::moment] / result.normal_force;
  result.tension_depth = std::clamp(face.down.y * limits[Limits::tension], 0.0, height);
  result.reach = limits[Limits::reach];
  result.stresses = listed_stresses(net, problem, result);
  result.lines_converge = net.has_discontinuity;
  result.has_discontinuity = net.greatest_jump > faint_jump;
  result.lines_cross = net.lines_cross;
  result.mechanism = mechanism_of(net);
  result.shears_first = std::any_of(net.landings.begin(), net.landings.end(),
                                    [](const Landing& landing) { return landing.shears_first; });
  if (face.medium.bend)
    result.strength_used = {strength_along(face.medium, net.net.rows.back().nodes)};
}

int digits_of(double error) {
  return static_cast<int>(std::clamp(-std::log10(2 * error), 0.0, 1.0 * most_digits));
}

// Next to no force is answer enough, even with few digits.
bool is_of_use(const EarthProblem& problem, const EarthPressure& result) {
  const double height = problem.wall.height;
  const double fluid = (problem.soil.gamma * height / 2 + problem.surcharge) * height;
  const int digits = digits_of(result.error_estimate);
  return digits >= fewest_digits ||
         (digits > 0 && result.error_estimate * result.force < negligible_share * fluid);
}

void refine_wall(WallNets& nets, const EarthProblem& problem, const Options& options,
                 EarthPressure& result) {
  const int wanted = options.digits.value_or(default_digits(Shape::strip));
  Limits limits;
  int failures = 0;
  for (int divisions = 8; divisions <= most_divisions && failures < most_failures;
       divisions = finer(divisions)) {
    const bool has_kinks = nets.face().loading().water_level < HUGE_VAL ||
                           result.tension_depth > 0 || nets.face().medium.bend;
    if (!options.digits && divisions > (has_kinks ? 1 : 2) * usual_divisions &&
        is_of_use(problem, result))
      break;
    const std::optional<WallNet> net = nets.net(divisions);
    if (!net) {
      ++failures;
      continue;
    }
    limits.add(divisions, *net);
    const bool is_noisy = has_corners(problem.soil) || result.shears_first ||
                          net->has_discontinuity ||
                          net->landings.back().margins[Landing::dipping] > 0;
    const double error = limits.error() == 0 ? 0
                                             : (is_noisy ? noise_margin : 1) * limits.error() /
                                                       std::abs(limits[Limits::force]) +
                                                   nets.fit_error();
    if (!(error <= result.error_estimate) && !(is_noisy && divisions <= least_noisy_divisions))
      continue;
    result.error_estimate = error;
    take_values(limits, *net, problem, result);
    if (digits_of(error) >= wanted && (!is_noisy || divisions >= least_noisy_divisions)) break;
  }
  result.digits = std::min(wanted, digits_of(result.error_estimate));
  if (result.digits == wanted || (!options.digits && is_of_use(problem, result)))
    result.status = Status::converged;
}

// Below the surface, wherever along it that is least.
double fill_sliding_depth(const WallFace& face, const EarthProblem& problem) {
  const double here = sliding_depth(face.medium);
  if (!problem.water_depth || problem.wall.backfill == 0) return here;
  // Far from the wall a slope is all dry, or all under water.
  WallFace far = face;
  far.loading().water_level = problem.wall.backfill > 0 ? HUGE_VAL : 0;
  return std::min(here, sliding_depth(far.medium));
}

Text fill_slides(const EarthProblem& problem, EarthState state, double depth) {
  const bool helps = (problem.kh > 0) == (state == EarthState::active);
  const Text cause = problem.kh == 0 ? phrase("a slope of {:g}°", std::abs(problem.wall.backfill))
                                     : phrase("k_h = {:g} {} the wall", std::abs(problem.kh),
                                              helps ? "towards" : "away from");
  if (depth == 0) return phrase("the fill itself slides, since its strength cannot hold {}", cause);
  return phrase("with {}, a fill without end slides by itself {:.3g} below its surface", cause,
                metres(depth));
}

bool has_no_strength(const EarthProblem& problem) {
  const Soil& soil = problem.soil;
  const bool is_loaded =
      problem.surcharge > 0 || problem.body_force(problem.water_depth == 0).y > 0;
  return !is_cohesive(soil) && ((soil.phi == 0 && curve_key(soil).empty()) || !is_loaded);
}

// Sand whose face is no steeper than its angle of repose.
bool stands_alone(const EarthProblem& problem) {
  const Point weight =
      problem.body_force(problem.water_depth.value_or(HUGE_VAL) < problem.wall.height);
  return problem.surcharge == 0 && curve_key(problem.soil).empty() &&
         90 + problem.wall.batter + degrees(std::atan2(weight.x, weight.y)) <= problem.soil.phi;
}

// Above the depth where the pressure starts, a smooth upright wall has Rankine's stress beside it.
// Its level part may then be put to 0 without any change to the rest.
bool can_drop_tension(const EarthProblem& problem) {
  return problem.wall.batter == 0 && problem.wall.backfill == 0 && problem.kh == 0;
}

void prove(WallNets& nets, const EarthProblem& problem, bool fill_stands, EarthPressure& result) {
  const auto no_mechanism = [](const char* why) {
    return KinematicVerdict{not_shown(why, mechanism_label)};
  };
  const auto no_extension = [](const char* why) -> Verdict {
    return not_shown(why, extension_label);
  };
  const KinematicVerdict upper =
      result.tension_depth > 0
          ? no_mechanism("a field that leaves out the tension has no mechanism")
      : result.shears_first   ? no_mechanism("the slip moves from the wall into the soil")
      : result.lines_converge ? no_mechanism("where slip lines converge, no mechanism follows them")
                              : check_mechanism(nets, result.force);
  const Verdict lower = result.lines_cross ? no_extension("slip lines cross")
                        : !fill_stands     ? no_extension("the fill slides at depth")
                        : result.tension_depth > 0 && !can_drop_tension(problem)
                            ? no_extension(
                                  "without its tension, the soil near the top is in equilibrium "
                                  "only behind an upright wall under level fill at rest")
                            : check_extension(nets);
  result.kinematic_force = upper.load;
  result.proof = proof_of(lower, upper);
  result.remarks.push_back(upper.report);
  result.remarks.push_back(lower.report);
}

// The wall's friction cannot exceed what is left to the soil.
EarthProblem with_strength(EarthProblem problem, const Soil& soil) {
  problem.soil = soil;
  RetainingWall& wall = problem.wall;
  wall.delta = std::clamp(wall.delta, -problem.soil.phi, problem.soil.phi);
  wall.adhesion = std::min(wall.adhesion, problem.soil.c);
  return problem;
}

void add_single_phi(const EarthProblem& problem, const Cancelled& cancelled,
                    EarthPressure& result) {
  find_single_phi(result.strength_used, {result.force, result.error_estimate},
                  [&](double phi) -> std::optional<Approximate> {
                    const EarthPressure straight =
                        earth_pressure(with_strength(problem, with_single_phi(problem.soil, phi)),
                                       result.state, {.digits = fewest_digits}, cancelled);
                    if (!straight.is_answer()) return std::nullopt;
                    return Approximate{straight.force, straight.error_estimate};
                  });
  result.strength_used.front().soil = "the fill";
  for (const Text& remark : curve_remarks(problem.soil, result.strength_used.front()))
    result.remarks.push_back(remark);
  if (result.shears_first) {
    result.remarks.emplace_back(
        "Under the higher pressures the fill is weaker than its contact with the wall, so it "
        "shears "
        "beside the wall instead.");
  }
}

}  // namespace

EarthPressure earth_pressure(const EarthProblem& given, EarthState state, const Options& options,
                             const Cancelled& cancelled) {
  validate(given);
  if (has_no_strength(given))
    throw InputError("the fill has no strength; give it c, or phi with gamma or a surcharge");
  const int digits = options.digits.value_or(default_digits(Shape::strip));
  require_within("digits", digits, 1, most_digits);
  const double tolerance = 0.5 * std::pow(10.0, -digits);
  EarthPressure result{.state = state,
                       .is_estimate = dilates_less(on_uniform_ground({}, given.soil))};
  const Soil acting =
      as_solved(with_davis_strength(on_uniform_ground({}, given.soil)).ground.layers[0].soil, true);
  EarthProblem problem = result.is_estimate ? with_strength(given, acting) : given;
  problem.soil = acting;

  WallFace face(problem, state);
  face.medium.cancelled = &cancelled;
  face.medium.settled = std::clamp(std::sqrt(tolerance / 1000), 1e-7, 3e-5);
  const double sliding = fill_sliding_depth(face, problem);
  if (sliding == 0) {
    result.impossible = fill_slides(problem, state, 0);
    return result;
  }
  if (state == EarthState::active && stands_alone(problem)) {
    result.impossible = "the fill stands at this batter by itself, so it does not push on the wall";
    return result;
  }
  WallNets nets(face);
  refine_wall(nets, problem, options, result);
  if (result.stresses.empty() && sliding < deepest_zone * face.length)
    result.impossible =
        fill_slides(problem, state, sliding) + ", which the failure zone would reach";
  if (result.status != Status::converged) return result;

  if (sliding < HUGE_VAL) {
    result.remarks.push_back(phrase("This is only the failure at the wall: {}; {}.",
                                    fill_slides(problem, state, sliding),
                                    bounds_tool("finds any deeper one in the real section")));
  }
  if (result.lines_cross) {
    result.remarks.emplace_back(
        "Slip lines of one family cross, so the field has two stresses in places, which one stress "
        "discontinuity does not mend. The error estimate does not cover the overlap.");
  }
  if (options.prove && result.is_estimate) result.remarks.emplace_back(needs_dilation);
  if (options.prove && !result.is_estimate) prove(nets, problem, sliding == HUGE_VAL, result);
  if (face.medium.bend) add_single_phi(problem, cancelled, result);
  if (const auto whole = options.keep_field ? nets.net(drawn_divisions, true) : std::nullopt) {
    result.field = build_field(*whole, !whole->has_discontinuity);
    if (!result.has_discontinuity) result.field->discontinuity.clear();
  }
  return result;
}

}  // namespace slipline::characteristics
