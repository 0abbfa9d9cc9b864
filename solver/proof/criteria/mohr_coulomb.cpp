#include <algorithm>
#include <cmath>

#include <slipline/model/angle.hpp>
#include <slipline/proof/criteria/criterion.hpp>

namespace slipline::proof {
namespace {

class MohrCoulomb final : public Criterion {
 public:
  explicit MohrCoulomb(const Sample& sample)
      : top_(sample.top),
        c_(sample.soil.c / sample.divisor),
        gradient_(sample.soil.c_gradient / sample.divisor),
        tan_(std::tan(radians(sample.soil.phi)) / sample.divisor) {}

  // Tension beyond the apex counts in full, however small φ is.
  [[nodiscard]] double excess(double minor, double major, double y) const override {
    return std::max((major - minor) / 2 - cohesion(y) * cos_ - (major + minor) / 2 * tan_ * cos_,
                    tan_ > 0 ? -minor - cohesion(y) / tan_ : -HUGE_VAL);
  }
  [[nodiscard]] double excess_at_depth(Point force) const override {
    return std::max(std::abs(force.x) - (gradient_ - force.y * tan_),
                    tan_ > 0 ? force.y - gradient_ / tan_ : -HUGE_VAL);
  }
  [[nodiscard]] double shear_strength(double pressure, double y) const override {
    return cohesion(y) + pressure * tan_;
  }
  [[nodiscard]] double tan_phi() const override { return tan_; }

  [[nodiscard]] Flow flow(double shear, double swelling, double y) const override {
    return associated(shear, swelling, y, tan_ * cos_, cos_);
  }
  // A contact opens further at no cost.
  [[nodiscard]] Flow slip(double along, double opening, double y, Interface face) const override {
    const double dilatancy = face.roughness * tan_;
    Flow found = associated(along, face.can_open ? std::min(opening, dilatancy * along) : opening,
                            y, dilatancy, face.roughness);
    if (face.can_open) found.swelling = std::max(found.swelling, opening);
    return found;
  }

 private:
  [[nodiscard]] double cohesion(double y) const { return c_ + gradient_ * (top_ - y); }

  /// The power is `share` × the cohesion × the plastic multiplier.
  [[nodiscard]] Flow associated(double shear, double swelling, double y, double dilatancy,
                                double share) const {
    const double rate = dilatancy > 0 ? std::max(shear, swelling / dilatancy) : shear;
    return {dilatancy > 0 ? std::max(dilatancy * shear - swelling, 0.0) : std::abs(swelling),
            dilatancy * rate, share * cohesion(y) * rate, share * gradient_ * rate};
  }

  double top_;
  double c_;
  double gradient_;
  double tan_;
  double cos_ = 1 / std::hypot(1, tan_);
};

}  // namespace

Strength mohr_coulomb(const Sample& sample, const Strength& /*so_far*/) {
  return std::make_shared<MohrCoulomb>(sample);
}

}  // namespace slipline::proof
