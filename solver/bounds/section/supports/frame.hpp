#pragma once

// The statics of the supports, which both programs share.
//
// Each Bernstein term of the load on a support acts as one force, at a station. Between stations
// the tension or the shear is constant, and its values are the Bernstein coefficients of the true
// one. For the lower bound a station is at its term's centroid. For the upper it is at the term's
// node, and the multipliers of the equations are the velocities there.

#include <functional>
#include <span>

#include <slipline/conic/program.hpp>
#include <slipline/element/equation.hpp>
#include <slipline/section/meshed_domain.hpp>

namespace slipline::bounds {

/// Where a force can act on a support or a body.
struct Station {
  /// An equation takes the force's component along a direction.
  struct Share {
    int equation = 0;
    Point direction;
  };

  [[nodiscard]] Point velocity(const std::vector<double>& multipliers) const;

  std::vector<Share> shares;
  std::vector<int> own;  ///< Equations that hold only here, and may repeat the soil's.
};

/// An unknown force, which is scale × the one variable of a block. It is zero if there is no block.
struct Force {
  int block = -1;
  double scale = 0;
};

/// A support's line, in the mesh's edges and in parts of a wall that touch no soil.
struct Chain {
  struct Piece {
    double from = 0;  ///< Along it, m.
    double to = 0;
    int edge = -1;
    bool is_reversed = false;  ///< The edge runs against it.
  };

  std::vector<Piece> pieces;
  std::vector<Station> stations;  ///< For each term of each piece.
  std::vector<Station> bar;       ///< Likewise a nail's own.
  /// Where a link or a load may act, by distance.
  std::vector<std::pair<double, Station>> joints;
};

class Frame {
 public:
  /// Whether the soil can put any force on a term of an edge.
  using Grips = std::function<bool(int edge, int term)>;

  /// It adds the supports' own forces to the program.
  Frame(conic::Program& given_program, const MeshedDomain& given_meshed, Bound given_bound,
        int given_degree, Grips given_grips = nullptr);

  [[nodiscard]] const Station& station_on(int edge, int term) const;
  Equation& of_body(int body, int part) { return equations[3 * body + part]; }
  [[nodiscard]] std::span<const Equation> of_supports() const;
  [[nodiscard]] std::vector<double> link_forces(const std::vector<double>& x) const;
  [[nodiscard]] std::vector<proof::SupportMotion> motions(
      const std::vector<double>& multipliers) const;

  // For the file of each kind of support.
  int add_equation();
  /// Between two limits, either of which may be infinite.
  Force add_force(double least, double most, double usual_size);
  void add(int equation, Force force, double factor);
  void add(const Station& station, Scaled<Point> force);
  [[nodiscard]] Station station_at(Party party, Point place) const;
  /// Whether a link that can pull acts at the start of a sheet or a nail, or at its end.
  [[nodiscard]] bool is_tied(int support, bool at_end) const;

  /// The forces on the bodies, three parts of a Wrench for each, and then those on the supports add
  /// up to zero. The caller adds the soil's.
  std::vector<Equation> equations;
  conic::Program& program;
  const MeshedDomain& meshed;
  const Bound bound;
  const int degree;
  const Grips grips;

 private:
  void trace(int support);

  std::vector<Chain> chains_;                         ///< By support.
  std::vector<std::pair<int, bool>> first_stations_;  ///< By edge, and whether it is reversed.
  std::vector<std::pair<int, double>> links_;         ///< Their places in x, or −1, and scales.
};

// Each kind is a file. These give the chain its stations.
void add_sheet(Frame& frame, int support, Chain& chain);
void add_nail(Frame& frame, int support, Chain& chain);
void add_wall(Frame& frame, int support, Chain& chain);
/// A prop, a head or a joint.
Force add_link(Frame& frame, const Link& link);

/// Joins stations by a tension, which they take along the support's axis, and makes their ends the
/// chain's joints.
void add_tension(Frame& frame, int support, const std::vector<Station>& stations, Chain& chain);

}  // namespace slipline::bounds
