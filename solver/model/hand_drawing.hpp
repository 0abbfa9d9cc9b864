#pragma once

// A reader's own mechanism or stress field, as it was typed.

#include <optional>
#include <vector>

#include <slipline/mesh/polygon.hpp>
#include <slipline/model/stress.hpp>

namespace slipline {

/// One block that turns: on a circle in clay, and on a log spiral where there is friction.
struct Arc {
  Point centre;
  Point through;
};

/// Slip lines, or else an arc.
struct HandMechanism {
  std::vector<Polyline> lines;
  std::optional<Arc> arc;
};

struct GivenStress {
  Point at;  ///< Any point of its zone.
  Stress stress;
};

struct HandField {
  std::vector<Polyline> lines;  ///< Stress discontinuities. A free end goes on for ever.
  std::vector<GivenStress> zones;
};

struct HandDrawing {
  std::optional<HandMechanism> mechanism;
  std::optional<HandField> field;
};

}  // namespace slipline
