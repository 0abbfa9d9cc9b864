#include <algorithm>
#include <cmath>

#include <slipline/proof/plane/extension.hpp>

namespace slipline::proof {
namespace {

struct Beneath {
  /// A soil below the mesh, and what the weight has added at its top.
  struct Deeper {
    const Criterion* soil;
    double top = 0;
    double added = 0;
  };

  const Layout& layout;
  const Actions& loading;
  const std::vector<BottomSide>& bottom;
  const std::vector<Stress>& sectors;
  StressErrors& errors;
  Findings& findings;
  const Box& box = layout.box;
  double highest_pore = 0;
  std::vector<Deeper> strata;

  /// Of all the ground beneath a level.
  [[nodiscard]] double remoteness_at(double y) const {
    return layout.remoteness.least(std::array{Point{box.low.x, y}, Point{box.high.x, y}});
  }

  // A ray goes on for ever, but a mechanism that reaches it is about as large as the mesh.
  void check(Point place, double error) {
    const double remote = remoteness_at(box.low.y);
    errors.imbalance("the extension downward", place, error, remote,
                     remote * layout.remoteness.length);
  }

  /// The sectors' stresses are effective under the highest pore pressure, which is the worst for
  /// yield.
  [[nodiscard]] double shortfall(const Spot& soil, Point place) const {
    return loading.water * (highest_pore - soil.pore_at(place));
  }

  [[nodiscard]] Stress column_at(Point corner) const {
    const Spot& soil = *(corner == box.low ? bottom.front() : bottom.back()).soil;
    Spot far = soil;
    far.place.x = corner.x;
    far.pore = soil.pore_at(far.place);
    Stress stress = layout.terrain.column_stress(far, corner.y, loading);
    stress.yy -= shortfall(soil, corner);
    return stress;
  }

  // Further down, every stress grows by one stress that depends on y alone. That keeps equilibrium
  // and the tractions on the rays. If it is a pressure, it only widens the margin to yield within a
  // stratum. Otherwise there must be one stratum, whose strength grows faster than the shear.
  void read_strata() {
    const Terrain& terrain = layout.terrain;
    for (const BottomSide& side : bottom)
      highest_pore = std::max(
          {highest_pore, side.soil->pore_at(side.line.from), side.soil->pore_at(side.line.to)});
    const Spot& first = *bottom.front().soil;
    const double x = box.low.x - layout.section.length;
    std::vector<double> levels = terrain.levels_at(x);
    std::erase_if(levels, [&](double y) { return y > box.low.y; });
    strata = {{first.soil, box.low.y}};
    if (levels.empty()) {
      const double excess = first.soil->excess_at_depth(
          terrain.at({x, box.low.y - layout.section.length}).body_force(loading));
      return errors.excess("yield at great depth", box.low, excess * layout.remoteness.length, 1);
    }
    for (std::size_t i = 0; i < levels.size(); ++i) {
      const Spot spot =
          terrain.at({x, i + 1 < levels.size() ? (levels[i] + levels[i + 1]) / 2
                                               : 2 * levels[i] - layout.section.extent.high.y});
      if (spot.kind != Zone::Kind::soil) continue;
      strata.push_back(
          {spot.soil, levels[i],
           terrain.column_stress(spot, levels[i], loading).yy - column_at(box.low).yy});
    }
    const Section& section = layout.section;
    if (loading.weight != Point{0, -loading.water} || section.water_table.size() > 1 ||
        section.heads || std::ranges::any_of(section.zones, [](const Zone& zone) {
          return zone.soil.ru.has_value();
        }))
      findings.reject("the mesh must reach the last layer", box.low);
  }

  void check_yield(const Stress& stress, Point place) {
    for (const auto& [soil, top, added] : strata) {
      errors.rounding(place, std::abs(stress.mean()) + stress.radius(), remoteness_at(top));
      errors.excess("yield in the extension downward", place,
                    beyond_yield({stress.xx + added, stress.yy + added, stress.xy}, *soil, top),
                    remoteness_at(top));
    }
  }

  void check_corner(const Stress& sector, Point corner) {
    const Stress carried = column_at(corner);
    check(corner, std::hypot(sector.xy - carried.xy, sector.yy - carried.yy));
  }

  // Columns keep the mesh's σ_yy, and the overburden beyond it. One radial and hoop stress holds in
  // all.
  void check_columns() {
    if (sectors.size() != 1)
      return findings.reject("the extension downward needs one stress", box.low);
    const Stress& outside = sectors.front();
    check_corner(outside, {box.high.x, box.low.y});
    check_yield(outside, {box.high.x, box.low.y});
    for (const BottomSide& side : bottom) {
      for (const Stress& above : side.hull) {
        check(side.line.from, std::abs(above.xy));
        check_yield({outside.xx, above.yy}, side.line.from);
      }
    }
  }

  // The rays start at the ends of the bottom sides and point away from an apex above them. Within
  // each sector a strip runs from its side along the middle ray, adding a stress along itself.
  void check_sectors() {
    if (sectors.size() != bottom.size() + 2)
      return findings.reject("the extension downward lacks a sector for each side", box.low);
    const Point apex = box.low + box.width() / 2 * Point{1, 1};
    for (std::size_t k = 0; k < sectors.size(); ++k) {
      const Point start = k > bottom.size() ? bottom.back().line.to
                          : k > 0           ? bottom[k - 1].line.from
                                            : box.low;
      check_yield(sectors[k], start);
      const Point across = unit(perpendicular(start - apex));
      if (k > 0) check(start, norm(sectors[k].traction(across) - sectors[k - 1].traction(across)));
      if (k == 0 || k > bottom.size()) {
        check_corner(sectors[k], start);
        continue;
      }
      const auto& [line, soil, hull, by_x, by_y] = bottom[k - 1];
      const Point d = unit(line.at(0.5) - apex);
      for (std::size_t i = 0; i < hull.size(); ++i) {
        const double yy =
            hull[i].yy - shortfall(*soil, line.at(static_cast<double>(i) /
                                                  static_cast<double>(hull.size() - 1)));
        const double along = (yy - sectors[k].yy) / (d.y * d.y);
        const Stress strip{sectors[k].xx + along * d.x * d.x, yy,
                           sectors[k].xy + along * d.x * d.y};
        check(start, std::abs(strip.xy - hull[i].xy));
        check_yield(strip, start);
      }
    }
  }
};

}  // namespace

double beyond_yield(const Stress& stress, const Criterion& soil, double y, bool has_hoop) {
  const double hoop = has_hoop ? stress.zz : stress.mean();
  return soil.excess(std::min(stress.mean() - stress.radius(), hoop),
                     std::max(stress.mean() + stress.radius(), hoop), y);
}

void check_beneath(const Layout& layout, const Actions& loading,
                   const std::vector<BottomSide>& bottom, const std::vector<Stress>& sectors,
                   bool round, StressErrors& errors, Findings& findings) {
  Beneath beneath{layout, loading, bottom, sectors, errors, findings};
  beneath.read_strata();
  round ? beneath.check_columns() : beneath.check_sectors();
}

}  // namespace slipline::proof
