#include <algorithm>
#include <cmath>

#include <slipline/model/angle.hpp>
#include <slipline/model/fields.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/wording.hpp>

namespace slipline {
namespace {

// Ten gigapascals, in kPa. A flatter tangent than touches there has a cohesion so vast that it
// would turn rounding into work.
constexpr double greatest_stress = 1e7;
// Each halves an angle, down to rounding.
constexpr int halvings = 56;
// Sand so loose that it dilates only under less than this, kPa, is at its critical angle.
constexpr double least_dilating_stress = 1e-3;

/// The tangent at which the test, which holds of the flatter ones, ceases to hold.
template <class Test>
double slope_where(double low, double high, const Test& is_too_flat) {
  double flat = std::atan(low);
  double steep = std::atan(high);
  for (int i = 0; i < halvings; ++i)
    (is_too_flat(std::tan((flat + steep) / 2)) ? flat : steep) = (flat + steep) / 2;
  return std::tan(steep);
}

std::optional<CurveShape> shape_in(const Soil& soil) {
  if (soil.hoek_brown) return shape_of(*soil.hoek_brown);
  if (soil.power_law) return shape_of(*soil.power_law);
  if (soil.bolton) return shape_of(*soil.bolton);
  if (!soil.strength_curve.empty()) return shape_of(soil.strength_curve);
  return std::nullopt;
}

}  // namespace

StrengthCurve::StrengthCurve(CurveShape shape)
    : shape_(std::move(shape)),
      flattest_(slope_where(shape_.least_slope, shape_.steepest, [this](double slope) {
        return !(shape_.touch(slope).x <= greatest_stress);
      })) {}

StrengthCurve StrengthCurve::times(double share) const {
  StrengthCurve scaled = *this;
  scaled.share_ *= share;
  return scaled;
}

Tangent StrengthCurve::tangent(double slope) const {
  if (slope >= steepest()) return {apex(), steepest()};
  slope = std::max(slope, flattest());
  const Point touch = shape_.touch(slope / share_);
  return {{touch.x, share_ * touch.y}, slope};
}

Tangent StrengthCurve::tangent_at(double normal) const {
  return tangent(slope_where(flattest(), steepest(),
                             [&](double slope) { return tangent(slope).touch.x > normal; }));
}

// The least of the tangents' heights is at the one that touches there.
double StrengthCurve::shear_at(double normal) const {
  if (normal <= shape_.apex) return normal - shape_.apex;
  const auto [touch, slope] = tangent_at(normal);
  return touch.y + (slope > flattest() ? slope : least_slope()) * (normal - touch.x);
}

// A circle that touches at (σ, τ) has its centre at σ + τ tan φ.
LimitCircle StrengthCurve::circle_at(double above_apex) const {
  if (share_ == 1) return shape_.circle(above_apex);
  const double mean = shape_.apex + above_apex;
  const Tangent line = tangent(slope_where(flattest(), steepest(), [&](double slope) {
    const Point touch = tangent(slope).touch;
    return touch.x + touch.y * slope > mean;
  }));
  const double secant = std::hypot(1, line.slope);
  return {(line.cohesion() + mean * line.slope) / secant, line.slope / secant};
}

double StrengthCurve::normal_about(double mean) const {
  if (mean <= shape_.apex) return shape_.apex;
  const LimitCircle circle = circle_at(mean - shape_.apex);
  return mean - circle.radius * circle.sin_phi;
}

Tangent StrengthCurve::tangent_through(double minor) const {
  return tangent(slope_where(flattest(), steepest(), [&](double slope) {
    const Point touch = tangent(slope).touch;
    return touch.x - touch.y / (std::hypot(1, slope) + slope) > minor;
  }));
}

std::string curve_key(const Soil& soil) {
  if (soil.hoek_brown) return "hoek_brown";
  if (soil.power_law) return "power_law";
  if (soil.bolton) return "bolton";
  return soil.strength_curve.empty() ? "" : "strength_curve";
}

std::string first_curve_key(const Problem& problem) {
  std::string key;
  for (const Layer& layer : problem.ground.layers) {
    if (key.empty() && !layer.rigid) key = curve_key(layer.soil);
  }
  for (const Region& region : problem.ground.regions) {
    if (key.empty()) key = curve_key(region.soil);
  }
  return key;
}

std::optional<StrengthCurve> curve_of(const Soil& soil) {
  std::optional<CurveShape> shape = shape_in(soil);
  if (!shape) return std::nullopt;
  return StrengthCurve(std::move(*shape)).times(1 / soil.curve_divisor);
}

std::function<double(double)> shear_strength(const Soil& soil) {
  if (const std::optional<StrengthCurve> curve = curve_of(soil))
    return [bent = *curve](double normal) { return bent.shear_at(normal); };
  return [c = soil.c, slope = std::tan(radians(soil.phi))](double normal) {
    return c + normal * slope;
  };
}

bool is_cohesive(const Soil& soil) {
  const std::optional<CurveShape> shape = shape_in(soil);
  return soil.c > 0 || soil.c_gradient > 0 || (shape && shape->apex < 0);
}

void refuse_curves(const Problem& problem, const std::string& what) {
  if (const std::string key = first_curve_key(problem); !key.empty())
    throw InputError::of(
        worded(key.c_str(), "a curved strength"),
        what + " only a straight envelope, with c and phi; " + bounds_tool("models the curve"));
}

void validate_curve(const Soil& soil) {
  const std::string key = curve_key(soil);
  if (key.empty()) return;
  const std::initializer_list<bool> curves{soil.hoek_brown.has_value(), soil.power_law.has_value(),
                                           soil.bolton.has_value(), !soil.strength_curve.empty()};
  if (std::ranges::count(curves, true) > 1)
    throw InputError::of(key, "a soil has one strength; leave the other curve out").at(key);
  for (const auto& [other, is_given] : {std::pair{"c", soil.c != 0},
                                        {"phi", soil.phi != 0},
                                        {"c_gradient", soil.c_gradient != 0},
                                        {"dilation", soil.dilation.has_value()},
                                        {"phi_residual", soil.phi_residual.has_value()},
                                        {"c_residual", soil.c_residual.has_value()}}) {
    if (is_given)
      throw InputError::of(
          other, "belongs to a straight envelope, and this soil has a curved one; leave one out")
          .at(other);
  }
  const Problem alone = on_uniform_ground({}, soil);
  check_table(key, key + ' ', [&] {
    for (const Part part : curve_parts) require_ranges(alone, part);
    if (soil.hoek_brown) {
      require_positive("ucs", soil.hoek_brown->ucs);
    } else if (soil.power_law) {
      require_positive("a", soil.power_law->a);
    } else if (!soil.bolton) {
      validate_points(soil.strength_curve);
    }
  });
}

Soil as_solved(Soil soil, bool is_plane) {
  if (soil.bolton) soil.bolton->is_triaxial = soil.bolton->is_triaxial || !is_plane;
  const std::optional<CurveShape> shape = shape_in(soil);
  if (!shape) return soil;
  const auto as_line = [&](double c, double slope) {
    return straightened(soil, c / soil.curve_divisor,
                        degrees(std::atan(slope / soil.curve_divisor)));
  };
  if (soil.bolton && bolton_clips(*soil.bolton).second < least_dilating_stress)
    return as_line(0, std::tan(radians(soil.bolton->phi_critical)));
  const double slope = shape->least_slope;
  if (shape->steepest - slope > straight_tolerance * slope) return soil;
  return as_line(slope > 0 ? -shape->apex * slope + 0.0 : soil.strength_curve[0].y, slope);
}

Soil straightened(Soil soil, double c, double phi) {
  soil.hoek_brown.reset();
  soil.power_law.reset();
  soil.bolton.reset();
  soil.strength_curve.clear();
  soil.curve_divisor = 1;
  soil.c = c;
  soil.phi = phi;
  return soil;
}

}  // namespace slipline
