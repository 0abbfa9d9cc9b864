#include <algorithm>
#include <cmath>
#include <utility>

#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/solid/mesher.hpp>
#include <slipline/tetrahedra/remesh.hpp>

namespace slipline::bounds::solid {
namespace {

constexpr double greatest_enlargement = 32;
// Each line of a curve costs as much as the first. A pad's load moves about this much more than its
// soil's strength.
constexpr int most_lines = 8;
constexpr double pad_leverage = 2;
// Triangles of the first section, and what each further layer or wall adds.
constexpr int first_triangles = 44;
constexpr int triangles_for_each_line = 10;
// A first mesh of this many cells takes a few seconds. It may have half those triangles to keep to
// that, and without a mirror it has the fewest stations.
constexpr double most_first_cells = 1100;
constexpr Spacing fewest_stations{.first = HUGE_VAL, .turns = 1};
// From so many cells in an eighth of the plan, more stations pay better than more triangles.
// Friction makes the section itself harder, and so adds to the first number for each unit of tan φ.
constexpr int cells_for_close_stations = 400;
constexpr int cells_for_friction = 1500;
constexpr int cells_for_closest_stations = 3500;
constexpr Spacing close_stations{.first = 0.45, .ratio = 3};
constexpr Spacing closest_stations{.first = 0.27, .ratio = 2.2};
// A polygon round a circle may take this share of the gap, if each side can have so many cells.
constexpr double share_for_polygon = 0.25;
constexpr int least_cells_on_a_side = 250;
constexpr double most_sides = 96;
// For each triangle between two stations. Round a corner only those beside the footing give any.
constexpr double cells_along_a_side = 2.9;
constexpr double cells_round_a_corner = 1;
// The mesh is made so many times too large. Points then go whose cells have less than this share of
// the mean error, or more if need be.
constexpr double surplus = 1.15;
constexpr double negligible_share = 0.3;
// A curve's few chords leave the far ground little strength, so a stress field seems confined in a
// region of any size. Beyond this enlargement only the mechanism can ask for more.
constexpr double enough_for_curves = 0.8;
constexpr double stricter = 1.4;
constexpr int most_thinnings = 8;

int least_triangles(const Domain& section) {
  return first_triangles +
         triangles_for_each_line * static_cast<int>(section.inner_lines().size() - 1);
}

double cells_for_a_triangle(const Plan& plan) {
  double cells = 0;
  for (std::size_t k = 1; k < plan.stations.size(); ++k)
    cells += plan.stations[k].edge == plan.stations[k - 1].edge ? cells_round_a_corner
                                                                : cells_along_a_side;
  return cells;
}

}  // namespace

double greatest_friction(const Problem& problem) {
  const Domain strip(as_strip(problem));
  return strip.greatest_tan_phi(2 * strip.length());
}

Mesher::Mesher(Problem problem, const Options& options, Guide guide, int most_mirrors,
               bool is_for_estimate)
    : problem_(std::move(problem)),
      gap_(options.gap),
      should_stop_([interrupted = options.interrupted] { return interrupted && interrupted(); }),
      guide_(std::move(guide)),
      most_mirrors_(most_mirrors),
      is_for_estimate_(is_for_estimate) {}

Plan Mesher::plan(Spacing spacing) const {
  spacing.replaces_circle = is_for_estimate_;
  return {problem_, spacing, most_mirrors_};
}

// A pad's mechanism is shorter than a strip's, and more so in sand.
Fresh Mesher::first() const { return first(0.7 / (1 + 1.5 * greatest_friction(problem_))); }

std::optional<Fresh> Mesher::enlarged(const MeshedRegion& meshed, const Indicators& found,
                                      std::optional<double> gap) const {
  const double enlargement = meshed.region.section.enlargement();
  const auto is_outlying = [&](int cell) {
    return meshed.region.is_outlying(meshed.mesh.centre(cell));
  };
  Indicators telling = found;
  if (meshed.region.section.has_curves() && enlargement >= enough_for_curves)
    telling.activity_beyond = 0;
  if (enlargement >= greatest_enlargement || !telling.is_confined(gap, is_outlying))
    return std::nullopt;
  return first(2 * enlargement);
}

Region Mesher::fitted(Region region, std::vector<Demand> demands, std::optional<double> gap) const {
  set_tolerance(demands, gap, gap_, pad_leverage, most_lines);
  region.section = region.section.fitted(demands);
  return region;
}

Fresh Mesher::first(double enlargement) const {
  Region region(problem_, plan(first_spacing()), enlargement);
  const Domain section = region.guiding_section();
  const int usual = least_triangles(section);
  const auto afforded = static_cast<int>(most_first_cells / cells_for_a_triangle(region.plan));
  Tetrahedra mesh =
      region.filled(guide_(section, std::clamp(afforded, usual / 2, usual), should_stop_));
  return {std::move(region), std::move(mesh)};
}

Spacing Mesher::first_spacing() const {
  return plan({}).mirrors.empty() ? fewest_stations : Spacing{};
}

Spacing Mesher::spacing_for(int size) const {
  if (is_for_estimate_) return first_spacing();
  const Plan coarse = plan({});
  const double in_eighth = size / (8 * coarse.share);
  const double for_close =
      cells_for_close_stations + cells_for_friction * greatest_friction(problem_);
  Spacing spacing = in_eighth > cells_for_closest_stations ? closest_stations
                    : in_eighth > for_close                ? close_stations
                                                           : Spacing{};
  // Polygons of n sides, inside and round a circle, differ in area by (π / n)².
  const double wanted = std::ceil(pi / std::sqrt(share_for_polygon * gap_) / 8);
  // One side of a polygon is all of a circle's wedge, however thin that is.
  const double afforded =
      coarse.mirrors.size() == 2 ? HUGE_VAL : std::round(in_eighth / least_cells_on_a_side);
  spacing.sides = 8 * static_cast<int>(std::clamp(std::min(wanted, afforded), 1.0, most_sides / 8));
  return spacing;
}

Fresh Mesher::finer(double enlargement, int size, const Earlier& earlier) const {
  Region region(problem_, plan(spacing_for(size)), enlargement);
  const Domain section = region.guiding_section();
  const auto triangles = static_cast<int>(surplus * size / cells_for_a_triangle(region.plan));
  const Tetrahedra fine =
      region.filled(guide_(section, std::max(triangles, least_triangles(section)), should_stop_));

  Remeshing thinning{.metrics = std::vector(fine.size(), Tensor::isotropic(1)),
                     .planes_at = [&](Point3 point) { return region.planes_at(point); },
                     .negligible = negligible_share / fine.size(),
                     .passes = 2};
  const std::vector<int> under = holders(fine, earlier.mesh);
  for (int cell = 0; cell < fine.size(); ++cell)
    thinning.errors.push_back(earlier.errors[under[cell]] * volume(fine.corners(cell)) /
                              volume(earlier.mesh.corners(under[cell])));
  Tetrahedra mesh = remeshed(fine, thinning);
  for (int tried = 1; tried < most_thinnings && mesh.size() > size; ++tried) {
    thinning.negligible *= stricter;
    mesh = remeshed(fine, thinning);
  }
  return {std::move(region), std::move(mesh)};
}

}  // namespace slipline::bounds::solid
