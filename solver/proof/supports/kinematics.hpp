#pragma once

// What the supports dissipate in a mechanism, and the work of the loads on them. The slip of the
// soil on their faces is counted with the soil.

#include <functional>

#include <slipline/proof/supports/pieces.hpp>
#include <slipline/proof/supports/report.hpp>

namespace slipline::proof {

struct SupportWork {
  /// A speed that the supports cannot have.
  void add_error(Point place, double size);
  /// The work of the loads.
  [[nodiscard]] double of(const Actions& loading) const;

  double dissipation = 0;
  std::vector<std::function<double(const Actions&)>> works;
  double error = 0;  ///< The worst, and the sum.
  Point worst;
  double all_errors = 0;
  double speed = 0;  ///< The greatest.
  std::vector<SupportYield> yields;
};

/// One support, with its velocity.
struct MovingSupport {
  const Support& support;
  const Layout& layout;
  int degree = 0;
  std::vector<Piece> pieces;
  std::vector<Hull> velocities;            ///< By piece.
  std::vector<double> axial;               ///< Its own along it, coefficient by coefficient.
  std::vector<std::vector<double>> slips;  ///< Likewise, by piece: along its two faces.

  /// Of a point of a wall, or of the nearer end of a sheet or a nail.
  [[nodiscard]] Point velocity_at(Point place) const;
};

// Each kind is a file. These add to the work and to the support's yield.
void add_sheet(const MovingSupport& sheet, SupportWork& work, SupportYield& yield);
void add_nail(const MovingSupport& nail, SupportWork& work, SupportYield& yield);
void add_wall(const MovingSupport& wall, SupportWork& work, SupportYield& yield);
/// `advance` is the speed along its force of the party that it acts on, past the other.
void add_link(const Link& link, double advance, SupportWork& work);
/// Of a sheet's or a nail's stretching.
void add_stretch(const MovingSupport& tie, SupportWork& work, SupportYield& yield);

class SupportKinematics {
 public:
  SupportKinematics(const Layout& layout, const VelocityField& field, int degree,
                    Findings& findings);

  /// Of the support on a side, from the side's start.
  [[nodiscard]] Hull velocity_at(int triangle, int side) const;
  void note_slip(int triangle, int side, const Hull& jump);
  [[nodiscard]] SupportWork work(const std::function<Point(int, Point)>& of_body) const;

 private:
  const Layout& layout_;
  std::vector<MovingSupport> supports_;
};

}  // namespace slipline::proof
