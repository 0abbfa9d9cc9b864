#include <algorithm>
#include <limits>

#include <slipline/classical/stress_field.hpp>
#include <slipline/classical/working.hpp>
#include <slipline/mesh/sides.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::classical {
namespace {

double size_of(const Stress& stress, const Setting& setting) {
  return std::abs(stress.mean()) + stress.radius() + setting.c + std::numeric_limits<double>::min();
}

// The angle between the two sides that run out to an open side; negative if they close in.
double spread(const Polygon& outline, const Side& open) {
  const std::size_t count = outline.size();
  const std::size_t from = std::find(outline.begin(), outline.end(), open.from) - outline.begin();
  const Point first = open.from - outline[(from + count - 1) % count];
  const Point second = open.to - outline[(from + 2) % count];
  return std::atan2(cross(first, second), dot(first, second));
}

}  // namespace

Assessment assess(const StressField& field, const Setting& setting) {
  Assessment result;
  const auto allow = [&](double excess) {
    if (!(excess <= result.violation)) result.violation = std::isnan(excess) ? HUGE_VAL : excess;
  };
  const proof::Strength soil = proof::strength_of({{.c = setting.c, .phi = setting.phi}});
  std::vector<const Polygon*> outlines;
  for (const auto& [outline, stress] : field) {
    outlines.push_back(&outline);
    allow(past_yield(stress, *soil, 0) / size_of(stress, setting));
    allow(signed_area(outline) > 0 ? 0 : 1);
  }

  double horizon = 0;  // the open sides' angles add up to π if they leave no gap
  for (const Side& side : sides_of(outlines)) {
    const Stress& stress = field[side.left].stress;
    const Point traction = stress.traction(side.normal());
    const double size = size_of(stress, setting);
    if (side.right) {
      const Stress& other = field[*side.right].stress;
      allow(norm(traction - other.traction(side.normal())) /
            std::max(size, size_of(other, setting)));
    } else if (side.from.y != 0 || side.to.y != 0) {
      const double angle = spread(field[side.left].outline, side);
      allow(-angle);
      horizon += angle;
    } else if (std::max(std::abs(side.from.x), std::abs(side.to.x)) <= setting.width / 2) {
      result.q += traction.y * side.length() / setting.width;
      allow((std::abs(traction.x) - setting.roughness * soil->shear_strength(traction.y, 0)) /
            size);
    } else {
      allow(norm(traction - Point{0, setting.surcharge}) / size);
    }
  }
  allow(std::abs(horizon - pi));
  return result;
}

}  // namespace slipline::classical
