#pragma once

// Marks a reader's own mechanism or stress field. They draw only lines. The blocks and their
// motion, or the zones and their stresses, are found, and the best of them is given to the proof.

#include <optional>
#include <string>
#include <vector>

#include <slipline/classical/working.hpp>
#include <slipline/model/hand_drawing.hpp>
#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>
#include <slipline/proof/fields.hpp>

namespace slipline::marking {

/// Of one drawing. The work is dense, and grows with the cube of the pieces.
inline constexpr std::size_t most_points = 400;
inline constexpr std::size_t most_strokes = 200;
inline constexpr std::size_t most_pieces = 100;

struct Fault {
  std::string rule;
  Text where;
  Text message;
  /// To be marked on a figure: a point, a line, or the outline of an area.
  Polyline shape;
  bool is_area = false;
};

struct Mark {
  /// What the proof verified, not yet rounded. Absent if there is any fault.
  std::optional<double> bound;
  std::vector<Fault> faults;
  std::vector<Polyline> lines;  ///< As they were snapped, and then marked.
  std::optional<Arc> arc;
  std::vector<Text> snaps;
  std::vector<Text> notes;
  classical::Working working;
  std::optional<proof::VelocityField> velocity;
  std::optional<proof::StressField> stress;
};

/// The problem must be valid and plane, with associated flow. These throw an InputError for a
/// drawing that is malformed or beyond the limits.
Mark mark(const Problem& problem, proof::Factor factor, const HandMechanism& mechanism);
Mark mark(const Problem& problem, proof::Factor factor, const HandField& field);

/// The mark of the best drawing of the same pattern that small steps lead to. `marked` has a bound.
Mark improved_mechanism(const Problem& problem, proof::Factor factor, const Mark& marked);
Mark improved_field(const Problem& problem, proof::Factor factor, const Mark& marked);

}  // namespace slipline::marking
