#pragma once

// The motions that fit a pattern: blocks that slide, or blocks that turn about one centre. Each
// slip is a sum of steps that lean from their line by φ, one way or the other, so the best motion
// is a linear program.

#include <optional>
#include <vector>

#include <slipline/marking/arc.hpp>
#include <slipline/marking/assembly.hpp>
#include <slipline/proof/fields.hpp>

namespace slipline::marking {

class Motions {
 public:
  /// With `turning`, the pattern is the one that it lays.
  Motions(const Pattern& pattern, const Aim& aim, const Turning* turning = nullptr);

  [[nodiscard]] classical::Motion of_piece(int piece, const Values& x) const;
  [[nodiscard]] classical::Motion of_body(int body, const Values& x) const;
  /// Whether the edge is a straight line on which a block may slip.
  [[nodiscard]] bool may_slip(int edge) const;
  /// Without its load.
  [[nodiscard]] proof::VelocityField field(const Values& x) const;

  Conditions conditions;
  /// The work of each piece's weight, of the loads on each body, and of what presses on the soil.
  std::vector<bounds::Scaled<Sum>> weights;
  std::vector<bounds::Scaled<Sum>> on_bodies;
  bounds::Scaled<Sum> on_surface;
  std::vector<Sum> bend_works;  ///< By bend: what it dissipates.
  std::vector<int> bend_pieces;
  std::vector<Sum> misfits;  ///< By edge, if those are the goal: the opening that is missing.

 private:
  struct Rigid {
    SumVector velocity;
    Sum spin;
    Point centre;
    bool moves = false;

    [[nodiscard]] SumVector at(Point place) const;
    [[nodiscard]] classical::Motion operator()(const Values& x) const;
  };

  [[nodiscard]] SumVector velocity(int triangle, Point place) const;
  [[nodiscard]] SumVector velocity_beyond(int edge, Point place) const;
  [[nodiscard]] bounds::Criterion strength(int triangle) const;
  void add_pieces();
  void add_bends();
  void add_bodies();
  void add_weight(int triangle);
  void add_edge(int edge);
  void add_slip(int edge, Point place, double length, const bounds::Criterion& soil);
  void add_crack(int edge, const bounds::Line& soil);
  void add_goal();

  const Pattern& pattern_;
  const bounds::MeshedDomain& meshed_;
  Aim aim_;
  const Turning* turning_;
  std::vector<const Bend*> bend_of_;  ///< By triangle.
  std::vector<Rigid> pieces_;
  std::vector<Rigid> bodies_;
  Sum dissipation_;
  Sum sweep_;  ///< Slip times length, over the lines that have any strength.
  Sum steps_;
};

inline const Method sliding_blocks{
    bounds::Bound::upper,
    [](const Pattern& pattern, const Aim& aim) { return Motions(pattern, aim).conditions; }};

}  // namespace slipline::marking
