#pragma once

// A hand bound as it is shown: lettered points, blocks with the slips between them, or zones with
// their stresses. The steps of a derivation and a reader's own drawing both come to this.

#include <optional>
#include <string>
#include <vector>

#include <slipline/classical/mechanism.hpp>
#include <slipline/classical/stress_field.hpp>
#include <slipline/mesh/segment.hpp>
#include <slipline/proof/criteria/criterion.hpp>

namespace slipline::classical {

struct Letter {
  Point place;
  std::string name;
};

/// A block or a body.
struct Mover {
  std::string name;
  std::vector<Polygon> outlines;  ///< Those of holes run clockwise.
  Motion motion;
  bool is_body = false;
};

/// In place of a mover: the ground that does not move.
inline constexpr int at_rest = -1;

/// Speeds are multiples of one speed, so work is a force for each metre, in kN/m.
struct Slip {
  std::string name;
  Polyline line;
  int left = at_rest;  ///< Among the movers.
  int right = at_rest;
  double length = 0;
  double slip = 0;  ///< Along the line; the mean, if it varies.
  double opening = 0;
  double work = 0;       ///< Dissipated.
  double dilatancy = 0;  ///< The opening that the flow rule asks for each unit of slip.

  /// How much less it opens than that; negative if more.
  [[nodiscard]] double closing() const { return dilatancy * slip - opening; }
};

/// The work of some loads is fixed + the factor × unit.
struct LoadWork {
  std::string name;
  double fixed = 0;
  double unit = 0;
};

struct StressedZone {
  enum class Mark { not_given, right, wrong };

  std::string name;
  std::vector<Polygon> outlines;
  Point place;
  Stress stress;  ///< At that place.
  double c = 0;   ///< The strength there.
  double phi = 0;
  double spare = 0;  ///< The least by which any of its Mohr circles could grow, kPa.
  bool is_uniform = true;
  Mark mark = Mark::not_given;
};

struct Working {
  Box view;  ///< What is worth seeing.
  std::vector<Polyline> lines;
  std::vector<Letter> letters;
  std::vector<Mover> movers;
  std::vector<Slip> slips;
  std::vector<LoadWork> loads;
  std::vector<StressedZone> zones;
  std::optional<Point> centre;  ///< Of an arc or a fan.

  [[nodiscard]] double dissipation() const;
  /// Empty if the place has none.
  [[nodiscard]] std::string letter_at(Point place) const;
};

/// Of a straight line in this soil, across which the velocity on its right exceeds that on its left
/// by `jump`.
Slip slip_on(const Segment& line, Point jump, const proof::Criterion& soil,
             proof::Interface face = {});

/// How far a Mohr circle reaches beyond the strength at this level, kPa.
double past_yield(const Stress& stress, const proof::Criterion& soil, double y);

/// Every side of the blocks but those on the open surface, and the work of the loads.
Working working_of(const Mechanism& mechanism, const Setting& setting);

/// A, C, D, ... and then A1, C1, ... B, H, I and O are kept for other things.
std::string point_name(int index);
/// a, b, ... and then a1, b1, ... In a hodograph, o is the ground at rest.
std::string block_name(int index);

/// Well inside what the view shows of the outlines.
Point middle_of(const std::vector<Polygon>& outlines, const Box& view);

}  // namespace slipline::classical
