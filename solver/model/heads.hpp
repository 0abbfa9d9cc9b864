#pragma once

// The pore pressures of a steady flow. They are linear in each cell of the flow's own mesh, which
// fills the soil within a box. Beside the box the water is still, and below it the pressure grows
// as in still water.

#include <array>
#include <vector>

#include <slipline/mesh/segment.hpp>
#include <slipline/model/seepage.hpp>

namespace slipline {

class Heads {
 public:
  struct Cell {
    std::array<Point, 3> corners;     ///< Anticlockwise.
    std::array<double, 3> pressures;  ///< kPa
  };
  /// A convex part of the ground, with its pore pressure.
  struct Patch {
    Polygon outline;
    Linear pressure;
  };

  Heads(std::vector<Cell> cells, Polyline given_free_surface);

  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] const Box& box() const { return box_; }
  /// Together they cover the soil within an area.
  [[nodiscard]] std::vector<Patch> patches_in(const Box& area) const;
  /// Zero outside the soil.
  [[nodiscard]] double pressure_at(Point point) const;

  /// The soil beneath it has its saturated weight. Its ends are the levels of the still water.
  Polyline free_surface;
  Seepage summary;
  std::vector<Polyline> flow_lines;  ///< Equal flows pass between them. They are for pictures.

 private:
  /// Cells that follow each other, and lie close together.
  struct Cluster {
    Box box;
    std::size_t first = 0;
    std::size_t end = 0;
  };

  void gather(std::size_t first, std::size_t end);
  void add_beyond(const Box& area, std::vector<Patch>& patches) const;

  std::vector<Cell> cells_;
  std::vector<Cluster> clusters_;
  Box box_;
};

/// In m, over the wet cells of the first. Those are smallest where the head changes most.
struct HeadDifference {
  double typical = 0;  ///< The root of the mean square.
  double greatest = 0;
};
HeadDifference head_difference(const Heads& first, const Heads& second);

}  // namespace slipline
