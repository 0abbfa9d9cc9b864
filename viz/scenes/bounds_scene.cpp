#include <algorithm>

#include <slipline/diagnosis/failure.hpp>
#include <slipline/viz/figures/bounds_pieces.hpp>
#include <slipline/viz/figures/overlays.hpp>
#include <slipline/viz/figures/section_parts.hpp>
#include <slipline/viz/scenes/bounds_dataset.hpp>
#include <slipline/viz/scenes/bounds_scene.hpp>
#include <slipline/viz/scenes/dressing.hpp>
#include <slipline/viz/scenes/solid_scene.hpp>

namespace slipline::viz {
namespace {

vtk::Dataset moving_part(const std::vector<Piece>& pieces) {
  vtk::Dataset data;
  vtk::Array& velocities = data.point_arrays["velocity"];
  vtk::Array& dissipation = data.point_arrays["dissipation"];
  for (const Piece& piece : pieces) {
    data.add_cell(vtk::CellType::triangle, {piece[0].place, piece[1].place, piece[2].place});
    for (const Spot& spot : piece) {
      velocities.add(spot.velocity);
      dissipation.add(spot.value);
    }
  }
  return data;
}

/// The lines whose revolution closes the block of ground: its surface and its outer wall.
Block ground_surface(const std::vector<Piece>& pieces, const Box& view, const Look& look) {
  Block block{"surface", "surface.vtp", {}, look};
  block.look.swept = true;
  const auto add = [&](const Spot& from, const Spot& to) {
    block.data.add_cell(vtk::CellType::polyline, {from.place, to.place});
    for (const Spot& spot : {from, to}) {
      block.data.point_arrays["velocity"].add(spot.velocity);
      block.data.point_arrays["dissipation"].add(spot.value);
    }
  };
  for (const Piece& piece : pieces) {
    for (int from = 0, to = 2; from < 3; to = from++) {
      if (piece[from].place.y == 0 && piece[to].place.y == 0) add(piece[from], piece[to]);
    }
  }
  add({{view.high.x, 0}}, {{view.high.x, view.low.y}});
  return block;
}

Point footing_velocity(const BoundsFrame& frame, const bounds::VelocityField& field, double x,
                       Point place) {
  return field.footing_velocity +
         field.footing_spin * perpendicular(place - Point{x, frame.footing.front().y});
}

void add_footing(Scene& scene, const Problem& problem, const BoundsFrame& frame,
                 const bounds::VelocityField& field) {
  const Footing& footing = problem.footing.value();
  Polygon outline = frame.footing;
  Box box;
  box.add(outline);
  for (Point& corner : outline) corner.x = frame.revolved ? std::max(corner.x, 0.0) : corner.x;
  outline.erase(std::unique(outline.begin(), outline.end()), outline.end());
  Block block = shapes_block("footing", "footing.vtp", vtk::CellType::polygon, {outline},
                             {.edges = !frame.revolved, .moves = true, .swept = true});
  for (const Point corner : outline)
    block.data.point_arrays["velocity"].add(footing_velocity(frame, field, footing.x, corner));
  scene.blocks.push_back(std::move(block));
  const Point loaded{footing.x + problem.load.eccentricity, frame.footing.front().y};
  const Point velocity = footing_velocity(frame, field, footing.x, loaded);
  add_footing_load(scene, box, {loaded.x, loaded.y}, problem.load.inclination,
                   {velocity.x, velocity.y});
}

Block bodies_of(const SectionParts& parts, const bounds::VelocityField& field) {
  Block block{"bodies", "bodies.vtp", {}, {.moves = true}};
  for (int zone = 0; zone < std::ssize(parts.areas); ++zone) {
    const int body = parts.section.body_of(zone);
    if (body < 0) continue;

    for (const Polygon& piece : parts.areas[zone]) {
      block.data.add_cell(vtk::CellType::polygon, piece);
      for (const Point corner : piece)
        block.data.point_arrays["velocity"].add(
            bounds::body_velocity(field, parts.section.bodies[body], body, corner));
    }
  }
  return block;
}

void add_mechanism(Scene& scene, const BoundsFrame& frame, const bounds::VelocityField& field) {
  const Shading shading{.array = "dissipation",
                        .legend = "dissipation",
                        .decades = 4,
                        .highest = 10 * frame.high_dissipation};
  scene.blocks.push_back(
      {"upper bound",
       upper_file,
       to_dataset(field.elements),
       {.visible = false, .shading = shading, .edges = true, .has_far_field = true}});
  const std::vector<Piece> pieces = pieces_of(field, frame);
  const Block collapse{
      "collapse", "collapse.pvd", moving_part(pieces), {.shading = shading, .moves = true}};
  scene.blocks.push_back(collapse);
  if (frame.revolved) scene.blocks.push_back(ground_surface(pieces, frame.view, collapse.look));
  add_velocity_arrows(scene, collapse.data);
}

Block block_of(const Strokes& strokes) {
  std::string file = strokes.name + ".vtp";
  std::replace(file.begin(), file.end(), ' ', '_');
  return shapes_block(strokes.name, file, vtk::CellType::polyline, strokes.lines,
                      {.colour = strokes.style.stroke, .line_width = 1.5 * strokes.style.width});
}

/// Each piece is drawn straight, between the velocities of its ends.
void add_moving(Block& block, const Segment& line, const proof::SupportMotion& motion) {
  const std::size_t terms = motion.velocity.size() / (motion.cuts.size() - 1);
  for (std::size_t k = 0; k + 1 < motion.cuts.size(); ++k) {
    block.data.add_cell(vtk::CellType::polyline, {line.at(motion.cuts[k] / line.length()),
                                                  line.at(motion.cuts[k + 1] / line.length())});
    for (const std::size_t term : {k * terms, (k + 1) * terms - 1})
      block.data.point_arrays["velocity"].add(motion.velocity[term]);
  }
}

void add_supports(Scene& scene, const SectionParts& parts, const bounds::VelocityField& field) {
  for (const Strokes& strokes : parts.supports) {
    Block& block = scene.blocks.emplace_back(block_of(strokes));
    if (!strokes.moving || field.supports.empty()) continue;
    block.data = {};
    block.look.moves = true;
    auto motion = field.supports.begin();
    for (const Support& support : parts.section.supports.all) {
      if (!support.line || support.kind == Support::Kind::crack) continue;
      if (support.kind == strokes.moving) add_moving(block, *support.line, *motion);
      ++motion;
    }
  }
}

}  // namespace

Scene bounds_scene(const Problem& problem, const bounds::Result& whole) {
  if (whole.solid_stress || whole.solid_velocity) return solid_scene(problem, whole);
  const bounds::Result& result = whole.deepest();
  const BoundsFrame frame(problem, result);
  Scene scene{.title = title_of(problem, whole),
              .caption = caption_of(problem),
              .view = frame.view,
              .typical_speed = frame.typical_speed,
              .space = frame.revolved ? Space::revolved : Space::plane};
  if (result.stress) {
    scene.blocks.push_back({"lower bound", lower_file, to_dataset(result.stress->elements),
                            stress_field_look(!result.velocity)});
  }
  if (result.velocity) add_mechanism(scene, frame, *result.velocity);
  for (Block& block : scene.blocks) {
    if (&result != &whole && block.look.has_far_field) block.file = "deep_" + block.file;
  }
  const bounds::VelocityField at_rest;
  const bounds::VelocityField& field = result.velocity ? *result.velocity : at_rest;
  const SectionParts parts(problem, scene.view);
  add_section(scene, problem, bodies_of(parts, field));
  if (const auto& heads = parts.section.heads) {
    scene.blocks.push_back({"heads",
                            heads_file,
                            to_dataset(*heads),
                            {.visible = false,
                             .shading = {.array = "head",
                                         .legend = "head (m)",
                                         .ramp = {"#f4f9fc", "#56b4e9", "#08306b"}},
                             .has_far_field = true}});
  }
  add_supports(scene, parts, field);
  for (const Overlay& overlay : overlays_of(parts.section, result, frame.view, Units::si)) {
    for (const Strokes& strokes : overlay.strokes)
      scene.blocks.emplace_back(block_of(strokes)).look.visible = !overlay.is_diagram;
  }
  if (const Polyline mark = frame.skin_mark(whole, parts.section); !mark.empty()) {
    scene.blocks.push_back(shapes_block("skin", "", vtk::CellType::polyline, {mark},
                                        {.colour = svg::colour::red, .line_width = 4}));
  }
  if (problem.footing) add_footing(scene, problem, frame, field);
  return scene;
}

}  // namespace slipline::viz
