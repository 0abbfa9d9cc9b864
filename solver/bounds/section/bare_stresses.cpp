#include <cmath>

#include <slipline/section/bare_stresses.hpp>
#include <slipline/section/stress_point.hpp>

namespace slipline::bounds {
namespace {

bool is_parallel(Point a, Point b) { return std::abs(cross(a, b)) <= same_direction; }

class Spread {
 public:
  Spread(const MeshedDomain& meshed, const Basis& basis)
      : meshed_(meshed), basis_(basis), stresses_(meshed.mesh.size() * basis.size()) {}

  std::vector<BareStress> run() {
    bare_corners();
    for (bool changed = true; changed;) {
      changed = false;
      for (int e = 0; e < std::ssize(meshed_.edges); ++e) {
        for (int i = 0; i <= basis_.degree(); ++i) changed |= cross_edge(e, i);
      }
    }
    return std::move(stresses_);
  }

 private:
  BareStress& stress(int triangle, int control) {
    return stresses_[triangle * basis_.size() + control];
  }
  [[nodiscard]] const Criterion& soil(int triangle) const {
    return meshed_.soil(triangle, Bound::lower);
  }
  [[nodiscard]] Point direction_of(int edge) const {
    return perpendicular(meshed_.normal(meshed_.edges[edge]));
  }
  [[nodiscard]] bool is_unloaded(int edge, double share) const {
    if (meshed_.has_on(edge, Support::Kind::wall)) return false;
    const auto [fixed, unit] = meshed_.traction_step(edge, share, Bound::lower);
    return fixed == Point{} && unit == Point{};
  }

  /// Whether air lies beyond a boundary, or the underside of a body that is as free to move.
  [[nodiscard]] bool is_free(int edge) const {
    const Beyond& beyond = meshed_.beyond[edge];
    return beyond.kind == Boundary::surface ||
           (beyond.body >= 0 && meshed_.normal(meshed_.edges[edge]).y > same_direction &&
            meshed_.domain.floats(beyond.body));
  }

  /// Takes the traction off a plane. True if that is news.
  bool bare(int triangle, int control, Point plane) {
    BareStress& own = stress(triangle, control);
    if (own.is_zero || meshed_.weight(triangle, basis_, control) == 0) return false;
    const double y = meshed_.place(triangle, basis_, control).y;
    if (soil(triangle).compression(y, 0) == 0 || (own.along && !is_parallel(*own.along, plane)))
      return own.is_zero = true;
    if (own.along || soil(triangle).takes_tension(y)) return false;
    own.along = plane;
    return true;
  }

  bool cross_edge(int e, int i) {
    const Edge& edge = meshed_.edges[e];
    const int left = basis_.left(edge, i);
    const double share = 1.0 * i / basis_.degree();
    if (edge.on_boundary())
      return is_free(e) && is_unloaded(e, share) && bare(edge.left, left, direction_of(e));
    const auto frees = [&](const BareStress& own) {
      return (own.is_zero || (own.along && is_parallel(*own.along, direction_of(e)))) &&
             is_unloaded(e, share);
    };
    const int right = basis_.right(edge, i);
    const bool leftward =
        frees(stress(edge.right, right)) && bare(edge.left, left, direction_of(e));
    return (frees(stress(edge.left, left)) && bare(edge.right, right, direction_of(e))) || leftward;
  }

  // Where a bare surface is straight or convex, no force crosses a line that cuts the corner off.
  // Without tension, no triangle there can then press on that line.
  void bare_corners() {
    const Triangulation& mesh = meshed_.mesh;
    std::vector<std::array<int, 2>> sides(mesh.points.size(), {-1, -1});
    for (int e = 0; e < std::ssize(meshed_.edges); ++e) {
      const Boundary kind = meshed_.beyond[e].kind;
      if (kind == Boundary::far_side || kind == Boundary::axis ||
          (kind == Boundary::surface && is_unloaded(e, 1)))
        sides[meshed_.edges[e].to][0] = e;
      if (kind == Boundary::far_side || kind == Boundary::axis ||
          (kind == Boundary::surface && is_unloaded(e, 0)))
        sides[meshed_.edges[e].from][1] = e;
    }
    for (int e = 0; e < std::ssize(meshed_.edges); ++e) {
      if (meshed_.has_on(e, Support::Kind::wall))
        sides[meshed_.edges[e].from][0] = sides[meshed_.edges[e].to][0] = -1;
    }
    for (int t = 0; t < mesh.size(); ++t) {
      for (const int point : mesh.triangles[t]) {
        if (soil(t).extension(mesh.points[point].y, 0) > 0) sides[point][0] = -1;
      }
    }
    for (int t = 0; t < mesh.size(); ++t) {
      for (int k = 0; k < 3; ++k) {
        const auto [in, out] = sides[mesh.triangles[t][k]];
        if (in < 0 || out < 0 || !soil(t).cracks() ||
            cross(direction_of(in), direction_of(out)) < -same_direction)
          continue;
        for (const int side : {in, out}) {
          if (meshed_.beyond[side].kind == Boundary::surface) bare(t, k, direction_of(side));
        }
      }
    }
  }

  const MeshedDomain& meshed_;
  const Basis& basis_;
  std::vector<BareStress> stresses_;
};

}  // namespace

std::vector<BareStress> bare_stresses(const MeshedDomain& meshed, const Basis& basis) {
  return Spread(meshed, basis).run();
}

}  // namespace slipline::bounds
