#include <algorithm>

#include <slipline/triangulation/delaunay.hpp>
#include <slipline/viz/figures/contour.hpp>
#include <slipline/viz/figures/section_parts.hpp>
#include <slipline/viz/scenes/dressing.hpp>
#include <slipline/viz/scenes/working_scene.hpp>

namespace slipline::viz {
namespace {

using vtk::CellType;

/// ParaView fills only convex polygons well.
std::vector<Polygon> triangles_in(const std::vector<Polygon>& outlines, const Box& view) {
  std::vector<Segment> sides;
  for (const Polygon& outline : outlines)
    std::ranges::copy(sides_of(outline), std::back_inserter(sides));
  const Triangulation mesh = delaunay(sides, {}, [&](Point place) {
    return std::ranges::count_if(outlines,
                                 [&](const Polygon& one) { return contains(one, place); }) == 1;
  });
  std::vector<Polygon> triangles;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto corners = mesh.corners(t);
    if (Polygon seen = within({corners.begin(), corners.end()}, view); seen.size() > 2)
      triangles.push_back(std::move(seen));
  }
  return triangles;
}

void add_moving(Block& block, CellType type, const Polyline& shape,
                const classical::Motion& motion) {
  block.data.add_cell(type, shape);
  for (const Point point : shape) block.data.point_arrays["velocity"].add(motion.at(point));
}

void add_bodies(Scene& scene, const Problem& problem, const classical::Working& working) {
  const Section section(problem);
  Block bodies{"bodies", "", {}, {.moves = !working.movers.empty()}};
  for (std::size_t i = 0; i < section.bodies.size(); ++i) {
    const slipline::Block& body = section.bodies[i];
    const classical::Motion motion =
        working.movers.empty()
            ? classical::Motion{}
            : working.movers[working.movers.size() - section.bodies.size() + i].motion;
    for (const Polygon& piece :
         triangles_in({body.outline}, Box{scene.view.low, {scene.view.high.x, HUGE_VAL}}))
      add_moving(bodies, CellType::polygon, piece, motion);
    if (!body.is_footing()) continue;
    Box box;
    box.add(body.outline);
    const Point velocity = motion.at(body.at.value());
    add_footing_load(scene, box, {body.at->x, body.at->y}, problem.load.inclination,
                     {velocity.x, velocity.y});
  }
  add_section(scene, problem, std::move(bodies));
}

}  // namespace

Scene working_scene(const Problem& problem, const classical::Working& working,
                    const std::string& name, const std::string& title) {
  Scene scene{.title = title,
              .caption = caption_of(problem),
              .view = working.view,
              .typical_speed = 0,
              .name = name};
  const SectionParts parts(problem, scene.view);
  std::vector<Polygon> soil;
  for (std::size_t zone = 0; zone < parts.areas.size(); ++zone) {
    if (parts.section.zones[zone].kind == Zone::Kind::soil)
      soil.insert(soil.end(), parts.areas[zone].begin(), parts.areas[zone].end());
  }
  scene.blocks.push_back(
      shapes_block("ground", "", CellType::polygon, soil, {.colour = soil_at_rest}));

  const bool moves = !working.movers.empty();
  Block pieces{name, name + ".vtp", {}, {.moves = moves}};
  Block outlines{"outlines", "", {}, {.colour = svg::colour::ink, .moves = moves}};
  pieces.look.shading.array = moves ? "block" : "zone";
  const auto add = [&](const std::string& label, const std::vector<Polygon>& shapes,
                       const classical::Motion& motion) {
    std::vector<Category>& categories = pieces.look.shading.categories;
    for (const Polygon& triangle : triangles_in(shapes, scene.view)) {
      add_moving(pieces, CellType::polygon, triangle, motion);
      pieces.data.cell_arrays[pieces.look.shading.array].add_label(
          static_cast<int>(categories.size()));
    }
    categories.push_back({label, svg::colour::zones.at(categories.size() % 3)});
    for (const Polygon& shape : shapes) {
      Polyline seen = within(shape, scene.view);
      if (seen.empty()) continue;
      seen.push_back(seen.front());
      add_moving(outlines, CellType::polyline, seen, motion);
      for (const Point corner : seen)
        scene.typical_speed = std::max(scene.typical_speed, norm(motion.at(corner)));
    }
    const Point place = classical::middle_of(shapes, scene.view);
    scene.labels.push_back({{place.x, place.y}, label});
  };
  for (const classical::Mover& mover : working.movers) {
    if (!mover.is_body) add(mover.name, mover.outlines, mover.motion);
  }
  for (const classical::StressedZone& zone : working.zones) add(zone.name, zone.outlines, {});
  if (!moves) {
    pieces.data.point_arrays.clear();
    outlines.data.point_arrays.clear();
  }
  if (moves)
    scene.blocks.push_back(
        {"gaps", "", {pieces.data.points, pieces.data.cells}, {.colour = "#ffffff"}});
  scene.blocks.push_back(pieces);
  scene.blocks.push_back(std::move(outlines));
  if (const std::optional<Point> centre = working.centre; centre && !working.lines.empty()) {
    const Polyline radii{working.lines.front().front(), *centre, working.lines.back().back()};
    scene.blocks.push_back(
        shapes_block("radii", "", CellType::polyline, {radii}, {.colour = svg::colour::ink}));
    scene.labels.push_back({{centre->x, centre->y}, "O"});
  }
  if (moves) add_velocity_arrows(scene, pieces.data);
  add_bodies(scene, problem, working);
  return scene;
}

}  // namespace slipline::viz
