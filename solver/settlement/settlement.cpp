#include <algorithm>
#include <atomic>
#include <future>

#include <fmt/core.h>

#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/model/threads.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/settlement/refinement.hpp>
#include <slipline/settlement/stepping.hpp>
#include <slipline/triangulation/bisect.hpp>

namespace slipline::settlement {
namespace {

// About the least that the coarse mesh resolves. See SlipGauge.
constexpr double band_spread = 0.1;

Triangulation halved(const Triangulation& mesh) {
  const std::vector<Edge> edges = edges_of(mesh);
  return bisect(mesh, edges, std::vector<bool>(edges.size(), true));
}

// Each element as nine triangles, with the state at the stress point nearest to each.
Film blank_film(const Elements& elements) {
  Film film{elements.nodes};
  for (std::size_t index = 0; index < elements.all.size(); ++index) {
    const auto& nodes = elements.all[index].nodes;
    const int first = static_cast<int>(index) * element_points;
    for (int corner = 0; corner < 3; ++corner) {
      const int after = nodes.at(3 + 2 * corner);
      const int before = nodes.at(4 + 2 * ((corner + 2) % 3));
      film.cells.push_back({{nodes.at(corner), after, before}, first + corner});
      film.cells.push_back({{after, nodes.back(), before}, first + corner});
      film.cells.push_back(
          {{after, nodes.at(4 + 2 * corner), nodes.back()}, first + 3 + (corner + 2) % 3});
    }
  }
  return film;
}

std::vector<Text> assumptions(const Site& site, const Curve& curve) {
  const double width = site.footing().width;
  std::vector<Text> notes{
      "Each soil is linear until it yields, and its Young's modulus must suit the strain and "
      "stress under this footing. There is no consolidation or creep."};
  if (!site.has_bedrock && !site.is_axisymmetric()) {
    notes.push_back(
        phrase("The ground is held {:g} below the surface. A strip settles more on deeper "
               "ground, without "
               "limit; end the layers with {} to set the depth.",
               metres(-site.bottom), worded("rigid = true", "bedrock")));
  }
  if (site.pressure_at_rest() > 0) {
    notes.push_back(
        phrase("Settlement counts from {:.4g}, the pressure at rest at the level of the "
               "base. Heave on "
               "digging, and its return, are left out.",
               kilopascals(site.pressure_at_rest())));
  }
  const auto& layers = site.problem.ground.layers;
  if (std::any_of(layers.begin(), layers.end(),
                  [](const Layer& layer) { return layer.soil.phi > 0 && !layer.soil.dilation; }))
    notes.emplace_back(
        "No dilation is given, so it equals φ. Real soil dilates less, and settles more.");
  if (std::any_of(layers.begin(), layers.end(), [](const Layer& layer) {
        return davis_factor(layer.soil) < 1 && !softens(layer.soil);
      })) {
    notes.emplace_back(
        "With dilation below φ and no softening slip, bands narrow with the mesh and the load "
        "falls with them. The true "
        "peak may be lower than the mesh sensitivity suggests.");
  }
  if (!first_curve_key(site.problem).empty()) {
    notes.emplace_back(
        "A curved envelope is followed at every point, and dilates at the angle of its tangent. "
        "Real "
        "ground dilates less, and settles more.");
  }
  if (softens(site.problem)) {
    notes.emplace_back(
        "Bands are a quarter as wide as their distance from the footing's edge; real ones are "
        "thinner. The residual strength must include any weakening of a band by low dilation.");
  }
  if (curve.peak().settlement > width / 10) {
    notes.push_back(
        phrase("The highest pressure needs more settlement than a tenth of the width, where "
               "small strains are "
               "doubtful. At a tenth, q = {:.3g}.",
               kilopascals(curve.pressure_at(width / 10).value())));
  }
  return notes;
}

}  // namespace

Result settle(const Problem& problem, const Options& options) {
  const Site site(problem);
  if (options.to)
    require_within("to", *options.to, 1e-9 * site.footing().width, 10 * site.footing().width, " m");
  const Triangulation coarse = site.coarse_mesh();
  Result result;
  std::atomic<bool> abandoned = false;
  const Cancelled cancelled = [&] {
    return abandoned || (options.cancelled && options.cancelled());
  };
  const auto on_coarse_mesh = [&](double spread) {
    Loading loading(site, coarse, spread, cancelled);
    return trace(site, loading, options.to);
  };
  std::future<void> companions = std::async(alongside, [&] {
    result.coarse = on_coarse_mesh(band_spread);
    if (softens(problem)) result.narrow = on_coarse_mesh(band_spread / 2);
  });
  try {
    Loading loading(site, halved(coarse), band_spread, cancelled);
    result.elastic_slope = loading.elastic_slope();
    if (options.keep_film) result.film = blank_film(loading.elements());
    result.curve = trace(site, loading, options.to, [&](const CurvePoint& point) {
      if (options.keep_film) result.film.frames.push_back(loading.frame());
      if (options.progress) options.progress(point);
    });
  } catch (...) {
    abandoned = true;
    throw;
  }
  companions.get();
  result.notes = assumptions(site, result.curve);
  return result;
}

double peak_on_mesh(const Problem& problem, int halvings) {
  const Site site(problem);
  Triangulation mesh = site.coarse_mesh();
  for (int done = 0; done < halvings; ++done) mesh = halved(mesh);
  double highest = 0;
  bool has_fallen = false;
  Loading loading(site, mesh, band_spread, [&] { return has_fallen; });
  const Curve curve = trace(site, loading, std::nullopt, [&](const CurvePoint& point) {
    highest = std::max(highest, point.q);
    has_fallen = point.q < std::lerp(site.pressure_at_rest(), highest, clearly_fallen);
  });
  if (!curve.has_peaked()) throw NotReached("the curve ended before its peak");
  return highest;
}

}  // namespace slipline::settlement
