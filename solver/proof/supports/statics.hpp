#pragma once

// The forces in the supports follow from what the soil puts on them and from the field's links.
// They are found by integration, and must keep within the strengths and end at zero.

#include <slipline/proof/supports/pieces.hpp>
#include <slipline/proof/supports/report.hpp>

namespace slipline::proof {

/// One support, with all that acts on it.
struct LoadedSupport {
  const Support& support;
  const Layout& layout;
  const Actions& loading;
  StressErrors& errors;
  int degree = 0;
  std::vector<Piece> pieces;
  std::vector<Hull> loads;                       ///< By piece: from the soil, for each metre.
  std::vector<std::pair<double, Point>> forces;  ///< At distances along it.

  /// A force that nothing balances, or that is beyond a limit.
  void misfit(std::string_view condition, double distance, double force) const;
  /// That the soil puts nothing on it along a direction.
  void check_unloaded(std::string_view condition, Point direction) const;
};

// Each kind is a file.
SupportForces check_sheet(const LoadedSupport& sheet);
SupportForces check_nail(const LoadedSupport& nail);
SupportForces check_wall(const LoadedSupport& wall);
void check_crack(const LoadedSupport& crack);
/// The force of a prop, a head or a joint.
void check_link(const Link& link, double force, double length, StressErrors& errors);

class SupportStatics {
 public:
  SupportStatics(const Layout& layout, const Actions& loading, int degree, StressErrors& errors,
                 Findings& findings, std::vector<Resultant>& on_bodies);

  /// Takes coefficient i of a side's traction, and of what else is pushed into that side.
  void press(int triangle, int side, int i, Point traction, Point push);
  /// After all the sides. It adds to the forces on the bodies.
  std::vector<SupportForces> check(const std::vector<double>& links);

 private:
  void apply(Party party, Point at, Point force);

  const Layout& layout_;
  const Actions& loading_;
  StressErrors& errors_;
  Findings& findings_;
  std::vector<Resultant>& on_bodies_;
  std::vector<LoadedSupport> supports_;
};

}  // namespace slipline::proof
