#include <algorithm>

#include <slipline/model/angle.hpp>
#include <slipline/seepage/readings.hpp>
#include <slipline/seepage/steady_flow.hpp>
#include <slipline/triangulation/flips.hpp>
#include <slipline/triangulation/refine.hpp>

namespace slipline::bounds {
namespace {

// The triangles of each mesh after the first. The last gives the flow past a sheet pile to 0.2%.
constexpr std::array mesh_sizes{600, 1300, 2800, 6000};
// Ground without end is cut off so many times the drawing's size away. The heads within the drawing
// are then good to about the square of its inverse.
constexpr double far_away = 20;
// A water table that ends in a step is held so many sizes away. One held further away would be
// drawn down further, which is on the unsafe side.
constexpr double held_away = 2;
// Bedrock that is so many times deeper still plays no part.
constexpr double deepest_rock = 50;
// Of the mean error, which keeps a triangle in still water from growing without limit.
constexpr double least_error = 1e-4;
constexpr std::size_t most_fans = 12;

/// Nothing else affects the flow.
Problem for_flow(Problem problem) {
  problem.crack.reset();
  problem.sheets.clear();
  problem.nails.clear();
  problem.props.clear();
  problem.line_loads.clear();
  problem.ground.heads.reset();
  return problem;
}

/// Where a drawn water table ends within the ground, that end gives the head on its upright. One
/// that ends in a step, or on the ground, says nothing of where it is held.
std::optional<double> held_end(const Problem& problem, const Section& section, bool is_right) {
  const Polyline& table = problem.ground.water_table;
  if (table.size() < 2) return std::nullopt;
  const Point end = is_right ? table.back() : table.front();
  const Point next = is_right ? table[table.size() - 2] : table[1];
  const double step = drawing_tolerance * section.length;
  const Point outside = end + Point{is_right ? 4 * step : -4 * step, 4 * step};
  const bool is_buried = section.zones[section.zone_at(outside)].kind == Zone::Kind::soil;
  if (!is_buried || std::abs(end.x - next.x) <= support_reach * section.length) return std::nullopt;
  // It must share its x with any line that was drawn to the same place.
  const std::vector<double> stations = section.stations();
  const double nearest =
      std::ranges::min(stations, {}, [&](double x) { return std::abs(x - end.x); });
  return std::abs(nearest - end.x) <= 2 * step ? nearest : end.x;
}

Box region_of(const Problem& problem, const Section& section, Seepage& summary) {
  const Slabs slabs(section);
  const Trapezoid& last = slabs.stacks.front().back();
  const double size =
      std::max({section.length, section.extent.height(), section.extent.width() / 4});
  const double lowest = std::min(section.extent.low.y, last.corner.y);
  const bool has_rock = section.zones[last.zone].kind == Zone::Kind::rock;
  const double rock =
      has_rock
          ? std::min(lowest, std::ranges::min(section.zones[last.zone - 1].bottom, {}, &Point::y).y)
          : -HUGE_VAL;
  const bool on_rock = rock > section.extent.low.y - deepest_rock * far_away * size;
  const double depth = on_rock ? section.extent.high.y - rock : 0;
  const double reach = std::max(far_away * size, far_away / 4 * depth);
  Box region;
  region.add({section.extent.low.x, section.extent.high.y});
  region.low.y = on_rock ? rock : std::max(lowest, section.extent.low.y - reach) - reach;
  if (!on_rock) summary.floor = region.low.y;
  for (const bool is_right : {false, true}) {
    const double level = (is_right ? section.water_table.back() : section.water_table.front()).y;
    const double edge = (is_right ? section.extent.high : section.extent.low).x;
    const double way = is_right ? 1 : -1;
    const bool is_open = slabs.at({edge + way * size, level + section.tolerance}).is_open;
    const std::optional<double> held = held_end(problem, section, is_right);
    const double x = held.value_or(edge + way * (is_open ? reach : held_away * size));
    (is_right ? region.high : region.low).x = x;
    if (held || !is_open) summary.held_heads.push_back({x, level});
  }
  return region;
}

/// A line that only the given water table makes. A level one is kept, so that still water is exact.
bool is_guess(const Section& section, const Segment& line) {
  const auto zone = [&](double side) {
    return section.zone_at(section.beyond(line.at(0.5), side * line.normal(), 2));
  };
  return line.from.y != line.to.y && zone(1) == zone(-1) && !lies_on_a_wall(section, line);
}

std::vector<Segment> drain_lines(const Section& section) {
  std::vector<Segment> lines;
  for (const Drain& drain : section.drains)
    std::ranges::copy(segments_of(drain.line), std::back_inserter(lines));
  return lines;
}

/// Round some of the corners within the drawing. The next meshes find the rest.
Triangulation first_mesh(const Domain& domain) {
  Sketch sketch = domain.sketch();
  const Box& extent = domain.section().extent;
  Polyline corners;
  for (const Segment& line : sketch.lines) {
    if (extent.meets({line.from, line.from}) && std::ranges::count(corners, line.from) == 0)
      corners.push_back(line.from);
  }
  if (corners.empty())
    corners.push_back(std::ranges::min(sketch.lines, {}, [&](const Segment& line) {
                        return norm(line.from - extent.low);
                      }).from);
  for (std::size_t i = 0; i < corners.size(); i += 1 + corners.size() / most_fans)
    sketch.fans.push_back({corners[i], domain.length() / 2, domain.length(), radians(45)});
  return fan_mesh(sketch);
}

/// The lengths in which soil of this permeability is the same in all directions.
Metric isotropic_shape(Point permeability) { return {permeability.y / permeability.x, 1}; }

// A triangle's error follows the bends of the pressure across its sides, and so is greatest at
// corners and along the free surface.
Triangulation refined(const Network& flow, const Triangulation& mesh, int size) {
  std::vector<double> errors(mesh.triangles.size());
  double total = 0;
  for (const Edge& edge : flow.edges) {
    if (edge.on_boundary()) continue;
    const Point side = flow.mesh.points[edge.to] - flow.mesh.points[edge.from];
    const Point n = unit(perpendicular(side));
    const auto outflow = [&](int t) { return dot(flow.velocity_in(t), n); };
    const auto across = [&](int t) { return dot(flow.permeabilities[t], {n.x * n.x, n.y * n.y}); };
    if (flow.pressure_head_in(edge.left).gradient == Point{} &&
        flow.pressure_head_in(edge.right).gradient == Point{})
      continue;
    const double bend = (outflow(edge.left) - outflow(edge.right)) /
                        std::max(across(edge.left), across(edge.right));
    for (const int t : {edge.left, edge.right}) errors[t] += bend * bend * mesh.area(t);
    total += bend * bend * (mesh.area(edge.left) + mesh.area(edge.right));
  }
  const Section& section = flow.domain.section();
  const double least =
      std::max(least_error * total, section.tolerance * section.tolerance) / mesh.size();
  Refinement refinement{{}, size, flow.domain.lines_followed(mesh)};
  for (int t = 0; t < mesh.size(); ++t) {
    const Metric shape = isotropic_shape(flow.permeabilities[t]);
    refinement.errors.push_back((errors[t] + least) / shape.squared_sides(mesh.corners(t)) * shape);
  }
  for (const Drain& drain : section.drains)
    refinement.hubs.insert(refinement.hubs.end(), drain.line.begin(), drain.line.end());
  return refine(mesh, refinement);
}

Heads heads_of(const Network& flow) {
  std::vector<Heads::Cell> cells;
  for (int t = 0; t < flow.mesh.size(); ++t) {
    Heads::Cell& cell = cells.emplace_back(Heads::Cell{flow.mesh.corners(t)});
    for (int k = 0; k < 3; ++k)
      cell.pressures[k] = water_unit_weight * flow.pressure_head(flow.mesh.triangles[t][k]);
  }
  return {std::move(cells), flow.domain.section().water_table};
}

// The errors fall about as the number of triangles grows, so the last two meshes differ by about
// the last one's error, and the one before them by three times that.
void estimate_errors(const std::vector<Heads>& series, Seepage& summary) {
  const Heads& last = series.back();
  for (std::size_t back = 1; back <= 2; ++back) {
    const Heads& earlier = series[series.size() - 1 - back];
    const auto change = [&](double now, double before) {
      return now > 0 ? std::abs(before / now - 1) / static_cast<double>(2 * back - 1) : 0;
    };
    summary.flow_error = std::max(summary.flow_error, change(summary.flow, earlier.summary.flow));
    summary.gradient_error = std::max(
        {summary.gradient_error, change(summary.exit_gradient, earlier.summary.exit_gradient),
         change(summary.boiling_factor.value_or(0),
                earlier.summary.boiling_factor.value_or(summary.boiling_factor.value_or(0)))});
  }
  summary.head_error = head_difference(last, series[series.size() - 2]).typical;
}

}  // namespace

std::shared_ptr<const Heads> steady_flow(const Problem& problem) {
  const Problem plain = for_flow(problem);
  const Section section(plain);
  Seepage boundaries;
  const Domain domain =
      Domain(plain, Factor::strength, region_of(plain, section, boundaries))
          .without_lines([&](const Segment& line) { return is_guess(section, line); })
          .with_lines(drain_lines(section));
  Triangulation mesh = first_mesh(domain);
  std::vector<Heads> series;
  for (std::size_t step = 0;; ++step) {
    mesh = with_delaunay_edges(mesh, domain.lines_followed(mesh), [&](Point place) {
      return isotropic_shape(
          domain.section().zones[domain.slabs().at(place).zone].soil.permeability.value_or(
              Point{1, 1}));
    });
    const Network flow(domain, mesh, [&](Point point) {
      return series.empty() ? domain.slabs().at(point).water(point)
                            : series.back().pressure_at(point);
    });
    Heads& heads = series.emplace_back(heads_of(flow));
    heads.summary = boundaries;
    read_flow(flow, heads);
    if (step < mesh_sizes.size()) {
      mesh = refined(flow, mesh, std::max(mesh_sizes[step], mesh.size() * 3 / 2));
      continue;
    }
    read_free_surface(domain, heads);
    heads.flow_lines = flow_lines(flow, heads.summary);
    estimate_errors(series, heads.summary);
    return std::make_shared<const Heads>(std::move(heads));
  }
}

}  // namespace slipline::bounds
