#include <algorithm>

#include <slipline/classical/blocks.hpp>
#include <slipline/classical/derive.hpp>
#include <slipline/mesh/rotation.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::classical {
namespace {

// Triangles between the edge and each stretch of the slip surface. In the hodograph each one's
// velocity leans by φ from its base, and so does its jump from the one before along their shared
// ray.
void add_sliding_blocks(std::vector<Block>& blocks, Point edge, const Polyline& surface,
                        double phi) {
  for (std::size_t i = 1; i < surface.size(); ++i) {
    const Point before = blocks.back().motion.velocity;
    const Point along_base = rotated(surface[i] - surface[i - 1], phi);
    const Point along_ray = rotated(edge - surface[i - 1], -phi);
    blocks.push_back(
        {{edge, surface[i - 1], surface[i]}, {intersection({}, along_base, before, along_ray)}});
  }
}

}  // namespace

Polyline slip_surface(const Spiral& spiral) {
  Polyline surface{spiral.tip};
  for (std::size_t i = 1; i < spiral.rays.size(); ++i)
    surface.push_back(spiral.end(spiral.rays[i]));
  surface.push_back(spiral.outcrop);
  return surface;
}

void add_mirror_images(std::vector<Block>& blocks, std::size_t first) {
  for (std::size_t i = first, end = blocks.size(); i < end; ++i) {
    Block image{mirrored(blocks[i].outline), {mirrored(blocks[i].motion.velocity)}};
    std::reverse(image.outline.begin(), image.outline.end());
    blocks.push_back(std::move(image));
  }
}

Mechanism three_blocks(const Setting& setting) {
  const double width = setting.width;
  const Point edge{width / 2, 0};
  const Point tip{0, -width * std::sin(pi / 3)};
  const Point down_slope = tip - mirrored(edge);
  const Motion first{down_slope / -down_slope.y};
  Mechanism mechanism{first, {{{edge, mirrored(edge), tip}, first}}};
  add_sliding_blocks(mechanism.blocks, edge, {tip, tip + Point{width, 0}, edge + Point{width, 0}},
                     0);
  return mechanism;
}

Mechanism block_fan(const Setting& setting, int blocks) {
  require_within("steps", blocks, 1, most_steps);
  const Spiral spiral = integrate_spiral(setting, setting.width, 1, blocks);
  Mechanism mechanism;
  mechanism.blocks.push_back({{spiral.edge, mirrored(spiral.edge), spiral.tip}, mechanism.footing});
  add_sliding_blocks(mechanism.blocks, spiral.edge, slip_surface(spiral), radians(setting.phi));
  add_mirror_images(mechanism.blocks, 1);
  return mechanism;
}

}  // namespace slipline::classical
