#include <algorithm>

#include <fmt/core.h>

#include <slipline/model/actions.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/fields.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/section.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/settlement/site.hpp>
#include <slipline/triangulation/bisect.hpp>
#include <slipline/triangulation/fan_mesh.hpp>

namespace slipline::settlement {
namespace {

// In widths below the base. A circle's ground then stands for a half-space to 0.2%. A strip on a
// half-space would settle without limit.
constexpr double circle_depth = 256;
constexpr double strip_depth = 10;
constexpr double fan_reach = 4;

std::string this_solver(const char* does) {
  return worded("settle ", "this estimate ") + std::string(does);
}

void require_modelled(const Problem& problem) {
  validate(problem);
  if (const std::string key = first_section_key(problem); !key.empty())
    throw InputError(key + ": " +
                     this_solver("cannot model it; it takes a footing on level layers"));
  if (problem.ground.slope)
    throw InputError("slope angle", problem.ground.slope->angle, this_solver("needs level ground"));
  const Footing& footing = *problem.footing;
  if (footing.shape != Shape::strip && footing.shape != Shape::circle) {
    throw InputError(
        "shape", name(footing.shape),
        this_solver("takes a strip or a circle; a circle of the same area is the usual "
                    "stand-in for a square"));
  }
  for (const auto& [key, value] : {std::pair("inclination", problem.load.inclination),
                                   {"inclination_length", problem.load.inclination_length},
                                   {"eccentricity", problem.load.eccentricity},
                                   {"eccentricity_length", problem.load.eccentricity_length}}) {
    if (value != 0) throw InputError(key, value, this_solver("takes a central, vertical load"));
  }
  if (const Forces sum = whole_forces(problem); sum != Forces{.load = sum.load}) {
    throw InputError(this_solver(
        "takes a central, vertical load, but the actions have a horizontal force or a moment"));
  }
  for (const auto& [key, value] :
       {std::pair("base", footing.roughness), {"walls", footing.wall_roughness}}) {
    if (value != 0 && value != 1)
      throw InputError(key, value, this_solver("takes rough or smooth; run both to see the range"));
  }
}

}  // namespace

Site::Site(Problem given) : problem(std::move(given)), tops_{0} {
  require_modelled(problem);
  for (Layer& layer : problem.ground.layers) {
    layer.soil = as_solved(layer.soil, !is_axisymmetric());
    curves_.push_back(curve_of(layer.soil));
    if (layer.thickness) tops_.push_back(tops_.back() - *layer.thickness);
  }
  const double width = footing().width;
  has_bedrock = problem.ground.layers.back().rigid;
  bottom =
      has_bedrock
          ? tops_.back()
          : std::min(-footing().depth - (is_axisymmetric() ? circle_depth : strip_depth) * width,
                     tops_.back() - width);
  if (has_bedrock) tops_.pop_back();
  if (!(bottom < -footing().depth - 1e-3 * width))
    throw InputError("depth", footing().depth,
                     "the base must have soil between it and the bedrock");
  side_ = width / 2 + width * std::exp2(std::ceil(std::log2(std::max(64.0, -2 * bottom / width))));
  require_soils();
}

void Site::require_soils() const {
  for (std::size_t layer = 0; layer < tops_.size(); ++layer) {
    const Soil& own = soil(layer);
    const std::string prefix =
        problem.ground.layers.size() > 1 ? fmt::format("layer {} ", layer + 1) : "";
    const std::string table = path_of(Part::soil, layer);
    if (!own.young)
      throw InputError::of(prefix + "young is missing",
                           this_solver("needs Young's modulus of every soil, in kPa"))
          .at(table + "/young");
    if (softens(own) && !own.softening_slip)
      throw InputError::of(prefix + "softening_slip is missing",
                           "a residual strength needs the slip over which it is reached")
          .at(table + "/softening_slip");
    if (own.softening_slip && !own.phi_residual && !own.c_residual)
      throw InputError(prefix + "softening_slip", *own.softening_slip,
                       worded("needs phi_residual or c_residual", "needs a residual φ or c"))
          .at(table + "/softening_slip");
    const double foot = layer + 1 < tops_.size() ? tops_[layer + 1] : bottom;
    const double water = std::clamp(-problem.ground.water_depth.value_or(0), foot, tops_[layer]);
    for (const double y : {foot, water, tops_[layer]}) {
      const Circle circle = largest_circle(stress_at(layer, y));
      const double most = strength_at(layer, y, 0).radius_at(circle.centre);
      if (y == foot && most == 0)
        throw InputError(prefix + "has no strength; give it c, or phi with gamma or a surcharge");
      if (own.k0 && circle.radius > most * (1 + 1e-9))
        throw InputError(prefix + "k0", *own.k0,
                         fmt::format("the soil would fail at rest, {:g} m down", 0 - y))
            .at(table + "/k0");
    }
  }
}

std::size_t Site::layer_at(double y) const {
  return std::count_if(tops_.begin() + 1, tops_.end(), [&](double top) { return top >= y; });
}

Tensor Site::stress_at(std::size_t layer, double y) const {
  const double water = -problem.ground.water_depth.value_or(HUGE_VAL);
  double vertical = problem.ground.surcharge;
  for (std::size_t above = 0; above <= layer; ++above) {
    const double foot = above < layer ? tops_[above + 1] : y;
    const double wet = std::max(0.0, std::min(water, tops_[above]) - foot);
    vertical +=
        soil(above).gamma * (tops_[above] - foot - wet) + soil(above).buoyant_weight() * wet;
  }
  const double horizontal =
      soil(layer).k0.value_or(1 - strength_at(layer, y, 0).sin_phi_at(vertical)) * vertical;
  return {horizontal, vertical, horizontal, 0};
}

Strength Site::strength_at(std::size_t layer, double y, double slip) const {
  if (const auto& curve = curves_[layer]) return Strength(*curve);
  return {soil(layer), tops_[layer] - y, slip};
}

double Site::pressure_at_rest() const { return stress_at(layer_at(edge().y), edge().y)[1]; }

std::array<Restraint, 2> Site::restraints(Point point) const {
  using enum Restraint;
  const double near = 1e-9 * footing().width;
  const double past_edge = point.x - footing().width / 2;
  const double above_base = point.y + footing().depth;
  if (point.y < bottom + near) return {fixed, fixed};
  const bool on_side = point.x < near || point.x > side_ - near;
  if (past_edge > near || above_base < -near) return {on_side ? fixed : free, free};
  if (above_base > near) return {fixed, footing().wall_roughness > 0 ? with_footing : free};
  const bool at_wall = footing().depth > 0 && past_edge > -near;
  return {on_side || at_wall || footing().roughness > 0 ? fixed : free, with_footing};
}

Triangulation Site::coarse_mesh() const {
  const double width = footing().width;
  const Point edge = this->edge();
  std::vector<double> levels = tops_;
  levels.push_back(-problem.ground.water_depth.value_or(0));
  std::erase_if(levels, [&](double y) {
    return y < bottom + 1e-6 * width || std::abs(y - edge.y) < 1e-6 * width;
  });
  levels.insert(levels.end(), {edge.y, bottom});
  std::sort(levels.begin(), levels.end());
  levels.erase(std::unique(levels.begin(), levels.end(),
                           [&](double a, double b) { return b - a < 1e-6 * width; }),
               levels.end());

  Sketch sketch{.holds =
                    [&](Point p) {
                      return p.x > 0 && p.x < side_ && p.y > bottom &&
                             p.y < (p.x < edge.x ? edge.y : levels.back());
                    },
                .fans = {{edge, width / 64, fan_reach * width, radians(15)}}};
  const auto add = [&](Point from, Point to) { sketch.lines.push_back({from, to}); };
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const double y = levels[i];
    if (y == edge.y) add({0, y}, edge);
    add({y >= edge.y ? edge.x : 0, y}, {side_, y});
    if (i == 0) continue;
    for (const double x : {y > edge.y ? edge.x : 0, side_}) add({x, levels[i - 1]}, {x, y});
  }
  Triangulation mesh = fan_mesh(sketch);
  // Shear bands run all round the footing, so there the fan's long triangles are shortened.
  for (bool divided = true; divided;) {
    const std::vector<Edge> edges = edges_of(mesh);
    std::vector<bool> marked;
    for (const Edge& side : edges) {
      const Segment line{mesh.points[side.from], mesh.points[side.to]};
      const double far = norm(line.at(0.5) - edge) / width;
      marked.push_back(norm(line.to - line.from) >
                       width * std::max(0.3, far * std::clamp(0.35 * far / fan_reach, 0.35, 1.5)));
    }
    divided = std::find(marked.begin(), marked.end(), true) != marked.end();
    mesh = bisect(mesh, edges, marked);
  }
  return mesh;
}

}  // namespace slipline::settlement
