#pragma once

// What the steps of a footing's derivation are made from.

#include <string>

#include <slipline/classical/blackboard.hpp>
#include <slipline/classical/derive.hpp>

namespace slipline::classical {

/// A step with its blackboard and one picture, while they are being written.
struct Draft : SoilSymbols {
  Draft(std::string id, std::string title, Kind kind, const Assessment& assessment,
        const Setting& given_setting);

  /// The next letter, at this place.
  std::string letter(Point place);
  /// The label of the active wedge's angle, which the caption explains.
  std::string wedge_angle();
  void show_blocks(const Mechanism& mechanism, bool is_symmetric);
  /// Zones that have no name yet.
  void show_zones(const StressField& field);
  /// Frames these points, and writes the step's reasoning.
  [[nodiscard]] Step finished(const Polyline& subject);

  Setting setting;
  Step step;
  Blackboard board;
  Picture picture;
  Point left;  ///< The footing's edges, A and C.
  Point right;
  Formula width;
  Formula q_u;
};

/// What a solution for weightless soil is in this setting.
Kind weightless_kind(const Setting& setting);

std::string counted(int count, const char* one, const char* many);

}  // namespace slipline::classical
