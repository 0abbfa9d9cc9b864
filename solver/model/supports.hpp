#pragma once

// Sheets, nails, walls, props, line loads and the crack, as a Section has them: lines that lie in
// the soil, and forces at points. Everything is for each metre of the section's thickness.

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include <slipline/mesh/segment.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/problem.hpp>

namespace slipline {

class Healer;
class Section;

/// An end or a point that misses a line by less than this share of the section's length is moved
/// onto it.
inline constexpr double support_reach = 3e-3;

struct Support {
  enum class Kind { wall, sheet, nail, prop, crack };

  Kind kind = Kind::wall;
  std::string label;  ///< For messages: "nail 2".
  std::string name;   ///< For results and figures.
  std::string path;   ///< Of its table in a case.
  Segment whole;      ///< A prop's is a point.
  /// All of a wall or a crack, and what is bonded to soil of a sheet or a nail. Meshes follow it.
  std::optional<Segment> line;
  double strength = HUGE_VAL;  ///< In tension; or a wall's in bending.
  double bond = 0;             ///< A nail's, for each metre.
  double spacing = 1;
  double roughness = 1;
  bool bonded = true;  ///< The soil cannot leave it.
  double weight = 0;
  double water_level = 0;  ///< In a crack.
  bool is_plate = false;   ///< A wall that only spreads a line load or a nail's force on the soil.

  /// How far along its line a point is, m.
  [[nodiscard]] double distance_to(Point point) const {
    return line.value().share_nearest(point) * line.value().length();
  }
  [[nodiscard]] Point axis() const { return unit(whole.to - whole.from); }
};

/// What a force at a point acts on.
struct Party {
  enum class Kind { ground, body, support };
  Kind kind = Kind::ground;
  int index = 0;

  friend bool operator==(const Party&, const Party&) = default;
};

/// What a support gives way by.
enum class SupportLimit { none, strength, pullout, head, moment };

/// A force of some size between `least` and `most` acts along `direction` on one party, and its
/// reaction on another. A sheet or a nail takes it at the nearer end of its line.
struct Link {
  int owner = 0;  ///< The support that it is part of.
  Party on;
  Party against;
  Point at;
  Point direction;
  double least = -HUGE_VAL;
  double most = HUGE_VAL;
  SupportLimit limit = SupportLimit::none;
  std::optional<Point> far_end;  ///< Where it acts on the first party, if that is not `at`.

  /// Each party, where the force acts on it, and its share of the force.
  struct End {
    Party party;
    Point at;
    double sign = 1;
  };
  [[nodiscard]] std::array<End, 2> ends() const {
    return {{{on, far_end.value_or(at), 1}, {against, at, -1}}};
  }
};

struct PointLoad {
  Party on;
  Point at;
  Point force;
  bool dead = false;
};

struct Supports {
  std::vector<Support> all;
  std::vector<Link> links;
  std::vector<PointLoad> loads;
  std::vector<InputError> faults;  ///< Of the items that could not be placed, which are left out.

  /// A support's line, cut at every point where a force acts on it or a crack's water ends.
  [[nodiscard]] std::vector<Segment> spans_of(int support) const;
  /// Null if there is none, or it has no place yet.
  [[nodiscard]] const Support* crack() const {
    return !all.empty() && all.back().kind == Support::Kind::crack ? &all.back() : nullptr;
  }
};

Supports place_supports(const Problem& problem, const Section& section, Healer& healer);

/// From x to x, where a crack may open. An end that it is not given is at the outermost crest on
/// that side, or infinite where the ground goes on at its full height.
std::pair<double, double> crack_range(const Crack& crack, const Section& section);

/// As JSON spells them.
const char* name(Support::Kind kind);
const char* name(SupportLimit limit);

}  // namespace slipline
