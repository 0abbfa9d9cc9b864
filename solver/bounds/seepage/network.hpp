#pragma once

// Steady flow on one mesh, with a free surface, after Alt (1980). The unknown at a point is its
// pressure head ψ where the soil is wet, and its saturation χ ≤ 1 where ψ = 0:
//
//   div K (∇ψ + χ ∇y) = 0.
//
// ψ is linear in each triangle, and the flow by gravity along an edge takes χ from its upper end.
// The equations are linear once it is known which points are wet, so that is found by trial.

#include <functional>
#include <optional>
#include <vector>

#include <slipline/domain/domain.hpp>

namespace slipline::bounds {

bool lies_on_a_wall(const Section& section, const Segment& line);

/// With a point of its own for each side of a wall, which no water crosses.
Triangulation parted_at_walls(const Triangulation& mesh, const Section& section);

class Network {
 public:
  /// `guess` gives a pressure head, of which only the sign counts. Throws NotReached if the free
  /// surface does not settle.
  Network(const Domain& given_domain, const Triangulation& whole,
          const std::function<double(Point)>& guess);

  /// ψ, m.
  [[nodiscard]] double pressure_head(int point) const {
    return given_[point].value_or(is_open_[point] ? 0 : std::max(unknowns_[point], 0.0));
  }
  [[nodiscard]] double head(int point) const { return pressure_head(point) + mesh.points[point].y; }
  /// Whether its soil is saturated.
  [[nodiscard]] bool is_wet(int point) const { return given_[point] || unknowns_[point] >= 0; }
  [[nodiscard]] Linear pressure_head_in(int triangle) const;
  /// Darcy's velocity, where the soil is saturated.
  [[nodiscard]] Point velocity_in(int triangle) const;
  /// Whether water may cross that edge of the boundary.
  [[nodiscard]] bool is_pervious(int edge) const;
  /// Into the ground and out of it, m²/s.
  [[nodiscard]] std::pair<double, double> flows() const;

  const Domain& domain;
  Triangulation mesh;
  std::vector<Edge> edges;
  std::vector<Beyond> beyond;         ///< By edge. Nothing is beyond a wall.
  std::vector<Point> permeabilities;  ///< By triangle.

 private:
  /// The flow from one end of an edge to the other is conductance × the fall of the head.
  struct Pipe {
    int from = 0;  ///< The upper end.
    int to = 0;
    double conductance = 0;
    double fall = 0;  ///< Of y.
  };

  void read_boundary();
  void lay_pipes();
  void solve(const std::vector<bool>& wet);
  bool close_backward_pipes(const std::vector<std::size_t>& points);
  void settle(std::vector<bool> wet);
  [[nodiscard]] double flow_in(const Pipe& pipe) const;

  std::vector<std::optional<double>> given_;  ///< ψ under open water.
  std::vector<bool> is_open_;                 ///< Water may leave there, at no pressure.
  std::vector<Pipe> pipes_;
  std::vector<double> sizes_;  ///< The sum of the conductances at each point.
  /// χ − 1 if negative; else ψ, or at an open point its outflow over its size.
  std::vector<double> unknowns_;
};

}  // namespace slipline::bounds
