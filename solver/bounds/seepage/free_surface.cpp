// The free surface is the top of the wet soil on each upright. Where open water lies on the ground,
// it is that water's level.

#include <algorithm>

#include <slipline/seepage/readings.hpp>

namespace slipline::bounds {
namespace {

constexpr int uprights_in_drawing = 200;
constexpr double far_growth = 1.3;  // of the distance between uprights beyond the drawing
// Of the fall. Soil that is wet so near to the ground's surface is wet up to it.
constexpr double wet_margin = 0.005;
// Of the section's length: how closely it is followed for the weights, and in the summary.
constexpr double rough_reach = 0.015;
constexpr double fine_reach = 0.002;

struct Level {
  Point place;
  bool is_buried = false;
};

std::vector<double> uprights(const Domain& domain, const Box& box) {
  const Section& section = domain.section();
  const double left = section.extent.low.x - section.length;
  const double right = section.extent.high.x + section.length;
  std::vector<double> all{box.low.x, box.high.x};
  const double step = (right - left) / uprights_in_drawing;
  for (int i = 0; i <= uprights_in_drawing; ++i) all.push_back(left + (i + 0.37) * step);
  for (int i = 1; step * std::pow(far_growth, i) < box.width(); ++i)
    all.insert(all.end(),
               {left - step * std::pow(far_growth, i), right + step * std::pow(far_growth, i)});
  std::vector<double> steps = domain.slabs().stations;
  for (const Support& wall : section.supports.all) steps.push_back(wall.whole.from.x);
  const double aside = drawing_tolerance * section.length / 100;
  for (const double x : steps) all.insert(all.end(), {x - aside, x + aside});
  std::erase_if(all, [&](double x) { return x <= box.low.x || x >= box.high.x; });
  std::ranges::sort(all);
  return all;
}

/// The triangles that the free surface crosses blur it, so it is found from the highest one that is
/// wet throughout. It is the bottom of the soil if there is none.
double level_of(const Heads& heads, double x) {
  double damp = -HUGE_VAL;
  double bottom = HUGE_VAL;
  std::pair wet{-HUGE_VAL, HUGE_VAL};
  for (const auto& [outline, own] :
       heads.patches_in({{x, heads.box().low.y}, {x, heads.box().high.y}})) {
    Box cut;
    int wet_corners = 0;
    for (const Segment& side : sides_of(outline)) {
      if ((side.from.x > x) != (side.to.x > x)) cut.add({x, side.y_at(x)});
      wet_corners += own(side.from) > 1e-9 * water_unit_weight * heads.summary.fall ? 1 : 0;
    }
    bottom = std::min(bottom, cut.low.y);
    if (wet_corners > 0) damp = std::max(damp, cut.high.y);
    if (wet_corners == 3 && own.gradient.y < 0 && cut.high.y > wet.first)
      wet = {cut.high.y, cut.high.y - own(cut.high) / own.gradient.y};
  }
  return std::max(std::min(damp, wet.second), bottom);
}

/// What is not buried is kept as it is, so that it leaves no slivers under the surface.
Polyline simplified_runs(const std::vector<Level>& levels, double reach, double exactly) {
  Polyline line{levels.front().place};
  for (std::size_t first = 0; first + 1 < levels.size();) {
    const auto is_loose = [&](std::size_t i) {
      return levels[i].is_buried || levels[i + 1].is_buried;
    };
    Polyline run{levels[first].place};
    const bool is_buried = is_loose(first);
    while (first + 1 < levels.size() && is_loose(first) == is_buried)
      run.push_back(levels[++first].place);
    run = simplified(run, is_buried ? reach : exactly);
    line.insert(line.end(), run.begin() + 1, run.end());
  }
  return line;
}

}  // namespace

void read_free_surface(const Domain& domain, Heads& heads) {
  const Section& section = domain.section();
  if (heads.summary.fall == 0) return;
  const Polyline top = domain.slabs().soil_top(section);
  const double head = wet_margin * heads.summary.fall;
  std::vector<Level> levels{{{heads.box().low.x, section.water_table.front().y}}};
  for (const double x : uprights(domain, heads.box())) {
    const double ground = height_at(top, x);
    const double table = height_at(section.water_table, x);
    const double found =
        table >= ground - section.tolerance ? table : std::min(level_of(heads, x), ground);
    const bool is_buried = found < ground - head && found != table;
    levels.push_back({{x, is_buried || found == table ? found : ground}, is_buried});
  }
  levels.push_back({{heads.box().high.x, section.water_table.back().y}});
  if (std::ranges::none_of(levels, &Level::is_buried) && levels.size() > 2 &&
      std::ranges::all_of(levels, [&](const Level& level) {
        return level.place.y == height_at(section.water_table, level.place.x);
      }))
    return;
  const double exactly = drawing_tolerance * section.length / 10;
  heads.free_surface = simplified_runs(levels, rough_reach * section.length, exactly);
  heads.summary.free_surface = simplified_runs(levels, fine_reach * section.length, exactly);
}

}  // namespace slipline::bounds
