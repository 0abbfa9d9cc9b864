#pragma once

// The other two problems of every course: the height at which an upright cut fails, and the thrust
// on a wall. Each step is a drawing that is marked like a reader's own, and so is verified.

#include <optional>
#include <string>
#include <vector>

#include <slipline/classical/blackboard.hpp>
#include <slipline/classical/derive.hpp>

namespace slipline::studies {

struct EarthStep {
  std::string id;
  std::string title;
  /// Which theorem it rests on. A stress field's active thrust is therefore too high, if anything.
  classical::Kind kind = classical::Kind::lower;
  classical::Blackboard board;
  std::optional<double> stability_number;  ///< γH/c, for a cut.
  /// The level thrusts on a wall, kN/m. A plane wedge may give no passive one.
  std::optional<double> active;
  std::optional<double> passive;
};

/// The setting needs c and γ. Each picture is of the height at which its step fails.
std::vector<EarthStep> cut_steps(const classical::Setting& setting);

/// An upright wall with level ground behind it. The setting's roughness is the wall's.
std::vector<EarthStep> wall_steps(const classical::Setting& setting, double height);

}  // namespace slipline::studies
