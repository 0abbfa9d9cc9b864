#include <algorithm>
#include <cmath>

#include <slipline/proof/solid/layout.hpp>

namespace slipline::proof {
namespace {

using Powers = SolidTerms::Powers;

constexpr Point3 upward{0, 1, 0};

class SolidStressCheck {
 public:
  SolidStressCheck(const Problem& problem, const SolidStress& field, const SolidLayout& layout,
                   Findings& findings)
      : problem_(problem),
        field_(field),
        layout_(layout),
        terms_(layout.terms),
        footing_(problem),
        findings_(findings) {}

  Verdict run() {
    for (cell_ = 0; cell_ < field_.elements.size(); ++cell_) {
      remote_ = remoteness_.least(corners());
      for (const Tensor& s : field_.elements[cell_].nodes)
        errors_.rounding(corners()[0], norm(s), remote_);
      hull_ = terms_.coefficients(field_.elements[cell_].nodes);
      check_yield();
      check_equilibrium();
      if (layout_.enters_footing[cell_]) check_curved_wall();
      for (int side = 0; side < 4; ++side) {
        for (const Powers& powers : terms_.on_side[side]) check_side(side, powers);
      }
    }
    check_footing();
    return errors_.verdict();
  }

 private:
  [[nodiscard]] const Tetrahedron& corners() const { return field_.elements[cell_].corners; }
  [[nodiscard]] const Criterion& soil() const { return *layout_.materials[cell_].strength; }
  [[nodiscard]] double overburden(double y) const { return overburden_at(problem_.ground, y); }
  void check(std::string_view condition, Point3 place, double error) {
    errors_.excess(condition, place, error, remote_);
  }
  void balance(std::string_view condition, Point3 place, double error, double area) {
    errors_.imbalance(condition, place, error, remote_,
                      layout_.images * area / (remote_ * remoteness_.length));
  }

  // The condition is convex in the stress and the level, so the coefficients decide.
  void check_yield() {
    for (std::size_t i = 0; i < hull_.size(); ++i) {
      const Point3 place = node_place(corners(), terms_.all[i]);
      const auto principal = principal_values(hull_[i]);
      check("yield", place, soil().excess(principal[0], principal[2], place.y));
    }
  }

  void check_equilibrium() {
    const auto slopes = slopes_of(corners());
    const double least_height =
        1 / std::max({norm(slopes[0]), norm(slopes[1]), norm(slopes[2]), norm(slopes[3])});
    for (const auto& [powers, parents] : terms_.derived) {
      Point3 unbalanced = layout_.materials[cell_].weight * upward;
      for (int k = 0; k < 4; ++k) unbalanced += terms_.degree * (hull_[parents[k]] * slopes[k]);
      balance("equilibrium", node_place(corners(), powers), norm(unbalanced) * least_height,
              volume_of(corners()) / least_height / static_cast<double>(terms_.derived.size()));
    }
  }

  void check_contact(Side side, Point3 place, double pressure, double shear) {
    check("contact without tension", place, -pressure);
    check("the footing's friction", place,
          shear - roughness_of(problem_, side) * soil().shear_strength(pressure, place.y));
  }

  // The real wall, and perhaps the real base, run through the cell. On an upright plane that faces
  // any way, the pressure is within `radius` of the mean and the level shear is at most `radius`.
  void check_curved_wall() {
    for (std::size_t i = 0; i < hull_.size(); ++i) {
      const Tensor& s = hull_[i];
      const Point3 place = node_place(corners(), terms_.all[i]);
      const double radius = std::hypot((s.xx - s.zz) / 2, s.xz);
      check_contact(Side::wall, place, (s.xx + s.zz) / 2 - radius, std::hypot(radius, s.xy, s.yz));
      if (layout_.crosses_base[cell_])
        check_contact(Side::base, place, s.yy, std::hypot(s.xy, s.yz));
    }
  }

  // Beyond the mesh the principal stresses are the overburden, twice, and that plus the excess.
  // Within a stratum a growing overburden only widens the margin to yield.
  void check_extension(Side side, Point3 place, double excess) {
    const auto check_at = [&](const Criterion& there, double y) {
      errors_.excess("yield in the extension", place,
                     there.excess(overburden(y) + std::min(excess, 0.0),
                                  overburden(y) + std::max(excess, 0.0), y),
                     side == Side::right
                         ? remote_
                         : std::max(remote_, remoteness_.least(std::array{Point{0, y}})));
    };
    if (side == Side::right) return check_at(soil(), place.y);
    std::vector<double> levels = changes_of_soil(problem_.ground);
    levels.push_back(place.y);
    for (const double y : levels) {
      if (y <= place.y + footing_.slack)
        check_at(*material_at(problem_.ground, std::nextafter(y, -HUGE_VAL)).strength, y);
    }
  }

  void check_side(int index, const Powers& powers) {
    const SolidSide& side = layout_.sides[cell_][index];
    const Point3 place = node_place(corners(), powers);
    const Point3 n = side.normal;
    const double area = side.area / static_cast<double>(terms_.on_side[index].size());
    if (side.cell > static_cast<int>(cell_)) return;
    if (side.side == Side::inner) {  // Polynomials that agree at the nodes agree everywhere.
      const Tensor& other = field_.elements[side.cell].nodes[terms_.index(side.across(powers))];
      return balance("traction continuity", place,
                     norm((field_.elements[cell_].nodes[terms_.index(powers)] - other) * n), area);
    }
    const Point3 traction = hull_[terms_.index(powers)] * n;
    const Point3 excess = traction - overburden(place.y) * n;
    const double shear = norm(cross(n, traction));
    const bool on_surface = side.side == Side::upper_ground;
    if (side.side == Side::base || side.side == Side::wall ||
        (on_surface && footing_.centre.y == 0 && footing_.holds(side.corners))) {
      if (!footing_.holds(side.corners))
        findings_.reject("the mesh leaves out soil beside the footing", place);
      if (!layout_.enters_footing[cell_] || side.side != Side::wall)
        check_contact(on_surface ? Side::base : side.side, place, dot(traction, n), shear);
      const Point3 force = area * excess;
      force_ += force;
      moment_ += cross(term_centroid(corners(), powers, index) - footing_.centre, force);
    } else if (on_surface) {
      balance("the surface traction", place, norm(excess), area);
    } else if (side.side == Side::axis) {
      balance("the symmetry", place, shear, area);
    } else if (side.side != Side::rock) {
      balance("the extension", place, shear, area);
      check_extension(side.side, place, dot(excess, n));
    }
  }

  // The overburden, as a pressure all round, only lifts the real base. The excess has no
  // divergence, so it passes unchanged from the pit's faces to the real footing's.
  void check_footing() {
    for (const Point3 m : field_.mirrors) {
      force_ = force_ - dot(force_, m) * m;
      moment_ = dot(moment_, m) * m;
    }
    if (field_.mirrors.size() == 2)
      std::tie(force_, moment_) = std::pair{force_.y * upward, Point3{}};
    const Point3 load = field_.load * footing_.unit_force;
    const Point3 uplift = overburden(footing_.centre.y) * footing_.area * upward;
    const auto check_force = [&](std::string_view condition, Point3 force) {
      errors_.imbalance(condition, footing_.centre, norm(force) / footing_.area, 1,
                        remoteness_.length);
    };
    check_force("the balance of the load", layout_.images * force_ + uplift + load);
    check_force("the balance of the load's moment",
                (layout_.images * moment_ + cross(footing_.load_arm, load)) /
                    (footing_.half_width + footing_.half_length - footing_.centre.y));
  }

  const Problem& problem_;
  const SolidStress& field_;
  const SolidLayout& layout_;
  const SolidTerms& terms_;
  Footprint footing_;
  Findings& findings_;
  Section section_{problem_};
  Remoteness remoteness_{problem_, section_};
  StressErrors errors_{section_, Factor::load, field_.load, remoteness_.length, findings_};
  std::size_t cell_ = 0;
  std::vector<Tensor> hull_;  ///< That cell's coefficients.
  double remote_ = 1;         ///< And its remoteness.
  Point3 force_;              ///< Of the excess over the overburden, on the footing.
  Point3 moment_;
};

}  // namespace

Verdict verify(const Problem& problem, const SolidStress& field) {
  if (!(field.load >= 0 && std::isfinite(field.load)))
    return {"the load is not positive", HUGE_VAL};
  Findings findings;
  const auto layout = lay_out(problem, field, findings);
  return layout ? SolidStressCheck(problem, field, *layout, findings).run() : findings.verdict();
}

}  // namespace slipline::proof
